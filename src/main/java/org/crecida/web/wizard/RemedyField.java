package org.crecida.web.wizard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Setup;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Series;
import org.crecida.study.Study;

/** The field in which to act on a warning, and the number of the step that shows it. */
public record RemedyField(Setting<?> setting, int step) {

  /**
   * The field of the setting with this key or, where the draft hides it, of the setting that makes
   * it so: a reservoir that is read from another analysis stands for its spillway.
   */
  public static Optional<RemedyField> of(Wizard wizard, Draft draft, String key, String warning) {
    List<Setting<?>> declared = AnalysisTypes.get(wizard.type()).settings();
    List<String> keys = new ArrayList<>(List.of(key));
    List<RemedyField> shown = new ArrayList<>();
    for (int at = 0; at < keys.size(); at++) {
      for (Setting<?> setting : declared) {
        if (setting.key().equals(keys.get(at))) {
          if (draft.uses(setting)) {
            stepOf(wizard, setting, warning)
                .ifPresent(step -> shown.add(new RemedyField(setting, step)));
          } else {
            // Judging its condition adds the keys on which that turns.
            var unused = setting.applies().test(new Consulted(draft, keys));
          }
        }
      }
    }
    return shown.stream().min(Comparator.comparing(field -> !draft.has(field.setting)));
  }

  /** Of several steps that ask for it, the one that shows the warning. */
  private static Optional<Integer> stepOf(Wizard wizard, Setting<?> setting, String warning) {
    List<WizardStep> steps = wizard.steps();
    return IntStream.range(0, steps.size())
        .filter(at -> steps.get(at).asksFor(setting.key()))
        .boxed()
        .min(
            Comparator.comparing(
                at ->
                    steps.get(at).evidence().stream()
                        .noneMatch(part -> part.warnings().contains(warning))))
        .map(at -> at + 1);
  }

  /** A draft that adds to {@code keys} those of the settings that a condition looks at. */
  private record Consulted(Draft draft, List<String> keys) implements Setup {
    @Override
    public Study study() {
      return draft.study();
    }

    @Override
    public <T> Optional<T> value(Setting<T> setting) {
      note(setting);
      return draft.value(setting);
    }

    @Override
    public Optional<Series> series(Setting<String> setting) {
      note(setting);
      return draft.series(setting);
    }

    private void note(Setting<?> setting) {
      if (!keys.contains(setting.key())) {
        keys.add(setting.key());
      }
    }
  }
}
