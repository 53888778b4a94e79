package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.Progress;
import org.crecida.analysis.output.DesignHydrographs;
import org.crecida.analysis.setting.Reference;
import org.crecida.engine.Engine;
import org.crecida.engine.RecentOutcomes;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private static final Study STUDY = Example.find("synthetic-basin").orElseThrow().study();
  private static final String EVENTS =
      STUDY.analyses().stream()
          .filter(one -> one.type().equals("flood-events"))
          .findFirst()
          .orElseThrow()
          .id();

  @Test
  void anAnalysisIsOfferedOthersOutputsButNotItsOwn() {
    assertThat(new Catalogue(STUDY, "other").references(series -> true)).contains(EVENTS + "/peak");
    assertThat(new Catalogue(STUDY, EVENTS).find(EVENTS + "/peak")).isEmpty();
    assertThat(new Catalogue(STUDY, "other").find("nowhere/peak")).isEmpty();
  }

  @Test
  void outputsAreOfferedWithoutRunningAndGetTheirValuesFromARun() {
    Study study = STUDY.described("Never run before", "");

    assertThat(new Catalogue(study, "other").references(series -> true))
        .contains(EVENTS + "/volume");
    assertThat(RecentOutcomes.SHARED.find(study, EVENTS)).isEmpty();
    assertThat(peaks(study)).isEmpty();

    Engine engine = new Engine(study, RecentOutcomes.SHARED);
    double[] found =
        engine.run(EVENTS, Progress.IGNORED).result().table("events").orElseThrow().numbers("peak");
    engine.keepForReuse();
    Analysis events = study.analysis(EVENTS).orElseThrow();
    Map<String, Object> laxer = new HashMap<>(events.settings());
    laxer.put("min_coverage", 0.1);

    assertThat(peaks(study.with(Analysis.of("more", "at-site", Map.of()))))
        .isNotEmpty()
        .containsExactly(found);
    assertThat(peaks(study.with(events.withSettings(laxer)))).isEmpty();
  }

  @Test
  void analysesThatCannotRunBreakNothing() {
    Study study =
        STUDY
            .with(Analysis.of("one", "rain-records", Map.of("series", "two/completed")))
            .with(Analysis.of("two", "rain-records", Map.of("series", "one/completed")))
            .with(
                Analysis.of(
                    "odd",
                    "flood-events",
                    Map.of("discharge", List.of(1), "rain_gauges", Map.of("a", 2))))
            .with(Analysis.of("alien", "unknown", Map.of("series", EVENTS + "/peak")));

    assertThat(new Catalogue(study, "").references(series -> true))
        .isEqualTo(new Catalogue(STUDY, "").references(series -> true));
  }

  @Test
  void analysesAreOfferedByWhatTheyGiveAndNeverInACircle() {
    Study study =
        Study.of("", List.of())
            .with(Analysis.of("untimed", "design-hydrograph", Map.of()))
            .with(
                Analysis.of(
                    "timed",
                    "design-hydrograph",
                    Map.of("time_to_peak_days", 1, "driver_from", "untimed")));
    Reference floods = Reference.giving(DesignHydrographs.class);

    assertThat(new Catalogue(study, "new").analyses(floods, "any")).containsExactly("timed");
    assertThat(new Catalogue(study, "untimed").analyses(floods, "any")).isEmpty();
    assertThat(new Catalogue(study, "new").analyses(Reference.ANALYSIS, "design-hydrograph"))
        .containsExactly("untimed", "timed");
  }

  private static double[] peaks(Study study) {
    return new Catalogue(study, "other").find(EVENTS + "/peak").orElseThrow().values().values();
  }
}
