package org.crecida.analysis.variants;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.analysis.Varied;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.result.Warning;
import org.crecida.text.Text;

/**
 * A variant among the others.
 *
 * @param naming the places of the varied settings whose values name it
 */
record Compared(Varied.Variant variant, boolean base, List<Integer> naming) {
  /** A variant that is named by all its values. */
  static Compared of(Varied.Variant variant, boolean base) {
    return new Compared(variant, base, IntStream.range(0, variant.words().size()).boxed().toList());
  }

  /**
   * The same variants, named without what only goes with their data, such as each station's own
   * parameters, if the other values tell them apart.
   */
  static List<Compared> briefly(List<Compared> all, List<Setting<?>> varied) {
    List<String> keys = varied.stream().map(Setting::key).toList();
    List<Integer> naming =
        IntStream.range(0, varied.size())
            .filter(
                i ->
                    varied.get(i).scope().data().stream()
                        .map(Setting::key)
                        .noneMatch(keys::contains))
            .boxed()
            .toList();
    List<Compared> brief =
        all.stream().map(one -> new Compared(one.variant, one.base, naming)).toList();
    return brief.stream().map(Compared::words).distinct().count() == all.size() ? brief : all;
  }

  /** Whether they answer for different places or variables, and so are no trials of one answer. */
  static boolean apart(List<Compared> all) {
    List<DesignValue> answers =
        all.stream().flatMap(one -> one.answerBeside(all.get(0)).stream()).toList();
    return answers.stream().map(DesignValue::label).distinct().count() > 1
        && answers.stream().map(DesignValue::subject).distinct().count() > 1;
  }

  /** What programs call it: its values, as {@code project.yaml} has them. */
  String id() {
    return variant.values().isEmpty()
        ? "none"
        : variant.values().size() == 1
            ? written(variant.values().values().iterator().next())
            : entries(variant.values());
  }

  Text name() {
    return base ? Text.of("variants.base", words()) : words();
  }

  private Text words() {
    return Text.join(" + ", naming.stream().map(variant.words()::get).toList());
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
