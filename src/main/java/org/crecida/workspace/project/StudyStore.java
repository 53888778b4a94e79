package org.crecida.workspace.project;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crecida.study.Study;
import org.crecida.workspace.Person;
import org.crecida.workspace.storage.Database;
import org.crecida.workspace.storage.Packed;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;
import org.springframework.util.ConcurrentReferenceHashMap;

/** Reads and writes the items of studies. It checks nobody's rights: its callers do. */
@Repository
public class StudyStore {

  private final Database database;

  /** Decoded contents. They never change, and the collector takes them when memory is short. */
  private final Map<Address, Object> decoded = new ConcurrentReferenceHashMap<>();

  private record Address(UUID project, String digest) {}

  /** An item's place among its siblings, and its content; no digest if it is absent. */
  record Row(ItemKey key, int place, @Nullable String digest) {}

  StudyStore(Database database) {
    this.database = database;
  }

  public Manifest manifest(UUID project) {
    return new Manifest(
        database
            .sql(
                """
                select kind, item_id, digest from item
                where project_id = ? and digest is not null order by place
                """,
                project)
            .query((row, n) -> new Manifest.Entry(key(row), row.getString("digest")))
            .list());
  }

  /** The study as it is now. */
  public Study read(UUID project) {
    return read(project, manifest(project)).orElseThrow();
  }

  /** The study as it was; empty if the manifest names a content that the project lacks. */
  public Optional<Study> read(UUID project, Manifest manifest) {
    Map<String, Object> contents = contents(project, new HashSet<>(manifest.digests().values()));
    Map<ItemKey, Object> items = new LinkedHashMap<>();
    for (Manifest.Entry entry : manifest.entries()) {
      Object item = contents.get(entry.digest());
      if (item == null) {
        return Optional.empty();
      }
      items.put(entry.key(), item);
    }
    return Optional.of(Items.study(items));
  }

  /**
   * Writes what differs between the stored items, which are {@code before}, and {@code after}.
   *
   * @return the rows that it changed, as they were
   */
  List<Row> write(
      Person author, UUID project, Map<ItemKey, Object> before, Map<ItemKey, Object> after) {
    Map<ItemKey, Row> rows = rows(project);
    List<Row> former = new ArrayList<>();
    Map<ItemKey, Integer> places = places(after.keySet());
    Set<ItemKey> changed = Items.changed(before, after);
    for (ItemKey key : changed) {
      Object item = after.get(key);
      former.add(rows.getOrDefault(key, new Row(key, 0, null)));
      database
          .sql(
              rows.containsKey(key)
                  ? """
                  update item set place = ?, digest = ?, changed_by = ?
                  where project_id = ? and kind = ? and item_id = ?
                  """
                  : """
                  insert into item (place, digest, changed_by, project_id, kind, item_id)
                  values (?, ?, ?, ?, ?, ?)
                  """,
              places.getOrDefault(key, 0),
              item == null ? null : keep(project, item),
              author.id(),
              project,
              key.kind(),
              key.id())
          .update();
    }
    places.forEach(
        (key, place) -> {
          Row row = rows.get(key);
          if (row != null && !changed.contains(key) && place != row.place()) {
            former.add(row);
            move(project, key, place);
          }
        });
    return former;
  }

  /** Who last changed or removed each of these items. */
  List<Person> authors(UUID project, Set<ItemKey> keys) {
    Set<Person> authors = new LinkedHashSet<>();
    database
        .sql(
            "select i.kind, i.item_id, "
                + Database.personColumns("a")
                + " from item i join account a on a.id = i.changed_by where i.project_id = ?",
            project)
        .query(
            row -> {
              if (keys.contains(key(row))) {
                authors.add(Database.person(row, "a"));
              }
            });
    return List.copyOf(authors);
  }

  private Map<String, Object> contents(UUID project, Set<String> digests) {
    Map<String, Object> found = new HashMap<>();
    List<Object> values = new ArrayList<>(List.of(project));
    for (String digest : digests) {
      Object item = decoded.get(new Address(project, digest));
      if (item == null) {
        values.add(digest);
      } else {
        found.put(digest, item);
      }
    }
    if (values.size() > 1) {
      database
          .sql(
              "select digest, data from content where project_id = ? and digest in "
                  + Database.marks(values.size() - 1),
              values.toArray())
          .query(
              row -> {
                Object item = Packed.read(row.getBytes("data"), StoredItem.class).item();
                decoded.put(new Address(project, row.getString("digest")), item);
                found.put(row.getString("digest"), item);
              });
    }
    return found;
  }

  private String keep(UUID project, Object item) {
    StoredItem stored = StoredItem.of(item);
    String digest = Packed.digest(stored);
    boolean isNew =
        database
            .sql("select digest from content where project_id = ? and digest = ?", project, digest)
            .query(String.class)
            .optional()
            .isEmpty();
    if (isNew) {
      database
          .sql(
              "insert into content (project_id, digest, data) values (?, ?, ?)",
              project,
              digest,
              Packed.of(stored))
          .update();
    }
    return digest;
  }

  private void move(UUID project, ItemKey key, int place) {
    database
        .sql(
            "update item set place = ? where project_id = ? and kind = ? and item_id = ?",
            place,
            project,
            key.kind(),
            key.id())
        .update();
  }

  Map<ItemKey, Row> rows(UUID project) {
    return database
        .sql("select kind, item_id, place, digest from item where project_id = ?", project)
        .query((row, n) -> row(row))
        .list()
        .stream()
        .collect(Collectors.toMap(Row::key, row -> row));
  }

  static Row row(ResultSet row) throws SQLException {
    return new Row(key(row), row.getInt("place"), row.getString("digest"));
  }

  /** Each item's place among its siblings, so that adding one moves no other. */
  private static Map<ItemKey, Integer> places(Set<ItemKey> keys) {
    Map<Object, Integer> counts = new HashMap<>();
    Map<ItemKey, Integer> places = new HashMap<>();
    for (ItemKey key : keys) {
      Object siblings = key.kind() == ItemKey.Kind.SERIES ? key.holder() : key.kind();
      places.put(key, counts.merge(siblings, 1, Integer::sum));
    }
    return places;
  }

  private static ItemKey key(ResultSet row) throws SQLException {
    return new ItemKey(ItemKey.Kind.valueOf(row.getString("kind")), row.getString("item_id"));
  }
}
