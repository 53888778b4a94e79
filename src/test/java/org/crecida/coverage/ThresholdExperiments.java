package org.crecida.coverage;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.crecida.stats.Draws;
import org.crecida.stats.distribution.Gev;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;

/** The profile-likelihood band, on dry records whose floods come as a Poisson process. */
final class ThresholdExperiments {
  private static final int RATE = 3;

  private ThresholdExperiments() {}

  static List<Experiment> all() {
    return List.of(
        experiment("gpa-mle", "generalized Pareto, k = −0.15", -0.15, 12),
        experiment("gpa-mle", "generalized Pareto, k = 0.1", 0.1, 25));
  }

  private static Experiment experiment(String model, String name, double shape, int years) {
    Gev bent = new Gev(100, 40, shape);
    IntFunction<Row> row =
        period ->
            new Row(
                period + "-year flood",
                Row.Claim.APPROXIMATE,
                Row.in("adopted", "return_period", String.valueOf(period)),
                trial -> bent.atReducedVariate(Math.log(RATE / -Math.log1p(-1.0 / period))));
    return new Experiment(
        "threshold-peaks/" + model + "-" + years,
        name + ", " + RATE + " peaks a year; " + years + " years",
        random -> {
          Observations.Builder days = new Observations.Builder();
          for (int day = 0; day < years * 365.25; day++) {
            boolean flood = Draws.uniform(random) < RATE / 365.25;
            days.add(
                Observation.on(
                    LocalDate.ofEpochDay(day),
                    flood ? bent.atReducedVariate(Draws.exponential(random)) : 0));
          }
          Series flow = Series.of("flow", Unit.CUBIC_METRES_PER_SECOND, Step.DAILY, days.build());
          return new Trial(Study.of("Coverage", List.of(Station.of("s", "", List.of(flow)))));
        },
        "threshold-peaks",
        Map.of(
            "series",
            "s/flow",
            "threshold",
            100,
            "decluster",
            false,
            "scan_thresholds",
            List.of(),
            "adopt",
            model,
            "return_periods",
            List.of(2, 10, 100)),
        List.of(row.apply(2), row.apply(10), row.apply(100)));
  }
}
