package org.crecida.workspace.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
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
        list.fact(
            label(now, key),
            valueBeside(old, before, now, after, key),
            valueBeside(now, after, old, before, key));
      }
    }
    reasons(old.reasons(), now.reasons(), list);
    list.fact("difference.fact.notes", old.notes(), now.notes());
  }

  /** Years whose reason changed alike share a line. */
  private static void reasons(Map<String, String> old, Map<String, String> now, ChangeList list) {
    Map<List<String>, List<String>> alike = new LinkedHashMap<>();
    Set<String> keys = new LinkedHashSet<>(old.keySet());
    keys.addAll(now.keySet());
    for (String key : keys) {
      List<String> change =
          key.matches("\\d{4}")
              ? List.of(old.getOrDefault(key, ""), now.getOrDefault(key, ""))
              : List.of(key);
      alike.computeIfAbsent(change, unused -> new ArrayList<>()).add(key);
    }
    for (List<String> group : alike.values()) {
      String first = group.get(0);
      Object named =
          group.size() == 1 ? first : Text.years(group.stream().map(Integer::valueOf).toList());
      list.fact(Text.of("difference.fact.reason", named), old.get(first), now.get(first));
    }
  }

  static Text label(Analysis analysis, String key) {
    return declared(analysis, key).map(Setting::label).orElse(Text.literal(key));
  }

  /**
   * A setting in words; as plain data if the other's words are the same, as a long list's may be.
   */
  static Text valueBeside(Analysis own, Study study, Analysis other, Study otherStudy, String key) {
    Text words = value(own, key, study);
    return words.equals(value(other, key, otherStudy)) ? plain(own, key) : words;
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

  static Optional<Setting<?>> declared(Analysis analysis, String key) {
    return AnalysisTypes.find(analysis.type()).stream()
        .flatMap(type -> type.settings().stream())
        .filter(setting -> setting.key().equals(key))
        .findFirst();
  }
}
