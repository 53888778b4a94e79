package org.crecida.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.crecida.stats.Draws;
import org.crecida.study.Analysis;
import org.crecida.study.Study;

/** The band of {@code at-site} on a record that was lengthened from a neighbour. */
final class ExtensionExperiments {
  private static final int OBSERVED = 15;
  private static final int NEIGHBOUR = 50;

  private ExtensionExperiments() {}

  static List<Experiment> all() {
    Parent gev = Parent.gev(100, 40, -0.2);
    return List.of(
        extended("gev-lmom", gev, 0.9),
        extended("gev-lmom", gev, 0.7),
        extended("ln2-mle", Parent.normal(5, 0.6).ofLogarithms(), 0.9));
  }

  private static Experiment extended(String model, Parent parent, double correlation) {
    return new Experiment(
        "extension/" + model + "-" + Math.round(100 * correlation),
        "%s; %d years of %d, ρ = %s".formatted(parent.name(), OBSERVED, NEIGHBOUR, correlation),
        random -> records(parent, correlation, random),
        "at-site",
        Map.of(
            "series",
            "longer/extended",
            "models",
            model,
            "return_periods",
            List.of(100),
            "bootstrap_samples",
            300),
        List.of(
            new Row(
                "100-year flood",
                Row.Claim.APPROXIMATE,
                Row.in("adopted", "return_period", "100"),
                trial -> parent.flood(100))));
  }

  private static Trial records(Parent parent, double correlation, RandomGenerator random) {
    double[] scores = DoubleStream.generate(() -> Draws.normal(random)).limit(NEIGHBOUR).toArray();
    DoubleUnaryOperator flood =
        z -> parent.quantile().applyAsDouble(Parent.NORMAL.cumulativeProbability(z));
    double[] own =
        Arrays.stream(scores)
            .limit(OBSERVED)
            .map(
                z ->
                    correlation * z
                        + Math.sqrt(1 - correlation * correlation) * Draws.normal(random))
            .map(flood)
            .toArray();
    return new Trial(
        Study.of(
                "Coverage",
                List.of(
                    Parent.station("s", own),
                    Parent.station("n", Arrays.stream(scores).map(flood).toArray())))
            .with(
                Analysis.of(
                    "longer",
                    "extension",
                    Map.of("series", "s/peak", "neighbours", List.of("n/peak")))));
  }
}
