package org.crecida.study;

/** Stations for tests. */
public final class Stations {
  private Stations() {}

  public static Station withArea(Station one, double area) {
    return new Station(
        one.id(),
        one.name(),
        one.code(),
        one.river(),
        area,
        one.latitude(),
        one.longitude(),
        one.elevationM(),
        one.series());
  }
}
