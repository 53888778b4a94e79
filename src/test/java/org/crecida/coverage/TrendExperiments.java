package org.crecida.coverage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crecida.stats.Roots;
import org.crecida.stats.distribution.Gev;
import org.crecida.study.Study;

/** The bootstrap bands of a river whose floods rise with time. */
final class TrendExperiments {
  private static final int YEARS = 50;
  private static final int SERVICE = 10;

  private TrendExperiments() {}

  static List<Experiment> all() {
    return List.of(rising("gumbel", "Gumbel", 0));
  }

  private static Experiment rising(String family, String name, double shape) {
    IntFunction<Gev> inYear = year -> new Gev(100 + year, 30, shape);
    DoubleUnaryOperator risk =
        x ->
            -Math.expm1(
                IntStream.range(YEARS, YEARS + SERVICE)
                    .mapToDouble(year -> inYear.apply(year).logCdf(x))
                    .sum());
    double level = Roots.between(x -> risk.applyAsDouble(x) - 0.1, 100, 10_000);
    return new Experiment(
        "trend/" + family,
        name + ", rising by 1/30 of its scale a year; " + YEARS + " years",
        random -> {
          double[] values =
              IntStream.range(0, YEARS)
                  .mapToDouble(year -> inYear.apply(year).draw(random))
                  .toArray();
          return new Trial(Study.of("Coverage", List.of(Parent.station("s", values))));
        },
        "trend",
        Map.of(
            "series",
            "s/peak",
            "distributions",
            family,
            "adopt",
            family + "-location",
            "return_periods",
            100,
            "risks",
            0.1,
            "service_life",
            SERVICE,
            "bootstrap_samples",
            100),
        List.of(
            new Row(
                "100-year flood of the last year",
                Row.Claim.APPROXIMATE,
                Row.in("adopted"),
                trial -> inYear.apply(YEARS - 1).returnLevel(100)),
            new Row(
                "level of 10 % risk in 10 years",
                Row.Claim.APPROXIMATE, Row.in("design_life"), trial -> level)));
  }
}
