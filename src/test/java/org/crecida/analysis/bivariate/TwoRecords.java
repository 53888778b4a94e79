package org.crecida.analysis.bivariate;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.engine.Engine;
import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Refusal;

/** A study of the series {@code river/x} and {@code river/y}, and any others, for one analysis. */
public record TwoRecords(String type, List<Series> series, Map<String, Object> settings) {

  public static TwoRecords of(String type, Series... series) {
    return new TwoRecords(
        type, List.of(series), Map.of("series_x", "river/x", "series_y", "river/y"));
  }

  /** Annual values from 1941 on. */
  public static Series annual(String id, Unit unit, double... values) {
    return Series.of(id, unit, Step.ANNUAL, Observations.annual(1941, values));
  }

  public static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  /** With more settings, given as key, value, key, value… */
  public TwoRecords with(Object... more) {
    Map<String, Object> all = new HashMap<>(settings);
    for (int i = 0; i < more.length; i += 2) {
      all.put((String) more[i], more[i + 1]);
    }
    return new TwoRecords(type, series, all);
  }

  /** With one more series, in place of any that has its id. */
  public TwoRecords having(Series other) {
    List<Series> all = new ArrayList<>(series);
    all.removeIf(one -> one.id().equals(other.id()));
    all.add(other);
    return new TwoRecords(type, all, settings);
  }

  public Result run() {
    return calculation().result();
  }

  public Calculation calculation() {
    Study study = Study.of("Test", List.of(Station.of("river", "River", series)));
    return Engine.run(study, Analysis.of("test", type, settings)).calculation();
  }

  /** Asserts a refusal that names this setting and has these words. */
  public void isRefused(String setting, String words) {
    assertThatThrownBy(this::run)
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("[" + setting + "]")
        .hasMessageContaining(words);
  }
}
