package org.crecida.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crecida.result.Calculation;
import org.crecida.study.Analysis;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;

class RefiningFlagsTest {
  private static Calculation screen(String... flags) {
    List<Observation> peaks =
        new ArrayList<>(
            Observations.annual(1950, 310, 120, 480, 260, 190, 720, 150, 330, 410, 230));
    peaks.add(new Observation(1960, null, null, 900, Set.of(flags)));
    Series series =
        Series.of("peak", Unit.CUBIC_FEET_PER_SECOND, Step.ANNUAL, Observations.of(peaks));
    Study study = Study.of("Mill", List.of(Station.of("mill", "Mill Creek", List.of(series))));
    return Engine.run(study, Analysis.of("test", "screening", Map.of("series", "mill/peak")))
        .calculation();
  }

  @Test
  void aUsgsPeakGivesWhatItGaveBeforeTheReadersKeptThem() {
    Calculation then = screen("regulated");

    Calculation now = screen("regulated", "known-regulation", "highest-since-1828");

    assertThat(now.fingerprint()).isEqualTo(then.fingerprint());
    assertThat(now.result().warnings()).isEqualTo(then.result().warnings());
    assertThat(screen("known-regulation").fingerprint()).isNotEqualTo(screen().fingerprint());
  }
}
