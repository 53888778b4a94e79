package org.crecida.workspace.storage;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The tables of a database as its own catalogue lists them, so that no list can go stale. */
final class Tables {
  private static final String MIGRATIONS = "flyway_schema_history";

  private final Connection connection;

  Tables(Connection connection) {
    this.connection = connection;
  }

  /** Every table, each after those that it refers to. */
  List<String> parentsFirst() throws SQLException {
    Map<String, Set<String>> parents = new TreeMap<>();
    for (String table : names()) {
      parents.put(table, parentsOf(table));
    }
    List<String> ordered = new ArrayList<>();
    while (!parents.isEmpty()) {
      String next =
          parents.entrySet().stream()
              .filter(table -> ordered.containsAll(table.getValue()))
              .map(Map.Entry::getKey)
              .findFirst()
              .orElseThrow(() -> new IllegalStateException("Tables refer in a circle: " + parents));
      ordered.add(next);
      parents.remove(next);
    }
    return ordered;
  }

  /** A table's columns in their order. */
  Map<String, ColumnType> columns(String table) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet none = statement.executeQuery("select * from " + table + " where 1 = 0")) {
      ResultSetMetaData columns = none.getMetaData();
      Map<String, ColumnType> types = new LinkedHashMap<>();
      for (int i = 1; i <= columns.getColumnCount(); i++) {
        types.put(
            lower(columns.getColumnName(i)), ColumnType.named(lower(columns.getColumnTypeName(i))));
      }
      return types;
    }
  }

  private Set<String> parentsOf(String table) throws SQLException {
    DatabaseMetaData catalogue = connection.getMetaData();
    String stored = catalogue.storesUpperCaseIdentifiers() ? table.toUpperCase(Locale.ROOT) : table;
    Set<String> parents = new HashSet<>();
    try (ResultSet keys = catalogue.getImportedKeys(null, connection.getSchema(), stored)) {
      while (keys.next()) {
        parents.add(lower(keys.getString("PKTABLE_NAME")));
      }
    }
    return parents;
  }

  boolean areEmpty() throws SQLException {
    for (String table : names()) {
      try (Statement statement = connection.createStatement();
          ResultSet first = statement.executeQuery("select 1 from " + table + " limit 1")) {
        if (first.next()) {
          return false;
        }
      }
    }
    return true;
  }

  private List<String> names() throws SQLException {
    List<String> names = new ArrayList<>();
    try (ResultSet rows =
        connection
            .getMetaData()
            .getTables(null, connection.getSchema(), "%", new String[] {"TABLE"})) {
      while (rows.next()) {
        names.add(lower(rows.getString("TABLE_NAME")));
      }
    }
    names.remove(MIGRATIONS);
    return names;
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
