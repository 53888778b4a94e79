package org.crecida.stats.bivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.stats.bivariate.ModelForm.LOGISTIC_GUMBEL;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.crecida.stats.Records;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Gev;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class EstimatorTest {
  private static final PairedSample FLOODS =
      PairedSample.of(Records.mocuzariPeaks(), Records.mocuzariVolumes());

  static Stream<Arguments> everyEstimatorAndForm() {
    return Arrays.stream(Estimator.values())
        .flatMap(
            estimator ->
                ModelForm.all().stream()
                    .filter(estimator::fits)
                    .map(form -> Arguments.of(estimator, form)));
  }

  @Test
  void momentsGiveTheParametersOfCamposAranda2023() {
    BivariateModel model = fit(Estimator.MOM, FLOODS, LOGISTIC_GUMBEL);
    assertThat(model.x().location()).isCloseTo(967.390, within(0.02));
    assertThat(model.x().scale()).isCloseTo(883.361, within(0.02));
    assertThat(model.y().location()).isCloseTo(102.736, within(0.003));
    assertThat(model.dependence().association()).isCloseTo(3.0744, within(0.0003));
  }

  @Test
  void likelihoodsOfAllFormsAreThoseOfEvd() {
    double[] evd = {
      -823.379, -821.4119, -814.8837, -810.6925, -830.6897, -830.0253, -826.3463, -825.5806
    };
    double[] ours =
        ModelForm.all().stream()
            .mapToDouble(form -> Estimator.MLE.fit(FLOODS, form).orElseThrow().logLikelihood())
            .toArray();
    assertThat(ours).containsExactly(evd, within(0.001));
  }

  @Test
  void likelihoodUsesUnpairedValuesAsEvdDoes() {
    double[] peaks = Records.mocuzariPeaks();
    PairedSample sample =
        PairedSample.of(
            Arrays.copyOfRange(peaks, 29, 61),
            Arrays.copyOfRange(Records.mocuzariVolumes(), 29, 61),
            Arrays.copyOf(peaks, 29),
            new double[0]);
    BivariateFit fit = Estimator.MLE.fit(sample, LOGISTIC_GUMBEL).orElseThrow();
    assertThat(fit.logLikelihood()).isCloseTo(-668.1327, within(0.001));
    assertThat(fit.model().y().scale()).isCloseTo(71.11218, withinPercentage(0.05));
    assertThat(Estimator.MOM.fit(sample, LOGISTIC_GUMBEL).orElseThrow().sample().allX())
        .hasSize(32);
  }

  @Test
  void likelihoodDerivativesMatchFiniteDifferences() {
    for (ModelForm form : ModelForm.all()) {
      PairedSample sample = truth(form).draw(new SplittableRandom(3), 20, 4, 5);
      Likelihood likelihood = new Likelihood(sample, form, truth(form));
      double shapeX = form.x() == Family.GEV ? -0.12 : 0;
      double shapeY = form.y() == Family.GEV ? 2e-4 : 0;
      double[] point = {0.1, 0.2, shapeX, -0.1, 0.1, shapeY, 0.6};
      double[] gradient = new double[7];
      double[][] hessian = new double[7][7];
      likelihood.evaluate(point, gradient, hessian);
      for (int j = 0; j < 7; j++) {
        if (point[j] != 0) {
          double[] up = new double[7];
          double[] down = new double[7];
          double rise =
              likelihood.evaluate(moved(point, j, 1e-5), up, new double[7][7])
                  - likelihood.evaluate(moved(point, j, -1e-5), down, new double[7][7]);
          assertThat(gradient[j]).isCloseTo(rise / 2e-5, within(1e-4));
          for (int i = j; i < 7; i++) {
            assertThat(hessian[i][j])
                .as("%s, %d, %d", form, i, j)
                .isCloseTo((up[i] - down[i]) / 2e-5, within(1e-3));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("everyEstimatorAndForm")
  void recoversTheParametersOfALargeSample(Estimator estimator, ModelForm form) {
    BivariateModel truth = truth(form);
    BivariateModel model = fit(estimator, truth.draw(new SplittableRandom(7), 5000, 0, 0), form);
    for (List<Gev> both : List.of(List.of(model.x(), truth.x()), List.of(model.y(), truth.y()))) {
      Gev expected = both.get(1);
      assertThat(both.get(0).location())
          .isCloseTo(expected.location(), within(0.05 * expected.scale()));
      assertThat(both.get(0).scale()).isCloseTo(expected.scale(), withinPercentage(5));
      assertThat(both.get(0).shape()).isCloseTo(expected.shape(), within(0.04));
    }
    assertThat(model.dependence().tau()).isCloseTo(truth.dependence().tau(), within(0.03));
  }

  @ParameterizedTest
  @MethodSource("everyEstimatorAndForm")
  void dependsOnNeitherTheUnitNorTheOrder(Estimator estimator, ModelForm form) {
    PairedSample sample = truth(form).draw(new SplittableRandom(11), 40, 0, 0);
    BivariateModel model = fit(estimator, sample, form);
    PairedSample other =
        PairedSample.of(
            Arrays.stream(sample.y()).map(y -> y * 1e-4).toArray(),
            Arrays.stream(sample.x()).map(x -> x * 35.3147).toArray());
    BivariateModel again =
        fit(estimator, other, new ModelForm(form.dependence(), form.y(), form.x())).swapped();
    assertThat(again.x().returnLevel(1000) / 35.3147)
        .isCloseTo(model.x().returnLevel(1000), withinPercentage(1e-5));
    assertThat(again.y().returnLevel(1000) * 1e4)
        .isCloseTo(model.y().returnLevel(1000), withinPercentage(1e-5));
    assertThat(again.dependence().association())
        .isCloseTo(model.dependence().association(), within(1e-7));
  }

  @ParameterizedTest
  @EnumSource(Estimator.class)
  void keepsTheAssociationWithinItsLimits(Estimator estimator) {
    double[] x = Records.mocuzariPeaks();
    double[] twice = Arrays.stream(x).map(value -> 2 * value).toArray();
    double[] opposed = Arrays.stream(x).map(value -> 1e6 / value).toArray();
    assertThat(fit(estimator, PairedSample.of(x, twice), LOGISTIC_GUMBEL).dependence())
        .isEqualTo(new Logistic(50));
    assertThat(fit(estimator, PairedSample.of(x, opposed), LOGISTIC_GUMBEL).dependence())
        .isEqualTo(Logistic.INDEPENDENCE);
    assertThat(estimator.fit(PairedSample.of(x, new double[61]), LOGISTIC_GUMBEL)).isEmpty();
  }

  @Test
  void anUnboundedLikelihoodGivesNoFit() {
    double[] mostlyDry = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 40, 900};
    PairedSample sample = PairedSample.of(mostlyDry, Arrays.copyOf(Records.mocuzariVolumes(), 12));
    ModelForm form = new ModelForm(DependenceFamily.LOGISTIC, Family.GEV, Family.GUMBEL);
    assertThat(Estimator.MLE.fit(sample, form)).isEmpty();
  }

  @Test
  void shortSamplesAlwaysFitAtLeastAsWellAsTheTruth() {
    SplittableRandom random = new SplittableRandom(5);
    for (ModelForm form : ModelForm.all()) {
      for (int i = 0; i < 100; i++) {
        PairedSample sample = truth(form).draw(random, 8 + i % 12, i % 3, 0);
        assertThat(Estimator.MLE.fit(sample, form).orElseThrow().logLikelihood())
            .isGreaterThan(truth(form).logLikelihood(sample));
      }
    }
  }

  @Test
  void entropyResidualsOfTheModelItselfVanish() {
    for (double m : new double[] {1, 1.5, 4, 20}) {
      PairedSample sample =
          BivariateModel.logistic(0, 1, 5, 2, m).draw(new SplittableRandom(2), 5000, 0, 0);
      MaximumEntropy.Residuals residuals =
          MaximumEntropy.residuals(Estimator.POME.fit(sample, LOGISTIC_GUMBEL).orElseThrow());
      assertThat(residuals.q()).isCloseTo(0, within(0.005));
      assertThat(residuals.t()).isCloseTo(0, within(0.005));
    }
  }

  private static BivariateModel truth(ModelForm form) {
    return new BivariateModel(
        new Gev(1000, 300, form.x() == Family.GEV ? -0.2 : 0),
        new Gev(100, 40, form.y() == Family.GEV ? 0.1 : 0),
        form.dependence() == DependenceFamily.LOGISTIC ? new Logistic(2.5) : new Mixed(0.7));
  }

  private static BivariateModel fit(Estimator estimator, PairedSample sample, ModelForm form) {
    return estimator.fit(sample, form).orElseThrow().model();
  }

  private static double[] moved(double[] point, int index, double step) {
    double[] moved = point.clone();
    moved[index] += step;
    return moved;
  }
}
