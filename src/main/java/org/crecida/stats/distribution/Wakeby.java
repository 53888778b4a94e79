package org.crecida.stats.distribution;

import java.util.Map;
import org.crecida.stats.LMoments;
import org.crecida.stats.Roots;

/** The Wakeby distribution (Houghton 1978), in the parameters of Hosking and Wallis (1997). */
record Wakeby(double location, double alpha, double beta, double gamma, double delta)
    implements Distribution {

  public Wakeby {
    if (!(Double.isFinite(location + alpha + beta + gamma + delta)
        && gamma >= 0
        && alpha + gamma >= 0
        && (alpha != 0 || gamma != 0))) {
      throw new IllegalArgumentException(
          "Give finite parameters with γ ≥ 0 and α + γ ≥ 0, not α " + alpha + " and γ " + gamma);
    }
  }

  /** The first valid L-moment fit of five parameters, of four (location 0), or of a Pareto's 3. */
  public static Fit<Wakeby> fit(LMoments sample) {
    Fit<Wakeby> fit = withFiveParameters(sample);
    if (fit.failure().isPresent()) {
      fit = withFourParameters(sample);
    }
    return fit.failure().isPresent() ? asPareto(sample) : fit;
  }

  private static Fit<Wakeby> withFiveParameters(LMoments sample) {
    double t3 = sample.t3();
    double t4 = sample.t4();
    double t5 = sample.l5() / sample.l2();
    double[] n = {3 - 25 * t3 + 32 * t4, -3 + 5 * t3 + 8 * t4, 3 + 5 * t3 + 2 * t4};
    double[] c = {
      7 - 85 * t3 + 203 * t4 - 125 * t5,
      -7 + 25 * t3 + 7 * t4 - 25 * t5,
      7 + 5 * t3 - 7 * t4 - 5 * t5
    };
    return solve(n, c, 2, sample);
  }

  private static Fit<Wakeby> withFourParameters(LMoments sample) {
    double t1 = sample.l1() / sample.l2();
    double t3 = sample.t3();
    double t4 = sample.t4();
    double[] n = {4 * t1 - 11 + 9 * t3, -1 + 3 * t3, 1 + t3};
    double[] c = {10 * t1 - 29 + 35 * t3 - 16 * t4, -1 + 5 * t3 - 4 * t4, 1 - t4};
    return solve(n, c, 1, sample);
  }

  /** Takes β and δ from the quadratic, then α and γ from the L-moments of order r and r + 1. */
  private static Fit<Wakeby> solve(double[] n, double[] c, int r, LMoments sample) {
    double square = n[1] * c[2] - n[2] * c[1];
    double linear = n[0] * c[2] - n[2] * c[0];
    double constant = n[0] * c[1] - n[1] * c[0];
    double halfGap = Math.sqrt(linear * linear - 4 * square * constant) / Math.abs(2 * square);
    double larger = -linear / (2 * square) + halfGap;
    double smaller = -linear / (2 * square) - halfGap;
    if (!(smaller > -1)) {
      return Fit.failed(FitFailure.OUT_OF_RANGE);
    }
    double first = r == 1 ? sample.l1() : sample.l2();
    double second = r == 1 ? sample.l2() : sample.l3();
    double determinant =
        unit(r, larger) * unit(r + 1, smaller) - unit(r + 1, larger) * unit(r, smaller);
    double alpha = (first * unit(r + 1, smaller) - second * unit(r, smaller)) / determinant;
    double gamma = (second * unit(r, larger) - first * unit(r + 1, larger)) / determinant;
    double location = r == 1 ? 0 : sample.l1() - alpha * unit(1, larger) - gamma * unit(1, smaller);
    return Fit.of(3 + r, () -> new Wakeby(location, alpha, larger, gamma, -smaller));
  }

  /** The L-moment of order 1, 2 or 3 of a Pareto of scale 1 and this shape. */
  private static double unit(int order, double shape) {
    return switch (order) {
      case 1 -> 1 / (1 + shape);
      case 2 -> unit(1, shape) / (2 + shape);
      default -> unit(2, shape) * (1 - shape) / (3 + shape);
    };
  }

  private static Fit<Wakeby> asPareto(LMoments sample) {
    GeneralizedPareto pareto = GeneralizedPareto.fit(sample).distribution().orElse(null);
    if (pareto == null) {
      return Fit.failed(FitFailure.OUT_OF_RANGE);
    }
    return Fit.of(
        3,
        () ->
            pareto.shape() >= 0
                ? new Wakeby(pareto.location(), pareto.scale(), pareto.shape(), 0, 0)
                : new Wakeby(pareto.location(), 0, 0, pareto.scale(), -pareto.shape()));
  }

  /** The value at y = −ln(1 − F). */
  private double at(double y) {
    double second = gamma == 0 ? 0 : gamma * Shapes.bend(y, -delta);
    if (alpha == 0 || Double.isInfinite(second)) {
      return location + second;
    }
    return location + alpha * Shapes.bend(y, beta) + second;
  }

  private double variate(double x) {
    if (x <= location) {
      return 0;
    }
    if (x >= upperBound()) {
      return Double.POSITIVE_INFINITY;
    }
    double y = Roots.ofRising(t -> at(t) - x, 1, 1, 0, 700);
    return Double.isNaN(y) ? Double.POSITIVE_INFINITY : y;
  }

  @Override
  public double cdf(double x) {
    return -Math.expm1(-variate(x));
  }

  @Override
  public double exceedance(double x) {
    return Math.exp(-variate(x));
  }

  @Override
  public double logDensity(double x) {
    double y = variate(x);
    return x < location || Double.isInfinite(y)
        ? Double.NEGATIVE_INFINITY
        : -y - Math.log(alpha * Math.exp(-beta * y) + gamma * Math.exp(delta * y));
  }

  @Override
  public double quantile(double probability) {
    return at(-Shapes.log1p(-probability));
  }

  @Override
  public double upperQuantile(double exceedance) {
    return at(-Math.log(exceedance));
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of(
        "location", location, "alpha", alpha, "beta", beta, "gamma", gamma, "delta", delta);
  }
}
