package org.crecida.analysis.atsite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.atsite.OneGauge.cell;
import static org.crecida.analysis.atsite.OneGauge.number;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.Trace;
import org.crecida.stats.distribution.Gev;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

/** The return periods of floods that the engineer names, on the curves of one record. */
class NamedFloodsTest {
  private static final String TABLE = "named_floods";
  private static final OneGauge HEAVY = record(-0.15);

  @Test
  void aGumbelCurveGivesItsClosedForm() {
    Result result = HEAVY.run("at-site", "models", "gumbel-lmom", TABLE, floods(400));
    double reduced =
        (400 - number(result, "parameters", "location")) / number(result, "parameters", "scale");

    assertThat(number(result, TABLE, "return_period"))
        .isCloseTo(1 / (1 - Math.exp(-Math.exp(-reduced))), withinPercentage(1e-6));
    assertThat(words(result)).contains("“Flood 0”, of 400\u00a0m³/s, has a return period of");
  }

  @Test
  void theBandIsTheAnalysisOwnReadBackwards() {
    for (List<String> run :
        List.of(List.of("at-site", "adopted"), List.of("bounded-gev", "quantiles"))) {
      Result forward = run(run.get(0), "return_periods", List.of(730));
      double[] values =
          List.of("value", "upper", "lower").stream()
              .mapToDouble(key -> number(forward, run.get(1), key))
              .toArray();
      Result back = run(run.get(0), TABLE, floods(values));

      assertThat(number(back, TABLE, "return_period", "flood", "1"))
          .isCloseTo(730, withinPercentage(1e-6));
      assertThat(number(back, TABLE, "lower", "flood", "2")).isCloseTo(730, withinPercentage(1));
      assertThat(number(back, TABLE, "upper", "flood", "3")).isCloseTo(730, withinPercentage(1));
    }
  }

  @Test
  void aFloodThatTheCurveDoesNotMeetIsToldInWords() {
    Result bounded = record(0.4).run("at-site", "models", "gev-lmom", TABLE, floods(1, 230));
    Result open = HEAVY.run("at-site", "models", "gumbel-lmom", TABLE, floods(5000));

    assertThat(bounded.table(TABLE).orElseThrow().cells("status"))
        .containsExactly("below-range", "above-bound");
    assertThat(bounded.table(TABLE).orElseThrow().cells("return_period")).containsOnly("");
    assertThat(words(bounded))
        .contains("less than 1.01 years", "no return period", "The curve ends at");
    assertThat(cell(open, TABLE, "status")).isEqualTo("beyond-range");
    assertThat(words(open)).contains("more than 1,000,000 years");
    assertThat(cell(run("bounded-gev", TABLE, floods(3000)), TABLE, "status"))
        .isEqualTo("above-bound");
  }

  @Test
  void twoFloodsCannotShareAName() {
    assertThatThrownBy(
            () -> HEAVY.run("at-site", TABLE, List.of(List.of("PMF", 1), List.of("pmf", 2))))
        .hasMessageContaining("Two floods are called “pmf”");
  }

  @Test
  void aYearLeftOutIsHollowWhereItWouldHavePlotted() {
    for (String type : List.of("at-site", "bounded-gev")) {
      Chart chart = (Chart) run(type, "exclude_years", 1990).leadingCharts().get(0);
      Point hollow =
          chart.traces().stream()
              .filter(one -> one.mark() == Trace.Mark.HOLLOW_POINTS)
              .findFirst()
              .orElseThrow()
              .points()
              .get(0);

      // Cunnane's position of the largest of 40.
      assertThat(hollow.x()).isCloseTo(40.2 / 0.6, withinPercentage(1e-9));
      assertThat(hollow.label()).isEqualTo(Text.year(1990));
    }
  }

  @Test
  void anAdoptedSequenceIsTheLowerCurveWithinTheBandOfTheRecord() {
    Result drawn = run("bounded-gev", "sequences", 5);
    Result adopted = run("bounded-gev", "adopted_sequence", 3);

    assertThat(number(adopted, "parameters", "shape", "curve", "lower"))
        .isEqualTo(number(drawn, "sequences", "shape", "sequence", "3"))
        .isNotEqualTo(number(drawn, "parameters", "shape", "curve", "lower"));
    assertThat(number(adopted, "quantiles", "upper", "return_period", "1000"))
        .isEqualTo(number(drawn, "quantiles", "upper", "return_period", "1000"));
    assertThat(words(adopted))
        .contains("synthetic sequence 3", "With the same limit and no sequence adopted");
  }

  private static Result run(String type, String key, Object value) {
    return type.equals("at-site")
        ? HEAVY.run(type, "bootstrap_samples", 200, key, value)
        : HEAVY.run(type, "bootstrap_samples", 200, "upper_limit", 3000, key, value);
  }

  /** Forty rising quantiles of a GEV, from 1951 to 1990. */
  private static OneGauge record(double shape) {
    Gev parent = new Gev(100, 40, shape);
    return OneGauge.of(
        IntStream.range(0, 40).mapToDouble(i -> parent.quantile((i + 0.5) / 40)).toArray());
  }

  private static List<?> floods(double... values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> Map.of("name", "Flood " + i, "value", values[i]))
        .toList();
  }

  private static String words(Result result) {
    return Text.join(" ", result.answer()).in(Languages.ENGLISH);
  }
}
