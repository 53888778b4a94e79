package org.crecida.analysis.designstorm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.crecida.engine.Engine;
import org.crecida.engine.Ranking;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.result.Warning;
import org.crecida.stats.Descriptive;
import org.crecida.stats.distribution.Gumbel;
import org.crecida.study.Analysis;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

/** Expected values are closed forms unless a test names another source. */
class DesignStormTest {
  private static final Map<String, ?> PUBLISHED =
      Map.of("station", "short", "location", 54.51, "scale", 18.71);
  private static final Study STUDY = study();

  @Test
  void aFallingRatioIsRaisedAndNoBlockIsNegative() {
    Result result =
        published(
            Map.of(
                "hour_ratio",
                0.4,
                "duration_ratios",
                Map.of(5, 0.29, 30, 0.79, 45, 0.75),
                "storm_duration_min",
                60,
                "storm_step_min",
                5));
    double hour = 0.4 * 1.13 * (54.51 - 18.71 * Math.log(-Math.log(0.99)));
    double[] blocks = table(result, "hyetograph").numbers("depth");
    assertThat(result.warns("depths-adjusted")).isTrue();
    assertThat(table(result, "ratios").where("duration_min", "45").numbers("to_hour")[0])
        .isCloseTo(0.79, within(1e-12));
    assertThat(Arrays.stream(blocks)).hasSize(12).allMatch(depth -> depth >= 0);
    assertThat(Arrays.stream(blocks).sum()).isCloseTo(hour, within(1e-9));
    // The three blocks after 45 minutes are sorted ahead of the three dry ones before them.
    assertThat(((Chart) result.leadingCharts().get(0)).note().in(Languages.ENGLISH))
        .contains(
            "at least the 100-year depth of every duration from 5\u00a0min to 1\u00a0h, in whole blocks",
            "63.54\u00a0mm in its wettest 45\u00a0min");
  }

  @Test
  void depthsRiseWithDurationAndReturnPeriodWhateverTheRatios() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      Map<Integer, Double> ratios = new HashMap<>();
      IntStream.of(5, 15, 40, 180, 720).forEach(d -> ratios.put(d, 0.1 + 3 * random.nextDouble()));
      Result result =
          published(
              Map.of(
                  "hour_ratio",
                  0.05 + 0.95 * random.nextDouble(),
                  "duration_ratios",
                  ratios,
                  "storm_step_min",
                  List.of(5, 20, 90).get(trial % 3),
                  "peak_position",
                  random.nextDouble()));
      Table ddf = table(result, "ddf");
      ddf.cells("return_period").stream()
          .distinct()
          .forEach(t -> assertThat(ddf.where("return_period", t).numbers("depth")).isSorted());
      ddf.cells("duration_min").stream()
          .distinct()
          .forEach(
              d ->
                  assertThat(ddf.where("duration_min", d).numbers("depth"))
                      .isSorted()
                      .doesNotHaveDuplicates());
      double[] blocks = table(result, "hyetograph").numbers("depth");
      assertThat(Arrays.stream(blocks)).allMatch(depth -> depth >= 0);
      assertThat(Arrays.stream(blocks).sum())
          .isCloseTo(
              table(result, "daily").where("return_period", "100").numbers("value_24h")[0],
              within(1e-9));
    }
  }

  @Test
  void blocksAlternateFromThePeakAndSkipThoseThatDoNotExist() {
    Map<Double, List<Double>> ranks =
        Map.of(
            0.0,
            List.of(5.0, 4.0, 3.0, 2.0, 1.0),
            0.4,
            List.of(3.0, 5.0, 4.0, 2.0, 1.0),
            1.0,
            List.of(1.0, 2.0, 3.0, 4.0, 5.0));
    ranks.forEach(
        (position, expected) -> {
          Result result =
              published(
                  Map.of("hour_ratio", 0.4, "storm_duration_min", 300, "peak_position", position));
          assertThat(Arrays.stream(Descriptive.ranks(table(result, "hyetograph").numbers("depth"))))
              .containsExactlyElementsOf(expected);
        });
  }

  @Test
  void theEquationIsThatOfAMultipleRegression() {
    // Apache Commons Math's regression on the table's own rows.
    Result result = published(Map.of("hour_ratio", 0.4, "return_periods", List.of(2, 10, 100)));
    Table ddf = table(result, "ddf");
    Table equation = table(result, "equation");
    double c = equation.numbers("c")[0];
    double[] found = regression(ddf, c).estimateRegressionParameters();
    assertThat(equation.numbers("k")[0]).isCloseTo(Math.exp(found[0]), withinPercentage(1e-7));
    assertThat(equation.numbers("m")[0]).isCloseTo(found[1], within(1e-9));
    assertThat(equation.numbers("n")[0]).isCloseTo(-found[2], within(1e-9));
    assertThat(regression(ddf, c).calculateResidualSumOfSquares())
        .isLessThan(regression(ddf, c + 0.01).calculateResidualSumOfSquares())
        .isLessThan(regression(ddf, c - 0.01).calculateResidualSumOfSquares());
  }

  @Test
  void theEquationsNoteGivesWhatWasFittedAndNotWhatWasAllowed() {
    Result result =
        published(
            Map.of(
                "hour_ratio",
                0.45,
                "return_periods",
                List.of(2, 5, 25, 500),
                "durations_min",
                List.of(2, 5, 30, 60, 180)));
    assertThat(table(result, "equation").note().in(Languages.ENGLISH))
        .contains("T from 2 to 25 years and d from 5 to 180 min");

    Result none = published(Map.of("hour_ratio", 0.45, "return_periods", List.of(25, 500)));
    assertThat(none.blocks()).extracting(Block::key).contains("no_equation");
    assertThat(english(none.method())).doesNotContain("equation");
  }

  @Test
  void theStormsPeriodLeadsTheAnswerTheTableAndTheDesignValues() {
    Result result = published(Map.of("hour_ratio", 0.4, "storm_return_period", 10));
    // 1.13 × (54.51 + 2.2504 × 18.71) = 109.2 mm, and 0.4 of that in the wettest hour.
    assertThat(english(result.answer()))
        .startsWith(
            "10-year point rainfall in 24 h at Short: 109 mm. At Short, the wettest hour brings 43.7 mm.");
    assertThat(table(result, "daily").highlighted()).containsExactly(2);
    assertThat(DesignValue.headlinePeriodOf(result.designValues())).isEqualTo(10);
    assertThat(english(List.of(result.designValues().get(0).label())))
        .isEqualTo("Point rainfall in 24 h at Short");
  }

  @Test
  void withoutARatioTheHeadlineAndOneWarningSayThatThereIsNoStorm() {
    Result result = published(Map.of());
    assertThat(english(result.answer().subList(0, 1))).endsWith("There is no hyetograph.");
    assertThat(result.cautions()).hasSize(1);
  }

  @Test
  void aSingleBlockIsNoHyetograph() {
    Result result = published(Map.of("durations_min", 1440, "storm_step_min", 1440));
    assertThat(result.blocks()).noneMatch(block -> block.key().equals("storm"));
    assertThat(english(result.method())).doesNotContain("alternating", "curves");
  }

  @Test
  void publishedRatiosAreKnownByTheirValuesAndCited() {
    Result bell =
        published(
            Map.of("hour_ratio", 0.4, "duration_ratios", StormSettings.withBellRatios(Map.of())));
    assertThat(english(bell.method())).contains("are those of Bell (1969)");
    assertThat(english(bell.references())).contains("Bell, F. C.");
    assertThat(english(published(Map.of("hour_ratio", 0.4)).method())).contains("Weather Bureau");
    Result own = published(Map.of("hour_ratio", 0.4, "duration_ratios", Map.of(5, 0.3)));
    assertThat(english(own.method()) + english(own.references())).doesNotContain("Bell");
  }

  @Test
  void periodsBeyondThreeRecordsAreExtrapolations() {
    assertThat(english(run(Map.of("series", "max", "region", "all")).cautions()))
        .contains("above 45 years, three times the 15 years of record at Short");
    assertThat(run(Map.of("series", "long/max", "return_periods", 100)).warns("extrapolation"))
        .isFalse();
  }

  @Test
  void aShortRecordBorrowsFromALongerOneButNotTheReverse() {
    Result result = run(Map.of("series", "max", "region", "all"));
    assertThat(table(result, "gauges").cells("model"))
        .containsExactly("bivariate-mle", "gumbel-mle");
    assertThat(table(result, "gauges").cells("neighbour")).containsExactly("long", "");
    assertThat(result.warnings().stream().map(Warning::code))
        .contains("short-record", "no-neighbour", "durations-dropped", "no-hyetograph");
    assertThat(run(Map.of("series", "long/max")).warns("no-neighbour")).isFalse();
  }

  @Test
  void aRecorderGivesItsOwnRatios() {
    Result result =
        published(Map.of("recorder", List.of("long/half-hour", "long/hour", "long/day")));
    assertThat(table(result, "ratios").numbers("to_day"))
        .containsExactly(new double[] {0.3, 0.4, 1}, within(1e-9));
    assertThat(result.warns("ratios-vary")).isFalse();
    List<?> diverging = List.of(List.of(30, 10, 0.1), List.of(60, 20, 9));
    assertThat(
            published(Map.of("recorder_parameters", diverging, "hour_ratio", 0.4))
                .warns("ratios-vary"))
        .isTrue();
  }

  @Test
  void refusesBadInputByName() {
    refused(Map.of("parameters", List.of()), "There is no station");
    refused(Map.of("series", "short/max"), "Station Short is given twice");
    refused(Map.of("series", "long/few"), "has 3 usable values, but this needs at least 10");
    refused(Map.of("series", "long/max", "neighbours", "short/inches"), "Use series of one unit");
    refused(Map.of("hour_ratio", 1.2), "it must be at most 1");
    refused(Map.of("recorder", "long/day"), "The recording gauge lacks 60 minutes");
    refused(
        Map.of("recorder", "long/hour"), "[hour_ratio]: The recording gauge lacks 1440 minutes");
    refused(Map.of("recorder", "long/max"), "needs a duration");
    refused(Map.of("durations_min", 2880), "need a daily record");
    refused(Map.of("durations_min", 14401), "it must be at most 14,400");
    refused(Map.of("storm_step_min", 50), "not a whole number of blocks of 50 minutes");
    refused(
        Map.of("parameters", List.of(List.of("short", 5, 20)), "return_periods", 1.01),
        "which is not positive");
  }

  private static OLSMultipleLinearRegression regression(Table ddf, double c) {
    double[] periods = ddf.numbers("return_period");
    double[] minutes = ddf.numbers("duration_min");
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(
        Arrays.stream(ddf.numbers("intensity")).map(Math::log).toArray(),
        IntStream.range(0, periods.length)
            .mapToObj(i -> new double[] {Math.log(periods[i]), Math.log(minutes[i] + c)})
            .toArray(double[][]::new));
    return regression;
  }

  private static void refused(Map<String, ?> settings, String message) {
    assertThatThrownBy(() -> published(settings))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void aReadingAboveTheDesignRainIsNamedEvenInAYearLeftOut() {
    Observations.Builder days = new Observations.Builder();
    LocalDate.of(2000, 1, 1)
        .datesUntil(LocalDate.of(2012, 3, 1))
        .forEach(
            day ->
                days.add(
                    Observation.on(
                        day,
                        day.getDayOfYear() != 32
                            ? 0
                            : day.getYear() == 2012 ? 150 : day.getYear() - 1950)));
    Study study =
        Study.of(
            "Gauges",
            List.of(
                Station.of(
                    "hill",
                    "Hill",
                    List.of(
                        Series.of("rain", Unit.MILLIMETRES, Step.DAILY, days.build()),
                        Series.of(
                            "max", Unit.MILLIMETRES, Step.ANNUAL, new MaximaOf("rain", 0.9))))));
    IntFunction<Result> at =
        period ->
            Engine.run(
                    study,
                    Analysis.of(
                        "storms",
                        DesignStorm.KEY,
                        Map.of("series", List.of("hill/max"), "storm_return_period", period)))
                .result();

    assertThat(warning(at.apply(100), "reading-above-design"))
        .contains("Hill (150\u00a0mm in 2012");
    assertThat(at.apply(25).warns("reading-above-design")).isFalse();
    assertThat(english(at.apply(25).answer())).contains("passed the 10,000-year daily rain");
    assertThat(english(Ranking.weighed(DesignStorm.KEY, at.apply(25)).weighty()))
        .contains("above every maximum kept");
  }

  @Test
  void aNeighbourThatMovesTheDepthIsNamed() {
    double[] daily = new Random(2).doubles(40).map(new Gumbel(60, 20)::quantile).toArray();
    double[] near =
        IntStream.range(0, 15).mapToDouble(i -> daily[i] + (i % 2 == 0 ? 5 : -5)).toArray();
    // The years that only the neighbour has are far wetter than the common ones.
    IntStream.range(15, 40).forEach(i -> daily[i] *= 1.6);
    Study study =
        Study.of(
            "Gauges",
            List.of(
                Station.of("short", "Short", List.of(maxima("max", near, 1))),
                Station.of("long", "Long", List.of(maxima("max", daily, 1)))));
    Function<String, Result> by =
        model ->
            Engine.run(
                    study,
                    Analysis.of(
                        "storms",
                        DesignStorm.KEY,
                        Map.of("series", List.of("short/max", "long/max"), "model", model)))
                .result();

    assertThat(warning(by.apply("auto"), "neighbour-shifts"))
        .contains("Short (", "with Long")
        .doesNotContain("Long (");
    assertThat(by.apply("gumbel-mle").warns("neighbour-shifts")).isFalse();
  }

  private static Result published(Map<String, ?> settings) {
    Map<String, Object> all = new HashMap<>(Map.of("parameters", List.of(PUBLISHED)));
    all.putAll(settings);
    return run(all);
  }

  private static Result run(Map<String, ?> settings) {
    return Engine.run(STUDY, Analysis.of("storms", DesignStorm.KEY, settings)).result();
  }

  private static Study study() {
    Random random = new Random(2);
    double[] daily = random.doubles(40).map(new Gumbel(60, 20)::quantile).toArray();
    double[] near =
        Arrays.stream(daily).limit(15).map(mm -> mm + 8 * random.nextGaussian()).toArray();
    Series inches =
        Series.of(
            "inches",
            Unit.INCHES,
            Step.ANNUAL,
            Observations.annual(1970, near).converted(Unit.MILLIMETRES, Unit.INCHES));
    List<Series> longer =
        List.of(
            maxima("max", daily, 1),
            maxima("few", new double[] {1, 2, 3}, 1),
            maxima("half-hour", daily, 0.3).withDuration(30),
            maxima("hour", daily, 0.4).withDuration(60),
            maxima("day", daily, 1).withDuration(1440));
    return Study.of(
            "Gauges",
            List.of(
                Station.of("short", "Short", List.of(maxima("max", near, 1), inches)),
                Station.of("long", "Long", longer)))
        .with(new Region("all", "All", List.of("short", "long")));
  }

  private static Series maxima(String id, double[] depths, double factor) {
    double[] scaled = Arrays.stream(depths).map(depth -> factor * depth).toArray();
    return Series.of(id, Unit.MILLIMETRES, Step.ANNUAL, Observations.annual(1970, scaled));
  }

  private static String english(List<Text> sentences) {
    return Text.join(" ", sentences).in(Languages.ENGLISH).replace('\u00a0', ' ');
  }
}
