package org.crecida.analysis.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crecida.study.Stations.withArea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.crecida.analysis.Results;
import org.crecida.engine.Outcome;
import org.crecida.study.Observations;
import org.crecida.study.Station;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;

/** Regions of short, dry, tied, two-valued and wild records give a result or a refusal. */
class AwkwardRegionsTest {
  private static List<Station> region(Random random) {
    int kind = random.nextInt(6);
    List<Station> stations = new ArrayList<>();
    for (int i = 3 + random.nextInt(4); i > 0; i--) {
      double[] values =
          DoubleStream.generate(() -> value(kind, random)).limit(5 + random.nextInt(14)).toArray();
      stations.add(
          withArea(
              Basins.station("s" + i, Observations.annual(1990, values)),
              Math.pow(10, 5 * random.nextDouble())));
    }
    return stations;
  }

  private static double value(int kind, Random random) {
    return switch (kind) {
      case 0 -> random.nextDouble() < 0.6 ? 0 : 100 * random.nextDouble();
      case 1 -> random.nextInt(3);
      case 2 -> (random.nextBoolean() ? 10 : 500) + random.nextDouble();
      case 3 -> Math.exp(4 * random.nextGaussian());
      case 4 -> 1e6 + random.nextDouble();
      default -> Math.max(0, 100 - Math.exp(2 * random.nextGaussian()));
    };
  }

  @Test
  void noneFailsOrLeavesAMeasureEmpty() {
    int ran = 0;
    for (int seed = 0; seed < 60; seed++) {
      List<Station> stations = region(new Random(seed));
      String model = List.of("gev", "glo", "ln3", "gpa", "gumbel").get(seed % 5) + "-lmom";
      Map<String, ?> sites =
          Map.of(
              "sites",
              List.of(Map.of("id", "dam", "area_km2", 50)),
              "return_periods",
              List.of(1.01, 100));
      Map<String, Object> regional = new HashMap<>(stations.size() > 3 ? sites : Map.of());
      regional.putAll(
          Map.of("models", model, "method", seed % 4 == 0 ? "station-year" : "weighted-lmom"));
      try {
        Outcome outcome =
            seed % 3 == 0
                ? Basins.run("envelope", stations, Map.of())
                : Basins.run("regional", stations, regional);
        assertThat(Results.table(outcome, "heterogeneity").cells("value"))
            .as("seed %d", seed)
            .doesNotContain("");
        assertThat(Results.table(outcome, "goodness_of_fit").cells("z"))
            .as("seed %d", seed)
            .doesNotContain("");
        ran++;
      } catch (Refusal refusal) {
        assertThat(refusal.field()).isPresent();
      }
    }
    assertThat(ran).isGreaterThan(30);
  }
}
