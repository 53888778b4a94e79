package org.crecida.stats.posterior;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.crecida.stats.StandardNormal;
import org.crecida.stats.distribution.Family;

/**
 * The distributions that have a posterior, in their standard variable w = (x − u)/α, or (ln x −
 * u)/α. The shape k has Hosking's sign; for log-Pearson III it is the skew of the logarithms.
 */
public enum PosteriorFamily {
  GEV(Family.GEV, -2, 1),
  GUMBEL(Family.GUMBEL, 0, 0),
  GLO(Family.GLO, -1, 1),
  LN2(Family.LN2, 0, 0),
  LP3(Family.LP3, -2, 2);

  private final Family family;
  private final double leastShape;
  private final double greatestShape;

  PosteriorFamily(Family family, double leastShape, double greatestShape) {
    this.family = family;
    this.leastShape = leastShape;
    this.greatestShape = greatestShape;
  }

  public static PosteriorFamily byId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }

  public String id() {
    return family.id();
  }

  public Family family() {
    return family;
  }

  public double leastShape() {
    return leastShape;
  }

  public double greatestShape() {
    return greatestShape;
  }

  public boolean hasShape() {
    return leastShape < greatestShape;
  }

  /** Whether the location and the scale are those of the natural logarithms. */
  public boolean logarithmic() {
    return this == LN2 || this == LP3;
  }

  /** How many parameters it has. */
  public int dimension() {
    return hasShape() ? 3 : 2;
  }

  /** A flood on the scale of the location. */
  double transformed(double flood) {
    return logarithmic() ? Elementary.log(flood) : flood;
  }

  /** The inverse of {@link #transformed}. */
  double flood(double transformed) {
    return logarithmic() ? Elementary.exp(transformed) : transformed;
  }

  /** The κ of its {@link ReducedVariate}: the bound is at w = 1/κ. */
  double kappa(double shape) {
    return logarithmic() ? -shape / 2 : shape;
  }

  /** The part of ln f(w) that does not depend on w. */
  double logConstant(double shape) {
    return logarithmic() ? StandardPearson.logDensityAtMean(shape) : 0;
  }

  /** The rest of ln f(w); −∞ outside the bounds. */
  double logKernel(double w, double shape) {
    if (logarithmic()) {
      return StandardPearson.logKernel(w, shape);
    }
    double y = ReducedVariate.of(w, shape);
    if (Double.isInfinite(y)) {
      return Double.NEGATIVE_INFINITY;
    }
    return this == GLO
        ? shape * y - Math.abs(y) - 2 * Elementary.log(1 + Elementary.exp(-Math.abs(y)))
        : (shape - 1) * y - Elementary.exp(-y);
  }

  /** The probability above w if {@code upper}, otherwise below it, with its digits if small. */
  double tail(double w, double shape, boolean upper) {
    return switch (this) {
      case GEV, GUMBEL -> {
        double rate = Elementary.exp(-ReducedVariate.of(w, shape));
        yield upper ? ReducedVariate.inverse(Math.min(rate, 1e3), 1) : Elementary.exp(-rate);
      }
      case GLO -> 1 / (1 + Elementary.exp((upper ? 1 : -1) * ReducedVariate.of(w, shape)));
      case LN2 -> StandardNormal.strictCdf(upper ? -w : w);
      case LP3 -> StandardPearson.tail(w, shape, upper);
    };
  }

  /** The w that is exceeded with this probability. */
  double upperQuantile(double exceedance, double shape) {
    return logarithmic()
        ? StandardPearson.upperQuantile(exceedance, shape)
        : upperQuantiles(exceedance).applyAsDouble(shape);
  }

  /** The same as a function of the shape, for many draws. */
  DoubleUnaryOperator upperQuantiles(double exceedance) {
    if (this == LP3) {
      return StandardPearson.upperQuantiles(exceedance);
    }
    double y =
        switch (this) {
          case GEV, GUMBEL -> -Elementary.log(-StrictMath.log1p(-exceedance));
          case GLO -> Elementary.log((1 - exceedance) / exceedance);
          case LN2, LP3 -> StandardPearson.upperQuantile(exceedance, 0);
        };
    return shape -> ReducedVariate.inverse(y, shape);
  }
}
