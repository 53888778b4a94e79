package org.crecida.stats.regional;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Draws;
import org.crecida.stats.LMoments;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.GeneralizedLogistic;
import org.crecida.stats.distribution.Kappa;

/**
 * Compares the scatter of the sites' ratios with that of simulated homogeneous regions (Hosking and
 * Wallis 1997, sections 4.3 and 5.2).
 *
 * @param logistic whether no kappa fits, so that the parent is the generalized logistic
 * @param measures those of H1, H2 and H3
 * @param kurtosis the regional average L-kurtosis, observed and simulated
 */
public record Heterogeneity(
    Kappa parent, boolean logistic, List<Measure> measures, Measure kurtosis) {

  /** A statistic of the real region, beside its mean and deviation over the simulated ones. */
  public record Measure(double observed, double simulatedMean, double simulatedSd) {
    private static Measure of(double observed, double[] simulated) {
      return new Measure(observed, Descriptive.mean(simulated), Descriptive.sd(simulated));
    }

    /** H. */
    public double standardized() {
      return (observed - simulatedMean) / simulatedSd;
    }
  }

  /**
   * Simulates regions with the lengths of these sites, which must be complete and at least 4 long.
   * Empty when their average L-skewness is ±1, which no distribution has.
   */
  public static Optional<Heterogeneity> simulate(
      List<SiteRatios> sites, Replicates replicates, DoubleConsumer progress) {
    LMoments average = SiteRatios.average(sites).scaled();
    Optional<Kappa> kappa = Kappa.fit(average).distribution();
    return kappa
        .or(() -> logisticParent(average))
        .map(parent -> simulate(sites, parent, kappa.isEmpty(), replicates, progress));
  }

  private static Heterogeneity simulate(
      List<SiteRatios> sites,
      Kappa parent,
      boolean logistic,
      Replicates replicates,
      DoubleConsumer progress) {
    CubicTable quantiles = quantiles(parent);
    double[][] simulated = new double[4][replicates.count()];
    replicates.run(() -> worker(sites, quantiles, simulated), progress);
    RegionSample real = new RegionSample(sites);
    double[][] observed = new double[3][1];
    real.dispersions(observed, 0);
    return new Heterogeneity(
        parent,
        logistic,
        IntStream.range(0, 3).mapToObj(i -> Measure.of(observed[i][0], simulated[i])).toList(),
        Measure.of(real.averageT4(), simulated[3]));
  }

  /** H1, which rests on the L-CV alone and discriminates best. */
  public double h1() {
    return measures.get(0).standardized();
  }

  /** The goodness of fit Z of a distribution with this L-kurtosis, corrected for bias. */
  public double z(double t4) {
    double bias = kurtosis.simulatedMean() - kurtosis.observed();
    return (t4 - kurtosis.observed() + bias) / kurtosis.simulatedSd();
  }

  /** The parent's quantile as a function of −ln F. */
  static CubicTable quantiles(Kappa parent) {
    return new CubicTable(depth -> parent.atLogProbability(-depth), 0x1p-14, 8, 6);
  }

  private static Optional<Kappa> logisticParent(LMoments average) {
    return GeneralizedLogistic.fit(average)
        .distribution()
        .map(glo -> new Kappa(glo.location(), glo.scale(), glo.shape(), -1));
  }

  private static Replicates.Worker worker(
      List<SiteRatios> sites, CubicTable quantiles, double[][] simulated) {
    RegionSample region = new RegionSample(sites);
    double[] sorted = new double[region.longest()];
    return (index, random) -> {
      for (int site = 0; site < region.sites(); site++) {
        // Rényi (1953): −ln F of the ordered values, from the largest down, is a running sum of
        // exponentials, so the record comes out sorted.
        double depth = 0;
        for (int rank = region.length(site); rank > 0; rank--) {
          depth += Draws.exponential(random) / rank;
          sorted[rank - 1] = quantiles.at(depth);
        }
        region.measure(site, sorted);
      }
      region.dispersions(simulated, index);
      simulated[3][index] = region.averageT4();
    };
  }
}
