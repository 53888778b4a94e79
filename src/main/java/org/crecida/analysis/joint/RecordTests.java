package org.crecida.analysis.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.JointWords;
import org.crecida.analysis.floodpairs.ObservedPairs;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.stats.LMoments;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.inference.GumbelCheck;
import org.crecida.stats.inference.Persistence;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The tests of the two records and of the model's fit to them, with their verdicts. */
final class RecordTests {
  private static final String SHAPE = "shape-z";
  private static final String PLOT = "ppcc";
  private static final String RANDOMNESS = "wald-wolfowitz";
  private static final String FIT = "ks";
  private static final String BOTH = "both";
  private static final double CRITICAL_SCORE = 1.96;
  private static final double CRITICAL_DISTANCE = 1.358;
  private static final double SIGNIFICANCE = 0.05;

  private final ModelEvidence evidence;
  private final List<Row> rows = new ArrayList<>();

  /** What the screening of each record finds against its randomness. */
  private final List<Text> screened;

  private record Row(
      String test, String variable, double statistic, double critical, double p, boolean passed) {

    static Row of(String test, String variable, GumbelCheck check) {
      return new Row(
          test, variable, check.statistic(), check.critical(), Double.NaN, check.passed());
    }

    /** A test that the record gives no statistic has no verdict. */
    @Nullable Boolean accepted() {
      return Double.isNaN(statistic) ? null : passed;
    }
  }

  RecordTests(ModelEvidence evidence, FitDistances distances, JointBootstrap bootstrap) {
    this.evidence = evidence;
    screened = new ObservedPairs(evidence.pairs()).screened();
    for (String variable : YearlyPairs.VARIABLES) {
      double[] values = evidence.pairs().side(variable).values();
      GumbelCheck shape =
          GumbelCheck.shape(LMoments.of(values), values.length)
              .orElse(GumbelCheck.ofShape(Double.NaN, values.length));
      double score = Persistence.waldWolfowitz(values).score();
      boolean random = Math.abs(score) <= CRITICAL_SCORE;
      rows.add(Row.of(SHAPE, variable, shape));
      rows.add(Row.of(PLOT, variable, GumbelCheck.probabilityPlot(values)));
      rows.add(new Row(RANDOMNESS, variable, score, CRITICAL_SCORE, Double.NaN, random));
      rows.add(fit(variable, values.length, distances, bootstrap));
    }
    rows.add(fit(BOTH, evidence.pairs().years().size(), distances, bootstrap));
  }

  private static Row fit(String variable, int n, FitDistances distances, JointBootstrap bootstrap) {
    double distance = distances.in(variable);
    double critical = CRITICAL_DISTANCE / Math.sqrt(n);
    double p = bootstrap.pValue(variable, distance);
    boolean passed = distance <= critical && (Double.isNaN(p) || p >= SIGNIFICANCE);
    return new Row(FIT, variable, distance, critical, p, passed);
  }

  Table table() {
    return Table.of("joint.table.tests", rows)
        .term("joint.column.test", Row::test, test -> Text.of("joint.test." + test))
        .term("bivariate.column.variable", Row::variable, this::label)
        .number("column.statistic", Row::statistic)
        .decimals(3)
        .number("column.critical", Row::critical)
        .decimals(3)
        .number("column.p_value", Row::p)
        .decimals(3)
        .flag(
            "joint.column.accepted",
            Row::accepted,
            Text.of("result.passes"),
            Text.of("result.fails"))
        .doubt(row -> Boolean.FALSE.equals(row.accepted()))
        .note(
            "joint.note.tests",
            Text.of("joint.note.tests.gumbel"),
            Text.of("joint.note.tests.random"),
            Text.of("joint.note.tests.fit"))
        .build();
  }

  /** Whether each record is of Gumbel shape, whether it is random, and whether the model fits. */
  List<Paragraph> verdicts() {
    return List.of(
        verdict("gumbel", failing(RecordTests::isOfGumbel)),
        randomness(),
        verdict("fit", failing(row -> row.test.equals(FIT))));
  }

  void warn(Result.Builder result) {
    warnOf(
        result,
        "joint.warning.gumbel-rejected",
        failing(row -> isOfGumbel(row) && evidence.family(row.variable) == Family.GUMBEL));
    warnOf(result, "joint.warning.not-random", failing(row -> row.test.equals(RANDOMNESS)));
    if (!screened.isEmpty()) {
      result.warn("joint.warning.screening-failed", Text.join(" ", screened));
    }
    warnOf(result, "joint.warning.poor-fit", failing(row -> row.test.equals(FIT)));
  }

  private void warnOf(Result.Builder result, String message, List<String> failing) {
    if (!failing.isEmpty()) {
      result.warn(message, JointWords.records(evidence.pairs(), failing));
    }
  }

  /** Wald-Wolfowitz alone misses trends and shifts, so the screening has its say too. */
  private Paragraph randomness() {
    Paragraph own = verdict("random", failing(row -> row.test.equals(RANDOMNESS)));
    Text found = Text.of("joint.failed.screening", Text.join(" ", screened));
    return screened.isEmpty()
        ? own
        : Paragraph.verdict(own.key(), false, Text.join(" ", List.of(found, own.text())));
  }

  private Paragraph verdict(String subject, List<String> failing) {
    Text words =
        failing.isEmpty()
            ? Text.of("joint.passed." + subject)
            : Text.of("joint.failed." + subject, JointWords.records(evidence.pairs(), failing));
    return Paragraph.verdict(subject + "-verdict", failing.isEmpty(), words);
  }

  private List<String> failing(Predicate<Row> concerned) {
    return rows.stream()
        .filter(row -> concerned.test(row) && Boolean.FALSE.equals(row.accepted()))
        .map(Row::variable)
        .distinct()
        .toList();
  }

  private static boolean isOfGumbel(Row row) {
    return row.test.equals(SHAPE) || row.test.equals(PLOT);
  }

  private Text label(String variable) {
    return variable.equals(BOTH) ? Text.of("joint.both") : evidence.pairs().label(variable);
  }
}
