package org.crecida.analysis.suggestion;

import static org.crecida.analysis.rainregion.RainRegion.MAXIMA;
import static org.crecida.analysis.rainregion.RainRegion.REGION;
import static org.crecida.analysis.rainregion.RainRegion.TOTALS;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;

/** The gauges, totals and maxima with which the study of a region's rain starts. */
public final class RainRegionRecords {
  private RainRegionRecords() {}

  /** The settings for the region that was asked for, or else for that with the most rain gauges. */
  public static Map<String, Object> of(Study study, Optional<String> asked) {
    Optional<Region> region =
        asked
            .flatMap(study::region)
            .or(
                () ->
                    study.regions().stream()
                        .filter(one -> RegionOffers.RAIN_REGION.metBy(study.stationsOf(one)))
                        .max(
                            Comparator.comparingLong(
                                one -> RegionOffers.RAIN_REGION.having(study.stationsOf(one)))));
    List<Station> stations = region.map(study::stationsOf).orElse(study.stations());
    Predicate<Series> maxima =
        series ->
            series.step() == Step.ANNUAL
                && (series.holdsRainMaxima() || series.id().contains("max"));
    Map<String, Object> settings = new HashMap<>();
    region.ifPresent(one -> settings.put(REGION.key(), one.id()));
    settings.put(TOTALS.key(), series(stations, maxima.negate(), region.isPresent()));
    settings.put(
        MAXIMA.key(),
        series(
            stations,
            maxima.and(series -> !(series.content() instanceof Summary)),
            region.isPresent()));
    settings.values().removeIf(List.of()::equals);
    return settings;
  }

  /**
   * One rainfall series of each station that has one like the first station's: by its id alone if
   * every station of the region has it.
   */
  private static List<String> series(
      List<Station> stations, Predicate<Series> wanted, boolean inRegion) {
    Predicate<Series> fits = RegionOffers.RAIN_REGION.fits().and(wanted);
    Optional<Series> model =
        stations.stream().flatMap(station -> station.series().stream()).filter(fits).findFirst();
    if (model.isEmpty()) {
      return List.of();
    }
    Series first = model.get();
    Predicate<Series> alike =
        fits.and(
            one ->
                one.unit() == first.unit()
                    && (!one.holdsRainMaxima()
                        || Objects.equals(one.durationMin(), first.durationMin())));
    if (inRegion
        && stations.stream()
            .allMatch(station -> station.series(first.id()).filter(alike).isPresent())) {
      return List.of(first.id());
    }
    return stations.stream()
        .flatMap(
            station ->
                station.series().stream()
                    .filter(alike)
                    .limit(1)
                    .map(one -> station.id() + "/" + one.id()))
        .toList();
  }
}
