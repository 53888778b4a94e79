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
import org.springframework.stereotype.Repository;
import org.springframework.util.ConcurrentReferenceHashMap;

/** Reads and writes the items of studies. It checks nobody's rights: its callers do. */
@Repository
public class StudyStore {
  private static final int READ_ATTEMPTS = 5;

  private final Database database;

  /** Decoded contents. They never change, and the collector takes them when memory is short. */
  private final Map<Address, Object> decoded = new ConcurrentReferenceHashMap<>();

  private record Address(UUID project, String digest) {}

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

  /** The study as it is now. A save may drop a content between two queries; then it starts over. */
  public Study read(UUID project) {
    for (int attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
      Optional<Study> study = read(project, manifest(project));
      if (study.isPresent()) {
        return study.get();
      }
    }
    throw new IllegalStateException("Project " + project + " lacks the content of an item");
  }

  /** The study as it was. Its contents are kept for as long as a run of the project is pending. */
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

  /** Writes what differs between the stored items, which are {@code before}, and {@code after}. */
  void write(Person author, UUID project, Map<ItemKey, Object> before, Map<ItemKey, Object> after) {
    Map<ItemKey, Integer> rows = storedPlaces(project);
    Map<ItemKey, Integer> places = places(after.keySet());
    Set<ItemKey> changed = Items.changed(before, after);
    for (ItemKey key : changed) {
      Object item = after.get(key);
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
          if (!changed.contains(key) && !place.equals(rows.get(key))) {
            move(project, key, place);
          }
        });
    dropUnusedContents(project);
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

  private void dropUnusedContents(UUID project) {
    database
        .sql(
            """
            delete from content where project_id = ?
            and digest not in (select digest from item where project_id = ? and digest is not null)
            and not exists (select 1 from run where project_id = ? and status in ('QUEUED', 'RUNNING'))
            """,
            project,
            project,
            project)
        .update();
  }

  private Map<ItemKey, Integer> storedPlaces(UUID project) {
    return database
        .sql("select kind, item_id, place from item where project_id = ?", project)
        .query((row, n) -> Map.entry(key(row), row.getInt("place")))
        .list()
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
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
