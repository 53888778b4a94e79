package org.crecida.web.team;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.ActivityLog;

/** Who did what in the project and when, the latest first, a page at a time. */
@Route(value = "projects/:project/activity", layout = Shell.class)
public class ActivityPage extends ProjectPage {
  private static final int PAGE_SIZE = 50;

  /** Up to this many details are shown unfolded. */
  private static final int FEW = 4;

  private final transient ActivityLog log;

  ActivityPage(Desk desk, ActivityLog log) {
    super(desk);
    this.log = log;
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
            title, Words.of("team.when"), Words.of("team.who"), Words.of("team.what"));
    table.addClassName("activity");
    entries.forEach(entry -> table.addRow(Words.of(entry.when()), entry.who().name(), what(entry)));
    Div pages = Parts.row();
    if (page > 1) {
      pages.add(link("team.activity.newer", page - 1));
    }
    if (!entries.isEmpty() && entries.get(entries.size() - 1).number() > 1) {
      pages.add(link("team.activity.older", page + 1));
    }
    add(table, pages);
  }

  private Component link(String label, int page) {
    return Actions.linkButton(Words.of(label), addresses().page("activity?page=" + page), false);
  }

  private static Component what(ActivityLog.Entry entry) {
    String words = Words.of(entry.what());
    if (entry.details().size() > FEW) {
      return Parts.folded(words, () -> Parts.bullets(entry.details()));
    }
    Div what = new Div(Parts.prose(words));
    if (!entry.details().isEmpty()) {
      what.add(Parts.bullets(entry.details()));
    }
    return what;
  }
}
