package org.crecida.formats.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that may tell a time, before its column has settled what is in doubt. An unknown month or
 * day is 0, and an unknown year is {@link #NO_YEAR}.
 *
 * @param shortYear whether its year had two digits
 */
public record DateCell(Form form, int year, int month, int day, boolean shortYear) {
  public static final int NO_YEAR = -1;

  /** How it was written. */
  public enum Form {
    /** One number, kept in {@code year}: a year, a month, a day or a spreadsheet's serial date. */
    NUMBER,
    /** A water year such as 1960-61, with the year of its end. */
    SPAN,
    /** As 2001-02, which is a month or a water year. */
    MONTH_OR_SPAN,
    DATE,
    /** As 03/04/1990, taken for now with the day first. */
    EITHER_ORDER
  }

  /** Two-digit years below this are of the 2000s, as in spreadsheets. */
  public static final int CENTURY_PIVOT = 30;

  private static final int LONGEST = 60;
  private static final int NAMED = -1;
  private static final Pattern JOINED = Pattern.compile("[-/–—_]");
  private static final Pattern ONE_NUMBER = Pattern.compile("(\\d{1,6})[.,]0+|(\\d{5})[.,]\\d+");
  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)de|del|of|st|nd|rd|th|wy|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|lunes|martes|mi.rcoles|jueves|viernes|s.bado|domingo");

  /** What a cell says, or null if it is no time. */
  public static @Nullable DateCell parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || cell.charAt(0) == '-') {
      return null;
    }
    int clock = Clock.startIn(cell);
    String text = clock > 0 && Clock.in(cell) != null ? cell.substring(0, clock - 1).strip() : cell;
    int[] values = new int[3];
    int[] digits = new int[3];
    int count = split(text, values, digits);
    if (count == 2 && digits[0] != NAMED && digits[1] != NAMED && !JOINED.matcher(text).find()) {
      Matcher number = ONE_NUMBER.matcher(text);
      return number.matches() ? of(Form.NUMBER, values[0], 0, 0) : null;
    }
    return switch (count) {
      case 1 -> single(values[0], digits[0]);
      case 2 -> pair(values, digits);
      case 3 -> triple(values, digits);
      default -> null;
    };
  }

  /** Whether a cell may be a year that a spreadsheet has given a thousands separator. */
  public static boolean isGroupedYear(String cell) {
    return cell.length() == 5 && cell.matches("(1[., ][6-9]|2[., ][01])\\d\\d");
  }

  /** Whether a cell is a year or a date by its looks alone, without a header that says so. */
  public static boolean isTime(String cell) {
    DateCell time = parse(cell);
    if (time == null) {
      return false;
    }
    return time.form == Form.NUMBER
        ? time.year >= 1500 && time.year <= 2200
        : time.year != NO_YEAR && time.month <= 31 && time.day <= 31;
  }

  /**
   * Fills in up to three numbers or month names with their counts of digits; −1 for anything else.
   */
  private static int split(String text, int[] values, int[] digits) {
    int count = 0;
    for (int at = 0; at < text.length(); ) {
      int start = at;
      char first = text.charAt(at++);
      boolean numeric = Cells.isDigit(first);
      if (!numeric && !Character.isLetter(first)) {
        if ("-/., –—_'*".indexOf(first) < 0) {
          return -1;
        }
        continue;
      }
      while (at < text.length()
          && (numeric ? Cells.isDigit(text.charAt(at)) : Character.isLetter(text.charAt(at)))) {
        at++;
      }
      int month = numeric ? 0 : Months.of(text.substring(start, at));
      if (!numeric && month == 0 && FILLER.matcher(text.substring(start, at)).matches()) {
        continue;
      }
      if (count == 3 || (numeric ? at - start > 8 : month == 0)) {
        return -1;
      }
      values[count] = numeric ? Integer.parseInt(text, start, at, 10) : month;
      digits[count++] = numeric ? at - start : NAMED;
    }
    return count;
  }

  private static @Nullable DateCell single(int value, int digits) {
    if (digits == NAMED) {
      return of(Form.DATE, NO_YEAR, value, 0);
    }
    if (digits == 8) {
      return value / 100 % 100 <= 12 && value % 100 <= 31
          ? of(Form.DATE, value / 10_000, value / 100 % 100, value % 100)
          : null;
    }
    return digits <= 6 ? of(Form.NUMBER, value, 0, 0) : null;
  }

  private static @Nullable DateCell pair(int[] values, int[] digits) {
    if (digits[0] == NAMED || digits[1] == NAMED) {
      int name = digits[0] == NAMED ? 0 : 1;
      return switch (digits[1 - name]) {
        case 4 -> of(Form.DATE, values[1 - name], values[name], 0);
        case 1, 2 -> of(Form.DATE, NO_YEAR, values[name], values[1 - name]);
        default -> null;
      };
    }
    if (digits[0] == 4) {
      boolean span =
          values[1] == (digits[1] == 4 ? values[0] + 1 : (values[0] + 1) % 100)
              && digits[1] % 2 == 0;
      if (digits[1] <= 2 && values[1] >= 1 && values[1] <= 12) {
        return of(span ? Form.MONTH_OR_SPAN : Form.DATE, values[0], values[1], 0);
      }
      return span ? of(Form.SPAN, values[0] + 1, 0, 0) : null;
    }
    if (digits[0] <= 2 && digits[1] == 4) {
      return values[0] <= 12 ? of(Form.DATE, values[1], values[0], 0) : null;
    }
    return digits[0] <= 2 && digits[1] <= 2
        ? of(Form.EITHER_ORDER, NO_YEAR, values[1], values[0])
        : null;
  }

  private static @Nullable DateCell triple(int[] values, int[] digits) {
    if (digits[0] == 4) {
      return digits[1] <= 2 && digits[2] <= 2 && digits[2] != NAMED
          ? of(Form.DATE, values[0], values[1], values[2])
          : null;
    }
    if (digits[0] > 2
        || digits[1] > 2
        || (digits[2] != 2 && digits[2] != 4)
        || digits[0] + digits[1] == 2 * NAMED) {
      return null;
    }
    boolean shortYear = digits[2] == 2;
    int year = shortYear ? inCentury(values[2]) : values[2];
    return digits[0] == NAMED
        ? new DateCell(Form.DATE, year, values[0], values[1], shortYear)
        : new DateCell(
            digits[1] == NAMED ? Form.DATE : Form.EITHER_ORDER,
            year,
            values[1],
            values[0],
            shortYear);
  }

  public static int inCentury(int twoDigits) {
    return twoDigits + (twoDigits < CENTURY_PIVOT ? 2000 : 1900);
  }

  private static DateCell of(Form form, int year, int month, int day) {
    return new DateCell(form, year, month, day, false);
  }
}
