package org.crecida.analysis.boundedgev;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.rarity.FloodsOnCurve;
import org.crecida.result.Axis;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Point;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.distribution.Gev;
import org.crecida.text.Text;

/** Shows the joined curve with its band and the ensemble of synthetic sequences. */
record CurveBlocks(
    Maxima maxima,
    BoundedCurve curve,
    JoinedCurves refits,
    boolean approximate,
    JoinedCurves ensemble,
    List<Double> periods,
    double headline,
    FloodsOnCurve named) {

  /** A colour that stands apart from the ink of the unbounded curve. */
  private static final int SEQUENCES = 2;

  /** The confidence level in per cent. */
  Text level() {
    return DesignValue.level(refits.confidence(), approximate);
  }

  List<Block> ofCurve(double bootstrapFailed) {
    return List.of(chart(), quantiles(), join(bootstrapFailed), parameters());
  }

  List<Block> ofSequences(List<Sequence> sequences, Optional<Integer> adopted) {
    Paragraph caveat =
        adopted
            .map(number -> Paragraph.of("bounded-gev.adopted.caveat", number))
            .orElseGet(() -> Paragraph.of("bounded-gev.sequences.caveat"));
    return sequences.isEmpty()
        ? List.of()
        : List.of(caveat, ensembleTable(adopted.isPresent()), fits(sequences, adopted));
  }

  private Text unit() {
    return maxima.gauge().unit().symbol();
  }

  private Table quantiles() {

    var table =
        Table.of("bounded-gev.table.quantiles", periods)
            .exact("column.return_period", period -> period)
            .number("bounded-gev.column.unbounded", curve.unbounded()::at)
            .in(unit())
            .number("bounded-gev.column.value", curve::at)
            .in(unit())
            .number("column.lower", period -> refits.band(period).lower())
            .headed(Text.of("bounded-gev.band-from"))
            .in(unit())
            .number("column.upper", period -> refits.band(period).upper())
            .headed(Text.of("bounded-gev.band-to"))
            .in(unit())
            .highlight(period -> period == headline);
    return (refits.lower().usable() ? table.note("bounded-gev.note.band", level()) : table).build();
  }

  private Table join(double bootstrapFailed) {
    return Table.of("bounded-gev.table.join", List.of(curve))
        .exact("column.return_period", BoundedCurve::joinPeriod)
        .number("column.value", BoundedCurve::joinValue)
        .in(unit())
        .number("bounded-gev.column.upper_limit", BoundedCurve::limit)
        .in(unit())
        .flag("bounded-gev.column.joined", BoundedCurve::joined)
        .exact("at-site.column.bootstrap_failed", c -> bootstrapFailed)
        .hidden()
        .build();
  }

  private Table parameters() {
    Gev lower = curve.lower();
    List<Map.Entry<String, double[]>> curves = new ArrayList<>();
    curves.add(Map.entry("lower", new double[] {lower.location(), lower.scale(), lower.shape()}));
    curve.upperParameters().ifPresent(upper -> curves.add(Map.entry("upper", upper)));
    return Table.of("bounded-gev.table.parameters", curves)
        .term("column.curve", Map.Entry::getKey, id -> Text.of("bounded-gev.curve." + id))
        .number("column.location", one -> one.getValue()[0])
        .in(unit())
        .number("column.scale", one -> one.getValue()[1])
        .in(unit())
        .number("column.shape", one -> one.getValue()[2])
        .decimals(4)
        .note("bounded-gev.note.sign")
        .build();
  }

  /** One sequence has no spread, so people see only its floods, unless they are the design ones. */
  private Table ensembleTable(boolean adopted) {
    boolean several = ensemble.lower().asked() > 1;
    var table =
        Table.of("bounded-gev.table.ensemble", periods)
            .exact("column.return_period", period -> period)
            .number("column.value", ensemble::median)
            .headed(Text.of(several ? "bounded-gev.median" : "column.value"))
            .in(unit());
    percentile(
        table.number("column.lower", period -> ensemble.band(period).lower()),
        (1 - ensemble.confidence()) / 2,
        several);
    percentile(
        table.number("column.upper", period -> ensemble.band(period).upper()),
        (1 + ensemble.confidence()) / 2,
        several);
    return several
        ? table
            .note(
                "bounded-gev.note.ensemble",
                Text.percent(ensemble.confidence()),
                ensemble.lower().asked())
            .build()
        : table
            .titled(Text.of("bounded-gev.one-sequence"))
            .prominence(adopted ? Table.Prominence.NONE : Table.Prominence.MAIN)
            .build();
  }

  private void percentile(TableBuilder<Double> table, double share, boolean shown) {
    table.headed(Text.of("bounded-gev.percentile", Text.percent(share))).in(unit());
    if (!shown) {
      table.hidden();
    }
  }

  private Table fits(List<Sequence> sequences, Optional<Integer> adopted) {
    return Table.of(
            "bounded-gev.table.sequences", IntStream.range(0, sequences.size()).boxed().toList())
        .exact("bounded-gev.column.sequence", i -> i + 1)
        .term("column.model", i -> sequences.get(i).model().id(), ModelNames::ofId)
        .number("column.location", i -> sequences.get(i).fit().location())
        .in(unit())
        .number("column.scale", i -> sequences.get(i).fit().scale())
        .in(unit())
        .number("column.shape", i -> sequences.get(i).fit().shape())
        .decimals(4)
        .number("column.standard_error", i -> sequences.get(i).standardError())
        .in(unit())
        .note("bounded-gev.note.sign")
        .highlight(i -> adopted.equals(Optional.of(i + 1)))
        .prominence(sequences.size() > 50 ? Table.Prominence.DATA : Table.Prominence.DETAIL)
        .build();
  }

  private Chart chart() {
    List<Maxima.Plotted> observations = maxima.plotted(PlottingPosition.CUNNANE);
    List<Double> span = Stream.concat(periods.stream(), Stream.of(2 * curve.joinPeriod())).toList();
    List<Double> drawn =
        Stream.concat(
                ProbabilityPaper.periodsSpanning(span, observations).stream(),
                Stream.of(curve.joinPeriod()))
            .sorted()
            .toList();
    List<Double> ends = List.of(drawn.get(0), Collections.max(drawn));
    Point join = Point.of(curve.joinPeriod(), curve.joinValue());
    Text sequences = Text.of("bounded-gev.trace.ensemble", Text.percent(ensemble.confidence()));
    List<Double> simulated = ensemble.lower().members().size() > 1 ? drawn : List.of();
    List<Trace> traces =
        List.of(
            ProbabilityPaper.band(level(), drawn, refits::band),
            Trace.of(
                Text.of("bounded-gev.column.upper_limit"),
                Mark.DASHED,
                Trace.ALERT,
                ends,
                t -> Point.of(t, curve.limit())),
            Trace.of(
                Text.of("bounded-gev.trace.unbounded"),
                Mark.DASHED,
                Trace.INK,
                drawn,
                t -> Point.of(t, curve.unbounded().at(t))),
            Trace.of(
                sequences,
                Mark.DASHED,
                SEQUENCES,
                simulated,
                t -> Point.of(t, ensemble.band(t).lower())),
            Trace.of(
                    sequences,
                    Mark.DASHED,
                    SEQUENCES,
                    simulated,
                    t -> Point.of(t, ensemble.band(t).upper()))
                .withoutLegend(),
            ProbabilityPaper.curve(
                Text.of("bounded-gev.column.value"), Trace.ACCENT, drawn, curve::at),
            ProbabilityPaper.curve(
                Text.of("bounded-gev.trace.ensemble-median"),
                SEQUENCES,
                simulated,
                ensemble::median),
            ProbabilityPaper.observations(observations),
            ProbabilityPaper.leftOut(maxima, PlottingPosition.CUNNANE),
            Trace.of(
                Text.of("bounded-gev.table.join"),
                Mark.DIAMONDS,
                Trace.ACCENT,
                curve.joined() ? List.of(join) : List.of()),
            named.marksUpTo(ends.get(1)));
    // The unbounded curve leaves by the top, or it would flatten everything else.
    double top = 1.2 * curve.limit();
    return Chart.of(
        "bounded-gev.chart.joined_curve",
        Axis.log(Text.of("column.return_period")).from(1).to(ends.get(1)),
        Axis.linear(maxima.gauge().unit().axisLabel()).from(0).to(top),
        traces);
  }
}
