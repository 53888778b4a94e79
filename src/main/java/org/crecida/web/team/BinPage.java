package org.crecida.web.team;

import com.vaadin.flow.router.Route;
import java.util.List;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.JudgementsNotice;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.Bin;
import org.crecida.workspace.project.Permission;

/** The regions, stations, series and analyses that were deleted, which an owner can restore. */
@Route(value = "projects/:project/bin", layout = Shell.class)
public class BinPage extends ProjectPage {
  private final transient Bin bin;

  BinPage(Desk desk, Bin bin) {
    super(desk);
    this.bin = bin;
  }

  @Override
  protected Object shown() {
    return bin.list(person(), project());
  }

  @Override
  protected void draw() {
    String title = Words.of("page.team.bin");
    heading(title, Words.of("team.bin.about"));
    List<Bin.Entry> entries = bin.list(person(), project());
    if (entries.isEmpty()) {
      add(Parts.empty(Words.of("team.bin.empty")));
      return;
    }
    HtmlTable table =
        HtmlTable.listing(
            title,
            Words.of("page.name"),
            Words.of("team.bin.kind"),
            Words.of("team.bin.deleted-by"),
            Words.of("team.when"),
            "");
    for (Bin.Entry entry : entries) {
      table.addRow(
          entry.name(),
          entry.kind().label(),
          entry.deletedBy().name(),
          Words.of(entry.deletedAt()),
          onlyIf(Permission.MANAGE, Actions.quiet(Words.of("page.restore"), () -> restore(entry))));
    }
    add(table);
  }

  private void restore(Bin.Entry entry) {
    List<Text> notes = bin.restore(person(), project(), entry.id());
    Notice.done(Words.of("team.bin.restored", entry.name()));
    JudgementsNotice.pin(notes);
    refresh();
  }
}
