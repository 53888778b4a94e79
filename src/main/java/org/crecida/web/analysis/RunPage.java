package org.crecida.web.analysis;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.crecida.engine.AnalysisTypes;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.review.RecomputeCheck;
import org.crecida.web.wizard.Wizards;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.RunProgress;

/** One run, as it was stored. */
@PermitAll
@Route(value = "projects/:project/runs/:run", layout = Shell.class)
public class RunPage extends ProjectPage {
  private final Wizards wizards;
  private final RunProgress progress;

  public RunPage(Desk desk, Wizards wizards, RunProgress progress) {
    super(desk);
    this.wizards = wizards;
    this.progress = progress;
  }

  @Override
  protected Object shown() {
    Run run = run();
    return List.of(run.status(), run.outOfDate());
  }

  @Override
  protected void draw() {
    Run run = run();
    Anchor back =
        Actions.linkButton(
            Words.of("page.run.to-analysis"), addresses().analysis(run.analysis()), false);
    back.setVisible(study().analysis(run.analysis()).isPresent());
    heading(
        Words.of("page.run.of", run.number(), run.name()),
        Words.of(AnalysisTypes.title(run.type())),
        onlyIf(
            Permission.MANAGE,
            Actions.removal(
                Words.of("page.delete"),
                Words.of("page.run.delete", run.number()),
                () -> delete(run))),
        back);
    if (run.status() == Run.Status.DONE) {
      add(new RunView(this, wizards, run, new RecomputeCheck(this, run)));
    } else if (run.status().pending()) {
      add(new PendingRun(this, progress, run));
    } else {
      add(new Notice(Tone.CAUTION, Words.of(run.error().orElse(run.status().label()))));
    }
  }

  private Run run() {
    return desk().runs().getAll(person(), project(), List.of(idParameter("run"))).stream()
        .findFirst()
        .orElseThrow(NotFound::new);
  }

  private void delete(Run run) {
    desk().runs().delete(person(), run.id());
    Actions.go(
        study().analysis(run.analysis()).isPresent()
            ? addresses().analysis(run.analysis())
            : addresses().overview());
  }
}
