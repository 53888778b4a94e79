package org.crecida.web.wizard.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MapOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Shape;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.wizard.Draft;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a setting from cells copied out of a spreadsheet. */
record PastedRows(List<Setting<?>> columns, Draft draft) {

  /**
   * The rows, without a header. A last column that is a list takes all the cells that remain, and
   * so does one that is a map, with its keys from the header.
   */
  List<Map<String, Object>> read(String text) {
    List<String> lines = text.lines().toList();
    List<String> header =
        lines.isEmpty() || !isHeader(lines.get(0)) ? List.of() : cells(lines.get(0));
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = header.isEmpty() ? 0 : 1; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        try {
          rows.add(row(cells(lines.get(i)), header));
        } catch (Refusal refusal) {
          throw refusal.within(Text.of("wizard.rows.line", i + 1));
        }
      }
    }
    return rows;
  }

  /** A header has no digit, unless it holds a map's keys, and does not begin with a station. */
  private boolean isHeader(String line) {
    if (columns.get(0).shape() instanceof Reference first) {
      Options options = Options.of(first, draft);
      if (options.keys().contains(keyOf(options, cells(line).get(0).strip()))) {
        return false;
      }
    }
    return columns.get(columns.size() - 1).shape() instanceof MapOf
        ? !line.contains(":")
        : line.chars().noneMatch(Character::isDigit);
  }

  private static List<String> cells(String line) {
    String separator = line.contains("\t") ? "\t" : line.contains(";") ? ";" : ",? +";
    return List.of(line.stripTrailing().replaceFirst("^ +", "").split(separator, -1));
  }

  private Map<String, Object> row(List<String> cells, List<String> header) {
    int last = columns.size() - 1;
    Shape<?> tail = columns.get(last).shape();
    boolean matrix = tail instanceof MapOf && !header.isEmpty();
    int most =
        matrix
            ? header.size()
            : tail instanceof ListOf<?> list && list.item() instanceof Reference
                ? cells.size()
                : columns.size();
    if (cells.size() > most) {
      throw Refusal.of("wizard.rows.too-many-cells", cells.size(), most);
    }
    Map<String, Object> row = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
      Object value;
      if (i == last && matrix) {
        value =
            Editors.typed(
                tail,
                IntStream.range(last, cells.size())
                    .filter(at -> !cells.get(at).isBlank())
                    .mapToObj(at -> header.get(at) + ": " + cells.get(at))
                    .collect(Collectors.joining("; ")));
      } else if (i == last
          && tail instanceof ListOf<?> list
          && list.item() instanceof Reference item) {
        value =
            cells.stream()
                .skip(last)
                .filter(cell -> !cell.isBlank())
                .map(cell -> value(item, cell))
                .toList();
      } else {
        value = value(columns.get(i).shape(), cells.get(i));
      }
      if (value != null) {
        row.put(columns.get(i).key(), value);
      }
    }
    Settings.bind(columns, row);
    return row;
  }

  private @Nullable Object value(Shape<?> shape, String cell) {
    Object value = Editors.typed(shape, cell);
    return value != null && shape instanceof Reference
        ? keyOf(Options.of(shape, draft), value.toString())
        : value;
  }

  /** A station may be pasted by its name. */
  private static String keyOf(Options options, String cell) {
    return options.keys().stream()
        .filter(key -> options.name(key).equalsIgnoreCase(cell))
        .findFirst()
        .orElse(cell);
  }
}
