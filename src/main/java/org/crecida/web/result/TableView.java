package org.crecida.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;

/** A table of a result: whole if it is short or is the answer, and scrolling if it is long. */
final class TableView extends Div {
  private static final int MOST_ROWS_AT_ONCE = 40;
  private static final int MEASURED_ROWS = 2000;

  public TableView(Table table) {
    this(
        Words.of(table.title()),
        table.isAnswer() ? Sheet.upright(table, Words.locale()) : Sheet.of(table, Words.locale()),
        table.isAnswer());
  }

  TableView(String name, Sheet sheet) {
    this(name, sheet, false);
  }

  private TableView(String name, Sheet sheet, boolean whole) {
    if (sheet.rows().isEmpty()) {
      add(Parts.quiet(Words.of("result.no-rows")));
      return;
    }
    setClassName("doubtful", sheet.doubtful());
    if (!sheet.caption().isEmpty()) {
      add(Parts.quiet(sheet.caption()));
    }
    add(
        whole || sheet.rows().size() <= MOST_ROWS_AT_ONCE
            ? whole(name, sheet)
            : scrolling(name, sheet));
  }

  private static Component whole(String name, Sheet sheet) {
    HtmlTable table = new HtmlTable(name, sheet.headings());
    for (int row = 0; row < sheet.rows().size(); row++) {
      table.addRow(sheet.rows().get(row), sheet.highlighted().contains(row));
    }
    return table;
  }

  private static Component scrolling(String name, Sheet sheet) {
    Grid<Integer> grid = new Grid<>();
    for (int i = 0; i < sheet.headings().size(); i++) {
      int column = i;
      Sheet.Heading heading = sheet.headings().get(column);
      grid.addColumn(row -> sheet.rows().get(row).get(column))
          .setHeader(Parts.box("wrapping", new Span(heading.text())))
          .setWidth("calc(" + characters(sheet, column) + "ch + 1.1rem)")
          .setFrozen(column < sheet.keyColumns())
          .setTextAlign(heading.numeric() ? ColumnTextAlign.END : ColumnTextAlign.START);
    }
    grid.setItems(IntStream.range(0, sheet.rows().size()).boxed().toList());
    grid.setPartNameGenerator(row -> sheet.highlighted().contains(row) ? "highlighted" : null);
    grid.setSelectionMode(Grid.SelectionMode.NONE);
    grid.addThemeVariants(GridVariant.LUMO_COMPACT);
    grid.setAriaLabel(name);
    grid.setHeight("24rem");
    return grid;
  }

  /** The longest of a column's first cells, or of its heading's words: a heading may wrap. */
  private static int characters(Sheet sheet, int column) {
    Sheet.Heading heading = sheet.headings().get(column);
    int word = Stream.of(heading.text().split(" ", -1)).mapToInt(String::length).max().orElse(0);
    int cell =
        sheet.rows().stream()
            .limit(MEASURED_ROWS)
            .mapToInt(row -> row.get(column).length())
            .max()
            .orElse(0);
    // A heading is in smaller type, and letters can be wider than digits.
    return Math.max(word - word / 6, heading.numeric() ? cell : cell + 1);
  }
}
