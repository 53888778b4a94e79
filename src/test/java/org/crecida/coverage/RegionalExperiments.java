package org.crecida.coverage;

import static org.crecida.coverage.Row.Claim.CALIBRATED;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The bands of a regional growth curve, and of the floods that it gives. */
final class RegionalExperiments {
  private static final Parent GEV = TrueRegion.gev(0.3, -0.2);

  private RegionalExperiments() {}

  static List<Experiment> all() {
    return List.of(regional("pooled", TrueRegion.of(GEV, 10, 30, 0), Map.of(), siteMean()));
  }

  private static Row siteMean() {
    return new Row(
        "ungauged mean",
        CALIBRATED,
        Row.in("sites"),
        trial -> trial.hidden().get(TrueRegion.SITE_MEAN));
  }

  private static Experiment regional(
      String id, TrueRegion region, Map<String, ?> more, Row... rows) {
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                "region", "north",
                "simulations", 300,
                "local_models", List.of("gumbel-lmom"),
                "return_periods", List.of(10, 100),
                "sites", List.of(Map.of("id", "site", "area_km2", TrueRegion.SITE_AREA))));
    settings.putAll(more);
    return new Experiment(
        "regional/" + id, region.words(), region::draw, "regional", settings, List.of(rows));
  }
}
