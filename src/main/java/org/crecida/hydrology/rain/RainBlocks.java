package org.crecida.hydrology.rain;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A storm as blocks of equal length, within each of which the rain is uniform. */
public final class RainBlocks {
  private static final int FEW_WINDOWS = 32;

  private final double blockHours;
  private final double[] depths;
  private final double[] cumulative;
  private final double wettestBlock;

  public RainBlocks(double blockHours, double... depths) {
    this.blockHours = blockHours;
    this.depths = depths.clone();
    wettestBlock = Arrays.stream(depths).max().orElse(0);
    cumulative = new double[depths.length + 1];
    for (int i = 0; i < depths.length; i++) {
      cumulative[i + 1] = cumulative[i] + depths[i];
    }
  }

  public int count() {
    return depths.length;
  }

  public double blockHours() {
    return blockHours;
  }

  /** The whole storm's length. */
  public double hours() {
    return count() * blockHours;
  }

  /** The rain of the first so many blocks. */
  public double until(int blocks) {
    return cumulative[blocks];
  }

  public double total() {
    return until(count());
  }

  public double[] depths() {
    return depths.clone();
  }

  public RainBlocks times(double factor) {
    return new RainBlocks(blockHours, Arrays.stream(depths).map(one -> one * factor).toArray());
  }

  /** The same storm with each block cut into equal parts. */
  public RainBlocks cut(int parts) {
    return new RainBlocks(
        blockHours / parts,
        IntStream.range(0, count() * parts).mapToDouble(i -> depths[i / parts] / parts).toArray());
  }

  /** The most rain in any so many hours. Such a window begins or ends on a block's edge. */
  public double greatest(double hours) {
    double span = hours / blockHours;
    if (span >= count()) {
      return total();
    }
    int whole = (int) span;
    return greatest(whole, span - whole, 0, count() - whole, 0);
  }

  /**
   * The most of {@code found} and of the windows whose whole blocks begin from {@code from} to
   * {@code to}. A stretch whose windows together hold no more than that is passed over.
   */
  private double greatest(int whole, double rest, int from, int to, double found) {
    if (to - from < FEW_WINDOWS) {
      double greatest = found;
      for (int first = from; first <= to; first++) {
        double depth = cumulative[first + whole] - cumulative[first];
        if (depth + rest * wettestBlock > greatest) {
          double before = first > 0 ? depths[first - 1] : 0;
          double after = first + whole < count() ? depths[first + whole] : 0;
          greatest = Math.max(greatest, depth + rest * Math.max(before, after));
        }
      }
      return greatest;
    }
    if (covered(whole, from, to) <= found) {
      return found;
    }
    int half = (from + to) >>> 1;
    return covered(whole, from, half) >= covered(whole, half + 1, to)
        ? greatest(whole, rest, half + 1, to, greatest(whole, rest, from, half, found))
        : greatest(whole, rest, from, half, greatest(whole, rest, half + 1, to, found));
  }

  /** The rain of every block that one of those windows can touch. */
  private double covered(int whole, int from, int to) {
    return cumulative[Math.min(count(), to + whole + 1)] - cumulative[Math.max(0, from - 1)];
  }
}
