package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crecida.analysis.StationCharts;
import org.crecida.result.Chart;
import org.crecida.study.Station;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class PrintedMapTest {
  @Test
  void aMapHasItsStationsDegreesScaleAndCredit() throws IOException {
    Chart map =
        mapOf(
            Station.of("a", "Huites", List.of()).at(26.9, -108.4),
            Station.of("b", "Baluarte", List.of()).at(23, -105.8));
    assertThat(printed(Locale.ENGLISH, map))
        .contains("Huites", "Baluarte", "108° W", "24° N", "100 km", "DURANGO", "Natural Earth");
  }

  @Test
  void theEndsOfTheEarthArePrintedToo() throws IOException {
    Station pole = Station.of("a", "Polo", List.of()).at(-90, 180);
    Station far = Station.of("b", "Lejana", List.of()).at(90, -180);
    assertThat(printed(Locale.forLanguageTag("es"), mapOf(pole), mapOf(pole, far)))
        .contains("Polo", "Lejana")
        .doesNotContain("NaN");
  }

  private static Chart mapOf(Station... stations) {
    return StationCharts.positions(Map.of(Text.literal("All"), List.of(stations))).orElseThrow();
  }

  private static String printed(Locale locale, Chart... maps) throws IOException {
    return Printed.of(Runs.with(maps).pdf(locale)).text();
  }
}
