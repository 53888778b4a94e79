package org.crecida.web.review;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.review.Composition;
import org.crecida.workspace.review.Deliverables;

/** Starts a deliverable from a title and some runs. */
@PermitAll
@Route(value = "projects/:project/new-deliverable", layout = Shell.class)
public class NewDeliverablePage extends ProjectPage {
  private final Deliverables deliverables;
  private final TextField title = new TextField();

  public NewDeliverablePage(Desk desk, Deliverables deliverables) {
    super(desk);
    this.deliverables = deliverables;
  }

  /** Drawn again only when another analysis has a run to offer; the typed title stays. */
  @Override
  protected Object shown() {
    return desk().runs().latest(person(), project()).keySet();
  }

  @Override
  protected void draw() {
    heading(Words.of("deliverable.new"), Words.of("deliverable.all.help"));
    if (!may(Permission.EDIT)) {
      add(Parts.empty(Words.of("deliverable.new.forbidden")));
      return;
    }
    RunChoice runs = new RunChoice(this, List.of());
    runs.chooseLatest();
    Runnable create =
        () -> {
          Composition composition = Composition.of(title.getValue(), Words.locale(), runs.chosen());
          Actions.go(ReviewAddresses.of(deliverables.create(person(), project(), composition)));
        };
    add(
        Parts.stack(
            title,
            runs,
            Parts.quiet(Words.of("deliverable.new.help")),
            Parts.row(Actions.primary(Words.of("page.create"), create))));
  }

  @Override
  protected void visit() {
    title.setLabel(Words.of("review.field.title"));
    title.setValue(study().name());
    title.setWidth("min(100%, 44rem)");
  }
}
