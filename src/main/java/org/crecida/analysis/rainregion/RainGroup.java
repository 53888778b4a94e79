package org.crecida.analysis.rainregion;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.crecida.stats.Descriptive;
import org.crecida.text.Text;

/**
 * The gauges of one class of mean annual rain. A group of one has NaN for its variance and test.
 *
 * @param chi2 the statistic of Feltz and Miller (1996) for equal coefficients of variation
 */
record RainGroup(
    int number,
    List<AnnualRain> gauges,
    double mean,
    double cvMean,
    double cvVariance,
    double chi2) {

  static RainGroup of(int number, List<AnnualRain> gauges) {
    double[] cvs = gauges.stream().mapToDouble(AnnualRain::cv).toArray();
    return new RainGroup(
        number,
        gauges,
        Descriptive.mean(gauges.stream().mapToDouble(AnnualRain::mean).toArray()),
        Descriptive.mean(cvs),
        Descriptive.variance(cvs),
        gauges.size() > 1 ? chi2(gauges) : Double.NaN);
  }

  private static double chi2(List<AnnualRain> gauges) {
    double pooled =
        gauges.stream().mapToDouble(one -> (one.n() - 1) * one.cv()).sum()
            / gauges.stream().mapToDouble(one -> one.n() - 1).sum();
    double squares =
        gauges.stream().mapToDouble(one -> (one.n() - 1) * Math.pow(one.cv() - pooled, 2)).sum();
    return squares / (pooled * pooled * (0.5 + pooled * pooled));
  }

  double pValue() {
    return Double.isNaN(chi2)
        ? Double.NaN
        : Gamma.regularizedGammaQ((gauges.size() - 1) / 2.0, chi2 / 2);
  }

  /** Domínguez (2000), eq. 5.7; NaN when the coefficients differ by no more than rounding. */
  double discordancy(AnnualRain gauge) {
    return Math.sqrt(cvVariance) > 1e-12 * cvMean
        ? Math.pow(gauge.cv() - cvMean, 2) / cvVariance
        : Double.NaN;
  }

  /** No gauge of a group of this size can have a larger discordancy. */
  double largestDiscordancy() {
    return Math.pow(gauges.size() - 1, 2) / gauges.size();
  }

  Text label() {
    return Text.of("rain-region.group", number);
  }
}
