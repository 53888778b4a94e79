package org.crecida.study;

import java.util.List;
import java.util.Optional;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** A gauge with its records. Code and river are empty when unknown; south and west are negative. */
public record Station(
    String id,
    String name,
    String code,
    String river,
    @Nullable Double areaKm2,
    @Nullable Double latitude,
    @Nullable Double longitude,
    @Nullable Double elevationM,
    List<Series> series) {

  public Station {
    Ids.require(id);
    name = name.isBlank() ? id : name;
    series = List.copyOf(series);
    Ids.requireDistinct(series.stream().map(Series::id));
    if (areaKm2 != null && !(areaKm2 > 0 && areaKm2 < 1e8)) {
      throw new Refusal(Text.of("study.refusal.area", Text.exact(areaKm2)), "area_km2");
    }
    requireWithin("latitude", latitude, 90);
    requireWithin("longitude", longitude, 180);
    requireWithin("elevation_m", elevationM, 9000);
    for (Series derived : series) {
      if (derived.content() instanceof MaximaOf maxima
          && series.stream().noneMatch(source -> maxima.canDerive(derived, source))) {
        throw new Refusal(
            Text.of("study.refusal.maxima-source", derived.id(), maxima.series()), "maxima_of");
      }
    }
  }

  public static Station of(String id, String name, List<Series> series) {
    return new Station(id, name, "", "", null, null, null, null, series);
  }

  public Optional<Series> series(String seriesId) {
    return series.stream().filter(one -> one.id().equals(seriesId)).findFirst();
  }

  /** The {@linkplain Series#label label} of the series with this id, even if there is none. */
  public Text labelOf(String seriesId) {
    return series(seriesId).map(Series::label).orElseGet(() -> Series.nameOf(seriesId));
  }

  /** Whether a basin of so many km² is from half to one and a half times this station's. */
  public boolean hasAreaNear(double otherKm2) {
    // The margin keeps a ratio that is exact in decimals from falling out by its last bit.
    return areaKm2 != null && Math.abs(otherKm2 / areaKm2 - 1) <= 0.5 + 1e-12;
  }

  public Station withSeries(List<Series> replacement) {
    return new Station(
        id, name, code, river, areaKm2, latitude, longitude, elevationM, replacement);
  }

  /** This station with the series added, or in place of the one with its id. */
  public Station with(Series one) {
    return withSeries(Ids.put(series, one, Series::id));
  }

  public Station at(double north, double east) {
    return new Station(id, name, code, river, areaKm2, north, east, elevationM, series);
  }

  /** All the values of one of this station's series, derived if need be; a summary has none. */
  public Observations valuesOf(Series one) {
    if (one.content() instanceof Observations values) {
      return values;
    }
    return maximaOf(one).map(AnnualMaxima::values).orElse(Observations.NONE);
  }

  /** The derivation of a series that is the annual maxima of another. */
  public Optional<AnnualMaxima> maximaOf(Series one) {
    return one.content() instanceof MaximaOf maxima
        ? series(maxima.series()).map(source -> AnnualMaxima.of(source, one, maxima.minCoverage()))
        : Optional.empty();
  }

  /**
   * Where a series' values came from. Maxima follow the series that they are derived from, unless
   * they have words of their own; stored ones may hold a copy of an earlier part of its source.
   */
  public String sourceOf(Series one) {
    return one.content() instanceof MaximaOf maxima
        ? series(maxima.series())
            .map(Series::source)
            .filter(source -> source.contains(one.source()))
            .orElse(one.source())
        : one.source();
  }

  private static void requireWithin(String field, @Nullable Double value, int limit) {
    if (value != null && !(Math.abs(value) <= limit)) {
      throw new Refusal(
          Text.of(
              "study.refusal.range",
              Text.of("station." + field),
              Refusal.key(field),
              Text.exact(value),
              Text.exact(limit)),
          field);
    }
  }
}
