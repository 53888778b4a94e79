package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.crecida.result.Sheet;
import org.crecida.result.Warning;
import org.crecida.text.Text;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.Difference;
import org.crecida.workspace.review.RunChanges;
import org.crecida.workspace.review.ValueChange;

/** What differs between two runs, or two sets of design values. */
final class RunChangesView {
  private static final int MOST_UNFOLDED = 10;

  private RunChangesView() {}

  /** The changes in data, settings and warnings. */
  static Component causes(RunChanges changes) {
    Div box = Parts.box("changes");
    add(box, "compare.data", changes.data().stream().map(Difference::text).toList());
    add(
        box,
        "page.result.settings",
        changes.settings().stream().map(one -> setting(one, changes)).toList());
    if (!changes.newWarnings().isEmpty()) {
      add(
          box,
          "compare.new-warnings",
          changes.newWarnings().stream().map(Warning::message).toList());
    }
    if (!changes.goneWarnings().isEmpty()) {
      add(
          box,
          "compare.gone-warnings",
          changes.goneWarnings().stream().map(Warning::message).toList());
    }
    return box;
  }

  /** Design values before and after, under those headings. */
  static Component values(List<ValueChange> values, String before, String after) {
    String title = Words.of("review.column.label");
    HtmlTable table =
        new HtmlTable(
            title,
            List.of(
                new Sheet.Heading(title, false),
                new Sheet.Heading(before, true),
                new Sheet.Heading(after, true),
                new Sheet.Heading(Words.of("compare.change"), true)));
    values.forEach(
        one ->
            table.addRow(
                one.title(),
                ValueChange.amount(one.before()),
                ValueChange.amount(one.after()),
                one.change()));
    return table;
  }

  /** The first few lines, and the rest folded. */
  static Component listed(List<Text> lines) {
    Div box = new Div(Parts.bullets(lines.stream().limit(MOST_UNFOLDED).toList()));
    if (lines.size() > MOST_UNFOLDED) {
      box.add(
          Parts.folded(
              Words.of("page.all", lines.size()),
              () -> Parts.bullets(lines.subList(MOST_UNFOLDED, lines.size()))));
    }
    return box;
  }

  /** The run's own analysis needs no naming; one that it reads does. */
  private static Text setting(Difference difference, RunChanges changes) {
    return difference.item().id().equals(changes.after().analysis())
        ? difference.change()
        : difference.text();
  }

  private static void add(Div box, String label, List<Text> lines) {
    box.add(
        Parts.box("label", new Span(Words.of(label))),
        lines.isEmpty() ? Parts.quiet(Words.of("compare.none")) : listed(lines));
  }
}
