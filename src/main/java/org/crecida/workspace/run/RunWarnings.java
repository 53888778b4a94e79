package org.crecida.workspace.run;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crecida.engine.Answering;
import org.crecida.engine.Ranking;
import org.crecida.formats.project.StoredSnapshot;
import org.crecida.result.Calculation;
import org.crecida.result.Warning;
import org.crecida.study.WarningAnswer;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.Access;
import org.crecida.workspace.project.ActivityLog;
import org.crecida.workspace.project.AnswerStore;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.storage.Database;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Takes the author's answers to a run's warnings, and lays them on its result. */
@Service
public class RunWarnings {
  /** The name of an answer's field in a refusal. */
  public static final String FIELD = "answer";

  private static final int LONGEST = 4_000;

  private final Access access;
  private final RunStore runs;
  private final SnapshotStore snapshots;
  private final AnswerStore answers;
  private final ActivityLog log;

  RunWarnings(
      Access access, RunStore runs, SnapshotStore snapshots, AnswerStore answers, ActivityLog log) {
    this.access = access;
    this.runs = runs;
    this.snapshots = snapshots;
    this.answers = answers;
    this.log = log;
  }

  /**
   * A finished run as people read it: its warnings ranked, with their answers.
   *
   * @param until answers given later are left out; null for none
   */
  public Calculation answered(Person person, UUID run, @Nullable Instant until) {
    Run found = done(person, run);
    Calculation ranked = Ranking.ranked(runs.calculation(run));
    List<WarningAnswer> given = answers.of(found.project(), until);
    return given.stream().anyMatch(one -> one.analysis().equals(found.analysis()))
        ? answering(found).answered(ranked, given)
        : ranked;
  }

  /** Answers these sentences of a run's warnings. Blank words withdraw their answers. */
  public void answer(Person person, UUID run, List<Text> sentences, String words) {
    Run found = done(person, run);
    access.require(person, found.project(), Permission.EDIT);
    String said = words.strip();
    if (said.length() > LONGEST) {
      throw new Refusal(
          Text.of(
              "review.refusal.long",
              Text.of("review.wording.remark"),
              Text.exact(said.length()),
              Text.exact(LONGEST)),
          FIELD);
    }
    Answering answering = answering(found);
    String today = LocalDate.ofInstant(Database.now(), ZoneOffset.UTC).toString();
    Map<Text, WarningAnswer> given = new LinkedHashMap<>();
    for (Warning warning : Ranking.ranked(runs.calculation(run)).result().warnings()) {
      for (Warning.Part part : warning.sentences()) {
        if (warning.rank() != Warning.Weight.OUTDATED && sentences.contains(part.message())) {
          given.putIfAbsent(
              part.message(), answering.answer(warning, part, said, person.name(), today));
        }
      }
    }
    if (given.isEmpty()) {
      throw Refusal.of("warnings.refusal.unknown", found.number());
    }
    List<Text> details = new ArrayList<>(given.keySet());
    if (!said.isEmpty()) {
      details.add(Text.of("warnings.answered.unsigned", said));
    }
    access.act(
        person,
        found.project(),
        Permission.EDIT,
        () -> {
          given.values().forEach(one -> answers.add(found.project(), one));
          log.add(
              person,
              found.project(),
              Text.of(
                  said.isEmpty() ? "warnings.did.withdraw" : "warnings.did.answer",
                  found.number(),
                  found.name()),
              details);
        });
  }

  private Answering answering(Run run) {
    return new Answering(run.analysis(), StoredSnapshot.study(snapshots.zip(run.id())));
  }

  private Run done(Person person, UUID run) {
    Run found = runs.find(run).orElseThrow(NotFound::new);
    access.require(person, found.project(), Permission.READ);
    if (found.status() != Run.Status.DONE) {
      throw new NoResult(found);
    }
    return found;
  }
}
