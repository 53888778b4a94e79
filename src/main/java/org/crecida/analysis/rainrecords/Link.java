package org.crecida.analysis.rainrecords;

import java.util.Arrays;
import org.crecida.stats.Descriptive;

/**
 * How a neighbour compares with the corrected record over their common values.
 *
 * @param ratio the gauge's sum over the neighbour's; not finite if the neighbour had no rain
 */
record Link(Neighbour neighbour, int common, double ratio, double correlation) {
  static Link of(Neighbour neighbour, double[] record) {
    int[] common = neighbour.common(record);
    double[] own = Arrays.stream(common).mapToDouble(index -> record[index]).toArray();
    double[] other = Arrays.stream(common).mapToDouble(neighbour::at).toArray();
    return new Link(
        neighbour,
        common.length,
        Arrays.stream(own).sum() / Arrays.stream(other).sum(),
        Descriptive.correlation(own, other));
  }

  /** Whether the neighbour's normal rain is more than a tenth away from the gauge's. */
  boolean normalDiffers() {
    // The margin keeps a neighbour at exactly 0.9 or 1.1 inside, whatever the rounding.
    return Math.abs(1 / ratio - 1) > 0.1 + 1e-12;
  }
}
