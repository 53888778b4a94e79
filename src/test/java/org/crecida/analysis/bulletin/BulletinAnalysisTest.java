package org.crecida.analysis.bulletin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.Results.warnings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.engine.Ranking;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.result.Trace;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;

/**
 * The bulletin's examples and PeakFQ's figures are in the acceptance cases; here are hard records.
 */
class BulletinAnalysisTest {
  private static final double[] FLOODS = floods(new Random(3), 40);
  private static final Observations RECORD = Observations.annual(1960, FLOODS);

  private static double[] floods(Random random, int years) {
    return DoubleStream.generate(() -> Math.exp(5 + 0.6 * random.nextGaussian()))
        .limit(years)
        .toArray();
  }

  private static Outcome run(String type, Unit unit, Observations values, Map<String, ?> more) {
    Map<String, Object> settings = new HashMap<>(more);
    settings.put("series", "s/peak");
    Station station = Station.of("s", "S", List.of(Series.of("peak", unit, Step.ANNUAL, values)));
    return Engine.run(Study.of("Test", List.of(station)), Analysis.of("a", type, settings));
  }

  private static Result run(Observations values, Map<String, ?> settings) {
    return run(BulletinAnalysis.KEY, Unit.CUBIC_METRES_PER_SECOND, values, settings).result();
  }

  private static Observations with(Observation... more) {
    List<Observation> all = new ArrayList<>(RECORD);
    all.addAll(List.of(more));
    return Observations.of(all);
  }

  private static Observations dry(int years) {
    double[] values = FLOODS.clone();
    Arrays.fill(values, 0, years, 0);
    return Observations.annual(1960, values);
  }

  @Test
  void withNothingCensoredItIsAtSitesFitByLogarithmicMoments() {
    DesignValue ours =
        run(RECORD, Map.of("low_outliers", "none", "return_periods", 100)).designValues().get(0);
    DesignValue theirs =
        run(
                "at-site",
                Unit.CUBIC_METRES_PER_SECOND,
                RECORD,
                Map.of("models", "lp3-logmom", "return_periods", 100, "bootstrap_samples", 0))
            .result()
            .designValues()
            .get(0);

    assertThat(ours.value()).isCloseTo(theirs.value(), withinPercentage(1e-7));
    assertThat(ours.subject()).isEqualTo(theirs.subject());
  }

  @Test
  void theAnswerNamesAFloodAboveTheEstimate() {
    double[] values = FLOODS.clone();
    values[10] = 5000;
    Result result = run(Observations.annual(1960, values), Map.of("return_periods", 100));
    assertThat(result.answer().get(result.answer().size() - 1).in(Languages.ENGLISH))
        .isEqualTo("The largest flood known, 5,000\u00a0m³/s in 1970, is above the estimate.");
  }

  @Test
  void theUnitChangesNothingButTheScale() {
    Observations cfs =
        Observations.of(
            dry(4).stream().map(one -> one.withValue(one.value() / 0.028316846592)).toList());
    Table metric = table(run(dry(4), Map.of()), "quantiles");
    Table customary =
        table(run(BulletinAnalysis.KEY, Unit.CUBIC_FEET_PER_SECOND, cfs, Map.of()), "quantiles");

    for (String column : List.of("value", "lower", "upper")) {
      assertThat(customary.numbers(column)[5] * 0.028316846592)
          .isCloseTo(metric.numbers(column)[5], withinPercentage(1e-3));
    }
  }

  /** With 20 floods above it in 20,000 years, a threshold is the 1,000-year flood. */
  @Test
  void millenniaBelowAThresholdPinTheCurveToIt() {
    List<List<Integer>> passed =
        IntStream.range(0, 20).mapToObj(i -> List.of(-17_000 + 900 * i, 1100)).toList();
    Result result =
        run(
            RECORD,
            Map.of(
                "thresholds",
                List.of(List.of(-18_000, 1959, 1100)),
                "intervals",
                passed,
                "return_periods",
                1000));

    assertThat(table(result, "summary").numbers("years")).containsExactly(20_000);
    assertThat(result.designValues().get(0).value()).isCloseTo(1100, withinPercentage(3));
  }

  @Test
  void everyRecordGivesRisingFloodsWithinTheirLimits() {
    Random random = new Random(1);
    for (int i = 0; i < 25; i++) {
      double[] values = floods(random, 12 + random.nextInt(40));
      Arrays.fill(values, 0, random.nextInt(4), 0);
      List<?> threshold =
          List.of(
              1959 - random.nextInt(i % 2 == 0 ? 200 : 19_000), 1959, 500 + random.nextInt(3000));
      Map<String, Object> settings = new HashMap<>(Map.of("thresholds", List.of(threshold)));
      if (i % 3 == 0) {
        settings.putAll(
            Map.of("regional_skew", random.nextDouble(-1, 1), "regional_skew_mse", 0.1));
      }
      Table quantiles = table(run(Observations.annual(1960, values), settings), "quantiles");

      assertThat(quantiles.numbers("value")).as("record %d", i).isSorted();
      assertThat(quantiles.numbers("value")[5])
          .as("record %d", i)
          .isBetween(quantiles.numbers("lower")[5], quantiles.numbers("upper")[5]);
    }
  }

  @Test
  void zerosAreCensoredWhicheverTestIsMade() {
    Result mostly = run(dry(24), Map.of());
    Result untested = run(dry(3), Map.of("low_outliers", "none"));
    Result few =
        run(
            Observations.annual(1960, Arrays.copyOf(FLOODS, 9)),
            Map.of("thresholds", List.of(List.of(1950, 1959, 900))));

    assertThat(warnings(mostly)).contains("mostly-zeros", "zero-values", "short-record");
    assertThat(table(mostly, "summary").numbers("zeros")).containsExactly(24);
    assertThat(table(untested, "summary").numbers("low_outlier_threshold")[0])
        .isCloseTo(Arrays.stream(FLOODS).skip(3).min().orElseThrow(), within(0.0));
    assertThat(warnings(few)).contains("low-outlier-test-skipped");
  }

  @Test
  void theScreeningsLowOutlierIsToldFromThoseOfTheFitAndDoesNotStretchItsChart() {
    Result result = run(with(Observation.of(2000, 0.01)), Map.of());
    assertThat(warning(result, "outliers")).contains("2000", "plays no part in the fit");
    assertThat(result.blocks())
        .filteredOn(block -> block.key().equals("record"))
        .flatExtracting(block -> ((Chart) block).traces())
        .flatExtracting(Trace::points)
        .allMatch(
            point -> point.y() == null || point.y() <= Arrays.stream(FLOODS).max().orElseThrow());
  }

  @Test
  void aHistoricFloodIsMissedUntilItHasAThreshold() {
    Observations record = with(Observation.of(1900, 2000).flagged("historic"));
    Outcome used =
        run(
            BulletinAnalysis.KEY,
            Unit.CUBIC_METRES_PER_SECOND,
            record,
            Map.of("thresholds", List.of(List.of(1880, 1959, 1500)), "exclude_years", 1914));

    assertThat(warnings(run(record, Map.of())))
        .contains("values-set-aside", "information-unused", "largest-left-out");
    assertThat(warnings(used))
        .doesNotContain(
            "values-set-aside",
            "information-unused",
            "largest-left-out",
            "flagged-values",
            "exclusion-unused",
            "gaps");
    assertThat(used.calculation().exclusions())
        .extracting(one -> one.subject().in(Locale.ENGLISH))
        .containsExactly("S: 1914");
  }

  @Test
  void atSiteLeadsHereForAHistoricFloodButNotForARejectedOne() {
    Map.of("historic", Warning.Weight.DECISIVE, "rejected", Warning.Weight.NOTE)
        .forEach(
            (flag, weight) -> {
              Result result =
                  run(
                          "at-site",
                          Unit.CUBIC_METRES_PER_SECOND,
                          with(Observation.of(1900, 90).flagged(flag)),
                          Map.of("bootstrap_samples", 0))
                      .result();
              assertThat(Ranking.weighed("at-site", result).warnings())
                  .filteredOn(one -> one.code().equals("values-set-aside"))
                  .extracting(Warning::weight)
                  .containsExactly(weight);
            });
  }

  @Test
  void aDamFailureIsSetAsideUnlessAnIntervalGivesTheNaturalFlood() {
    Observations record = with(Observation.of(2000, 9000).flagged("dam-failure"));
    Result replaced = run(record, Map.of("intervals", List.of(List.of(2000, 300, 600))));

    assertThat(warnings(run(record, Map.of()))).contains("values-set-aside");
    assertThat(warnings(replaced)).doesNotContain("values-set-aside", "largest-left-out");
    assertThat(table(replaced, "observations").where("year", "2000").cells("kind"))
        .containsExactly("interval");
  }

  @Test
  void whatCannotBeFittedIsRefusedWithItsCause() {
    assertRefused(dry(33), Map.of(), "40 years, 7 of them with an exact flood above 0");
    assertRefused(
        Observations.annual(1960, DoubleStream.generate(() -> 5).limit(12).toArray()),
        Map.of(),
        "Every exact flood to be fitted is 5");
    assertRefused(RECORD, Map.of("low_outliers", 5000), "Only 0 exact floods are left");
    assertRefused(
        RECORD,
        Map.of("low_outliers", 100, "thresholds", List.of(List.of(1960, 1962, 0, 90))),
        "In 1960–1962 no flood above");
    assertRefused(RECORD, Map.of("skew", "regional"), "regional skew need this");
    assertRefused(RECORD, Map.of("regional_skew", 0.2), "needs an error above 0");
  }

  private static void assertRefused(Observations values, Map<String, ?> settings, String words) {
    assertThatThrownBy(() -> run(values, settings))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.text().in(Locale.ENGLISH)).contains(words));
  }
}
