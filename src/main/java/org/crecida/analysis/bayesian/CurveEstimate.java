package org.crecida.analysis.bayesian;

import java.util.stream.Stream;
import org.crecida.text.Text;

/** The ways of drawing one curve from a posterior. */
enum CurveEstimate {
  MODE,
  MEDIAN,
  MEAN_PARAMETERS,
  PREDICTIVE;

  static CurveEstimate byKey(String key) {
    return Stream.of(values()).filter(one -> Text.keyOf(one).equals(key)).findAny().orElseThrow();
  }

  Text label() {
    return Text.of("bayesian.estimate." + Text.keyOf(this));
  }
}
