package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Lines;
import org.crecida.formats.cell.Months;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.table.AlignedLine.Word;
import org.crecida.text.Refusal;

/**
 * Splits a table whose columns are set apart by blanks, as in a report or text copied from a PDF.
 * There a blank may also separate thousands, and an empty cell shows only by its position.
 */
final class AlignedText {
  private static final int SAMPLE = 5000;

  private final Origin origin;
  private final boolean spacedThousands;

  /** The stretch that each column covers in the rows that have all their cells. */
  private final List<Word> columns = new ArrayList<>();

  private final boolean aligned;

  private AlignedText(Origin origin, List<AlignedLine> sample) {
    this.origin = origin;
    List<AlignedLine> data = sample.stream().filter(AlignedLine::isData).toList();
    int first = data.isEmpty() ? 0 : sample.indexOf(data.get(0));
    spacedThousands = spacesThousands(data, sample.subList(Math.max(0, first - 3), first));
    List<AlignedLine> rows = data.stream().map(line -> line.cells(spacedThousands)).toList();
    int width = rows.stream().mapToInt(AlignedLine::size).max().orElse(0);
    rows.stream().filter(row -> row.size() == width).forEach(this::widen);
    aligned =
        IntStream.range(1, width)
            .allMatch(at -> columns.get(at - 1).end() < columns.get(at).start());
  }

  static List<String> words(String line) {
    return AlignedLine.of(line).texts();
  }

  static Grid read(Origin origin, String text) {
    AlignedText table =
        new AlignedText(origin, Lines.sample(text, SAMPLE).stream().map(AlignedLine::of).toList());
    Grid grid = new Grid(origin, ' ');
    for (Lines lines = new Lines(text); lines.advance(); ) {
      AlignedLine line = AlignedLine.of(lines.line());
      grid.addRow(
          lines.number(), line.isData() ? table.data(line, lines.number()) : table.heading(line));
    }
    return grid;
  }

  /** The reading that gives more rows the same count of cells wins; a header breaks a tie. */
  private boolean spacesThousands(List<AlignedLine> data, List<AlignedLine> above) {
    Map<Integer, Long> apart = sizes(data, false);
    Map<Integer, Long> joined = sizes(data, true);
    if (apart.equals(joined)) {
      return false;
    }
    int apartWidth = Collections.max(apart.entrySet(), Map.Entry.comparingByValue()).getKey();
    int joinedWidth = Collections.max(joined.entrySet(), Map.Entry.comparingByValue()).getKey();
    int fewest = Collections.min(apart.keySet());
    if (apart.size() > 1 && Collections.max(joined.keySet()) == fewest) {
      return true;
    }
    int regularity =
        Long.compare(Collections.max(joined.values()), Collections.max(apart.values()));
    if (regularity != 0) {
      return regularity > 0;
    }
    for (int at = above.size() - 1; at >= 0; at--) {
      int names =
          above.get(at).hasWideGap()
              ? above.get(at).phrases().size()
              : above.get(at).names().size();
      if (names == apartWidth || names == joinedWidth) {
        return names == joinedWidth;
      }
    }
    if (data.stream().allMatch(AlignedLine::hasWideGap)) {
      return true;
    }
    throw new Refusal(
        origin.says("formats.refusal.spaced", Cells.shown(String.join(" ", data.get(0).texts()))));
  }

  private static Map<Integer, Long> sizes(List<AlignedLine> data, boolean spaced) {
    return data.stream()
        .collect(Collectors.groupingBy(line -> line.cells(spaced).size(), Collectors.counting()));
  }

  private void widen(AlignedLine row) {
    for (int at = 0; at < row.size(); at++) {
      Word word = row.words().get(at);
      if (at == columns.size()) {
        columns.add(word);
      }
      Word column = columns.get(at);
      columns.set(
          at,
          new Word(
              column.text(),
              Math.min(column.start(), word.start()),
              Math.max(column.end(), word.end())));
    }
  }

  private List<String> data(AlignedLine line, int number) {
    AlignedLine row = line.cells(spacedThousands);
    AlignedLine apart = line.cells(false);
    if (row.size() < columns.size() && apart.size() >= columns.size() && !line.hasWideGap()) {
      if (apart.size() > columns.size()) {
        throw origin.refuse(
            number, "formats.refusal.spaced", Cells.shown(String.join(" ", line.texts())));
      }
      return apart.texts();
    }
    if (row.size() >= columns.size() || (row.size() == 1 && !aligned)) {
      return row.texts();
    }
    List<String> placed = aligned ? placed(row, false) : List.of();
    if (!placed.isEmpty()) {
      return placed;
    }
    String lacking = columns.get(row.size()).text();
    if (DateCell.isTime(lacking) || !(NumberCell.isNumber(lacking) || Cells.isMissing(lacking))) {
      return row.texts();
    }
    throw origin.refuse(
        number,
        "formats.refusal.short-row",
        Cells.shown(String.join(" ", row.texts())),
        row.size(),
        columns.size());
  }

  /** A header's or a total's cells, or else the whole line as one. */
  private List<String> heading(AlignedLine line) {
    for (AlignedLine split :
        List.of(line.phrases(), line, line.names(), line.cells(spacedThousands))) {
      if (split.size() == columns.size() && !line.texts().contains(":")) {
        return split.texts();
      }
    }
    if (line.words().stream().filter(word -> Months.of(word.text()) > 0).count() >= 3) {
      return line.texts();
    }
    String whole = String.join(" ", line.texts());
    if (whole.contains(":") || columns.isEmpty() || line.size() == 0) {
      return line.phrases().size() > 1 && !whole.contains(" : ")
          ? line.phrases().texts()
          : List.of(whole);
    }
    if (aligned && (line.hasWideGap() || line.words().get(0).start() >= columns.get(0).end())) {
      return placed(line, true);
    }
    boolean timeAndName = columns.size() == 2 && Headers.roleOf(line.texts().get(0)).tellsTime();
    return timeAndName ? Arrays.asList(whole.split(" ", 2)) : List.of(whole);
  }

  /** Each word in its nearest column. Unless words may share one, doubt gives an empty list. */
  private List<String> placed(AlignedLine line, boolean sharing) {
    List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    int at = 0;
    for (Word word : line.words()) {
      while (at + 1 < columns.size()
          && word.distance(columns.get(at + 1)) < word.distance(columns.get(at))) {
        at++;
      }
      boolean straddles = IntStream.of(at - 1, at + 1).anyMatch(other(word));
      if (!sharing
          && (straddles || word.distance(columns.get(at)) >= 0 || !cells.get(at).isEmpty())) {
        return List.of();
      }
      cells.set(at, Cells.shown((cells.get(at) + " " + word.text()).strip()));
    }
    return cells;
  }

  private IntPredicate other(Word word) {
    return at -> at >= 0 && at < columns.size() && word.distance(columns.get(at)) < 0;
  }
}
