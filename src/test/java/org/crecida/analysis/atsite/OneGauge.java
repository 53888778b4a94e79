package org.crecida.analysis.atsite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.engine.Engine;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Content;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Unit;

/** A study of the one series {@code river/peak}, for tests of the analyses of a single gauge. */
public record OneGauge(Content content) {

  /** Annual peaks from 1951 on. */
  public static OneGauge of(double... values) {
    return new OneGauge(Observations.annual(1951, values));
  }

  public static OneGauge summarized(Map<String, Double> statistics) {
    return new OneGauge(new Summary(statistics));
  }

  /** Runs an analysis with settings given as key, value, key, value… */
  public Result run(String type, Object... settings) {
    Map<String, Object> plain = new HashMap<>(Map.of("series", "river/peak"));
    for (int i = 0; i < settings.length; i += 2) {
      plain.put((String) settings[i], settings[i + 1]);
    }
    Series series = Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, content);
    Study study = Study.of("Test", List.of(Station.of("river", "River", List.of(series))));
    return Engine.run(study, Analysis.of("test", type, plain)).calculation().result();
  }

  /** A cell of the one row that has these cells, given as column, cell, column, cell… */
  public static String cell(Result result, String table, String column, String... where) {
    var rows = result.table(table).orElseThrow();
    for (int i = 0; i < where.length; i += 2) {
      rows = rows.where(where[i], where[i + 1]);
    }
    if (rows.rows().size() != 1) {
      throw new AssertionError(
          rows.rows().size() + " rows of " + table + " match " + List.of(where));
    }
    return rows.cells(column).get(0);
  }

  public static double number(Result result, String table, String column, String... where) {
    return Double.parseDouble(cell(result, table, column, where));
  }
}
