package org.crecida.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.DependenceFamily;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.bivariate.Logistic;
import org.crecida.stats.bivariate.ModelForm;
import org.crecida.stats.bivariate.PairedSample;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.FitOptions;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records whose likelihood has a higher maximum than the local search reaches. */
class HighestMaximumTest {
  private static final ModelForm TWO_GEVS =
      new ModelForm(DependenceFamily.LOGISTIC, Family.GEV, Family.GEV);

  /** The heights are those of Nelder and Mead's simplex from 40 random starts. */
  @ParameterizedTest
  @CsvSource({
    "-116.4534, , 482 535 543 537 650 316 556 489 549 721 570 240 1712 1991 1242 507 305",
    "-107.2640, , 800 750 725 650 150 475 750 575 550 600 650 550 525 700 650 600 750",
    "-93.7706, , 463 686 476 498 467 619 345 588 739 467 973 818 505 684 650",
    "-101.0694, , 504 640 471 1525 776 453 435 808 867 374 463 723 275 450 998",
    "-138.0070, 4, 828 587 391 406 486 355 1036 667 463 4544 493 545 829 665 434 449 473 592 664 1209"
  })
  void twoGumbels(double highest, Integer cyclonic, String values) {
    OptionalInt second = cyclonic == null ? OptionalInt.empty() : OptionalInt.of(cyclonic);
    onlyTheGlobalSearchReaches(highest, search -> height(numbers(values), second, search));
  }

  /** The heights are those of SciPy's differential evolution, for each sign of each shape. */
  @ParameterizedTest
  @CsvSource({
    "-166.5813, 3063 8412 4058 6624 2956 10899 3458 3893 6518 3041,"
        + " 2946 6461 3929 4471 1955 9006 2887 3676 4307 2759",
    "-130.7258, 3911 2606 3676 10855 3977 2415 2349 3643, 2095 2113 3584 5414 3951 2754 1872 2670",
    "-185.6896, 2577 2540 3612 2951 3336 4152 2007 3324 5109 4405 3445 2347,"
        + " 2571 2071 4322 3103 3276 3751 1814 3426 5137 4711 4362 2577",
    "-162.7972, 3320 2718 2596 3111 3766 4539 4310 2461 3646 2834,"
        + " 1925 2685 3777 2552 2585 5756 2479 4127 3946 4802"
  })
  void twoGevMarginals(double highest, String x, String y) {
    PairedSample sample = PairedSample.of(numbers(x), numbers(y));
    onlyTheGlobalSearchReaches(highest, search -> height(sample, search));
  }

  /** The height is that of SciPy's differential evolution. */
  @Test
  void anOutlierUnderTheMixedModel() {
    PairedSample sample =
        PairedSample.of(
            numbers(
                "4287 4352 58600 12207 5368 3209 2619 2465 10907 2675 4099 2307 7581 2442 1981 4587 3257 3559 9541 4206"),
            numbers(
                "3660 3299 7665 6024 3296 2613 2158 2791 4460 2499 3425 2291 5111 2657 1805 4639 3253 2627 6461 4142"));
    ModelForm form = new ModelForm(DependenceFamily.MIXED, Family.GUMBEL, Family.GUMBEL);
    onlyTheGlobalSearchReaches(
        -370.0479, search -> Estimator.MLE.fit(sample, form, search).orElseThrow().logLikelihood());
  }

  @Test
  void theGlobalSearchNeverEndsBelowTheLocalOne() {
    SplittableRandom random = new SplittableRandom(1);
    Gev parent = new Gev(500, 150, -0.2);
    BivariateModel both = new BivariateModel(parent, parent, new Logistic(2));
    for (int n = 8; n < 40; n++) {
      double[] values = parent.draw(random, n + 7);
      assertThat(height(values, OptionalInt.empty(), LikelihoodSearch.GLOBAL))
          .isGreaterThan(height(values, OptionalInt.empty(), LikelihoodSearch.LOCAL) - 1e-6);
      PairedSample pairs = both.draw(random, n, n % 3, 0);
      assertThat(height(pairs, LikelihoodSearch.GLOBAL))
          .isGreaterThanOrEqualTo(height(pairs, LikelihoodSearch.LOCAL));
    }
  }

  private static void onlyTheGlobalSearchReaches(
      double highest, ToDoubleFunction<LikelihoodSearch> height) {
    assertThat(height.applyAsDouble(LikelihoodSearch.GLOBAL)).isCloseTo(highest, within(1e-3));
    assertThat(height.applyAsDouble(LikelihoodSearch.LOCAL)).isLessThan(highest - 0.01);
  }

  private static double height(double[] values, OptionalInt second, LikelihoodSearch search) {
    FitOptions options = new FitOptions(PlottingPosition.CUNNANE, second, search);
    Distribution fitted = Model.GUMBEL2_MLE.fit(Sample.of(values), options).orElseThrow();
    return Arrays.stream(values).map(fitted::logDensity).sum();
  }

  private static double height(PairedSample sample, LikelihoodSearch search) {
    return Estimator.MLE.fit(sample, TWO_GEVS, search).orElseThrow().logLikelihood();
  }

  private static double[] numbers(String spaced) {
    return Arrays.stream(spaced.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
