package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.frame.Working;
import org.crecida.workspace.Background;
import org.crecida.workspace.Person;
import org.crecida.workspace.run.Recomputation;
import org.crecida.workspace.run.Run;

/** Runs a run's stored inputs again in the background, and says whether the results agree. */
public final class RecomputeCheck extends Div {
  private final ProjectPage page;
  private final Run run;
  private final Button start = Actions.button(Words.of("deliverable.recompute"), this::start);
  private final Div outcome = Parts.stack();
  private final Working working;

  public RecomputeCheck(ProjectPage page, Run run) {
    this.page = page;
    this.run = run;
    working =
        new Working(page.desk(), Background.Lane.COMPUTING, this, () -> show(new Div(), true));
    start.addThemeVariants(ButtonVariant.LUMO_SMALL);
    outcome.getElement().setAttribute("aria-live", "polite");
    add(Parts.row(start, Parts.quiet(Words.of("deliverable.recompute.help"))), outcome);
  }

  private void start() {
    Person person = page.person();

    show(working, false);
    working.start(
        progress -> page.desk().runs().recompute(person, run.id(), progress),
        found -> show(verdict(found), true),
        refusal ->
            show(
                new Notice(Tone.ERROR, Words.of("deliverable.recompute.failed", refusal.text())),
                true));
  }

  private static Component verdict(Recomputation found) {
    return found.agrees()
        ? new Notice(Tone.GOOD, Words.of(found.verdict()))
        : new Notice(
            Tone.ERROR, Words.of(found.verdict()), RunChangesView.listed(found.differences()));
  }

  private void show(Component content, boolean ended) {
    outcome.removeAll();
    outcome.add(content);
    start.setEnabled(ended);
  }
}
