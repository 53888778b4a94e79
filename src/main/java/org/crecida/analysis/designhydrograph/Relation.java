package org.crecida.analysis.designhydrograph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.crecida.analysis.designhydrograph.PairModels.Probability;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.text.Text;

/**
 * The curves that were tried between two probabilities, and the one that was chosen.
 *
 * @param key {@code first} or {@code second}
 * @param from with {@code to}, the span of x that the curve serves
 */
record Relation(
    String key,
    Probability x,
    Probability y,
    double from,
    double to,
    List<Trial> trials,
    Trial chosen) {

  /** A curve and how it fares. */
  record Trial(FittedCurve curve, double standardError, boolean admissible) {}

  /**
   * Tries every form; one is admissible if it is so at both ends of the span that it will serve.
   */
  static Relation fit(
      String key,
      Probability x,
      Probability y,
      double[] span,
      Setting<String> form,
      Settings settings) {
    List<Trial> trials = new ArrayList<>();
    for (FittedCurve.Form one : FittedCurve.Form.values()) {
      FittedCurve curve = FittedCurve.fit(one, x.values(), y.values());
      trials.add(
          new Trial(
              curve,
              curve.standardError(x.values(), y.values()),
              Arrays.stream(span).allMatch(curve::admissibleAt)));
    }
    String wanted = settings.get(form);
    Trial chosen =
        trials.stream()
            .filter(one -> Double.isFinite(one.standardError()))
            .filter(
                one ->
                    wanted.equals(HydrographSettings.AUTO)
                        || wanted.equals(one.curve().form().key()))
            .min(
                Comparator.comparing((Trial one) -> !one.admissible())
                    .thenComparingDouble(Trial::standardError))
            .orElseThrow(() -> form.refuse("design-hydrograph.refusal.no-curve"));
    return new Relation(
        key,
        x,
        y,
        Math.min(span[0], span[1]),
        Math.max(span[0], span[1]),
        List.copyOf(trials),
        chosen);
  }

  double at(double probability) {
    return chosen.curve().at(probability);
  }

  String form() {
    return chosen.curve().form().key();
  }

  Text span() {
    return Text.of("result.range", Text.fixed(from, 3), Text.fixed(to, 3));
  }

  Text name() {
    return Text.of("design-hydrograph.relation." + key);
  }
}
