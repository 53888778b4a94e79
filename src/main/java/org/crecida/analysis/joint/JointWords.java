package org.crecida.analysis.joint;

import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.text.Text;

/** The names of events, methods and pairs. A joint return period always says what it counts. */
final class JointWords {
  private JointWords() {}

  /** The name of a method of design, or of a kind of event such as {@code and}. */
  static Text method(String id) {
    return Text.of("joint.design." + id);
  }

  /** "T = 100 years". */
  static Text period(double returnPeriod) {
    return Text.of("result.period", Text.exact(returnPeriod));
  }

  /** "Most likely" or "Governing". */
  static Text rule(String id) {
    return Text.of("joint.rule." + id);
  }

  /** "5,031 m³/s and 549 hm³", with the gauges' names if the units do not tell them apart. */
  static Text pair(YearlyPairs pairs, double x, double y) {
    return Text.of("bivariate.pair", amount(pairs, "x", x), amount(pairs, "y", y));
  }

  private static Text amount(YearlyPairs pairs, String variable, double value) {
    Text amount = pairs.side(variable).gauge().unit().amount(value);
    return pairs.alike() ? Text.of("result.with-unit", amount, pairs.label(variable)) : amount;
  }
}
