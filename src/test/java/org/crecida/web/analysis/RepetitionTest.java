package org.crecida.web.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.junit.jupiter.api.Test;

class RepetitionTest {
  private static final List<Series> RECORDS =
      Example.find("mocuzari").orElseThrow().study().stations().get(0).series();
  private static final Station LOWER = Station.of("lower", "Lower", RECORDS);
  private static final Analysis PATTERN =
      named(
          "a",
          "Peaks at Upper",
          Map.of("series", "upper/peak", "adopt", "largest", "exclude_years", List.of(1960)));
  private static final Study RIVER =
      Study.of("River", List.of(Station.of("upper", "Upper", RECORDS), LOWER))
          .with(new Region("all", "All", List.of("upper", "lower")))
          .with(PATTERN);

  @Test
  void anEarlierCopyTakesTheNewMethodAndKeepsItsOwnYears() {
    Analysis earlier =
        named(
            "b",
            "Peaks at Lower",
            Map.of("series", "lower/peak", "confidence", 0.8, "exclude_years", List.of(1949)));
    Analysis updated =
        earlier.withSettings(
            Map.of("series", "lower/peak", "adopt", "largest", "exclude_years", List.of(1949)));

    assertThat(changeIn(RIVER.with(earlier))).contains(updated);
    assertThat(changeIn(RIVER.with(updated))).isEmpty();
  }

  @Test
  void anAnalysisOfAnotherNameIsLeftAlone() {
    Analysis other = named("b", "Bridge", Map.of("series", "lower/peak"));

    assertThat(changeIn(RIVER.with(other)).orElseThrow().id()).isEqualTo("at-site-lower");
  }

  private static Optional<Analysis> changeIn(Study study) {
    return Repetition.of(PATTERN, study).orElseThrow().changeAt(LOWER, study);
  }

  private static Analysis named(String id, String name, Map<String, Object> settings) {
    return new Analysis(id, "at-site", name, settings, "Notes of " + id, Map.of());
  }
}
