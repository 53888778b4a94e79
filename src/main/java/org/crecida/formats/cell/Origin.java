package org.crecida.formats.cell;

import java.util.List;
import org.crecida.formats.Limits;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * Where cells come from, to name a place in a message.
 *
 * @param sheet empty unless the file is a workbook
 */
public record Origin(String file, String sheet, Along along) {
  /** What the numbers of a grid's rows count. */
  public enum Along {
    LINES,
    ROWS,
    COLUMNS,
    RECORDS
  }

  public static Origin of(String file) {
    return new Origin(file, "", Along.LINES);
  }

  public Text whole() {
    return sheet.isEmpty() ? Text.literal(file) : Text.of("formats.at.sheet", file, sheet);
  }

  public Text line(int number) {
    return switch (along) {
      case LINES -> Text.of("formats.at.line", number);
      case ROWS -> Text.of("formats.at.row", number);
      case COLUMNS -> Text.of("formats.at.column", Grid.letter(number - 1));
      case RECORDS -> Text.of("formats.at.record", number);
    };
  }

  /** A message about the whole, after its name. */
  public Text says(String key, Object... arguments) {
    return Text.join(": ", List.of(whole(), Text.of(key, arguments)));
  }

  /** A message about one line, after its place. */
  public Text at(int number, String key, Object... arguments) {
    return Text.join("", List.of(whole(), ", ", line(number), ": ", Text.of(key, arguments)));
  }

  public Refusal refuse(int number, String key, Object... arguments) {
    return new Refusal(at(number, key, arguments));
  }

  public Refusal tooManyValues() {
    return new Refusal(
        says("formats.refusal.values", Text.exact(Limits.VALUES), Text.exact(Limits.SERIES)));
  }
}
