package org.crecida.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.crecida.engine.Outcome;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.result.Warning;
import org.crecida.study.Observations;
import org.crecida.study.Station;
import org.crecida.text.Languages;

/** The parts of a result that the analyses' tests look at. */
public final class Results {
  private Results() {}

  public static Table table(Result result, String key) {
    return result.table(key).orElseThrow();
  }

  public static Table table(Outcome outcome, String key) {
    return table(outcome.result(), key);
  }

  /** The codes of the warnings. */
  public static List<String> warnings(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  public static List<String> warnings(Outcome outcome) {
    return warnings(outcome.result());
  }

  /** The English words of a warning that the result must have. */
  public static String warning(Result result, String code) {
    assertThat(warnings(result)).contains(code);
    return result.warnings().get(warnings(result).indexOf(code)).message().in(Languages.ENGLISH);
  }

  public static String warning(Outcome outcome, String code) {
    return warning(outcome.result(), code);
  }

  /** A series that the analysis offers to others. */
  public static Observations output(Outcome outcome, String id) {
    Station outputs = Objects.requireNonNull(outcome.outputs());
    return outputs.valuesOf(outputs.series(id).orElseThrow());
  }
}
