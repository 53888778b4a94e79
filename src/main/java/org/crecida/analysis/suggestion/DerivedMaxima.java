package org.crecida.analysis.suggestion;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.designstorm.StormSettings;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Variable;

/** Which records give annual maxima, and which maxima are those of daily rain. */
public final class DerivedMaxima {
  private DerivedMaxima() {}

  /** Whether annual maxima can be derived from a series. */
  public static boolean isSource(Series series) {
    return series.step() != Step.ANNUAL && series.content() instanceof Observations;
  }

  /** Whether a series' maxima would be daily mean flows, which lie below the peaks. */
  public static boolean understatesPeaks(Series source) {
    return source.step() == Step.DAILY && source.variable() == Variable.DISCHARGE;
  }

  /** Whether a station's series is known to be annual maxima of daily rain, and not totals. */
  public static boolean isOfDailyRain(Station station, Series series) {
    return StormSettings.couldBeDailyMaxima(series)
        && (series.content() instanceof MaximaOf rule
            ? station
                .series(rule.series())
                .filter(source -> source.step() == Step.DAILY)
                .isPresent()
            : series.durationMin() != null || series.id().equals("annual-max"));
  }

  /** The maxima that were derived from a station's daily rain. */
  public static Optional<Series> ofDailyRain(Station station) {
    return station.series().stream()
        .filter(one -> one.content() instanceof MaximaOf && isOfDailyRain(station, one))
        .findFirst();
  }

  /** The stations with daily rain and no maxima of it, each with only its daily and annual rain. */
  public static List<Station> lackingAt(List<Station> stations) {
    return stations.stream()
        .map(
            station ->
                station.withSeries(
                    station.series().stream()
                        .filter(
                            one ->
                                one.variable() == Variable.RAINFALL && one.step() != Step.MONTHLY)
                        .toList()))
        .filter(
            station ->
                station.series().stream().anyMatch(DerivedMaxima::isSource)
                    && ofDailyRain(station).isEmpty())
        .toList();
  }
}
