package org.crecida.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.crecida.analysis.Results.warnings;
import static org.crecida.study.Stations.withArea;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.bivariate.TwoRecords;
import org.crecida.analysis.designstorm.StormSettings;
import org.crecida.analysis.region.Basins;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.engine.Revisions;
import org.crecida.result.Result;
import org.crecida.stats.Records;
import org.crecida.study.Analysis;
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
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake is refused or warned of today, and recomputed as it was by the first revision. */
class ImpossibleInputsTest {
  private static final double[] PEAKS = Arrays.copyOf(Records.mocuzariPeaks(), 24);
  private static final Map<String, Object> STORM =
      Map.of("series", "river/maxima", "hour_ratio", 0.4);
  private static final Map<String, Object> JOINT =
      Map.of(
          "series_x",
          "river/peak",
          "series_y",
          "river/volume",
          "estimator",
          "mom",
          "bootstrap_samples",
          0,
          "return_periods",
          100);
  private static final Map<String, Object> RIVERS =
      Map.of(
          "series_x",
          "river/peak",
          "series_y",
          "river/other",
          "estimator",
          "mom",
          "return_periods",
          100);
  private static final Map<String, Object> AT_SITE =
      Map.of("series", "river/peak", "models", "gumbel-mom");
  private static final Map<String, Object> EVENTS = Map.of("discharge", "river/flow");
  private static final Map<String, Object> REGION = Map.of("region", "north");
  private static final Study STUDY = study();

  private static Study study() {
    Unit flow = Unit.CUBIC_METRES_PER_SECOND;
    double[] flood = {10, 60, 110, 70, 40, 16, 12};
    IntToDoubleFunction floods =
        day -> day % 365 >= 150 && day % 365 < 157 ? flood[day % 365 - 150] : 11;
    IntToDoubleFunction rain =
        day -> day % 5 == 0 ? (day * 37 % 23) + (day % 365 == 200 ? day % 47 + 30 : 0) : 0;
    Station river =
        Station.of(
            "river",
            "River",
            List.of(
                annual("peak", flow, at -> PEAKS[at]),
                annual("other", flow, at -> PEAKS[at] / 2 + 90 * (at * 7 % 11)),
                annual("below", flow, at -> -PEAKS[at]),
                annual("typo", flow, at -> at == 3 ? 1e20 : PEAKS[at]),
                annual("volume", Unit.CUBIC_HECTOMETRES, at -> PEAKS[at] / 15 + 9 * (at * 7 % 11)),
                annual("maxima", Unit.MILLIMETRES, at -> 50 + PEAKS[at] / 60),
                annual("sums", Unit.MILLIMETRES, at -> 700 + PEAKS[at] / 20),
                annual("wettest", Unit.MILLIMETRES, at -> at == 3 ? 9999 : 50 + at),
                daily("flow", flow, floods),
                daily("tidal", flow, day -> day == 20 ? -3 : floods.applyAsDouble(day)),
                daily("rain", Unit.MILLIMETRES, rain),
                daily(
                    "nines",
                    Unit.MILLIMETRES,
                    day -> day == 40 ? 99_999 : rain.applyAsDouble(day))));
    List<Station> region = Basins.gauged(5);
    return Basins.study(region)
        .with(withArea(river, 1000))
        .with(Station.of("copy", "S1", region.get(0).series()))
        .with(new Region("twice", "Twice", List.of("s1", "s2", "copy")))
        .with(Analysis.of("treated", "rain-records", Map.of("series", "river/rain")));
  }

  private static Series annual(String id, Unit unit, IntToDoubleFunction value) {
    return TwoRecords.annual(
        id, unit, IntStream.range(0, PEAKS.length).mapToDouble(value).toArray());
  }

  private static Series daily(String id, Unit unit, IntToDoubleFunction value) {
    LocalDate first = LocalDate.of(2001, 1, 1);
    return Series.of(
        id,
        unit,
        Step.DAILY,
        Observations.of(
            IntStream.range(0, 4018)
                .mapToObj(day -> Observation.on(first.plusDays(day), value.applyAsDouble(day)))
                .toList()));
  }

  private static Arguments slip(
      String type, Map<String, ?> sound, String key, Object value, String told) {
    Map<String, Object> settings = new HashMap<>(sound);
    settings.put(key, value);
    return Arguments.of(Named.of(type + " " + key, Analysis.of("test", type, settings)), key, told);
  }

  private static Arguments override(String field, Object value, String told) {
    return slip(
        "flood-events", EVENTS, "overrides", List.of(Map.of("year", 2002, field, value)), told);
  }

  private static List<?> reservoir(double storage) {
    return List.of(List.of(100, 0, 0), List.of(110, storage, 9000));
  }

  static Stream<Arguments> impossible() {
    List<?> twins =
        List.of(
            Map.of("name", "Puente", "area_km2", 200), Map.of("name", "puente", "area_km2", 900));
    Map<String, ?> floods =
        Map.of(
            "driver",
            "river/maxima",
            "volume",
            "river/volume",
            "peak",
            "river/peak",
            "estimator",
            "mom");
    return Stream.of(
        slip("design-storm", STORM, "series", "treated/annual-total", "total rain of each year"),
        slip("rain-region", Map.of(), "maxima", "treated/annual-total", "total rain of each year"),
        slip("rain-region", Map.of(), "totals", "treated/annual-max", "largest rain of each year"),
        slip("design-storm", STORM, "series", "river/wettest", "9,999\u00a0mm in 1944"),
        slip("design-storm", STORM, "hour_ratio", 0.04, "at least 1/24"),
        slip("design-storm", STORM, "interval_factor", 113, "from 1 to 2 times"),
        slip("rain-records", Map.of(), "series", "river/nines", "in 2001-02-10"),
        slip("flood-events", EVENTS, "rain_gauges", "river/nines", "no more than 2,000\u00a0mm"),
        override("end", "2003-06-05", "Check the year of each date"),
        override("start", "2001-05-31", "Check the year of each date"),
        override("storm_start", "2001-05-31", "Check the year of each date"),
        override("base_flow", 120, "not below that flood’s peak"),
        slip("flood-events", EVENTS, "base_flow_rise", 500, "more than the largest peak"),
        slip("confluence", RIVERS, "series_y", "river/peak", "same series"),
        slip("confluence", RIVERS, "observed", "river/other", "same series"),
        slip("joint", JOINT, "series_y", "river/peak", "same series"),
        slip("confluence", RIVERS, "series_x", "river/below", "negative value"),
        slip("joint", JOINT, "series_x", "river/below", "negative value"),
        slip("design-hydrograph", floods, "peak", "river/typo", "far above any record"),
        slip("screening", Map.of(), "series", "river/typo", "far above any record"),
        slip("at-site", AT_SITE, "bootstrap_samples", 2, "at least 20 samples"),
        slip("joint", JOINT, "bootstrap_samples", 1, "at least 20 samples"),
        slip(
            "bounded-gev",
            Map.of("series", "river/peak", "upper_limit", 90_000),
            "bootstrap_samples",
            19,
            "at least 20 samples"),
        slip(
            "regional",
            Map.of("region", "north", "confidence", 0.99),
            "simulations",
            100,
            "at least 200 samples"),
        slip("joint", JOINT, "reservoir", reservoir(5e8), "more than its whole basin"),
        slip("envelope", REGION, "sites", twins, "Two sites are called"));
  }

  static Stream<Arguments> doubtful() {
    return Stream.of(
        slip("design-storm", STORM, "series", "river/sums", "like-totals"),
        slip("design-storm", STORM, "duration_ratios", Map.of(30, 0.3), "impossible-ratios"),
        slip("design-storm", STORM, "duration_ratios", Map.of(120, 2.1), "impossible-ratios"),
        override("end", "2002-07-05", "long-flood"),
        slip("flood-events", EVENTS, "discharge", "river/tidal", "negative-values"),
        slip("at-site", AT_SITE, "bootstrap_samples", 20, "few-samples"),
        slip("homogeneity", Map.of("simulations", 100), "region", "twice", "same-record"),
        slip("homogeneity", Map.of("simulations", 100), "region", "twice", "same-name"));
  }

  private static Outcome asFirstReleased(Analysis analysis) {
    return new Engine(Revisions.asOf("1.0.0", STUDY.with(analysis))).run("test", Progress.IGNORED);
  }

  @ParameterizedTest
  @MethodSource("impossible")
  void isRefusedAtItsSetting(Analysis analysis, String key, String cause) {
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> Engine.run(STUDY, analysis));
    assertThat(refusal).hasMessageContaining(cause);
    assertThat(refusal.field()).contains(key);
    assertThat(refusal.text().in(Languages.SPANISH)).doesNotContain(key + "]", "river/", "_");
    // The first revision may refuse the same input, but never for this cause.
    Throwable earlier = catchThrowable(() -> asFirstReleased(analysis));
    assertThat(String.valueOf(earlier)).doesNotContain(cause);
  }

  @ParameterizedTest
  @MethodSource("doubtful")
  void isWarnedOf(Analysis analysis, String key, String code) {
    assertThat(warnings(Engine.run(STUDY, analysis))).as(key).contains(code);
    assertThat(warnings(asFirstReleased(analysis))).doesNotContain(code);
  }

  @Test
  void storageInThousandsIsWarnedOfWhereTheBasinIsUnknown() {
    TwoRecords dam =
        TwoRecords.of(
                "joint",
                annual("x", Unit.CUBIC_METRES_PER_SECOND, at -> PEAKS[at]),
                annual("y", Unit.CUBIC_HECTOMETRES, at -> PEAKS[at] / 15 + 9 * (at * 7 % 11)))
            .with("estimator", "mom", "bootstrap_samples", 0, "return_periods", 100);
    assertThat(warnings(dam.with("reservoir", reservoir(500_000)).run())).contains("huge-storage");
    Result sound = dam.with("reservoir", reservoir(500)).run();
    assertThat(warnings(sound)).doesNotContain("huge-storage");

    Map<String, ?> crest = Map.of("elevation", 100, "storage", 0);
    assertThat(dam.with("reservoir", List.of(crest, List.of(110, 500, 9000))).run().designValues())
        .isEqualTo(sound.designValues());
    dam.with("reservoir", List.of(crest, Map.of("elevation", 110, "storage", 500)))
        .isRefused("reservoir", "Row 2 has no discharge");
  }

  @Test
  void totalsAreNotOfferedAsMaximaAndAnOldStormOfThemSaysSo() {
    Analysis storm = Analysis.of("test", "design-storm", Map.of("series", "treated/annual-total"));
    assertThat(Revisions.corrections(asFirstReleased(storm).calculation())).hasSize(1);
    assertThat(
            Revisions.corrections(
                asFirstReleased(Analysis.of("test", "design-storm", STORM)).calculation()))
        .isEmpty();
    Station treated =
        Objects.requireNonNull(new Engine(STUDY).run("treated", Progress.IGNORED).outputs());
    assertThat(treated.series().stream().filter(StormSettings::couldBeDailyMaxima).map(Series::id))
        .containsExactly("annual-max");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "at-site",
        "bounded-gev",
        "confluence",
        "design-hydrograph",
        "design-storm",
        "envelope",
        "flood-events",
        "homogeneity",
        "joint",
        "rain-records",
        "rain-region",
        "regional",
        "screening"
      })
  void noTypeOfTheFirstReleaseIsCheckedInItsFirstRevision(String type) {
    assertThat(AnalysisTypes.get(type).revisions().get(0)).contains(Plausibility.CHECKS);
  }
}
