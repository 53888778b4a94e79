package org.crecida.web.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crecida.analysis.region.Basins;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;

class StudyMapTest {
  @Test
  void stationsAndSitesAreToldApartByKindAndState() {
    Station pooled = Basins.gauged(1, 100, 20).at(25, -107);
    Station rain = Basins.in(Unit.MILLIMETRES, Basins.gauged(2, 100, 20)).at(26, -107);
    Map<String, ?> site =
        Map.of("name", "Bridge", "area_km2", 900, "latitude", 24, "longitude", -107);
    Study study =
        Study.of("Study", List.of(pooled, rain))
            .with(new Region("r", "R", List.of(pooled.id())))
            .with(Analysis.of("floods", "regional", Map.of("region", "r", "sites", List.of(site))));

    assertThat(legend(study, study.stations()))
        .containsExactly(
            "Rain station · in no analysis",
            "Flow station · analysis to run",
            "Ungauged site · analysis to run");
    assertThat(legend(study, List.of(rain)))
        .containsExactly("Other stations", "Rain station · in no analysis");
  }

  private static List<String> legend(Study study, List<Station> stations) {
    return StudyMap.of(study, stations, Map.of()).orElseThrow().traces().stream()
        .map(trace -> trace.label().in(Locale.ENGLISH))
        .toList();
  }
}
