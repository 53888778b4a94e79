package org.crecida.analysis.confluence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crecida.analysis.atsite.Maxima.Plotted;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.confluence.Curves.Curve;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Table;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.text.Text;

/** The tables and charts of the pairs, and of the frequency curves that they lead to. */
record CurveEvidence(
    Reaches reaches,
    Pairing pairing,
    ModelEvidence evidence,
    Curves curves,
    List<Double> periods,
    double headline) {

  private record Quantile(Curve curve, double period) {}

  private record EqualFrequency(double period, double x, double y) {}

  Table quantiles() {
    List<Quantile> rows =
        curves.all().stream()
            .flatMap(curve -> periods.stream().map(period -> new Quantile(curve, period)))
            .toList();
    return Table.of("confluence.table.quantiles", rows)
        .term("column.curve", row -> row.curve.key(), Curves::name)
        .exact("column.return_period", Quantile::period)
        .number("column.value", row -> row.curve.at(row.period))
        .headed(reaches.unit().axisLabel())
        .pivot("curve", "value", "return_period")
        .highlight(row -> row.period == headline)
        .note("confluence.note.quantiles." + reaches.target().key())
        .build();
  }

  Table equalFrequencies() {
    BivariateModel model = evidence.model();
    List<EqualFrequency> rows =
        periods.stream()
            .map(t -> new EqualFrequency(t, model.x().returnLevel(t), model.y().returnLevel(t)))
            .toList();
    var table =
        Table.of("confluence.table.equal_frequency", rows)
            .exact("column.return_period", EqualFrequency::period);
    return evidence
        .withPair(table, EqualFrequency::x, EqualFrequency::y)
        .number("confluence.column.sum", row -> row.x + row.y)
        .in(reaches.unit().symbol())
        .exact("confluence.column.t_both_independent", row -> row.period * row.period)
        .number(
            "confluence.column.t_sum_independent",
            row -> curves.returnPeriodIfIndependent(row.x + row.y))
        .decimals(1)
        .number("confluence.column.t_sum_fitted", row -> curves.returnPeriod(row.x + row.y))
        .decimals(1)
        .note("confluence.note.equal-frequency")
        .build();
  }

  Table pairs() {
    return Table.of("confluence.table.pairs", pairing.rows())
        .year("column.year", Pairing.Pair::year)
        .text("column.date", Pairing.Pair::date)
        .number("bivariate.column.x", Pairing.Pair::x)
        .headed(pairing.pairs().heading("x"))
        .number("bivariate.column.y", Pairing.Pair::y)
        .headed(pairing.pairs().heading("y"))
        .number("confluence.column.combined", Pairing.Pair::combined)
        .headed(Text.of("confluence.combined." + reaches.target().key()))
        .in(reaches.unit().symbol())
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  Chart curvesChart() {
    List<Plotted> combined = plotted(pairing.combined());
    List<Plotted> observed = reaches.observed().map(one -> plotted(one.byYear())).orElse(List.of());
    List<Double> span =
        ProbabilityPaper.periodsSpanning(
            periods, observed.size() > combined.size() ? observed : combined);
    // Each point costs a root of an integral, and the curves are nearly straight on this paper.
    List<Double> drawn =
        IntStream.range(0, span.size()).filter(i -> i % 2 == 0).mapToObj(span::get).toList();
    List<Trace> traces = new ArrayList<>();
    for (Curve curve : curves.others()) {
      traces.add(
          Trace.of(
              curve.name(), Mark.DASHED, traces.size() + 1, drawn, t -> Point.of(t, curve.at(t))));
    }
    Curve answer = curves.answer();
    traces.add(ProbabilityPaper.curve(answer.name(), Trace.ACCENT, drawn, answer::at));
    Text ofPairs = Text.of("confluence.combined." + reaches.target().key());
    traces.add(points(ofPairs, Mark.HOLLOW_POINTS, combined));
    reaches
        .observed()
        .ifPresent(
            gauge ->
                traces.add(
                    points(
                        Text.of("confluence.trace.observed", gauge.station().name()),
                        Mark.POINTS,
                        observed)));
    return Chart.of(
            "confluence.chart.curves",
            Axis.gumbelPaper(),
            Axis.linear(reaches.unit().axisLabel()),
            traces)
        .note("confluence.note.curves");
  }

  /** The pairs, with the line of those that would make the flood that the result opens with. */
  Chart pairsChart() {
    double period = headline;
    double flood = curves.answer().at(period);
    DoubleSummaryStatistics y = Arrays.stream(pairing.pairs().sample().y()).summaryStatistics();
    double lowest = Math.min(0, y.getMin());
    double highest = reaches.target() == Target.CONFLUENCE ? flood : 1.2 * y.getMax();
    Trace line =
        Trace.of(
            Text.of("confluence.trace.flood", Text.exact(period), reaches.unit().amount(flood)),
            Mark.LINE,
            Trace.ACCENT,
            List.of(lowest, highest),
            at -> Point.of(flood - reaches.target().sign() * at, at));
    return Chart.of(
            "confluence.chart.scatter",
            Axis.linear(pairing.pairs().heading("x")),
            Axis.linear(pairing.pairs().heading("y")),
            List.of(line, evidence.observedPairs()))
        .note("confluence.note.scatter", Text.exact(period));
  }

  private static List<Plotted> plotted(Map<Integer, Double> byYear) {
    return ModelEvidence.plotted(byYear, PlottingPosition.WEIBULL);
  }

  private static Trace points(Text label, Mark mark, List<Plotted> values) {
    return Trace.of(label, mark, Trace.INK, ProbabilityPaper.observations(values).points());
  }
}
