package org.crecida.web.importing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.details.Details;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.FoundColumn;
import org.crecida.formats.Reading;
import org.crecida.text.Text;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.series.Fields;

/** Every column of a table with what it was taken for, which the user can change. */
final class ColumnList extends Details {
  private static final int MOST_OPEN = 6;
  private static final int MOST_LISTED = 500;

  private final Source source;
  private final Runnable reread;
  private final Map<String, ComboBox<ColumnRole>> roles = new LinkedHashMap<>();
  private List<FoundColumn> columns = List.of();
  private String file = "";

  ColumnList(Source source, Runnable reread) {
    this.source = source;
    this.reread = reread;
    addOpenedChangeListener(event -> draw());
  }

  /** The columns stay while a change makes the file unreadable, so that it can be undone. */
  void show(String chosen) {
    List<FoundColumn> before = chosen.equals(file) ? columns : List.of();
    file = chosen;
    columns = source.reading(file).map(Reading::roles).orElse(before);
    // The same fields stay in place, or the one in use would lose the keyboard.
    if (!keys(columns).equals(keys(before))) {
      roles.clear();
      removeAll();
      setOpened(columns.size() <= MOST_OPEN && source.files().size() == 1);
    }
    setVisible(!columns.isEmpty());
    setSummaryText(
        source.files().size() == 1
            ? Words.of("import.roles", columns.size())
            : Words.of("import.roles.of", columns.size(), file));
    draw();
  }

  private static List<String> keys(List<FoundColumn> columns) {
    return columns.stream().map(FoundColumn::key).toList();
  }

  private void draw() {
    List<FoundColumn> listed = columns.stream().limit(MOST_LISTED).toList();
    if (isOpened() && roles.isEmpty() && !listed.isEmpty()) {
      HtmlTable table =
          HtmlTable.listing(
              getSummaryText(),
              Words.of("import.roles.column"),
              Words.of("import.roles.sample"),
              Words.of("import.roles.unit"),
              Words.of("import.roles.role"));
      table.addClassName("column-roles");
      listed.forEach(one -> table.addRow(one.name(), one.sample(), one.unit(), field(one)));
      add(table);
      if (columns.size() > MOST_LISTED) {
        add(Parts.quiet(Words.of("import.more", Text.exact(columns.size() - MOST_LISTED))));
      }
    }
    for (FoundColumn column : source.reading(file).isPresent() ? listed : List.<FoundColumn>of()) {
      Optional.ofNullable(roles.get(column.key())).ifPresent(box -> box.setValue(column.role()));
    }
  }

  private Component field(FoundColumn column) {
    ComboBox<ColumnRole> box =
        Fields.choice(
            "", List.of(ColumnRole.values()), column.role(), role -> Words.of(role.label()));
    box.setAriaLabel(Words.of("import.column", column.name()));
    box.addValueChangeListener(
        event -> {
          if (event.isFromClient() && event.getValue() != null) {
            source.say(file, column.key(), event.getValue());
            reread.run();
          }
        });
    roles.put(column.key(), box);
    return box;
  }
}
