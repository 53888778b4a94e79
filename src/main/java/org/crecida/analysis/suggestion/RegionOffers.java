package org.crecida.analysis.suggestion;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Variable;

/** The types of analysis that a region's data can feed. */
public final class RegionOffers {
  public static final Need HOMOGENEITY = new Need(2, series -> series.step() == Step.ANNUAL);
  public static final Need REGIONAL = new Need(3, HOMOGENEITY.fits());
  public static final Need ENVELOPE = new Need(2, FloodRecords::isPeaks);
  public static final Need RAIN_REGION =
      new Need(2, series -> series.variable() == Variable.RAINFALL);
  private static final Need DESIGN_STORM = new Need(1, Series::holdsRainMaxima);

  /** So many stations, each with a series that fits. */
  public record Need(int stations, Predicate<Series> fits) {
    public boolean metBy(List<Station> region) {
      return having(region) >= stations;
    }

    long having(List<Station> region) {
      return region.stream().filter(station -> station.series().stream().anyMatch(fits)).count();
    }

    /** Annual rain that is not known to be maxima may be totals, which have no design value. */
    private Need ofMaxima() {
      return new Need(
          stations,
          fits.and(series -> series.variable() != Variable.RAINFALL || series.holdsRainMaxima()));
    }
  }

  private RegionOffers() {}

  public static List<String> of(List<Station> stations) {
    return Stream.of(
            Map.entry("rain-region", RAIN_REGION),
            Map.entry("design-storm", DESIGN_STORM),
            Map.entry("homogeneity", HOMOGENEITY.ofMaxima()),
            Map.entry("regional", REGIONAL.ofMaxima()),
            Map.entry("envelope", ENVELOPE))
        .filter(type -> type.getValue().metBy(stations))
        .map(Map.Entry::getKey)
        .toList();
  }
}
