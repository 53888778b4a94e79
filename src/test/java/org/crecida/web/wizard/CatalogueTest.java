package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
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
  void outputsAreFoundAgainOnlyWhenWhatTheyRestOnChanges() {
    Outputs.Output first = Outputs.of(STUDY).find(EVENTS).orElseThrow();
    Analysis events = STUDY.analysis(EVENTS).orElseThrow();
    Map<String, Object> laxer = new HashMap<>(events.settings());
    laxer.put("min_coverage", 0.1);

    assertThat(Outputs.of(STUDY.with(Analysis.of("more", "at-site", Map.of()))).find(EVENTS))
        .containsSame(first);
    assertThat(Outputs.of(STUDY.with(events.withSettings(laxer))).find(EVENTS).orElseThrow())
        .isNotEqualTo(first);
  }
}
