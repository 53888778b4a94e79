package org.crecida.analysis.volumeduration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.engine.Engine;
import org.crecida.hydrology.hydrograph.AlternatingBlocks;
import org.crecida.hydrology.hydrograph.DurationCurve;
import org.crecida.result.Result;
import org.crecida.result.Table;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class VolumeDurationTest {
  private static final Study STUDY = study();

  /** Whatever the fits, the first d blocks lie side by side and hold the mended d-day volume. */
  @Test
  void theBlocksHoldEveryDurationsVolume() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double[] fitted = random.doubles(random.nextInt(2, 30), 1, 900).toArray();
      DurationCurve curve = DurationCurve.mending(fitted);
      double peak = curve.of(1).mended() * random.nextDouble(1.001, 4);
      AlternatingBlocks blocks = AlternatingBlocks.of(curve, random.nextDouble(), peak);

      for (int d = 1; d <= fitted.length; d++) {
        int most = d;
        int[] days =
            IntStream.rangeClosed(1, fitted.length)
                .filter(day -> blocks.durations().get(day - 1) <= most)
                .toArray();
        assertThat(days[d - 1] - days[0]).isEqualTo(d - 1);
        assertThat(Arrays.stream(days).mapToDouble(blocks::block).sum() / d)
            .isCloseTo(curve.of(d).mended(), within(1e-8));
        assertThat(curve.of(d).mended())
            .isBetween(fitted[d - 1], curve.of(Math.max(1, d - 1)).mended() + 1e-9);
      }
      assertThat(blocks.hydrograph().crest().flow()).isEqualTo(peak);
      assertThat(blocks.hydrograph().flowHours() / 24 / fitted.length)
          .isCloseTo(curve.of(fitted.length).mended(), within(1e-8));
    }
  }

  @Test
  void anExcludedYearIsNotReportedAsOneWithoutAValue() {
    assertThat(run(Map.of("exclude_years", List.of(2005))).warnings())
        .filteredOn(one -> one.code().equals("gaps"))
        .singleElement()
        .extracting(one -> one.message().in(Languages.ENGLISH))
        .asString()
        .contains("2005")
        .doesNotContainPattern("no value for [^.]*2005");
  }

  /** Each year's flood is 100·k, 300·k and 50·k, with k from 1 to 12, over a base flow of 0. */
  @Test
  void eachYearGivesItsLargestWindowsOrSaysWhyNot() {
    Result result = run(Map.of("exclude_years", List.of(2012, 1950)));

    Table first = result.table("maxima").orElseThrow().where("year", "2001");
    assertThat(first.numbers("mean")).containsExactly(300, 200, 150);
    assertThat(first.cells("start")).containsExactly("2001-08-11", "2001-08-10", "2001-08-10");
    assertThat(
            result
                .table("years")
                .orElseThrow()
                .where("year", "2003", "2004", "2012")
                .cells("status"))
        .containsExactly("low-coverage", "ok", "excluded");
    assertThat(result.warnings())
        .extracting(Warning::code)
        .contains(
            "years-dropped",
            "gap-near-maximum",
            "largest-left-out",
            "exclusion-unused",
            "daily-means-only",
            "short-record")
        .doesNotContain("flagged-values", "flood-at-year-limit", "curves-cross", "volume-falls");
  }

  @Test
  void aPeakBelowTheDailyMeanIsRaisedAndReported() {
    Result result = run(Map.of("peak", "site/peak"));

    Table design = result.table("design").orElseThrow();
    assertThat(design.numbers("peak")).containsExactly(design.numbers("daily_peak"));
    assertThat(design.cells("peak_width_h")).containsOnly("");
    assertThat(result.table("summary").orElseThrow().numbers("median_peak_ratio"))
        .containsExactly(0.5);
    assertThat(result.warnings())
        .extracting(Warning::code)
        .contains("peak-raised", "peak-below-mean");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of(Map.of("exclude_years", List.of(2001, 2002, 2004, 2005)), "7 usable years"),
        Arguments.of(Map.of("peak", "site/peak", "peak_ratio", 2), "Keep one of the two"),
        Arguments.of(Map.of("peak_ratio", "fuller"), "needs the basin’s area"),
        Arguments.of(Map.of("peak", "site/daily"), "[peak]"),
        Arguments.of(Map.of("models", "gumbel2-mom", "cyclonic_floods", 9), "1 day"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void badInputIsRefusedWithItsCause(Map<String, Object> settings, String cause) {
    assertThatThrownBy(() -> run(settings))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(Refusal.withKeys(refusal.text()).in(Languages.ENGLISH)).contains(cause));
  }

  private static Result run(Map<String, Object> more) {
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                "discharge",
                "site/daily",
                "max_duration_days",
                3,
                "models",
                "gumbel-lmom",
                "bootstrap_samples",
                0));
    settings.putAll(more);
    return Engine.run(STUDY, Analysis.of("volumes", VolumeDurationAnalysis.KEY, settings)).result();
  }

  /** 2003 lacks its first quarter, and 2004 the day after its flood. */
  private static Study study() {
    Map<Integer, Double> flood = Map.of(10, 100.0, 11, 300.0, 12, 50.0);
    List<Observation> days =
        LocalDate.of(2001, 1, 1)
            .datesUntil(LocalDate.of(2013, 1, 1))
            .filter(
                day ->
                    !(day.getYear() == 2003 && day.getMonthValue() < 4)
                        && !day.equals(LocalDate.of(2004, 8, 13)))
            .map(
                day ->
                    Observation.on(
                        day,
                        day.getMonthValue() == 8
                            ? (day.getYear() - 2000) * flood.getOrDefault(day.getDayOfMonth(), 0.0)
                            : 0))
            .toList();
    Observations peaks =
        Observations.annual(
            2001, IntStream.rangeClosed(1, 12).mapToDouble(k -> 150.0 * k).toArray());
    Unit unit = Unit.CUBIC_METRES_PER_SECOND;
    return Study.of(
        "River",
        List.of(
            Station.of(
                "site",
                "Site",
                List.of(
                    Series.of("daily", unit, Step.DAILY, Observations.of(days)),
                    Series.of("peak", unit, Step.ANNUAL, peaks)))));
  }
}
