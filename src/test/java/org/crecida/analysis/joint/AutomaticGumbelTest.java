package org.crecida.analysis.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.Results.warnings;
import static org.crecida.analysis.bivariate.TwoRecords.annual;

import java.util.List;
import org.crecida.analysis.bivariate.TwoRecords;
import org.crecida.stats.Records;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;

class AutomaticGumbelTest {
  /** The shape test rejects the Gumbel for Mocúzari's peaks, and keeps it for its volumes. */
  private static final TwoRecords FLOODS =
      TwoRecords.of(
              "joint",
              annual("x", Unit.CUBIC_METRES_PER_SECOND, Records.mocuzariPeaks()),
              annual("y", Unit.CUBIC_HECTOMETRES, Records.mocuzariVolumes()))
          .with("bootstrap_samples", 0, "return_periods", 100);

  @Test
  void aGumbelThatTheTestKeptIsWarnedOfWhenAGevGivesMore() {
    assertThat(warning(FLOODS.run(), "gumbel-assumed"))
        .contains("Discharge: the 100-year value would be", "above the 4,973", "Choose GEV");
  }

  @Test
  void aMarginalThatTheEngineerOrTheEstimatorChoseIsNot() {
    assertThat(warnings(FLOODS.with("marginals", List.of("auto", "gumbel")).run()))
        .doesNotContain("gumbel-assumed");
    assertThat(warnings(FLOODS.with("marginals", List.of("gev", "gev")).run()))
        .doesNotContain("gumbel-assumed");
    assertThat(warnings(FLOODS.with("estimator", "mom").run())).doesNotContain("gumbel-assumed");
  }
}
