package org.crecida.web.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;

/** Thinning must lose no peak and close no gap. */
class TimePlotTest {
  @Test
  void aCenturyKeepsEveryPeakAndEveryLongGap() {
    Random random = new Random(7);
    LocalDate start = LocalDate.of(1920, 1, 1);
    Observations.Builder built = new Observations.Builder();
    IntStream.range(0, 36_500)
        .filter(day -> day % 1000 < 950)
        .forEach(
            day ->
                built.add(
                    Observation.on(
                        start.plusDays(day), day % 100 == 37 ? 1000 + day : random.nextDouble())));
    Observations days = built.build();
    List<Point> line =
        TimePlot.of(Series.of("q", Unit.MILLIMETRES, Step.DAILY, days), days)
            .traces()
            .get(0)
            .points();
    assertThat(line)
        .hasSizeLessThan(3 * TimePlot.STRETCHES)
        .isSortedAccordingTo(Comparator.comparingDouble(Point::x));
    assertThat(line.stream().filter(point -> point.y() != null && point.y() >= 1000)).hasSize(365);
    assertThat(line.stream().filter(point -> point.y() == null)).hasSize(36);
  }

  @Test
  void aMissingYearBreaksTheLineAndARejectedOneIsMarked() {
    Observations years =
        Observations.of(
            List.of(Observation.of(1961, 5), Observation.of(1962, 6), Observation.of(1964, 7)));
    Chart chart =
        TimePlot.of(
            Series.of("q", Unit.MILLIMETRES, Step.ANNUAL, years)
                .withRejected(Map.of("1962", "why")),
            years);
    assertThat(chart.traces().get(0).points().stream().map(Point::y))
        .containsExactly(5.0, 6.0, null, 7.0);
    assertThat(chart.traces().get(1).points().stream().map(Point::x)).containsExactly(1962.0);
  }
}
