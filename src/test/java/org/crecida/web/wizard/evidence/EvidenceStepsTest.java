package org.crecida.web.wizard.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crecida.browser.User;
import org.crecida.study.Analysis;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class EvidenceStepsTest {
  private static Study study() {
    List<Observation> peaks =
        new ArrayList<>(
            Observations.annual(1950, 310, 120, 480, 260, 190, 720, 150, 330, 410, 230, 560, 280));
    peaks.add(Observation.of(1930, 1500).flagged("historic").flagged("highest-since-1899"));
    peaks.add(Observation.of(1962, 100).flagged("less-than"));
    peaks.add(Observation.of(1964, 900).flagged("highest-since-1960"));
    peaks.add(Observation.of(1965, 90).flagged("regulated").flagged("known-regulation"));
    Series series =
        Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, Observations.of(peaks));
    Map<String, Object> earlier =
        Map.of(
            "series", "mill/peak",
            "thresholds", List.of(List.of(1800, 1899, 2000)),
            "intervals", List.of(Map.of("year", 1850, "lower", 2100, "source", "Church wall")));
    return Study.of("Mill", List.of(Station.of("mill", "Mill Creek", List.of(series))))
        .with(Analysis.of("earlier", "bulletin-17c", earlier));
  }

  @Test
  void proposalsAndAnotherAnalysissEvidenceAreEachOneClick() {
    try (User engineer = User.signedIn("Engineer", Languages.ENGLISH)) {
      engineer.openProject(study());
      engineer.startAnalysis("bulletin-17c");
      engineer.sees("1965. Regulation or diversion affected the peak.");
      engineer.press("Accept 1965");
      engineer.next();

      engineer.sees("1900–1930, above 1,500");
      engineer.look("evidence-proposed");
      engineer.press("Accept all");
      engineer.sees(
          "exact flood: 14. With a range or a bound: 1. Below a threshold: 50. Unknown: 0.");
      assertThat(engineer.offers("Accept 1963")).isFalse();
      engineer.press("Copy it here");
      engineer.press("Edit the flood of 1962");
      engineer.sees("exact flood: 14. With a range or a bound: 2. Below a threshold: 149.");
      assertThat(engineer.value("At most, row 2")).isEqualTo("100");
      engineer.look("evidence-entered");
      engineer.next();

      engineer.tick("Below my own threshold");
      engineer.fill("Low-outlier threshold (m³/s)", "160");
      engineer.finishWizard("evidence");

      engineer.sees("fitted to 165 years, of which 12 count");
      assertThat(engineer.report("evidence"))
          .contains("Church wall", "Regulation or diversion affected the peak");
    }
  }
}
