package org.crecida.stats.bivariate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.stats.Descriptive;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Gev;

/**
 * One variable's part in {@link Likelihood}: the reduced variate s of one value at a time, with its
 * derivatives in the marginal's location, ln scale and shape. It is scratch space for one thread.
 */
final class MarginalTerm {
  private static final double FARTHEST_LOCATION = 1e3;
  private static final double FARTHEST_LOG_SCALE = 20;
  private static final double OTHER_LOG_SCALE = 1;

  /** The number of parameters that may vary: a Gumbel's shape stays at 0. */
  final int free;

  final double[] slopes = new double[3];
  double variate;

  private final double[] values;
  private final Gev origin;
  private final int first;
  private double location;
  private double logScale;
  private double perScale;
  private double shape;
  private double z;
  private double byZ;
  private double byShapeTwice;

  /** The marginal's parameters are those of the point from the index {@code first} on. */
  MarginalTerm(double[] record, Family family, Gev origin, int first) {
    this.origin = origin;
    this.first = first;
    free = family == Family.GEV ? 3 : 2;
    values = new double[record.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (record[i] - origin.location()) / origin.scale();
    }
  }

  void limit(double[] lowest, double[] highest, double greatestShape) {
    lowest[first] = -FARTHEST_LOCATION;
    highest[first] = FARTHEST_LOCATION;
    lowest[first + 1] = -FARTHEST_LOG_SCALE;
    highest[first + 1] = FARTHEST_LOG_SCALE;
    lowest[first + 2] = free == 3 ? BivariateFit.LEAST_SHAPE : 0;
    highest[first + 2] = free == 3 ? greatestShape : 0;
  }

  /**
   * Where to start the marginal's three parameters: at the origin, for a GEV also at each end of
   * the shape's range, and for a Gumbel also at another scale either way, if {@code rescaled}.
   */
  List<double[]> starts(boolean rescaled) {
    List<double[]> starts = new ArrayList<>(List.of(new double[3]));
    if (free == 3) {
      startOfShape(BivariateFit.LEAST_SHAPE).ifPresent(starts::add);
      startOfShape(0.9 * BivariateFit.GREATEST_SHAPE).ifPresent(starts::add);
    } else if (rescaled) {
      starts.add(new double[] {0, -OTHER_LOG_SCALE, 0});
      starts.add(new double[] {0, OTHER_LOG_SCALE, 0});
    }
    return starts;
  }

  /** The GEV through the median and the value nearest its bound, which leaves no value outside. */
  private Optional<double[]> startOfShape(double from) {
    double[] sorted = Descriptive.sorted(values);
    int n = sorted.length;
    int end = from < 0 ? 0 : n - 1;
    Gev standard = new Gev(0, 1, from);
    double atEnd = standard.quantile((end + 0.5) / n);
    double scale = (sorted[n / 2] - sorted[end]) / (standard.quantile(0.5) - atEnd);
    return scale > 0
        ? Optional.of(new double[] {sorted[end] - scale * atEnd, Math.log(scale), from})
        : Optional.empty();
  }

  /** False where the search ran away, as when the likelihood of many equal values is unbounded. */
  boolean isRegular(double[] point) {
    return Math.abs(point[first]) < FARTHEST_LOCATION
        && Math.abs(point[first + 1]) < FARTHEST_LOG_SCALE;
  }

  /** The marginal at this point, in the record's own unit. */
  Gev marginal(double[] point) {
    return new Gev(
        origin.location() + origin.scale() * point[first],
        origin.scale() * Math.exp(point[first + 1]),
        point[first + 2]);
  }

  void moveTo(double[] point) {
    location = point[first];
    logScale = point[first + 1];
    perScale = Math.exp(-logScale);
    shape = point[first + 2];
  }

  /** Turns to one value, and tells whether it is within the marginal's bounds. */
  boolean take(int index) {
    z = (values[index] - location) * perScale;
    variate = z;
    byZ = 1;
    if (free == 3) {
      double w = shape * z;
      if (!(w < 1)) {
        return false;
      }
      byZ = 1 / (1 - w);
      if (Math.abs(w) < 1e-3) {
        // The closed forms cancel as kz nears 0.
        variate = z * (1 + w * (0.5 + w * (1.0 / 3 + w * (0.25 + w * 0.2))));
        slopes[2] = z * z * (0.5 + w * (2.0 / 3 + w * (0.75 + w * 0.8)));
        byShapeTwice = z * z * z * (2.0 / 3 + w * (1.5 + w * 2.4));
      } else {
        variate = Math.log(byZ) / shape;
        slopes[2] = (z * byZ - variate) / shape;
        byShapeTwice = (z * z * byZ * byZ - 2 * slopes[2]) / shape;
      }
    }
    slopes[0] = -byZ * perScale;
    slopes[1] = -byZ * z;
    return true;
  }

  /**
   * Adds the derivatives of g(s) + ln(ds/dx) for the value taken, given those of g in s, and
   * returns ln(ds/dx) = k·s − ln α.
   */
  double add(double byS, double bySs, double[] gradient, double[][] hessian) {
    double slope = byS + shape;
    double squared = slope * byZ * byZ;
    gradient[first] += slope * slopes[0];
    gradient[first + 1] += slope * slopes[1] - 1;
    hessian[first][first] += bySs * slopes[0] * slopes[0] + squared * shape * perScale * perScale;
    hessian[first + 1][first] += bySs * slopes[0] * slopes[1] + squared * perScale;
    hessian[first + 1][first + 1] += bySs * slopes[1] * slopes[1] + squared * z;
    if (free == 3) {
      double[] row = hessian[first + 2];
      double carried = bySs * slopes[2] + 1;
      gradient[first + 2] += slope * slopes[2] + variate;
      row[first] += carried * slopes[0] - squared * z * perScale;
      row[first + 1] += carried * slopes[1] - squared * z * z;
      row[first + 2] += (carried + 1) * slopes[2] + slope * byShapeTwice;
    }
    return shape * variate - logScale;
  }

  /** Adds the derivatives of the values that follow the pairs, and returns their log-likelihood. */
  double addUnpaired(int pairs, double[] gradient, double[][] hessian) {
    double sum = 0;
    for (int i = pairs; i < values.length; i++) {
      if (!take(i)) {
        return Double.NEGATIVE_INFINITY;
      }
      double tail = Math.exp(-variate);
      sum += add(tail - 1, -tail, gradient, hessian) - variate - tail;
    }
    return sum;
  }
}
