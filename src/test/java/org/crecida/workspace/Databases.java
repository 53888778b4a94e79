package org.crecida.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.sql.DataSource;
import org.crecida.workspace.storage.DatabaseLocation;
import org.springframework.jdbc.core.simple.JdbcClient;

/** New, empty databases of both kinds. PostgreSQL is a real server, started when first needed. */
public final class Databases {

  private static List<Workspace> shared;

  private Databases() {}

  public static DatabaseLocation h2() {
    return DatabaseLocation.embedded(folder());
  }

  public static Path folder() {
    try {
      return Files.createTempDirectory(
          Files.createDirectories(Path.of("target", "databases")), "db");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Skips the test on a machine without PostgreSQL. */
  public static DatabaseLocation postgres() {
    return Postgres.newDatabase();
  }

  /** The services on each kind of database, shared by the tests of {@link OnEachDatabase}. */
  public static synchronized List<Workspace> each() {
    if (shared == null) {
      shared =
          (Postgres.installed() ? Stream.of(h2(), postgres()) : Stream.of(h2()))
              .map(Workspace::on)
              .toList();
      shared.forEach(one -> Runtime.getRuntime().addShutdownHook(new Thread(one::close)));
    }
    return shared;
  }

  /** The variables that point a server or a command at a database. */
  public static Map<String, String> environment(DatabaseLocation location) {
    return location.folder() != null
        ? Map.of("CRECIDA_DATA_DIR", location.folder().toString(), "SPRING_DATASOURCE_URL", "")
        : Map.of(
            "SPRING_DATASOURCE_URL", location.url(),
            "SPRING_DATASOURCE_USERNAME", location.username(),
            "SPRING_DATASOURCE_PASSWORD", location.password());
  }

  /**
   * Every row of every table but the scheduler's, read by plain SQL and not by the backup's code.
   */
  public static Map<String, Set<Map<String, String>>> contents(DataSource source) {
    JdbcClient jdbc = JdbcClient.create(source);
    Map<String, Set<Map<String, String>>> tables = new TreeMap<>();
    jdbc
        .sql(
            "select lower(table_name) from information_schema.tables where lower(table_schema) = 'public'")
        .query(String.class)
        .list()
        .stream()
        .filter(table -> !Set.of("flyway_schema_history", "scheduled_tasks").contains(table))
        .forEach(
            table ->
                tables.put(table, jdbc.sql("select * from " + table).query(Databases::row).set()));
    return tables;
  }

  private static Map<String, String> row(ResultSet row, int number) throws SQLException {
    Map<String, String> cells = new TreeMap<>();
    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
      Object cell = row.getObject(i);
      if (cell instanceof byte[] bytes) {
        cell = bytes.length + " bytes, CRC " + crc(bytes);
      } else if (cell instanceof OffsetDateTime || cell instanceof java.sql.Timestamp) {
        cell = row.getObject(i, OffsetDateTime.class).toInstant();
      }
      cells.put(row.getMetaData().getColumnName(i).toLowerCase(Locale.ROOT), String.valueOf(cell));
    }
    return cells;
  }

  private static long crc(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
