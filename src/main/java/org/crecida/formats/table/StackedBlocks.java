package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.formats.Limits;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Months;
import org.crecida.formats.cell.NumberCell;
import org.crecida.text.Text;

/** Cuts a file wherever, below some data, a title or a header starts another record. */
final class StackedBlocks {
  /**
   * The rows of one record.
   *
   * @param header the row of an earlier header that it needs before its {@code body}, or −1
   * @param titles the lines above it that may name it
   */
  record Block(int start, int header, int body, int end, List<String> titles) {
    Grid in(Grid grid) {
      return grid.only(
          Stream.of(
                  IntStream.range(start, body),
                  IntStream.of(header).filter(row -> row >= 0),
                  IntStream.range(body, end))
              .flatMapToInt(rows -> rows));
    }

    /** Counted from the last title. */
    int placeOf(String title) {
      return titles.size() - titles.lastIndexOf(title);
    }

    Block endingAt(int row) {
      return new Block(start, header, body, row, titles);
    }
  }

  private static final int MOST_WORDS = 12;
  private static final int MOST_TITLES = 60;

  private final Grid grid;
  private final int timeColumn;
  private final List<Block> blocks = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final Consumer<Text> doubts;

  /** Whether a bare code stands above the first header, so that others may follow. */
  private final boolean coded;

  private Block current;
  private int header;
  private Map<FactSheet.Fact, String> station;

  private StackedBlocks(Grid grid, int header, int body, int timeColumn, Consumer<Text> doubts) {
    this.doubts = doubts;
    this.grid = grid;
    this.timeColumn = timeColumn;
    this.header = header;
    coded = header > 0 && isCode(header - 1);
    int first = body;
    while (first < grid.rows() && !isData(first)) {
      first++;
    }
    current = new Block(0, -1, first, grid.rows(), titles(0, first));
    station = station(0, first);
    IntStream.range(Math.max(0, first - MOST_TITLES), first)
        .forEach(row -> seen.add(TitleWords.identity(words(row))));
  }

  /**
   * The blocks of a grid whose first table has this header, or −1, and this first row below it.
   *
   * @param doubts is told of a line that may start another record, but was not taken to
   */
  static List<Block> of(Grid grid, int header, int body, int timeColumn, Consumer<Text> doubts) {
    StackedBlocks file = new StackedBlocks(grid, header, body, timeColumn, doubts);
    for (int row = file.current.body, gap = -1; row < grid.rows(); row++) {
      if (!file.isData(row)) {
        gap = gap < 0 ? row : gap;
      } else if (gap >= 0) {
        file.cutIfAnother(gap, row);
        gap = -1;
      }
    }
    file.blocks.add(file.current);
    return file.blocks;
  }

  /**
   * Each block's titles that some other block lacks. One that fewer blocks share comes later, so
   * that a station's name wins over its state's.
   */
  static List<List<String>> distinctTitles(List<Block> all) {
    Map<String, Long> uses =
        all.stream()
            .flatMap(block -> block.titles.stream().map(TitleWords::identity).distinct())
            .collect(Collectors.groupingBy(title -> title, Collectors.counting()));
    ToLongFunction<String> shared = title -> uses.getOrDefault(TitleWords.identity(title), 0L);
    Set<Integer> placesOfShared = new HashSet<>();
    for (Block block : all) {
      block.titles.stream()
          .filter(title -> shared.applyAsLong(title) > 1 && shared.applyAsLong(title) < all.size())
          .forEach(title -> placesOfShared.add(block.placeOf(title)));
    }
    return all.stream()
        .map(
            block -> {
              List<String> own =
                  block.titles.stream()
                      .filter(title -> shared.applyAsLong(title) < all.size())
                      .toList();
              return !own.isEmpty() && TitleWords.isOfVariable(own.get(own.size() - 1))
                  ? own
                  : own.stream()
                      .sorted(
                          Comparator.comparing((String title) -> !TitleWords.isOfVariable(title))
                              .thenComparing(Comparator.comparingLong(shared).reversed())
                              .thenComparing(title -> !isRiver(title))
                              .thenComparing(
                                  title -> !placesOfShared.contains(block.placeOf(title))))
                      .toList();
            })
        .toList();
  }

  private void cutIfAnother(int start, int body) {
    int own = IntStream.range(start, body).filter(this::isHeader).max().orElse(-1);
    List<String> titles = titles(start, body);
    List<String> fresh = titles.stream().filter(title -> !hasTitle(current, title)).toList();
    Map<FactSheet.Fact, String> named = station(start, body);
    boolean otherStation =
        named.entrySet().stream()
            .anyMatch(fact -> !fact.getValue().equals(station.get(fact.getKey())));
    boolean otherHeader =
        own >= 0
            && header >= 0
            && !(isMatrix(own) && isMatrix(header) && !TableReader.hasYearsAcross(grid, own))
            && !Cells.fold(grid.words(own)).equals(Cells.fold(grid.words(header)));
    // Without a header of its own, a line is a title only if it stands where the first block has
    // one, or reads as a name.
    boolean titledAlike = !titles(Math.max(current.start, header + 1), current.body).isEmpty();
    boolean otherTitle =
        fresh.stream()
            .anyMatch(
                title ->
                    own >= 0
                        ? !current.titles.isEmpty()
                            || TitleWords.isName(title)
                            || TitleWords.isStation(title)
                        : TitleWords.isStation(title)
                            || current.titles.stream()
                                .anyMatch(first -> TitleWords.areAlike(first, title))
                            || (titledAlike && (header >= 0 || current.titles.size() > 1)));
    if (otherStation || otherHeader || otherTitle) {
      if (blocks.size() >= Limits.SERIES) {
        throw grid.origin().tooManyValues();
      }
      blocks.add(current.endingAt(start));
      boolean cornered = isMatrix(body);
      current =
          new Block(
              start,
              own >= 0 || cornered ? -1 : header,
              body,
              grid.rows(),
              titles.isEmpty() && !otherStation ? current.titles : titles);
      station = named.isEmpty() ? station : named;
      header = own >= 0 ? own : header;
    } else {
      IntStream.range(start, body)
          .filter(row -> fresh.contains(words(row)) || startsWithName(row))
          .filter(
              row ->
                  !Headers.isTotal(words(row))
                      && seen.size() < 2 * MOST_TITLES
                      && seen.add(TitleWords.identity(words(row))))
          .limit(1)
          .forEach(
              row ->
                  doubts.accept(
                      grid.origin().at(grid.line(row), "formats.note.joined", words(row))));
    }
  }

  /** As a station's name with its area in the next cell. */
  private boolean startsWithName(int row) {
    return !grid.isComment(row)
        && grid.filled(row).size() > 1
        && TitleWords.isName(grid.cell(row, 0))
        && !TitleWords.isAside(words(row))
        && !isHeader(row)
        && !isFact(row);
  }

  private boolean isData(int row) {
    if (grid.isComment(row) || (coded && isCode(row))) {
      return false;
    }
    String time = grid.cell(row, timeColumn);
    if (!time.isEmpty()
        && Cells.isDigit(time.charAt(0))
        && grid.width(row) > 1
        && !(timeColumn > 0 && grid.width(row) == 2 && isFact(row))) {
      return true;
    }
    List<String> cells = grid.filled(row);
    if (cells.size() <= 3 && isFact(row)) {
      return false;
    }
    return Months.of(cells.get(0)) > 0
        ? !isMatrix(row)
        : cells.stream().anyMatch(cell -> NumberCell.isNumber(cell) || DateCell.isTime(cell))
            && !isHeader(row)
            && (cells.size() > 2 || DateCell.parse(time) != null || Headers.isTotal(cells.get(0)));
  }

  private boolean isFact(int row) {
    return FactSheet.Fact.labelled(grid.filled(row).get(0).split("[:=]", 2)[0]).isPresent();
  }

  private boolean isHeader(int row) {
    return !grid.isComment(row)
        && (isMatrix(row)
            || (TableHead.namesTime(grid, row)
                && (!TableHead.hasNumber(grid, row) || grid.filled(row).size() > 2))
            || (TableReader.hasYearsAcross(grid, row) && TableReader.hasYearsAcross(grid, header)));
  }

  private boolean isMatrix(int row) {
    return MatrixHead.at(grid, row).isPresent();
  }

  /** The codes and names that these rows give a station. */
  private Map<FactSheet.Fact, String> station(int start, int end) {
    Map<FactSheet.Fact, String> named = new EnumMap<>(FactSheet.Fact.class);
    for (int row = start; row < end; row++) {
      List<String> cells = grid.filled(row);
      String[] pair =
          (cells.size() == 2 && !cells.get(0).matches(".*[:=].*")
                  ? String.join(":", cells)
                  : grid.words(row))
              .replaceFirst("^#+ *", "")
              .split(" *[:=] *", 2);
      if (pair.length == 2 && !isHeader(row)) {
        FactSheet.Fact.labelled(pair[0])
            .filter(fact -> fact.compareTo(FactSheet.Fact.STATION) <= 0)
            .ifPresent(fact -> named.put(fact, withoutAside(Cells.fold(pair[1]))));
      }
    }
    return named;
  }

  private static String withoutAside(String words) {
    return words.replaceFirst(" (contin[a-z]*|cont|(ano|anio|year) \\d{4})\\b.*", "");
  }

  private List<String> titles(int start, int end) {
    return IntStream.range(Math.max(start, end - MOST_TITLES), end)
        .filter(row -> (grid.filled(row).size() == 1 || isSplitName(row)) && !isLabelled(row))
        .filter(row -> !grid.isComment(row) || TitleWords.isName(words(row)))
        .mapToObj(this::words)
        .filter(
            title ->
                Character.isLetterOrDigit(title.charAt(0))
                    && title.split(" ", -1).length <= MOST_WORDS
                    && !TitleWords.isAside(title)
                    && (DateCell.parse(title) == null || (coded && isCode(title))))
        .toList();
  }

  private boolean isCode(int row) {
    return grid.width(row) == 1
        && isCode(grid.cell(row, 0))
        && row + 1 < grid.rows()
        && isHeader(row + 1);
  }

  private static boolean isCode(String cell) {
    return cell.matches("\\d{4,}") && !DateCell.isTime(cell);
  }

  /** In text aligned with blanks, the words of a name may fall into several columns. */
  private boolean isSplitName(int row) {
    return ",;|\t".indexOf(grid.separator()) < 0
        && grid.origin().sheet().isEmpty()
        && startsWithName(row)
        && !Cells.hasDigit(words(row))
        && TitleWords.isName(words(row))
        && (row == 0 || !isHeader(row - 1));
  }

  private String words(int row) {
    return Cells.shown(grid.words(row).replaceFirst("^#+ *(?=.)", ""));
  }

  private static boolean isRiver(String title) {
    return FactSheet.Fact.labelled(title.split("[:=]", 2)[0]).orElse(null) == FactSheet.Fact.RIVER;
  }

  /** A river may be all that tells two stations apart, so it counts as a title. */
  private boolean isLabelled(int row) {
    return grid.words(row).matches(".*[:=].*")
        && !isRiver(grid.words(row))
        && (isFact(row) || Headers.roleOf(grid.words(row).split("[:=]", 2)[0]).tellsTime());
  }

  private static boolean hasTitle(Block block, String title) {
    return block.titles.stream()
        .anyMatch(own -> TitleWords.identity(own).equals(TitleWords.identity(title)));
  }
}
