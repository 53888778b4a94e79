package org.crecida.stats.bivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crecida.stats.distribution.Gev;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CombinationTest {

  /** Closed form: with equal scales α, the difference is logistic with scale α/m. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 2.5, 50})
  void theDifferenceOfEqualScalesIsLogistic(double m) {
    Combination difference =
        Combination.difference(BivariateModel.logistic(900, 300, 1000, 300, m));
    for (double period : new double[] {1.01, 2, 100, 1e4, 1e8}) {
      assertThat(difference.returnLevel(period))
          .isCloseTo(-100 + 300 / m * Math.log(period - 1), within(1e-3));
    }
  }

  @Test
  void theSumOfIndependentGevsIsSciPysConvolution() {
    BivariateModel model =
        new BivariateModel(new Gev(1000, 300, -0.2), new Gev(100, 400, 0.1), new Mixed(0));
    assertThat(Combination.sum(model).exceedance(5000))
        .isCloseTo(0.00229203569847, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @MethodSource("org.crecida.stats.bivariate.BivariateModelTest#models")
  void agreesWithSimulationWhicheverVariableIsFirst(BivariateModel model) {
    int n = 5000;
    PairedSample sample = model.draw(new SplittableRandom(4), n, 0, 0);
    double[] x = sample.x();
    double[] y = sample.y();
    double sum = Combination.sum(model).returnLevel(10);
    double difference = Combination.difference(model).returnLevel(10);
    assertThat(IntStream.range(0, n).filter(i -> x[i] + y[i] > sum).count()).isBetween(440L, 560L);
    assertThat(IntStream.range(0, n).filter(i -> x[i] - y[i] > difference).count())
        .isBetween(440L, 560L);
    assertThat(Combination.sum(model.swapped()).returnLevel(1e4))
        .isCloseTo(Combination.sum(model).returnLevel(1e4), withinPercentage(0.02));
  }
}
