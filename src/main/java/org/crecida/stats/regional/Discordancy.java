package org.crecida.stats.regional;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.crecida.stats.Descriptive;

/** How far each site's ratios lie from the others' (Hosking and Wallis 1997, section 3.2). */
public final class Discordancy {
  /** With fewer sites, the measure cannot tell one from another. */
  public static final int FEWEST_SITES = 5;

  private static final double[] CRITICAL = {
    1.333, 1.648, 1.917, 2.140, 2.329, 2.491, 2.632, 2.757, 2.869, 2.971, 3
  };

  /** A spread of ratios below this is the rounding of the input, and spans no dimension. */
  private static final double LEAST_SPREAD = 1e-6;

  private Discordancy() {}

  /** The value above which a site is discordant; NaN for too few sites. */
  public static double critical(int sites) {
    return sites < FEWEST_SITES
        ? Double.NaN
        : CRITICAL[Math.min(sites - FEWEST_SITES, CRITICAL.length - 1)];
  }

  /** D of each site; empty for too few sites, or when their ratios lie in one plane. */
  public static Optional<double[]> of(List<SiteRatios> sites) {
    int count = sites.size();
    if (count < FEWEST_SITES) {
      return Optional.empty();
    }
    RealMatrix deviations = MatrixUtils.createRealMatrix(count, 3);
    deviations.setColumn(0, centred(sites, SiteRatios::t2));
    deviations.setColumn(1, centred(sites, SiteRatios::t3));
    deviations.setColumn(2, centred(sites, SiteRatios::t4));
    var decomposition = new SingularValueDecomposition(deviations);
    if (!(decomposition.getSingularValues()[2] > LEAST_SPREAD * Math.sqrt(count))) {
      return Optional.empty();
    }
    // The quadratic form in the inverse of the sums of squares is the squared length of a row of U.
    RealMatrix u = decomposition.getU();
    return Optional.of(
        IntStream.range(0, count)
            .mapToObj(u::getRowVector)
            .mapToDouble(row -> count / 3.0 * row.dotProduct(row))
            .toArray());
  }

  private static double[] centred(List<SiteRatios> sites, ToDoubleFunction<SiteRatios> ratio) {
    double[] values = sites.stream().mapToDouble(ratio).toArray();
    return new ArrayRealVector(values).mapSubtract(Descriptive.mean(values)).toArray();
  }
}
