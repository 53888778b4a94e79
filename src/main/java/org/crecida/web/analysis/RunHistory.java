package org.crecida.web.analysis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.web.review.ReviewAddresses;
import org.crecida.workspace.run.Run;

/** Every run of an analysis, the latest first. */
final class RunHistory extends Div {

  RunHistory(ProjectPage page, List<Run> runs) {
    String title = Words.of("page.run.history");
    HtmlTable table =
        HtmlTable.listing(
            title,
            Words.of("page.run.column"),
            Words.of("page.run.who"),
            Words.of("page.run.answer"),
            Words.of("page.status"),
            "");
    for (Run run : runs) {
      table.addRow(
          Actions.link(Words.of("page.run.number", run.number()), page.addresses().run(run.id())),
          new Div(new Span(run.author().name()), Parts.quiet(Words.of(run.createdAt()))),
          run.error()
              .or(() -> run.outline().answer().stream().findFirst())
              .orElse(Text.literal("")),
          RunView.state(run),
          comparison(run, runs));
    }
    Div section = Parts.section(title);
    section.add(table);
    add(section);
  }

  /** A link that compares a finished run with the finished one before it. */
  private static Component comparison(Run run, List<Run> runs) {
    return runs.stream()
        .filter(other -> other.number() < run.number())
        .filter(other -> other.status() == Run.Status.DONE && run.status() == Run.Status.DONE)
        .findFirst()
        .<Component>map(
            before ->
                Actions.link(
                    Words.of("compare.with-previous", before.number()),
                    ReviewAddresses.comparison(before, run)))
        .orElseGet(Span::new);
  }
}
