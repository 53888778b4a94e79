package org.crecida.analysis;

import java.util.Map;
import java.util.function.BiFunction;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Result;
import org.crecida.study.Analysis;

/** Where to do what a warning advises. The pages make a link of it. */
public sealed interface Remedy {

  /** Look at the series that the run read, on its page. */
  Remedy SEE_SERIES = new SeeSeries();

  /** Reconsider a setting, at the wizard's step that asks for it. */
  static Remedy change(Setting<?> setting) {
    return new Change(setting.key());
  }

  /** Start an analysis of another type on the same data. */
  static Remedy start(String type) {
    return new Start(type);
  }

  /**
   * The same, with more settings of that type, as plain data by key, taken from the analysis that
   * warns and from its result. That may be an old run's, and lack a table that is new.
   */
  static Remedy start(String type, BiFunction<Analysis, Result, Map<String, Object>> settings) {
    return new Start(type, settings);
  }

  /** See {@link #change}. */
  record Change(String setting) implements Remedy {}

  /** See {@link #start}. */
  record Start(String type, BiFunction<Analysis, Result, Map<String, Object>> settings)
      implements Remedy {
    public Start(String type) {
      this(type, (analysis, result) -> Map.of());
    }
  }

  /** See {@link #SEE_SERIES}. */
  record SeeSeries() implements Remedy {}
}
