package org.crecida.analysis.regional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.Results.warnings;
import static org.crecida.analysis.region.Basins.gauged;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crecida.analysis.region.Basins;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.engine.Revisions;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Table;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

/** What a regional band rests on, and how it is labelled. {@code CoverageTest} has its level. */
class GrowthBandTest {
  private static final Map<String, ?> SITE =
      Map.of("sites", List.of(Map.of("name", "Bridge", "area_km2", 900)));
  private static final Map<String, ?> CALIBRATED = Map.of("band", "calibrated");
  private static final Map<String, ?> ONE_POOL =
      Map.of(
          "pooling", "given",
          "pools", Map.of("s10", List.of("s1", "s2", "s3")),
          "growth_curve", "median");
  private static final Map<String, ?> GIVEN =
      Map.of("growth_curve", "given", "growth_factors", Map.of(100, 3), "return_periods", 100);

  private static Outcome run(List<Station> stations, List<Map<String, ?>> choices) {
    Map<String, Object> settings = new HashMap<>();
    choices.forEach(settings::putAll);
    return Basins.run("regional", stations, settings);
  }

  private static Outcome released(Map<String, ?> choices) {
    Map<String, Object> settings = new HashMap<>(choices);
    settings.putAll(Map.of("region", "north", "simulations", 100));
    Analysis analysis = Analysis.of("test", "regional", settings);
    return Engine.run(Revisions.asOf("1.0.0", Basins.study(gauged(10)).with(analysis)), analysis);
  }

  private static List<String> english(List<Text> texts) {
    return texts.stream().map(text -> text.in(Languages.ENGLISH)).toList();
  }

  private static String note(Outcome outcome, String table) {
    return Objects.requireNonNull(table(outcome, table).note()).in(Languages.ENGLISH);
  }

  @Test
  void theCurveOfOnePoolHasTheBandAndTheLimitOfThatPoolAlone() {
    Outcome pool = run(gauged(10), List.of(ONE_POOL));
    Outcome alone = run(gauged(3), List.of());

    assertThat(table(pool, "growth_curve").rows()).isEqualTo(table(alone, "growth_curve").rows());
    assertThat(warning(pool, "extrapolation"))
        .isEqualTo(warning(alone, "extrapolation"))
        .contains("about 18 years", "93 station-years");
    assertThat(english(pool.result().answer()))
        .anyMatch(line -> line.contains("only 3 of them, with 93 station-years: S1"));
  }

  @Test
  void theCalibratedBandOfOnePoolIsThatOfItsStationsToo() {
    Map<String, ?> many = Map.of("simulations", 500);
    Table pool = table(run(gauged(10), List.of(ONE_POOL, CALIBRATED, many)), "growth_curve");
    Table alone = table(run(gauged(3), List.of(CALIBRATED, many)), "growth_curve");
    Table all = table(run(gauged(10), List.of(CALIBRATED, many)), "growth_curve");

    assertThat(width(pool)).isCloseTo(width(alone), within(0.06)).isGreaterThan(1.3 * width(all));
  }

  private static double width(Table curve) {
    Table row = curve.where("return_period", "100");
    return Math.log(row.numbers("upper")[0] / row.numbers("lower")[0]);
  }

  @Test
  void aGivenCurveIsNotCreditedToTheRegionAndNeedsNoLabel() {
    Outcome given = run(gauged(5), List.of(GIVEN, SITE));

    assertThat(english(given.result().answer()))
        .contains(
            "The 100-year value is taken as 3.00 times the mean annual maximum, from a published curve.");
    assertThat(warning(given, "extrapolation")).contains("can check the given curve");
    assertThat(warnings(given)).doesNotContain("band-not-calibrated");
    assertThat(given.result().designValues()).noneMatch(DesignValue::approximateBand);
  }

  @Test
  void hoskingAndWallissBandIsApproximateWhereverItAppears() {
    Outcome outcome = run(gauged(5), List.of(SITE));

    assertThat(english(outcome.result().answer()))
        .filteredOn(line -> line.contains("band"))
        .hasSize(2)
        .allMatch(line -> line.contains("approximate 90"));
    assertThat(List.of(note(outcome, "growth_curve"), note(outcome, "site_floods")))
        .allMatch(note -> note.contains("approximate 90"));
    assertThat(outcome.result().blocks())
        .filteredOn(block -> block instanceof Chart chart && chart.key().equals("growth"))
        .flatMap(
            block ->
                ((Chart) block)
                    .traces().stream().map(t -> t.label().in(Languages.ENGLISH)).toList())
        .anyMatch(name -> name.toString().contains("pproximate 90"));
    assertThat(outcome.result().designValues())
        .filteredOn(value -> value.upper() != null)
        .isNotEmpty()
        .allMatch(DesignValue::approximateBand);
    assertThat(warning(outcome, "band-not-calibrated")).contains("Choose the calibrated band");
  }

  @Test
  void theCalibratedBandHoldsEveryFloodOfEveryFamilyAndIsWiderAtAStation() {
    for (String family : List.of("gev", "glo", "ln3", "pe3", "gpa", "gumbel")) {
      Outcome outcome =
          run(gauged(5), List.of(CALIBRATED, SITE, Map.of("models", family + "-lmom")));

      assertThat(warnings(outcome)).doesNotContain("band-not-calibrated");
      assertThat(outcome.result().designValues())
          .hasSize(6 * 7)
          .allSatisfy(
              one -> {
                assertThat(one.approximateBand()).isFalse();
                assertThat(one.value()).as(family).isStrictlyBetween(one.lower(), one.upper());
              });
      assertThat(width(table(outcome, "station_bands").where("station", "s1")))
          .isGreaterThan(width(table(outcome, "growth_curve")));
    }
  }

  @Test
  void aShortRecordsFloodIsInTheAnswerWithTheCalibratedBandWhicheverIsChosen() {
    List<Station> stations = Basins.plus(gauged(5), gauged(6, 800, 12));
    Map<String, ?> independent = Map.of("correlation", 0);
    Outcome calibrated = run(stations, List.of(independent, CALIBRATED));
    Table band =
        table(calibrated, "station_bands").where("station", "s6").where("return_period", "100");

    for (Outcome outcome : List.of(calibrated, run(stations, List.of(independent)))) {
      DesignValue first = outcome.result().designValues().get(5);
      assertThat(first.subject()).isEqualTo("s6/peak");
      assertThat(List.of(first.value(), first.lower(), first.upper()))
          .containsExactly(
              band.numbers("value")[0], band.numbers("lower")[0], band.numbers("upper")[0]);
      assertThat(english(outcome.result().answer()).get(1))
          .startsWith("At S6, whose record has only 12 years, the regional 100-year value is")
          .contains(first.figure().in(Languages.ENGLISH), "band");
      assertThat(english(outcome.result().method()))
          .filteredOn(paragraph -> paragraph.startsWith("The calibrated band asks"))
          .hasSize(1);
      assertThat(english(outcome.result().answer()).toString().contains("not Hosking and Wallis’s"))
          .isEqualTo(!outcome.equals(calibrated));
    }
  }

  @Test
  void aStationWithoutAnAreaDoesNotLeaveTheRegressionUnsaid() {
    List<Station> stations =
        Basins.plus(gauged(5), Station.of("s6", "S6", gauged(6, 800, 30).series()));

    assertThat(warning(run(stations, List.of(GIVEN)), "no-area")).contains("use them: S6.");
    assertThat(warnings(run(stations, List.of(GIVEN, Map.of("regression_exclude", "s6")))))
        .doesNotContain("no-area");
  }

  @Test
  void anEarlierRunIsToldOfTheFaultsThatTouchedIt() {
    assertThat(
            english(
                Revisions.corrections(released(Map.of("growth_curve", "median")).calculation())))
        .singleElement()
        .matches(why -> why.contains("too narrow above"));
    assertThat(Revisions.corrections(released(GIVEN).calculation())).isEmpty();

    Outcome pool = released(ONE_POOL);
    assertThat(Revisions.corrections(pool.calculation())).hasSize(2);
    assertThat(warnings(pool)).doesNotContain("band-not-calibrated");
    assertThat(table(pool, "growth_curve").numbers("relative_rmse"))
        .isEqualTo(table(released(Map.of()), "growth_curve").numbers("relative_rmse"));
  }
}
