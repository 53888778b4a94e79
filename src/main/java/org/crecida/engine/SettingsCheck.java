package org.crecida.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Shape;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Checks an analysis as far as can be done without running it. */
public final class SettingsCheck {
  private SettingsCheck() {}

  /** Refuses, by its key, a setting that is unknown, lacking, out of range or names nothing. */
  public static void require(Study study, Analysis analysis) {
    List<Setting<?>> declared =
        AnalysisTypes.find(analysis.type())
            .orElseThrow(
                () ->
                    new Refusal(
                        Text.of("engine.refusal.type", analysis.type(), AnalysisTypes.keys()),
                        "type"))
            .settings();
    require(study, declared, analysis.settings());
  }

  static void require(Study study, List<Setting<?>> declared, Map<String, Object> settings) {
    Settings.bind(declared, settings);
    for (Setting<?> setting : declared) {
      Optional<String> absent = absent(study, setting.shape(), settings.get(setting.key()));
      if (absent.isPresent()) {
        throw setting.refuse("engine.refusal.no-such", absent.get());
      }
    }
  }

  /** The first reference within a value to something that the study lacks. */
  private static Optional<String> absent(Study study, Shape<?> shape, @Nullable Object plain) {
    if (shape instanceof ListOf<?> list && plain instanceof List<?> items) {
      return items.stream().flatMap(item -> absent(study, list.item(), item).stream()).findFirst();
    }
    if (shape instanceof Group group && plain instanceof Map<?, ?> row) {
      return group.fields().stream()
          .flatMap(field -> absent(study, field.shape(), row.get(field.key())).stream())
          .findFirst();
    }
    return shape instanceof Reference reference && plain != null
        ? Optional.of(reference.read(plain)).filter(name -> !has(study, reference, name))
        : Optional.empty();
  }

  private static boolean has(Study study, Reference reference, String name) {
    return switch (reference.target()) {
      case SERIES -> hasSeries(study, name);
      case SERIES_OR_ID -> !name.contains("/") || hasSeries(study, name);
      case SERIES_ID -> true;
      case REGION -> study.region(name).isPresent();
      case STATION -> study.station(name).isPresent();
      case ANALYSIS -> study.analysis(name).isPresent();
      case FILE -> study.file(name).isPresent();
    };
  }

  /** Which series an analysis gives is left for the run to judge. */
  private static boolean hasSeries(Study study, String name) {
    String[] parts = name.split("/", 2);
    return parts.length == 2
        && (study.analysis(parts[0]).isPresent()
            || study.station(parts[0]).flatMap(station -> station.series(parts[1])).isPresent());
  }
}
