package org.crecida.result;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/**
 * A table as people read it, the same on the screen and in the report: worded, rounded, without
 * hidden or empty columns, pivoted if it asks for that, and turned on its side if it is one long
 * row.
 *
 * @param caption what a pivoted table's cells and columns are; otherwise empty
 * @param keyColumns how many leading columns identify a row, and repeat if a page splits the table
 */
public record Sheet(
    String caption,
    List<Heading> headings,
    int keyColumns,
    List<List<String>> rows,
    Set<Integer> highlighted,
    boolean doubtful) {

  private static final int LONGEST_SINGLE_ROW = 4;

  private static final Comparator<String> RISING =
      Comparator.comparingDouble(
          cell -> cell.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(cell));

  public Sheet(
      String caption,
      List<Heading> headings,
      int keyColumns,
      List<List<String>> rows,
      Set<Integer> highlighted) {
    this(caption, headings, keyColumns, rows, highlighted, false);
  }

  /**
   * A column's heading; numbers are set flush right.
   *
   * @param attached whether it must stay beside the column before it, as a band beside its value
   */
  public record Heading(String text, boolean numeric, boolean attached) {
    public Heading(String text, boolean numeric) {
      this(text, numeric, false);
    }
  }

  public static Sheet of(Table table, Locale locale) {
    return of(table, locale, LONGEST_SINGLE_ROW);
  }

  /** As {@link #of(Table, Locale)}, but never turned on its side: for a list that has one entry. */
  public static Sheet upright(Table table, Locale locale) {
    return of(table, locale, Integer.MAX_VALUE);
  }

  private static Sheet of(Table table, Locale locale, int longestSingleRow) {
    List<Writer> writers =
        table.columns().stream().map(column -> new Writer(table, column, locale)).toList();
    if (table.pivot() != null) {
      return pivoted(table, table.pivot(), writers, locale);
    }
    List<Writer> shown =
        writers.stream()
            .filter(one -> one.column.shown() && (one.used || table.rows().isEmpty()))
            .toList();
    if (table.rows().size() == 1 && shown.size() > longestSingleRow) {
      List<Heading> headings =
          List.of(
              new Heading(Text.of("result.quantity").in(locale), false),
              new Heading(Text.of("column.value").in(locale), true));
      List<List<String>> rows =
          shown.stream().map(one -> List.of(one.heading().text(), one.write(0))).toList();
      return new Sheet("", headings, 1, rows, Set.of());
    }
    List<List<String>> rows =
        new AbstractList<>() {
          @Override
          public List<String> get(int row) {
            return shown.stream().map(one -> one.write(row)).toList();
          }

          @Override
          public int size() {
            return table.rows().size();
          }
        };
    return new Sheet(
        "",
        shown.stream().map(Writer::heading).toList(),
        1,
        rows,
        Set.copyOf(table.highlighted()),
        table.doubtful());
  }

  private static Sheet pivoted(
      Table table, Table.Pivot pivot, List<Writer> writers, Locale locale) {
    Writer across = writers.get(table.indexOf(pivot.across()));
    Writer value = writers.get(table.indexOf(pivot.value()));
    List<Writer> down = pivot.down().stream().map(key -> writers.get(table.indexOf(key))).toList();
    Map<List<String>, Map<String, Integer>> lines = new LinkedHashMap<>();
    Map<String, String> columns =
        across.column.numeric() ? new TreeMap<>(RISING) : new LinkedHashMap<>();
    for (int i = 0; i < table.rows().size(); i++) {
      int row = i;
      columns.putIfAbsent(across.plain(row), across.write(row));
      lines
          .computeIfAbsent(
              down.stream().map(one -> one.plain(row)).toList(), key -> new HashMap<>())
          .put(across.plain(row), row);
    }
    List<Heading> headings = new ArrayList<>(down.stream().map(Writer::heading).toList());
    columns
        .values()
        .forEach(
            text ->
                headings.add(
                    new Heading(text.isEmpty() ? Numbers.NONE : text, value.column.numeric())));
    List<List<String>> rows = new ArrayList<>();
    Set<Integer> highlighted = new HashSet<>();
    for (Map<String, Integer> line : lines.values()) {
      int first = Collections.min(line.values());
      if (table.highlighted().containsAll(line.values())) {
        highlighted.add(rows.size());
      }
      Stream<String> cells =
          columns.keySet().stream().map(line::get).map(row -> row == null ? "" : value.write(row));
      rows.add(Stream.concat(down.stream().map(one -> one.write(first)), cells).toList());
    }
    String caption = caption(value.column.heading(), across.column).in(locale);
    return new Sheet(caption, headings, down.size(), rows, highlighted, table.doubtful());
  }

  private static Text caption(Text cells, Column across) {
    Text by = across.label().inSentence();
    return Text.of("result.pivot", cells, across.unit() == null ? by : by.withUnit(across.unit()));
  }

  /** Writes one column's cells. */
  private static final class Writer {
    private final Table table;
    private final Column column;
    private final Locale locale;
    private final int index;
    private final boolean used;
    private final Digits digits;

    Writer(Table table, Column column, Locale locale) {
      this.table = table;
      this.column = column;
      this.locale = locale;
      int at = table.indexOf(column.key());
      index = at;
      used = table.rows().stream().anyMatch(row -> row.get(at) != null);
      digits = Digits.of(table, column);
    }

    Heading heading() {
      return new Heading(column.heading().in(locale), column.numeric(), column.bound());
    }

    String plain(int row) {
      return Table.plain(table.rows().get(row).get(index));
    }

    String write(int row) {
      if (table.rows().get(row).get(index) instanceof Number number
          && column.kind() != Column.Kind.YEAR) {
        return digits.write(number.doubleValue(), locale);
      }
      Text words = column.terms().get(plain(row));
      return words == null ? plain(row) : words.in(locale);
    }
  }
}
