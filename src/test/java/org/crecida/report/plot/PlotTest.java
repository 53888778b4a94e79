package org.crecida.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class PlotTest {
  private static final Text NAME = Text.literal("name");

  private static Plot plot(Axis x, Axis y, Trace... traces) {
    return Plot.of(Chart.of("result.table.warnings", x, y, List.of(traces)), Languages.ENGLISH);
  }

  private static Trace trace(Trace.Mark mark, Point... points) {
    return Trace.of(NAME, mark, 0, List.of(points));
  }

  private static List<String> labels(Ruler ruler, double length) {
    return ruler.ticks(length, label -> 7.0 * label.length() + 10, 60).stream()
        .map(Ruler.Tick::label)
        .toList();
  }

  private static Ruler spanning(Axis axis, double from, double to) {
    return plot(axis, Axis.linear(NAME), trace(Trace.Mark.LINE, Point.of(from, 0), Point.of(to, 1)))
        .x();
  }

  @Test
  void gumbelPaperPlacesReturnPeriodsAtTheirReducedVariate() {
    Ruler paper = spanning(Axis.gumbelPaper(), 2, 100);

    // Closed form: −ln(ln 2) and −ln(−ln 0.99).
    assertThat(paper.min()).isCloseTo(0.3665129, within(1e-7));
    assertThat(paper.max()).isCloseTo(4.6001492, within(1e-7));
    assertThat(labels(paper, 500)).containsExactly("2", "5", "10", "20", "50", "100");
    assertThat(labels(spanning(Axis.gumbelPaper(), 1.01, 10_000), 300))
        .containsExactly("1.01", "2", "5", "10", "100", "1,000", "10,000");
  }

  @Test
  void eachScaleHasItsOwnTicks() {
    assertThat(labels(spanning(Axis.log(NAME), 0.1, 10), 500))
        .containsExactly("0.1", "0.2", "0.5", "1", "2", "5", "10");
    assertThat(labels(spanning(Axis.log(NAME), 0.22, 4.2), 400))
        .containsExactly("0.3", "0.5", "0.7", "1", "2", "3");
    assertThat(labels(spanning(Axis.years(), 1941, 2002), 500))
        .containsExactly("1950", "1960", "1970", "1980", "1990", "2000");
    assertThat(labels(spanning(Axis.years(), 1990, 1992), 900))
        .containsExactly("1990", "1991", "1992");
    assertThat(labels(spanning(Axis.linear(NAME), -0.1, 0.3), 300))
        .containsExactly("−0.1", "0.0", "0.1", "0.2", "0.3");
    assertThat(labels(spanning(Axis.dates(), 0, 365), 400))
        .containsExactly("Jan 1970", "Apr 1970", "Jul 1970", "Oct 1970", "Jan 1971");
  }

  @Test
  void anyRangeHoldsItsDataAndGetsDistinctTicks() {
    Random random = new Random(3);
    for (int i = 0; i < 300; i++) {
      double low = Math.pow(10, 12 * random.nextDouble() - 5);
      double high = i % 20 == 0 ? low : low * (1 + Math.pow(10, 7 * random.nextDouble() - 3));
      Axis axis = i % 2 == 0 ? Axis.linear(NAME) : Axis.log(NAME);
      Plot plot =
          plot(
              Axis.years(),
              axis,
              trace(Trace.Mark.POINTS, Point.of(1990, low), Point.of(1991, high)));

      assertThat(plot.layers().get(0).spots())
          .allSatisfy(spot -> assertThat(plot.y().share(spot.y())).isBetween(0.0, 1.0));
      assertThat(plot.y().ticks(300, label -> 16, 30))
          .as("%s to %s", low, high)
          .extracting(Ruler.Tick::label)
          .hasSizeGreaterThan(1)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void limitsClipAndTheOtherAxisFollows() {
    Plot plot =
        plot(
            Axis.linear(NAME).to(1),
            Axis.linear(NAME),
            trace(Trace.Mark.LINE, Point.of(0, 0), Point.of(100, 1000)));

    assertThat(plot.x().max()).isEqualTo(1);
    assertThat(plot.y().max()).isBetween(10.0, 12.0);
  }

  @Test
  void aValueBetweenGapsGetsADotAndZeroIsAGapOnLogarithmicPaper() {
    Plot plot =
        plot(
            Axis.years(),
            Axis.log(NAME),
            trace(
                Trace.Mark.LINE, Point.of(1, 5), Point.of(2, 6), Point.of(3, 0), Point.of(4, 100)));

    assertThat(plot.layers().get(0).spots().get(2).y()).isNull();
    assertThat(plot.layers().get(1).spots())
        .containsExactly(new Layer.Spot(4, 2.0, null, null, null));
  }

  @Test
  void barsStandSideBySideOnlyWhereTheyMeet() {
    Axis names = Axis.categories(NAME, List.of(NAME, NAME));
    Trace first = trace(Trace.Mark.BARS, Point.of(0, 5));

    assertThat(
            plot(names, Axis.linear(NAME), first, trace(Trace.Mark.BARS, Point.of(1, 6))).layers())
        .extracting(layer -> layer.bar().from())
        .containsExactly(-0.4, -0.4);
    assertThat(
            plot(names, Axis.linear(NAME), first, trace(Trace.Mark.BARS, Point.of(0, 6))).layers())
        .extracting(layer -> layer.bar().from())
        .containsExactly(-0.4, 0.0);
  }

  @Test
  void thirtyTwoLinesAllLookDifferent() {
    assertThat(
            IntStream.range(0, 32)
                .mapToObj(colour -> Pen.of(Trace.of(NAME, Trace.Mark.LINE, colour, List.of()))))
        .doesNotHaveDuplicates();
  }
}
