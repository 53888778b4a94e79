package org.crecida.workspace.project;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** How two versions of an analysis differ. */
final class AnalysisChanges {
  private AnalysisChanges() {}

  static void list(Analysis old, Analysis now, Study before, Study after, ChangeList list) {
    list.fact("difference.fact.name", old.name(), now.name());
    list.fact("difference.fact.type", old.type(), now.type());
    Set<String> keys = new LinkedHashSet<>(now.settings().keySet());
    keys.addAll(old.settings().keySet());
    for (String key : keys) {
      if (!Objects.equals(old.settings().get(key), now.settings().get(key))) {
        Text label = declared(now, key).map(Setting::label).orElse(Text.literal(key));
        Text from = value(old, key, before);
        Text to = value(now, key, after);
        // The words of a long list may be the same where its entries are not.
        list.fact(
            label,
            from.equals(to) ? plain(old, key) : from,
            from.equals(to) ? plain(now, key) : to);
      }
    }
    list.facts(key -> Text.of("difference.fact.reason", key), old.reasons(), now.reasons());
    list.fact("difference.fact.notes", old.notes(), now.notes());
  }

  private static Text value(Analysis analysis, String key, Study study) {
    Optional<Setting<?>> setting = declared(analysis, key);
    if (setting.isEmpty()) {
      return plain(analysis, key);
    }
    Object given = analysis.settings().get(key);
    if (given == null) {
      return Settings.DEFAULTS
          .describe(setting.get(), study)
          .map(fallback -> Text.of("difference.default", fallback))
          .orElse(ChangeList.shown(null));
    }
    try {
      return Settings.bind(List.of(setting.get()), Map.of(key, given))
          .describe(setting.get(), study)
          .orElseThrow();
    } catch (Refusal invalid) {
      return plain(analysis, key);
    }
  }

  private static Text plain(Analysis analysis, String key) {
    return ChangeList.shown(analysis.settings().get(key));
  }

  private static Optional<Setting<?>> declared(Analysis analysis, String key) {
    return AnalysisTypes.find(analysis.type()).stream()
        .flatMap(type -> type.settings().stream())
        .filter(setting -> setting.key().equals(key))
        .findFirst();
  }
}
