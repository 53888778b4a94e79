package org.crecida.analysis.bayesian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crecida.analysis.atsite.OneGauge.number;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.OneGauge;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class BayesianAnalysisTest {
  private static final OneGauge DRY =
      OneGauge.of(0, 0, 61, 74, 83, 90, 98, 104, 117, 141, 163, 290);

  private static Result run(OneGauge gauge, Object... more) {
    return gauge.run(
        BayesianAnalysis.KEY,
        Stream.concat(Stream.of("distributions", "gev", "samples", 400), Stream.of(more))
            .toArray());
  }

  private static List<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  @Test
  void censorsDryYearsAndSaysBesideTheAnswerThatItHasNotConverged() {
    Result result = run(DRY);
    assertThat(number(result, "data", "censor_below")).isEqualTo(61);
    assertThat(number(result, "data", "censored")).isEqualTo(2);
    assertThat(codes(result)).contains("zero-values", "short-record", "not-converged");
    assertThat(result.answer().get(1).in(Languages.ENGLISH)).contains("has not converged");
    assertThat(result.table("history")).isEmpty();
  }

  @Test
  void warnsOfALoneFloodAndOfAPriorThatTheRecordContradicts() {
    Result result =
        run(
            DRY,
            "intervals",
            List.of(List.of(1700, 300, 400)),
            "quantile_priors",
            List.of(List.of(10, 20, 15)));
    assertThat(codes(result)).contains("flood-without-threshold", "prior-conflict");
    assertThat(result.table("history")).isPresent();
  }

  @Test
  void refusesWhatHasNoPosterior() {
    assertThatThrownBy(() -> run(DRY, "censor_below", 100)).hasMessageContaining("5 exact floods");
    assertThatThrownBy(() -> run(OneGauge.of(5, 5, 5, 6, 7, 8, 9, 20)))
        .hasMessageContaining("3 of the 8 exact floods equal the least");
    assertThatThrownBy(
            () -> run(DRY, "martins_stedinger", true, "shape_priors", Map.of("gev", List.of(0, 1))))
        .hasMessageContaining("Keep one of the two");
    assertThatThrownBy(() -> run(DRY, "quantile_priors", List.of(List.of(10, 1e200, 1e-200))))
        .hasMessageContaining("No parameters of");
  }
}
