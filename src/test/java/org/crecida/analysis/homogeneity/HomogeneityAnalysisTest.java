package org.crecida.analysis.homogeneity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.region.Basins.gauged;
import static org.crecida.analysis.region.Basins.plus;
import static org.crecida.analysis.region.Basins.station;
import static org.crecida.analysis.region.Basins.summary;

import java.util.List;
import java.util.Map;
import org.crecida.analysis.region.Basins;
import org.crecida.analysis.region.UnusableStations;
import org.crecida.engine.Outcome;
import org.crecida.study.Observations;
import org.crecida.study.Station;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;

class HomogeneityAnalysisTest {
  private static Outcome run(List<Station> stations, Map<String, ?> settings) {
    return Basins.run("homogeneity", stations, settings);
  }

  @Test
  void everyUnusableStationIsNamedAtOnceAndExcludingThemGoesOn() {
    List<Station> stations =
        plus(
            List.of(Basins.in(Unit.CUBIC_FEET_PER_SECOND, gauged(9, 100, 20))),
            gauged(5).toArray(Station[]::new));
    List<Station> all =
        plus(
            stations,
            station("short", Observations.annual(1990, 1, 2, 3, 4)),
            station("flat", Observations.annual(1990, 7, 7, 7, 7, 7)),
            station("tidal", Observations.annual(1990, 1, 2, -3, 4, 5)),
            Station.of("empty", "Empty", List.of()));
    List<String> unusable = List.of("s9", "short", "flat", "tidal", "empty");

    assertThatThrownBy(() -> run(all, Map.of()))
        .hasMessageContainingAll(
            "S9 (s9) cannot be used. Series S9 [s9/peak] is in cfs, but S1 [s1/peak] is in m³/s",
            "has 4 usable values, but this needs at least 5",
            "Every value of series FLAT [flat/peak] is 7",
            "negative value −3 in 1992",
            "It has no annual series",
            "without a station, exclude it")
        .isInstanceOfSatisfying(
            UnusableStations.class,
            refusal ->
                assertThat(refusal.faults().stream().map(fault -> fault.station().id()))
                    .containsExactlyElementsOf(unusable));
    Outcome outcome = run(all, Map.of("exclude", unusable));
    assertThat(table(outcome, "region").cells("stations")).containsExactly("5");
    assertThat(outcome.calculation().exclusions()).hasSize(5);
  }

  @Test
  void badSettingsAreRefused() {
    assertThatThrownBy(() -> run(gauged(3), Map.of("exclude", List.of("s7"))))
        .hasMessageContaining("[exclude]: “s7” is not a station of region “north”");
    assertThatThrownBy(() -> run(gauged(3), Map.of("exclude", List.of("s1", "s2"))))
        .hasMessageContaining("at least 2 stations, but uses 1 of the region’s 3");
    assertThatThrownBy(() -> run(gauged(3), Map.of("series", "volume")))
        .hasMessageContaining("It has no series “volume”");
    assertThatThrownBy(() -> run(gauged(3), Map.of("simulations", 99)))
        .hasMessageContaining("must be at least 100");
  }

  @Test
  void aRegionOfSingleSpikesIsRefusedWithItsCause() {
    List<Station> spikes =
        List.of(
            station("a", Observations.annual(1990, 0, 0, 0, 0, 5)),
            station("b", Observations.annual(1990, 0, 8, 0, 0, 0)));

    assertThatThrownBy(() -> run(spikes, Map.of())).hasMessageContaining("average L-skewness is 1");
  }

  @Test
  void aTestRunsOnlyIfEveryStationFeedsIt() {
    Outcome langbeinOnly =
        run(plus(gauged(5), summary("old", Map.of("n", 12.0, "cv", 0.55))), Map.of());
    Outcome neither = run(plus(gauged(5), summary("bare", Map.of("l1", 12.0))), Map.of());

    assertThat(langbeinOnly.result().table("heterogeneity")).isEmpty();
    assertThat(table(langbeinOnly, "region").cells("verdict"))
        .isEqualTo(table(langbeinOnly, "langbein_summary").cells("verdict"));
    assertThat(table(langbeinOnly, "ratios").cells("discordant")).containsOnly("");
    assertThat(warning(langbeinOnly, "no-lmoments")).endsWith("OLD.");
    assertThat(warning(langbeinOnly, "short-record")).endsWith("OLD.");
    assertThat(table(neither, "region").cells("verdict")).containsExactly("");
    assertThat(table(neither, "region").cells("station_years")).containsExactly("");
    assertThat(warning(neither, "no-cv")).endsWith("BARE.");
  }

  @Test
  void fourStationsHaveNoDiscordancy() {
    Outcome outcome = run(gauged(4), Map.of());

    assertThat(table(outcome, "ratios").cells("discordancy")).containsOnly("");
    assertThat(table(outcome, "region").cells("critical_discordancy")).containsExactly("");
    assertThat(warning(outcome, "few-stations")).contains("S1, S2, S3, S4");
  }

  /** Closed form: the logistic with t3 = 0.2 has k = −0.2 and α = l2·sin(πk)/(πk). */
  @Test
  void aboveTheLogisticLineTheParentIsTheLogistic() {
    Map<String, Double> peaked = Map.of("n", 30.0, "l1", 100.0, "l2", 25.0, "l3", 5.0, "l4", 10.0);
    Outcome outcome = run(List.of(summary("a", peaked), summary("b", peaked)), Map.of());

    assertThat(outcome.result().warns("kappa-fallback")).isTrue();
    assertThat(table(outcome, "kappa").cells("shape2")).containsExactly("-1");
    assertThat(table(outcome, "kappa").numbers("shape")[0]).isCloseTo(-0.2, within(1e-12));
    assertThat(table(outcome, "kappa").numbers("scale")[0])
        .isCloseTo(0.25 * Math.sin(0.2 * Math.PI) / (0.2 * Math.PI), within(1e-12));
  }

  @Test
  void aStationOfAnotherRegimeMakesTheRegionHeterogeneous() {
    Station wild =
        summary("wild", Map.of("n", 60.0, "l1", 100.0, "l2", 70.0, "l3", 45.0, "l4", 20.0));
    Outcome outcome = run(plus(gauged(11), wild), Map.of());

    assertThat(warning(outcome, "heterogeneous"))
        .contains("review first: WILD")
        .doesNotContain("departs most");
    assertThat(warning(outcome, "discordant-station")).contains("WILD");
    assertThat(
            run(plus(gauged(11), wild), Map.of("exclude", "wild")).result().warns("heterogeneous"))
        .isFalse();
  }
}
