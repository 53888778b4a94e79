package org.crecida.workspace.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The types of column that a backup can carry, each as text that reads the same in any database.
 */
enum ColumnType {
  TEXT("character varying", "varchar", "text", "character large object", "character", "bpchar"),
  WHOLE("smallint", "integer", "bigint", "int2", "int4", "int8"),
  REAL("double precision", "float8"),
  BOOLEAN("boolean", "bool"),
  ID("uuid"),
  BYTES("binary varying", "bytea"),
  MOMENT("timestamp with time zone", "timestamptz");

  private final String names;

  ColumnType(String... names) {
    this.names = "|" + String.join("|", names) + "|";
  }

  /** The type that H2 or PostgreSQL calls so. */
  static ColumnType named(String name) {
    return Arrays.stream(values())
        .filter(type -> type.names.contains("|" + name + "|"))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("A backup cannot carry the type " + name));
  }

  @Nullable String read(ResultSet row, int column) throws SQLException {
    Object value =
        switch (this) {
          case TEXT -> row.getString(column);
          case WHOLE, REAL, BOOLEAN, ID -> row.getObject(column);
          case BYTES -> row.getBytes(column);
          case MOMENT -> row.getObject(column, OffsetDateTime.class);
        };
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    return value instanceof OffsetDateTime time
        ? time.toInstant().toString()
        : Objects.toString(value, null);
  }

  Object parse(String text) {
    return switch (this) {
      case TEXT -> text;
      case WHOLE -> Long.valueOf(text);
      case REAL -> Double.valueOf(text);
      case BOOLEAN -> Boolean.valueOf(text);
      case ID -> UUID.fromString(text);
      case BYTES -> Base64.getDecoder().decode(text);
      case MOMENT -> OffsetDateTime.parse(text);
    };
  }
}
