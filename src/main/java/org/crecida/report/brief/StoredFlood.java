package org.crecida.report.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.result.Column;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A design hydrograph as a run's tables hold it: the one that its analysis hands on. A run stores
 * no typed outputs.
 *
 * @param period NaN for a typed or recorded flood
 */
record StoredFlood(double period, Hydrograph flows) {
  static final String TABLE = "hydrographs";
  private static final String PERIOD = "return_period";

  static List<StoredFlood> allOf(Result result) {
    Table all = result.table(TABLE).orElse(null);
    if (all == null || column(all, PERIOD).isEmpty()) {
      return List.of();
    }
    Optional<Column> time = column(all, "time_h", "hour");
    Optional<Column> flow = flowColumn(all);
    if (time.isEmpty() || flow.isEmpty()) {
      return List.of();
    }
    List<StoredFlood> floods = new ArrayList<>();
    for (Table ofPeriod : byPeriod(all)) {
      Table table = isOfPairs(all) ? ofDesignPair(result, ofPeriod) : ofPeriod;
      double[] hours = table.numbers(time.get().key());
      double[] flows = table.numbers(flow.get().key());
      if (hours.length > 1 && Arrays.stream(flows).allMatch(Double::isFinite)) {
        floods.add(
            new StoredFlood(
                table.numbers(PERIOD)[0],
                Hydrograph.of(hours.length - 1, i -> hours[i], i -> flows[i])));
      }
    }
    return floods;
  }

  /** Its highest flow. A routing solves for that between the steps that it lists. */
  Hydrograph.Ordinate crestIn(Result result) {
    Table summary = result.table("summary").orElse(null);
    if (summary != null
        && result.table(TABLE).filter(StoredFlood::isOfPairs).isEmpty()
        && Stream.of(PERIOD, "max_outflow", "time_of_max_h")
            .allMatch(key -> column(summary, key).isPresent())) {
      int row = Arrays.stream(summary.numbers(PERIOD)).boxed().toList().indexOf(period);
      if (row >= 0) {
        return new Hydrograph.Ordinate(
            summary.numbers("time_of_max_h")[row], summary.numbers("max_outflow")[row]);
      }
    }
    return flows.crest();
  }

  /** The event and the rule of the floods, if a result has those of several pairs. */
  static Optional<Text> pairOf(Result result) {
    List<Text> pairs =
        result.table(TABLE).filter(StoredFlood::isOfPairs).stream()
            .flatMap(all -> byPeriod(all).stream())
            .map(ofPeriod -> ofDesignPair(result, ofPeriod))
            .filter(flood -> !flood.rows().isEmpty())
            .map(
                flood ->
                    Text.of(
                        "ordinates.pair", term(flood, "kind"), term(flood, "pair").inSentence()))
            .distinct()
            .toList();
    return pairs.isEmpty() ? Optional.empty() : Optional.of(Text.join("; ", pairs));
  }

  private static Text term(Table table, String column) {
    String key = table.cells(column).get(0);
    return column(table, column).orElseThrow().terms().getOrDefault(key, Text.literal(key));
  }

  static Optional<Column> flowColumn(Table table) {
    return (isOfPairs(table)
            ? column(table, "inflow")
            : column(table, "outflow", "discharge", "value"))
        .filter(flow -> flow.unit() != null);
  }

  /** In one pass, since a routing may have many thousand steps. */
  private static List<Table> byPeriod(Table all) {
    double[] periods = all.numbers(PERIOD);
    Map<Double, List<List<@Nullable Object>>> rows = new LinkedHashMap<>();
    for (int i = 0; i < periods.length; i++) {
      rows.computeIfAbsent(periods[i], any -> new ArrayList<>()).add(all.rows().get(i));
    }
    return rows.values().stream()
        .map(
            some ->
                new Table(
                    TABLE,
                    all.title(),
                    null,
                    all.prominence(),
                    all.columns(),
                    some,
                    List.of(),
                    null))
        .toList();
  }

  private static boolean isOfPairs(Table table) {
    return column(table, "pair").isPresent();
  }

  /** Of the floods of every kind of event and rule, that of the pair which the summary has. */
  private static Table ofDesignPair(Result result, Table ofPeriod) {
    String period = Table.plain(ofPeriod.rows().get(0).get(ofPeriod.indexOf(PERIOD)));
    Table design = result.table("summary").orElseThrow().where(PERIOD, period);
    Table pair = result.table("design_floods").orElseThrow().where(PERIOD, period);
    for (String variable : List.of("x", "y")) {
      pair = pair.where(variable, design.cells(variable).toArray(String[]::new));
    }
    Table flood = ofPeriod;
    for (String key : List.of("kind", "pair")) {
      flood = flood.where(key, pair.cells(key).stream().limit(1).toArray(String[]::new));
    }
    return flood;
  }

  /** The first of these that the table has. */
  private static Optional<Column> column(Table table, String... keys) {
    return Stream.of(keys)
        .flatMap(key -> table.columns().stream().filter(one -> one.key().equals(key)))
        .findFirst();
  }
}
