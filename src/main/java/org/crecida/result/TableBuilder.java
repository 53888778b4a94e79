package org.crecida.result;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Describes a table column by column. A column's key is the last segment of its label's message
 * key. A cell that is null, NaN or infinite has no value.
 */
public final class TableBuilder<R> {
  private final String titleKey;
  private final List<R> items;
  private final List<Column> columns = new ArrayList<>();
  private final List<Function<R, ?>> cells = new ArrayList<>();
  private @Nullable Text title;
  private @Nullable Text note;
  private Table.Prominence prominence = Table.Prominence.MAIN;
  private Predicate<R> highlight = item -> false;
  private boolean doubtful;
  private Table.@Nullable Pivot pivot;

  TableBuilder(String titleKey, List<R> items) {
    this.titleKey = titleKey;
    this.items = items;
  }

  /** A computed number. */
  public TableBuilder<R> number(String label, Function<R, ? extends Number> cell) {
    return add(label, Column.Kind.NUMBER, Map.of(), cell);
  }

  /** Computed numbers that differ in size or unit from row to row. */
  public TableBuilder<R> mixed(String label, Function<R, ? extends Number> cell) {
    return add(label, Column.Kind.MIXED, Map.of(), cell);
  }

  /** A datum, a count or a return period that was asked for: shown with all its digits. */
  public TableBuilder<R> exact(String label, Function<R, ? extends Number> cell) {
    return add(label, Column.Kind.EXACT, Map.of(), cell);
  }

  public TableBuilder<R> year(String label, Function<R, ? extends Number> cell) {
    return add(label, Column.Kind.YEAR, Map.of(), cell);
  }

  /** True or false, shown as yes or no. */
  public TableBuilder<R> flag(String label, Function<R, Boolean> cell) {
    return flag(label, cell, Text.of("result.yes"), Text.of("result.no"));
  }

  /** A test's verdict, shown as passes or fails. */
  public TableBuilder<R> passes(String label, Function<R, Boolean> cell) {
    return flag(label, cell, Text.of("result.passes"), Text.of("result.fails"));
  }

  public TableBuilder<R> flag(String label, Function<R, Boolean> cell, Text yes, Text no) {
    return add(label, Column.Kind.FLAG, new TreeMap<>(Map.of("true", yes, "false", no)), cell);
  }

  /** A key, such as a model's or a station's id, which people see in {@code words}. */
  public TableBuilder<R> term(
      String label, Function<R, String> cell, Function<String, Text> words) {
    Map<String, Text> terms = new LinkedHashMap<>();
    items.stream()
        .map(cell)
        .filter(Objects::nonNull)
        .forEach(key -> terms.computeIfAbsent(key, words));
    return add(label, Column.Kind.TERM, terms, cell);
  }

  /** A {@link #term} whose words each row knows, such as its station's name. */
  public TableBuilder<R> named(String label, Function<R, String> id, Function<R, Text> name) {
    Map<String, Text> names = new LinkedHashMap<>();
    items.stream()
        .filter(item -> id.apply(item) != null)
        .forEach(item -> names.putIfAbsent(id.apply(item), name.apply(item)));
    return add(label, Column.Kind.TERM, names, id);
  }

  /** A date, or text that is the same in every language. Never a name: use {@link #term}. */
  public TableBuilder<R> text(String label, Function<R, ?> cell) {
    return add(label, Column.Kind.TEXT, Map.of(), cell);
  }

  /** Gives the last column a unit. */
  public TableBuilder<R> in(Text unit) {
    return change(column -> column.in(unit));
  }

  /** Fixes the last column's decimals. */
  public TableBuilder<R> decimals(int count) {
    return change(
        c -> new Column(c.key(), c.label(), c.kind(), c.unit(), count, c.terms(), c.shown()));
  }

  /** Gives the last column other words, such as its variable's name; its key stays. */
  public TableBuilder<R> headed(Text label) {
    return change(
        c -> new Column(c.key(), label, c.kind(), c.unit(), c.decimals(), c.terms(), c.shown()));
  }

  /** Gives the last column a key that comes from the data, such as a return period. */
  public TableBuilder<R> keyed(String key) {
    return change(
        c -> new Column(key, c.label(), c.kind(), c.unit(), c.decimals(), c.terms(), c.shown()));
  }

  /** Keeps the last column for the CSV and the workbook. About eight fit on a page. */
  public TableBuilder<R> hidden() {
    return change(
        c -> new Column(c.key(), c.label(), c.kind(), c.unit(), c.decimals(), c.terms(), false));
  }

  /** Gives the table other words, such as a title with arguments; its key stays. */
  public TableBuilder<R> titled(Text words) {
    title = words;
    return this;
  }

  public TableBuilder<R> note(String message, Object... arguments) {
    return note(Text.of(message, arguments));
  }

  public TableBuilder<R> note(Text words) {
    note = words;
    return this;
  }

  public TableBuilder<R> prominence(Table.Prominence room) {
    prominence = room;
    return this;
  }

  /** Hides the table from people if it has no rows; programs still get its columns. */
  public TableBuilder<R> optional() {
    return items.isEmpty() ? prominence(Table.Prominence.DATA) : this;
  }

  /** Draws attention to the rows that lead or were chosen. */
  public TableBuilder<R> highlight(Predicate<R> which) {
    highlight = which;
    return this;
  }

  /** Draws attention to the rows that failed a check. */
  public TableBuilder<R> doubt(Predicate<R> which) {
    doubtful = true;
    return highlight(which);
  }

  /** Shows {@code value} with a column for each {@code across} and a row for each {@code down}. */
  public TableBuilder<R> pivot(String across, String value, String... down) {
    pivot = new Table.Pivot(across, value, List.of(down));
    return this;
  }

  public Table build() {
    return withRows(items.stream().map(this::row).toList());
  }

  /**
   * A table that makes each row when it is read, for a record of many thousand days. The items and
   * whatever their cells are read from must never change.
   */
  public Table buildOnDemand() {
    return withRows(
        new AbstractList<>() {
          @Override
          public List<@Nullable Object> get(int index) {
            return row(items.get(index));
          }

          @Override
          public int size() {
            return items.size();
          }
        });
  }

  private List<@Nullable Object> row(R item) {
    return cells.stream().map(cell -> stored(cell.apply(item))).toList();
  }

  private Table withRows(List<List<@Nullable Object>> rows) {
    List<Integer> highlighted =
        IntStream.range(0, items.size()).filter(i -> highlight.test(items.get(i))).boxed().toList();
    Text words = title == null ? Text.of(titleKey) : title;
    return new Table(
        Text.codeOf(titleKey),
        words,
        note,
        prominence,
        List.copyOf(columns),
        rows,
        highlighted,
        pivot,
        doubtful);
  }

  private static @Nullable Object stored(@Nullable Object cell) {
    if (cell instanceof Number number) {
      return Point.finite(number.doubleValue());
    }
    return cell == null || cell instanceof Boolean ? cell : cell.toString();
  }

  private TableBuilder<R> add(
      String label, Column.Kind kind, Map<String, Text> terms, Function<R, ?> cell) {
    columns.add(new Column(Text.codeOf(label), Text.of(label), kind, null, null, terms, true));
    cells.add(cell);
    return this;
  }

  private TableBuilder<R> change(UnaryOperator<Column> change) {
    columns.add(change.apply(columns.remove(columns.size() - 1)));
    return this;
  }
}
