package org.crecida.formats.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day.
 *
 * @param seconds since midnight, up to a whole day for 24:00
 * @param offset the seconds by which its zone is ahead of UTC, or 0 if it states none
 */
public record Clock(int seconds, int offset) {
  public static final int HOUR = 3600;
  public static final int DAY = 24 * HOUR;

  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?(?:([ap])\\.? ?m\\.?|h(?:rs?|s)?\\.?)? ?(?:[A-Z]{1,4})? ?(?:([-+])(\\d\\d?)(?::?(\\d\\d))?)?");

  /** Where the time of day starts in a cell that may have a date before it; −1 if it has none. */
  static int startIn(String cell) {
    int start = cell.indexOf(':');
    if (start < 0) {
      return -1;
    }
    while (start > 0 && Cells.isDigit(cell.charAt(start - 1))) {
      start--;
    }
    return start == 0 || " T_".indexOf(cell.charAt(start - 1)) >= 0 ? start : -1;
  }

  /** The time of day with which a cell ends, or null. */
  public static @Nullable Clock in(String cell) {
    int start = startIn(cell);
    // Most are plain, and there may be millions.
    if (start >= 0
        && cell.length() - start == 5
        && cell.charAt(start + 2) == ':'
        && Cells.isDigit(cell.charAt(start))
        && Cells.isDigit(cell.charAt(start + 3))
        && Cells.isDigit(cell.charAt(start + 4))) {
      return of(
          Integer.parseInt(cell, start, start + 2, 10),
          Integer.parseInt(cell, start + 3, start + 5, 10),
          0,
          0);
    }
    Matcher parts = start < 0 ? null : FORM.matcher(cell).region(start, cell.length());
    if (parts == null || !parts.matches()) {
      return null;
    }
    int hour = number(parts, 1);
    if (parts.group(4) != null && hour <= 12) {
      hour = hour % 12 + (parts.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    int offset = number(parts, 6) * HOUR + number(parts, 7) * 60;
    return of(
        hour, number(parts, 2), number(parts, 3), "-".equals(parts.group(5)) ? -offset : offset);
  }

  /** Null for a time that no clock shows. */
  public static @Nullable Clock of(int hour, int minute, int second, int offset) {
    int seconds = hour * HOUR + minute * 60 + second;
    return hour >= 0 && minute >= 0 && minute < 60 && second <= 60 && seconds <= DAY
        ? new Clock(seconds, offset)
        : null;
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }
}
