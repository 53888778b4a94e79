package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.formats.Limits;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Months;
import org.crecida.formats.cell.NumberCell;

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

    Block endingAt(int row) {
      return new Block(start, header, body, row, titles);
    }
  }

  private static final int MOST_WORDS = 12;
  private static final int MOST_TITLES = 60;
  private static final Pattern YEARS =
      Pattern.compile(
          "\\b((ano|anio|year|ciclo|de|del|in|of) )*(1[6-9]|20)\\d\\d( (a |al |to )?\\d{2,4})?\\b");
  private static final Pattern ASIDE =
      Pattern.compile(
          "(.* )?(contin[a-z]*|cont|page|pagina|pag|hoja|fuente|source|notas?|notes?|sin datos?|no data)( .*)?|[\\d ]{0,3}");
  private static final Pattern STATION =
      Pattern.compile(
          "(?iu)(?:estaci[oó]n|esta[cç][aã]o|station|gauge)(?: hidrom[eé]trica| climatol[oó]gica)? +([^:=]+)");

  private final Grid grid;
  private final int timeColumn;
  private final List<Block> blocks = new ArrayList<>();
  private Block current;
  private int header;
  private Map<FactSheet.Fact, String> station;

  private StackedBlocks(Grid grid, int header, int body, int timeColumn) {
    this.grid = grid;
    this.timeColumn = timeColumn;
    this.header = header;
    int first = body;
    while (first < grid.rows() && !isData(first)) {
      first++;
    }
    current = new Block(0, -1, first, grid.rows(), titles(0, first));
    station = station(0, first);
  }

  /** The blocks of a grid whose first table has this header, or −1, and this first row below it. */
  static List<Block> of(Grid grid, int header, int body, int timeColumn) {
    StackedBlocks file = new StackedBlocks(grid, header, body, timeColumn);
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
   * The last of a block's titles that some other block lacks; empty if they all share its titles.
   */
  static String distinctTitle(Block block, List<Block> all) {
    return block.titles.stream()
        .filter(title -> all.stream().anyMatch(other -> !hasTitle(other, title)))
        .reduce((earlier, later) -> later)
        .orElse("");
  }

  /** The station that a title names, without the word "station". */
  static String stationIn(String title) {
    Matcher named = STATION.matcher(title);
    return named.matches() ? named.group(1).strip() : title;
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
        own >= 0
            ? !fresh.isEmpty() && !current.titles.isEmpty()
            : fresh.stream()
                .anyMatch(
                    title ->
                        Headers.isPlace(title)
                            || (STATION.matcher(title).matches()
                                && !Character.isLowerCase(stationIn(title).charAt(0)))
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
    }
  }

  private boolean isData(int row) {
    if (grid.isComment(row)) {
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
        .filter(row -> !grid.isComment(row) && grid.filled(row).size() == 1 && !isLabelled(row))
        .mapToObj(row -> Cells.shown(grid.words(row)))
        .filter(
            title ->
                Character.isLetterOrDigit(title.charAt(0))
                    && title.split(" ", -1).length <= MOST_WORDS
                    && !ASIDE.matcher(identity(title)).matches()
                    && DateCell.parse(title) == null)
        .toList();
  }

  private boolean isLabelled(int row) {
    return grid.words(row).matches(".*[:=].*")
        && (isFact(row) || Headers.roleOf(grid.words(row).split("[:=]", 2)[0]).tellsTime());
  }

  private static boolean hasTitle(Block block, String title) {
    return block.titles.stream().anyMatch(own -> identity(own).equals(identity(title)));
  }

  /** A yearbook repeats its title with each year. */
  private static String identity(String title) {
    return YEARS.matcher(Cells.fold(title)).replaceAll("").strip();
  }
}
