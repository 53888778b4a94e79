package org.crecida.workspace.project;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.storage.Database;
import org.springframework.stereotype.Repository;

/**
 * Writes each edit of a study with its entry in the activity log, and keeps the rows that it
 * replaces, so that the study can be read as it was before any edit. Its callers check rights.
 */
@Repository
class StudyHistory {

  private final Database database;
  private final StudyStore store;
  private final ActivityLog log;

  StudyHistory(Database database, StudyStore store, ActivityLog log) {
    this.database = database;
    this.store = store;
    this.log = log;
  }

  /** Stores {@code after} in place of {@code before}, and logs that in these words. */
  void write(
      Person author, UUID project, Study before, Study after, Text what, List<Text> details) {
    int entry = log.add(author, project, what, details);
    for (StudyStore.Row former : store.write(author, project, Items.of(before), Items.of(after))) {
      database
          .sql(
              """
              insert into former_item (project_id, activity, kind, item_id, place, digest)
              values (?, ?, ?, ?, ?, ?)
              """,
              project,
              entry,
              former.key().kind(),
              former.key().id(),
              former.place(),
              former.digest())
          .update();
    }
  }

  /** The number in the log of the latest edit, or 0. */
  int lastEdit(UUID project) {
    return database
        .sql("select coalesce(max(activity), 0) from former_item where project_id = ?", project)
        .query(Integer.class)
        .single();
  }

  /** Refuses an entry of the log that is no edit of the study. */
  void requireEdit(UUID project, int entry) {
    if (database
        .sql(
            "select 1 from former_item where project_id = ? and activity = ? limit 1",
            project,
            entry)
        .query(Integer.class)
        .optional()
        .isEmpty()) {
      throw new NotFound();
    }
  }

  /** The latest earlier study that had this very analysis; empty if release 1.0.0 deleted it. */
  Optional<Study> lastWith(UUID project, Analysis analysis) {
    return database
        .sql(
            """
            select activity from former_item
            where project_id = ? and kind = 'ANALYSIS' and item_id = ? and digest is not null
            order by activity desc
            """,
            project,
            analysis.id())
        .query(Integer.class)
        .list()
        .stream()
        .map(entry -> before(project, entry))
        .filter(study -> study.analyses().contains(analysis))
        .findFirst();
  }

  /** The study as it was just before an entry of the log. */
  Study before(UUID project, int entry) {
    Map<ItemKey, StudyStore.Row> rows = new HashMap<>(store.rows(project));
    database
        .sql(
            "select * from former_item where project_id = ? and activity >= ? order by activity desc",
            project,
            entry)
        .query((row, n) -> StudyStore.row(row))
        .list()
        .forEach(former -> rows.put(former.key(), former));
    Manifest manifest =
        new Manifest(
            rows.values().stream()
                .filter(row -> row.digest() != null)
                .sorted(Comparator.comparingInt(StudyStore.Row::place))
                .map(row -> new Manifest.Entry(row.key(), Objects.requireNonNull(row.digest())))
                .toList());
    return store.read(project, manifest).orElseThrow();
  }
}
