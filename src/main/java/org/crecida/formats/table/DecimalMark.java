package org.crecida.formats.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Hint;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.text.Numbers;

/** Settles the decimal mark of some cells from all of them, and never from one. */
public final class DecimalMark {
  private record Sample(int line, String cell) {}

  private final Map<NumberCell.Form, Sample> first = new EnumMap<>(NumberCell.Form.class);
  private int numbers;
  private int words;

  public void see(Grid grid, int row, int column) {
    String cell = grid.cell(row, column);
    if (grid.isTyped(row, column)) {
      numbers++;
    } else if (!Cells.isMissing(cell)) {
      NumberCell.Form form = NumberCell.formOf(cell);
      if (form == NumberCell.Form.WORD) {
        words++;
      } else {
        numbers++;
        first.computeIfAbsent(form, unused -> new Sample(grid.line(row), cell));
      }
    }
  }

  /** Takes in the evidence of another column. */
  public void include(DecimalMark other) {
    other.first.forEach(first::putIfAbsent);
  }

  int numbers() {
    return numbers;
  }

  int words() {
    return words;
  }

  /** The mark of these cells. Where they cannot tell, the rest of their table may. */
  public char settle(DecimalMark table, Grid grid, Findings findings) {
    Optional<String> given = findings.options().get(Hint.DECIMAL);
    if (given.isPresent()) {
      return given.get().equals("point") ? '.' : ',';
    }
    Sample point = first.get(NumberCell.Form.POINT);
    Sample comma = first.get(NumberCell.Form.COMMA);
    Origin origin = grid.origin();
    if (point != null && comma != null) {
      Sample early = point.line < comma.line ? point : comma;
      Sample late = point.line < comma.line ? comma : point;
      throw origin.refuse(
          late.line,
          "formats.refusal.mixed-decimals",
          late.cell,
          early.cell,
          origin.line(early.line));
    }
    Sample doubt =
        first.getOrDefault(
            NumberCell.Form.DOUBTFUL_COMMA, first.get(NumberCell.Form.DOUBTFUL_POINT));
    if (doubt == null) {
      return comma == null ? '.' : ',';
    }
    boolean onlyPoints = !first.containsKey(NumberCell.Form.DOUBTFUL_COMMA);
    if (point == null && comma == null) {
      point = table.first.get(NumberCell.Form.POINT);
      comma = table.first.get(NumberCell.Form.COMMA);
    }
    if (comma == null && onlyPoints && (point != null || grid.separator() == ',')) {
      if (point == null) {
        findings.note(origin.at(doubt.line, "formats.note.point", doubt.cell));
      }
      return '.';
    }
    Sample proof = point == null ? comma : comma == null ? point : null;
    if (proof == null) {
      throw new Ambiguity(
          origin.at(
              doubt.line, "formats.ask.decimal", doubt.cell, doubt.cell.replaceAll("[.,]", "")),
          Hint.DECIMAL);
    }
    char mark = point == null ? ',' : '.';
    findings.note(
        origin.at(
            doubt.line,
            "formats.note.decimal",
            doubt.cell,
            Numbers.plain(NumberCell.parse(doubt.cell, mark)),
            proof.cell,
            origin.line(proof.line)));
    return mark;
  }
}
