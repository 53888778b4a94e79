package org.crecida.analysis.floodevents;

import static org.crecida.study.Stations.withArea;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.result.Table;
import org.crecida.study.Analysis;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;

/** Small studies of daily records; NaN is a missing day. */
final class Rivers {
  static final double GAP = Double.NaN;
  static final LocalDate JUNE = LocalDate.of(2000, 6, 1);

  private Rivers() {}

  static Series daily(String id, Unit unit, LocalDate first, double... values) {
    Observations.Builder days = new Observations.Builder();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        days.add(Observation.on(first.plusDays(i), values[i]));
      }
    }
    return Series.of(id, unit, Step.DAILY, days.build());
  }

  /** A basin of 1,000 km², whose recession time is 3 days, with a record from 1 June 2000. */
  static Study river(double... discharge) {
    return river(daily("flow", Unit.CUBIC_METRES_PER_SECOND, JUNE, discharge));
  }

  static Study river(Series flow) {
    return Study.of("River", List.of(withArea(Station.of("river", "River", List.of(flow)), 1000)));
  }

  static Station gauge(String id, double... depths) {
    return Station.of(id, id, List.of(daily("rain", Unit.MILLIMETRES, JUNE, depths)));
  }

  static Outcome run(Study study, Map<String, ?> settings) {
    Map<String, Object> all = new HashMap<>(Map.of("discharge", "river/flow", "min_coverage", 0));
    all.putAll(settings);
    return Engine.run(study, Analysis.of("events", FloodEvents.KEY, all));
  }

  static Table table(Study study, Map<String, ?> settings, String key) {
    return run(study, settings).result().table(key).orElseThrow();
  }
}
