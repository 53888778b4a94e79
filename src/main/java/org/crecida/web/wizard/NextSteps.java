package org.crecida.web.wizard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Shape;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Declarations;
import org.crecida.study.Analysis;
import org.crecida.study.Study;

/** Works out from the types' declarations which step can follow an analysis, and if it is taken. */
public final class NextSteps {
  private static final Set<String> PERIODS =
      Set.of(Common.RETURN_PERIODS.key(), Common.DESIGN_RETURN_PERIOD.key());

  private NextSteps() {}

  /**
   * The analyses of a study that already are this step: of its type, and with the settings that it
   * would start with, return periods aside.
   */
  public static List<Analysis> taken(Wizard.FollowUp step, Study study) {
    Map<String, Object> wanted =
        new HashMap<>(Analysis.of("step", step.type(), step.settings()).settings());
    wanted.keySet().removeAll(PERIODS);
    return study.analyses().stream()
        .filter(other -> !wanted.isEmpty() && other.type().equals(step.type()))
        .filter(other -> has(other, wanted))
        .toList();
  }

  /** The step that gives a finished analysis to a type's first input, if that takes its output. */
  static Optional<Wizard.FollowUp> readingOutput(String type, Analysis finished, Study study) {
    return firstInput(type, reference -> true)
        .filter(
            setting ->
                referenceOf(setting)
                    .map(Reference::kind)
                    .filter(kind -> new Declarations(study).outputs(finished.id()).contains(kind))
                    .isPresent())
        .map(setting -> Wizard.FollowUp.of(type, naming(setting, finished.id())));
  }

  /** The settings that give a series to the first of a type's inputs that takes one. */
  static Map<String, Object> readingSeries(String type, String series) {
    return firstInput(
            type,
            reference ->
                reference.target() == Reference.Target.SERIES
                    || reference.target() == Reference.Target.SERIES_OR_ID)
        .map(setting -> naming(setting, series))
        .orElse(Map.of());
  }

  private static Optional<Setting<?>> firstInput(String type, Predicate<Reference> wanted) {
    return settingsOf(type).stream()
        .filter(setting -> setting.isInput() && referenceOf(setting).filter(wanted).isPresent())
        .findFirst();
  }

  private static Map<String, Object> naming(Setting<?> setting, String name) {
    return Map.of(setting.key(), setting.shape() instanceof ListOf ? List.of(name) : name);
  }

  /**
   * Whether a step's type exists, and takes each of the finished analysis's series that it names.
   */
  static boolean isPossible(Wizard.FollowUp step, Analysis finished, Study study) {
    Catalogue catalogue = new Catalogue(study, "");
    for (Setting<?> setting : settingsOf(step.type())) {
      Reference reference = referenceOf(setting).orElse(null);
      for (Object name : itemsOf(step.settings().getOrDefault(setting.key(), List.of()))) {
        if (reference != null
            && name.toString().startsWith(finished.id() + "/")
            && catalogue
                .find(name.toString())
                .filter(entry -> reference.offered().test(entry.series()))
                .isEmpty()) {
          return false;
        }
      }
    }
    return AnalysisTypes.find(step.type()).isPresent();
  }

  /** A list of inputs may hold more than is wanted, as a storm of several stations does. */
  private static boolean has(Analysis analysis, Map<String, Object> wanted) {
    List<Setting<?>> optional =
        settingsOf(analysis.type()).stream().filter(one -> one.fallback() != null).toList();
    Map<String, Object> own =
        new HashMap<>(analysis.withSettings(Settings.DEFAULTS.plain(optional)).settings());
    own.putAll(analysis.settings());
    return settingsOf(analysis.type()).stream()
        .filter(setting -> wanted.containsKey(setting.key()))
        .allMatch(
            setting -> {
              List<?> has = itemsOf(own.getOrDefault(setting.key(), List.of()));
              List<?> needs = itemsOf(wanted.getOrDefault(setting.key(), List.of()));
              return has.containsAll(needs) && (setting.isInput() || needs.containsAll(has));
            });
  }

  private static List<Setting<?>> settingsOf(String type) {
    return AnalysisTypes.find(type).map(AnalysisType::settings).orElse(List.of());
  }

  private static Optional<Reference> referenceOf(Setting<?> setting) {
    Shape<?> item = setting.shape() instanceof ListOf<?> list ? list.item() : setting.shape();
    return item instanceof Reference reference ? Optional.of(reference) : Optional.empty();
  }

  private static List<?> itemsOf(Object plain) {
    return plain instanceof List<?> list ? list : List.of(plain);
  }
}
