package org.crecida.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.result.Calculation;
import org.crecida.study.Series;
import org.crecida.study.Study;

/**
 * The settings of a finished run.
 *
 * @param read the series that it read, by their references
 */
record UsedSettings(Study study, Settings settings, Function<String, Optional<Series>> read)
    implements Setup {

  @Override
  public <T> Optional<T> value(Setting<T> setting) {
    return settings.find(setting);
  }

  @Override
  public Optional<Series> series(Setting<String> setting) {
    return value(setting).flatMap(read);
  }

  /** Those that bear on the result, in words. A list that was left empty says nothing. */
  List<Calculation.Choice> choices(
      List<Setting<?>> declared,
      BiFunction<Calculation.Choice, Setting<?>, Calculation.Choice> wording) {
    return declared.stream()
        .filter(setting -> (has(setting) || changed(setting)) && setting.applies().test(this))
        .map(
            setting ->
                wording.apply(
                    new Calculation.Choice(
                        setting.key(),
                        setting.label(),
                        settings.describe(setting, study).orElseThrow(),
                        changed(setting),
                        settings.tabulate(setting, study).orElse(null)),
                    setting))
        .toList();
  }

  private boolean changed(Setting<?> setting) {
    Map<String, Object> used = settings.plain(List.of(setting));
    return !setting.isInput() && !Objects.equals(used, Settings.DEFAULTS.plain(List.of(setting)));
  }
}
