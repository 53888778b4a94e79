package org.crecida.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.crecida.analysis.AnalysisType;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The types of analysis on the class path. */
public final class AnalysisTypes {
  private static final List<AnalysisType> ALL =
      ServiceLoader.load(AnalysisType.class, AnalysisType.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparing(AnalysisType::key))
          .toList();

  private AnalysisTypes() {}

  public static List<String> keys() {
    return ALL.stream().map(AnalysisType::key).toList();
  }

  public static Optional<AnalysisType> find(String key) {
    return ALL.stream().filter(type -> type.key().equals(key)).findFirst();
  }

  /** The type with this key, or a refusal that lists those that exist. */
  public static AnalysisType get(String key) {
    return find(key).orElseThrow(() -> Refusal.of("engine.refusal.type", key, keys()));
  }

  /** A type's name; one that this program does not know stays as it is written. */
  public static Text title(String key) {
    return find(key).map(AnalysisType::title).orElse(Text.literal(key));
  }
}
