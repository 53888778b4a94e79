package org.crecida.analysis.screening;

import org.crecida.stats.inference.Persistence;
import org.crecida.stats.inference.Shift;
import org.crecida.stats.inference.TestOutcome;
import org.crecida.stats.inference.Trend;
import org.crecida.stats.inference.VarianceChange;
import org.crecida.text.Text;

/** The tests of a screening, each with the departure from randomness that it looks for. */
enum RandomnessTest {
  VON_NEUMANN("persistence"),
  WALD_WOLFOWITZ("persistence"),
  ANDERSON("persistence"),
  SNEYERS("persistence"),
  KENDALL("trend"),
  SPEARMAN("trend"),
  CRAMER("shift"),
  PETTITT("shift"),
  BARTLETT("variance-change"),
  BROWN_FORSYTHE("variance-change");

  private final String departure;

  RandomnessTest(String departure) {
    this.departure = departure;
  }

  String id() {
    return Text.keyOf(this);
  }

  static Text label(String id) {
    return Text.of("screening.test." + id);
  }

  /** Also the code of the warning that its failure raises. */
  String departure() {
    return departure;
  }

  /** Bartlett's test rejects sound but skewed records far too often, so it is only shown. */
  boolean decides() {
    return this != BARTLETT;
  }

  TestOutcome apply(double[] values, int laterValues) {
    return switch (this) {
      case VON_NEUMANN -> Persistence.vonNeumann(values);
      case WALD_WOLFOWITZ -> Persistence.waldWolfowitz(values);
      case ANDERSON -> Persistence.anderson(values);
      case SNEYERS -> Persistence.sneyers(values);
      case KENDALL -> Trend.kendall(values);
      case SPEARMAN -> Trend.spearman(values);
      case CRAMER -> Shift.cramer(values, laterValues);
      case PETTITT -> Shift.pettitt(values).outcome();
      case BARTLETT -> VarianceChange.bartlett(values);
      case BROWN_FORSYTHE -> VarianceChange.brownForsythe(values);
    };
  }
}
