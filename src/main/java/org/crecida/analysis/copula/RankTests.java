package org.crecida.analysis.copula;

import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.JointWords;
import org.crecida.analysis.floodpairs.ObservedPairs;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.stats.inference.Persistence;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Whether each whole record is random, and whether the two are independent. */
record RankTests(YearlyPairs pairs, double tau, List<Row> rows, List<Text> screened) {
  private static final double CRITICAL = 1.96;
  private static final String BOTH = "both";

  record Row(String test, String variable, double statistic) {
    /** A test that the record gives no statistic has no verdict. */
    @Nullable Boolean accepted() {
      return Double.isNaN(statistic) ? null : Math.abs(statistic) <= CRITICAL;
    }
  }

  static RankTests of(YearlyPairs pairs, double tau) {
    List<Row> rows = new ArrayList<>();
    for (String variable : YearlyPairs.VARIABLES) {
      rows.add(
          new Row(
              "wald-wolfowitz",
              variable,
              Persistence.waldWolfowitz(pairs.side(variable).values()).score()));
    }
    double n = pairs.effectiveYears();
    rows.add(new Row("independence", BOTH, tau * Math.sqrt(9 * n * (n - 1) / (2 * (2 * n + 5)))));
    return new RankTests(pairs, tau, rows, new ObservedPairs(pairs).screened());
  }

  /** What the screening finds, which the table's one test of randomness can miss. */
  List<Paragraph> verdicts() {
    return screened.isEmpty()
        ? List.of()
        : List.of(
            Paragraph.verdict(
                "random-verdict", false, Text.of("copula.screened", Text.join(" ", screened))));
  }

  Table table() {
    return Table.of("copula.table.tests", rows)
        .term("joint.column.test", Row::test, test -> Text.of("copula.test." + test))
        .term(
            "bivariate.column.variable",
            Row::variable,
            one -> one.equals(BOTH) ? Text.of("joint.both") : pairs.label(one))
        .number("column.statistic", Row::statistic)
        .decimals(3)
        .number("column.critical", row -> CRITICAL)
        .decimals(3)
        .flag(
            "joint.column.accepted",
            Row::accepted,
            Text.of("copula.accepted"),
            Text.of("copula.rejected"))
        .note("copula.note.tests")
        .build();
  }

  void warn(Result.Builder result) {
    List<String> ordered = new ArrayList<>();
    for (Row row : rows) {
      if (row.variable.equals(BOTH) && Boolean.TRUE.equals(row.accepted())) {
        result.warn("copula.warning.no-dependence", Text.fixed(tau, 3));
      } else if (!row.variable.equals(BOTH) && Boolean.FALSE.equals(row.accepted())) {
        ordered.add(row.variable);
      }
    }
    if (!ordered.isEmpty()) {
      result.warn("joint.warning.not-random", JointWords.records(pairs, ordered));
    }
    if (!screened.isEmpty()) {
      result.warn("joint.warning.screening-failed", Text.join(" ", screened));
    }
  }
}
