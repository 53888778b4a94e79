package org.crecida.workspace.run;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crecida.result.Calculation;
import org.crecida.study.Analysis;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.ItemKey;
import org.crecida.workspace.project.Manifest;
import org.crecida.workspace.project.StudyStore;
import org.crecida.workspace.storage.Database;
import org.crecida.workspace.storage.Packed;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

/** The rows of runs and their evidence. It checks nobody's rights: its callers do. */
@Repository
class RunStore {
  private final Database database;
  private final StudyStore studies;

  RunStore(Database database, StudyStore studies) {
    this.database = database;
    this.studies = studies;
  }

  /** Adds a queued run, within a change to its project. */
  UUID insert(Person author, UUID project, Analysis analysis, Manifest inputs) {
    UUID id = UUID.randomUUID();
    database.sql("update project set last_run = last_run + 1 where id = ?", project).update();
    database
        .sql(
            """
            insert into run (id, project_id, number, analysis_id, listed_under, analysis_name,
              analysis_type, author_id, status, progress, attempts, created_at, inputs, outline)
            values (?, ?, (select last_run from project where id = ?), ?, ?, ?, ?, ?, 'QUEUED', 0, 0,
              ?, ?, ?)
            """,
            id,
            project,
            project,
            analysis.id(),
            analysis.id(),
            analysis.label(),
            analysis.type(),
            author.id(),
            Database.now(),
            Packed.of(Basis.frozen(inputs)),
            Packed.of(Run.Outline.EMPTY))
        .update();
    return id;
  }

  Optional<Run> find(UUID id) {
    return select("r.id = ?", id).stream().findFirst();
  }

  /** The runs that meet a condition on {@code r}, the latest first. */
  List<Run> select(String condition, Object... values) {
    Map<UUID, Map<ItemKey, String>> digests = new HashMap<>();
    return database
        .sql(
            "select r.*, "
                + Database.personColumns("a")
                + " from run r join account a on a.id = r.author_id where "
                + condition
                + " order by r.number desc",
            values)
        .query(RunStore::row)
        .list()
        .stream()
        .map(row -> compared(row, digests))
        .toList();
  }

  Basis basis(UUID run) {
    return Packed.read(bytes("select inputs from run where id = ?", run), Basis.class);
  }

  Calculation calculation(UUID run) {
    return Calculation.fromJson(
        Packed.expand(bytes("select calculation from run_evidence where run_id = ?", run)));
  }

  /** The snapshot, as a zipped project folder. */
  byte[] snapshot(UUID run) {
    return bytes("select snapshot from run_evidence where run_id = ?", run);
  }

  /** Ends a run, unless it has ended already. */
  boolean end(
      UUID run, Run.Status status, Run.Outline outline, Basis basis, @Nullable String fingerprint) {
    return database
            .sql(
                """
                update run set status = ?, progress = greatest(progress, ?), finished_at = ?,
                  outline = ?, inputs = ?, fingerprint = ?
                where id = ? and status in ('QUEUED', 'RUNNING')
                """,
                status,
                status == Run.Status.DONE ? 1.0 : 0.0,
                Database.now(),
                Packed.of(outline),
                Packed.of(basis),
                fingerprint,
                run)
            .update()
        > 0;
  }

  void keepEvidence(UUID run, byte[] calculation, byte[] snapshot, Collection<UUID> upstream) {
    database
        .sql(
            "insert into run_evidence (run_id, calculation, snapshot) values (?, ?, ?)",
            run,
            calculation,
            snapshot)
        .update();
    for (UUID used : upstream) {
      database
          .sql("insert into run_upstream (run_id, upstream_id) values (?, ?)", run, used)
          .update();
    }
  }

  private byte[] bytes(String query, UUID run) {
    return database
        .sql(query, run)
        .query((row, n) -> row.getBytes(1))
        .optional()
        .orElseThrow(NotFound::new);
  }

  /** A run that has yet to be compared with its project's study. */
  private record Row(Run run, Basis basis) {}

  private static Row row(ResultSet row, int index) throws SQLException {
    Run run =
        new Run(
            Database.uuid(row, "id"),
            Database.uuid(row, "project_id"),
            row.getInt("number"),
            row.getString("analysis_id"),
            row.getString("analysis_name"),
            row.getString("analysis_type"),
            Database.person(row, "a"),
            Run.Status.valueOf(row.getString("status")),
            row.getDouble("progress"),
            Database.instant(row, "created_at"),
            Database.instantOrNull(row, "finished_at"),
            row.getString("fingerprint"),
            Packed.read(row.getBytes("outline"), Run.Outline.class),
            false);
    return new Row(
        run,
        run.status().pending() ? Basis.NONE : Packed.read(row.getBytes("inputs"), Basis.class));
  }

  /** Marks the run if it is out of date. Each project's digests are read once. */
  private Run compared(Row row, Map<UUID, Map<ItemKey, String>> digests) {
    if (row.basis().items().entries().isEmpty()) {
      return row.run();
    }
    Map<ItemKey, String> current =
        digests.computeIfAbsent(
            row.run().project(), project -> studies.manifest(project).digests());
    // A run may have failed for want of something, so any new item counts for it.
    boolean stands =
        row.run().status() == Run.Status.DONE
            ? row.basis().changedIn(current).isEmpty()
            : row.basis().items().digests().equals(current);
    return stands ? row.run() : row.run().markedOutOfDate();
  }
}
