package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.review.Comparisons;
import org.crecida.workspace.review.Revision;
import org.crecida.workspace.review.RevisionChanges;

/**
 * What changed since an earlier revision: what was asked for, what the author says, and what
 * differs.
 */
final class RevisionChangesView {
  private RevisionChangesView() {}

  static Component section(Sitting sitting, Revision earlier) {
    Revision revision = sitting.revision();
    Comparisons comparisons = sitting.services().comparisons();
    RevisionChanges changes =
        comparisons.ofRevisions(
            sitting.person(), sitting.deliverable().id(), earlier.number(), revision.number());
    Div section = Parts.section(Words.of("deliverable.changes", earlier.number()));
    section.addClassName("revision-changes");
    Revision.Decision decision = earlier.decision();
    // A draft already opens with the request that it answers.
    if (decision != null && revision.state() != Revision.State.DRAFT) {
      section.add(new Notice(Tone.PLAIN, Standing.decisionWords(earlier, decision)));
    }
    if (!revision.composition().response().isEmpty()) {
      section.add(
          Parts.prose(Words.of("deliverable.response.shown", revision.composition().response())));
    }
    if (changes.lines().isEmpty()) {
      section.add(Parts.quiet(Words.of("deliverable.changes.none")));
      return section;
    }
    if (!changes.adopted().isEmpty()) {
      section.add(RunChangesView.values(changes.adopted(), name(earlier), name(revision)));
    }
    if (!changes.runLines().isEmpty()) {
      section.add(Parts.bullets(changes.runLines()));
    }
    for (RevisionChanges.Replacement one : changes.replaced()) {
      section.add(
          Parts.box(
              "run-card",
              Parts.box(
                  "block-heading",
                  new H3(Words.of(one.text())),
                  Actions.link(
                      Words.of("compare.title"),
                      ReviewAddresses.comparison(one.before(), one.after()))),
              RunChangesView.causes(
                  comparisons.ofRuns(sitting.person(), one.before().id(), one.after().id()))));
    }
    if (!changes.wording().isEmpty()) {
      String title = Words.of("review.column.text");
      HtmlTable table = HtmlTable.listing(title, title, name(earlier), name(revision));
      changes.wording().forEach(one -> table.addRow(one.label(), one.before(), one.after()));
      section.add(table);
    }
    return section;
  }

  private static String name(Revision revision) {
    return Words.of("deliverable.revision", revision.number());
  }
}
