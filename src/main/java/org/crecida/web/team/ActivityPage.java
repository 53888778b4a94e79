package org.crecida.web.team;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.JudgementsNotice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Saving;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.ActivityLog;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.review.Deliverables;

/** Who did what in the project and when, the latest first, a page at a time. */
@Route(value = "projects/:project/activity", layout = Shell.class)
public class ActivityPage extends ProjectPage {
  private static final int PAGE_SIZE = 50;

  /** Up to this many details, of this many characters in all, are shown unfolded. */
  private static final int FEW = 4;

  private static final int SHORT = 800;

  private final transient ActivityLog log;
  private final transient Deliverables deliverables;

  ActivityPage(Desk desk, ActivityLog log, Deliverables deliverables) {
    super(desk);
    this.log = log;
    this.deliverables = deliverables;
  }

  @Override
  protected Object shown() {
    return log.list(person(), project(), 0, 1);
  }

  @Override
  protected void draw() {
    String title = Words.of("page.team.activity");
    heading(title, Words.of("team.activity.about"));
    int page =
        query("page").filter(n -> n.matches("[1-9]\\d{0,5}")).map(Integer::valueOf).orElse(1);
    List<ActivityLog.Entry> entries =
        log.list(person(), project(), (page - 1) * PAGE_SIZE, PAGE_SIZE);
    HtmlTable table =
        HtmlTable.listing(
            title,
            Words.of("team.activity.number"),
            Words.of("team.when"),
            Words.of("team.who"),
            Words.of("team.what"),
            "");
    table.addClassName("activity");
    entries.forEach(
        entry ->
            table.addRow(
                entry.number(),
                Words.of(entry.when()),
                entry.who().name(),
                what(entry),
                undoButton(entry)));
    Div pages = Parts.row();
    if (page > 1) {
      pages.add(link("team.activity.newer", page - 1));
    }
    if (!entries.isEmpty() && entries.get(entries.size() - 1).number() > 1) {
      pages.add(link("team.activity.older", page + 1));
    }
    add(table, pages);
  }

  private Component undoButton(ActivityLog.Entry entry) {
    String label = Words.of("team.activity.undo");
    String title = Words.of("team.activity.undo-entry", entry.number());
    Button button =
        Actions.quiet(
            label,
            () ->
                new FormDialog(
                        title,
                        label,
                        () -> undo(entry),
                        what(entry),
                        Parts.quiet(Words.of("team.activity.undo.help")))
                    .open());
    button.setAriaLabel(title);
    button.setVisible(may(Permission.EDIT) && entry.edited() != ActivityLog.Edited.NOTHING);
    return button;
  }

  private void undo(ActivityLog.Entry entry) {
    Saving.<List<Text>>attempt(
        answers -> {
          if (entry.edited() == ActivityLog.Edited.DRAFT) {
            deliverables.undo(person(), project(), entry.number(), answers);
            return List.of();
          }
          return desk()
              .projects()
              .undoAndTell(person(), project(), entry.number(), answers)
              .notes();
        },
        notes -> {
          Actions.go(addresses().page("activity"));
          JudgementsNotice.pin(notes);
        });
  }

  private Component link(String label, int page) {
    return Actions.linkButton(Words.of(label), addresses().page("activity?page=" + page), false);
  }

  private static Component what(ActivityLog.Entry entry) {
    String words = Words.of(entry.what());
    if (entry.details().size() > FEW || Words.of(Text.join("", entry.details())).length() > SHORT) {
      return Parts.folded(words, () -> Parts.bullets(entry.details()));
    }
    Div what = new Div(Parts.prose(words));
    if (!entry.details().isEmpty()) {
      what.add(Parts.bullets(entry.details()));
    }
    return what;
  }
}
