package org.crecida.report.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.report.brief.AreaUnit;
import org.crecida.result.Block;
import org.crecida.result.Calculation;
import org.crecida.result.Column;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The stations that a run read, and their records. Several stations with a record each share one
 * table, which also takes in the result's own list of them.
 */
final class StationTables {
  private static final int FEWEST_JOINED = 3;
  private static final String STATION = "station";

  private final RunTables run;
  private final Study study;
  private final Map<String, Calculation.Source> records = new HashMap<>();
  private final boolean joined;
  private final @Nullable Table listed;

  StationTables(RunTables run) {
    this.run = run;
    study = run.run().study();
    Calculation calculation = run.run().calculation();
    calculation.sources().forEach(source -> records.put(stationOf(source), source));
    joined =
        records.size() >= FEWEST_JOINED
            && records.size() == calculation.sources().size()
            && records.keySet().stream().allMatch(id -> study.station(id).isPresent());
    listed =
        calculation.result().sections().stream()
            .filter(section -> joined && section.part() == Section.Part.DATA)
            .flatMap(section -> section.blocks().stream())
            .filter(block -> block instanceof Table && block.key().equals("stations"))
            .map(Table.class::cast)
            .filter(table -> records.keySet().containsAll(table.cells(STATION)))
            .findFirst()
            .orElse(null);
  }

  List<Table> tables() {
    Set<String> named = named();
    List<Station> own = study.stations().stream().filter(one -> named.contains(one.id())).toList();
    // A snapshot also has all the stations that the analyses above read, or only considered.
    List<Station> used =
        own.isEmpty() || run.run().calculation().upstream().isEmpty() ? study.stations() : own;
    boolean described = used.stream().anyMatch(StationTables::isDescribed);
    List<Station> stations =
        used.stream()
            .filter(
                one ->
                    isDescribed(one)
                        || (records.containsKey(one.id())
                            ? joined
                            : described && named.contains(one.id())))
            .toList();
    TableBuilder<Station> table = facts(stations);
    if (!joined) {
      if (run.run().calculation().result().designValues().stream()
          .anyMatch(one -> one.ungauged() && study.station(one.siteId()).isPresent())) {
        table.titled(Text.of("report.table.stations-and-sites"));
      }
      return List.of(table.build(), run.sources());
    }
    // The result's number of years and their span, if they have one, say all that the extent does.
    boolean spanned =
        listed != null
            && listed.rows().size() == records.size()
            && listed.cells("period").stream().map(String::isEmpty).distinct().count() == 1;
    run.withRecords(
        table,
        Text.of("report.table.stations-and-sources"),
        one -> Optional.ofNullable(records.get(one.id())),
        true,
        !spanned);
    return List.of(listed == null ? table.build() : beside(table.build(), stations, listed));
  }

  /** The ids that the run's own records, settings and tables mention. */
  private Set<String> named() {
    Set<String> ids = new HashSet<>(records.keySet());
    collect(run.run().analysis().settings(), ids);
    for (Table table : run.run().calculation().result().tables()) {
      table.columns().forEach(column -> ids.addAll(column.terms().keySet()));
    }
    return ids;
  }

  private static void collect(@Nullable Object setting, Set<String> ids) {
    if (setting instanceof Map<?, ?> map) {
      collect(map.keySet(), ids);
      collect(map.values(), ids);
    } else if (setting instanceof Collection<?> list) {
      list.forEach(one -> collect(one, ids));
    } else if (setting instanceof String id) {
      ids.add(id);
    }
  }

  /** Whether this block of the result is printed here, and so needs no place of its own. */
  boolean takesIn(Block block) {
    return listed != null && block.equals(listed);
  }

  /** A series that an analysis made, such as an extended record, bears its station's name. */
  private String stationOf(Calculation.Source source) {
    String owner = RunTables.ownerOf(source);
    if (study.station(owner).isPresent()) {
      return owner;
    }
    List<Station> named =
        study.stations().stream().filter(one -> one.name().equals(source.station())).toList();
    return named.size() == 1 ? named.get(0).id() : owner;
  }

  private static boolean isDescribed(Station one) {
    return !(one.code() + one.river()).isBlank()
        || Stream.of(one.areaKm2(), one.latitude(), one.longitude(), one.elevationM())
            .anyMatch(Objects::nonNull);
  }

  private static TableBuilder<Station> facts(List<Station> stations) {
    return Table.of("report.table.stations", stations)
        .text("column.station", Station::name)
        .text("report.column.code", one -> RunTables.unlessBlank(one.code()))
        .text("report.column.river", one -> RunTables.unlessBlank(one.river()))
        .exact("report.column.area", Station::areaKm2)
        .exact("report.column.square_miles", StationTables::squareMiles)
        .number("report.column.latitude", Station::latitude)
        .decimals(4)
        .number("report.column.longitude", Station::longitude)
        .decimals(4)
        .exact("report.column.elevation", Station::elevationM);
  }

  private static @Nullable Double squareMiles(Station station) {
    Double area = station.areaKm2();
    AreaUnit unit = AreaUnit.of(station);
    return area == null || unit != AreaUnit.SQUARE_MILES ? null : unit.fromKm2(area);
  }

  /** The stations' table with the other's columns after its own, save those that it has already. */
  private static Table beside(Table facts, List<Station> stations, Table other) {
    List<Integer> added =
        IntStream.range(0, other.columns().size())
            .filter(c -> !List.of(STATION, "area_km2").contains(other.columns().get(c).key()))
            .boxed()
            .toList();
    List<Column> columns = new ArrayList<>(facts.columns());
    added.forEach(c -> columns.add(other.columns().get(c)));
    List<String> ids = other.cells(STATION);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      int at = ids.indexOf(stations.get(i).id());
      List<@Nullable Object> row = new ArrayList<>(facts.rows().get(i));
      added.forEach(c -> row.add(at < 0 ? null : other.rows().get(at).get(c)));
      rows.add(row);
    }
    Text note = ids.size() < stations.size() ? Text.of("report.stations-unused") : other.note();
    return new Table(
        facts.key(), facts.title(), note, facts.prominence(), columns, rows, List.of(), null);
  }
}
