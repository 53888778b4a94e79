package org.crecida.web.wizard.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Shape;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.wizard.Draft;

/** Reads the rows of a setting from cells copied out of a spreadsheet. */
record PastedRows(List<Setting<?>> columns, Draft draft) {

  /** The rows, without a first line that holds no digit and so is a header. */
  List<Map<String, Object>> read(String text) {
    List<String> lines = text.lines().toList();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (!line.isBlank() && !(i == 0 && line.chars().noneMatch(Character::isDigit))) {
        try {
          rows.add(row(line));
        } catch (Refusal refusal) {
          throw refusal.within(Text.of("wizard.rows.line", i + 1));
        }
      }
    }
    return rows;
  }

  private Map<String, Object> row(String line) {
    String separator = line.contains("\t") ? "\t" : line.contains(";") ? ";" : ",? +";
    String[] cells = line.stripTrailing().replaceFirst("^ +", "").split(separator, -1);
    if (cells.length > columns.size()) {
      throw Refusal.of("wizard.rows.too-many-cells", cells.length, columns.size());
    }
    Map<String, Object> row = new LinkedHashMap<>();
    for (int i = 0; i < cells.length; i++) {
      Shape<?> shape = columns.get(i).shape();
      Object value = Editors.typed(shape, cells[i]);
      if (value != null) {
        row.put(
            columns.get(i).key(),
            shape instanceof Reference ? keyOf(Options.of(shape, draft), value.toString()) : value);
      }
    }
    Settings.bind(columns, row);
    return row;
  }

  /** A station may be pasted by its name. */
  private static String keyOf(Options options, String cell) {
    return options.keys().stream()
        .filter(key -> options.name(key).equalsIgnoreCase(cell))
        .findFirst()
        .orElse(cell);
  }
}
