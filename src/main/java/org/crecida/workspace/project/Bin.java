package org.crecida.workspace.project;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.crecida.engine.Judgements;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.storage.Database;
import org.crecida.workspace.storage.Packed;
import org.springframework.stereotype.Service;

/**
 * Keeps the regions, stations, series and analyses that were removed from a study, until they are
 * restored.
 */
@Service
public class Bin {
  private final Database database;
  private final Access access;
  private final StudyStore store;
  private final StudyHistory history;

  /** Something in the bin. */
  public record Entry(
      UUID id, ItemKey.Kind kind, String name, Person deletedBy, Instant deletedAt) {}

  Bin(Database database, Access access, StudyStore store, StudyHistory history) {
    this.database = database;
    this.access = access;
    this.store = store;
    this.history = history;
  }

  /** What a project's bin holds, the latest first. */
  public List<Entry> list(Person person, UUID project) {
    access.require(person, project, Permission.READ);
    return database
        .sql(
            "select b.id, b.kind, b.name, b.deleted_at, "
                + Database.personColumns("d")
                + " from bin_entry b join account d on d.id = b.deleted_by"
                + " where b.project_id = ? order by b.deleted_at desc",
            project)
        .query(Bin::entry)
        .list();
  }

  /** The names of the stations and analyses with these ids that are in a project's bin. */
  public List<String> namesOf(Person person, UUID project, Set<String> ids) {
    access.require(person, project, Permission.READ);
    return database
        .sql(
            "select name, data from bin_entry where project_id = ? and kind in ('STATION', 'ANALYSIS')",
            project)
        .query(
            (row, n) ->
                Map.entry(
                    row.getString("name"),
                    Packed.read(row.getBytes("data"), Binned.class).key().id()))
        .list()
        .stream()
        .filter(entry -> ids.contains(entry.getValue()))
        .map(Map.Entry::getKey)
        .distinct()
        .toList();
  }

  /**
   * Puts an entry back, under a new id if its own has been taken, and with its runs and readers.
   *
   * @return what that did to its name and to those readers
   */
  public List<Text> restore(Person person, UUID project, UUID entry) {
    return access.change(
        person,
        project,
        Permission.MANAGE,
        () -> {
          Binned binned =
              database
                  .sql("select data from bin_entry where id = ? and project_id = ?", entry, project)
                  .query((row, n) -> Packed.read(row.getBytes("data"), Binned.class))
                  .optional()
                  .orElseThrow(NotFound::new);
          Study stored = store.read(project);
          Judgements.Followed followed =
              binned.restoreInto(stored, analysis -> history.lastWith(project, analysis));
          Study restored = followed.study();
          forget(project, entry, binned.freeId(stored));
          history.write(
              person,
              project,
              stored,
              restored,
              Text.of("workspace.did.restore"),
              Differences.between(stored, restored).stream().map(Difference::text).toList());
          return followed.notes();
        });
  }

  /** Refuses anybody but an owner an edit that brings a station or an analysis back. */
  void requireRightToRestore(Person person, UUID project, Study before, Study after) {
    if (arrived(before, after).keySet().stream().anyMatch(Bin::takesAnOwner)) {
      access.require(person, project, Permission.MANAGE);
    }
  }

  /** Lets go of the items that an edit brings back, and gives such an analysis its runs. */
  void release(UUID project, Study before, Study after, Predicate<ItemKey> returning) {
    Map<ItemKey, Object> back = arrived(before, after);
    Set<ItemKey> all = Set.copyOf(back.keySet());
    // Neither a renamed series nor one that comes with its station has an entry of its own.
    back.keySet()
        .removeAll(Items.renamedAndPerhapsEdited(Items.of(before), Items.of(after)).keySet());
    back.keySet()
        .removeIf(
            key ->
                !returning.test(key)
                    || (key.kind() == ItemKey.Kind.SERIES && all.contains(key.holder())));
    if (back.isEmpty()) {
      return;
    }
    List<Map.Entry<UUID, Binned>> held =
        database
            .sql(
                "select id, data from bin_entry where project_id = ? order by deleted_at desc",
                project)
            .query(
                (row, n) ->
                    Map.entry(
                        Database.uuid(row, "id"), Packed.read(row.getBytes("data"), Binned.class)))
            .list();
    back.forEach(
        (key, item) ->
            // An id may have been deleted more than once: the same content first, else the latest.
            held.stream()
                .filter(entry -> entry.getValue().key().equals(key))
                .min(Comparator.comparing(entry -> !entry.getValue().item().item().equals(item)))
                .ifPresent(entry -> forget(project, entry.getKey(), key.id())));
  }

  private void forget(UUID project, UUID entry, String restoredAs) {
    database
        .sql(
            "update run set listed_under = ?, bin_entry_id = null where project_id = ? and bin_entry_id = ?",
            restoredAs,
            project,
            entry)
        .update();
    database.sql("delete from bin_entry where id = ?", entry).update();
  }

  private static Map<ItemKey, Object> arrived(Study before, Study after) {
    Map<ItemKey, Object> arrived = Items.of(after);
    arrived.keySet().removeAll(Items.of(before).keySet());
    return arrived;
  }

  private static boolean takesAnOwner(ItemKey key) {
    return key.kind() == ItemKey.Kind.STATION || key.kind() == ItemKey.Kind.ANALYSIS;
  }

  /** Takes in what {@code after} lacks. */
  void takeRemoved(Person person, UUID project, Study before, Study after) {
    Set<ItemKey> kept = Items.of(after).keySet();
    Map<ItemKey, ItemKey> renamed = Items.renamed(Items.of(before), Items.of(after));
    for (ItemKey key : Items.of(before).keySet()) {
      if (kept.contains(key)) {
        continue;
      }
      if (takesAnOwner(key)) {
        access.require(person, project, Permission.MANAGE);
        take(person, project, key, before);
      } else if (key.kind() == ItemKey.Kind.REGION
          || (key.kind() == ItemKey.Kind.SERIES
              && kept.contains(key.holder())
              && !renamed.containsValue(key))) {
        take(person, project, key, before);
      }
    }
  }

  private void take(Person person, UUID project, ItemKey key, Study study) {
    UUID entry = UUID.randomUUID();
    database
        .sql(
            """
            insert into bin_entry (id, project_id, kind, name, data, deleted_by, deleted_at)
            values (?, ?, ?, ?, ?, ?, ?)
            """,
            entry,
            project,
            key.kind(),
            Differences.name(key, study),
            Packed.of(Binned.of(key, study)),
            person.id(),
            Database.now())
        .update();
    if (key.kind() == ItemKey.Kind.ANALYSIS) {
      // A later analysis with the same id must not inherit this one's history.
      database
          .sql(
              """
              update run set listed_under = null, bin_entry_id = ?
              where project_id = ? and listed_under = ?
              """,
              entry,
              project,
              key.id())
          .update();
    }
  }

  static Entry entry(ResultSet row, int number) throws SQLException {
    return new Entry(
        Database.uuid(row, "id"),
        ItemKey.Kind.valueOf(row.getString("kind")),
        row.getString("name"),
        Database.person(row, "d"),
        Database.instant(row, "deleted_at"));
  }
}
