package org.crecida.workspace.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.Locale;
import javax.sql.DataSource;
import org.crecida.engine.Product;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Opens the server's database and brings it up to date. */
@Configuration(proxyBeanMethods = false)
class Storage {
  private static final Logger LOG = LoggerFactory.getLogger(Storage.class);

  @Bean
  DatabaseLocation databaseLocation(Environment environment) {
    // Spring finds a variable by its property's name, and so the property too.
    return DatabaseLocation.from(
        name -> environment.getProperty(name.toLowerCase(Locale.ROOT).replace('_', '.')));
  }

  @Bean
  HikariDataSource dataSource(DatabaseLocation location) {
    HikariDataSource source = location.connect();
    try {
      migrate(source, location);
      if (location.folder() != null) {
        // No other instance can have this database, so runs in progress died with the last server.
        JdbcClient.create(source)
            .sql("update scheduled_tasks set picked = false, picked_by = null where picked")
            .update();
      }
      return source;
    } catch (RuntimeException e) {
      source.close();
      throw e;
    }
  }

  private static void migrate(DataSource source, DatabaseLocation location) {
    Schema schema = new Schema(source);
    Schema.Versions versions = schema.versions().requireKnown(location);
    if (versions.stored() == versions.known()) {
      return;
    }
    if (versions.stored() > 0 && location.folder() != null) {
      Path file =
          location
              .folder()
              .resolve("backups")
              .resolve(Backup.fileName("before-" + Product.VERSION));
      Backup.write(source, file);
      LOG.info("The database is about to be migrated, and was backed up to {}", file);
    }
    schema.migrateTo(versions.known());
  }
}
