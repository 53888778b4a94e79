package org.crecida.stats.bivariate;

import java.util.Arrays;
import org.crecida.stats.Descriptive;

/** Pairs of values, with any values of either variable whose partner was not observed. */
public final class PairedSample {
  private final double[] x;
  private final double[] y;
  private final int pairs;

  private PairedSample(double[] x, double[] y, int pairs) {
    this.x = x;
    this.y = y;
    this.pairs = pairs;
  }

  /** The pairs (x[i], y[i]). */
  public static PairedSample of(double[] x, double[] y) {
    return of(x, y, new double[0], new double[0]);
  }

  /** The pairs (x[i], y[i]), and the values of each variable that have no partner. */
  public static PairedSample of(double[] x, double[] y, double[] onlyX, double[] onlyY) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("Unpaired values: " + x.length + " and " + y.length);
    }
    return new PairedSample(joined(x, onlyX), joined(y, onlyY), x.length);
  }

  /** The number of pairs. */
  public int size() {
    return pairs;
  }

  /** The x of each pair. */
  public double[] x() {
    return Arrays.copyOf(x, pairs);
  }

  /** The y of each pair. */
  public double[] y() {
    return Arrays.copyOf(y, pairs);
  }

  /** Every x: those of the pairs, and then the others. */
  public double[] allX() {
    return x.clone();
  }

  /** Every y: those of the pairs, and then the others. */
  public double[] allY() {
    return y.clone();
  }

  /** The pairs alone. */
  public PairedSample withoutUnpaired() {
    return new PairedSample(x(), y(), pairs);
  }

  /** Pearson's r of the pairs; NaN if either variable is constant. */
  public double correlation() {
    return Descriptive.correlation(x(), y());
  }

  private static double[] joined(double[] first, double[] second) {
    double[] all = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, all, first.length, second.length);
    return all;
  }
}
