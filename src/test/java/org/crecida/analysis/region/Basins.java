package org.crecida.analysis.region;

import static org.crecida.study.Stations.withArea;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.stats.Draws;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.Gev;
import org.crecida.study.Analysis;
import org.crecida.study.Content;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Unit;

/** Made-up regions for tests. */
public final class Basins {
  private Basins() {}

  /** Dated floods from one GEV growth curve, with a mean of about 12·A^0.55 and a summer season. */
  public static Station gauged(int number, double area, int years) {
    var random = new Replicates(1, 42).stream(number);
    Gev growth = new Gev(0.75, 0.33, -0.15);
    List<Observation> floods = new ArrayList<>();
    for (int year = 2010 - years; year < 2010; year++) {
      LocalDate date =
          LocalDate.ofYearDay(year, 170 + 9 * (number % 9) + (int) (90 * Draws.uniform(random)));
      floods.add(
          Observation.on(date, Math.rint(120 * Math.pow(area, 0.55) * growth.draw(random)) / 10));
    }
    return withArea(station("s" + number, Observations.of(floods)), area);
  }

  /** Stations {@code s1}, {@code s2}… of 150, 600, 1,350… km². */
  public static List<Station> gauged(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> gauged(i, 150.0 * i * i, 25 + 3 * (i % 8)))
        .toList();
  }

  public static Station station(String id, Content content) {
    return Station.of(
        id,
        id.toUpperCase(Locale.ROOT),
        List.of(Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, content)));
  }

  public static Station summary(String id, Map<String, Double> statistics) {
    return station(id, new Summary(statistics));
  }

  /** The same numbers, converted if the variable is the same and relabelled if it is not. */
  public static Station in(Unit unit, Station station) {
    Series series = station.series().get(0);
    double factor = unit.variable() == series.variable() ? series.unit().convert(1, unit) : 1;
    Observations values =
        Observations.of(
            station.valuesOf(series).stream()
                .map(one -> one.withValue(factor * one.value()))
                .toList());
    return station.with(Series.of("peak", unit, Step.ANNUAL, values));
  }

  public static List<Station> plus(List<Station> stations, Station... more) {
    return Stream.concat(stations.stream(), Stream.of(more)).toList();
  }

  public static Study study(List<Station> stations) {
    return Study.of("Basins", stations)
        .with(new Region("north", "North", stations.stream().map(Station::id).toList()));
  }

  /**
   * Runs an analysis of all the stations, with few simulations unless the settings say otherwise.
   */
  public static Outcome run(String type, List<Station> stations, Map<String, ?> settings) {
    Map<String, Object> all = new HashMap<>(Map.of("region", "north", "simulations", 100));
    all.putAll(settings);
    return Engine.run(study(stations), Analysis.of("test", type, all));
  }
}
