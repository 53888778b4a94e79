package org.crecida.stats.inference;

import org.apache.commons.math3.special.Beta;
import org.crecida.stats.StandardNormal;

/** A test's statistic, its standardized score and its p-value; NaN or ∞ where a formula fails. */
public record TestOutcome(double statistic, double score, double pValue) {
  /** The outcome of a test whose formula divides by zero. */
  static final TestOutcome UNDEFINED = new TestOutcome(Double.NaN, Double.NaN, Double.NaN);

  /** False when the sample gives the test no p-value. */
  public boolean defined() {
    return !Double.isNaN(pValue);
  }

  /** Whether the hypothesis is rejected; an undefined test rejects nothing. */
  public boolean rejects(double significance) {
    return pValue < significance;
  }

  static TestOutcome normal(double statistic, double score) {
    return Double.isFinite(score)
        ? new TestOutcome(statistic, score, 2 * StandardNormal.cdf(-Math.abs(score)))
        : UNDEFINED;
  }

  static TestOutcome student(double statistic, double score, int degrees) {
    if (Double.isNaN(score)) {
      return UNDEFINED;
    }
    double share = degrees / (degrees + score * score);
    double p = share == 0 || share == 1 ? share : Beta.regularizedBeta(share, degrees / 2.0, 0.5);
    return new TestOutcome(statistic, score, p);
  }
}
