package org.crecida.report.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crecida.report.RunReport;
import org.crecida.result.Calculation;
import org.crecida.result.Column;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.study.AnnualMaxima;
import org.crecida.study.AnnualMaxima.LeftOut;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.YearConvention;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** The appendix of the annual records and published statistics that a run read. */
final class RecordAppendix {
  private static final int MOST_COLUMNS = 8;
  private static final int MOST_DENSE_COLUMNS = 11;
  private static final String SET_ASIDE = "†\u00a0";
  private static final String FLAGGED = "*\u00a0";

  private static final String INCOMPLETE = "‡\u00a0";

  private record Read(Station station, Series series) {
    boolean isSameAs(Read other) {
      return station.id().equals(other.station.id())
          && series.equals(other.series)
          && station.valuesOf(series).equals(other.station.valuesOf(other.series));
    }
  }

  private final Outline outline;
  private final Locale locale;
  private final List<Read> annual = new ArrayList<>();
  private final List<Read> summaries = new ArrayList<>();
  private final Set<Text> made = new LinkedHashSet<>();
  private final boolean leftOut;
  private int count;

  /** Of these runs; a record that several read is printed once. */
  RecordAppendix(List<RunReport> runs, Outline outline) {
    this.outline = outline;
    this.locale = outline.locale();
    leftOut = runs.stream().anyMatch(run -> !run.calculation().exclusions().isEmpty());
    runs.forEach(this::gather);
  }

  private void gather(RunReport run) {
    Set<String> references =
        run.calculation().sources().stream()
            .map(Calculation.Source::reference)
            .collect(Collectors.toSet());
    for (Calculation.Source source : run.calculation().sources()) {
      run.study()
          .analysis(RunTables.ownerOf(source))
          .filter(any -> run.study().station(RunTables.ownerOf(source)).isEmpty())
          .ifPresent(
              maker -> made.add(Text.of("report.records-made", source.station(), maker.label())));
    }
    for (Station station : run.study().stations()) {
      for (Series series : station.series()) {
        if (series.step() == Step.ANNUAL && references.contains(station.id() + "/" + series.id())) {
          List<Read> kind = series.content() instanceof Summary ? summaries : annual;
          Read read = new Read(station, series);
          if (kind.stream().noneMatch(read::isSameAs)) {
            kind.add(read);
          }
        }
      }
    }
  }

  /** Without the records that these tables, which the report prints, have given in full. */
  RecordAppendix without(List<Table> printed) {
    if (annual.stream().allMatch(read -> printed.stream().anyMatch(table -> holds(table, read)))) {
      annual.clear();
    }
    String statistics = Text.of("report.table.statistics").in(locale);
    if (summaries.size() == 1
        && printed.stream().anyMatch(table -> table.title().in(locale).equals(statistics))) {
      summaries.clear();
    }
    return this;
  }

  /** Whether a table has every year and digit of a record, and the record needs no mark or note. */
  private boolean holds(Table table, Read read) {
    if (!read.series.years().equals(YearConvention.CALENDAR)
        || table.columns().stream().noneMatch(one -> one.shown() && one.key().equals("year"))) {
      return false;
    }
    Observations all = read.station.valuesOf(read.series);
    List<String> flags = flagsOf(List.of(read));
    double[] values = all.stream().mapToDouble(Observation::value).toArray();
    return cells(read, flags, new HashSet<>()).size() == values.length
        && all.stream().allMatch(one -> markOf(read.series, one, flags, new HashSet<>()).isEmpty())
        && Arrays.equals(
            table.numbers("year"), all.stream().mapToDouble(Observation::year).toArray())
        && table.columns().stream()
            .filter(one -> one.shown() && one.kind() == Column.Kind.EXACT)
            .anyMatch(one -> Arrays.equals(table.numbers(one.key()), values));
  }

  void write(char letter) {
    if (annual.isEmpty() && summaries.isEmpty()) {
      return;
    }
    outline.appendix(
        letter, Text.of(annual.isEmpty() ? "report.chapter.statistics" : "report.chapter.records"));
    int most = annual.size() > 3 * MOST_COLUMNS ? MOST_DENSE_COLUMNS : MOST_COLUMNS;
    int tables = (annual.size() + most - 1) / most;
    for (int i = 0; i < tables; i++) {
      values(
          outline.appendixNumber(letter, ++count),
          annual.subList(i * annual.size() / tables, (i + 1) * annual.size() / tables));
    }
    if (!summaries.isEmpty()) {
      outline.table(
          outline.appendixNumber(letter, ++count),
          Text.of("report.table.statistics"),
          statistics(),
          Text.of(
              summaries.stream().anyMatch(read -> statistic(read, "l2").isPresent())
                  ? "report.moments-note"
                  : "report.statistics-note"));
    }
  }

  /** A column for each series; what they all share goes in the title. */
  private void values(String number, List<Read> all) {
    boolean oneStation = all.stream().map(read -> read.station.id()).distinct().count() == 1;
    boolean oneKind = all.stream().map(read -> read.series.description()).distinct().count() == 1;
    List<Sheet.Heading> headings =
        new ArrayList<>(List.of(new Sheet.Heading(Text.of("column.year").in(locale), false)));
    Map<Integer, List<String>> years = new TreeMap<>();
    Set<Text> notes = new LinkedHashSet<>();
    List<String> flags = flagsOf(all);
    if (leftOut) {
      notes.add(Text.of("report.records-note"));
    }
    for (Read read : all) {
      Series series = read.series;
      String kind =
          series.durationMin() == null
              ? series.unit().axisLabel().in(locale)
              : series.description().in(locale);
      headings.add(
          new Sheet.Heading(
              oneStation
                  ? kind + idIfNeeded(read, all)
                  : read.station.name() + (oneKind ? "" : ": " + kind) + idIfNeeded(read, all),
              true));
      cells(read, flags, notes)
          .forEach(
              (year, cell) ->
                  years
                      .computeIfAbsent(
                          year, key -> new ArrayList<>(Collections.nCopies(all.size() + 1, "")))
                      .set(headings.size() - 1, cell));
      if (!series.years().equals(YearConvention.CALENDAR)) {
        notes.add(Text.of("report.records-years", read.station.name(), series.years().label()));
      }
    }
    if (flags.size() == 1) {
      notes.add(Text.of("report.records-flagged", Flags.label(flags.get(0))));
    } else if (!flags.isEmpty()) {
      List<Text> key =
          flags.stream()
              .map(flag -> Text.join("", List.of(markOf(Set.of(flag), flags), Flags.label(flag))))
              .toList();
      notes.add(Text.of("report.records-flags", Text.join("; ", key)));
    }
    years.forEach((year, row) -> row.set(0, String.valueOf(year)));
    Text title =
        oneStation
            ? Text.literal(all.get(0).station.name())
            : oneKind ? all.get(0).series.description() : Text.of("report.table.annual");
    if (all.stream().map(this::nameOf).distinct().count() == 1) {
      title = Text.join(". ", List.of(title, Text.of("study.text.of-series", nameOf(all.get(0)))));
    }
    notes.addAll(made);
    outline.table(
        number,
        title,
        new Sheet("", headings, 1, List.copyOf(years.values()), Set.of()),
        notes.isEmpty() ? null : Text.join(" ", notes));
  }

  /** A series' values by year, with what the incomplete years of derived maxima reached. */
  private Map<Integer, String> cells(Read read, List<String> flags, Set<Text> notes) {
    Map<Observation, String> marks = new LinkedHashMap<>();
    read.station
        .valuesOf(read.series)
        .forEach(value -> marks.put(value, markOf(read.series, value, flags, notes)));
    for (LeftOut year :
        read.station.maximaOf(read.series).map(AnnualMaxima::leftOut).orElse(List.of())) {
      marks.put(year.largest(), INCOMPLETE);
      notes.add(Text.of("report.records-incomplete"));
    }
    int decimals = decimalsOf(marks.keySet().stream().mapToDouble(Observation::value));
    Map<Integer, String> cells = new TreeMap<>();
    marks.forEach(
        (value, mark) ->
            cells.put(value.year(), mark + Numbers.fixed(value.value(), decimals, locale)));
    return cells;
  }

  private static String markOf(
      Series series, Observation value, List<String> flags, Set<Text> notes) {
    if (series.setAside(value).isPresent()) {
      notes.add(Text.of("report.records-set-aside"));
      return SET_ASIDE;
    }
    return markOf(value.flags(), flags);
  }

  /** An asterisk if a table has one flag, and else a letter for each. */
  private static String markOf(Set<String> own, List<String> flags) {
    List<String> letters =
        IntStream.range(0, flags.size())
            .filter(i -> own.contains(flags.get(i)))
            .mapToObj(i -> Character.toString('a' + i % 26).repeat(1 + i / 26))
            .toList();
    if (letters.isEmpty()) {
      return "";
    }
    return flags.size() == 1 ? FLAGGED : "(" + String.join(",", letters) + ")\u00a0";
  }

  /** Those that cast doubt on the values in use. */
  private static List<String> flagsOf(List<Read> all) {
    return all.stream()
        .flatMap(
            read ->
                read.station.valuesOf(read.series).stream()
                    .filter(value -> read.series.setAside(value).isEmpty()))
        .flatMap(value -> value.flags().stream())
        .filter(Flags::castsDoubt)
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * The decimals that were entered; a converted or derived record has endless ones, and gets three.
   */
  private static int decimalsOf(DoubleStream values) {
    int entered =
        values
            .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    return entered > 6 ? 3 : Math.max(0, entered);
  }

  private String nameOf(Read read) {
    return read.series.label().in(locale);
  }

  /** A column names its series unless all share one name, or its heading tells it already. */
  private String idIfNeeded(Read read, List<Read> all) {
    List<Read> alike =
        all.stream()
            .filter(other -> other.series.description().equals(read.series.description()))
            .toList();
    String label = nameOf(read);
    boolean said =
        read.series.name().isEmpty()
            || (read.series.durationMin() != null
                && read.series.description().in(locale).contains(" " + label + ","));
    boolean titled =
        !summaries.contains(read) && all.stream().map(this::nameOf).distinct().count() == 1;
    boolean mixed = alike.stream().map(this::nameOf).distinct().count() > 1;
    return mixed || !(said || titled) ? ", " + label : "";
  }

  private Sheet statistics() {
    List<String> keys =
        Summary.KEYS.stream()
            .filter(key -> summaries.stream().anyMatch(read -> statistic(read, key).isPresent()))
            .toList();
    List<Sheet.Heading> headings = new ArrayList<>();
    headings.add(new Sheet.Heading(Text.of("column.station").in(locale), false));
    headings.add(new Sheet.Heading(Text.of("report.column.unit").in(locale), false));
    keys.forEach(
        key ->
            headings.add(new Sheet.Heading(Text.of("report.statistic." + key).in(locale), true)));
    List<List<String>> rows = new ArrayList<>();
    for (Read read : summaries) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  read.station.name() + idIfNeeded(read, summaries),
                  read.series.unit().symbol().in(locale)));
      for (String key : keys) {
        int decimals =
            decimalsOf(summaries.stream().flatMapToDouble(one -> statistic(one, key).stream()));
        OptionalDouble value = statistic(read, key);
        row.add(value.isPresent() ? Numbers.fixed(value.getAsDouble(), decimals, locale) : "");
      }
      rows.add(row);
    }
    return new Sheet("", headings, 1, rows, Set.of());
  }

  private static OptionalDouble statistic(Read read, String key) {
    return ((Summary) read.series.content()).get(key);
  }
}
