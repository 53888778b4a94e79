package org.crecida.stats;

/** What a distribution is fitted to: the values themselves, or only their published moments. */
public final class Sample {
  private final double[] sorted;
  private final Moments moments;
  private final LMoments lmoments;

  private Sample(double[] sorted, Moments moments, LMoments lmoments) {
    this.sorted = sorted;
    this.moments = moments;
    this.lmoments = lmoments;
  }

  /** A sample of at least one value, in any order. */
  public static Sample of(double... values) {
    if (values.length == 0) {
      throw new IllegalArgumentException("A sample needs at least one value");
    }
    double[] sorted = Descriptive.sorted(values);
    return new Sample(sorted, Moments.of(sorted), LMoments.ofSorted(sorted));
  }

  /** A sample known by its statistics alone, with NaN for those that were not published. */
  public static Sample summarized(Moments moments, LMoments lmoments) {
    return new Sample(new double[0], moments, lmoments);
  }

  /** A sample known by its L-moments alone. */
  public static Sample summarized(LMoments lmoments) {
    return summarized(new Moments(lmoments.l1(), Double.NaN, Double.NaN), lmoments);
  }

  /** False for a summary. */
  public boolean hasValues() {
    return sorted.length > 0;
  }

  /** The number of values at hand: 0 for a summary. */
  public int size() {
    return sorted.length;
  }

  /** The value of this rank, from 0 for the smallest. */
  public double value(int rank) {
    return sorted[rank];
  }

  /** A copy of the values, ascending. */
  public double[] sorted() {
    return sorted.clone();
  }

  /** The values less their mean and divided by their deviation, ascending. */
  public double[] standardized() {
    double[] z = new double[sorted.length];
    for (int i = 0; i < z.length; i++) {
      z[i] = (sorted[i] - moments.mean()) / moments.sd();
    }
    return z;
  }

  /** The natural logarithms of the values, ascending. */
  public double[] logarithms() {
    double[] logs = new double[sorted.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.log(sorted[i]);
    }
    return logs;
  }

  public Moments moments() {
    return moments;
  }

  public LMoments lmoments() {
    return lmoments;
  }

  /** The expected largest of {@code size} values less the mean, unbiased; NaN if unknown. */
  public double excessOfMaximum(int size) {
    if (size <= 5 || !hasValues()) {
      return lmoments.excessOfMaximum(size);
    }
    return size * LMoments.weightedMoments(sorted, lmoments.l1(), size)[size - 1];
  }
}
