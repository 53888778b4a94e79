package org.crecida.analysis.bayesian;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.crecida.analysis.Progress;

/** The adopted distribution, fitted to the gauged years alone with the same priors. */
record WithoutHistory(int years, SortedMap<Double, CredibleFlood> curve, boolean converged) {

  static Optional<WithoutHistory> of(
      CensoredRecord gauged, BayesianSettings settings, List<Double> drawn, Progress progress) {
    return settings
        .sample(settings.adopted(), gauged.sample(), progress.part(0, 0.6))
        .map(
            posterior ->
                new WithoutHistory(
                    gauged.chronology().size(),
                    CredibleFlood.curve(
                        posterior,
                        drawn,
                        settings.confidence(),
                        period -> settings.estimate() == CurveEstimate.PREDICTIVE,
                        progress.part(0.6, 1)),
                    posterior.converged()));
  }

  CredibleFlood at(double period) {
    return Objects.requireNonNull(curve.get(period));
  }
}
