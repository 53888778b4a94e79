package org.crecida.web.analysis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.web.review.ReviewAddresses;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.Runs;

/** The runs of an analysis, the latest first, and a button for earlier ones if there are any. */
final class RunHistory extends Div {

  /**
   * The latest runs of an analysis.
   *
   * @param more whether it has earlier ones
   * @param earlier the latest finished one of those
   */
  record Latest(List<Run> runs, boolean more, Optional<Run> earlier) {
    static final Latest NONE = new Latest(List.of(), false, Optional.empty());

    static Latest of(ProjectPage page, String analysis, int most) {
      Runs all = page.desk().runs();
      List<Run> found = all.history(page.person(), page.project(), analysis, most + 1);
      return found.size() <= most
          ? new Latest(found, false, Optional.empty())
          : new Latest(
              found.subList(0, most),
              true,
              all.lastDone(page.person(), page.project(), analysis, found.get(most - 1).number()));
    }

    Stream<Run> withEarlier() {
      return Stream.concat(runs.stream(), earlier.stream());
    }

    Optional<Run> doneBefore(int number) {
      return withEarlier()
          .filter(run -> run.number() < number && run.status() == Run.Status.DONE)
          .findFirst();
    }
  }

  RunHistory(ProjectPage page, Latest latest, Runnable listMore) {
    String title = Words.of("page.run.history");
    HtmlTable table =
        HtmlTable.listing(
            title,
            Words.of("page.run.column"),
            Words.of("page.run.who"),
            Words.of("page.run.answer"),
            Words.of("page.status"),
            "");
    for (Run run : latest.runs()) {
      table.addRow(
          Actions.link(Words.of("page.run.number", run.number()), page.addresses().run(run.id())),
          new Div(new Span(run.author().name()), Parts.quiet(Words.of(run.createdAt()))),
          run.error()
              .or(() -> run.outline().answer().stream().findFirst())
              .orElse(Text.literal("")),
          RunView.state(run),
          comparison(run, latest));
    }
    Div section = Parts.section(title);
    section.add(table);
    if (latest.more()) {
      section.add(Parts.row(Actions.button(Words.of("analysis.earlier-runs"), listMore)));
    }
    add(section);
  }

  /** A link that compares a finished run with the finished one before it. */
  private static Component comparison(Run run, Latest latest) {
    return latest
        .doneBefore(run.number())
        .filter(before -> run.status() == Run.Status.DONE)
        .<Component>map(
            before ->
                Actions.link(
                    Words.of("compare.with-previous", before.number()),
                    ReviewAddresses.comparison(before, run)))
        .orElseGet(Span::new);
  }
}
