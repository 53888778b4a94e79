package org.crecida.analysis.rainfallrunoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.output.SitePeaks;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.engine.Ranking;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RunoffAnalysisTest {
  private static final Study BRIDGE =
      ProjectFolder.read(Path.of("projects/ungauged-bridge")).study();
  private static final Analysis RUNOFF = BRIDGE.analysis("runoff").orElseThrow();
  private static final Map<String, Object> TYPED =
      Map.of(
          "area_km2",
          10,
          "curve_number",
          80,
          "concentration_h",
          2,
          "step_min",
          30,
          "hyetograph",
          List.of(20, 60, 30, 10));

  @Test
  void everyHydrographHoldsItsExcessAndStaysUnderTheWettestStepsEquilibrium() {
    Random random = new Random(7);
    for (int basin = 0; basin < 40; basin++) {
      double area = Math.exp(8 * random.nextDouble() - 2);
      double minutes = 5 + random.nextInt(120);
      List<Double> depths = random.doubles(1 + random.nextInt(12), 0, 60).boxed().toList();
      Outcome outcome =
          typed(
              Map.of(
                  "area_km2",
                  area,
                  "curve_number",
                  30 + random.nextInt(71),
                  "concentration_h",
                  0.2 + 6 * random.nextDouble(),
                  "moisture",
                  List.of("dry", "average", "wet").get(basin % 3),
                  "unit_hydrograph",
                  basin % 2 == 0 ? "scs" : "triangular",
                  "step_min",
                  minutes,
                  "hyetograph",
                  depths));
      Hydrograph flood = floodOf(outcome);
      double excess = cell(outcome, "design", "excess");

      assertThat(3.6 * flood.flowHours() / area).isCloseTo(excess, within(1e-9));
      assertThat(flood.crest().flow())
          .isEqualTo(cell(outcome, "design", "peak"))
          .isBetween(0.0, Collections.max(depths) * 60 / minutes * area / 3.6 * (1 + 1e-9));
    }
  }

  @Test
  void inchesGiveTheSameFloodInCubicFeet() {
    Outcome metric = typed(Map.of("hyetograph", List.of(25.4, 50.8)));
    Outcome customary = typed(Map.of("hyetograph", List.of(1, 2), "rain_unit", "in"));

    assertThat(floodOf(customary).crest().flow() * Math.pow(0.3048, 3))
        .isCloseTo(floodOf(metric).crest().flow(), within(1e-9));
    assertThat(customary.output(DesignHydrographs.class).orElseThrow().unit())
        .isEqualTo(Unit.CUBIC_FEET_PER_SECOND);
  }

  @Test
  void anImperviousBasinLosesNothingWhateverTheMoisture() {
    for (String moisture : List.of("dry", "wet")) {
      Outcome outcome = typed(Map.of("curve_number", 100, "moisture", moisture));
      assertThat(cell(outcome, "design", "excess")).isCloseTo(120, within(1e-9));
    }
  }

  @Test
  void theAdoptedPeaksAreGivenToOthersAndOfferedForAdoption() {
    Outcome outcome = Engine.run(BRIDGE, RUNOFF);
    double[] peaks = outcome.result().table("design").orElseThrow().numbers("peak");
    SitePeaks given = outcome.output(SitePeaks.class).orElseThrow();

    assertThat(given.station()).contains("gorge");
    assertThat(given.peaks().stream().mapToDouble(SitePeaks.Peak::value).toArray())
        .isEqualTo(peaks);
    assertThat(outcome.result().designValues())
        .filteredOn(value -> value.headline() && value.quantity().equals("peak"))
        .extracting(DesignValue::returnPeriod, DesignValue::value)
        .containsExactly(tuple(100.0, peaks[2]));
    assertThat(typed(Map.of()).output(SitePeaks.class)).isEmpty();
  }

  @Test
  void onlyTheAdoptedMethodsRangeStandsByTheAnswer() {
    assertThat(rangeWarning(100).isNote()).isTrue();
    assertThat(rangeWarning(3000).isNote()).isFalse();
    assertThat(rangeWarning(3000).message().in(Languages.ENGLISH)).contains("2,500 km²", "25 km²");
  }

  static Stream<Arguments> refusals() {
    Map<String, Object> cover = Map.of("share", 1, "curve_number", 70);
    return Stream.of(
        arguments(false, "area_km2", null, "area_km2", "Give the basin’s area"),
        arguments(false, "station", "nowhere", "station", "no station “nowhere”"),
        arguments(false, "curve_number", null, "curve_number", "or a runoff coefficient"),
        arguments(false, "covers", List.of(cover), "covers", "takes the place of “Curve number”"),
        arguments(false, "losses", "coefficient", "losses", "needs “Runoff coefficient”"),
        arguments(false, "concentration_h", null, "concentration_h", "or the channel"),
        arguments(false, "concentration", "scs-lag", "concentration", "“Mean slope of the land"),
        arguments(false, "concentration_h", 1e-4, "step_min", "over 20,000 steps"),
        arguments(false, "step_min", 0.01, "step_min", "over 20,000 steps"),
        arguments(false, "step_min", null, "step_min", ""),
        arguments(false, "hyetograph", null, "storm", "Choose a design storm"),
        arguments(false, "hyetograph", List.of(0, 0), "hyetograph", "All the values are 0"),
        arguments(false, "return_periods", 10, "return_periods", "needs “Design storm”"),
        arguments(false, "storm", "storm", "storm", "takes the place of “Hyetograph”"),
        arguments(false, "areal_reduction", "bell", "areal_reduction", "temez"),
        arguments(false, "areal_reduction", 1.2, "areal_reduction", "1.2"),
        arguments(true, "covers", List.of(cover, Map.of("share", 2)), "covers", "Row 2 lacks"),
        arguments(true, "gauges", Map.of("gorge", 1), "gauges", "which are La Sierra"),
        arguments(true, "gauges", Map.of("sierra", 0), "gauges", "All the values are 0"),
        arguments(true, "station", "sierra", "area_km2", "La Sierra has no area"),
        arguments(true, "storm", "typed", "storm", "is not a design storm"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void badInputNamesItsSettingAndItsCause(
      boolean ofStorm, String key, Object value, String field, String words) {
    Map<String, Object> settings = new HashMap<>(ofStorm ? RUNOFF.settings() : TYPED);
    settings.put(key, value);
    Study study = BRIDGE.with(Analysis.of("typed", RunoffAnalysis.KEY, TYPED));

    assertThatThrownBy(() -> Engine.run(study, RUNOFF.withSettings(settings)))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> {
              assertThat(refusal.field()).contains(field);
              assertThat(refusal.text().in(Languages.ENGLISH)).contains(words);
            });
  }

  @Test
  void theBasinIsShownBeforeThereIsAStorm() {
    Map<String, Object> settings = new HashMap<>(RUNOFF.settings());
    settings.remove("storm");

    assertThat(BasinEvidence.of(RUNOFF.withSettings(settings), BRIDGE))
        .extracting(Block::key)
        .containsExactly("profile", "channel", "covers", "moistures", "runoff", "concentration");
  }

  private static Warning rangeWarning(double area) {
    return Ranking.ranked(typed(Map.of("area_km2", area)).calculation())
        .result()
        .warnings()
        .stream()
        .filter(one -> one.code().equals("out-of-range"))
        .findFirst()
        .orElseThrow();
  }

  private static Outcome typed(Map<String, Object> changes) {
    Map<String, Object> settings = new HashMap<>(TYPED);
    settings.putAll(changes);
    return Engine.run(BRIDGE, RUNOFF.withSettings(settings));
  }

  private static Hydrograph floodOf(Outcome outcome) {
    return outcome
        .output(DesignHydrographs.class)
        .orElseThrow()
        .floods()
        .get(0)
        .hydrograph()
        .orElseThrow();
  }

  private static double cell(Outcome outcome, String table, String column) {
    return outcome.result().table(table).orElseThrow().numbers(column)[0];
  }
}
