package org.crecida.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class StationChartsTest {
  private static Gauge daily(LocalDate from, LocalDate until) {
    Observations values =
        Observations.of(from.datesUntil(until).map(day -> Observation.on(day, 2)).toList());
    Series series = Series.of("rain", Unit.MILLIMETRES, Step.DAILY, values);
    return new Gauge("a/rain", Station.of("a", "A", List.of(series)), series, values, null);
  }

  @Test
  void onlyAYearWithEveryDayHasATotal() {
    Gauge gauge = daily(LocalDate.of(1999, 1, 2), LocalDate.of(2004, 12, 31));

    assertThat(AnnualTotals.of(gauge))
        .isEqualTo(Map.of(2000, 732.0, 2001, 730.0, 2002, 730.0, 2003, 730.0));
    assertThat(StationCharts.Coverage.of(gauge).partial()).containsExactly(1999, 2004);
  }

  @Test
  void theMapNamesTheStationsThatItCannotPlace() {
    Station placed = Station.of("a", "A", List.of()).at(18, -96);
    Station unplaced = Station.of("b", "B", List.of());
    Text group = Text.literal("All");

    Chart map = StationCharts.positions(Map.of(group, List.of(placed, unplaced))).orElseThrow();

    assertThat(map.traces().get(0).points()).extracting(Point::x).containsExactly(-96.0);
    assertThat(map.note()).isEqualTo(Text.of("stations.unplaced", List.of("B")));
    assertThat(StationCharts.positions(Map.of(group, List.of(unplaced)))).isEmpty();
  }
}
