package org.crecida.stats.nonstationary;

import java.util.Arrays;
import org.crecida.stats.NewtonAscent;

/**
 * The log-likelihood of standardized values and drivers, without its constants, in (location, its
 * slope, ln scale, its slope, shape).
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record DriftLikelihood(boolean normal, double[] values, double[] drivers)
    implements NewtonAscent.Objective {
  static final int SIZE = 5;
  static final int SHAPE = 4;

  @Override
  public double evaluate(double[] point, double[] gradient, double[][] hessian) {
    Arrays.fill(gradient, 0);
    for (double[] row : hessian) {
      Arrays.fill(row, 0);
    }
    double k = point[SHAPE];
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      double z = drivers[i];
      double logScale = point[2] + point[3] * z;
      double perScale = Math.exp(-logScale);
      double w = (values[i] - point[0] - point[1] * z) * perScale;
      double byW = -w;
      double byWw = -1;
      if (normal) {
        sum -= logScale + w * w / 2;
      } else {
        double kw = k * w;
        if (!(kw < 1)) {
          return Double.NEGATIVE_INFINITY;
        }
        // y = −ln(1 − kw)/k. The closed forms of y and its derivatives in k cancel as kw nears 0.
        double yw = 1 / (1 - kw);
        double y = w * (1 + kw * (0.5 + kw * (1.0 / 3 + kw * (0.25 + kw * 0.2))));
        double yk = w * w * (0.5 + kw * (2.0 / 3 + kw * (0.75 + kw * 0.8)));
        double ykk = w * w * w * (2.0 / 3 + kw * (1.5 + kw * 2.4));
        if (Math.abs(kw) >= 1e-3) {
          y = Math.log(yw) / k;
          yk = (w * yw - y) / k;
          ykk = (w * w * yw * yw - 2 * yk) / k;
        }
        double tail = Math.exp(-y);
        double byY = tail - 1 + k;
        sum -= logScale + (1 - k) * y + tail;
        byW = byY * yw;
        byWw = (byY * k - tail) * yw * yw;
        double byWk = (1 - tail * yk + byW * w) * yw;
        gradient[SHAPE] += y + byY * yk;
        addPair(hessian[SHAPE], 0, -byWk * perScale, z);
        addPair(hessian[SHAPE], 2, -byWk * w, z);
        hessian[SHAPE][SHAPE] += (2 - tail * yk) * yk + byY * ykk;
      }
      addPair(gradient, 0, -byW * perScale, z);
      addPair(gradient, 2, -1 - byW * w, z);
      addBlock(hessian, 0, 0, byWw * perScale * perScale, z);
      addBlock(hessian, 2, 0, (byWw * w + byW) * perScale, z);
      addBlock(hessian, 2, 2, (byWw * w + byW) * w, z);
    }
    return sum;
  }

  /**
   * A derivative by a parameter of one year is one by its intercept, and z times one by its slope.
   */
  private static void addPair(double[] row, int at, double derivative, double z) {
    row[at] += derivative;
    row[at + 1] += derivative * z;
  }

  private static void addBlock(
      double[][] hessian, int row, int column, double derivative, double z) {
    addPair(hessian[row], column, derivative, z);
    addPair(hessian[row + 1], column, derivative * z, z);
  }
}
