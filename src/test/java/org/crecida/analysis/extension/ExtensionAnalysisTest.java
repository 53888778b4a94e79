package org.crecida.analysis.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.Results.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.engine.Revisions;
import org.crecida.result.Calculation;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Trace;
import org.crecida.study.Analysis;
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

/** Expected values are closed forms; the case {@code extended-record} holds the formulas. */
class ExtensionAnalysisTest {
  private static final double[] LONG = floods(1, 50, null);
  private static final Study STUDY =
      Study.of(
              "Test",
              List.of(
                  station("s", 1950, floods(2, 14, LONG)),
                  station("n", 1950, LONG),
                  station("a", 1950, floods(3, 30, null)),
                  station("b", 1950, floods(4, 30, null))))
          .with(new Region("apart", "", List.of("s", "a", "b")))
          .with(new Region("both", "", List.of("s", "n", "a")))
          .with(Analysis.of("e", "extension", Map.of("series", "s/peak", "neighbours", "n/peak")));
  private static final int EFFECTIVE =
      (int)
          table(new Engine(STUDY).run("e", Progress.IGNORED), "summary")
              .numbers("effective_years")[0];

  @Test
  void aPowerOfTheNeighbourIsRecoveredAndWorthAllItsYears() {
    double[] power = Arrays.stream(LONG).map(x -> 3 * Math.pow(x, 0.7)).toArray();
    Result result = extend(station("s", 1950, Arrays.copyOf(power, 12)));
    assertThat(table(result, "values").numbers("value")).containsExactly(power, within(5.01e-4));
    assertThat(table(result, "summary").numbers("effective_years")[0]).isCloseTo(50, within(1e-9));
  }

  @Test
  void theMethodsThatTakeEstimatesForObservationsSayWhatTheRecordIsWorth() {
    for (Result result :
        List.of(
            run(STUDY, "bulletin-17c", Map.of("series", "e/extended")),
            run(
                STUDY,
                "bayesian",
                Map.of("series", "e/extended", "distributions", "ln2", "samples", 400)))) {
      assertThat(warning(result, "estimates-as-observed")).contains(String.valueOf(EFFECTIVE));
    }
    assertThat(warnings(run(STUDY, "bulletin-17c", Map.of("series", "n/peak"))))
        .doesNotContain("estimates-as-observed");
  }

  @Test
  void aNegativeEstimateBecomesZero() {
    double[] neighbour = {100, 110, 120, 130, 140, 150, 160, 170, 180, 190, 10};
    double[] own = Arrays.stream(neighbour).limit(10).map(x -> x - 100).toArray();
    Study study = STUDY.with(station("s", 1950, own)).with(station("n", 1950, neighbour));
    Map<String, ?> settings =
        Map.of("series", "s/peak", "neighbours", "n/peak", "transform", "none");
    Result result = run(study, "extension", settings);
    assertThat(table(result, "values").numbers("value")[10]).isZero();
    assertThat(warning(result, "beyond-common-range")).contains("below").doesNotContain("highest");
    assertThatThrownBy(
            () -> run(study, "extension", Map.of("series", "s/peak", "neighbours", "n/peak")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("1950, which has no logarithm");
  }

  @Test
  void whatCannotBeExtendedIsRefusedWithItsCause() {
    Map<String, Station> causes =
        Map.of(
            "years in common: 9", station("s", 1950, Arrays.copyOf(LONG, 9)),
            "no year that the record lacks", station("s", 1950, floods(5, 50, LONG)),
            "its correlation is -1.00",
                station("s", 1950, Arrays.stream(LONG).limit(12).map(x -> 1e5 / x).toArray()),
            "has one value in all",
                station("s", 1950, DoubleStream.generate(() -> 7).limit(12).toArray()));
    causes.forEach(
        (cause, record) ->
            assertThatThrownBy(() -> extend(record))
                .isInstanceOf(Refusal.class)
                .satisfies(e -> assertThat(e.getMessage().replace('−', '-')).contains(cause)));
    assertThatThrownBy(
            () -> run(STUDY, "extension", Map.of("series", "s/peak", "neighbours", "s/peak")))
        .hasMessageContaining("own station");
    assertThatThrownBy(
            () -> run(STUDY, "extension", Map.of("series", "a/peak", "neighbours", "e/extended")))
        .hasMessageContaining("is an extended record");
  }

  @Test
  void aFrequencyAnalysisFitsEveryValueAndCountsTheEffectiveYears() {
    double[] values =
        table(new Engine(STUDY).run("e", Progress.IGNORED), "values").numbers("value");
    Study study = STUDY.with(station("copy", 1950, values));
    Result extended = atSite(study, "e/extended", List.of());
    Result asObserved = atSite(study, "copy/peak", List.of());
    assertThat(EFFECTIVE).isBetween(20, 45);
    assertThat(table(extended, "adopted").numbers("value"))
        .isEqualTo(table(asObserved, "adopted").numbers("value"));
    // The width of a Gumbel's band goes nearly as 1/√n.
    assertThat(width(extended) / width(asObserved))
        .isCloseTo(Math.sqrt(50.0 / EFFECTIVE), within(0.08));
    assertThat(warning(extended, "extrapolation")).contains("the record’s " + EFFECTIVE);
    assertThat(warning(extended, "band-not-calibrated")).contains("extended record");
    assertThat(extended.designValues()).isNotEmpty().allMatch(DesignValue::approximateBand);
    assertThat(Text.join(" ", extended.answer()).in(Languages.ENGLISH))
        .contains("are worth " + EFFECTIVE);
    assertThat(extended.sections().stream().flatMap(section -> section.blocks().stream()))
        .filteredOn(block -> List.of("frequency", "observed_fitted").contains(block.key()))
        .isNotEmpty()
        .allSatisfy(
            chart ->
                assertThat(((Chart) chart).traces())
                    .anyMatch(trace -> trace.label().equals(Text.of("extension.flag.estimated"))));
    assertThat(warnings(asObserved)).doesNotContain("band-not-calibrated", "extended-record");
  }

  @Test
  void theGainGoesWithTheEstimatesThatAreLeftOut() {
    Result result = atSite(STUDY, "e/extended", IntStream.range(1963, 2000).boxed().toList());
    assertThat(warning(result, "short-record")).contains("13 values");
  }

  @Test
  void aRegionWeighsItByItsEffectiveYearsAndWarnsOfItsNeighbour() {
    Function<String, Result> pooled =
        region ->
            run(
                STUDY,
                "regional",
                Map.of(
                    "region",
                    region,
                    "extended",
                    "e/extended",
                    "simulations",
                    100,
                    "band",
                    "calibrated",
                    "local_models",
                    "gumbel-lmom"));
    Result apart = pooled.apply("apart");
    assertThat(table(apart, "stations").where("station", "s").numbers("n"))
        .containsExactly(EFFECTIVE);
    for (String key : List.of("stations", "ratios")) {
      assertThat(table(apart, key).columns())
          .anyMatch(
              one ->
                  one.key().equals("n")
                      && one.label().in(Locale.ENGLISH).equals("Effective years"));
    }
    assertThat(Text.join(" ", apart.method()).in(Locale.ENGLISH))
        .contains("Its effective years are");
    for (String key : List.of("years_covered", "scaled_records", "growth")) {
      assertThat(
              apart.blocks().stream()
                  .flatMap(
                      block ->
                          block instanceof Chart chart && chart.key().equals(key)
                              ? chart.traces().stream()
                              : Stream.<Trace>empty()))
          .filteredOn(trace -> trace.label().in(Locale.ENGLISH).endsWith("stimated"))
          .singleElement()
          .satisfies(trace -> assertThat(trace.points()).hasSize(36));
    }
    assertThat(warnings(apart))
        .contains("extended-record", "band-not-calibrated")
        .doesNotContain("shared-estimates");
    assertThat(warnings(pooled.apply("both"))).contains("shared-estimates");
    assertThatThrownBy(
            () -> run(STUDY, "homogeneity", Map.of("region", "apart", "extended", "s/peak")))
        .hasMessageContaining("is not an extension");
  }

  @Test
  void theStationYearsHoldItsEffectiveYearsAndAnEarlierRunIsTold() {
    Analysis joined =
        Analysis.of(
            "joined",
            "regional",
            Map.of(
                "region",
                "apart",
                "extended",
                "e/extended",
                "method",
                "station-year",
                "simulations",
                100,
                "local_models",
                "gumbel-lmom"));
    Calculation now = Engine.run(STUDY, joined).calculation();
    Calculation then =
        Engine.run(Revisions.asOf("1.1.0-beta.2", STUDY.with(joined)), joined).calculation();

    assertThat(warning(now.result(), "extrapolation")).contains(" " + (EFFECTIVE + 30 + 30) + " ");
    assertThat(warning(then.result(), "extrapolation")).contains(" " + (50 + 30 + 30) + " ");
    assertThat(Revisions.corrections(now)).isEmpty();
    assertThat(Revisions.corrections(then)).hasSize(1);
    assertThat(now.result().designValues()).isNotEmpty().isEqualTo(then.result().designValues());
  }

  @Test
  void aTrendIsNotSoughtInANeighboursYears() {
    assertThatThrownBy(() -> run(STUDY, "trend", Map.of("series", "e/extended")))
        .hasMessageContaining("is an extended record");
  }

  @Test
  void aPairWithItsNeighbourIsWarnedOf() {
    Result result =
        run(
            STUDY,
            "joint",
            Map.of(
                "series_x",
                "e/extended",
                "series_y",
                "n/peak",
                "bootstrap_samples",
                20,
                "return_periods",
                100,
                "marginals",
                List.of("gumbel", "gumbel")));
    assertThat(warning(result, "shared-estimates")).contains("count twice");
  }

  private static double width(Result result) {
    return table(result, "adopted").numbers("upper")[0]
        - table(result, "adopted").numbers("lower")[0];
  }

  private static Result atSite(Study study, String series, List<Integer> excluded) {
    return run(
        study,
        "at-site",
        Map.of(
            "series",
            series,
            "models",
            "gumbel-lmom",
            "return_periods",
            1000,
            "exclude_years",
            excluded,
            "bootstrap_samples",
            4000));
  }

  private static Result extend(Station record) {
    return run(STUDY.with(record), "extension", Map.of("series", "s/peak", "neighbours", "n/peak"));
  }

  private static Result run(Study study, String type, Map<String, ?> settings) {
    return Engine.run(study, Analysis.of("tried", type, settings)).result();
  }

  /** Log-normal floods, which follow those of {@code like} if there are any. */
  private static double[] floods(int seed, int years, double[] like) {
    Random random = new Random(seed);
    return IntStream.range(0, years)
        .mapToDouble(
            i ->
                like == null
                    ? 300 * Math.exp(0.5 * random.nextGaussian())
                    : like[i] * Math.exp(0.22 * random.nextGaussian()) / 2)
        .toArray();
  }

  private static Station station(String id, int first, double[] values) {
    return Station.of(
        id,
        id,
        List.of(
            Series.of(
                "peak",
                Unit.CUBIC_METRES_PER_SECOND,
                Step.ANNUAL,
                Observations.annual(first, values))));
  }
}
