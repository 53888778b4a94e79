package org.crecida.analysis.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.atsite.OneGauge.cell;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.inference.TTest;
import org.crecida.analysis.atsite.OneGauge;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.result.Trace;
import org.crecida.result.Warning;
import org.crecida.stats.Records;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class ScreeningAnalysisTest {
  private static final String TYPE = ScreeningAnalysis.KEY;

  @Test
  void theVerdictNamesTheFailedTestsAndTheChartDrawsWhatTheyFound() {
    Result result = OneGauge.of(Records.mocuzariPeaks()).run(TYPE);
    assertThat(result.answer().get(0).in(Languages.ENGLISH))
        .contains(
            "persistence (Sneyers), trend (Mann-Kendall, Spearman), shift of the mean (Pettitt)");
    Chart chart = (Chart) result.blocks().get(0);
    assertThat(chart.traces())
        .extracting(trace -> trace.label().in(Languages.ENGLISH))
        .contains("Sen’s line", "Mean of each period");
  }

  @Test
  void yearsLeftOutAreMissingOnlyInsideTheRecord() {
    Result result =
        OneGauge.of(9, 30, 0, 41, 77, 30, 52, 38, 45, 61, 33, 900)
            .run(TYPE, "exclude_years", List.of(1951, 1955));
    Table findings = result.table("findings").orElseThrow();
    assertThat(findings.cells("kind"))
        .containsExactly("repeated", "zero", "missing", "repeated", "high-outlier");
    assertThat(findings.cells("year")).containsExactly("1952", "1953", "1955", "1956", "1962");
    assertThat(result.warnings())
        .extracting(Warning::code)
        .contains("gaps", "repeated-values", "zero-values", "outliers", "short-record");
  }

  @Test
  void aConstantThirdLeavesBartlettEmpty() {
    Result result = OneGauge.of(5, 5, 5, 9, 2, 6, 4, 7, 3).run(TYPE);
    assertThat(cell(result, "tests", "passed", "test", "bartlett")).isEmpty();
    assertThat(cell(result, "tests", "p_value", "test", "bartlett")).isEmpty();
  }

  @Test
  void bartlettAloneDoesNotFailARecord() {
    Result result =
        OneGauge.of(52, 41, 60, 47, 55, 38, 44, 58, 400, 49, 40, 57, 43, 61, 51, 39, 54, 46)
            .run(TYPE);
    assertThat(cell(result, "tests", "passed", "test", "bartlett")).isEqualTo("false");
    assertThat(result.answer().get(0).in(Languages.ENGLISH))
        .contains("They fail Bartlett’s")
        .doesNotContain("no test finds");
    assertThat(cell(result, "statistics", "random")).isEqualTo("true");
  }

  @Test
  void equalFloodsAmongDryYearsAreNoOutliers() {
    Result result = OneGauge.of(0.3, 0.3, 0, 0.3, 0.3, 0.3, 0, 0.3, 0.3, 0.3).run(TYPE);
    assertThat(result.warns("outliers")).isFalse();
  }

  @Test
  void refusalsNameTheValueAndTheWayOut() {
    assertThatThrownBy(() -> OneGauge.of(Records.peaked()).run(TYPE, "split_year", 1953))
        .hasMessageContaining("1953 leaves 2 values before it and 8 from it on")
        .hasMessageContaining("from 1954 to 1958");
    assertThatThrownBy(() -> OneGauge.summarized(Map.of("l1", 9.0)).run(TYPE))
        .hasMessageContaining("only by its statistics");
    assertThatThrownBy(() -> OneGauge.of(4, 4, 4, 4, 4, 4, 4, 4).run(TYPE))
        .hasMessageContaining("no variation");
    assertThatThrownBy(() -> OneGauge.of().run(TYPE)).hasMessageContaining("has 0 values above 0");
  }

  @Test
  void aYearLeftOutIsDrawnHollowAndIsNoGapInTheRecord() {
    Result result = OneGauge.of(Records.mocuzariPeaks()).run(TYPE, "exclude_years", 1959);
    assertThat(warning(result, "gaps"))
        .isEqualTo("The tests count the years left out as missing: 1959.");
    assertThat(paragraph(result, "oddities")).endsWith(": 4 repeated values.");
    assertThat(((Chart) result.blocks().get(0)).traces())
        .filteredOn(trace -> trace.mark() == Trace.Mark.HOLLOW_POINTS)
        .flatExtracting(Trace::points)
        .containsExactly(Point.of(1959, 6390));
  }

  @Test
  void cramersScoreIsStudentsTAndHelmertCountsTheCrossings() {
    double[] early = {12, 30, 25, 41, 18};
    double[] late = {52, 38, 45, 20, 61};
    Result result = OneGauge.of(12, 30, 25, 41, 18, 52, 38, 45, 20, 61).run(TYPE);
    assertThat(OneGauge.number(result, "tests", "score", "test", "cramer"))
        .isCloseTo(new TTest().homoscedasticT(late, early), within(1e-9));
    // About the mean of 34.2 the signs are − − − + − + + + − +.
    assertThat(paragraph(result, "helmert"))
        .contains("passes", "mean 4 times and cross it 5 times");
  }

  private static String paragraph(Result result, String key) {
    Block found =
        result.blocks().stream().filter(block -> block.key().equals(key)).findFirst().orElseThrow();
    return ((Paragraph) found).text().in(Languages.ENGLISH);
  }
}
