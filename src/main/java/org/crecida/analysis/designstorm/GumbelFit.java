package org.crecida.analysis.designstorm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.bivariate.ModelForm;
import org.crecida.stats.distribution.Gumbel;
import org.crecida.stats.inference.GoodnessOfFit;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A Gumbel distribution for annual maximum depths, and where it came from.
 *
 * @param standardError against the record; NaN if it is given
 * @param joint the bivariate fit whose marginal it is, if it is one
 */
record GumbelFit(String model, Gumbel gumbel, double standardError, Optional<BivariateFit> joint) {
  static final String GIVEN = "given";
  static final String LIKELIHOOD = "gumbel-mle";

  private static final double TIE = 1e-9;

  static GumbelFit given(Gumbel gumbel) {
    return new GumbelFit(GIVEN, gumbel, Double.NaN, Optional.empty());
  }

  static Text name(String model) {
    return Text.of("design-storm.model." + model);
  }

  /** The three fits to a record alone. */
  static List<GumbelFit> alone(Sample sample, PlottingPosition position) {
    return List.of(
        scored("gumbel-mom", Gumbel.fit(sample.moments()).orElseThrow(), sample, position, null),
        scored(LIKELIHOOD, Gumbel.fitByLikelihood(sample).orElseThrow(), sample, position, null),
        scored("gumbel-pome", Gumbel.fitByEntropy(sample).orElseThrow(), sample, position, null));
  }

  /** The marginal of the pairs' first record in the logistic model, by two estimators. */
  static List<GumbelFit> helped(YearlyPairs pairs, Sample sample, PlottingPosition position) {
    return Stream.of(Estimator.MLE, Estimator.POME)
        .flatMap(estimator -> estimator.fit(pairs.sample(), ModelForm.LOGISTIC_GUMBEL).stream())
        .map(
            joint -> {
              Gumbel own = new Gumbel(joint.model().x().location(), joint.model().x().scale());
              return scored("bivariate-" + joint.estimator().id(), own, sample, position, joint);
            })
        .toList();
  }

  /** The fit of least standard error, and the first of those that tie. */
  static GumbelFit closest(List<GumbelFit> fits, Sample sample) {
    double least = fits.stream().mapToDouble(GumbelFit::standardError).min().orElseThrow();
    double tie = TIE * sample.moments().mean();
    return fits.stream().filter(fit -> fit.standardError() - least < tie).findFirst().orElseThrow();
  }

  static Optional<GumbelFit> named(String model, List<GumbelFit> fits) {
    return fits.stream().filter(fit -> fit.model().equals(model)).findFirst();
  }

  double depth(double returnPeriod) {
    return gumbel.upperQuantile(1 / returnPeriod);
  }

  double association() {
    return joint.map(fit -> fit.model().dependence().association()).orElse(Double.NaN);
  }

  private static GumbelFit scored(
      String model,
      Gumbel gumbel,
      Sample sample,
      PlottingPosition position,
      @Nullable BivariateFit joint) {
    double error = GoodnessOfFit.standardError(gumbel, 2, sample, position);
    return new GumbelFit(model, gumbel, error, Optional.ofNullable(joint));
  }
}
