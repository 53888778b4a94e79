package org.crecida.analysis.boundedgev;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.atsite.Frequency;
import org.crecida.analysis.atsite.FrequencyCurve;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Warning;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Text;

/**
 * The GEV below the join: fitted to the maxima, or given by an earlier study and so without fit.
 */
record LowerCurve(Maxima maxima, Gev gev, Optional<Frequency> fit) {

  static LowerCurve of(Maxima maxima, Settings settings) {
    Settings given = settings.find(BoundedGevAnalysis.PARAMETERS).orElse(null);
    if (given != null) {
      Gev gev =
          new Gev(
              given.get(BoundedGevAnalysis.LOCATION),
              given.get(BoundedGevAnalysis.SCALE),
              given.get(BoundedGevAnalysis.SHAPE));
      return new LowerCurve(maxima, gev, Optional.empty());
    }
    Model model = Model.byId(settings.get(BoundedGevAnalysis.MODEL)).orElseThrow();
    Frequency frequency = Frequency.fit(maxima, ModelChoice.only(model, BoundedGevAnalysis.MODEL));
    return new LowerCurve(
        maxima, (Gev) frequency.fitted().get(0).distribution(), Optional.of(frequency));
  }

  /** The fit of a sequence that was drawn from this curve, in its place. */
  LowerCurve replacedBy(Sequence sequence) {
    return new LowerCurve(maxima, sequence.fit(), fit);
  }

  /** Whether the curve can produce every flood on record, and none below 0. */
  List<Warning> warnings(List<Double> periods) {
    List<Warning> warnings = new ArrayList<>();
    double largest = maxima.largest().orElse(Double.NEGATIVE_INFINITY);
    if (gev.upperBound() < largest || (maxima.isRecord() && gev.upperBound() == largest)) {
      warnings.add(
          Warning.of(
              "bounded-gev.above.support-excludes-data",
              maxima.gauge().unit().amount(gev.upperBound()),
              Text.exact(largest)));
    } else if (maxima.isRecord() && gev.lowerBound() >= maxima.sample().value(0)) {
      warnings.add(
          Warning.of(
              "bounded-gev.below.support-excludes-data",
              maxima.gauge().unit().amount(gev.lowerBound())));
    }
    FrequencyCurve curve = new FrequencyCurve(gev, maxima.zeroShare());
    if (periods.stream().anyMatch(period -> curve.at(period) < 0)) {
      warnings.add(Warning.of("bounded-gev.warning.negative-quantile"));
    }
    return warnings;
  }
}
