package org.crecida.workspace.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.result.Calculation;
import org.crecida.study.Analysis;
import org.crecida.text.Refusal;
import org.crecida.workspace.project.Access;
import org.crecida.workspace.project.Manifest;
import org.crecida.workspace.project.StudyStore;
import org.crecida.workspace.storage.Database;
import org.crecida.workspace.storage.Packed;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Service;

/**
 * Executes a run and stores its evidence. Doing so twice is harmless: only the first ending counts.
 */
@Service
class RunWorker {
  /**
   * A run that takes the server down with it, by exhausting its memory, must not do so for ever.
   */
  private static final int MOST_ATTEMPTS = 30;

  private static final long REPORT_INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  private final Database database;
  private final Access access;
  private final StudyStore studies;
  private final RunStore store;

  /** An outcome made ready for storing, so that the project is locked only for the writing. */
  @SuppressWarnings("ArrayRecordComponent") // private, and never compared
  private record Evidence(Outcome outcome, Basis basis, byte[] calculation, byte[] snapshot) {
    static Evidence of(Outcome outcome, Manifest inputs) {
      return new Evidence(
          outcome,
          Basis.read(inputs, outcome.snapshot()),
          Packed.compress(outcome.calculation().toJson()),
          ProjectFolder.zip(outcome.snapshot()));
    }
  }

  RunWorker(Database database, Access access, StudyStore studies, RunStore store) {
    this.database = database;
    this.access = access;
    this.studies = studies;
    this.store = store;
  }

  void execute(UUID id, BooleanSupplier stopping) {
    Run run = store.find(id).orElse(null);
    if (run == null) {
      return;
    }
    try {
      countAttempt(run);
      Manifest inputs = store.basis(id).items();
      if (inputs.entries().isEmpty()) {
        return; // cancelled a moment ago
      }
      Engine engine =
          new Engine(studies.read(run.project(), inputs).orElseThrow(CancellationException::new));
      engine.run(run.analysis(), progress(id, stopping));
      List<Evidence> evidence =
          engine.outcomes().stream().map(outcome -> Evidence.of(outcome, inputs)).toList();
      access.changeUnchecked(run.project(), () -> keep(run, inputs, evidence));
    } catch (CancellationException stopped) {
      if (stopping.getAsBoolean()) {
        throw stopped; // the ticket comes again, after the restart or on another instance
      }
      fail(run, stopped);
    } catch (DataAccessException outage) {
      throw outage;
    } catch (RuntimeException | VirtualMachineError | AssertionError | LinkageError failure) {
      fail(run, failure);
    }
  }

  private void countAttempt(Run run) {
    if (database
            .sql(
                "update run set attempts = attempts + 1 where id = ? and attempts < ?",
                run.id(),
                MOST_ATTEMPTS)
            .update()
        == 0) {
      throw Refusal.of("workspace.refusal.interrupted", MOST_ATTEMPTS);
    }
  }

  private void fail(Run run, Throwable failure) {
    access.changeUnchecked(
        run.project(),
        () ->
            isRunning(run.id())
                && store.end(
                    run.id(),
                    Run.Status.FAILED,
                    Run.Outline.of(failure),
                    store.basis(run.id()),
                    null));
  }

  /** Stores the run, after each analysis that it read and that has no run with the same result. */
  private boolean keep(Run run, Manifest inputs, List<Evidence> all) {
    if (!isRunning(run.id())) {
      return false;
    }
    Map<String, UUID> runs = new HashMap<>();
    for (Evidence evidence : all) {
      Analysis analysis = evidence.outcome().analysis();
      Calculation calculation = evidence.outcome().calculation();
      boolean asked = analysis.id().equals(run.analysis());
      Optional<UUID> same = asked ? Optional.empty() : sameRun(run.project(), evidence.outcome());
      UUID id =
          asked
              ? run.id()
              : same.orElseGet(() -> store.insert(run.author(), run.project(), analysis, inputs));
      if (same.isEmpty()) {
        store.end(
            id,
            Run.Status.DONE,
            Run.Outline.of(calculation.result(), analysis.notes()),
            evidence.basis(),
            calculation.fingerprint());
        store.keepEvidence(
            id,
            evidence.calculation(),
            evidence.snapshot(),
            calculation.upstream().keySet().stream().map(runs::get).toList());
      }
      runs.put(analysis.id(), id);
    }
    return true;
  }

  private Optional<UUID> sameRun(UUID project, Outcome outcome) {
    return database
        .sql(
            """
            select id from run where project_id = ? and listed_under = ? and fingerprint = ?
            order by number desc limit 1
            """,
            project,
            outcome.analysis().id(),
            outcome.calculation().fingerprint())
        .query((row, n) -> Database.uuid(row, "id"))
        .optional();
  }

  private boolean isRunning(UUID run) {
    return database
        .sql("select 1 from run where id = ? and status = 'RUNNING'", run)
        .query(Integer.class)
        .optional()
        .isPresent();
  }

  /** Writes the progress a few times a second, which is also how it learns of a cancellation. */
  private Progress progress(UUID run, BooleanSupplier stopping) {
    AtomicLong reported = new AtomicLong(System.nanoTime());
    AtomicBoolean cancelled = new AtomicBoolean();
    return share -> {
      long last = reported.get();
      long now = System.nanoTime();
      if (now - last > REPORT_INTERVAL_NANOS && reported.compareAndSet(last, now)) {
        int rows =
            database
                .sql(
                    "update run set progress = ? where id = ? and status = 'RUNNING'",
                    share > 0 ? Math.min(share, 1) : 0.0,
                    run)
                .update();
        cancelled.compareAndSet(false, rows == 0 || stopping.getAsBoolean());
      }
      if (cancelled.get()) {
        throw new CancellationException();
      }
    };
  }
}
