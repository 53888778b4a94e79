package org.crecida.workspace.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crecida.workspace.project.StudyEdits.STUDY;
import static org.crecida.workspace.project.StudyEdits.all;
import static org.crecida.workspace.project.StudyEdits.any;
import static org.crecida.workspace.project.StudyEdits.renaming;
import static org.crecida.workspace.project.StudyEdits.setting;
import static org.crecida.workspace.project.StudyEdits.unit;
import static org.crecida.workspace.project.StudyEdits.volume;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.OnEachDatabase;
import org.crecida.workspace.Person;
import org.crecida.workspace.Samples;
import org.crecida.workspace.Workspace;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.merge.Asked;
import org.crecida.workspace.merge.Side;
import org.crecida.workspace.run.Run;

/** Undoing edits of a study from the activity log, on both databases. */
class UndoStorageIT {

  private record Case(Workspace workspace, Person owner, UUID project) {
    static Case on(Workspace workspace) {
      Person owner = workspace.person("Owner");
      return new Case(workspace, owner, workspace.projects.create(owner, STUDY));
    }

    /** Saves an edit, and gives the number of the log's last entry. */
    int edit(UnaryOperator<Study> change) {
      workspace.change(owner, project, change);
      return last().number();
    }

    ActivityLog.Entry last() {
      return workspace.bean(ActivityLog.class).list(owner, project, 0, 1).get(0);
    }

    Function<Answers, Study> undoing(int entry) {
      return answers -> workspace.projects.undo(owner, project, entry, answers);
    }

    Study undo(int entry) {
      return workspace.projects.undo(owner, project, entry, Answers.NONE);
    }

    Study study() {
      return workspace.projects.study(owner, project);
    }

    List<Bin.Entry> bin() {
      return workspace.bean(Bin.class).list(owner, project);
    }
  }

  @OnEachDatabase
  void anUndoKeepsLaterEditsAndIsAnEditItself(Workspace workspace) {
    Case at = Case.on(workspace);
    int first = at.edit(volume(1941, 65));
    at.edit(all(volume(1942, 81), renaming("volume", "inflow")));
    Study edited = at.study();

    assertThat(at.undo(first))
        .isEqualTo(all(volume(1942, 81), renaming("volume", "inflow")).apply(STUDY));

    ActivityLog.Entry undone = at.last();
    assertThat(undone.what().in(Languages.ENGLISH)).isEqualTo("Undid no. 2");
    assertThat(undone.details().get(0).in(Languages.ENGLISH)).endsWith("65 → 64.55 for 1941");
    assertThatThrownBy(() -> at.undo(first)).hasMessageContaining("nothing to undo");
    assertThat(at.undo(undone.number())).isEqualTo(edited);
    assertThatThrownBy(() -> at.undo(1)).as("the project's creation").isInstanceOf(NotFound.class);
  }

  @OnEachDatabase
  void anUndoAsksBeforeItPutsAnOldNumberUnderANewUnit(Workspace workspace) {
    Case at = Case.on(workspace);
    int first = at.edit(volume(1941, 65));
    at.edit(unit(Unit.ACRE_FEET, true));
    Study converted = at.study();

    assertThat(Asked.by(at.undoing(first))).singleElement().asString().contains("acre-ft", "hm³");
    assertThat(Asked.answering(Side.THEIRS, at.undoing(first))).isEqualTo(converted);
    assertThat(Asked.answering(Side.MINE, at.undoing(first))).isEqualTo(STUDY);
  }

  @OnEachDatabase
  void whatComesBackLeavesTheBinAndAnAnalysisBringsItsRuns(Workspace workspace) {
    Case at = Case.on(workspace);
    Run run = workspace.run(at.owner, at.project, Samples.FLOODS);
    UnaryOperator<Study> removal =
        study -> study.withoutAnalysis(Samples.FLOODS).withoutStation("upper");
    int entry = at.edit(removal);
    assertThat(at.bin()).hasSize(2);

    assertThat(at.undo(entry)).isEqualTo(STUDY);
    assertThat(at.bin()).isEmpty();
    assertThat(workspace.runs.history(at.owner, at.project, Samples.FLOODS)).containsExactly(run);

    at.edit(removal);
    Study mine = setting("confidence", 0.8).apply(STUDY);
    Asked.answering(
        Side.MINE, answers -> workspace.projects.save(at.owner, at.project, STUDY, mine, answers));
    assertThat(at.bin()).extracting(Bin.Entry::name).containsExactly("Upper gauge");
    assertThat(workspace.runs.history(at.owner, at.project, Samples.FLOODS)).hasSize(1);
  }

  @OnEachDatabase
  void undoingAnyEditsInReverseRetracesEveryState(Workspace workspace) {
    Random random = new Random(14);
    for (int trial = 0; trial < 4; trial++) {
      Case at = Case.on(workspace);
      Deque<Map.Entry<Integer, Study>> states = new ArrayDeque<>();
      for (int step = 0; step < 12; step++) {
        Study before = at.study();
        int entry = at.edit(any(random));
        if (!at.study().equals(before)) {
          states.push(Map.entry(entry, before));
        }
      }

      assertThat(states).hasSizeGreaterThan(4);
      for (Map.Entry<Integer, Study> state : states) {
        at.undo(state.getKey());
        assertThat(at.study()).isEqualTo(state.getValue());
      }
    }
  }
}
