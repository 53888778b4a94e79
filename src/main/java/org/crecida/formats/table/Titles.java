package org.crecida.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.jspecify.annotations.Nullable;

/**
 * What the lines above a table say: of its station, its unit and its variable.
 *
 * @param series the title that tells its series from those of the other blocks of its file, or
 *     empty
 */
public record Titles(
    StationFacts station, @Nullable StatedUnit unit, @Nullable Variable variable, String series) {
  private static final int MOST_CELLS = 30;

  /** Reads the rows above {@code end}, and lists them as left out. */
  public static Titles read(Grid grid, int end, Findings findings) {
    FactSheet facts = new FactSheet();
    Set<StatedUnit> units = new HashSet<>();
    Set<Variable> variables = new HashSet<>();
    for (int row = 0; row < end; row++) {
      List<String> cells =
          grid.filled(row).stream()
              .limit(MOST_CELLS)
              .map(cell -> cell.replaceFirst("^#+ *", ""))
              .toList();
      boolean timeAndValue =
          cells.size() > 1 && DateCell.isTime(cells.get(0)) && NumberCell.isNumber(cells.get(1));
      findings.leaveOut(grid, row, "formats.reason.title", timeAndValue);
      for (int at = 0; at < cells.size(); at++) {
        String[] pair = cells.get(at).split(" *[:=] *", 2);
        String next =
            at + 1 < cells.size() && !cells.get(at + 1).contains(":") ? cells.get(at + 1) : "";
        String value = pair.length == 2 && !pair[1].isEmpty() ? pair[1] : next;
        if ((pair.length == 2 || (at == 0 && cells.size() == 2)) && facts.put(pair[0], value)) {
          continue;
        }
        StatedUnit.within(cells.get(at)).filter(unit -> unit.unit() != null).ifPresent(units::add);
        Headers.variableOf(cells.get(at)).ifPresent(variables::add);
      }
    }
    return new Titles(
        facts.facts(),
        units.size() == 1 ? units.iterator().next() : null,
        variables.size() == 1 ? variables.iterator().next() : null,
        "");
  }

  /** The name of a column's series, which is the block's title if that tells it apart. */
  String name(String column, boolean only) {
    return series.isEmpty() ? column : only ? series : series + " " + column;
  }

  /** Gives a series the titles' unit and variable, unless it is of something else. */
  void describe(SeriesDraft draft, String name, boolean secondary) {
    Unit stated = unit == null ? null : unit.unit();
    boolean other = secondary || Headers.isSecondary(series);
    if (unit != null
        && stated != null
        && !other
        && Headers.variableOf(name + " " + series)
            .map(own -> own == stated.variable())
            .orElse(true)) {
      draft.in(unit);
    }
    StatedUnit.within(series).filter(own -> !secondary).ifPresent(draft::in);
    if (Headers.isSecondary(series)) {
      draft.secondary();
    }
    if (variable != null && !other) {
      draft.suggest(variable);
    }
  }
}
