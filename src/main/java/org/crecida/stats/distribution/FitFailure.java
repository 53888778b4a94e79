package org.crecida.stats.distribution;

/** Why a model could not be fitted. */
public enum FitFailure {
  /** The method needs the values themselves, and there is only a summary. */
  NEEDS_VALUES("needs-data"),
  /** The summary lacks a statistic that the method needs. */
  NEEDS_STATISTIC("needs-data"),
  /** There are too few values. */
  TOO_SHORT("too-short"),
  /** The method takes logarithms, and a value is not above 0. */
  NOT_POSITIVE("no-solution"),
  /** The L-kurtosis is on or above the generalized logistic's, where no kappa exists. */
  ABOVE_LOGISTIC_LINE("no-solution"),
  /** The likelihood has no maximum within the limits of the parameters. */
  NO_MAXIMUM("no-solution"),
  /** No member of the family has the sample's statistics. */
  OUT_OF_RANGE("no-solution");

  private final String reason;

  FitFailure(String reason) {
    this.reason = reason;
  }

  /** The broad kind: {@code needs-data}, {@code too-short} or {@code no-solution}. */
  public String reason() {
    return reason;
  }
}
