package org.crecida.workspace.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.result.Calculation;
import org.crecida.study.Analysis;
import org.crecida.text.Languages;
import org.crecida.workspace.Samples;
import org.crecida.workspace.run.Run;
import org.junit.jupiter.api.Test;

class UnevenExclusionsTest {
  @Test
  void aRunThatLeavesNothingOutIsUnevenBesideOneThatDoes() {
    assertThat(cautions(fit(1984), fit()))
        .containsExactly(
            "Peaks (run 1). Years left out: 1984", "Peaks (run 2). Years left out: (none)");
  }

  @Test
  void runsThatAgreeGetNoCaution() {
    assertThat(cautions(fit(), fit())).isEmpty();
    assertThat(cautions(fit(1984, 1990), fit(1990, 1984))).isEmpty();
  }

  @Test
  void aScreeningOfTheWholeRecordIsNotAtOddsWithAFitThatFollowsItsAdvice() {
    assertThat(cautions(screening(), fit(1984))).isEmpty();
    assertThat(cautions(screening(1984), fit())).hasSize(2);
  }

  private static List<String> cautions(Calculation first, Calculation second) {
    Map<Run, Calculation> runs = new LinkedHashMap<>();
    runs.put(run(1), first);
    runs.put(run(2), second);
    return UnevenExclusions.among(runs).stream().map(line -> line.in(Languages.ENGLISH)).toList();
  }

  private static Calculation fit(Integer... without) {
    return calculated("at-site", without);
  }

  private static Calculation screening(Integer... without) {
    return calculated("screening", without);
  }

  private static Calculation calculated(String type, Integer... without) {
    Analysis analysis =
        Analysis.of(
            "peaks", type, Map.of("series", "upper/peak", "exclude_years", List.of(without)));
    return new Engine(Samples.whole().with(analysis)).run("peaks", Progress.IGNORED).calculation();
  }

  private static Run run(int number) {
    UUID id = new UUID(0, number);
    return new Run(
        id,
        id,
        number,
        "peaks",
        "Peaks",
        "screening",
        null,
        Run.Status.DONE,
        1,
        Instant.EPOCH,
        null,
        null,
        null,
        false);
  }
}
