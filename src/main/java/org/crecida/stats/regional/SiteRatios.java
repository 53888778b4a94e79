package org.crecida.stats.regional;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crecida.stats.LMoments;

/**
 * The length and L-moment ratios of a sample, or the average of several; NaN where unknown.
 *
 * @param t2 the L-CV
 */
public record SiteRatios(int n, double t2, double t3, double t4) {
  public static SiteRatios of(int n, LMoments sample) {
    return new SiteRatios(n, sample.t2(), sample.t3(), sample.t4());
  }

  /** The total length, and the ratios weighted by length. */
  public static SiteRatios average(List<SiteRatios> sites) {
    int total = sites.stream().mapToInt(SiteRatios::n).sum();
    return new SiteRatios(
        total,
        weighted(sites, SiteRatios::t2),
        weighted(sites, SiteRatios::t3),
        weighted(sites, SiteRatios::t4));
  }

  /** The mean of a statistic, weighted by the samples' lengths. */
  public static double weighted(List<SiteRatios> sites, ToDoubleFunction<SiteRatios> statistic) {
    double sum = 0;
    double total = 0;
    for (SiteRatios site : sites) {
      sum += site.n * statistic.applyAsDouble(site);
      total += site.n;
    }
    return sum / total;
  }

  /** Whether the length and all three ratios are known. */
  public boolean complete() {
    return n > 0 && Double.isFinite(t2 + t3 + t4);
  }

  /** The L-moments of a sample with these ratios and a mean of 1. */
  public LMoments scaled() {
    return LMoments.ofRatios(1, t2, t3, t4);
  }
}
