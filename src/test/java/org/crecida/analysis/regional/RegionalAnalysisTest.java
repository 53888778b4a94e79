package org.crecida.analysis.regional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.region.Basins.gauged;
import static org.crecida.analysis.region.Basins.plus;
import static org.crecida.analysis.region.Basins.station;
import static org.crecida.analysis.region.Basins.summary;
import static org.crecida.study.Stations.withArea;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crecida.analysis.region.Basins;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.result.Calculation;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.result.Warning;
import org.crecida.stats.Replicates;
import org.crecida.study.Content;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Station;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;

class RegionalAnalysisTest {
  private static final Map<String, Object> BRIDGE =
      Map.of("name", "Río Hondo bridge", "area_km2", 900);

  private static Outcome run(List<Station> stations, Map<String, ?> settings) {
    return Basins.run("regional", stations, settings);
  }

  private static List<Station> summaries(double... areas) {
    Map<String, Double> gev =
        Map.of(
            "n",
            40.0,
            "l1",
            1246.345,
            "l2",
            259.679,
            "l3",
            259.679 * 0.30509,
            "l4",
            259.679 * 0.21803);
    return IntStream.range(0, areas.length)
        .mapToObj(i -> withArea(summary("s" + i, gev), areas[i]))
        .toList();
  }

  /** SciPy: the GEV of location 1000, scale 300 and shape −0.2, over its mean. */
  @Test
  void theGrowthCurveIsRightInTheFarTail() {
    Outcome outcome = run(summaries(100, 200, 300), Map.of("return_periods", List.of(10, 100)));

    assertThat(table(outcome, "growth_curve").numbers("value"))
        .containsExactly(new double[] {1.486, 2.619}, within(5e-4));
    assertThat(outcome.result().warnings().stream().map(Warning::code))
        .contains("independence-assumed", "extrapolation", "no-regression");
    assertThat(outcome.result().table("regression")).isEmpty();
  }

  @Test
  void everyModelGivesAnOrderedBandAroundARisingCurve() {
    for (String model : List.of("gev", "glo", "ln3", "pe3", "gpa", "gumbel")) {
      Outcome outcome = run(gauged(5), Map.of("models", model + "-lmom", "sites", List.of(BRIDGE)));
      for (String key : List.of("growth_curve", "site_floods")) {
        Table curve = table(outcome, key);
        assertThat(curve.numbers("value")).isSorted();
        assertThat(curve.numbers("value")[5])
            .isStrictlyBetween(curve.numbers("lower")[5], curve.numbers("upper")[5]);
      }
    }
  }

  @Test
  void floodsFollowTheUnitAndTheCurveDoesNot() {
    Map<String, ?> settings =
        Map.of(
            "sites",
            List.of(BRIDGE),
            "method",
            "station-year",
            "models",
            List.of("gev-lmom", "gumbel-mle"));
    Outcome metric = run(gauged(5), settings);
    Outcome feet =
        run(
            gauged(5).stream().map(one -> Basins.in(Unit.CUBIC_FEET_PER_SECOND, one)).toList(),
            settings);

    assertThat(table(feet, "growth_curve").numbers("upper"))
        .containsExactly(table(metric, "growth_curve").numbers("upper"), within(1e-7));
    assertThat(table(feet, "site_floods").numbers("value")[5] * 0.028316846592)
        .isCloseTo(table(metric, "site_floods").numbers("value")[5], within(1e-5));
    assertThat(table(metric, "sites").cells("site")).containsExactly("rio-hondo-bridge");
  }

  @Test
  void theThreadsAndTheSnapshotChangeNothing() {
    Supplier<Outcome> seasonal =
        () -> run(gauged(6), Map.of("pooling", "seasonality", "neighbours", 3));
    Outcome one = Replicates.onThreads(1, seasonal);

    assertThat(Replicates.onThreads(2, seasonal).calculation()).isEqualTo(one.calculation());
    assertThat(Engine.run(one.snapshot(), one.analysis()).calculation())
        .isEqualTo(one.calculation());
    assertThat(Calculation.fromJson(one.calculation().toJson())).isEqualTo(one.calculation());
  }

  /** Closed form: areas in a constant ratio are equally far apart, at 1/sd of 0, 1, 2, 3. */
  @Test
  void equallyDistantNeighboursKeepTheRegionsOrder() {
    Outcome outcome =
        run(
            summaries(100, 300, 900, 2700),
            Map.of("pooling", "seasonality", "area_weight", 1, "neighbours", 1));

    assertThat(table(outcome, "pool_members").cells("member"))
        .containsExactly("s1", "s0", "s1", "s2");
    assertThat(table(outcome, "pool_members").numbers("distance")[2])
        .isCloseTo(Math.sqrt(0.6), within(1e-12));
    assertThat(table(outcome, "pools").cells("h1")).containsOnly("");
  }

  /** Closed form: days 364 and 3 of common years lie two days either side of 1 January. */
  @Test
  void aSeasonThatSpansTheNewYearHasItsMeanThere() {
    List<Observation> floods =
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    Observation.on(
                        LocalDate.ofYearDay(1901 + 4 * i, i % 2 == 0 ? 364 : 3), 10 + i * i))
            .toList();
    Table season =
        table(
                run(plus(gauged(2), station("winter", Observations.of(floods))), Map.of()),
                "seasonality")
            .where("station", "winter");

    assertThat(season.numbers("mean_day")[0]).isCloseTo(1, within(1e-9));
    assertThat(season.numbers("regularity")[0])
        .isCloseTo(Math.cos(4 * Math.PI / 365), within(1e-12));
  }

  @Test
  void theMeanGrowthFactorIsThatOfThePools() {
    Outcome outcome = run(gauged(4), Map.of("return_periods", 100));

    assertThat(table(outcome, "contrast_summary").numbers("mean_growth")[0])
        .isCloseTo(
            Arrays.stream(table(outcome, "contrast").numbers("growth")).sum() / 4, within(1e-12));
  }

  @Test
  void aRecordTooShortForItsOwnFitIsStillPooled() {
    Outcome outcome = run(plus(gauged(4), gauged(5, 800, 6)), Map.of());

    assertThat(table(outcome, "contrast").where("station", "s5").cells("local")).containsOnly("");
    assertThat(table(outcome, "contrast").where("station", "s5").cells("regional"))
        .doesNotContain("");
    assertThat(warning(outcome, "no-local-prediction")).contains("S5");
  }

  @Test
  void copiesOfOneRecordAreCorrelatedUpToTheLimit() {
    Content record = gauged(1).get(0).series().get(0).content();
    Outcome outcome =
        run(List.of(station("a", record), station("b", record), station("c", record)), Map.of());

    assertThat(table(outcome, "regional_fit").cells("correlation")).containsExactly("0.95");
  }

  @Test
  void givenPoolsDropExcludedMembersAndSkipStationsWithoutOne() {
    Outcome outcome =
        run(
            gauged(5),
            Map.of(
                "pooling",
                "given",
                "exclude",
                "s5",
                "pools",
                Map.of("s1", List.of("s5", "s3", "s2"), "s5", List.of("s1"))));

    assertThat(table(outcome, "pool_members").cells("member")).containsExactly("s3", "s2");
    assertThat(table(outcome, "contrast").cells("station")).containsOnly("s1");
  }

  @Test
  void rainfallHasNoRegression() {
    List<Station> rain = gauged(5).stream().map(one -> Basins.in(Unit.MILLIMETRES, one)).toList();

    assertThat(warning(run(rain, Map.of()), "no-regression")).contains("rainfall does not scale");
  }

  @Test
  void refusalsNameTheSettingAndTheCause() {
    refused(gauged(2), Map.of(), "at least 3 stations");
    refused(
        plus(gauged(3), summary("old", Map.of("n", 20.0, "l1", 5.0))),
        Map.of(),
        "OLD (old) cannot be used. Its summary lacks “L-moment l₂” [l2], “L-moment l₃” [l3]");
    refused(
        plus(gauged(3), summaries(50).get(0)),
        Map.of("method", "station-year"),
        "[method]: S0 (s0) cannot be used");
    refused(
        gauged(3),
        Map.of("models", List.of("gev-lmom", "glo-lmom")),
        "[models]: Weighted L-moments take one model");
    refused(gauged(3), Map.of("models", "gev-mle"), "not gev-mle");
    refused(gauged(3), Map.of("models", "lp3-logmom"), "“lp3-logmom” is not known");
    refused(
        summaries(1, 2, 3),
        Map.of("pooling", "seasonality", "neighbours", 2),
        "no station has them");
    refused(gauged(5), Map.of("pooling", "seasonality"), "[neighbours]: A pool of 5 is too large");
    refused(gauged(3), Map.of("pooling", "given"), "[pools]: This is needed");
    refused(
        gauged(3),
        Map.of("pooling", "given", "pools", Map.of("s1", List.of("s1", "s2"))),
        "holds that station itself");
    refused(
        gauged(3),
        Map.of("pooling", "given", "pools", Map.of("s1", List.of())),
        "The pool of S1 (s1) is empty");
    refused(
        gauged(3),
        Map.of("return_periods", List.of(10, 100), "local_floods", Map.of("s2", Map.of(10, 50))),
        "S2 has no value for T = 100 years");
    refused(
        gauged(3),
        Map.of("return_periods", 25, "growth_curve", "given", "growth_factors", Map.of(10, 2)),
        "The given curve has no value for T = 25");
    refused(gauged(3), Map.of("return_periods", 1), "must be above 1");
    refused(
        gauged(4),
        Map.of("regression_exclude", "s1", "sites", List.of(BRIDGE)),
        "it needs 4 stations with an area, and has 3");
    refused(
        summaries(5, 5, 5, 5),
        Map.of("sites", List.of(BRIDGE)),
        "all the basins have the same area");
  }

  private static void refused(List<Station> stations, Map<String, ?> settings, String words) {
    assertThatThrownBy(() -> run(stations, settings))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(words);
  }

  @Test
  void theSitesLeadAtTheDesignReturnPeriod() {
    Result result =
        Basins.run(
                "regional",
                Basins.gauged(5),
                Map.of(
                    "design_return_period",
                    500,
                    "sites",
                    List.of(Map.of("id", "dam", "area_km2", 900))))
            .result();
    assertThat(result.answer().get(0).in(Languages.ENGLISH)).startsWith("500-year flood at dam");
    assertThat(DesignValue.headlinePeriodOf(result.designValues())).isEqualTo(500);
    Table first =
        (Table)
            result.sections().stream()
                .filter(one -> one.part() == Section.Part.RESULTS)
                .findFirst()
                .orElseThrow()
                .blocks()
                .get(0);
    assertThat(first.key()).isEqualTo("site_floods");
    assertThat(first.highlighted()).containsExactly(6);
    assertThat(result.table("pool_members").orElseThrow().worthShowing()).isFalse();
  }
}
