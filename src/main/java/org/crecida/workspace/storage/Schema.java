package org.crecida.workspace.storage;

import javax.sql.DataSource;
import org.crecida.text.Refusal;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The version of a database's tables, and their migration. */
final class Schema {
  private final DataSource source;

  Schema(DataSource source) {
    this.source = source;
  }

  /**
   * The versions of a database and of this program.
   *
   * @param stored 0 for an empty database
   */
  record Versions(int stored, int known) {

    Versions requireKnown(DatabaseLocation location) {
      if (stored > known) {
        throw Refusal.of("storage.refusal.newer", location, stored, known);
      }
      return this;
    }
  }

  Versions versions() {
    int stored = 0;
    int known = 0;
    for (MigrationInfo migration : flyway().load().info().all()) {
      int version = migration.getVersion().getMajor().intValue();
      stored = migration.getState().isApplied() ? Math.max(stored, version) : stored;
      known = migration.getState().isResolved() ? Math.max(known, version) : known;
    }
    return new Versions(stored, known);
  }

  void migrateTo(int version) {
    flyway().target(MigrationVersion.fromVersion(String.valueOf(version))).load().migrate();
  }

  private FluentConfiguration flyway() {
    return Flyway.configure(Schema.class.getClassLoader()).dataSource(source);
  }
}
