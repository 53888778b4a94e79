package org.crecida.report.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.crecida.report.RunReport;
import org.crecida.result.Calculation;
import org.crecida.result.Chain;
import org.crecida.result.Column;
import org.crecida.result.DesignValue;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.result.YearSpans;
import org.crecida.study.Analysis;
import org.crecida.study.Series;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** What a run rests on, as tables, for its report and its workbook alike. */
public record RunTables(RunReport run, Locale locale) {

  private static final int MANY_SOURCES = 8;

  /** The engineer's name for the analysis, or else that of its type. */
  public String title() {
    String name = run.analysis().name();
    return name.isBlank() ? run.calculation().title().in(locale) : name;
  }

  /** Who made the run, when and with what. */
  public Map<Text, Text> facts() {
    Map<Text, Text> facts = new LinkedHashMap<>();
    facts.put(Text.of("report.fact.analysis"), run.calculation().title());
    if (run.author() != null) {
      facts.put(Text.of("report.fact.author"), Text.literal(run.author()));
    }
    if (run.time() != null) {
      facts.put(Text.of("report.fact.time"), Moment.of(run.time(), locale));
    }
    facts.put(
        Text.of("report.fact.program"), Text.literal("Crecida " + run.calculation().version()));
    facts.put(Text.of("report.fact.fingerprint"), Text.literal(run.calculation().fingerprint()));
    return facts;
  }

  /** Its weighty warnings, and then those of the analyses that it rests on, each said once. */
  public List<Text> weighty() {
    List<Text> all = new ArrayList<>(run.calculation().result().weighty());
    String own = Text.join(" ", all).in(locale);
    Map<Text, List<Text>> inherited = new LinkedHashMap<>();
    for (Chain.Link link : run.chain().stages().stream().flatMap(List::stream).toList()) {
      for (Text warning : link.weighty()) {
        if (!link.analysis().equals(run.analysis().id()) && !own.contains(warning.in(locale))) {
          inherited
              .computeIfAbsent(warning, any -> new ArrayList<>())
              .add(Text.of("difference.quoted", link.name()));
        }
      }
    }
    inherited.forEach(
        (warning, names) ->
            all.add(
                Text.of(
                    "report.inherited",
                    names.size() > MANY_SOURCES ? Text.some(names) : Text.and(names),
                    warning)));
    return all;
  }

  public Table designValues() {
    return ofValues(
            "report.table.design-values",
            run.calculation().result().designValues(),
            value -> value,
            locale)
        .exact("report.column.confidence", RunTables::confidence)
        .build();
  }

  private static @Nullable Double confidence(DesignValue value) {
    Double share = value.confidence();
    return share == null || (value.lower() == null && value.upper() == null) ? null : 100 * share;
  }

  /**
   * Starts a table of design values. A water level keeps its decimals among floods that need none.
   */
  static <R> TableBuilder<R> ofValues(
      String title, List<R> items, Function<R, DesignValue> value, Locale locale) {
    TableBuilder<R> table =
        Table.of(title, items)
            .text("result.quantity", one -> value.apply(one).label().in(locale))
            .exact("column.return_period", value.andThen(DesignValue::returnPeriod));
    Optional<Integer> decimals =
        items.stream()
            .map(value)
            .map(DesignValue::decimals)
            .filter(Objects::nonNull)
            .max(Integer::compare);
    table.mixed("column.value", value.andThen(DesignValue::value));
    decimals.ifPresent(table::decimals);
    table
        .mixed("column.lower", one -> value.apply(one).lower())
        .mixed("column.upper", one -> value.apply(one).upper())
        .text("report.column.unit", one -> value.apply(one).unit().in(locale));
    return items.stream().map(value).anyMatch(DesignValue::approximateBand)
        ? table.flag("column.approximate_band", value.andThen(DesignValue::approximateBand))
        : table;
  }

  /** Of many records, what they all share is said once, in the title. */
  public Table sources() {
    List<Calculation.Source> all = run.calculation().sources();
    TableBuilder<Calculation.Source> table =
        Table.of("report.table.sources", all).text("column.station", Calculation.Source::station);
    return withRecords(
            table, Text.of("report.table.sources"), Optional::of, all.size() >= MANY_SOURCES, true)
        .build();
  }

  /**
   * Adds the series, the extent and the source of each row's record.
   *
   * @param sayOnce whether what all the records share goes in the title instead
   */
  <R> TableBuilder<R> withRecords(
      TableBuilder<R> table,
      Text title,
      Function<R, Optional<Calculation.Source>> record,
      boolean sayOnce,
      boolean withExtent) {
    Optional<String> series = shared(this::seriesOf).filter(any -> sayOnce);
    Optional<String> origin =
        shared(Calculation.Source::origin).filter(name -> sayOnce && !name.isBlank());
    List<Text> words = new ArrayList<>(List.of(title));
    series.ifPresent(name -> words.add(Text.of("report.all-of", name)));
    origin.ifPresent(name -> words.add(Text.of("report.all-from", name)));
    return table
        .text(
            "report.column.series",
            record.andThen(
                one -> one.filter(any -> series.isEmpty()).map(this::seriesOf).orElse(null)))
        .text(
            "report.column.record",
            record.andThen(
                one ->
                    one.filter(any -> withExtent)
                        .map(read -> read.extent().in(locale))
                        .orElse(null)))
        .text(
            "report.column.origin",
            record.andThen(
                one ->
                    one.filter(any -> origin.isEmpty())
                        .map(read -> unlessBlank(read.origin()))
                        .orElse(null)))
        .titled(Text.join(". ", words));
  }

  /** Its name, and what it is. The series of an analysis belongs to no station of the study. */
  private String seriesOf(Calculation.Source source) {
    String id = source.reference().substring(source.reference().indexOf('/') + 1);
    Text name =
        run.study()
            .station(ownerOf(source))
            .map(station -> station.labelOf(id))
            .orElseGet(() -> Series.nameOf(id));
    return Text.of("report.named-series", name, source.description()).in(locale);
  }

  /** The id of the station or the analysis that a record belongs to. */
  static String ownerOf(Calculation.Source source) {
    return source.reference().split("/", 2)[0];
  }

  private Optional<String> shared(Function<Calculation.Source, String> fact) {
    List<String> facts = run.calculation().sources().stream().map(fact).distinct().toList();
    return facts.size() == 1 ? Optional.of(facts.get(0)) : Optional.empty();
  }

  public Table upstream() {
    return Table.of(
            "report.table.upstream",
            List.copyOf(new TreeMap<>(run.calculation().upstream()).entrySet()))
        .text(
            "report.fact.analysis",
            one -> run.study().analysis(one.getKey()).map(Analysis::label).orElse(one.getKey()))
        .text("report.fact.fingerprint", Map.Entry::getValue)
        .build();
  }

  public Table exclusions() {
    return Table.of("report.table.left-out", YearSpans.of(run.calculation().exclusions()))
        .text("report.column.subject", one -> one.subject().in(locale))
        .text("report.column.reason", one -> one.reason().in(locale))
        .build();
  }

  public Table settings() {
    List<Calculation.Choice> choices = run.calculation().settings();
    String changed = Text.of("report.changed").in(locale);
    return Table.of("report.table.settings", choices)
        .text("report.column.setting", choice -> choice.label().in(locale))
        .text("column.value", choice -> valueOf(choice).in(locale))
        .text("report.column.default", choice -> choice.changed() ? changed : null)
        .highlight(Calculation.Choice::changed)
        .note(
            choices.stream().anyMatch(Calculation.Choice::changed)
                ? "report.some-changed"
                : "report.none-changed")
        .build();
  }

  private Text valueOf(Calculation.Choice choice) {
    Table table = choice.table();
    return table == null
        ? YearSpans.of(choice)
        : Text.of("report.see-table", inResult(table).orElse(table).title());
  }

  /** The result's own table of the same rows, which has their units too. */
  private Optional<Table> inResult(Table given) {
    return run.calculation().result().tables().stream()
        .filter(
            table ->
                table.prominence() != Table.Prominence.DATA
                    && (table.rows().equals(given.rows())
                        || holds(table, given)
                        || widens(table, given)))
        .findFirst();
  }

  /** Whether a table shows every column that another has filled in. */
  private static boolean holds(Table table, Table given) {
    return table.worthShowing()
        && table.rows().size() == given.rows().size()
        && filled(given).size() > 1
        && filled(table).containsAll(filled(given));
  }

  /** Whether a matrix has every entry of another, as the stations' floods have the given ones. */
  private static boolean widens(Table table, Table given) {
    return table.pivot() != null
        && given.pivot() != null
        && table.worthShowing()
        && given.rows().stream()
            .allMatch(row -> table.rows().stream().anyMatch(own -> own.containsAll(row)));
  }

  private static List<List<String>> filled(Table table) {
    return table.columns().stream()
        .filter(Column::shown)
        .map(column -> table.cells(column.key()))
        .filter(cells -> !cells.stream().allMatch(String::isEmpty))
        .toList();
  }

  /** The values of the settings that are made of rows, unless the result shows them. */
  public List<Table> settingTables() {
    return run.calculation().settings().stream()
        .map(Calculation.Choice::table)
        .filter(Objects::nonNull)
        .filter(table -> inResult(table).isEmpty())
        .toList();
  }

  static @Nullable String unlessBlank(String text) {
    return text.isBlank() ? null : text;
  }
}
