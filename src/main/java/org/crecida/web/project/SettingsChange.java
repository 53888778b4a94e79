package org.crecida.web.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.variants.Variation;
import org.crecida.engine.Judgements;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.Options;
import org.crecida.web.wizard.variants.TrialFields;

/**
 * Some settings of one analysis, given to several.
 *
 * @param pattern has the values, as its fields show them
 */
record SettingsChange(Study study, Analysis pattern, List<String> keys) {
  /**
   * The settings that all these analyses have, and that are choices of method. Data, and what was
   * judged of them, belong to one analysis alone.
   */
  static Options shared(Study study, List<Analysis> analyses) {
    Map<String, Text> labels = new LinkedHashMap<>();
    for (Analysis analysis : analyses) {
      Options own = TrialFields.settingsOf(study, analysis);
      own.keys().stream()
          .filter(key -> analyses.stream().allMatch(one -> isOfMethod(one, key)))
          .forEach(key -> labels.putIfAbsent(key, own.names().apply(key)));
    }
    return new Options(
        List.copyOf(labels.keySet()), key -> labels.getOrDefault(key, Text.literal(key)));
  }

  /**
   * An analysis with the values, as its wizard would save it: it takes none that has no say in it.
   *
   * @throws Refusal naming the analysis, for a value that its type does not take
   */
  Judgements.Carried applyTo(Analysis analysis) {
    Map<String, Object> values = new HashMap<>();
    List<Setting<?>> settings = new ArrayList<>();
    for (String key : keys) {
      Setting<?> own = TrialFields.setting(analysis, key).orElseThrow();
      Setting<?> shown = TrialFields.setting(pattern, key).orElseThrow();
      settings.add(own);
      // The field showed the pattern's default, which need not be this type's.
      if (!Objects.equals(own.fallback(), shown.fallback())) {
        values.putAll(Settings.DEFAULTS.plain(List.of(shown)));
      }
      Optional.ofNullable(pattern.settings().get(key)).ifPresent(value -> values.put(key, value));
    }
    try {
      Settings.bind(settings, values);
    } catch (Refusal refusal) {
      throw refusal.within(Text.of("difference.quoted", analysis.label()));
    }
    Analysis written = Variation.applied(analysis, keys, values);
    Analysis used =
        new Draft(new Catalogue(study, analysis.id()), written, Draft.Host.NONE).inUse();
    return Judgements.carry(study, analysis, study, used);
  }

  private static boolean isOfMethod(Analysis analysis, String key) {
    return Variation.canVary(analysis)
        && TrialFields.setting(analysis, key)
            .filter(setting -> !setting.isInput() && !setting.scope().isJudgement())
            .isPresent();
  }
}
