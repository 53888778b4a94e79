package org.crecida.formats.geo;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crecida.study.Position;

/**
 * The way back from a map's metres to the Earth, on the ellipsoid of WGS 84, which is within a
 * millimetre of GRS 80's. Angles are in degrees, and x and y are measured from the true origin.
 */
interface Projection {
  double RADIUS = 6_378_137;
  double FLATTENING = 1 / 298.257223563;
  double ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));

  /** The place, with its longitude counted from the central meridian; NaN outside the map. */
  Position place(double x, double y);

  /** Krüger's series to the third order (Karney 2011), good to a millimetre in a UTM zone. */
  static Projection transverseMercator(double originLatitude, double scale) {
    double n = FLATTENING / (2 - FLATTENING);
    double unit = scale * RADIUS / (1 + n) * (1 + n * n / 4);
    double[] alpha = {
      n / 2 - 2 * n * n / 3 + 5 * n * n * n / 16,
      13 * n * n / 48 - 3 * n * n * n / 5,
      61 * n * n * n / 240
    };
    double[] beta = {
      n / 2 - 2 * n * n / 3 + 37 * n * n * n / 96, n * n / 48 + n * n * n / 15, 17 * n * n * n / 480
    };
    double conformal = Math.atan(Math.sinh(isometric(originLatitude)));
    double origin =
        conformal
            + IntStream.range(0, 3)
                .mapToDouble(j -> alpha[j] * Math.sin(2 * (j + 1) * conformal))
                .sum();
    return (x, y) -> {
      double xi = y / unit + origin;
      double eta = x / unit;
      if (!(Math.abs(xi) < Math.PI / 2 && Math.abs(x) < 1.5e6)) {
        return new Position(Double.NaN, Double.NaN);
      }
      double north = xi;
      double east = eta;
      for (int j = 1; j <= 3; j++) {
        north -= beta[j - 1] * Math.sin(2 * j * xi) * Math.cosh(2 * j * eta);
        east -= beta[j - 1] * Math.cos(2 * j * xi) * Math.sinh(2 * j * eta);
      }
      return new Position(
          latitude(atanh(Math.sin(north) / Math.cosh(east))),
          Math.toDegrees(Math.atan2(Math.sinh(east), Math.cos(north))));
    };
  }

  /** Lambert's conformal cone, on one standard parallel or two (Snyder 1987, chapter 15). */
  static Projection lambert(double originLatitude, double first, double second, double scale) {
    double cone =
        first == second
            ? Math.sin(Math.toRadians(first))
            : Math.log(parallel(first) / parallel(second)) / (isometric(second) - isometric(first));
    double equator = scale * RADIUS * parallel(first) * Math.exp(cone * isometric(first)) / cone;
    double origin = equator * Math.exp(-cone * isometric(originLatitude));
    double side = Math.signum(cone);
    return (x, y) ->
        new Position(
            latitude(-Math.log(side * Math.hypot(x, origin - y) / equator) / cone),
            Math.toDegrees(Math.atan2(side * x, side * (origin - y)) / cone));
  }

  /** The sphere's Mercator of web maps. */
  static Projection webMercator() {
    return (x, y) ->
        new Position(Math.toDegrees(Math.atan(Math.sinh(y / RADIUS))), Math.toDegrees(x / RADIUS));
  }

  /** A parallel's radius, in equatorial radii. */
  private static double parallel(double latitude) {
    double sine = ECCENTRICITY * Math.sin(Math.toRadians(latitude));
    return Math.cos(Math.toRadians(latitude)) / Math.sqrt(1 - sine * sine);
  }

  private static double isometric(double latitude) {
    double sine = Math.sin(Math.toRadians(latitude));
    return atanh(sine) - ECCENTRICITY * atanh(ECCENTRICITY * sine);
  }

  /** The inverse of {@link #isometric}; each turn gains two digits. */
  private static double latitude(double isometric) {
    double sine = Math.tanh(isometric);
    for (int turn = 0; turn < 8; turn++) {
      sine = Math.tanh(isometric + ECCENTRICITY * atanh(ECCENTRICITY * sine));
    }
    return Math.toDegrees(Math.asin(sine));
  }

  private static double atanh(double value) {
    return FastMath.atanh(value);
  }
}
