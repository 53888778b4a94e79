package org.crecida.analysis.confluence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.atsite.OneGauge.cell;
import static org.crecida.analysis.atsite.OneGauge.number;
import static org.crecida.analysis.bivariate.TwoRecords.annual;
import static org.crecida.analysis.bivariate.TwoRecords.times;
import static org.crecida.study.Unit.CUBIC_FEET_PER_SECOND;
import static org.crecida.study.Unit.CUBIC_HECTOMETRES;
import static org.crecida.study.Unit.CUBIC_METRES_PER_SECOND;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.bivariate.TwoRecords;
import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.stats.Records;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class ConfluenceAnalysisTest {
  private static final double[] X = Records.mocuzariPeaks();
  private static final double[] Y = times(3, Records.mocuzariVolumes());
  private static final TwoRecords ANNUAL =
      TwoRecords.of(
              "confluence",
              annual("x", CUBIC_METRES_PER_SECOND, X),
              annual("y", CUBIC_METRES_PER_SECOND, Y))
          .with("return_periods", List.of(100));

  /** Ten Februaries and Marches. x floods on 10 February, and y, less, on 5 March. */
  private static final TwoRecords DAILY =
      TwoRecords.of(
              "confluence",
              dated("x", Step.DAILY, day -> true, ConfluenceAnalysisTest::meanOfX),
              dated("y", Step.DAILY, day -> true, ConfluenceAnalysisTest::meanOfY),
              dated("px", Step.MONTHLY, day -> true, day -> 1.5 * largestOfX(day)),
              dated(
                  "py", Step.MONTHLY, day -> true, day -> 2 * meanOfY(day.withDayOfMonth(5)) - 30))
          .with("months", List.of(2, 3), "return_periods", List.of(100), "estimator", "mom");

  private static final TwoRecords RAISED = DAILY.with("peaks_x", "river/px", "peaks_y", "river/py");

  @Test
  void theSumLiesBetweenIndependenceAndCompleteDependence() {
    Result result = ANNUAL.with("estimator", "mom").run();
    assertThat(List.of("independence", "fitted", "complete-dependence"))
        .extracting(curve -> number(result, "quantiles", "value", "curve", curve))
        .isSorted();
    assertThat(number(result, "equal_frequency", "t_sum_independent")).isBetween(100.0, 10_000.0);
    assertThat(warning(result, "not-simultaneous")).contains("different floods");
  }

  @Test
  void theSumDependsOnNeitherTheUnitNorTheOrder() {
    Result other =
        ANNUAL
            .having(annual("x", CUBIC_FEET_PER_SECOND, times(35.3, Y)))
            .having(annual("y", CUBIC_FEET_PER_SECOND, times(35.3, X)))
            .run();
    assertThat(other.designValues().get(0).value() / 35.3)
        .isCloseTo(ANNUAL.run().designValues().get(0).value(), withinPercentage(1e-4));
  }

  @Test
  void givenParametersGiveTheLogisticDifferenceOfTheClosedForm() {
    Result result = ANNUAL.with("target", "tributary", "parameters", given(300, 2)).run();
    assertThat(number(result, "quantiles", "value", "curve", "fitted"))
        .isCloseTo(500 + 150 * Math.log(99), within(1e-3));
    assertThat(result.table("quantiles").orElseThrow().cells("curve"))
        .containsExactly("fitted", "direct");
    assertThat(result.answer().get(1).in(Languages.ENGLISH)).contains("come out low");
  }

  @Test
  void swappedGaugesOfATributaryAreQuestioned() {
    Result result =
        ANNUAL.with("target", "tributary", "series_x", "river/y", "series_y", "river/x").run();
    assertThat(warning(result, "negative-flow")).contains("1941–2001", "swapped");
  }

  @Test
  void eachYearGivesTheEarliestDayOfItsLargestSum() {
    Result result = DAILY.run();
    assertThat(cell(result, "pairs", "date", "year", "2003")).isEqualTo("2003-02-10");
    assertThat(cell(result, "pairs", "y", "year", "2003")).isEqualTo("23");
    assertThat(warning(result, "daily-means")).contains("lower than peaks");
    Result tied =
        DAILY
            .having(dated("x", Step.DAILY, day -> true, day -> 3.0 * day.getYear()))
            .with("months", 2)
            .run();
    assertThat(cell(tied, "pairs", "date", "year", "2003")).isEqualTo("2003-02-01");
  }

  @Test
  void aYearLeftOutGoesFromBothRecordsAndFromTheRegressions() {
    Result annual = ANNUAL.with("estimator", "mom", "exclude_years", List.of(1950)).run();
    assertThat(annual.table("pairs").orElseThrow().cells("year"))
        .hasSize(X.length - 1)
        .doesNotContain("1950");
    assertThat(annual.warns("unpaired-dropped")).isFalse();

    Calculation daily = RAISED.with("exclude_years", List.of(2003)).calculation();
    Result result = daily.result();
    assertThat(result.table("pairs").orElseThrow().cells("year")).hasSize(9).doesNotContain("2003");
    assertThat(cell(result, "regressions", "n", "variable", "y", "month", "3")).isEqualTo("9");
    assertThat(result.warns("year-dropped")).isFalse();
    assertThat(daily.exclusions())
        .extracting(one -> one.subject().in(Languages.ENGLISH))
        .containsExactly("River · x: 2003", "River · y: 2003");
  }

  @Test
  void coverageCountsTheLeapDay() {
    // 54 days are 90 % of a leap year's 60 and enough; 53 are 89.8 % of another year's 59.
    Predicate<LocalDate> present =
        day -> day.getYear() > 2004 || day.getYear() < 2003 || day.getDayOfYear() > 37;
    Calculation calculation =
        DAILY
            .having(dated("y", Step.DAILY, present, ConfluenceAnalysisTest::meanOfY))
            .calculation();
    Result result = calculation.result();
    assertThat(warning(result, "year-dropped")).endsWith("dropped: 2003.");
    assertThat(calculation.exclusions())
        .extracting(
            one -> Text.of("engine.case", one.subject(), one.reason()).in(Languages.ENGLISH))
        .containsExactly("2003 (Both stations have data on only 53 of the season’s 59 dates.)");
    assertThat(result.table("pairs").orElseThrow().cells("year")).contains("2004").hasSize(9);
  }

  @Test
  void dailyMeansAreRaisedByTheirMonthsLineButNeverLowered() {
    Result result = RAISED.run();
    Table february = result.table("regressions").orElseThrow().where("month", "2");
    assertThat(february.cells("chosen")).containsExactly("proportional", "linear");
    assertThat(number(result, "pairs", "x", "year", "2003")).isCloseTo(1.5 * 1009, within(1e-6));
    assertThat(number(result, "pairs", "y", "year", "2003")).isEqualTo(23);
    assertThat(result.warns("daily-means")).isFalse();
  }

  @Test
  void aMonthWithEqualMeansUsesTheWholeSeason() {
    Result result = RAISED.run();
    assertThat(cell(result, "regressions", "n", "variable", "x", "month", "3")).isEqualTo("20");
    assertThat(cell(result, "regressions", "n", "variable", "y", "month", "3")).isEqualTo("10");
    assertThat(warning(result, "pooled-regression")).contains("River · x (3)");
  }

  @Test
  void refusesRecordsThatDoNotGoTogether() {
    ANNUAL.having(annual("y", CUBIC_FEET_PER_SECOND, Y)).isRefused("series_y", "is in cfs");
    ANNUAL.having(annual("y", CUBIC_HECTOMETRES, Y)).isRefused("series_y", "needs “Discharge”");
    DAILY
        .with("series_y", "river/py")
        .isRefused("series_y", "is monthly, but River · x [river/x] is daily");
    DAILY.with("observed", "river/px").isRefused("observed", "needs one that is annual");
    DAILY
        .with("months", List.of(1, 2, 3))
        .isRefused("months", "lower the least coverage [min_coverage]");
    DAILY.with("peaks_x", "river/px").isRefused("peaks_y", "only one station");
    RAISED.with("peaks_y", "river/y").isRefused("peaks_y", "needs one that is monthly");
    RAISED.with("series_x", "river/px", "series_y", "river/py").isRefused("peaks_x", "is monthly");
    RAISED
        .having(dated("px", Step.MONTHLY, day -> day.getYear() < 2003, day -> 9))
        .isRefused("peaks_x", "share 4 months");
  }

  @Test
  void refusesParametersThatAreNoModel() {
    ANNUAL.with("parameters", given(0, 2)).isRefused("parameters", "must be above 0");
    ANNUAL.with("parameters", given(300, 0.9)).isRefused("parameters", "at least 1");
    ANNUAL
        .with("parameters", given(300, 2), "dependence", "mixed")
        .isRefused("parameters", "cannot go with the mixed model or a GEV");
  }

  private static Map<String, Object> given(double scale, double m) {
    return Map.of("location_x", 900, "scale_x", scale, "location_y", 400, "scale_y", scale, "m", m);
  }

  private static double meanOfX(LocalDate day) {
    return day.getDayOfYear() == 41 ? 1000 + Math.pow(day.getYear() - 2000, 2) : 50;
  }

  private static double largestOfX(LocalDate month) {
    return meanOfX(month.withDayOfMonth(10));
  }

  private static double meanOfY(LocalDate day) {
    return (day.getMonthValue() == 3 && day.getDayOfMonth() == 5 ? 400 : 20) + day.getYear() - 2000;
  }

  private static Series dated(
      String id, Step step, Predicate<LocalDate> present, ToDoubleFunction<LocalDate> value) {
    List<Observation> values =
        LocalDate.of(2001, 1, 1)
            .datesUntil(LocalDate.of(2011, 1, 1))
            .filter(day -> day.getMonthValue() == 2 || day.getMonthValue() == 3)
            .filter(day -> step == Step.DAILY || day.getDayOfMonth() == 1)
            .filter(present)
            .map(day -> Observation.on(day, value.applyAsDouble(day)))
            .toList();
    return Series.of(id, CUBIC_METRES_PER_SECOND, step, Observations.of(values));
  }

  @Test
  void theAnswerIsOfTheDesignPeriodAndSaysWhatItLacks() {
    Result result =
        ANNUAL
            .with(
                "estimator",
                "mom",
                "return_periods",
                List.of(100, 500),
                "design_return_period",
                500)
            .run();
    assertThat(Text.join(" ", result.answer()).in(Languages.ENGLISH))
        .startsWith("500-year flood")
        .contains("no confidence band");
    assertThat(warning(result, "extrapolation")).contains("above 183 years");
  }
}
