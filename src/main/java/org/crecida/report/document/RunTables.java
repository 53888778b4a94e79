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
import java.util.stream.Stream;
import org.crecida.report.RunReport;
import org.crecida.result.Calculation;
import org.crecida.result.DesignValue;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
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

  public Table designValues() {
    return ofValues(
            "report.table.design-values",
            run.calculation().result().designValues(),
            value -> value,
            locale)
        .build();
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

  /** The stations of which more than the name is known. */
  Table stations() {
    List<Station> described =
        run.study().stations().stream()
            .filter(
                one ->
                    !(one.code() + one.river()).isBlank()
                        || Stream.of(
                                one.areaKm2(), one.latitude(), one.longitude(), one.elevationM())
                            .anyMatch(Objects::nonNull))
            .toList();
    return Table.of("report.table.stations", described)
        .text("column.station", Station::name)
        .text("report.column.code", one -> unlessBlank(one.code()))
        .text("report.column.river", one -> unlessBlank(one.river()))
        .exact("report.column.area", Station::areaKm2)
        .number("report.column.latitude", Station::latitude)
        .decimals(4)
        .number("report.column.longitude", Station::longitude)
        .decimals(4)
        .exact("report.column.elevation", Station::elevationM)
        .build();
  }

  /** Of many records, what they all share is said once, in the title. */
  public Table sources() {
    List<Calculation.Source> all = run.calculation().sources();
    Optional<String> kind = shared(all, source -> source.description().in(locale));
    Optional<String> origin =
        shared(all, Calculation.Source::origin).filter(name -> !name.isBlank());
    List<Text> title = new ArrayList<>(List.of(Text.of("report.table.sources")));
    kind.ifPresent(words -> title.add(Text.literal(words)));
    origin.ifPresent(name -> title.add(Text.of("report.all-from", name)));
    return Table.of("report.table.sources", all)
        .text("column.station", Calculation.Source::station)
        .text(
            "report.column.series",
            source -> kind.isPresent() ? null : source.description().in(locale))
        .text("report.column.record", source -> source.extent().in(locale))
        .text(
            "report.column.origin",
            source -> origin.isPresent() ? null : unlessBlank(source.origin()))
        .titled(Text.join(". ", title))
        .build();
  }

  private static Optional<String> shared(
      List<Calculation.Source> all, Function<Calculation.Source, String> fact) {
    List<String> facts = all.stream().map(fact).distinct().toList();
    return all.size() >= MANY_SOURCES && facts.size() == 1
        ? Optional.of(facts.get(0))
        : Optional.empty();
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
    return Table.of("report.table.left-out", run.calculation().exclusions())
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
        ? choice.value()
        : Text.of("report.see-table", inResult(table).orElse(table).title());
  }

  /** The result's own table of the same rows, which has their units too. */
  private Optional<Table> inResult(Table given) {
    return run.calculation().result().tables().stream()
        .filter(
            table ->
                table.prominence() != Table.Prominence.DATA && table.rows().equals(given.rows()))
        .findFirst();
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
