package org.crecida.analysis.designhydrograph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.designhydrograph.PairModels.Pair;
import org.crecida.analysis.designhydrograph.PairModels.Probability;
import org.crecida.analysis.designhydrograph.Relation.Trial;
import org.crecida.result.Axis;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.text.Text;

/** The tables and charts of the three pairs, their probabilities and the two curves. */
final class ChainEvidence {
  private static final int CURVE_POINTS = 60;

  private final ResponseChain chain;
  private final PastFloods floods;
  private final List<Probability> probabilities;

  private record Row(Relation relation, Trial trial) {
    boolean chosen() {
      return trial.equals(relation.chosen());
    }
  }

  ChainEvidence(ResponseChain chain) {
    this.chain = chain;
    floods = chain.models().floods();
    probabilities = chain.models().probabilities();
  }

  static Text formName(String form) {
    return Text.of("design-hydrograph.form." + form);
  }

  List<Block> pairs() {
    List<Block> blocks = new ArrayList<>();
    chain.models().pairs().forEach(pair -> blocks.add(scatter(pair)));
    blocks.add(parameters());
    return blocks;
  }

  List<Block> relations() {
    return List.of(
        matrix(), curves(chain.first()), curves(chain.second()), forms(), byYear(), correlations());
  }

  private Table parameters() {
    return Table.of("design-hydrograph.table.parameters", chain.models().pairs())
        .named(
            "design-hydrograph.column.pair",
            Pair::key,
            pair -> pairName(pair, floods::labelWithUnit))
        .number("bivariate.setting.location_x", pair -> pair.model().x().location())
        .number("bivariate.setting.scale_x", pair -> pair.model().x().scale())
        .number("bivariate.setting.location_y", pair -> pair.model().y().location())
        .number("bivariate.setting.scale_y", pair -> pair.model().y().scale())
        .number("bivariate.setting.m", Pair::m)
        .note("design-hydrograph.note.parameters")
        .build();
  }

  private Table byYear() {
    TableBuilder<Integer> table =
        Table.of(
                "design-hydrograph.table.probabilities",
                IntStream.range(0, floods.years().size()).boxed().toList())
            .year("column.year", floods.years()::get);
    for (Probability one : probabilities) {
      table.number("design-hydrograph.probability." + one.key(), one.byYear()::get).decimals(3);
    }
    return table.prominence(Prominence.DATA).build();
  }

  private Table correlations() {
    TableBuilder<Probability> table =
        Table.of("design-hydrograph.table.correlations", probabilities)
            .term("design-hydrograph.column.variable", Probability::key, ChainEvidence::symbol);
    for (Probability one : probabilities) {
      table.number("design-hydrograph.probability." + one.key(), one::correlation).decimals(3);
    }
    return table.prominence(Prominence.DATA).build();
  }

  private Table forms() {
    List<Row> rows =
        Stream.of(chain.first(), chain.second())
            .flatMap(relation -> relation.trials().stream().map(trial -> new Row(relation, trial)))
            .toList();
    return Table.of("design-hydrograph.table.relations", rows)
        .term(
            "design-hydrograph.column.relation",
            row -> row.relation().key(),
            key -> Text.of("design-hydrograph.relation." + key))
        .term(
            "design-hydrograph.column.form",
            row -> row.trial().curve().form().key(),
            ChainEvidence::formName)
        .number("design-hydrograph.column.a", row -> row.trial().curve().a())
        .decimals(4)
        .number("design-hydrograph.column.b", row -> row.trial().curve().b())
        .decimals(4)
        .number("design-hydrograph.column.c", row -> row.trial().curve().c())
        .decimals(4)
        .number("design-hydrograph.column.r", row -> row.trial().curve().r())
        .decimals(3)
        .number("column.standard_error", row -> row.trial().standardError())
        .decimals(4)
        .flag("design-hydrograph.column.admissible", row -> row.trial().admissible())
        .flag("design-hydrograph.column.chosen", Row::chosen)
        .highlight(Row::chosen)
        .note("design-hydrograph.note.relations", chain.first().span(), chain.second().span())
        .build();
  }

  private Chart scatter(Pair pair) {
    Trace years = years(floods.values(pair.x()), floods.values(pair.y()));
    return Chart.of(
            "design-hydrograph.chart.pair",
            Axis.linear(floods.labelWithUnit(pair.x())),
            Axis.linear(floods.labelWithUnit(pair.y())),
            List.of(years.withoutLegend()))
        .titled(Text.of("design-hydrograph.past-floods", pairName(pair, floods::label)))
        .variant(pairName(pair, floods::label), pair.x() == FloodRole.DRIVER);
  }

  private Chart matrix() {
    List<Point> cells = new ArrayList<>();
    for (int row = 0; row < probabilities.size(); row++) {
      for (int column = 0; column < probabilities.size(); column++) {
        double r = probabilities.get(row).correlation(probabilities.get(column));
        cells.add(new Point(column, (double) row, r, null));
      }
    }
    Axis names =
        Axis.categories(
            Text.of("design-hydrograph.column.variable"),
            probabilities.stream().map(one -> symbol(one.key())).toList());
    Trace trace = Trace.of(Text.of("design-hydrograph.column.r"), Mark.CELLS, Trace.ACCENT, cells);
    return Chart.of(
            "design-hydrograph.chart.correlation_matrix",
            names,
            names.flipped(),
            List.of(trace.withoutLegend()))
        .note(
            "design-hydrograph.note.symbols",
            floods.label(FloodRole.DRIVER),
            floods.label(FloodRole.VOLUME),
            floods.label(FloodRole.PEAK));
  }

  private Chart curves(Relation relation) {
    List<Double> grid =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToObj(i -> relation.from() + (relation.to() - relation.from()) * i / CURVE_POINTS)
            .toList();
    List<Trace> traces = new ArrayList<>();
    for (Trial trial : relation.trials()) {
      boolean chosen = trial.equals(relation.chosen());
      FittedCurve curve = trial.curve();
      traces.add(
          Trace.of(
              formName(curve.form().key()),
              chosen ? Mark.LINE : Mark.DASHED,
              chosen ? Trace.ACCENT : traces.size(),
              grid,
              x -> Point.of(x, curve.at(x))));
    }
    traces.add(years(relation.x().values(), relation.y().values()));
    boolean first = relation.equals(chain.first());
    FloodRole from = first ? FloodRole.DRIVER : chain.firstResponse();
    FloodRole to = first ? chain.firstResponse() : chain.firstResponse().otherResponse();
    Chart chart =
        Chart.of(
            "design-hydrograph.chart." + relation.key() + "_curve",
            probability(relation.x(), from),
            probability(relation.y(), to),
            traces);
    return chart
        .titled(
            Text.of(
                "design-hydrograph.curve-between",
                chart.title(),
                floods.label(from).inSentence(),
                floods.label(to).inSentence()))
        .note(
            "design-hydrograph.note.chosen",
            formName(relation.form()).inSentence(),
            floods.label(FloodRole.DRIVER).inSentence(),
            relation.span());
  }

  /** The axis of a probability of the driver: on its own, or given a response. */
  private Axis probability(Probability of, FloodRole given) {
    Text label =
        given == FloodRole.DRIVER
            ? Text.of("design-hydrograph.axis.alone", symbol(of.key()))
            : Text.of(
                "design-hydrograph.axis.given", floods.label(given).inSentence(), symbol(of.key()));
    return Axis.linear(label).from(0).to(1);
  }

  private Trace years(double[] x, double[] y) {
    List<Point> points =
        IntStream.range(0, x.length)
            .mapToObj(i -> Point.of(x[i], y[i]).named(Text.year(floods.years().get(i))))
            .toList();
    return Trace.of(Text.of("design-hydrograph.trace.years"), Mark.POINTS, Trace.INK, points);
  }

  private static Text pairName(Pair pair, Function<FloodRole, Text> name) {
    return Text.join(" – ", List.of(name.apply(pair.x()), name.apply(pair.y())));
  }

  private static Text symbol(String probability) {
    return Text.of("design-hydrograph.probability." + probability);
  }
}
