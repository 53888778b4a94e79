package org.crecida.web.wizard;

import com.vaadin.flow.component.Component;
import java.util.List;
import org.crecida.engine.Engine;
import org.crecida.engine.RecentOutcomes;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Working;
import org.crecida.workspace.Background;
import org.jspecify.annotations.Nullable;

/** Runs a draft in the background for its evidence. Nothing is stored. */
final class DraftRun {
  private final Draft draft;
  private final Runnable changed;
  private final Working working;
  private List<Object> wanted = List.of();
  private State state = State.COMPUTING;

  enum State {
    COMPUTING,
    /** The draft's result or refusal is that of its present settings. */
    READY,
    CANCELLED
  }

  /** {@code changed} is told when the work ends or is cancelled. */
  DraftRun(ProjectPage page, Draft draft, Runnable changed) {
    this.draft = draft;
    this.changed = changed;
    working =
        new Working(
            page.desk(), Background.Lane.COMPUTING, page, () -> end(State.CANCELLED, null, null));
  }

  State state() {
    return state;
  }

  /** The progress bar, with Cancel. */
  Component bar() {
    return working;
  }

  /** Runs an analysis in place of the last one, unless that is the same and was not cancelled. */
  void run(Analysis analysis) {
    List<Object> question = List.of(analysis.type(), analysis.settings(), draft.study());
    if (question.equals(wanted) && state != State.CANCELLED) {
      return;
    }
    wanted = question;
    state = State.COMPUTING;
    Study study = draft.study();
    working.start(
        progress ->
            new Engine(study.with(analysis), RecentOutcomes.SHARED)
                .run(analysis.id(), progress)
                .result(),
        result -> end(State.READY, result, null),
        refusal -> end(State.READY, null, refusal));
  }

  void stop() {
    working.stop();
  }

  private void end(State reached, @Nullable Result result, @Nullable Refusal refusal) {
    state = reached;
    draft.ran(result, refusal);
    changed.run();
  }
}
