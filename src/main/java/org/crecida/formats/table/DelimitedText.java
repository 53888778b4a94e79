package org.crecida.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Lines;
import org.crecida.formats.cell.Months;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;

/**
 * Splits text into cells. A CSV library would stop at the stray quotes of titles and notes (33° 38'
 * 11"), and would not tell which separator the file has.
 */
public final class DelimitedText {
  private static final String SEPARATORS = "\t;|,";
  private static final int SAMPLE = 300;
  private static final int LONGEST_QUOTED = 5000;

  private final String text;
  private final Grid grid;
  private int at;
  private int line = 1;

  private DelimitedText(String text, Grid grid) {
    this.text = text;
    this.grid = grid;
  }

  /** The cells of a table of values, split in the way that gives the most rows of data. */
  public static Grid ofValues(Origin origin, String text) {
    List<String> sample = Lines.sample(text, SAMPLE);
    long[] scores =
        SEPARATORS
            .chars()
            .mapToLong(
                separator ->
                    sample.stream()
                        .filter(line -> isData(split(origin, line, (char) separator).row(0)))
                        .count())
            .toArray();
    long aligned = sample.stream().filter(line -> isData(AlignedText.words(line))).count();
    long separated = Arrays.stream(scores).max().orElse(0);
    long best = Math.max(aligned, separated);
    if (best == 0) {
      boolean oneColumn =
          2
                  * sample.stream()
                      .filter(line -> NumberCell.isNumber(Cells.clean(line)) && !line.endsWith(","))
                      .count()
              > sample.size();
      boolean headed =
          sample.stream().limit(20).anyMatch(line -> TableHead.namesTime(ofWords(origin, line), 0));
      return oneColumn && !headed ? split(origin, text, '\t') : ofWords(origin, text);
    }
    for (int choice = 0; choice < scores.length; choice++) {
      if (scores[choice] == separated && 2 * separated >= best) {
        return split(origin, text, SEPARATORS.charAt(choice));
      }
    }
    return AlignedText.read(origin, text);
  }

  /** The cells of any table, split at the separator that most of its lines have. */
  public static Grid ofWords(Origin origin, String text) {
    List<String> sample = Lines.sample(text, SAMPLE);
    long[] counts =
        SEPARATORS
            .chars()
            .mapToLong(
                separator -> sample.stream().filter(line -> line.indexOf(separator) >= 0).count())
            .toArray();
    int best =
        IntStream.range(0, counts.length)
            .reduce((first, later) -> counts[later] > counts[first] ? later : first)
            .orElseThrow();
    return split(origin, text, SEPARATORS.charAt(best));
  }

  public static Grid split(Origin origin, String text, char separator) {
    DelimitedText reader = new DelimitedText(text, new Grid(origin, separator));
    while (reader.at < text.length()) {
      reader.row();
    }
    return reader.grid.trimmed();
  }

  /** Whether cells look like a time with a value, or like a row of a matrix. */
  private static boolean isData(List<String> cells) {
    int clean = 0;
    int dirty = 0;
    boolean timed = false;
    for (String cell : cells) {
      boolean time = DateCell.isTime(cell);
      timed |=
          time
              || (clean == 0 && DateCell.isGroupedYear(cell))
              || (Cells.whole(cell) >= 10_000 && clean == 0);
      if (time
          || NumberCell.isNumber(cell)
          || Months.of(cell) > 0
          || (!cell.isEmpty() && Cells.isMissing(cell))) {
        clean++;
      } else if (Cells.hasDigit(cell)) {
        dirty++;
      }
    }
    return timed ? clean >= 2 : clean >= 3 && dirty == 0;
  }

  private void row() {
    int first = line;
    boolean comment = text.charAt(at) == '#';
    do {
      grid.add(cell(comment));
    } while (at < text.length() && text.charAt(at++) == grid.separator());
    at += text.startsWith("\r\n", at - 1) ? 1 : 0;
    line++;
    grid.endRow(first);
  }

  private String cell(boolean comment) {
    int start = at;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    int close = !comment && at < text.length() && text.charAt(at) == '"' ? closingQuote() : -1;
    if (close >= 0) {
      String quoted = text.substring(at + 1, close);
      line += (int) quoted.chars().filter(character -> character == '\n').count();
      at = close;
      skipToEnd();
      return quoted.replace("\"\"", "\"");
    }
    skipToEnd();
    return text.substring(start, at);
  }

  /**
   * Where the quoted cell closes; −1 if the quote is a stray one. A quote that would swallow a line
   * that starts with a year is stray too: ditto marks must not hide rows.
   */
  private int closingQuote() {
    int limit = Math.min(text.length(), at + LONGEST_QUOTED);
    for (int end = at + 1; end < limit; end++) {
      if (text.charAt(end) == '\n' && startsWithTime(end + 1)) {
        return -1;
      }
      if (text.startsWith("\"\"", end)) {
        end++;
      } else if (text.charAt(end) == '"') {
        int after = end + 1;
        while (after < limit && text.charAt(after) == ' ') {
          after++;
        }
        return after == text.length() || endsCell(text.charAt(after)) ? end : -1;
      }
    }
    return -1;
  }

  private boolean startsWithTime(int start) {
    int end = start;
    while (end < text.length() && end < start + 30 && !endsCell(text.charAt(end))) {
      end++;
    }
    return DateCell.isTime(text.substring(start, end));
  }

  private void skipToEnd() {
    while (at < text.length() && !endsCell(text.charAt(at))) {
      at++;
    }
  }

  private boolean endsCell(char character) {
    return character == grid.separator() || character == '\n' || character == '\r';
  }
}
