package org.crecida.analysis.setting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;

/** How an analysis is set up, which decides whether a setting {@linkplain Setting#when applies}. */
public interface Setup {

  Study study();

  /** A setting's value or default. */
  <T> Optional<T> value(Setting<T> setting);

  /** The series that a setting names, be it a station's or another analysis's. */
  Optional<Series> series(Setting<String> setting);

  default <T> boolean is(Setting<T> setting, T wanted) {
    return value(setting).filter(wanted::equals).isPresent();
  }

  /** Whether a setting names a series of this step. */
  default boolean isOfStep(Setting<String> setting, Step step) {
    return series(setting).filter(one -> one.step() == step).isPresent();
  }

  /** Whether a setting names published statistics, which have no years to leave out. */
  default boolean isSummary(Setting<String> setting) {
    return series(setting).filter(one -> one.content() instanceof Summary).isPresent();
  }

  /** Whether a setting has a value, and not just an empty list. */
  default boolean has(Setting<?> setting) {
    return count(setting) > 0;
  }

  /** How many values or rows a setting has. */
  default int count(Setting<?> setting) {
    Object value = value(setting).orElse(null);
    if (value instanceof List<?> list) {
      return list.size();
    }
    return value instanceof Map<?, ?> map ? map.size() : value == null ? 0 : 1;
  }
}
