package org.crecida.analysis.thresholdpeaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crecida.analysis.atsite.OneGauge.cell;
import static org.crecida.analysis.atsite.OneGauge.number;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crecida.analysis.Results;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.analysis.output.PeakKind;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.stats.Draws;
import org.crecida.study.Analysis;
import org.crecida.study.MaximaOf;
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

class ThresholdAnalysisTest {
  private static final LocalDate START = LocalDate.of(2001, 1, 1);

  /** So many years from 2001, with NaN for a missing day. */
  private static Study river(Unit unit, int years, IntToDoubleFunction onDay) {
    List<Observation> days =
        IntStream.range(0, 365 * years + years / 4)
            .mapToObj(day -> Observation.on(START.plusDays(day), onDay.applyAsDouble(day)))
            .filter(one -> !Double.isNaN(one.value()))
            .toList();
    List<Series> series =
        List.of(
            Series.of("daily", unit, Step.DAILY, Observations.of(days)),
            Series.of("max", unit, Step.ANNUAL, new MaximaOf("daily", 0.9)));
    return Study.of("Test", List.of(Station.of("river", "River", series)));
  }

  private static Study river(int years, IntToDoubleFunction onDay) {
    return river(Unit.CUBIC_METRES_PER_SECOND, years, onDay);
  }

  /** A flood on one day in thirty, with exponential excesses over a base flow of 1. */
  private static double random(int day) {
    SplittableRandom random = new SplittableRandom(day);
    return random.nextInt(30) == 0 ? 1 + 50 * Draws.exponential(random) : 1;
  }

  private static Outcome run(Study study, Object... settings) {
    Map<String, Object> plain = new HashMap<>(Map.of("series", "river/daily"));
    for (int i = 0; i < settings.length; i += 2) {
      plain.put((String) settings[i], settings[i + 1]);
    }
    return Engine.run(study, Analysis.of("test", ThresholdAnalysis.KEY, plain));
  }

  @Test
  void itsFloodsAreDailyMeansOfTheSameSubjectAsTheAnnualMaxima() {
    Study study = river(12, ThresholdAnalysisTest::random);
    Outcome peaks = run(study);
    Result annual =
        Engine.run(
                study,
                Analysis.of(
                    "annual",
                    "at-site",
                    Map.of("series", "river/max", "models", "gev-lmom", "bootstrap_samples", 0)))
            .result();

    DesignValue flood = peaks.result().designValues().get(0);
    assertThat(flood.subject()).isEqualTo(annual.designValues().get(0).subject());
    assertThat(flood.title().in(Languages.ENGLISH)).contains("daily mean");
    assertThat(peaks.result().method().get(0).in(Languages.ENGLISH)).contains("divided by 365.25");
    assertThat(PeakKind.of(peaks.output(AdoptedCurve.class).orElseThrow().gauge().values()))
        .isEqualTo(PeakKind.DAILY_MEAN);
    assertThat(cell(peaks.result(), "adopted", "annual_gev", "return_period", "100"))
        .isEqualTo(cell(annual, "adopted", "value", "return_period", "100"));
  }

  @Test
  void aWaterYearThatIsLeftOutBecomesAGap() {
    Result result =
        run(
                river(12, day -> day == 700 ? 900 : random(day)),
                "water_year_start_month",
                10,
                "exclude_years",
                List.of(2003, 1980))
            .result();

    assertThat(number(result, "summary", "missing_days")).isEqualTo(365);
    assertThat(Results.warning(result, "gaps")).contains("2002-10-01 to 2003-09-30");
    assertThat(Results.warning(result, "largest-left-out")).contains("2002-12-02", "900");
    assertThat(Results.warning(result, "exclusion-unused")).contains("1980");
  }

  @Test
  void aPeriodBelowTheThresholdHasNoValueAndSaysSo() {
    Result result =
        run(
                river(30, ThresholdAnalysisTest::random),
                "peaks_per_year",
                0.5,
                "design_return_period",
                2)
            .result();

    assertThat(cell(result, "adopted", "value", "return_period", "2")).isEmpty();
    assertThat(result.designValues())
        .map(DesignValue::returnPeriod)
        .doesNotContain(2.0)
        .contains(5.0);
    assertThat(result.answer().get(0).in(Languages.ENGLISH)).contains("below the threshold");
    assertThat(Results.warnings(result)).contains("below-threshold", "few-peaks");
  }

  @Test
  void eachWarningComesWithItsCause() {
    assertThat(Results.warnings(run(river(Unit.MILLIMETRES, 12, ThresholdAnalysisTest::random))))
        .doesNotContain("daily-means", "gaps", "short-record");
    // Ever larger floods, one every 100 days, crowd the last years and are evenly spread in size.
    assertThat(
            Results.warnings(run(river(20, day -> day % 100 == 0 ? day : 1), "peaks_per_year", 2)))
        .contains(
            "not-poisson",
            "dependent-peaks",
            "model-not-fitted",
            "adoption-fallback",
            "daily-means");
    assertThat(Results.warnings(run(river(12, day -> Math.exp(random(day) / 45)))))
        .contains("heavy-tail");
    IntToDoubleFunction winters =
        day ->
            day % 365 > 90 ? 1 : day / 365 % 2 == 1 ? Double.NaN : day % 10 == 0 ? 1 + day % 97 : 1;
    assertThat(Results.warnings(run(river(9, winters))))
        .contains("seasonal-gaps", "short-record", "gaps");
    assertThat(
            Results.warning(
                run(river(12, day -> day == 700 ? 900 : day == 701 ? Double.NaN : random(day))),
                "peak-beside-gap"))
        .contains("2002-12-02");
    assertThat(
            Results.warnings(
                run(
                    river(12, day -> day == 700 ? 130 : day % 100 == 50 ? 100 + day % 7 : 1),
                    "threshold",
                    10)))
        .contains("support-excludes-data");
  }

  @Test
  void badInputIsRefusedWithWhatToDo() {
    Study river = river(12, ThresholdAnalysisTest::random);
    refuses("not both", river, "threshold", 10, "peaks_per_year", 3);
    refuses("Only 0 peaks", river, "threshold", 1e5);
    refuses("daily", river, "series", "river/max");
    refuses("less than 3 years", river(2, ThresholdAnalysisTest::random));
    refuses("negative value", river(12, day -> day == 9 ? -4 : random(day)));
    refuses("only 0 independent peaks", river(12, day -> 0));
    refuses("Ask for 1.75 or fewer", river(12, day -> day % 200 == 0 ? 1 + day : 0));
    refuses(
        "Every peak above the threshold is 5",
        river(12, day -> day % 50 == 0 ? 5 : 0),
        "threshold",
        1);
  }

  private static void refuses(String words, Study study, Object... settings) {
    assertThatThrownBy(() -> run(study, settings))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(words);
  }
}
