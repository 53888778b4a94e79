package org.crecida.web.wizard;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Setup;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Series;
import org.crecida.study.Study;

/**
 * A draft as the conditions of its settings see it: a value that is not in use has no say in them.
 *
 * @param judged the keys whose conditions are being judged, which are taken as they stand
 */
record SettingsInUse(Draft draft, Set<String> judged) implements Setup {

  /** Whether the setting with this key bears on the result. An unknown key does, by refusal. */
  boolean includes(String key) {
    Set<String> more = new HashSet<>(judged);
    return !more.add(key)
        || AnalysisTypes.get(draft.analysis().type()).settings().stream()
            .filter(declared -> declared.key().equals(key))
            .allMatch(declared -> declared.applies().test(new SettingsInUse(draft, more)));
  }

  @Override
  public Study study() {
    return draft.study();
  }

  @Override
  public <T> Optional<T> value(Setting<T> setting) {
    return isSetAside(setting) ? Optional.ofNullable(setting.fallback()) : draft.value(setting);
  }

  @Override
  public Optional<Series> series(Setting<String> setting) {
    return isSetAside(setting) ? Optional.empty() : draft.series(setting);
  }

  private boolean isSetAside(Setting<?> setting) {
    return draft.analysis().settings().containsKey(setting.key()) && !includes(setting.key());
  }
}
