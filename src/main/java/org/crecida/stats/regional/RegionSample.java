package org.crecida.stats.regional;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.stats.LMomentWeights;

/**
 * The ratios of the sites of one region, in arrays that a thread fills again for each replicate.
 */
final class RegionSample {
  private final int[] lengths;
  private final double[] shares;
  private final LMomentWeights[] weights;
  private final double[] t2;
  private final double[] t3;
  private final double[] t4;
  private final double[] lmoments = new double[4];

  /** Starts with the ratios of the real sites. */
  RegionSample(List<SiteRatios> sites) {
    lengths = sites.stream().mapToInt(SiteRatios::n).toArray();
    double total = Arrays.stream(lengths).sum();
    shares = Arrays.stream(lengths).mapToDouble(n -> n / total).toArray();
    Map<Integer, LMomentWeights> byLength = new HashMap<>();
    weights =
        sites.stream()
            .map(site -> byLength.computeIfAbsent(site.n(), LMomentWeights::new))
            .toArray(LMomentWeights[]::new);
    t2 = sites.stream().mapToDouble(SiteRatios::t2).toArray();
    t3 = sites.stream().mapToDouble(SiteRatios::t3).toArray();
    t4 = sites.stream().mapToDouble(SiteRatios::t4).toArray();
  }

  int sites() {
    return lengths.length;
  }

  int length(int site) {
    return lengths[site];
  }

  int longest() {
    return Arrays.stream(lengths).max().orElse(0);
  }

  /** Replaces a site's ratios by those of the first values of {@code sorted}. */
  void measure(int site, double[] sorted) {
    weights[site].apply(sorted, lmoments);
    t2[site] = lmoments[1] / lmoments[0];
    t3[site] = lmoments[2] / lmoments[1];
    t4[site] = lmoments[3] / lmoments[1];
  }

  double averageT2() {
    return average(t2);
  }

  double averageT3() {
    return average(t3);
  }

  double averageT4() {
    return average(t4);
  }

  /** Stores V1, V2 and V3, about this region's own averages, in {@code into[0..2][index]}. */
  void dispersions(double[][] into, int index) {
    double mean2 = averageT2();
    double mean3 = averageT3();
    double mean4 = averageT4();
    double v1 = 0;
    double v2 = 0;
    double v3 = 0;
    for (int i = 0; i < shares.length; i++) {
      double d2 = t2[i] - mean2;
      double d3 = t3[i] - mean3;
      double d4 = t4[i] - mean4;
      v1 += shares[i] * d2 * d2;
      v2 += shares[i] * Math.sqrt(d2 * d2 + d3 * d3);
      v3 += shares[i] * Math.sqrt(d3 * d3 + d4 * d4);
    }
    into[0][index] = Math.sqrt(v1);
    into[1][index] = v2;
    into[2][index] = v3;
  }

  private double average(double[] ratios) {
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      sum += shares[i] * ratios[i];
    }
    return sum;
  }
}
