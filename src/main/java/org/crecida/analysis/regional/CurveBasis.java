package org.crecida.analysis.regional;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.setting.Settings;

/**
 * The stations that made a growth curve, on which its band, its count of stations and its limit of
 * extrapolation rest.
 *
 * @param fit to those stations together
 * @param correlation between them; empty if it is neither given nor computable
 */
record CurveBasis(List<Member> stations, PooledFit fit, OptionalDouble correlation) {

  static CurveBasis of(List<Member> stations, PoolingMethod method, Settings settings) {
    return new CurveBasis(
        stations,
        method.fit(stations),
        settings
            .find(RegionalSettings.CORRELATION)
            .map(OptionalDouble::of)
            .orElseGet(
                () ->
                    CalibratedBand.chosen(settings)
                        ? CrossCorrelation.ofScores(stations)
                        : CrossCorrelation.of(stations)));
  }

  /** Those of these stations that are in a pool with a curve, which alone enter the median. */
  CurveBasis inPools(Contrast contrast, PoolingMethod method, Settings settings) {
    Set<String> pooled =
        contrast.cases().stream()
            .filter(one -> one.fit().distribution().isPresent())
            .flatMap(one -> one.pool().members().stream())
            .map(Member::id)
            .collect(Collectors.toSet());
    List<Member> kept = stations.stream().filter(one -> pooled.contains(one.id())).toList();
    return kept.isEmpty() || kept.size() == stations.size() ? this : of(kept, method, settings);
  }

  /** The correlation that is simulated. */
  double usedCorrelation() {
    return Math.max(0, Math.min(RegionalSettings.MOST_CORRELATION, correlation.orElse(0)));
  }

  boolean independenceAssumed() {
    return correlation.isEmpty() && stations.size() > 1;
  }
}
