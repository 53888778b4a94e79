package org.crecida.formats.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.formats.ColumnRole;
import org.crecida.formats.FoundColumn;
import org.crecida.formats.Hint;
import org.crecida.formats.LeftOut;
import org.crecida.formats.Limits;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Origin;
import org.crecida.formats.cell.StatedUnit;
import org.crecida.formats.table.TableHead.Column;
import org.crecida.study.Step;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** What a reader has found so far in one sheet or file. */
public final class Findings {
  private static final int MOST_NOTES = 100;
  private static final int SAMPLED_ROWS = 400;
  private static final int MOST_LEFT_OUT = 1000;
  private static final Set<Double> USUAL_MISSING =
      Set.of(
          -99.0,
          -999.0,
          -9999.0,
          -99_999.0,
          -999_999.0,
          -9_999_999.0,
          -99.9,
          -99.99,
          -999.9,
          -999.99,
          -999.999,
          -9999.9,
          -9999.99,
          -99_999.9);

  private record Key(String station, String name, Step step) {}

  private Origin origin;
  private final ReadOptions options;
  private final Set<Double> missing;
  private final Map<Key, SeriesDraft> drafts = new LinkedHashMap<>();
  private final Set<Text> notes = new LinkedHashSet<>();
  private final SortedMap<Integer, LeftOut> leftOut = new TreeMap<>();
  private final BitSet leftOutLines = new BitSet();
  private final Map<String, FoundColumn> roles = new LinkedHashMap<>();
  private final Map<String, Set<String>> flagsByCell = new HashMap<>();
  private final Set<String> namedColumns = new HashSet<>();
  private final Legend legend;
  private long values;

  public Findings(Origin origin, ReadOptions options) {
    this(origin, options, new Legend());
  }

  Findings(Origin origin, ReadOptions options, Legend legend) {
    this.legend = legend;
    this.origin = origin;
    this.options = options;
    missing = options.get(Hint.MISSING).map(Hint::numbers).orElse(USUAL_MISSING);
  }

  public Origin origin() {
    return origin;
  }

  ReadOptions options() {
    return options;
  }

  /** The decimal mark of an agency's file: a point, unless the user says that it was saved anew. */
  public char agencyDecimal() {
    return options.get(Hint.DECIMAL).orElse("").equals("comma") ? ',' : '.';
  }

  boolean meansMissing(double number) {
    return missing.contains(number);
  }

  /** The draft of a station's series, which {@code setUp} describes when it is first met. */
  public SeriesDraft series(
      StationFacts station, String name, Step step, Consumer<SeriesDraft> setUp) {
    Key key = new Key(station.key(), name, step);
    SeriesDraft draft = drafts.get(key);
    if (draft == null) {
      if (drafts.size() >= Limits.SERIES) {
        throw origin.tooManyValues();
      }
      draft = new SeriesDraft(this, station, name, step);
      setUp.accept(draft);
      legend.describe(name, draft);
      drafts.put(key, draft);
    }
    return draft;
  }

  /** Names places by another count from here on, as the columns of a table turned on its side. */
  void countAlong(Origin other) {
    origin = other;
  }

  Legend legend() {
    return legend;
  }

  Set<String> flagsOf(String cell, SeriesDraft draft) {
    if (flagsByCell.size() > Limits.SERIES) {
      throw origin.tooManyValues();
    }
    return cell.isEmpty()
        ? Set.of()
        : flagsByCell.computeIfAbsent(cell, unused -> legend.flagsOf(cell, draft));
  }

  /**
   * The role that the user gives a column: by its header, or by its letter if no column is so
   * headed.
   */
  Optional<ColumnRole> givenRole(Column column, List<Column> all) {
    Optional<String> key =
        options.roles().keySet().stream()
            .sorted()
            .filter(
                one ->
                    all.stream().anyMatch(other -> other.isCalled(one))
                        ? column.isCalled(one)
                        : Grid.letter(column.index()).equalsIgnoreCase(one))
            .findFirst();
    key.ifPresent(namedColumns::add);
    return key.map(options.roles()::get);
  }

  /** Lists a table's columns with what they were taken for. */
  void list(Grid grid, int body, List<Column> columns, Function<Column, ColumnRole> role) {
    Map<String, Long> uses =
        columns.stream()
            .collect(
                Collectors.groupingBy(column -> Cells.fold(column.label()), Collectors.counting()));
    for (Column column : columns) {
      String sample =
          IntStream.range(body, Math.min(grid.rows(), body + SAMPLED_ROWS))
              .filter(row -> !grid.isEmpty(row, column.index()))
              .mapToObj(row -> Cells.shown(grid.cell(row, column.index())))
              .findFirst()
              .orElse("");
      String key =
          uses.getOrDefault(Cells.fold(column.label()), 0L) > 1
              ? Grid.letter(column.index())
              : column.label();
      StatedUnit unit = column.unit();
      if (!column.name().isEmpty() || !sample.isEmpty()) {
        roles.putIfAbsent(
            key,
            new FoundColumn(
                column.label(),
                key,
                role.apply(column),
                unit == null ? "" : unit.symbol(),
                sample));
      }
    }
  }

  void countValue() {
    if (++values > Limits.VALUES) {
      throw origin.tooManyValues();
    }
  }

  public void note(Text note) {
    if (notes.size() < MOST_NOTES) {
      notes.add(note);
    }
  }

  boolean isLeftOut(int line) {
    return leftOutLines.get(line);
  }

  public void leaveOut(Grid grid, int row, String reason, boolean hadValue) {
    leaveOut(grid.line(row), () -> grid.words(row), reason, hadValue);
  }

  /** Lines that held a value have room of their own, so that titles never crowd them out. */
  public void leaveOut(int line, Supplier<String> content, String reason, boolean hadValue) {
    leftOutLines.set(line);
    if (leftOut.size() < (hadValue ? 2 : 1) * MOST_LEFT_OUT
        && (hadValue || !leftOut.containsKey(line))) {
      leftOut.put(line, new LeftOut(line, Cells.shown(content.get()), Text.of(reason), hadValue));
    }
  }

  public Reading reading(Text format, List<String> columns) {
    if (drafts.isEmpty()) {
      throw new Refusal(Text.of("formats.refusal.no-values", origin.whole()));
    }
    options.roles().keySet().stream()
        .filter(key -> !namedColumns.contains(key))
        .sorted()
        .forEach(key -> note(origin.says("formats.note.role-unused", key)));
    return new Reading(
        origin.file(),
        format,
        drafts.values().stream().flatMap(draft -> draft.finish().stream()).toList(),
        List.copyOf(notes),
        List.copyOf(leftOut.values()),
        leftOutLines.cardinality(),
        List.of(),
        columns,
        List.copyOf(roles.values()));
  }
}
