package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.crecida.result.Block;
import org.crecida.result.Section;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.result.BlocksView;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.review.BeforeAndAfter;
import org.crecida.workspace.review.Composition;
import org.crecida.workspace.review.Contents.Adopted;
import org.crecida.workspace.review.Deliverable;
import org.crecida.workspace.review.Revision;

/** The later study of an approved deliverable: how it starts, and what it changes. */
record UpdateView(Sitting sitting) {

  /** What comes next: for a draft its newer runs and typed values, and once approved its update. */
  Component next() {
    Div box = Parts.stack(new NewerRuns(sitting).view());
    if (sitting.revision().state() == Revision.State.APPROVED) {
      box.add(updates());
    } else if (sitting.editing()) {
      sitting.contents().adopted().stream()
          .filter(one -> one.adoption().unconfirmed())
          .forEach(one -> box.add(confirmation(one)));
    }
    box.getStyle().set("display", "contents");
    return box;
  }

  /** Hidden for a deliverable that updates none. */
  Component beforeAndAfter() {
    int number = sitting.revision().number();
    BeforeAndAfter changes =
        sitting
            .services()
            .comparisons()
            .ofUpdate(sitting.person(), sitting.deliverable().id(), number)
            .orElse(null);
    if (changes == null) {
      Div none = new Div();
      none.setVisible(false);
      return none;
    }
    Section blocks = changes.section(Words.locale());
    Div section =
        Parts.section(
            Words.of(blocks.title()),
            Actions.link(Words.of("update.to-approved"), ReviewAddresses.of(changes.approved())),
            Actions.download(
                "CSV", ReviewAddresses.file(sitting.deliverable(), number, "changes.csv")));
    section.addClassName("before-and-after");
    blocks.blocks().stream()
        .filter(Block::worthShowing)
        .forEach(block -> section.add(shown(block)));
    return section;
  }

  /** A table of many values stays whole, since its reasons must wrap. */
  private static Component shown(Block block) {
    if (!(block instanceof Table table)) {
      return new BlocksView(List.of(block));
    }
    Sheet sheet = Sheet.upright(table, Words.locale());
    HtmlTable whole = new HtmlTable(Words.of(table.title()), sheet.headings());
    sheet.rows().forEach(row -> whole.addRow(row, false));
    Div box = new Div(whole);
    Optional.ofNullable(table.note()).ifPresent(note -> box.add(Parts.quiet(Words.of(note))));
    return box;
  }

  private Component updates() {
    Deliverable approved = sitting.deliverable();
    List<Deliverable> later =
        sitting.services().deliverables().list(sitting.person(), approved.project()).stream()
            .filter(one -> approved.id().equals(one.latest().composition().updates()))
            .toList();
    Div row = Parts.row();
    for (Deliverable one : later) {
      row.add(
          Actions.link(
              Words.of("update.later", one.title(), one.state().label()), ReviewAddresses.of(one)));
    }
    if (sitting.page().may(Permission.EDIT)) {
      row.add(Actions.button(Words.of("update.start"), this::start));
    }
    row.setVisible(row.getComponentCount() > 0);
    return row;
  }

  private void start() {
    Deliverable approved = sitting.deliverable();
    Composition copy = Composition.updating(approved, Year.now(ZoneOffset.UTC).getValue());
    Actions.go(
        ReviewAddresses.of(
            sitting.services().deliverables().create(sitting.person(), approved.project(), copy)));
  }

  private Component confirmation(Adopted one) {
    return new Notice(
        Tone.CAUTION,
        Words.of(one.statement()),
        Parts.row(
            Actions.button(
                Words.of("update.confirm"), () -> new AdoptionForm(sitting, one).open())));
  }
}
