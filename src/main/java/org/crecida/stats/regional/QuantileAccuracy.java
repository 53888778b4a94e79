package org.crecida.stats.regional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Draws;
import org.crecida.stats.LMoments;
import org.crecida.stats.Replicates;
import org.crecida.stats.StandardNormal;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Model;

/**
 * The sampling error of a quantile fitted to regional average L-moments, from simulated homogeneous
 * regions whose sites are equally correlated (Hosking and Wallis 1997, section 6.4).
 *
 * @param lowRatio the lower quantile of the estimate over the true value
 * @param highRatio the upper one
 */
public record QuantileAccuracy(double lowRatio, double highRatio, double relativeRmse) {
  /** Nothing was simulated. */
  public static final QuantileAccuracy UNKNOWN =
      new QuantileAccuracy(Double.NaN, Double.NaN, Double.NaN);

  /** Moves the normal variate, from −8 to 8, into the one octave of the table. */
  private static final double OFFSET = 24;

  /**
   * The regions to simulate.
   *
   * @param sites only their lengths count
   * @param model a fit by L-moments, of which {@code parent} is the outcome
   */
  public record Experiment(
      List<SiteRatios> sites, Model model, Distribution parent, double correlation) {

    /** The accuracy at each return period; a region that cannot be fitted is passed over. */
    public List<QuantileAccuracy> run(
        List<Double> returnPeriods,
        double confidence,
        Replicates replicates,
        DoubleConsumer progress) {
      CubicTable quantiles = new CubicTable(x -> atNormalVariate(x - OFFSET), 16, 32, 9);
      double[][] estimates = new double[returnPeriods.size()][replicates.count()];
      replicates.run(() -> worker(quantiles, returnPeriods, estimates), progress);
      return IntStream.range(0, estimates.length)
          .mapToObj(i -> of(estimates[i], parent.returnLevel(returnPeriods.get(i)), confidence))
          .toList();
    }

    private double atNormalVariate(double z) {
      return z < 0
          ? parent.quantile(StandardNormal.cdf(z))
          : parent.upperQuantile(StandardNormal.cdf(-z));
    }

    private Replicates.Worker worker(
        CubicTable quantiles, List<Double> returnPeriods, double[][] estimates) {
      RegionSample region = new RegionSample(sites);
      double[] common = new double[region.longest()];
      double[] values = new double[common.length];
      double shared = Math.sqrt(correlation);
      double own = Math.sqrt(1 - correlation);
      return (index, random) -> {
        for (int year = 0; year < common.length; year++) {
          common[year] = OFFSET + shared * Draws.normal(random);
        }
        for (int site = 0; site < region.sites(); site++) {
          for (int year = 0; year < region.length(site); year++) {
            values[year] = quantiles.at(common[year] + own * Draws.normal(random));
          }
          Arrays.sort(values, 0, region.length(site));
          region.measure(site, values);
        }
        Optional<? extends Distribution> fitted =
            model
                .fit(LMoments.ofRatios(1, region.averageT2(), region.averageT3(), Double.NaN))
                .distribution();
        for (int i = 0; i < estimates.length; i++) {
          estimates[i][index] =
              fitted.isPresent() ? fitted.get().returnLevel(returnPeriods.get(i)) : Double.NaN;
        }
      };
    }
  }

  private static QuantileAccuracy of(double[] estimates, double truth, double confidence) {
    double[] ratios =
        Arrays.stream(estimates)
            .map(value -> value / truth)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (!(truth > 0) || 2 * ratios.length < estimates.length) {
      return UNKNOWN;
    }
    return new QuantileAccuracy(
        Descriptive.quantileOfSorted(ratios, (1 - confidence) / 2),
        Descriptive.quantileOfSorted(ratios, (1 + confidence) / 2),
        Math.sqrt(
            Arrays.stream(ratios).map(ratio -> (ratio - 1) * (ratio - 1)).sum() / ratios.length));
  }

  /** The lower bound of the true quantile, given its estimate; NaN if there is none. */
  public double lower(double estimate) {
    return highRatio > 0 && estimate > 0 ? estimate / highRatio : Double.NaN;
  }

  /** The upper bound; NaN when simulated estimates reach zero, so that nothing limits it. */
  public double upper(double estimate) {
    return lowRatio > 0 && estimate > 0 ? estimate / lowRatio : Double.NaN;
  }
}
