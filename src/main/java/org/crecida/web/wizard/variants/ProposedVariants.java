package org.crecida.web.wizard.variants;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Toggle;
import org.crecida.analysis.variants.Variation;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.Pickers;

/** The variants that a comparison starts with. */
final class ProposedVariants {
  private static final int MOST_PROPOSED = 6;
  private static final List<String> USUAL = List.of("estimator", "model", "models");

  private ProposedVariants() {}

  /** The setting that is likeliest to be questioned: the estimator, or else a choice of method. */
  static List<String> keys(Study study, Analysis base) {
    List<String> offered = TrialFields.settingsOf(study, base).keys();
    return Stream.of(
            USUAL.stream().filter(offered::contains).filter(key -> isChoice(base, key)),
            offered.stream().filter(key -> isChoice(base, key)),
            offered.stream())
        .flatMap(keys -> keys)
        .limit(1)
        .toList();
  }

  /** The other options of a choice, or else the base itself, to be altered. */
  static List<Map<String, Object>> variants(Variation variation) {
    Analysis base = variation.base();
    Map<String, Object> own = variation.valuesOf(base);
    if (variation.keys().size() != 1) {
      return List.of(own);
    }
    String key = variation.keys().get(0);
    Setting<?> setting = TrialFields.setting(base, key).orElse(null);
    if (setting == null) {
      return List.of(own);
    }
    Object present = own.getOrDefault(key, setting.fallback());
    if (setting.shape() instanceof OneOf choice) {
      return choice.options().stream()
          .filter(option -> !option.equals(present))
          .filter(option -> isAtHand(base, choice, option))
          .limit(MOST_PROPOSED)
          .map(option -> Map.<String, Object>of(key, option))
          .toList();
    }
    if (setting.shape() instanceof Toggle) {
      return List.of(Map.of(key, !Boolean.TRUE.equals(present)));
    }
    return Pickers.takesList(setting) ? List.of() : List.of(own);
  }

  /** Of the many models that could be adopted, those that the analysis fits anyway. */
  private static boolean isAtHand(Analysis base, OneOf choice, String option) {
    if (!choice.equals(ModelChoice.ADOPT.shape())) {
      return true;
    }
    Draft draft =
        new Draft(new Catalogue(Study.of("", List.of()), base.id()), base, Draft.Host.NONE);
    return TrialFields.setting(base, ModelChoice.MODELS.key()).flatMap(draft::plain).orElse(null)
            instanceof List<?> models
        && models.contains(option);
  }

  private static boolean isChoice(Analysis base, String key) {
    return TrialFields.setting(base, key).filter(one -> one.shape() instanceof OneOf).isPresent();
  }
}
