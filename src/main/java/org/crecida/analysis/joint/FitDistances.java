package org.crecida.analysis.joint;

import java.util.Arrays;
import org.crecida.stats.Descriptive;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.PairedSample;
import org.crecida.stats.distribution.Gev;

/**
 * The largest distances between fitted and empirical probabilities: of each marginal, and of the
 * pairs. They are measured from Gringorten's plotting positions, as Campos-Aranda (2023) does.
 */
record FitDistances(double x, double y, double both) {
  static final PlottingPosition POSITION = PlottingPosition.GRINGORTEN;

  static FitDistances of(BivariateFit fit) {
    double[] empirical = empirical(fit.sample());
    double[] fitted = fitted(fit);
    double both = 0;
    for (int i = 0; i < fitted.length; i++) {
      both = Math.max(both, Math.abs(empirical[i] - fitted[i]));
    }
    return new FitDistances(
        marginal(fit.model().x(), fit.sample().allX()),
        marginal(fit.model().y(), fit.sample().allY()),
        both);
  }

  /** Each pair's empirical joint probability, from the pairs that exceed it in neither variable. */
  static double[] empirical(PairedSample sample) {
    double[] x = sample.x();
    double[] y = sample.y();
    double[] probabilities = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int below = 0;
      for (int j = 0; j < x.length; j++) {
        below += x[j] <= x[i] && y[j] <= y[i] ? 1 : 0;
      }
      probabilities[i] = POSITION.probability(below, x.length);
    }
    return probabilities;
  }

  /** Each pair's F(x, y). */
  static double[] fitted(BivariateFit fit) {
    double[] x = fit.sample().x();
    double[] y = fit.sample().y();
    double[] probabilities = new double[x.length];
    Arrays.setAll(probabilities, i -> fit.model().cdf(x[i], y[i]));
    return probabilities;
  }

  /** The distance of {@code x}, {@code y} or {@code both}. */
  double in(String variable) {
    return switch (variable) {
      case "x" -> x;
      case "y" -> y;
      default -> both;
    };
  }

  private static double marginal(Gev distribution, double[] values) {
    double[] sorted = Descriptive.sorted(values);
    double largest = 0;
    for (int i = 0; i < sorted.length; i++) {
      double empirical = POSITION.probability(i + 1, sorted.length);
      largest = Math.max(largest, Math.abs(empirical - distribution.cdf(sorted[i])));
    }
    return largest;
  }
}
