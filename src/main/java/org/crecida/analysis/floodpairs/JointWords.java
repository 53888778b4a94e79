package org.crecida.analysis.floodpairs;

import java.util.Arrays;
import java.util.List;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.text.Text;

/** The names of events, methods and pairs. A joint return period always says what it counts. */
public final class JointWords {
  private JointWords() {}

  /** The name of a kind of event, such as {@code and}. */
  public static Text event(String id) {
    return Text.of("joint.design." + id);
  }

  /** The name of an event's most likely pair, or of a method of design by what it gives for y. */
  public static Text method(YearlyPairs pairs, String id) {
    return Arrays.stream(JointEvent.values()).anyMatch(kind -> kind.id().equals(id))
        ? Text.of("joint.likeliest-of", event(id))
        : Text.of("joint.design." + id, pairs.label("y"));
  }

  /** "discharge" or a station's name, to go inside a sentence. */
  public static Text name(YearlyPairs pairs, String variable) {
    return pairs.inSentence(variable);
  }

  /** "the discharge record and the volume record"; any other key stands for the pairs. */
  public static Text records(YearlyPairs pairs, List<String> variables) {
    return Text.and(
        variables.stream()
            .map(
                one ->
                    YearlyPairs.VARIABLES.contains(one)
                        ? Text.of("joint.record", name(pairs, one))
                        : Text.of("joint.the-pairs"))
            .toList());
  }

  /** "T = 100 years". */
  public static Text period(double returnPeriod) {
    return Text.of("result.period", Text.exact(returnPeriod));
  }

  /** "Most likely" or "Governing". */
  static Text rule(String id) {
    return Text.of("joint.rule." + id);
  }

  /** "5,031 m³/s and 549 hm³", with the gauges' names if the units do not tell them apart. */
  public static Text pair(YearlyPairs pairs, double x, double y) {
    return Text.of("bivariate.pair", amount(pairs, "x", x), amount(pairs, "y", y));
  }

  private static Text amount(YearlyPairs pairs, String variable, double value) {
    Text amount = pairs.side(variable).gauge().unit().amount(value);
    return pairs.alike() ? Text.of("result.with-unit", amount, pairs.label(variable)) : amount;
  }
}
