package org.crecida.analysis.variants;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crecida.analysis.Varied;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.result.Warning;
import org.crecida.text.Text;

/** A variant among the others. */
record Compared(Varied.Variant variant, boolean base) {
  /** What programs call it: its values, as {@code project.yaml} has them. */
  String id() {
    return variant.values().isEmpty()
        ? "none"
        : variant.values().size() == 1
            ? written(variant.values().values().iterator().next())
            : entries(variant.values());
  }

  Text name() {
    return base ? Text.of("variants.base", variant.name()) : variant.name();
  }

  Optional<Result> result() {
    return Optional.ofNullable(variant.result());
  }

  List<DesignValue> designValues() {
    return result().map(Result::designValues).orElse(List.of());
  }

  List<Warning> warnings() {
    return result().map(Result::warnings).orElse(List.of());
  }

  /** The value that its own answer opens with. */
  Optional<DesignValue> headline() {
    List<DesignValue> values = designValues();
    return values.stream()
        .filter(DesignValue::headline)
        .findFirst()
        .or(() -> values.isEmpty() ? Optional.empty() : at(DesignValue.headlinePeriodOf(values)));
  }

  /**
   * What it has in place of the base's answer: the same quantity, or else its first at that return
   * period, or else its own answer.
   */
  Optional<DesignValue> answerBeside(Compared reference) {
    return reference
        .headline()
        .flatMap(wanted -> like(wanted).or(() -> at(wanted.returnPeriod())))
        .or(this::headline);
  }

  /** Its value of the same quantity, return period and unit. */
  Optional<DesignValue> like(DesignValue other) {
    return designValues().stream()
        .filter(one -> one.key().equals(other.key()) && one.unit().equals(other.unit()))
        .findFirst();
  }

  /**
   * How far another variant's value lies from this one's, in per cent. NaN where there is none like
   * it, and for an elevation, whose datum is arbitrary.
   */
  double percentTo(DesignValue other) {
    return like(other)
        .filter(own -> own.decimals() == null && own.value() > 0)
        .map(own -> 100 * (other.value() / own.value() - 1))
        .orElse(Double.NaN);
  }

  double differenceTo(DesignValue other) {
    return like(other).map(own -> other.value() - own.value()).orElse(Double.NaN);
  }

  private Optional<DesignValue> at(double period) {
    return designValues().stream().filter(one -> one.returnPeriod() == period).findFirst();
  }

  private static String written(Object plain) {
    if (plain instanceof List<?> items) {
      return items.stream().map(Compared::written).collect(Collectors.joining(" ", "[", "]"));
    }
    return plain instanceof Map<?, ?> map ? "{" + entries(map) + "}" : Table.plain(plain);
  }

  private static String entries(Map<?, ?> map) {
    return map.entrySet().stream()
        .map(entry -> entry.getKey() + ":" + written(entry.getValue()))
        .collect(Collectors.joining(" "));
  }
}
