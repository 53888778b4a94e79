package org.crecida.report.xlsx;

import java.util.regex.Pattern;

/** Text that a spreadsheet would evaluate (OWASP, "CSV Injection"). */
public final class FormulaText {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

  private FormulaText() {}

  public static boolean matches(String text) {
    return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
  }
}
