package org.crecida.workspace.project;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.SeriesRenaming;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.crecida.workspace.Samples;

/** A small study, and the edits that its forms can make. One of something absent does nothing. */
final class StudyEdits {

  static final Study STUDY =
      Samples.small("Shared")
          .with(
              Station.of(
                  "dam",
                  "Dam",
                  List.of(
                      Series.of(
                              "volume",
                              Unit.CUBIC_HECTOMETRES,
                              Step.ANNUAL,
                              Observations.annual(1941, 64.55, 80, 91, 37, 52, 66, 73, 48))
                          .withSource("Yearbook"),
                      Series.of(
                          "daily",
                          Unit.CUBIC_METRES_PER_SECOND,
                          Step.DAILY,
                          Observations.of(List.of(Observation.on(LocalDate.of(2001, 7, 1), 40)))),
                      maxima("maxima"),
                      Series.of(
                          "rain",
                          Unit.MILLIMETRES,
                          Step.ANNUAL,
                          new Summary(Map.of("l1", 60.0, "max", 150.0))))))
          .with(Station.of("spare", "Spare", List.of()))
          .with(new Region("basin", "The basin", List.of("upper", "dam")));

  private StudyEdits() {}

  static Series maxima(String id) {
    return Series.of(id, Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, new MaximaOf("daily", 0.9));
  }

  /** The edits one after another. */
  @SafeVarargs
  static UnaryOperator<Study> all(UnaryOperator<Study>... edits) {
    UnaryOperator<Study> all = study -> study;
    for (UnaryOperator<Study> edit : edits) {
      UnaryOperator<Study> before = all;
      all = study -> edit.apply(before.apply(study));
    }
    return all;
  }

  static UnaryOperator<Study> dam(UnaryOperator<Station> change) {
    return study -> study.station("dam").map(change).map(study::with).orElse(study);
  }

  static UnaryOperator<Study> series(String id, UnaryOperator<Series> change) {
    return dam(dam -> dam.series(id).map(change).map(dam::with).orElse(dam));
  }

  static UnaryOperator<Study> volume(int year, double value) {
    return series(
        "volume",
        one ->
            one.withContent(
                Observations.of(
                    ((Observations) one.content())
                        .stream()
                            .map(old -> old.year() == year ? old.withValue(value) : old)
                            .toList())));
  }

  static UnaryOperator<Study> source(String words) {
    return series("volume", one -> one.withSource(words));
  }

  /** Gives the volumes another unit, and converts them or keeps the numbers. */
  static UnaryOperator<Study> unit(Unit unit, boolean converting) {
    return series(
        "volume",
        one ->
            new Series(
                one.id(),
                unit,
                one.step(),
                converting
                    ? ((Observations) one.content()).converted(one.unit(), unit)
                    : one.content(),
                one.years(),
                null,
                one.rejected(),
                one.source()));
  }

  static UnaryOperator<Study> rejecting(String series, int year, String why) {
    return series(series, one -> one.withRejected(put(one.rejected(), String.valueOf(year), why)));
  }

  static UnaryOperator<Study> waterYears(String series) {
    return series(series, one -> one.withYears(new YearConvention(10, false)));
  }

  static UnaryOperator<Study> statistic(String key, double value) {
    return series(
        "rain",
        one ->
            one.withContent(new Summary(put(((Summary) one.content()).statistics(), key, value))));
  }

  static UnaryOperator<Study> renaming(String from, String to) {
    return study ->
        study
                .station("dam")
                .filter(dam -> dam.series(from).isPresent() && dam.series(to).isEmpty())
                .isPresent()
            ? new SeriesRenaming("dam", from, to).applyTo(study)
            : study;
  }

  /** Removes a series with its maxima. */
  static UnaryOperator<Study> removing(String id) {
    return dam(
        dam ->
            dam.withSeries(
                dam.series().stream()
                    .filter(one -> !one.id().equals(id))
                    .filter(
                        one ->
                            !(one.content() instanceof MaximaOf rule && rule.series().equals(id)))
                    .toList()));
  }

  static UnaryOperator<Study> deriving(String id) {
    return dam(dam -> dam.series("daily").isPresent() ? dam.with(maxima(id)) : dam);
  }

  static UnaryOperator<Study> facts(String river, double area) {
    return dam(
        dam ->
            new Station(
                "dam",
                dam.name(),
                "",
                river,
                area > 0 ? area : null,
                null,
                null,
                null,
                dam.series()));
  }

  static UnaryOperator<Study> members(String... stations) {
    return study ->
        study.with(
            new Region(
                "basin",
                "The basin",
                Stream.of(stations).filter(id -> study.station(id).isPresent()).toList()));
  }

  static UnaryOperator<Study> analysis(UnaryOperator<Analysis> change) {
    return study -> study.analysis(Samples.FLOODS).map(change).map(study::with).orElse(study);
  }

  static UnaryOperator<Study> setting(String key, Object value) {
    return analysis(one -> one.withSettings(put(one.settings(), key, value)));
  }

  static UnaryOperator<Study> excluding(int year, String why) {
    return all(
        setting("exclude_years", List.of(year)),
        analysis(
            one ->
                new Analysis(
                    one.id(),
                    one.type(),
                    one.name(),
                    one.settings(),
                    one.notes(),
                    Map.of(String.valueOf(year), why))));
  }

  static UnaryOperator<Study> any(Random random) {
    int n = random.nextInt(3);
    List<UnaryOperator<Study>> edits =
        List.of(
            volume(1941 + n, 1 + random.nextInt(3)),
            volume(1944, 100 + n),
            source("Source " + n),
            unit(Unit.ACRE_FEET, n == 0),
            rejecting("volume", 1941 + n, "Doubtful " + random.nextInt(2)),
            rejecting("maxima", 2001, "Doubtful"),
            waterYears(n == 0 ? "maxima" : "volume"),
            statistic("l1", 61 + n),
            renaming(n == 0 ? "daily" : "volume", "renamed-" + n),
            removing(List.of("daily", "volume", "maxima").get(n)),
            deriving("more-maxima"),
            facts("River " + n, random.nextInt(3)),
            n == 0 ? members("dam", "upper", "spare") : members("upper", "spare"),
            setting("confidence", 0.8 + n / 20.0),
            setting("series", "dam/volume"),
            excluding(1984 + n, "Dam break"),
            study -> study.withoutStation(List.of("dam", "upper", "spare").get(n)),
            study -> study.withoutAnalysis(Samples.FLOODS),
            study -> study.withoutRegion("basin"),
            study -> study.with(Station.of("new", "New " + n, List.of())),
            study -> study.with(new Attachment("outline.txt", new byte[] {(byte) n})),
            study -> study.described("Name " + n, study.description()));
    return edits.get(random.nextInt(edits.size()));
  }

  private static <V> Map<String, V> put(Map<String, V> map, String key, V value) {
    Map<String, V> more = new HashMap<>(map);
    more.put(key, value);
    return more;
  }
}
