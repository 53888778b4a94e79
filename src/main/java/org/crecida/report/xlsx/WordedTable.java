package org.crecida.report.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.report.xlsx.CellStyles.Role;
import org.crecida.result.Column;
import org.crecida.result.DesignValue;
import org.crecida.result.Digits;
import org.crecida.result.Table;
import org.crecida.text.Languages;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A table as a workbook holds it: worded, with all its numbers, and without the columns that say
 * nothing. Cells are read from the table on demand.
 *
 * @param fields none if the table holds nothing
 */
record WordedTable(
    String title, String note, List<Field> fields, int size, IntFunction<Role> role) {
  private static final int LONGEST_SINGLE_ROW = 4;
  private static final Set<String> AMOUNTS = Set.of("value", "lower", "upper");
  private static final Set<String> TIMES = Set.of("time_h", "hour");

  /**
   * A column.
   *
   * @param cell a row's number or words, or null for no value
   */
  record Field(
      String heading,
      boolean numeric,
      IntFunction<@Nullable Object> cell,
      IntFunction<Digits> digits) {
    @Nullable Object at(int row) {
      return cell.apply(row);
    }

    private String written(int row, Locale locale) {
      Object value = at(row);
      return value instanceof Number number
          ? Numbers.exact(number.doubleValue(), locale)
          : Table.plain(value);
    }
  }

  static WordedTable of(Table table, Locale locale) {
    return of(table, List.of(), locale);
  }

  /** A table with a row for each of these values, which is shown with that value's own digits. */
  static WordedTable of(Table table, List<DesignValue> values, Locale locale) {
    int size = table.rows().size();
    List<Field> fields = new ArrayList<>();
    for (Column column : table.columns()) {
      Field field = field(table, column, values, locale);
      if (!all(size, row -> field.at(row) == null) && !saidElsewhere(table, column)) {
        addOrMerge(fields, field, size, locale);
      }
    }
    Set<Integer> highlighted = Set.copyOf(table.highlighted());
    Role marked = table.doubtful() ? Role.DOUBTFUL : Role.HIGHLIGHTED;
    return new WordedTable(
        table.title().in(locale),
        table.note() == null ? "" : table.note().in(locale),
        withDistinctHeadings(fields),
        size,
        row -> highlighted.contains(row) ? marked : Role.PLAIN);
  }

  boolean isEmpty() {
    return fields.isEmpty();
  }

  WordedTable highlighting(IntPredicate rows) {
    return new WordedTable(
        title, note, fields, size, row -> rows.test(row) ? Role.HIGHLIGHTED : Role.PLAIN);
  }

  /** On its side if it is one long row, as in the report. */
  WordedTable turnedIfLong(Locale locale) {
    if (size != 1 || fields.size() <= LONGEST_SINGLE_ROW) {
      return this;
    }
    IntFunction<Digits> digits = row -> fields.get(row).digits.apply(0);
    List<Field> turned =
        List.of(
            new Field(
                Text.of("result.quantity").in(locale),
                false,
                row -> fields.get(row).heading,
                digits),
            new Field(
                Text.of("column.value").in(locale), true, row -> fields.get(row).at(0), digits));
    return new WordedTable(title, note, turned, fields.size(), row -> Role.PLAIN);
  }

  /** Whether only the title and the note differ, as when a report lays one table out twice. */
  boolean repeats(WordedTable other) {
    return size == other.size
        && headings().equals(other.headings())
        && all(
            size,
            row -> cells(row).equals(other.cells(row)) && role.apply(row) == other.role.apply(row));
  }

  /** Under the title and the note of a copy too. */
  WordedTable standingFor(WordedTable copy) {
    String notes = note.contains(copy.note) ? note : (note + " " + copy.note).strip();
    String titles = title.equals(copy.title) ? title : title + " · " + copy.title;
    return new WordedTable(titles, notes, fields, size, role);
  }

  private List<String> headings() {
    return fields.stream().map(Field::heading).toList();
  }

  private List<String> cells(int row) {
    return fields.stream().map(field -> Table.plain(field.at(row))).toList();
  }

  private static Field field(Table table, Column column, List<DesignValue> values, Locale locale) {
    int at = table.indexOf(column.key());
    IntFunction<@Nullable Object> cell =
        row -> worded(column, table.rows().get(row).get(at), locale);
    String heading = column.heading().in(locale);
    if (!values.isEmpty() && AMOUNTS.contains(column.key())) {
      Map<Text, Integer> byUnit = decimalsByUnit(values);
      return new Field(heading, true, cell, row -> digitsOf(values.get(row), byUnit, column));
    }
    IntPredicate applies =
        row ->
            values.isEmpty()
                || !column.key().equals("approximate_band")
                || values.get(row).lower() != null
                || values.get(row).upper() != null;
    Digits digits = digitsOf(table, column);
    return new Field(
        heading,
        column.numeric(),
        row -> applies.test(row) ? cell.apply(row) : null,
        row -> digits);
  }

  private static @Nullable Object worded(Column column, @Nullable Object cell, Locale locale) {
    if (cell == null || cell instanceof Number) {
      return cell;
    }
    Text term = column.terms().get(cell.toString());
    String words = term == null ? cell.toString() : term.in(locale);
    return words.isEmpty() ? null : words;
  }

  /** As in the report's summary: those of the largest value at its quantity's headline period. */
  private static Map<Text, Integer> decimalsByUnit(List<DesignValue> values) {
    Map<Text, Integer> byUnit = new HashMap<>();
    for (List<DesignValue> quantity :
        values.stream().collect(Collectors.groupingBy(DesignValue::label)).values()) {
      double headline = DesignValue.headlinePeriodOf(quantity);
      quantity.stream()
          .filter(one -> !one.hasPeriod() || one.isAt(headline))
          .forEach(one -> byUnit.merge(one.unit(), Numbers.decimalsFor(one.value()), Math::min));
    }
    return byUnit;
  }

  /** The values of one unit and their bands share their decimals; one typed whole has none. */
  private static Digits digitsOf(DesignValue value, Map<Text, Integer> byUnit, Column column) {
    double amount = value.value();
    return new Digits(
        new Column(column.key(), column.label(), Column.Kind.NUMBER, null, null, Map.of(), true),
        Objects.requireNonNullElse(
            value.decimals(),
            amount == Math.rint(amount) ? 0 : byUnit.getOrDefault(value.unit(), 0)));
  }

  /** The ordinates of a hydrograph keep their column's decimals as they die away. */
  private static Digits digitsOf(Table table, Column column) {
    Digits digits = Digits.of(table, column);
    if (column.kind() != Column.Kind.NUMBER
        || column.decimals() != null
        || table.columns().stream().noneMatch(one -> TIMES.contains(one.key()))) {
      return digits;
    }
    int decimals = TIMES.contains(column.key()) ? 2 : digits.shared();
    return new Digits(
        new Column(column.key(), column.label(), column.kind(), null, decimals, Map.of(), true),
        decimals);
  }

  /** Whether it is a unit that a heading has, or hidden keys that another column puts in words. */
  private static boolean saidElsewhere(Table table, Column column) {
    if (column.kind() != Column.Kind.TEXT) {
      return false;
    }
    int at = table.indexOf(column.key());
    Stream<Column> others = table.columns().stream();
    if (column.key().equals("unit")) {
      return others
          .map(Column::unit)
          .filter(Objects::nonNull)
          .map(unit -> unit.in(Languages.ENGLISH))
          .anyMatch(unit -> table.rows().stream().allMatch(row -> unit.equals(row.get(at))));
    }
    return !column.shown()
        && table.cells(column.key()).stream().noneMatch(Worksheet.ISO_DATE.asMatchPredicate())
        && others
            .filter(other -> other.kind() == Column.Kind.TERM)
            .map(other -> table.indexOf(other.key()))
            .anyMatch(
                term ->
                    table.rows().stream()
                        .allMatch(row -> (row.get(at) == null) == (row.get(term) == null)));
  }

  /** A column that repeats the last one, heading and all, only fills that one's gaps. */
  private static void addOrMerge(List<Field> fields, Field next, int size, Locale locale) {
    Field last = fields.isEmpty() ? null : fields.get(fields.size() - 1);
    if (last != null
        && last.heading.equals(next.heading)
        && all(
            size,
            row ->
                last.at(row) == null
                    || last.written(row, locale).equals(next.written(row, locale)))) {
      IntFunction<@Nullable Object> cell = row -> (last.at(row) == null ? next : last).at(row);
      fields.set(fields.size() - 1, new Field(last.heading, last.numeric, cell, last.digits));
    } else {
      fields.add(next);
    }
  }

  /** Headings that recur, as bounds do, are named after the column that they follow. */
  private static List<Field> withDistinctHeadings(List<Field> fields) {
    List<Field> named = new ArrayList<>();
    String owner = "";
    for (Field one : fields) {
      if (fields.stream().filter(other -> other.heading.equals(one.heading)).count() == 1) {
        owner = one.heading + ": ";
        named.add(one);
      } else {
        named.add(new Field(owner + one.heading, one.numeric, one.cell, one.digits));
      }
    }
    return named;
  }

  private static boolean all(int size, IntPredicate test) {
    return IntStream.range(0, size).allMatch(test);
  }
}
