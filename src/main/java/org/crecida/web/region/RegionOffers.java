package org.crecida.web.region;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Variable;

/** The types of analysis that a region's data can feed. */
final class RegionOffers {
  private RegionOffers() {}

  static List<String> of(List<Station> stations) {
    List<String> types = new ArrayList<>();
    Predicate<Series> rain = series -> series.variable() == Variable.RAINFALL;
    Predicate<Series> annual = series -> series.step() == Step.ANNUAL;
    if (having(stations, rain) >= 2) {
      types.add("rain-region");
    }
    if (having(stations, Series::holdsRainMaxima) >= 1) {
      types.add("design-storm");
    }
    // Annual rain that is not known to be maxima may be totals, which have no design value.
    long maxima = having(stations, annual.and(rain.negate()).or(Series::holdsRainMaxima));
    if (maxima >= 2) {
      types.add("homogeneity");
    }
    if (maxima >= 3) {
      types.add("regional");
    }
    if (having(stations, annual.and(series -> series.variable() == Variable.DISCHARGE)) >= 2) {
      types.add("envelope");
    }
    return types;
  }

  private static long having(List<Station> stations, Predicate<Series> fits) {
    return stations.stream().filter(station -> station.series().stream().anyMatch(fits)).count();
  }
}
