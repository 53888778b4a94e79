package org.crecida.study;

import java.util.Optional;

/** A place on the Earth in decimal degrees; south and west are negative. */
public record Position(double latitude, double longitude) {
  /** The radius of the sphere that stands for the Earth. */
  public static final double EARTH_RADIUS_KM = 6371;

  /** Where a station is, if both of its coordinates are known. */
  public static Optional<Position> of(Station station) {
    Double latitude = station.latitude();
    Double longitude = station.longitude();
    return latitude == null || longitude == null
        ? Optional.empty()
        : Optional.of(new Position(latitude, longitude));
  }

  /** The distance between two stations in km, if both have coordinates. */
  public static Optional<Double> distanceKm(Station one, Station other) {
    return of(one).flatMap(from -> of(other).map(from::distanceKm));
  }

  /** The great-circle distance, by the haversine formula. */
  public double distanceKm(Position other) {
    double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
    double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
    double parallels =
        Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
    double haversine = north * north + parallels * east * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }
}
