package org.crecida.workspace.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Locale;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Opens the server's database and brings it up to date. */
@Configuration(proxyBeanMethods = false)
class Storage {

  @Bean
  DatabaseLocation databaseLocation(Environment environment) {
    // Spring finds a variable by its property's name, and so the property too.
    return DatabaseLocation.from(
        name -> environment.getProperty(name.toLowerCase(Locale.ROOT).replace('_', '.')));
  }

  @Bean
  HikariDataSource dataSource(DatabaseLocation location) {
    HikariDataSource source = location.connect();
    Schema schema = new Schema(source);
    schema.migrateTo(schema.versions().known());
    return source;
  }
}
