package org.crecida.coverage;

import java.util.List;
import java.util.Map;
import org.crecida.coverage.Row.Claim;

/** The credible band under vague priors, judged as a confidence band. */
final class BayesianExperiments {
  private static final int YEARS = 30;
  private static final int SAMPLES = 1000;

  private BayesianExperiments() {}

  static List<Experiment> all() {
    return List.of(experiment("gev", Parent.gev(100, 40, -0.2)));
  }

  private static Experiment experiment(String distribution, Parent parent) {
    return new Experiment(
        "bayesian/" + distribution,
        parent.name() + "; " + YEARS + " years",
        random -> parent.record(YEARS, random),
        "bayesian",
        Map.of(
            "series",
            "s/peak",
            "distributions",
            distribution,
            "return_periods",
            List.of(100),
            "samples",
            SAMPLES),
        List.of(
            new Row(
                "100-year flood",
                Claim.CALIBRATED,
                Row.in("adopted", "return_period", "100"),
                trial -> parent.flood(100))));
  }
}
