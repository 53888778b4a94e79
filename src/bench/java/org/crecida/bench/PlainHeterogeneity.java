package org.crecida.bench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.crecida.stats.Descriptive;
import org.crecida.stats.distribution.Kappa;
import org.crecida.stats.regional.SiteRatios;

/** The yardstick for heterogeneity: on one thread, draw, take the quantile, sort, L-moments. */
final class PlainHeterogeneity {
  private PlainHeterogeneity() {}

  /** H1, H2 and H3. */
  static double[] measures(List<SiteRatios> sites, int simulations) {
    Kappa parent = Kappa.fit(SiteRatios.average(sites).scaled()).orElseThrow();
    SplittableRandom random = new SplittableRandom(1);
    double[][] simulated = new double[3][simulations];
    SiteRatios[] region = new SiteRatios[sites.size()];
    for (int s = 0; s < simulations; s++) {
      for (int site = 0; site < region.length; site++) {
        double[] record = new double[sites.get(site).n()];
        for (int i = 0; i < record.length; i++) {
          double y = (1 - Math.pow(random.nextDouble(), parent.shape2())) / parent.shape2();
          record[i] =
              parent.location()
                  + parent.scale() * (1 - Math.pow(y, parent.shape())) / parent.shape();
        }
        Arrays.sort(record);
        region[site] = ratios(record);
      }
      double[] v = dispersions(Arrays.asList(region));
      for (int i = 0; i < 3; i++) {
        simulated[i][s] = v[i];
      }
    }
    double[] h = dispersions(sites);
    Arrays.setAll(h, i -> (h[i] - Descriptive.mean(simulated[i])) / Descriptive.sd(simulated[i]));
    return h;
  }

  private static SiteRatios ratios(double[] sorted) {
    double n = sorted.length;
    double b0 = 0;
    double b1 = 0;
    double b2 = 0;
    double b3 = 0;
    for (int i = 0; i < n; i++) {
      b0 += sorted[i];
      b1 += sorted[i] * i;
      b2 += sorted[i] * i * (i - 1);
      b3 += sorted[i] * i * (i - 1) * (i - 2);
    }
    b1 /= n - 1;
    b2 /= (n - 1) * (n - 2);
    b3 /= (n - 1) * (n - 2) * (n - 3);
    double l2 = 2 * b1 - b0;
    return new SiteRatios(
        sorted.length,
        l2 / b0,
        (6 * b2 - 6 * b1 + b0) / l2,
        (20 * b3 - 30 * b2 + 12 * b1 - b0) / l2);
  }

  private static double[] dispersions(List<SiteRatios> sites) {
    SiteRatios mean = SiteRatios.average(sites);
    double[] v = new double[3];
    for (SiteRatios site : sites) {
      double share = (double) site.n() / mean.n();
      double d2 = site.t2() - mean.t2();
      double d3 = site.t3() - mean.t3();
      double d4 = site.t4() - mean.t4();
      v[0] += share * d2 * d2;
      v[1] += share * Math.sqrt(d2 * d2 + d3 * d3);
      v[2] += share * Math.sqrt(d3 * d3 + d4 * d4);
    }
    v[0] = Math.sqrt(v[0]);
    return v;
  }
}
