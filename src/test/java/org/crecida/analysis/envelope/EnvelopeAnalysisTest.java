package org.crecida.analysis.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.region.Basins.gauged;
import static org.crecida.analysis.region.Basins.plus;
import static org.crecida.analysis.region.Basins.summary;
import static org.crecida.study.Stations.withArea;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.crecida.analysis.region.Basins;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.formats.project.Example;
import org.crecida.result.Result;
import org.crecida.study.Observations;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class EnvelopeAnalysisTest {
  private static final Station BARE = withArea(summary("bare", Map.of("n", 30.0)), 500);

  private static Outcome run(List<Station> stations, Map<String, ?> settings) {
    return Basins.run("envelope", stations, settings);
  }

  /** Campos-Aranda (2011), Tables 2 and 3: Naranjo's 10-year flood is 1,473 m³/s on 2,064 km². */
  @Test
  void coefficientsAreThePublishedOnes() {
    assertThat(EnvelopeCurve.CREAGER.coefficient(1473, 2064)).isCloseTo(14.81, within(0.006));
    assertThat(EnvelopeCurve.LOWRY.coefficient(1473, 2064)).isCloseTo(518.36, within(0.006));
  }

  /**
   * Campos-Aranda (2011), Table 12: at 500 years 78.90 and 2,647.07, for the region's 130 and
   * 4,700.
   */
  @Test
  void theSubregionIsSetAgainstPublishedCoefficients() {
    Study mexico = Example.find("mexico-envelopes").orElseThrow().study();
    Result result =
        Engine.run(mexico, mexico.analysis("sinaloa-norte-envelopes").orElseThrow()).result();

    assertThat(
            table(result, "published_envelopes")
                .where("return_period", "500")
                .where("curve", "creager", "lowry")
                .numbers("ratio"))
        .containsExactly(new double[] {78.90 / 130, 2647.07 / 4700}, within(1e-3));
    assertThat(table(result, "published_floods").where("curve", "lowry").numbers("value")[0])
        .isCloseTo(4700 * 501 / Math.pow(760, 0.85), within(1e-6));
    assertThat(Text.join(" ", result.answer()).in(Languages.ENGLISH))
        .contains("Ramírez-Orozco", "31\u00a0% (Creager)")
        .contains("32\u00a0% (Francou-Rodier, at the 2,064\u00a0km²");
    assertThat(Text.join(" ", result.weighty()).in(Languages.ENGLISH))
        .containsOnlyOnce("which are extrapolated to its");
    assertThatThrownBy(
            () -> run(gauged(4), Map.of("published", List.of(Map.of("source", "Atlas")))))
        .hasMessageContaining("“Atlas” has no coefficient");
  }

  @Test
  void eachCurvePassesThroughTheFloodThatGaveItsCoefficient() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double area = Math.pow(10, -1 + 7 * random.nextDouble());
      double flood = Math.pow(10, -1 + 6 * random.nextDouble());
      for (EnvelopeCurve curve : EnvelopeCurve.values()) {
        assertThat(curve.flood(curve.coefficient(flood, area), area) / flood)
            .isCloseTo(1, within(1e-12));
        assertThat(curve.coefficient(1.01 * flood, area))
            .isGreaterThan(curve.coefficient(flood, area));
      }
    }
  }

  @Test
  void coefficientsAreMetricAndFloodsKeepTheirUnit() {
    Map<String, ?> settings = Map.of("sites", List.of(Map.of("id", "dam", "area_km2", 2400)));
    Outcome metric = run(gauged(4), settings);
    Outcome feet =
        run(
            gauged(4).stream().map(one -> Basins.in(Unit.CUBIC_FEET_PER_SECOND, one)).toList(),
            settings);

    assertThat(table(feet, "envelopes").numbers("value"))
        .containsExactly(table(metric, "envelopes").numbers("value"), within(1e-6));
    assertThat(table(feet, "site_floods").numbers("value")[0] * 0.028316846592)
        .isCloseTo(table(metric, "site_floods").numbers("value")[0], within(1e-6));
    assertThat(table(metric, "site_floods").cells("in_range")).containsOnly("true");
  }

  @Test
  void anExcludedStationsFloodIsStillHeldAgainstTheEnvelope() {
    Station cloudburst =
        withArea(Basins.station("burst", Observations.annual(1990, 20, 9000)), 300);
    Station arealess = summary("arealess", Map.of("max", 99_000.0));
    Outcome outcome =
        run(
            plus(
                gauged(3),
                cloudburst,
                arealess,
                withArea(Station.of("none", "None", List.of()), 5)),
            Map.of("exclude", List.of("burst", "arealess", "none")));

    assertThat(table(outcome, "exceedances").cells("station"))
        .containsExactly("burst", "burst", "burst");
    assertThat(warning(outcome, "observed-above-envelope"))
        .contains("500-year", "at: BURST. BURST is left out, but its observed 9,000\u00a0m³/s");
  }

  @Test
  void theFirstOfEqualStationsGovernsAndAFloodOnTheCurveDoesNotExceedIt() {
    Map<String, Double> known = Map.of("n", 30.0, "max", 777.7);
    Outcome outcome =
        run(
            List.of(withArea(summary("b", known), 333), withArea(summary("a", known), 333)),
            Map.of(
                "return_periods",
                100,
                "floods",
                Map.of("a", Map.of(100, 777.7), "b", Map.of(100, 777.7))));

    assertThat(table(outcome, "envelopes").cells("station")).hasSize(6).containsOnly("b");
    assertThat(table(outcome, "exceedances").rows()).isEmpty();
  }

  @Test
  void onlyTheGoverningStationsRecordSaysWhichEnvelopesAreExtrapolated() {
    Outcome outcome =
        run(
            List.of(BARE, withArea(summary("brief", Map.of("n", 12.0)), 500)),
            Map.of(
                "return_periods",
                List.of(90, 100),
                "floods",
                Map.of("bare", Map.of(90, 800, 100, 900), "brief", Map.of(90, 300, 100, 400))));

    assertThat(warning(outcome, "extrapolation"))
        .contains("T = 100 years, at BARE (30 years of record).");
  }

  @Test
  void withoutReturnPeriodsOnlyTheObservedMaximaAreEnveloped() {
    Outcome outcome = run(plus(gauged(2), BARE), Map.of("return_periods", List.of()));

    assertThat(table(outcome, "envelopes").cells("basis"))
        .containsExactly("observed", "observed", "observed");
    assertThat(table(outcome, "station_floods").cells("station")).containsExactly("s1", "s2");
    assertThat(warning(outcome, "no-observed-flood")).contains("BARE");
  }

  @Test
  void refusalsNameTheStationAndTheCause() {
    List<Station> withBare = plus(gauged(2), BARE);
    refused(
        gauged(2).stream().map(one -> Basins.in(Unit.MILLIMETRES, one)).toList(),
        Map.of(),
        "is “Rainfall”, but this needs “Discharge”");
    refused(
        plus(gauged(2), summary("far", Map.of("n", 9.0))),
        Map.of(),
        "FAR (far) cannot be used. It has no basin area");
    refused(withBare, Map.of(), "BARE (bare) cannot be used. No model could be fitted");
    refused(
        withBare,
        Map.of("floods", Map.of("bare", Map.of(10, 5))),
        "BARE has no value for T = 25; 50; 100; 500 years");
    refused(
        withBare,
        Map.of("return_periods", List.of(10, 50), "floods", Map.of("bare", Map.of(10, 90, 50, 80))),
        "falls from 90 at 10 years to 80 at 50 years");
    refused(withBare, Map.of("floods", Map.of("bare", Map.of(10, 0))), "must be above 0");
    refused(
        withBare,
        Map.of("floods", Map.of("nobody", Map.of(10, 5))),
        "“nobody” is not a station of region");
    refused(
        gauged(2),
        Map.of("sites", List.of(Map.of("id", "dam", "area_km2", -4))),
        "−4 is not allowed");
    refused(
        gauged(2),
        Map.of(
            "sites",
            List.of(Map.of("id", "dam", "area_km2", 4), Map.of("id", "dam", "area_km2", 5))),
        "Two sites have the id “dam”");
  }

  private static void refused(List<Station> stations, Map<String, ?> settings, String words) {
    assertThatThrownBy(() -> run(stations, settings))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(words);
  }

  /** All basins have one area, so each envelope there is the largest flood of its basis. */
  @Test
  void anExcludedFloodBelowTheLongestEnvelopeIsHeldAgainstTheHeadlineAndObservedOnes() {
    assertThat(excluding(700, 100).result().warns("observed-above-envelope")).isFalse();
    assertThat(warning(excluding(700, 100), "excluded-above-envelope"))
        .isEqualTo(
            "OUT is left out, but its observed 700\u00a0m³/s is up to 40\u00a0% above the 100-year envelopes and up to 17\u00a0% above the envelopes of observed maxima. Weigh this before adopting a value.");
    assertThat(warning(excluding(550, 100), "excluded-above-envelope"))
        .contains("100-year")
        .doesNotContain("observed maxima");
    assertThat(warning(excluding(700, 500), "excluded-above-envelope"))
        .contains("observed maxima")
        .doesNotContain("-year");
    assertThat(excluding(550, 500).result().warns("excluded-above-envelope")).isFalse();
    Result both = excluding(950, 100).result();
    assertThat(both.warns("observed-above-envelope") && both.warns("excluded-above-envelope"))
        .isTrue();
    assertThat(both.cautions())
        .filteredOn(one -> one.in(Languages.ENGLISH).contains("OUT"))
        .hasSize(1);
  }

  private static Outcome excluding(double flood, int designPeriod) {
    Map<String, Double> known = Map.of("n", 30.0, "max", 600.0);
    Map<Integer, Integer> floods = Map.of(100, 500, 500, 900);
    return run(
        List.of(
            withArea(summary("a", known), 333),
            withArea(summary("b", known), 333),
            withArea(summary("out", Map.of("max", flood)), 333)),
        Map.of(
            "exclude",
            "out",
            "return_periods",
            List.of(100, 500),
            "design_return_period",
            designPeriod,
            "floods",
            Map.of("a", floods, "b", floods)));
  }

  @Test
  void theAnswerOpensWithTheDesignReturnPeriod() {
    assertThat(excluding(1, 500).result().answer().get(0).in(Languages.ENGLISH))
        .startsWith("500-year envelopes");
    refused(
        gauged(2),
        Map.of("design_return_period", 200),
        "200 years is not among the return periods");
  }
}
