package org.crecida.web.wizard.field;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Setting;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;

/** A small table of inputs, whose rows can be added, removed, or pasted from a spreadsheet. */
final class RowsEditor extends Div {
  private static final int NO_ROW = -1;

  private final String name;
  private final List<Setting<?>> columns;
  private final Function<Setting<?>, Text> labels;
  private final List<Map<String, Object>> rows = new ArrayList<>();
  private final Draft draft;
  private final Consumer<List<Map<String, Object>>> changed;

  RowsEditor(
      String name,
      List<Setting<?>> columns,
      Function<Setting<?>, Text> labels,
      List<Map<?, ?>> initial,
      Draft draft,
      Consumer<List<Map<String, Object>>> changed) {
    this.name = name;
    this.columns = columns;
    this.labels = labels;
    this.draft = draft;
    this.changed = changed;
    for (Map<?, ?> row : initial) {
      Map<String, Object> copy = new LinkedHashMap<>();
      row.forEach((key, value) -> copy.put(key.toString(), value));
      rows.add(copy);
    }
    addClassName("rows-editor");
    draw(NO_ROW);
  }

  /** The focus keeps a row in sight, since a long table scrolls. */
  private void draw(int focusedRow) {
    removeAll();
    if (!rows.isEmpty()) {
      Stream<String> headings = columns.stream().map(column -> Words.of(labels.apply(column)));
      HtmlTable table =
          HtmlTable.listing(name, Stream.concat(headings, Stream.of("")).toArray(String[]::new));
      for (int i = 0; i < rows.size(); i++) {
        List<Component> cells = cells(i);
        table.addRow(cells, false);
        if (i == focusedRow) {
          cells.get(0).getElement().executeJs("setTimeout(() => this.focus())");
        }
      }
      add(table);
    }
    add(
        Parts.row(
            Actions.quiet(Words.of("wizard.rows.add"), this::addRow),
            Actions.quiet(Words.of("wizard.rows.paste"), this::askToPaste)));
  }

  private List<Component> cells(int index) {
    Map<String, Object> row = rows.get(index);
    List<Component> cells = new ArrayList<>();
    for (Setting<?> column : columns) {
      Component input =
          new Editors(draft, true)
              .of(
                  column.shape(),
                  !column.required(),
                  row.get(column.key()),
                  value -> {
                    row.compute(column.key(), (key, old) -> value);
                    report();
                  });
      String label = Words.of("wizard.rows.cell", column.label(), index + 1);
      input.getElement().setProperty("accessibleName", label);
      input.getElement().getClassList().set("number", PastedHeader.isNumeric(column.shape()));
      cells.add(input);
    }
    Button remove = Actions.quiet("", () -> removeRow(index));
    remove.setIcon(VaadinIcon.CLOSE_SMALL.create());
    remove.setAriaLabel(Words.of("wizard.rows.remove", index + 1));
    cells.add(remove);
    return cells;
  }

  private void addRow() {
    rows.add(new LinkedHashMap<>());
    draw(rows.size() - 1);
  }

  private void removeRow(int index) {
    rows.remove(index);
    draw(Math.min(index, rows.size() - 1));
    report();
  }

  private void askToPaste() {
    TextArea pasted = new TextArea(Words.of("wizard.rows.pasted"));
    pasted.setHelperText(
        Words.of("wizard.rows.pasted.help", columns.stream().map(labels).toList()));
    pasted.setMinHeight("12rem");
    pasted.setAutofocus(true);
    new FormDialog(name, Words.of("wizard.rows.replace"), () -> paste(pasted.getValue()), pasted)
        .open();
  }

  private void paste(String text) {
    List<Map<String, Object>> read = new PastedRows(columns, labels, draft).read(text);
    rows.clear();
    rows.addAll(read);
    draw(NO_ROW);
    report();
  }

  private void report() {
    changed.accept(rows.stream().filter(row -> !row.isEmpty()).toList());
  }
}
