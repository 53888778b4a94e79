package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crecida.analysis.Progress;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.frame.Working;
import org.crecida.workspace.Background;
import org.crecida.workspace.Person;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.run.Recomputation;
import org.crecida.workspace.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Runs the stored inputs of some runs again in the background, and says whether the results agree.
 */
public final class RecomputeCheck extends Div {
  private final ProjectPage page;
  private final List<Run> runs;
  private final Button start;
  private final Div outcome = Parts.stack();
  private final Working working;

  /** What recomputing one run came to: a comparison, or why there is none. */
  private record Finding(Run run, @Nullable Recomputation found, Text verdict) {
    boolean agrees() {
      return found != null && found.agrees();
    }
  }

  public RecomputeCheck(ProjectPage page, Run run) {
    this(page, List.of(run));
  }

  RecomputeCheck(ProjectPage page, List<Run> runs) {
    this.page = page;
    this.runs = runs;
    start =
        Actions.button(
            Words.of(runs.size() == 1 ? "deliverable.recompute" : "brief.recompute"), this::start);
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
        progress -> recompute(person, progress),
        found -> show(verdict(found), true),
        refusal ->
            show(
                new Notice(Tone.ERROR, Words.of("deliverable.recompute.failed", refusal.text())),
                true));
  }

  private List<Finding> recompute(Person person, Progress progress) {
    List<Finding> findings = new ArrayList<>();
    for (Run run : runs) {
      int done = findings.size();
      try {
        Recomputation found =
            page.desk()
                .runs()
                .recompute(
                    person, run.id(), share -> progress.accept((done + share) / runs.size()));
        findings.add(new Finding(run, found, found.verdict()));
      } catch (Refusal refusal) {
        findings.add(
            new Finding(run, null, Text.of("deliverable.recompute.failed", refusal.text())));
      }
    }
    return findings;
  }

  private static Component verdict(List<Finding> findings) {
    List<Finding> agreeing = findings.stream().filter(Finding::agrees).toList();
    if (agreeing.size() == findings.size()) {
      int numbers =
          findings.stream().mapToInt(one -> Objects.requireNonNull(one.found).numbers()).sum();
      return new Notice(
          Tone.GOOD,
          Words.of(
              findings.size() == 1
                  ? findings.get(0).verdict
                  : Text.of("brief.recomputed", findings.size(), Text.exact(numbers))));
    }
    Div all = Parts.stack();
    for (Finding one : findings) {
      if (!one.agrees()) {
        all.add(
            new Notice(
                Tone.ERROR,
                Words.of(Text.join(": ", List.of(Contents.name(one.run), one.verdict))),
                RunChangesView.listed(one.found == null ? List.of() : one.found.differences())));
      }
    }
    if (!agreeing.isEmpty()) {
      all.add(Parts.quiet(Words.of("brief.recomputed.others", agreeing.size())));
    }
    return all;
  }

  private void show(Component content, boolean ended) {
    outcome.removeAll();
    outcome.add(content);
    start.setEnabled(ended);
  }
}
