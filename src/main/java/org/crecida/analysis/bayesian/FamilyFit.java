package org.crecida.analysis.bayesian;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.stats.censored.CensoredSample;
import org.crecida.stats.posterior.InformationCriteria;
import org.crecida.stats.posterior.ParameterSet;
import org.crecida.stats.posterior.Posterior;
import org.crecida.stats.posterior.PosteriorFamily;
import org.crecida.stats.posterior.PosteriorMode;
import org.crecida.stats.posterior.Priors;
import org.crecida.text.Text;

/**
 * What is kept of one distribution's posterior, whose draws may be a million.
 *
 * @param curve at the return periods that are listed, drawn or given a prior
 * @param expected the mean chance of exceeding each listed flood; only for the adopted distribution
 * @param likelihoodAlone the maximum-likelihood fit
 */
record FamilyFit(
    PosteriorFamily family,
    Priors priors,
    PosteriorMode mode,
    InformationCriteria criteria,
    List<Marginal> parameters,
    SortedMap<Double, CredibleFlood> curve,
    Map<Double, Double> expected,
    ParameterSet likelihoodAlone) {

  /** Empty if no parameters were found that make the floods possible. */
  static Optional<FamilyFit> of(
      PosteriorFamily family,
      CensoredSample sample,
      BayesianSettings settings,
      List<Double> drawn,
      Progress progress) {
    return settings
        .sample(family, sample, progress.part(0, 0.4))
        .map(posterior -> summary(posterior, sample, settings, drawn, progress.part(0.4, 1)));
  }

  private static FamilyFit summary(
      Posterior posterior,
      CensoredSample sample,
      BayesianSettings settings,
      List<Double> drawn,
      Progress progress) {
    PosteriorFamily family = posterior.family();
    boolean adopted = family == settings.adopted();
    boolean predictive = adopted || settings.estimate() == CurveEstimate.PREDICTIVE;
    SortedMap<Double, CredibleFlood> curve =
        CredibleFlood.curve(
            posterior,
            drawn,
            settings.confidence(),
            period -> predictive || settings.periods().contains(period),
            progress);
    Map<Double, Double> expected = new HashMap<>();
    for (CredibleFlood flood : curve.values()) {
      if (adopted && settings.periods().contains(flood.period())) {
        expected.put(flood.period(), posterior.expectedExceedance(flood.by(settings.estimate())));
      }
    }
    PosteriorMode alone =
        posterior.priors().informative()
            ? PosteriorMode.find(family, sample, Priors.VAGUE).orElse(posterior.mode())
            : posterior.mode();
    return new FamilyFit(
        family,
        posterior.priors(),
        posterior.mode(),
        posterior.criteria(),
        IntStream.range(0, family.dimension())
            .mapToObj(i -> Marginal.of(posterior, i, settings.confidence()))
            .toList(),
        curve,
        expected,
        alone.parameters());
  }

  Text name() {
    return ModelNames.of(family.family());
  }

  CredibleFlood at(double period) {
    return Objects.requireNonNull(curve.get(period));
  }

  Optional<Marginal> shape() {
    return parameters.stream().filter(Marginal::isShape).findAny();
  }

  boolean converged() {
    return parameters.stream().allMatch(one -> one.convergence().converged());
  }
}
