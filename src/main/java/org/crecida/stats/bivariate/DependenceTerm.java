package org.crecida.stats.bivariate;

/**
 * One pair's part in {@link Likelihood}: {@link Dependence#logDensity} with its derivatives in the
 * reduced variates s and t, and in the coordinate c by which the association is searched. It is
 * scratch space for one thread.
 */
abstract class DependenceTerm {
  double byS;
  double byT;
  double byC;
  double bySs;
  double bySt;
  double byTt;
  double bySc;
  double byTc;
  double byCc;

  static DependenceTerm of(DependenceFamily family) {
    return family == DependenceFamily.LOGISTIC ? new OfLogistic() : new OfMixed();
  }

  abstract double coordinate(double association);

  abstract double association(double coordinate);

  /** Returns the log-density and leaves its derivatives in the fields. */
  abstract double evaluate(double s, double t, double association);

  /**
   * In c = ln m. With L = ln ℓ, the log-density is h − m(s + t), and h depends on L and m alone.
   */
  private static final class OfLogistic extends DependenceTerm {
    @Override
    double coordinate(double m) {
      return Math.log(m);
    }

    @Override
    double association(double coordinate) {
      return Math.exp(coordinate);
    }

    @Override
    double evaluate(double s, double t, double m) {
      double gap = s - t;
      double lesser = Math.exp(-m * Math.abs(gap));
      double larger = 1 / (1 + lesser);
      double p = gap < 0 ? larger : lesser * larger;
      double q = gap < 0 ? lesser * larger : larger;
      double log = Math.log(1 + lesser) / m - (gap < 0 ? s : t);
      double exponent = Math.exp(log);
      double inverse = 1 / (exponent + (m - 1));
      double share = exponent * inverse;

      double hL = share - exponent - (2 * m - 1);
      double hLl = share * (1 - share) - exponent;
      double hLm = -2 - share * inverse;
      double logM = -(p * s + q * t + log) / m;
      double logSm = p * q * gap;
      double logMm = (logSm * gap - 2 * logM) / m;
      double bend = hL * m * p * q;
      double carried = hLl * logM + hLm;

      byS = -hL * p - m;
      byT = -hL * q - m;
      byC = m * (hL * logM - 2 * log + inverse - s - t);
      bySs = hLl * p * p + bend;
      bySt = hLl * p * q - bend;
      byTt = hLl * q * q + bend;
      bySc = m * (hL * logSm - carried * p - 1);
      byTc = m * (-hL * logSm - carried * q - 1);
      byCc = byC + m * m * ((carried + hLm) * logM + hL * logMm - inverse * inverse);
      return -exponent - m * (s + t) - (2 * m - 1) * log - Math.log(inverse);
    }
  }

  /**
   * In c = θ. With L = ln(a + b) and w = ab/(a + b)², the log-density is h − s − t, where h = −ℓ +
   * ln D depends on L, w and θ alone.
   */
  private static final class OfMixed extends DependenceTerm {
    @Override
    double coordinate(double theta) {
      return theta;
    }

    @Override
    double association(double coordinate) {
      return coordinate;
    }

    @Override
    double evaluate(double s, double t, double theta) {
      double a = Math.exp(-s);
      double b = Math.exp(-t);
      double sum = a + b;
      double r = 1 / sum;
      double p = a * r;
      double q = b * r;
      double w = p * q;
      double exponent = sum * (1 - theta * w);
      double d = 1 - theta + theta * w * (2 + theta * w + 2 * r);

      double dL = -2 * theta * w * r / d;
      double dW = 2 * theta * (1 + theta * w + r) / d;
      double dC = (2 * w * (1 + theta * w + r) - 1) / d;
      double hL = dL - exponent;
      double hW = dW + theta * sum;
      double hLl = -exponent - dL - dL * dL;
      double hLw = theta * sum - 2 * theta * r / d - dL * dW;
      double hWw = 2 * theta * theta / d - dW * dW;
      double hLc = sum * w - 2 * w * r / d - dL * dC;
      double hWc = sum + 2 * (1 + 2 * theta * w + r) / d - dW * dC;
      double wS = w * (p - q);
      double bend = hWw * wS * wS + hL * w + hW * w * (1 - 6 * w);

      byS = -hL * p + hW * wS - 1;
      byT = -hL * q - hW * wS - 1;
      byC = sum * w + dC;
      bySs = hLl * p * p - 2 * hLw * p * wS + bend;
      bySt = hLl * w + hLw * wS * (p - q) - bend;
      byTt = hLl * q * q + 2 * hLw * q * wS + bend;
      bySc = hWc * wS - hLc * p;
      byTc = -hWc * wS - hLc * q;
      byCc = 2 * w * w / d - dC * dC;
      return Math.log(d) - exponent - s - t;
    }
  }
}
