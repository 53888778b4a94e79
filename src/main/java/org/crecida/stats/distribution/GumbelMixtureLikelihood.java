package org.crecida.stats.distribution;

import java.util.Arrays;
import org.crecida.stats.Moments;
import org.crecida.stats.NewtonAscent;

/**
 * The log-likelihood of two Gumbel populations in (u₁, ln α₁, u₂ − u₁, ln(α₂/α₁), w), the variables
 * in which its limits form a box.
 */
final class GumbelMixtureLikelihood implements NewtonAscent.Objective {
  private final double[] values;
  private final double[] score = new double[5];

  GumbelMixtureLikelihood(double[] values) {
    this.values = values;
  }

  static double[] pointOf(GumbelMixture mixture) {
    Gumbel first = mixture.first();
    Gumbel second = mixture.second();
    return new double[] {
      first.location(),
      Math.log(first.scale()),
      second.location() - first.location(),
      Math.log(second.scale() / first.scale()),
      mixture.weight()
    };
  }

  /** The mixture at a point, for values that were standardized by these moments. */
  static GumbelMixture at(double[] point, Moments moments) {
    double location = moments.mean() + moments.sd() * point[0];
    double scale = moments.sd() * Math.exp(point[1]);
    return new GumbelMixture(
        new Gumbel(location, scale),
        new Gumbel(location + moments.sd() * point[2], scale * Math.exp(point[3])),
        point[4]);
  }

  @Override
  public double evaluate(double[] point, double[] gradient, double[][] hessian) {
    Arrays.fill(gradient, 0);
    for (double[] row : hessian) {
      Arrays.fill(row, 0);
    }
    double weight = point[4];
    double perFirst = Math.exp(-point[1]);
    double perSecond = Math.exp(-point[1] - point[3]);
    double logFirst = Math.log(weight) - point[1];
    double logSecond = Math.log(1 - weight) - point[1] - point[3];
    double sum = 0;
    for (double value : values) {
      double y1 = (value - point[0]) * perFirst;
      double y2 = (value - point[0] - point[2]) * perSecond;
      if (Math.max(y1, y2) < -30) {
        return Double.NEGATIVE_INFINITY;
      }
      // The cap keeps 0·∞ out of the derivatives where a density has long since vanished.
      double e1 = Math.exp(Math.min(30, -y1));
      double e2 = Math.exp(Math.min(30, -y2));
      // In logarithms, since both densities underflow at a flood far above all the others.
      double log1 = logFirst - y1 - e1;
      double log2 = logSecond - y2 - e2;
      double lesser = Math.exp(-Math.abs(log1 - log2));
      double f1 = log1 > log2 ? 1 : lesser;
      double f2 = log1 > log2 ? lesser : 1;
      double density = f1 + f2;
      sum += Math.max(log1, log2) + Math.log(density);
      score[4] = 0;
      addPopulation(0, y1, e1, perFirst, f1 / density, 1 / weight, hessian);
      addPopulation(2, y2, e2, perSecond, f2 / density, -1 / (1 - weight), hessian);
      for (int i = 0; i < 5; i++) {
        gradient[i] += score[i];
        for (int j = 0; j <= i; j++) {
          hessian[i][j] -= score[i] * score[j];
        }
      }
    }
    toDifferences(gradient, hessian);
    return sum;
  }

  /**
   * Adds one population's first and second derivatives in (u, ln α), over the mixture's density.
   */
  private void addPopulation(
      int at,
      double y,
      double e,
      double perScale,
      double share,
      double byWeight,
      double[][] hessian) {
    double byLocation = (1 - e) * perScale;
    double byScale = y * (1 - e) - 1;
    double cross = 1 - e + y * e;
    score[at] = share * byLocation;
    score[at + 1] = share * byScale;
    score[4] += share * byWeight;
    hessian[at][at] += share * (byLocation * byLocation - e * perScale * perScale);
    hessian[at + 1][at] += share * (byLocation * byScale - cross * perScale);
    hessian[at + 1][at + 1] += share * (byScale * byScale - y * cross);
    hessian[4][at] += score[at] * byWeight;
    hessian[4][at + 1] += score[at + 1] * byWeight;
  }

  /** The chain rule from each population's own parameters: the first two variables move both. */
  private static void toDifferences(double[] gradient, double[][] hessian) {
    for (int i = 0; i < 5; i++) {
      for (int j = 0; j < i; j++) {
        hessian[j][i] = hessian[i][j];
      }
    }
    for (int own = 0; own < 2; own++) {
      gradient[own] += gradient[own + 2];
      for (int j = 0; j < 5; j++) {
        hessian[own][j] += hessian[own + 2][j];
      }
      for (int i = 0; i < 5; i++) {
        hessian[i][own] += hessian[i][own + 2];
      }
    }
  }
}
