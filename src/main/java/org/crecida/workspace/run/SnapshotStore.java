package org.crecida.workspace.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.study.Study;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.storage.Database;
import org.crecida.workspace.storage.Packed;
import org.springframework.stereotype.Repository;

/**
 * The files of runs' snapshots. Each is stored once in a project, by its digest, so a hundred runs
 * on one daily record hold one copy of it. It checks nobody's rights: its callers do.
 */
@Repository
class SnapshotStore {
  private final Database database;

  /** A file of a snapshot, made ready for storing. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record PackedFile(String path, String digest, byte[] data) {}

  SnapshotStore(Database database) {
    this.database = database;
  }

  static List<PackedFile> pack(Study snapshot) {
    return ProjectFolder.files(snapshot).entrySet().stream()
        .map(
            file ->
                new PackedFile(
                    file.getKey(),
                    Packed.sha256(file.getValue()),
                    Packed.compress(file.getValue())))
        .toList();
  }

  /** Stores a run's snapshot, within a change to its project. */
  void keep(UUID project, UUID run, List<PackedFile> files) {
    Set<String> stored =
        new HashSet<>(
            database
                .sql("select digest from snapshot_file where project_id = ?", project)
                .query(String.class)
                .list());
    for (int place = 0; place < files.size(); place++) {
      PackedFile file = files.get(place);
      if (stored.add(file.digest())) {
        database
            .sql(
                "insert into snapshot_file (project_id, digest, data) values (?, ?, ?)",
                project,
                file.digest(),
                file.data())
            .update();
      }
      database
          .sql(
              "insert into run_file (run_id, place, path, project_id, digest) values (?, ?, ?, ?, ?)",
              run,
              place,
              file.path(),
              project,
              file.digest())
          .update();
    }
  }

  /** A run's snapshot, as a zipped project folder. */
  byte[] zip(UUID run) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    database
        .sql(
            """
            select r.path, f.data from run_file r
            join snapshot_file f on f.project_id = r.project_id and f.digest = r.digest
            where r.run_id = ? order by r.place
            """,
            run)
        .query(
            row -> {
              files.put(row.getString("path"), Packed.expand(row.getBytes("data")));
            });
    return files.isEmpty() ? zipOfFirstRelease(run) : ProjectFolder.zip(files);
  }

  /** Deletes the files that no run holds any longer, within a change to their project. */
  void dropUnused(UUID project) {
    database
        .sql(
            """
            delete from snapshot_file f where f.project_id = ? and not exists (
              select 1 from run_file r where r.project_id = f.project_id and r.digest = f.digest)
            """,
            project)
        .update();
  }

  private byte[] zipOfFirstRelease(UUID run) {
    return database
        .sql("select snapshot from run_evidence where run_id = ? and snapshot is not null", run)
        .query((row, n) -> row.getBytes(1))
        .optional()
        .orElseThrow(NotFound::new);
  }
}
