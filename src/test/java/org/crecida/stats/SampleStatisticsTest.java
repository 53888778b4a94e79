package org.crecida.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleStatisticsTest {
  private final double[] peaks = Records.mocuzariPeaks();

  @Test
  void momentsAreThoseOfCamposAranda2023() {
    Moments moments = Moments.of(peaks);
    assertThat(moments.mean()).isCloseTo(1477.266, within(0.001));
    assertThat(moments.sd()).isCloseTo(1132.950, within(0.001));
  }

  @Test
  void lMomentsOfEvenlySpacedValuesAreTheUniformsInClosedForm() {
    LMoments found = LMoments.of(new double[] {5, 1, 4, 2, 7, 3, 6});
    assertThat(new double[] {found.l1(), found.l2(), found.l3(), found.l4(), found.l5()})
        .containsExactly(new double[] {4, 8.0 / 6, 0, 0, 0}, within(1e-12));
  }

  @Test
  void lMomentsThatNeedMoreValuesAreUnknown() {
    LMoments found = LMoments.of(new double[] {1, 2, 6});
    assertThat(found.l3()).isCloseTo((6 - 2 * 2 + 1) / 3.0, within(1e-12));
    assertThat(found.l4()).isNaN();
  }

  @Test
  void aLargeOffsetCostsNoDigits() {
    LMoments shifted = LMoments.of(Arrays.stream(Records.peaked()).map(x -> x + 1e12).toArray());
    assertThat(shifted.t4()).isCloseTo(LMoments.of(Records.peaked()).t4(), within(1e-12));
  }

  @Test
  void theWeightsForSimulationsGiveTheSameLMoments() {
    double[] found = new double[4];
    new LMomentWeights(peaks.length).apply(Descriptive.sorted(peaks), found);
    LMoments plain = LMoments.of(peaks);
    assertThat(found)
        .containsExactly(
            new double[] {plain.l1(), plain.l2(), plain.l3(), plain.l4()}, within(1e-9));
  }

  @Test
  void theExpectedMaximumIsTheMeanOverAllSubsets() {
    double[] values = Records.peaked();
    Sample sample = Sample.of(values);
    for (int size = 1; size <= 7; size++) {
      double sum = 0;
      int subsets = 0;
      for (int members = 1; members < 1 << values.length; members++) {
        if (Integer.bitCount(members) == size) {
          sum += values[31 - Integer.numberOfLeadingZeros(members)];
          subsets++;
        }
      }
      assertThat(sample.moments().mean() + sample.excessOfMaximum(size))
          .isCloseTo(sum / subsets, within(1e-9));
    }
  }

  @Test
  void quantilesInterpolateAndTiesShareTheirRank() {
    assertThat(Descriptive.quantile(new double[] {40, 10, 20, 30}, 0.9))
        .isCloseTo(37, within(1e-12));
    assertThat(Descriptive.median(new double[] {40, 10, 20, 30})).isEqualTo(25);
    assertThat(Descriptive.median(new double[0])).isNaN();
    assertThat(Descriptive.ranks(new double[] {7, 3, 7, 1})).containsExactly(3.5, 2, 3.5, 1);
  }

  @Test
  void equalValuesHaveNoVarianceAtAll() {
    assertThat(Descriptive.variance(new double[] {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1})).isZero();
  }

  @Test
  void theLineIsThatOfScipy() {
    LeastSquaresLine line =
        LeastSquaresLine.fit(new double[] {1, 2, 4, 7, 9}, new double[] {2, 3, 7, 11, 18});
    assertThat(line.slope()).isCloseTo(1.911504424778761, within(1e-12));
    assertThat(line.intercept()).isCloseTo(-0.5929203539823007, within(1e-12));
    assertThat(line.correlation()).isCloseTo(0.9833329498629707, within(1e-12));
    double error = 0.20405219593535429 * Math.sqrt(45.2);
    assertThat(line.predictionMargin(4.6, 0.9))
        .isCloseTo(2.3533634348 * error * Math.sqrt(1.2), within(1e-8));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LeastSquaresLine.fit(new double[] {2, 2}, new double[] {1, 3}));
  }

  @ParameterizedTest
  @CsvSource({
    "-37, 5.7255712225239266e-300", "-10, 7.6198530241604696e-24", "-5.7, 5.9903714010635304e-09",
    "-5, 2.8665157187919328e-07", "-1, 0.15865525393145707", "-0.5, 0.30853753872598688"
  })
  void theNormalTailsAreThoseOfScipy(double z, double probability) {
    assertThat(StandardNormal.cdf(z)).isCloseTo(probability, withinPercentage(1e-10));
    assertThat(StandardNormal.quantile(probability)).isCloseTo(z, within(1e-13));
  }

  @Test
  void rootsAreFoundOrSaidToBeAbsent() {
    assertThat(Roots.between(x -> x * x - 2, 0, 2)).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(Roots.ofRising(x -> Math.exp(x) - 1000, 0, 0.1, -50, 50))
        .isCloseTo(Math.log(1000), within(1e-12));
    assertThat(Roots.between(x -> x * x + 1, -1, 1)).isNaN();
    assertThat(Roots.ofRising(x -> x - 9, 0, 1, -5, 5)).isNaN();
    assertThat(Roots.ofRising(x -> Double.NaN, 0, 1, -5, 5)).isNaN();
  }

  @Test
  void newtonStopsOnTheLimitThatBindsAndOptimizesTheRest() {
    // −(x − 3)² − (y − x)² with x ≤ 2 has its maximum at (2, 2).
    NewtonAscent ascent =
        new NewtonAscent(
            (p, gradient, hessian) -> {
              gradient[0] = -2 * (p[0] - 3) + 2 * (p[1] - p[0]);
              gradient[1] = -2 * (p[1] - p[0]);
              hessian[0][0] = -4;
              hessian[1][0] = 2;
              hessian[1][1] = -2;
              return -Math.pow(p[0] - 3, 2) - Math.pow(p[1] - p[0], 2);
            },
            new double[] {-9, -9},
            new double[] {2, 9},
            1);
    double[] point = {-4, 7};
    assertThat(ascent.climb(point)).isTrue();
    assertThat(point).containsExactly(new double[] {2, 2}, within(1e-9));
  }
}
