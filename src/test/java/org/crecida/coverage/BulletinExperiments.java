package org.crecida.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.crecida.analysis.region.Basins;
import org.crecida.coverage.Row.Claim;
import org.crecida.stats.Draws;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Study;

/** The limits of Bulletin 17C: on a record alone, with a history, and with a regional skew. */
final class BulletinExperiments {
  private static final Parent LP3 = Parent.pearson(5, 0.6, 0.3).ofLogarithms();
  private static final int YEARS = 50;
  private static final int FIRST_REMEMBERED = 1800;
  private static final int FIRST_GAUGED = 1950;
  private static final double MARK = LP3.flood(50);
  private static final double SKEW_ERROR = 0.3;

  private BulletinExperiments() {}

  static List<Experiment> all() {
    Map<String, ?> history =
        Map.of("thresholds", List.of(List.of(FIRST_REMEMBERED, FIRST_GAUGED - 1, MARK)));
    Map<String, ?> region =
        Map.of("regional_skew", 0, "regional_skew_mse", SKEW_ERROR * SKEW_ERROR);
    String gauged = LP3.name() + "; " + YEARS + " years";
    return List.of(
        experiment("station", gauged, random -> draw(LP3, FIRST_GAUGED, random), Map.of()),
        experiment(
            "history",
            gauged + ", and 150 with a threshold at the 50-year flood",
            random -> draw(LP3, FIRST_REMEMBERED, random),
            history),
        experiment(
            "weighted",
            "log-Pearson III, skew 0 ± 0.3 as the region says; " + YEARS + " years",
            random ->
                draw(Parent.pearson(5, 0.6, skew(random)).ofLogarithms(), FIRST_GAUGED, random),
            region));
  }

  /** Kept off 0, where the gamma distribution has no shape. */
  private static double skew(RandomGenerator random) {
    double skew = SKEW_ERROR * random.nextGaussian();
    return Math.copySign(Math.max(0.02, Math.abs(skew)), skew);
  }

  private static Trial draw(Parent parent, int first, RandomGenerator random) {
    List<Observation> known = new ArrayList<>();
    for (int year = first; year < FIRST_GAUGED + YEARS; year++) {
      Observation flood =
          Observation.of(year, parent.quantile().applyAsDouble(Draws.uniform(random)));
      if (year >= FIRST_GAUGED) {
        known.add(flood);
      } else if (flood.value() >= MARK) {
        known.add(flood.flagged(Flags.HISTORIC));
      }
    }
    return new Trial(
        Study.of("Coverage", List.of(Basins.station("s", Observations.of(known)))),
        Map.of("flood", parent.flood(100)));
  }

  private static Experiment experiment(
      String id, String truth, Function<RandomGenerator, Trial> draw, Map<String, ?> more) {
    Map<String, Object> settings = new HashMap<>(more);
    settings.putAll(Map.of("series", "s/peak", "return_periods", List.of(100)));
    return new Experiment(
        "bulletin-17c/" + id,
        truth,
        draw,
        "bulletin-17c",
        settings,
        List.of(
            new Row(
                "100-year flood",
                Claim.CALIBRATED,
                Row.in("quantiles"),
                trial -> trial.hidden().get("flood"))));
  }
}
