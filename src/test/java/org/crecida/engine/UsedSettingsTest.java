package org.crecida.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.acceptance.ExampleAnalysis;
import org.crecida.analysis.Progress;
import org.crecida.analysis.envelope.EnvelopeAnalysis;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Whole;
import org.crecida.formats.project.Example;
import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** A report lists every setting that bears on its result, and no other. */
class UsedSettingsTest {

  @TestFactory
  Stream<DynamicTest> changingTheSettingsThatAreNotListedChangesNothing() {
    RecentOutcomes upstream = new RecentOutcomes(32);
    return ExampleAnalysis.each(
        one -> disturb(one.quickStudy(), one.withFewReplicates(0), upstream));
  }

  @Test
  void aGivenCurveAndLimitLeaveOutWhatWouldHaveFoundThem() {
    Study study = example("sinaloa-bounded");
    Map<String, Object> settings =
        Map.of(
            "series",
            "huites/peak",
            "upper_limit",
            40_000,
            "parameters",
            List.of(1800, 1100, -0.45));
    Calculation run =
        Engine.run(study, Analysis.of("given", "bounded-gev", settings)).calculation();
    assertThat(run.settings().stream().map(Calculation.Choice::key))
        .containsExactly(
            "series",
            "upper_limit",
            "parameters",
            "join_return_period",
            "return_periods",
            "sequences");
    assertThat(run.settings())
        .map(one -> one.label().in(Languages.ENGLISH) + ": " + one.value().in(Languages.ENGLISH))
        .contains("Given upper limit (m³/s): 40,000")
        .anyMatch(line -> line.contains("Location (m³/s) = 1,800, Scale (m³/s) = 1,100, Shape = "));
  }

  @Test
  void aSettingOfSeveralRowsIsATableWithEveryDigitEntered() {
    Map<String, Object> settings = Map.of("floods", Map.of("a", Map.of(10, 1250.5, 100, 2000)));
    Setting<?> floods = EnvelopeAnalysis.FLOODS;
    Sheet sheet =
        Sheet.of(
            Settings.bind(List.of(floods), settings)
                .tabulate(floods, Study.of("Empty", List.of()))
                .orElseThrow(),
            Languages.ENGLISH);
    assertThat(sheet.headings().stream().map(Sheet.Heading::text))
        .containsExactly("Station", "10", "100");
    assertThat(sheet.rows()).containsExactly(List.of("a", "1,250.5", "2,000.0"));
  }

  private static void disturb(Study study, Analysis analysis, RecentOutcomes upstream) {
    Calculation run = run(study, analysis, upstream);
    List<String> listed = run.settings().stream().map(Calculation.Choice::key).toList();
    assertThat(run.settings())
        .map(one -> one.label().in(Languages.ENGLISH))
        .noneMatch(label -> label.startsWith("Station weights ("));
    Setup setup =
        new UsedSettings(
            study,
            Settings.bind(AnalysisTypes.get(analysis.type()).settings(), analysis.settings()),
            reference -> Optional.empty());
    Map<String, Object> changed = new HashMap<>(analysis.settings());
    for (Setting<?> setting : AnalysisTypes.get(analysis.type()).settings()) {
      // An optional setting that applies is listed as soon as it is given.
      boolean unset = setting.fallback() == null && setting.applies().test(setup);
      if (!listed.contains(setting.key()) && !unset) {
        other(setting).ifPresent(value -> changed.put(setting.key(), value));
      }
    }
    if (changed.equals(analysis.settings())) {
      return;
    }
    Result again = run(study, analysis.withSettings(changed), upstream).result();
    assertThat(again.answer()).isEqualTo(run.result().answer());
    assertThat(again.warnings()).isEqualTo(run.result().warnings());
    for (Table table : run.result().tables()) {
      assertThat(again.table(table.key()).orElseThrow().rows().equals(table.rows()))
          .as(table.key())
          .isTrue();
    }
  }

  private static Calculation run(Study study, Analysis analysis, RecentOutcomes upstream) {
    return new Engine(study.with(analysis), upstream)
        .run(analysis.id(), Progress.IGNORED)
        .calculation();
  }

  /** A valid value other than the default, where one is easy to name. */
  private static Optional<Object> other(Setting<?> setting) {
    Object usual = setting.fallback();
    if (usual instanceof Double number && setting.shape() instanceof Decimal) {
      return Optional.of(number == 0 ? 0.5 : 0.8 * number);
    }
    if (usual instanceof Integer count && setting.shape() instanceof Whole) {
      return Optional.of(count + 1);
    }
    if (usual instanceof Boolean on) {
      return Optional.of(!on);
    }
    if (usual instanceof List<?> list && list.size() > 1 && setting.shape() instanceof ListOf) {
      return Optional.of(list.subList(1, list.size()));
    }
    // These are refused, and not just ignored, where they do not belong.
    return setting.shape() instanceof OneOf choice
            && !Set.of("dependence", "unit").contains(setting.key())
        ? choice.options().stream()
            .filter(one -> !Objects.equals(one, usual))
            .findFirst()
            .map(Object.class::cast)
        : Optional.empty();
  }

  private static Study example(String id) {
    return Example.all().stream()
        .filter(one -> one.id().equals(id))
        .findFirst()
        .orElseThrow()
        .study();
  }
}
