package org.crecida.coverage;

import static org.crecida.coverage.Row.Claim.APPROXIMATE;
import static org.crecida.coverage.Row.Claim.CALIBRATED;
import static org.crecida.coverage.Row.Claim.WRONG_MODEL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.coverage.Row.Claim;

/** The bands of a regional growth curve, and of the floods that it gives. */
final class RegionalExperiments {
  private static final Parent GEV = TrueRegion.gev(0.3, -0.2);
  private static final TrueRegion INDEPENDENT = TrueRegion.of(GEV, 8, 25, 0);
  private static final TrueRegion CORRELATED = TrueRegion.of(GEV, 8, 25, 0.5);
  private static final TrueRegion LOGISTIC =
      TrueRegion.of(TrueRegion.logistic(0.2, -0.25), 4, 20, 0);
  private static final TrueRegion HETEROGENEOUS =
      new TrueRegion(
          "GEV, L-CV from 0.375 down to 0.2", i -> TrueRegion.gev(0.4 - 0.025 * i, -0.2), 8, 25, 0);

  private static final Map<String, ?> CALIBRATE = Map.of("band", "calibrated");
  private static final Map<String, ?> SITE =
      Map.of("sites", List.of(Map.of("id", "site", "area_km2", TrueRegion.SITE_AREA)));
  private static final Map<String, ?> MEDIAN =
      Map.of(
          "growth_curve",
          "median",
          "pooling",
          "given",
          "pools",
          Map.of(
              "s1",
              List.of("s2", "s3", "s4"),
              "s2",
              List.of("s3", "s4", "s5"),
              "s3",
              List.of("s4", "s5", "s6")));
  private static final Map<String, ?> STATION_YEAR = Map.of("method", "station-year");

  /** What a band bounds. The true growth curve is that of the first station. */
  private enum Quantity {
    FACTOR("growth factor"),
    STATION("flood at a station"),
    SITE("ungauged flood");

    private final String words;

    Quantity(String words) {
      this.words = words;
    }

    Row row(TrueRegion region, int period, Claim claim) {
      String band = period + "-year " + words;
      String at = Integer.toString(period);
      double factor = region.growth().apply(1).flood(period);
      return switch (this) {
        case FACTOR ->
            new Row(band, claim, Row.in("growth_curve", "return_period", at), trial -> factor);
        case STATION ->
            new Row(
                band,
                claim,
                Row.in("station_bands", "station", "s1", "return_period", at),
                trial -> factor * trial.hidden().get(TrueRegion.FIRST_STATION_MEAN));
        case SITE ->
            new Row(
                band,
                claim,
                Row.in("site_floods", "return_period", at),
                trial -> factor * trial.hidden().get(TrueRegion.SITE_MEAN));
      };
    }
  }

  private RegionalExperiments() {}

  static List<Experiment> all() {
    return List.of(
        regional(
            "hosking-wallis",
            INDEPENDENT,
            List.of(SITE),
            Quantity.FACTOR.row(INDEPENDENT, 100, APPROXIMATE),
            Quantity.SITE.row(INDEPENDENT, 100, APPROXIMATE)),
        approximate("hosking-wallis-correlated", CORRELATED, Map.of()),
        approximate("hosking-wallis-median", INDEPENDENT, MEDIAN),
        approximate("hosking-wallis-station-year", INDEPENDENT, STATION_YEAR),
        everyBand("calibrated", INDEPENDENT),
        everyBand("calibrated-correlated", CORRELATED),
        calibrated("calibrated-small", LOGISTIC, CALIBRATED, Map.of("models", "glo-lmom")),
        regional(
            "calibrated-median",
            INDEPENDENT,
            List.of(CALIBRATE, MEDIAN, STATION_YEAR),
            Quantity.FACTOR.row(INDEPENDENT, 100, CALIBRATED),
            Quantity.STATION.row(INDEPENDENT, 100, CALIBRATED)),
        calibrated("pearson-for-glo", LOGISTIC, WRONG_MODEL, Map.of("models", "pe3-lmom")),
        calibrated("heterogeneous", HETEROGENEOUS, WRONG_MODEL, Map.of()),
        calibrated("correlation-ignored", CORRELATED, WRONG_MODEL, Map.of("correlation", 0)));
  }

  private static Experiment approximate(String id, TrueRegion region, Map<String, ?> more) {
    return regional(id, region, List.of(more), Quantity.FACTOR.row(region, 100, APPROXIMATE));
  }

  private static Experiment calibrated(
      String id, TrueRegion region, Claim claim, Map<String, ?> more) {
    return regional(
        id,
        region,
        List.of(CALIBRATE, more),
        Quantity.FACTOR.row(region, 100, claim),
        Quantity.STATION.row(region, 100, claim));
  }

  private static Experiment everyBand(String id, TrueRegion region) {
    return regional(
        id,
        region,
        List.of(
            CALIBRATE,
            SITE,
            Map.of("return_periods", List.of(10, 50, 100), "design_return_period", 10)),
        Quantity.FACTOR.row(region, 10, APPROXIMATE),
        Quantity.FACTOR.row(region, 50, CALIBRATED),
        Quantity.FACTOR.row(region, 100, CALIBRATED),
        Quantity.STATION.row(region, 10, CALIBRATED),
        Quantity.STATION.row(region, 100, CALIBRATED),
        new Row(
            "ungauged mean",
            CALIBRATED,
            Row.in("sites"),
            trial -> trial.hidden().get(TrueRegion.SITE_MEAN)),
        Quantity.SITE.row(region, 10, CALIBRATED),
        Quantity.SITE.row(region, 100, CALIBRATED));
  }

  private static Experiment regional(
      String id, TrueRegion region, List<Map<String, ?>> choices, Row... rows) {
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                "region",
                "north",
                "simulations",
                300,
                "local_models",
                List.of("gumbel-lmom"),
                "return_periods",
                List.of(100)));
    choices.forEach(settings::putAll);
    return new Experiment(
        "regional/" + id, region.words(), region::draw, "regional", settings, List.of(rows));
  }
}
