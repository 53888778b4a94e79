package org.crecida.stats.nonstationary;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.crecida.stats.Roots;

/**
 * A drifting distribution of the annual maxima above 0, with the fixed share of years that have
 * none.
 */
public record YearlyMaxima(DriftingDistribution distribution, double zeroShare) {

  /** The T-year value of a year whose driver is z; 0 if that many years are dry. */
  public double at(double returnPeriod, double z) {
    double exceedance = 1 / (returnPeriod * (1 - zeroShare));
    // Where the two shares are equal on paper, rounding must not leave a sliver of the lower tail.
    return zeroShare > 0 && exceedance > 1 - 1e-12
        ? 0
        : distribution.at(z).upperQuantile(exceedance);
  }

  /** The probability that a year whose driver is z exceeds {@code x}. */
  public double exceedance(double x, double z) {
    return (1 - zeroShare) * distribution.at(z).exceedance(x);
  }

  /** The probability of at least one exceedance in independent years with these drivers. */
  public double risk(double x, double[] drivers) {
    return risk(x, slices(drivers));
  }

  /**
   * Adding each year's share of what is left keeps a small risk's digits, and takes no logarithms.
   */
  private double risk(double x, List<DriftingDistribution.Slice> years) {
    double risk = 0;
    for (DriftingDistribution.Slice year : years) {
      risk += (1 - risk) * (1 - zeroShare) * year.exceedance(x);
    }
    return risk;
  }

  private List<DriftingDistribution.Slice> slices(double[] drivers) {
    return Arrays.stream(drivers).mapToObj(distribution::at).toList();
  }

  /** The return period that has this risk over so many years without change. */
  public static double equivalentPeriod(double risk, int years) {
    return -1 / Math.expm1(Math.log1p(-risk) / years);
  }

  /** The least value that no one year exceeds more often than once in the equivalent period. */
  public double minimaxLevel(double risk, double[] drivers) {
    return equivalentValues(risk, drivers).getMax();
  }

  /** The design-life level: the value that has this risk (Rootzén and Katz 2013). */
  public double level(double risk, double[] drivers) {
    DoubleSummaryStatistics range = equivalentValues(risk, drivers);
    double low = range.getMin();
    double high = range.getMax();
    if (low == high || !Double.isFinite(high - low)) {
      return high;
    }
    List<DriftingDistribution.Slice> years = slices(drivers);
    double level = Roots.between(x -> Math.log(risk(x, years) / risk), low, high);
    // The ends bracket the root but for rounding, which then leaves it at one of them.
    return Double.isNaN(level) ? (risk(low, drivers) <= risk ? low : high) : level;
  }

  private DoubleSummaryStatistics equivalentValues(double risk, double[] drivers) {
    double period = equivalentPeriod(risk, drivers.length);
    return Arrays.stream(drivers).map(z -> at(period, z)).summaryStatistics();
  }
}
