package org.crecida.formats.cell;

import java.util.regex.Pattern;

/**
 * Numbers as people write them: either decimal mark, thousands set apart, a bound or an asterisk.
 */
public final class NumberCell {
  /** What a cell tells about the decimal mark. */
  public enum Form {
    WORD,
    WHOLE,
    POINT,
    COMMA,
    /** As 1.234, which is a thousand times larger if the point separates thousands. */
    DOUBTFUL_POINT,
    DOUBTFUL_COMMA
  }

  private static final int LONGEST = 400;
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");
  private static final Pattern GROUPING = Pattern.compile("[ '’]");

  private NumberCell() {}

  public static boolean isNumber(String cell) {
    return formOf(cell) != Form.WORD;
  }

  public static Form formOf(String cell) {
    int mark = plainMark(cell);
    if (mark == cell.length()) {
      return Form.WHOLE;
    }
    if (mark >= 0) {
      int first = cell.charAt(0) == '-' ? 1 : 0;
      boolean doubtful =
          cell.length() - mark == 4
              && mark > first
              && mark - first <= 3
              && cell.charAt(first) != '0';
      if (cell.charAt(mark) == '.') {
        return doubtful ? Form.DOUBTFUL_POINT : Form.POINT;
      }
      return doubtful ? Form.DOUBTFUL_COMMA : Form.COMMA;
    }
    if (cell.length() > LONGEST || !Cells.hasDigit(cell)) {
      return Form.WORD;
    }
    String bare = bare(cell);
    boolean point = WITH_POINT.matcher(bare).matches();
    boolean comma = WITH_COMMA.matcher(bare).matches();
    if (point && comma) {
      return bare.contains(".")
          ? Form.DOUBTFUL_POINT
          : bare.contains(",") ? Form.DOUBTFUL_COMMA : Form.WHOLE;
    }
    return point ? Form.POINT : comma ? Form.COMMA : Form.WORD;
  }

  /** The cell's number with this decimal mark, or NaN if it has none. */
  public static double parse(String cell, char decimal) {
    int mark = plainMark(cell);
    if (mark == cell.length() || (mark >= 0 && cell.charAt(mark) == decimal)) {
      return Double.parseDouble(cell.replace(',', '.'));
    }
    String bare = bare(cell);
    if (cell.length() > LONGEST
        || !(decimal == '.' ? WITH_POINT : WITH_COMMA).matcher(bare).matches()) {
      return Double.NaN;
    }
    String digits = GROUPING.matcher(bare).replaceAll("").replace(decimal == '.' ? "," : ".", "");
    return Double.parseDouble(digits.replace(',', '.'));
  }

  /** The flag that a sign beside the number stands for, or empty. */
  public static String flagOf(String cell) {
    return switch (cell.charAt(0)) {
      case '<' -> "less-than";
      case '>' -> "greater-than";
      default -> cell.endsWith("*") ? "marked" : "";
    };
  }

  /**
   * For digits with at most one mark: where it is, or the length if there is none. Otherwise −1.
   */
  private static int plainMark(String cell) {
    int mark = cell.length();
    if (mark == 0 || mark > LONGEST || !Cells.isDigit(cell.charAt(mark - 1))) {
      return -1;
    }
    for (int at = cell.charAt(0) == '-' ? 1 : 0; at < cell.length(); at++) {
      char character = cell.charAt(at);
      if ((character == '.' || character == ',') && mark == cell.length()) {
        mark = at;
      } else if (!Cells.isDigit(character)) {
        return -1;
      }
    }
    return mark;
  }

  private static String bare(String cell) {
    int from = cell.startsWith("<") || cell.startsWith(">") ? 1 : 0;
    int to = cell.length();
    while (to > from && cell.charAt(to - 1) == '*') {
      to--;
    }
    return cell.substring(from, to).strip().replace('−', '-').replace('–', '-');
  }

  private static Pattern pattern(String decimal, String thousands) {
    return Pattern.compile(
        "[-+]?((\\d+|[1-9]\\d{0,2}([%2$s '’]\\d{3}){1,6})(%1$s\\d*)?|%1$s\\d+)([eE][-+]?\\d{1,3})?"
            .formatted(decimal, thousands));
  }
}
