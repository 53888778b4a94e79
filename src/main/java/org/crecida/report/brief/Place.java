package org.crecida.report.brief;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.result.DesignValue;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Where an adopted flood is.
 *
 * @param area of its basin, in km², if that is known
 * @param records those to judge it by, the best first
 */
record Place(@Nullable Double area, Kinship kinship, List<GaugeRecord> records) {
  private static final int MOST_SIMILAR = 2;
  private static final Place UNKNOWN = new Place(null, Kinship.INPUT, List.of());

  /** What the records have to do with the flood. */
  enum Kinship {
    /** The flood is estimated from it. */
    OWN,
    /** The engineer named it as the site's gauge. */
    GAUGE,
    /** Its basin is about as large as the site's. Nobody has said that it is on the same river. */
    SIMILAR,
    /** It is of the same quantity, but the value is that of a joint or a design event. */
    INPUT
  }

  static Place of(DesignValue value, HeldRun run, List<HeldRun> all) {
    String subject = value.subject();
    if (value.decimals() != null) {
      return UNKNOWN;
    }
    if (subject == null) {
      return input(value, run)
          .map(read -> new Place(null, Kinship.INPUT, List.of(read)))
          .orElse(UNKNOWN);
    }
    if (!value.ungauged()) {
      return GaugeRecord.named(subject, run.snapshot().get())
          .map(own -> new Place(own.station().areaKm2(), Kinship.OWN, List.of(own)))
          .orElse(UNKNOWN);
    }
    double area = value.siteArea();
    Study study = run.snapshot().get();
    return Optional.ofNullable(gaugesOf(run).get(value.siteId()))
        .flatMap(gauge -> GaugeRecord.named(gauge, study))
        .map(gauge -> new Place(area, Kinship.GAUGE, List.of(gauge)))
        .orElseGet(
            () ->
                new Place(
                    area,
                    Kinship.SIMILAR,
                    similar(value, area, study.station(value.siteId()), all)));
  }

  /** A shared unit is not enough: a daily rain is no hour's, and an inflow no outflow. */
  private static Optional<GaugeRecord> input(DesignValue value, HeldRun run) {
    String quantity = value.quantity();
    String setting =
        switch (run.calculation().type()) {
          case "design-hydrograph" -> quantity;
          case "joint", "copula" -> "series_" + quantity.substring(quantity.indexOf('-') + 1);
          default -> "";
        };
    Study study = run.snapshot().get();
    return study
        .analysis(run.analysis())
        .map(one -> one.settings().get(setting))
        .flatMap(reference -> GaugeRecord.named(reference.toString(), study))
        .filter(gauge -> gauge.series().step() == Step.ANNUAL && gauge.isInUnitOf(value));
  }

  /** The id of the analysis that is each site's gauge, by the site's id. */
  static Map<String, String> gaugesOf(HeldRun run) {
    Map<String, String> gauges = new HashMap<>();
    if (run.values().stream().anyMatch(DesignValue::ungauged)
        && run.snapshot()
                .get()
                .analysis(run.analysis())
                .map(one -> one.settings().get("sites"))
                .orElse(null)
            instanceof List<?> rows) {
      for (Object row : rows) {
        if (row instanceof Map<?, ?> site && site.get("gauge") != null) {
          gauges.put(String.valueOf(site.get("station")), String.valueOf(site.get("gauge")));
        }
      }
    }
    return gauges;
  }

  /** Of the gauges of about a site's area, the one with the largest flood, and then the closest. */
  private static List<GaugeRecord> similar(
      DesignValue value, double area, Optional<Station> site, List<HeldRun> all) {
    Map<String, GaugeRecord> byReference = new LinkedHashMap<>();
    all.stream()
        .flatMap(run -> annualRecords(run, value))
        .filter(gauge -> gauge.series().variable() == Variable.DISCHARGE)
        .filter(gauge -> gauge.station().hasAreaNear(area))
        .forEach(gauge -> byReference.putIfAbsent(gauge.reference(), gauge));
    List<GaugeRecord> near =
        byReference.values().stream()
            .sorted(
                Comparator.<GaugeRecord>comparingDouble(
                        gauge -> site.map(one -> degreesApart(one, gauge.station())).orElse(0.0))
                    .thenComparingDouble(
                        gauge ->
                            Math.abs(
                                Math.log(
                                    area / Objects.requireNonNull(gauge.station().areaKm2())))))
            .toList();
    Optional<GaugeRecord> largest =
        near.stream()
            .max(
                Comparator.comparingDouble(
                    gauge -> gauge.largest(all).map(GaugeRecord.Largest::value).orElse(0.0)));
    Map<String, GaugeRecord> byStation = new LinkedHashMap<>();
    Stream.concat(largest.stream(), near.stream())
        .forEach(gauge -> byStation.putIfAbsent(gauge.station().id(), gauge));
    return byStation.values().stream().limit(MOST_SIMILAR).toList();
  }

  private static double degreesApart(Station one, Station other) {
    if (one.latitude() == null
        || one.longitude() == null
        || other.latitude() == null
        || other.longitude() == null) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.hypot(
        one.latitude() - other.latitude(),
        (one.longitude() - other.longitude()) * Math.cos(Math.toRadians(one.latitude())));
  }

  private static Stream<GaugeRecord> annualRecords(HeldRun run, DesignValue value) {
    return run.calculation().sources().stream()
        .flatMap(source -> GaugeRecord.named(source.reference(), run.snapshot().get()).stream())
        .filter(gauge -> gauge.series().step() == Step.ANNUAL && gauge.isInUnitOf(value));
  }

  Optional<GaugeRecord> record() {
    return records.stream().findFirst();
  }
}
