package org.crecida.analysis.regional;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.region.Member;
import org.crecida.stats.LMoments;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Method;
import org.crecida.stats.distribution.Model;
import org.crecida.stats.regional.QuantileAccuracy;

/** Hosking and Wallis's (1997, section 6.4) bounds, which take the fitted curve as the true one. */
record RatioBand(List<Double> periods, List<QuantileAccuracy> accuracy, int replicates)
    implements GrowthBand {

  static GrowthBand simulate(
      CurveBasis basis,
      List<Double> periods,
      double confidence,
      Replicates replicates,
      Progress progress) {
    LMoments pooled = basis.fit().lmoments();
    Model model = Model.of(basis.fit().model().family(), Method.LMOM).orElseThrow();
    Optional<? extends Distribution> parent =
        model.fit(LMoments.ofRatios(1, pooled.l2(), pooled.t3(), Double.NaN)).distribution();
    if (parent.isEmpty()) {
      return NONE;
    }
    var regions =
        new QuantileAccuracy.Experiment(
            Member.ratiosOf(basis.stations()), model, parent.get(), basis.usedCorrelation());
    return new RatioBand(
        periods, regions.run(periods, confidence, replicates, progress), replicates.count());
  }

  @Override
  public Band ofFactor(double returnPeriod, double factor) {
    return new Band(at(returnPeriod).lower(factor), at(returnPeriod).upper(factor));
  }

  @Override
  public double relativeRmse(double returnPeriod) {
    return at(returnPeriod).relativeRmse();
  }

  private QuantileAccuracy at(double returnPeriod) {
    return accuracy.get(periods.indexOf(returnPeriod));
  }
}
