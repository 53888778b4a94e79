package org.crecida.analysis.rainregion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.Results.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.crecida.engine.Engine;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.stats.Descriptive;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;

class DurationScreeningTest {
  /** The slopes of the 30-minute maxima, in thousandths (Domínguez Esquivel 2000, table 5.6). */
  private static final int[] SLOPES = {
    -2, -1, 0, 0, -2, 1, -1, 0, -1, -3, -1, -1, -2, 0, -2, 3, 0, 1, 0, -1, 0, -1
  };

  @Test
  void theRegionsTestOfADurationIsThatOfTheThesis() {
    Result result =
        run(
            IntStream.range(0, SLOPES.length)
                .mapToObj(i -> recorder(i, SLOPES[i] / 1000.0, 40))
                .toList());
    Table test = table(result, "duration_tests").where("duration_min", "30");
    assertThat(table(result, "durations").rows()).hasSize(44);
    assertThat(test.numbers("mean_slope")[0]).isCloseTo(-0.0006, within(5e-5));
    assertThat(test.numbers("critical")[0]).isCloseTo(2.08, within(5e-3));
    // The table prints t without √N.
    assertThat(test.numbers("t")[0] / Math.sqrt(22)).isCloseTo(-0.4556, within(5e-5));
  }

  @Test
  void oneRecordersDurationsGetWhatEachWouldAlone() {
    Station station = recorder(0, 0.03, 40);
    Result result = run(List.of(station));
    Table alone =
        table(
            Engine.run(
                Study.of("Test", List.of(station)),
                Analysis.of("a", "rain-region", Map.of("maxima", "s0/max-30"))),
            "serial");
    for (String column : List.of("n", "r1", "outside_percent", "slope", "slope_p_value")) {
      assertThat(table(result, "durations").where("duration_min", "30").numbers(column))
          .isEqualTo(alone.numbers(column));
    }
    assertThat(warning(result, "recorder-trend")).contains("s0 (30").doesNotContain("60");
    assertThat(warnings(result)).doesNotContain("depths-fall");
  }

  @Test
  void intensitiesAndSeriesOfNoDurationAreToldFromDepths() {
    assertThat(warning(run(List.of(recorder(0, 0, 12))), "depths-fall")).contains("1990–2010");
    Station plain =
        Station.of(
            "s",
            "s",
            List.of(
                Series.of("rain", Unit.MILLIMETRES, Step.ANNUAL, Observations.annual(1990, 1, 2))));
    assertThatThrownBy(() -> run(List.of(plain)))
        .hasMessageContaining("not rain of a stated duration");
  }

  /** The scatter is even about the middle year and has a mean of 0, so the slope is exact. */
  private static Station recorder(int number, double slope, double hourMean) {
    double[] draws = new Random(number).doubles(11, -0.1, 0.1).toArray();
    double[] scatter =
        IntStream.rangeClosed(-10, 10).mapToDouble(t -> draws[Math.abs(t)]).toArray();
    double mean = Descriptive.mean(scatter);
    double[] half =
        IntStream.range(0, 21)
            .mapToDouble(i -> 20 * (1 + slope * (i - 10) + scatter[i] - mean))
            .toArray();
    double[] hour = Arrays.stream(scatter).map(one -> hourMean * (1 + one)).toArray();
    return Station.of("s" + number, "", List.of(maxima(30, half), maxima(60, hour)));
  }

  private static Series maxima(int minutes, double[] depths) {
    return Series.of(
            "max-" + minutes, Unit.MILLIMETRES, Step.ANNUAL, Observations.annual(1990, depths))
        .withDuration(minutes);
  }

  private static Result run(List<Station> stations) {
    List<String> all =
        stations.stream()
            .flatMap(one -> one.series().stream().map(series -> one.id() + "/" + series.id()))
            .toList();
    return Engine.run(
            Study.of("Test", stations), Analysis.of("a", "rain-region", Map.of("recorders", all)))
        .result();
  }
}
