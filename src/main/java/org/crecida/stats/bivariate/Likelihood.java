package org.crecida.stats.bivariate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crecida.stats.LikelihoodSearch;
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
  private static final double STRONG_ASSOCIATION = 10;
  private static final double SAME_HEIGHT = 1e-6;

  private record Maximum(BivariateModel model, double value) {}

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

  /**
   * Climbs from a start with Gumbel marginals; empty unless that ends on a maximum. A GEV marginal
   * can bring others, and so can an outlier under the mixed model; the global search looks for
   * them.
   */
  static Optional<BivariateModel> maximize(
      PairedSample sample, ModelForm form, BivariateModel start, LikelihoodSearch search) {
    Likelihood likelihood = new Likelihood(sample, form, start);
    double[] origin = new double[3];
    double association = start.dependence().association();
    // The second start, from independence, is for a correlation that one outlier has inflated.
    Optional<Maximum> nearest =
        likelihood
            .maximumFrom(origin, origin, association)
            .or(() -> likelihood.maximumFrom(origin, origin, form.dependence().independent()));
    boolean further = search == LikelihoodSearch.GLOBAL && !form.equals(ModelForm.LOGISTIC_GUMBEL);
    return nearest
        .map(one -> further ? likelihood.highest(one, association) : one)
        .map(Maximum::model);
  }

  private Maximum highest(Maximum nearest, double association) {
    double strong = Math.min(STRONG_ASSOCIATION, family.strongest());
    List<double[]> startsX = x.starts(family == DependenceFamily.MIXED);
    List<double[]> startsY = y.starts(family == DependenceFamily.MIXED);
    Maximum best = nearest;
    for (double from :
        DoubleStream.of(association, family.independent(), strong).distinct().toArray()) {
      for (double[] ofX : startsX) {
        for (double[] ofY : startsY) {
          Maximum other = maximumFrom(ofX, ofY, from).orElse(best);
          best = other.value > best.value + SAME_HEIGHT ? other : best;
        }
      }
    }
    return best;
  }

  private Optional<Maximum> maximumFrom(double[] ofX, double[] ofY, double association) {
    double[] point = {ofX[0], ofX[1], ofX[2], ofY[0], ofY[1], ofY[2], pair.coordinate(association)};
    double value = climb(point);
    if (Double.isNaN(value) || !x.isRegular(point) || !y.isRegular(point)) {
      return Optional.empty();
    }
    boolean atLimit = point[ASSOCIATION] == pair.coordinate(family.strongest());
    Dependence dependence =
        family.nearest(atLimit ? family.strongest() : pair.association(point[ASSOCIATION]));
    return Optional.of(
        new Maximum(new BivariateModel(x.marginal(point), y.marginal(point), dependence), value));
  }

  /**
   * With both shapes at 0.5 the likelihood can rise all the way to the corner of the support, where
   * Newton's steps stall. So a shape nears that limit by stages, and two stop just short of it.
   *
   * @return the value at the maximum, or NaN if none is reached
   */
  private double climb(double[] point) {
    double[] lowest = new double[ASSOCIATION + 1];
    double[] highest = new double[ASSOCIATION + 1];
    lowest[ASSOCIATION] = pair.coordinate(family.independent());
    highest[ASSOCIATION] = pair.coordinate(family.strongest());
    double value = Double.NaN;
    for (double margin : SHAPE_MARGINS) {
      double greatest = BivariateFit.GREATEST_SHAPE - margin;
      if (margin == 0 && Math.min(point[SHAPE_X], point[SHAPE_Y]) > greatest - 1e-3) {
        break;
      }
      x.limit(lowest, highest, greatest);
      y.limit(lowest, highest, greatest);
      NewtonAscent ascent = new NewtonAscent(this, lowest, highest, LONGEST_STEP);
      if (!ascent.climb(point)) {
        return Double.NaN;
      }
      value = ascent.value();
      if (Math.max(point[SHAPE_X], point[SHAPE_Y]) < greatest) {
        break;
      }
    }
    return value;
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
