package org.crecida.stats.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.crecida.stats.LMoments;
import org.crecida.stats.Replicates;
import org.junit.jupiter.api.Test;

class RegionPivotTest {
  /** Very long samples leave no doubt, so a draw is the fit by L-moments to the observed ratios. */
  @Test
  void longSamplesGiveTheFittedCurveInEveryFamily() {
    for (Family family :
        List.of(Family.GEV, Family.GLO, Family.GPA, Family.LN3, Family.PE3, Family.GUMBEL)) {
      Distribution fitted =
          Model.of(family, Method.LMOM)
              .orElseThrow()
              .fit(LMoments.ofRatios(1, 0.3, 0.25, Double.NaN))
              .distribution()
              .orElseThrow();
      RegionPivot.Draw draw =
          new RegionPivot(
                  family, new int[] {20_000, 10_000}, new double[] {0.6, 0.4}, 0.3, 0.25, 0.2)
              .draw(new Replicates(1, 3).stream(0))
              .orElseThrow();

      for (double period : List.of(2, 100)) {
        assertThat(draw.growth().returnLevel(period))
            .as("%s at %s years", family, period)
            .isCloseTo(fitted.returnLevel(period), withinPercentage(2));
      }
      assertThat(draw.sampleMean().applyAsDouble(1)).isCloseTo(1, withinPercentage(2));
    }
  }
}
