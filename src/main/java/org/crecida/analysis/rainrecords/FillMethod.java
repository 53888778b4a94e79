package org.crecida.analysis.rainrecords;

import java.util.Arrays;
import java.util.List;
import org.crecida.text.Text;

/** The ways to estimate a missing value. */
enum FillMethod {
  NORMAL_RATIO,
  MEAN,
  INVERSE_DISTANCE,
  RATIONAL,
  MONTHLY_MEAN,
  NONE;

  static List<String> keys() {
    return Arrays.stream(values()).map(FillMethod::key).toList();
  }

  static FillMethod of(String key) {
    return values()[keys().indexOf(key)];
  }

  String key() {
    return Text.keyOf(this);
  }

  Text label() {
    return Text.of("rain-records.fill." + key());
  }
}
