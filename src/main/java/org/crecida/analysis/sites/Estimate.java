package org.crecida.analysis.sites;

import java.util.List;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.text.Text;

/**
 * A site's floods by one method, at every return period of the analysis.
 *
 * @param confidence the level of the bounds, which are NaN where there are none
 * @param approximate whether the bounds have not been shown to hold that level
 */
record Estimate(
    String method, Text name, List<Quantile> floods, double confidence, boolean approximate) {

  static Estimate withoutBand(String method, Text name, List<Quantile> floods) {
    return new Estimate(method, name, floods, Double.NaN, false);
  }

  static Quantile unbounded(double period, double value) {
    return new Quantile(period, value, Double.NaN, Double.NaN);
  }

  Quantile at(double period) {
    return floods.stream().filter(one -> one.returnPeriod() == period).findFirst().orElseThrow();
  }

  /** Whether it is one of a site's {@code others}. */
  boolean isOther() {
    return !SitesSettings.BUILT_IN.contains(method);
  }

  /** Whether every flood has a band, and one that logarithms can be taken of. */
  boolean hasLogVariance() {
    return floods.stream()
        .allMatch(one -> one.value() > 0 && one.lower() > 0 && Double.isFinite(one.upper()));
  }
}
