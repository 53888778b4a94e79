package org.crecida.analysis.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.result.Calculation;
import org.crecida.result.DesignValue;
import org.crecida.result.Estimates;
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
import org.crecida.text.Text;
import org.crecida.workspace.review.AdoptedHydrograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingAnalysisTest {
  private static final List<List<Integer>> TRIANGLE =
      List.of(List.of(0, 0), List.of(10, 100), List.of(20, 0));

  /** It stores 1 hm³ a metre, and spills only above 50 m. */
  private static final List<List<Integer>> TANK =
      List.of(List.of(0, 0, 0), List.of(50, 50, 0), List.of(60, 60, 500));

  private static final Map<String, Object> REACH = Map.of("k_h", 2, "x", 0.2);
  private static final double[] MAXIMA = {210, 340, 180, 520, 260, 410, 300, 150, 380, 290};

  private static final Study STUDY =
      new Study(
          "Dam",
          "",
          List.of(
              Station.of(
                  "site",
                  "Site",
                  List.of(
                      Series.of(
                          "peak",
                          Unit.CUBIC_METRES_PER_SECOND,
                          Step.ANNUAL,
                          Observations.annual(2001, MAXIMA)),
                      Series.of(
                          "volume",
                          Unit.CUBIC_HECTOMETRES,
                          Step.ANNUAL,
                          Observations.annual(2001, 12, 14, 9, 24, 16, 17, 19, 8, 22, 11)),
                      Series.of(
                          "daily",
                          Unit.CUBIC_METRES_PER_SECOND,
                          Step.DAILY,
                          days(3, 4, 5, 100, 60, 30, 9, 8))))),
          List.of(),
          List.of(
              curve("peaks", "site/peak"),
              curve("volumes", "site/volume"),
              routing(
                  "holder",
                  Map.of(
                      "inflow",
                      TRIANGLE,
                      "scale_to",
                      "peaks",
                      "reservoir",
                      TANK,
                      "initial_elevation",
                      10,
                      "dam_crest_elevation",
                      30))),
          List.of());

  @Test
  void aScaledFloodHasTheDesignPeakAndItsLevelNamesIt() {
    Engine engine = new Engine(STUDY);
    double peak =
        engine
            .run("peaks", Progress.IGNORED)
            .result()
            .table("adopted")
            .orElseThrow()
            .numbers("value")[1];
    Result result = engine.run("holder", Progress.IGNORED).result();

    assertThat(result.table("summary").orElseThrow().numbers("peak_inflow")[1])
        .isCloseTo(peak, within(1e-9));
    DesignValue level =
        result.designValues().stream().filter(DesignValue::headline).findFirst().orElseThrow();
    assertThat(level.value()).isCloseTo(10 + 0.0036 * 10 * peak, within(1e-9));
    assertThat(level.title().in(Languages.ENGLISH))
        .contains("Highest level", "scaled by peak", "100");
    assertThat(result.answer())
        .anyMatch(one -> one.in(Languages.ENGLISH).contains("scaled to the peak of “peaks”"));
    assertThat(result.table("summary").orElseThrow().cells("verdict"))
        .containsExactly("ok", "overtopped");
    assertThat(result.table("setup").orElseThrow().columns().get(0).label().in(Languages.ENGLISH))
        .contains("listed");
  }

  @Test
  void aRecordedFloodIsFoundAndScaledToTheDesignVolume() {
    Result result =
        run(Map.of("recorded", "site/daily", "scale_to", "volumes", "reservoir_from", "holder"))
            .result();
    double[] volumes =
        new Engine(STUDY)
            .run("volumes", Progress.IGNORED)
            .result()
            .table("adopted")
            .orElseThrow()
            .numbers("value");

    Table inflows = result.table("inflows").orElseThrow();
    assertThat(inflows.numbers("volume")).containsExactly(volumes, within(1e-9));
    assertThat(inflows.numbers("factor")[0])
        .isCloseTo(volumes[0] / (0.0864 * (5 + 100 + 60 + 30 + 9)), within(1e-12));
    assertThat(result.warnings())
        .extracting(Warning::code)
        .contains("daily-mean-inflow")
        .doesNotContain("scaled-daily-flood");
    assertThat(
            run(Map.of("recorded", "site/daily", "scale_to", "peaks", "reach", REACH))
                .result()
                .warnings())
        .extracting(Warning::code)
        .contains("scaled-daily-flood", "large-factor")
        .doesNotContain("daily-mean-inflow");
  }

  @Test
  void aFloodIsScaledByItsLargestDaysToAVolumeOfAsManyDays() {
    Study dam = ProjectFolder.read(Path.of("projects/synthetic-dam")).study();
    Study study =
        dam.with(
            Analysis.of(
                "two-days",
                "volume-duration",
                Map.of(
                    "discharge",
                    "dam/discharge",
                    "max_duration_days",
                    2,
                    "models",
                    "gumbel-lmom",
                    "return_periods",
                    100,
                    "bootstrap_samples",
                    0)));
    double volume =
        new Engine(study)
            .run("two-days", Progress.IGNORED)
            .result()
            .table("design")
            .orElseThrow()
            .numbers("volume")[0];
    List<List<Integer>> fourDays = List.of(List.of(0, 0), List.of(48, 1000), List.of(96, 0));
    Result result =
        Engine.run(
                study,
                routing(
                    "scaled", Map.of("inflow", fourDays, "scale_to", "two-days", "reach", REACH)))
            .result();

    // The triangle's two highest days have a mean of 750 m³/s.
    assertThat(result.table("inflows").orElseThrow().numbers("factor"))
        .containsExactly(new double[] {volume / (2 * 0.0864 * 750)}, within(1e-9));
  }

  @Test
  void theLevelOfAFloodWithNoReturnPeriodCanBeStoredAndAdopted() {
    Calculation stored =
        Calculation.fromJson(
            run(Map.of("inflow", TRIANGLE, "reservoir_from", "holder")).calculation().toJson());
    List<DesignValue> values = stored.result().designValues();

    assertThat(values).extracting(DesignValue::key).startsWith("level", "freeboard", "outflow");
    assertThat(values.get(0).statement().in(Languages.ENGLISH))
        .matches("Highest level with a given flood: 13.60.m");
    assertThat(AdoptedHydrograph.of(values.get(2), stored.result())).isPresent();
    assertThat(values.get(0).returnPeriod()).isNaN();
    assertThat(new String(stored.toJson(), StandardCharsets.UTF_8)).doesNotContain("NaN");
  }

  @Test
  void floodsThroughOneDamAreSetSideBySideWithTheirFreeboards() {
    Map<String, Object> held =
        Map.of("recorded", "site/daily", "scale_to", "peaks", "reservoir_from", "holder");
    List<Estimates.Offer> runs =
        Stream.of(
                held,
                Map.<String, Object>of(
                    "inflow", TRIANGLE, "scale_to", "peaks", "reservoir_from", "holder"),
                Map.<String, Object>of(
                    "inflow",
                    TRIANGLE,
                    "scale_to",
                    "peaks",
                    "reservoir",
                    List.of(List.of(0, 0, 0), List.of(60, 60, 900))))
            .map(one -> new Estimates.Offer(Text.literal("run"), run(one).result().designValues()))
            .toList();
    List<DesignValue> values = runs.get(0).values();

    assertThat(Estimates.shared(values, runs))
        .allSatisfy(
            one ->
                assertThat(one.columns()).extracting(Estimates.Estimate::run).containsExactly(0, 1))
        .extracting(one -> one.about().quantity())
        .containsExactly("level", "freeboard", "outflow", "inflow", "volume");
    assertThat(values.get(0).value() + values.get(1).value()).isCloseTo(30, within(1e-9));
    assertThat(values.get(1).label().in(Languages.ENGLISH))
        .matches("Freeboard with the flood of \\d{4} scaled by peak");
  }

  @Test
  void aHeldReservoirIsReadWithoutRunningItsHolderAndGoesIntoTheSnapshot() {
    Engine engine =
        new Engine(
            STUDY.with(routing("reader", Map.of("inflow", TRIANGLE, "reservoir_from", "holder"))));
    Outcome outcome = engine.run("reader", Progress.IGNORED);

    assertThat(engine.outcomes()).hasSize(1);
    assertThat(outcome.result().table("summary").orElseThrow().numbers("freeboard"))
        .containsExactly(new double[] {30 - 13.6}, within(1e-9));
    assertThat(outcome.snapshot().analyses())
        .extracting(Analysis::id)
        .containsExactly("peaks", "holder", "reader");
    Engine again = new Engine(outcome.snapshot());
    assertThat(again.run("holder", Progress.IGNORED).result().answer()).isNotEmpty();
    assertThat(again.run("reader", Progress.IGNORED).calculation().fingerprint())
        .isEqualTo(outcome.calculation().fingerprint());
  }

  @Test
  void aReachHandsItsOutflowToAReservoir() {
    Study study =
        STUDY.with(routing("reach", Map.of("inflow", TRIANGLE, "reach", REACH, "step_h", 1)));
    Result result =
        Engine.run(
                study,
                routing(
                    "dam",
                    Map.of(
                        "inflow_from",
                        "reach",
                        "reservoir_from",
                        "holder",
                        "initial_elevation",
                        0)))
            .result();

    assertThat(result.table("summary").orElseThrow().numbers("max_elevation"))
        .containsExactly(new double[] {3.6}, within(0.002));
  }

  @Test
  void theJointAnalysisTakesAndLendsAReservoir() {
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                "series_x",
                "site/peak",
                "series_y",
                "site/volume",
                "return_periods",
                10,
                "bootstrap_samples",
                0));
    settings.put("reservoir_from", "holder");
    Table taken =
        Engine.run(STUDY, Analysis.of("joint", "joint", settings))
            .result()
            .table("summary")
            .orElseThrow();
    settings.remove("reservoir_from");
    settings.putAll(Map.of("reservoir", TANK, "initial_elevation", 10));
    Study typed = STUDY.with(Analysis.of("joint", "joint", settings));
    Table routed =
        Engine.run(
                typed, routing("again", Map.of("inflow_from", "joint", "reservoir_from", "joint")))
            .result()
            .table("summary")
            .orElseThrow();

    assertThat(taken.rows())
        .isEqualTo(
            new Engine(typed)
                .run("joint", Progress.IGNORED)
                .result()
                .table("summary")
                .orElseThrow()
                .rows());
    assertThat(routed.numbers("max_elevation"))
        .containsExactly(taken.numbers("max_elevation"), within(0.02));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReservoirBelowRainInInchesIsInFeet(boolean typed) {
    Map<String, Object> basin =
        new HashMap<>(Map.of("area_km2", 10, "curve_number", 80, "concentration_h", 2));
    basin.putAll(
        typed
            ? Map.of("hyetograph", List.of(1, 2), "step_min", 30, "rain_unit", "in")
            : Map.of("storm", "storm"));
    Series rain =
        Series.of(
            "rain",
            Unit.INCHES,
            Step.ANNUAL,
            Observations.annual(2001, 2, 3, 2.5, 5, 4, 3.2, 2.2, 3.6, 2.8, 4.4));
    Study study =
        new Study(
            "Pond",
            "",
            List.of(Station.of("hill", "Hill", List.of(rain))),
            List.of(),
            List.of(
                Analysis.of("storm", "design-storm", Map.of("series", List.of("hill/rain"))),
                Analysis.of("runoff", "rainfall-runoff", basin),
                routing("pond", Map.of("inflow_from", "runoff", "reservoir", TANK))),
            List.of());
    Analysis metric = routing("metric", Map.of("inflow", TRIANGLE, "reservoir_from", "pond"));
    Analysis customary =
        routing("cfs", Map.of("inflow", TRIANGLE, "unit", "cfs", "reservoir_from", "pond"));

    assertThat(Engine.run(study, customary).result().answer().get(0).in(Languages.ENGLISH))
        .contains("ft");
    assertThatThrownBy(() -> Engine.run(study, metric)).hasMessageContaining("is in cfs and acre");
  }

  static Stream<Arguments> refusals() {
    Map<String, Object> spillway = Map.of("crest_elevation", -1, "length", 5);
    return Stream.of(
        Arguments.of(Map.of("reach", REACH), "There is no flood"),
        Arguments.of(Map.of("inflow", TRIANGLE), "Give a reservoir"),
        Arguments.of(
            Map.of("inflow", TRIANGLE, "reach", REACH, "reservoir", TANK), "cannot go with"),
        Arguments.of(
            Map.of("inflow", TRIANGLE, "reach", REACH, "spillway", spillway), "belongs with"),
        Arguments.of(
            Map.of("inflow", TRIANGLE, "reach", REACH, "duration_h", 19), "ends before the inflow"),
        Arguments.of(Map.of("inflow", TRIANGLE, "reach", REACH, "step_h", 1e-4), "longer step"),
        Arguments.of(Map.of("inflow", TRIANGLE.subList(1, 3), "reach", REACH), "Start at hour 0"),
        Arguments.of(Map.of("inflow_from", "peaks", "reach", REACH), "gives no hydrograph"),
        Arguments.of(
            Map.of("inflow_from", "holder", "reach", REACH, "return_periods", 7),
            "Choose among 10; 100"),
        Arguments.of(
            Map.of("inflow", TRIANGLE, "reservoir", TANK.subList(0, 2)), "no outflow at any level"),
        Arguments.of(
            Map.of("inflow", TRIANGLE, "reservoir", TANK, "spillway", spillway),
            "below the reservoir’s first row"),
        Arguments.of(
            Map.of("inflow", TRIANGLE, "reservoir", List.of(List.of(0, 0), TANK.get(2))),
            "Row 1 has no discharge"),
        Arguments.of(Map.of("inflow", TRIANGLE, "reservoir_from", "peaks"), "holds no reservoir"),
        Arguments.of(
            Map.of("inflow", TRIANGLE, "unit", "cfs", "reservoir_from", "holder"),
            "is in m³/s and hm³"),
        Arguments.of(
            Map.of("inflow", TRIANGLE, "reservoir_from", "holder", "dam_crest_elevation", 40),
            "Change it there"),
        Arguments.of(
            Map.of("inflow", TRIANGLE, "reservoir_from", "holder", "design_flood_elevation", 40),
            "above the dam’s crest"),
        Arguments.of(
            Map.of(
                "recorded",
                "site/daily",
                "recorded_start",
                "2010-08-05",
                "recorded_end",
                "2010-08-20",
                "reach",
                REACH),
            "no flow on 2010-08-09"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void badInputIsRefusedWithItsCause(Map<String, Object> settings, String cause) {
    assertThatThrownBy(() -> run(settings))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.text().in(Languages.ENGLISH)).contains(cause));
  }

  private static Outcome run(Map<String, Object> settings) {
    return Engine.run(STUDY, routing("routed", settings));
  }

  private static Analysis routing(String id, Map<String, Object> settings) {
    return Analysis.of(id, RoutingAnalysis.KEY, settings);
  }

  private static Analysis curve(String id, String series) {
    return Analysis.of(
        id,
        "at-site",
        Map.of(
            "series",
            series,
            "models",
            "gumbel-lmom",
            "return_periods",
            List.of(10, 100),
            "bootstrap_samples",
            0));
  }

  private static Observations days(double... flows) {
    return Observations.of(
        IntStream.range(0, flows.length)
            .mapToObj(i -> Observation.on(LocalDate.of(2010, 8, 1 + i), flows[i]))
            .toList());
  }
}
