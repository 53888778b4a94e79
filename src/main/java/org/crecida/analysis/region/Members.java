package org.crecida.analysis.region;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.analysis.Extension;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Table;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * The stations of a region that an analysis uses, in the region's order, and those it leaves out.
 */
public final class Members {
  public static final Setting<String> REGION =
      Setting.required(
          "region.setting.region",
          Reference.region(
              (setup, station) -> seriesOf(station, setup.value(Members.SERIES)).map(Series::id)));
  public static final Setting<String> SERIES =
      Setting.optional(
              "region.setting.series",
              new Reference(Reference.Target.SERIES_ID, series -> series.step() == Step.ANNUAL))
          .about(Scope.ANY_DATA);
  public static final Setting<List<String>> EXCLUDE =
      Setting.of("region.setting.exclude", ListOf.sorted(Reference.STATION), List.of())
          .about(Scope.members(REGION));

  /** Extended records, each of which stands in for its station's series. */
  public static final Setting<List<String>> EXTENDED =
      Setting.of(
              "extension.setting.extended",
              ListOf.of(Reference.series(series -> series.id().equals(Extension.SERIES))),
              List.of())
          .about(Scope.record(REGION));

  public static final MethodChange TAKES_EXTENDED =
      MethodChange.addition("extension.revision.in-region").adding(EXTENDED);

  /** The fewest values of a record. */
  public static final int SHORTEST = 5;

  private static final int MOST_ON_A_PAGE = 35;

  private final Map<String, Station> stations = new LinkedHashMap<>();
  private final List<Member> used = new ArrayList<>();
  private final Map<String, Gauge> extended = new HashMap<>();
  private final Inputs inputs;
  private final Settings settings;

  private Members(Inputs inputs, Settings settings) {
    this.inputs = inputs;
    this.settings = settings;
  }

  /**
   * Reads the region, and refuses all the stations that cannot be used at once.
   *
   * @param obstacle why this analysis cannot use a station whose record is sound, if it cannot
   */
  public static Members read(
      Inputs inputs, Settings settings, int fewest, Function<Member, Optional<Text>> obstacle) {
    Members members = new Members(inputs, settings);
    inputs.region(REGION, settings.get(REGION)).forEach(one -> members.stations.put(one.id(), one));
    members.requireKnown(EXCLUDE, notInProject(inputs, settings.get(EXCLUDE)));
    List<Station> excluded = members.excluded();
    excluded.forEach(station -> inputs.leaveOut(station.id(), Text.literal(station.name())));
    List<Station> kept =
        members.stations.values().stream().filter(one -> !excluded.contains(one)).toList();
    if (kept.size() < fewest) {
      throw (excluded.isEmpty() ? REGION : EXCLUDE)
          .refuse("region.refusal.few", fewest, kept.size(), members.stations.size());
    }
    members.readExtended();
    members.admit(kept, obstacle);
    members.warnOfSharedEstimates();
    return members;
  }

  public List<Member> used() {
    return Collections.unmodifiableList(used);
  }

  public List<Station> excluded() {
    List<String> ids = settings.get(EXCLUDE);
    return stations.values().stream().filter(station -> ids.contains(station.id())).toList();
  }

  /** The series of an excluded station, if it has an annual one of the region's variable. */
  public Optional<Gauge> gaugeOf(Station excluded) {
    try {
      return seriesOf(excluded)
          .filter(series -> series.step() == Step.ANNUAL && series.variable() == unit().variable())
          .map(series -> inputs.series(SERIES, excluded.id() + "/" + series.id()));
    } catch (Refusal noCompleteYear) {
      return Optional.empty();
    }
  }

  /** The unit of every series in use. */
  public Unit unit() {
    return used.get(0).gauge().unit();
  }

  /** Whether some record in use is extended, so that its length is not its count of values. */
  public boolean anyExtended() {
    return used.stream().anyMatch(one -> one.gauge().isExtended());
  }

  /** The room for a main table with a row for each station: beyond a page, it is a detail. */
  public Table.Prominence prominence() {
    return used.size() <= MOST_ON_A_PAGE ? Table.Prominence.MAIN : Table.Prominence.DETAIL;
  }

  /** The name of any station of the region. */
  public Text name(String id) {
    return Text.literal(Objects.requireNonNull(stations.get(id)).name());
  }

  /**
   * Those of some stations to leave out that the project lacks, which may be typing errors. One
   * that has only left the region is no error: it is out already.
   */
  public static List<String> notInProject(Inputs inputs, Collection<String> ids) {
    return ids.stream().filter(id -> inputs.station(id).isEmpty()).toList();
  }

  /** Refuses ids that are not those of the region's stations. */
  public void requireKnown(Setting<?> setting, Collection<String> ids) {
    for (String id : ids) {
      if (!stations.containsKey(id)) {
        throw setting.refuse(
            "region.refusal.unknown",
            inputs.station(id).map(Members::named).orElse(Text.literal(id)),
            settings.get(REGION),
            Text.some(stations.values().stream().map(Members::named).toList()));
      }
    }
  }

  private static Text named(Station station) {
    return Text.join("", List.of(station.name(), Refusal.key(station.id())));
  }

  private void readExtended() {
    for (String reference : settings.get(EXTENDED)) {
      Gauge gauge = inputs.series(EXTENDED, reference);
      Station station = gauge.station();
      requireKnown(EXTENDED, List.of(station.id()));
      String replaced =
          seriesOf(Objects.requireNonNull(stations.get(station.id())))
              .map(series -> station.id() + "/" + series.id())
              .orElse("");
      if (!gauge.isExtended() || !gauge.observed().reference().equals(replaced)) {
        throw EXTENDED.refuse("extension.refusal.not-of-region", gauge.cited());
      }
      if (extended.put(station.id(), gauge) != null) {
        throw EXTENDED.refuse("analysis.refusal.twice", station.name());
      }
    }
  }

  private void warnOfSharedEstimates() {
    for (int i = 0; i < used.size() && !extended.isEmpty(); i++) {
      Gauge one = used.get(i).gauge();
      used.subList(i + 1, used.size()).stream()
          .map(Member::gauge)
          .filter(one::sharesEstimatesWith)
          .forEach(other -> inputs.paired(one, other));
    }
  }

  private void admit(List<Station> kept, Function<Member, Optional<Text>> obstacle) {
    Map<String, Text> causes = new HashMap<>();
    for (Station station : kept) {
      try {
        used.add(Member.of(soundGauge(station)));
      } catch (Refusal refusal) {
        causes.put(station.id(), Setting.causeOf(refusal));
      }
    }
    // The stations to name are those that differ from the majority, whichever comes first.
    Map<Unit, Long> counts =
        used.stream()
            .collect(Collectors.groupingBy(one -> one.gauge().unit(), Collectors.counting()));
    Optional<Member> usual =
        used.stream().max(Comparator.comparing(one -> counts.getOrDefault(one.gauge().unit(), 0L)));
    for (Member member : used) {
      try {
        member.gauge().requireUnitOf(SERIES, usual.orElseThrow().gauge());
        obstacle.apply(member).ifPresent(cause -> causes.put(member.id(), cause));
      } catch (Refusal refusal) {
        causes.put(member.id(), Setting.causeOf(refusal));
      }
    }
    UnusableStations.refuse(
        REGION,
        kept.stream()
            .flatMap(
                station ->
                    Stream.ofNullable(causes.get(station.id()))
                        .map(cause -> new UnusableStations.Fault(station, cause)))
            .toList());
  }

  private Gauge soundGauge(Station station) {
    Series series =
        seriesOf(station)
            .orElseThrow(
                () ->
                    settings
                        .find(SERIES)
                        .map(id -> SERIES.refuse("region.refusal.no-such-series", id))
                        .orElseGet(() -> SERIES.refuse("region.refusal.no-annual-series")));
    Gauge gauge =
        Objects.requireNonNullElseGet(
            extended.get(station.id()),
            () -> inputs.series(SERIES, station.id() + "/" + series.id()));
    gauge.requireStep(SERIES, Step.ANNUAL);
    if (gauge.summary().isEmpty()) {
      gauge.requireNotNegative(SERIES);
      gauge.requireVaried(SERIES, SHORTEST);
    } else if (gauge.summary().get().n().orElse(SHORTEST) < SHORTEST) {
      throw SERIES.refuse(
          "analysis.refusal.short", gauge.cited(), gauge.summary().get().n().getAsInt(), SHORTEST);
    }
    return gauge;
  }

  private Optional<Series> seriesOf(Station station) {
    return seriesOf(station, settings.find(SERIES));
  }

  /** The series that a station gives: the one with this id, or else its first annual one. */
  public static Optional<Series> seriesOf(Station station, Optional<String> id) {
    return id.isPresent()
        ? station.series(id.get())
        : station.series().stream().filter(series -> series.step() == Step.ANNUAL).findFirst();
  }
}
