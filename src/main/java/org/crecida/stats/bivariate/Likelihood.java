package org.crecida.stats.bivariate;

import java.util.Arrays;
import java.util.Optional;
import org.crecida.stats.NewtonAscent;

/**
 * The log-likelihood of a paired sample with its first and second derivatives, in seven parameters:
 * location, ln scale and shape of x, the same of y, and the association.
 */
final class Likelihood implements NewtonAscent.Objective {
  private static final int SHAPE_X = 2;
  private static final int SHAPE_Y = 5;
  private static final int ASSOCIATION = 6;
  private static final double[] SHAPE_MARGINS = {0.05, 1e-2, 1e-3, 1e-4, 1e-5, 0};
  private static final double LONGEST_STEP = 0.4;

  private final MarginalTerm x;
  private final MarginalTerm y;
  private final DependenceTerm pair;
  private final DependenceFamily family;
  private final int pairs;

  /** The values are standardized by the marginals of {@code origin}. */
  Likelihood(PairedSample sample, ModelForm form, BivariateModel origin) {
    x = new MarginalTerm(sample.allX(), form.x(), origin.x(), 0);
    y = new MarginalTerm(sample.allY(), form.y(), origin.y(), 3);
    family = form.dependence();
    pair = DependenceTerm.of(family);
    pairs = sample.size();
  }

  /** Climbs from a start with Gumbel marginals; empty unless that ends on a maximum. */
  static Optional<BivariateModel> maximize(
      PairedSample sample, ModelForm form, BivariateModel start) {
    return new Likelihood(sample, form, start).maximizeFrom(start.dependence());
  }

  private Optional<BivariateModel> maximizeFrom(Dependence start) {
    // The second start, from independence, is for a correlation that one outlier has inflated.
    for (double association : new double[] {start.association(), family.independent()}) {
      double[] point = new double[ASSOCIATION + 1];
      point[ASSOCIATION] = pair.coordinate(association);
      if (climb(point) && x.isRegular(point) && y.isRegular(point)) {
        boolean atLimit = point[ASSOCIATION] == pair.coordinate(family.strongest());
        Dependence dependence =
            family.nearest(atLimit ? family.strongest() : pair.association(point[ASSOCIATION]));
        return Optional.of(new BivariateModel(x.marginal(point), y.marginal(point), dependence));
      }
    }
    return Optional.empty();
  }

  /**
   * With both shapes at 0.5 the likelihood can rise all the way to the corner of the support, where
   * Newton's steps stall. So a shape nears that limit by stages, and two stop just short of it.
   */
  private boolean climb(double[] point) {
    double[] lowest = new double[ASSOCIATION + 1];
    double[] highest = new double[ASSOCIATION + 1];
    lowest[ASSOCIATION] = pair.coordinate(family.independent());
    highest[ASSOCIATION] = pair.coordinate(family.strongest());
    for (double margin : SHAPE_MARGINS) {
      double greatest = BivariateFit.GREATEST_SHAPE - margin;
      if (margin == 0 && Math.min(point[SHAPE_X], point[SHAPE_Y]) > greatest - 1e-3) {
        break;
      }
      x.limit(lowest, highest, greatest);
      y.limit(lowest, highest, greatest);
      if (!new NewtonAscent(this, lowest, highest, LONGEST_STEP).climb(point)) {
        return false;
      }
      if (Math.max(point[SHAPE_X], point[SHAPE_Y]) < greatest) {
        break;
      }
    }
    return true;
  }

  @Override
  public double evaluate(double[] point, double[] gradient, double[][] hessian) {
    Arrays.fill(gradient, 0);
    for (double[] row : hessian) {
      Arrays.fill(row, 0);
    }
    x.moveTo(point);
    y.moveTo(point);
    double association = pair.association(point[ASSOCIATION]);
    double sum = 0;
    for (int i = 0; i < pairs; i++) {
      if (!x.take(i) || !y.take(i)) {
        return Double.NEGATIVE_INFINITY;
      }
      sum += pair.evaluate(x.variate, y.variate, association);
      sum += x.add(pair.byS, pair.bySs, gradient, hessian);
      sum += y.add(pair.byT, pair.byTt, gradient, hessian);
      addCrossTerms(gradient, hessian);
    }
    sum += x.addUnpaired(pairs, gradient, hessian) + y.addUnpaired(pairs, gradient, hessian);
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }

  private void addCrossTerms(double[] gradient, double[][] hessian) {
    double[] last = hessian[ASSOCIATION];
    gradient[ASSOCIATION] += pair.byC;
    last[ASSOCIATION] += pair.byCc;
    for (int i = 0; i < x.free; i++) {
      last[i] += pair.bySc * x.slopes[i];
    }
    for (int j = 0; j < y.free; j++) {
      last[3 + j] += pair.byTc * y.slopes[j];
      for (int i = 0; i < x.free; i++) {
        hessian[3 + j][i] += pair.bySt * x.slopes[i] * y.slopes[j];
      }
    }
  }
}
