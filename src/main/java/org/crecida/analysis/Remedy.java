package org.crecida.analysis;

import org.crecida.analysis.setting.Setting;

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

  /** See {@link #change}. */
  record Change(String setting) implements Remedy {}

  /** See {@link #start}. */
  record Start(String type) implements Remedy {}

  /** See {@link #SEE_SERIES}. */
  record SeeSeries() implements Remedy {}
}
