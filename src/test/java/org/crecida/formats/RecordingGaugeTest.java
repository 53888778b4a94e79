package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.junit.jupiter.api.Test;

/** Three days of hourly readings, dry but for 20 mm in each hour beside one midnight. */
class RecordingGaugeTest {

  @Test
  void eachDurationBecomesASeriesWithItsAnnualMaxima() {
    StringBuilder file = new StringBuilder("date,rain (mm)\n");
    for (int hour = 1; hour <= 72; hour++) {
      file.append(LocalDateTime.of(2020, 7, 1, 0, 0).plusHours(hour))
          .append(hour == 24 || hour == 25 ? ",20\n" : ",0\n");
    }
    Reading reading = Read.file(file.toString());
    FoundSeries total = reading.main().get(0);
    Arrival arrival =
        new Arrival(total, "rain", Unit.MILLIMETRES, YearConvention.CALENDAR, null, "f", false);
    Station station =
        RecordingGauge.into(
            Station.of("a", "A", List.of()), arrival, RecordingGauge.windowsOf(reading, total));
    assertThat(station.series().stream().filter(Series::holdsRainMaxima))
        .extracting(Series::durationMin)
        .containsExactlyInAnyOrder(60, 120, 180, 360, 720, 1440);
    Observations twoHours = (Observations) station.series("rain-120min").orElseThrow().content();
    assertThat(twoHours.stream().mapToDouble(Observation::value).max()).hasValue(40);
    assertThat(station.series("rain-120min-max").orElseThrow().content())
        .isEqualTo(new MaximaOf("rain-120min", MaximaOf.DEFAULT_COVERAGE));
  }
}
