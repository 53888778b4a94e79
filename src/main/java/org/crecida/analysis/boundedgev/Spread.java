package org.crecida.analysis.boundedgev;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.crecida.analysis.atsite.Band;
import org.crecida.stats.Descriptive;

/** Simulated curves, read as their median and their central share {@code confidence}. */
record Spread(List<BoundedCurve> curves, double confidence, DoubleConsumer progress) {

  Band band(double returnPeriod) {
    return Band.of(valuesAt(returnPeriod), confidence);
  }

  double median(double returnPeriod) {
    return Descriptive.median(valuesAt(returnPeriod));
  }

  private double[] valuesAt(double returnPeriod) {
    // Many curves make this slow, and a report is the moment at which a run can be cancelled.
    progress.accept(1);
    return curves.stream().mapToDouble(curve -> curve.at(returnPeriod)).toArray();
  }
}
