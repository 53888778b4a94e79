package org.crecida.stats.bivariate;

import org.crecida.stats.Roots;
import org.crecida.stats.distribution.Gev;

/**
 * The distribution of X + Y or of X − Y under a bivariate model. Conditioning on Y leaves a single
 * integral over its reduced variate.
 */
public final class Combination {
  private static final double FIRST_VARIATE = -4;
  private static final double LAST_VARIATE = 36;

  /** Under strong dependence the integrand is almost a step, which a coarser rule can miss. */
  private static final double STEP = 0.004;

  private static final double PRECISION = 1e-9;

  private final BivariateModel model;
  private final int sign;
  private final double[] terms;
  private final double[] weights;

  private Combination(BivariateModel model, int sign) {
    this.model = model;
    this.sign = sign;
    int nodes = (int) Math.round((LAST_VARIATE - FIRST_VARIATE) / STEP) + 1;
    terms = new double[nodes];
    weights = new double[nodes];
    for (int i = 0; i < nodes; i++) {
      double t = FIRST_VARIATE + i * STEP;
      terms[i] = sign * model.y().atReducedVariate(t);
      weights[i] = STEP * Math.exp(-t - Math.exp(-t));
    }
  }

  /** X + Y. */
  public static Combination sum(BivariateModel model) {
    // Conditioning on the narrower variable gives the smoother integrand.
    return new Combination(model.y().scale() > model.x().scale() ? model.swapped() : model, 1);
  }

  /** X − Y. */
  public static Combination difference(BivariateModel model) {
    return new Combination(model, -1);
  }

  /** P(Z > z), by the trapezoidal rule. */
  public double exceedance(double z) {
    Gev x = model.x();
    Dependence dependence = model.dependence();
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      double t = FIRST_VARIATE + i * STEP;
      // Beyond the mode, all the remaining nodes together weigh about weight/STEP.
      if (t > 1 && weights[i] < STEP * PRECISION * sum) {
        break;
      }
      double s = BivariateModel.variate(x, z - terms[i]);
      sum -= weights[i] * Math.expm1(dependence.logConditional(t, s));
    }
    return Math.min(1, sum);
  }

  /** The value exceeded once in {@code returnPeriod} draws, on average; it may be negative. */
  public double returnLevel(double returnPeriod) {
    double guess = model.x().returnLevel(returnPeriod) + sign * model.y().returnLevel(returnPeriod);
    double unit = model.x().scale() + model.y().scale();
    double shift =
        Roots.ofRising(
            at -> {
              double miss =
                  -Math.log(Math.max(1e-300, exceedance(guess + at * unit)) * returnPeriod);
              // Each value costs thousands of nodes, so stop at the precision of the integral.
              return Math.abs(miss) < PRECISION ? 0 : miss;
            },
            0,
            1,
            -Double.MAX_VALUE,
            Double.MAX_VALUE);
    return guess + shift * unit;
  }
}
