package org.crecida.report.brief;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.crecida.result.DesignValue;
import org.crecida.text.Text;

/** One estimate of a quantity, by return period. */
record Curve(Text name, Map<Double, Double> values) {
  static Curve of(Text name, List<DesignValue> values) {
    Map<Double, Double> byPeriod = new TreeMap<>();
    values.forEach(value -> byPeriod.put(value.returnPeriod(), value.value()));
    return new Curve(name, byPeriod);
  }

  /** A curve for each alternative that these values of one quantity have. */
  static List<Curve> alternativesOf(List<DesignValue> values) {
    Map<Text, Map<Double, Double>> byName = new LinkedHashMap<>();
    for (DesignValue value : values) {
      for (DesignValue.Alternative other : value.comparable()) {
        byName
            .computeIfAbsent(other.label(), name -> new TreeMap<>())
            .put(value.returnPeriod(), other.value());
      }
    }
    return byName.entrySet().stream().map(one -> new Curve(one.getKey(), one.getValue())).toList();
  }

  /** Whether it gives these very figures, but for their last bits. */
  boolean gives(List<DesignValue> figures) {
    return figures.stream()
        .allMatch(
            one ->
                at(one)
                    .filter(own -> Math.abs(own - one.value()) <= 1e-9 * Math.abs(own))
                    .isPresent());
  }

  Optional<Double> at(DesignValue value) {
    return Optional.ofNullable(values.get(value.returnPeriod()));
  }
}
