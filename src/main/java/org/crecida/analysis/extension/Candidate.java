package org.crecida.analysis.extension;

import static org.crecida.analysis.extension.ExtensionSettings.FEWEST_COMMON;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.crecida.analysis.Gauge;
import org.crecida.stats.Descriptive;
import org.crecida.stats.RecordExtension;
import org.crecida.text.Text;

/**
 * A neighbour beside the short record.
 *
 * @param common the years that both have
 * @param extra those that it could fill
 * @param x its transformed values in the common years
 * @param y the short record's
 */
record Candidate(
    Gauge gauge, List<Integer> common, List<Integer> extra, List<Double> x, List<Double> y) {

  static Candidate of(Gauge neighbour, Gauge record, DoubleUnaryOperator transform) {
    Map<Integer, Double> own = record.byYear();
    Map<Integer, Double> other = neighbour.byYear();
    List<Integer> common = other.keySet().stream().filter(own::containsKey).toList();
    Set<Integer> barred = new HashSet<>(own.keySet());
    record.leftOut().forEach(one -> barred.add(one.year()));
    List<Integer> extra =
        other.keySet().stream()
            .filter(
                year ->
                    !barred.contains(year)
                        && !record.series().rejected().containsKey(year.toString()))
            .toList();
    return new Candidate(
        neighbour,
        common,
        extra,
        common.stream().map(other::get).map(transform::applyAsDouble).toList(),
        common.stream().map(own::get).map(transform::applyAsDouble).toList());
  }

  /** Pearson's r; NaN with fewer than three common years, or if a record is constant in them. */
  double correlation() {
    return common.size() < 3 ? Double.NaN : Descriptive.correlation(array(x), array(y));
  }

  /** Why it is of no use, if it is not. */
  Optional<Text> lack() {
    double r = correlation();
    if (common.size() < FEWEST_COMMON) {
      return Optional.of(Text.of("extension.lacks.common", common.size(), FEWEST_COMMON));
    }
    if (extra.isEmpty()) {
      return Optional.of(Text.of("extension.lacks.extra"));
    }
    return r > 0 && RecordExtension.gain(r, common.size()) > 0
        ? Optional.empty()
        : Optional.of(
            Text.of(
                "extension.lacks.correlation",
                Text.fixed(r, 2),
                Text.fixed(1 / Math.sqrt(common.size() - 2.0), 2)));
  }

  /** The worth of a record of so many years once it is extended; NaN if this is of no use. */
  double effectiveYears(int observed) {
    return lack().isPresent()
        ? Double.NaN
        : observed
            - common.size()
            + RecordExtension.effectiveYears(correlation(), common.size(), extra.size());
  }

  RecordExtension line(boolean regression) {
    return regression
        ? RecordExtension.byRegression(array(x), array(y))
        : RecordExtension.keepingVariance(array(x), array(y));
  }

  Text name() {
    return Text.literal(gauge.station().name());
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
