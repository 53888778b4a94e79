package org.crecida.web.wizard.evidence;

import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.setting.Setting;
import org.crecida.web.wizard.Draft;

/** Adds to a setting that is a list, keeping the rows that are still being typed. */
final class Rows {
  private Rows() {}

  static void add(Draft draft, Setting<?> setting, List<?> more) {
    Object present = draft.plain(setting).orElse(List.of());
    List<Object> all = new ArrayList<>(present instanceof List<?> rows ? rows : List.of(present));
    all.addAll(more);
    draft.set(setting, all);
  }
}
