package org.crecida.formats;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.crecida.text.Text;

/** What a column of a table is taken for. */
public enum ColumnRole {
  /** A record to study. */
  VALUES,
  /** Numbers that are not offered unless they are asked for, such as stages. */
  OTHER_VALUES,
  YEAR,
  MONTH,
  DAY,
  DATE,
  TIME_OF_DAY,
  /** The code or name of each row's station. */
  STATION,
  /** A fact of each row's station, such as its latitude. */
  STATION_FACT,
  /** The variable or parameter of each row. */
  SERIES,
  UNIT,
  FLAGS,
  /** The count of days over which each depth was gathered. */
  DAYS_ACCUMULATED,
  IGNORED;

  public static Optional<ColumnRole> withKey(String key) {
    return Arrays.stream(values()).filter(role -> role.key().equals(key)).findFirst();
  }

  /** Its word in {@code project.yaml} and on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Text label() {
    return Text.of("formats.role." + key());
  }
}
