package org.crecida.analysis.copula;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.copula.CopulaRanking.Fitted;
import org.crecida.analysis.floodpairs.DesignFloods;
import org.crecida.analysis.floodpairs.DesignPair;
import org.crecida.analysis.floodpairs.JointWords;
import org.crecida.analysis.floodpairs.PairFlood;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.result.TableBuilder;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.stats.copula.Copula;
import org.crecida.stats.copula.CopulaFamily;
import org.crecida.stats.copula.CopulaModel;
import org.crecida.stats.copula.Probability;
import org.crecida.stats.copula.RankedPairs;
import org.crecida.text.Text;

/** The tables of the copulas, of the pairs that each gives, and of the observed floods. */
record CopulaTables(CopulaStudy study) {

  private record Compared(Fitted copula, PairFlood flood) {}

  Table copulas() {
    CopulaRanking ranking = study.ranking();
    List<CopulaFamily> rows =
        Stream.concat(ranking.fitted().stream().map(Fitted::family), ranking.skipped().stream())
            .toList();
    return Table.of("copula.table.copulas", rows)
        .term("copula.column.copula", CopulaFamily::id, CopulaSettings::name)
        .flag("at-site.column.fitted", one -> !ranking.skipped().contains(one))
        .hidden()
        .term(
            "at-site.column.reason",
            one -> ranking.skipped().contains(one) ? "negative-dependence" : null,
            id -> Text.of("copula.reason." + id))
        .number("copula.column.association", ofFit(one -> one.copula().theta()))
        .decimals(3)
        .number("copula.column.tau", ofFit(one -> one.copula().tau()))
        .decimals(3)
        .number("copula.column.upper_tail", ofFit(one -> one.copula().upperTail()))
        .decimals(3)
        .number("copula.column.lower_tail", ofFit(one -> one.copula().lowerTail()))
        .hidden()
        .number("column.log_likelihood", ofFit(Fitted::logLikelihood))
        .hidden()
        .number("column.aic", ofFit(Fitted::aic))
        .decimals(1)
        .exact("copula.column.rank", ofFit(one -> ranking.fitted().indexOf(one) + 1))
        .hidden()
        .number("copula.column.cramer_von_mises", ofFit(Fitted::cramerVonMises))
        .decimals(4)
        .number("column.p_value", ofFit(Fitted::pValue))
        .decimals(3)
        .highlight(one -> one == ranking.adopted().family())
        .note("copula.note.copulas")
        .build();
  }

  private Function<CopulaFamily, Double> ofFit(ToDoubleFunction<Fitted> cell) {
    return family ->
        study.ranking().fitted().stream()
            .filter(one -> one.family() == family)
            .mapToDouble(cell)
            .findFirst()
            .orElse(Double.NaN);
  }

  Table dependence() {
    CopulaRanking ranking = study.ranking();
    return byCopula(Table.of("copula.table.dependence", List.of(ranking.adopted())), one -> one)
        .number("copula.column.association", one -> one.copula().theta())
        .decimals(3)
        .number("copula.column.tau", one -> one.copula().tau())
        .decimals(3)
        .number("copula.column.upper_tail", one -> one.copula().upperTail())
        .decimals(3)
        .exact("column.n", one -> ranking.ranks().size())
        .headed(Text.of("bivariate.common-years"))
        .number("copula.column.sample_tau", one -> ranking.sampleTau())
        .decimals(3)
        .number("copula.column.sample_upper_tail", one -> ranking.ranks().upperTail())
        .decimals(3)
        .build();
  }

  /** The flood that the answer would open with under each copula. */
  Table choices() {
    DesignFloods floods = study.adopted();
    var table =
        byCopula(Table.of("copula.table.choices", study.ranking().fitted()), one -> one)
            .titled(
                Text.of(
                    "copula.choices-at",
                    Text.exact(floods.headline()),
                    JointWords.event(floods.lead().kind().id()).inSentence()))
            .number("column.aic", Fitted::aic)
            .decimals(1)
            .number("copula.column.upper_tail", one -> one.copula().upperTail())
            .decimals(3);
    return study
        .pairs()
        .withPair(table, one -> study.leading(one).x(), one -> study.leading(one).y())
        .number("joint.column.max_elevation", one -> study.leading(one).maxElevation())
        .in(floods.shaping().elevationUnit())
        .decimals(2)
        .highlight(study.ranking().adopted()::equals)
        .note("copula.note.choices")
        .build();
  }

  Table comparison() {
    List<Compared> rows =
        study.ranking().fitted().stream()
            .flatMap(
                one ->
                    study.under(one).lines().stream()
                        .map(line -> new Compared(one, line.likeliest())))
            .toList();
    var table =
        byCopula(Table.of("copula.table.comparison", rows), Compared::copula)
            .term("joint.column.kind", row -> row.flood.kind().id(), JointWords::event)
            .exact("column.return_period", row -> row.flood.returnPeriod());
    return study
        .pairs()
        .withPair(table, row -> row.flood.x(), row -> row.flood.y())
        .prominence(Prominence.DATA)
        .build();
  }

  Table designEvents(List<DesignPair> events) {
    var table =
        Table.of("joint.table.design_events", events)
            .term("column.method", DesignPair::method, id -> JointWords.method(study.pairs(), id))
            .exact("column.return_period", DesignPair::returnPeriod);
    return study
        .pairs()
        .withPair(table, DesignPair::x, DesignPair::y)
        .note(
            "copula.note.led-by-x",
            JointWords.name(study.pairs(), "x"),
            JointWords.name(study.pairs(), "y"))
        .prominence(Prominence.DETAIL)
        .build();
  }

  Table kendallLevels() {
    Copula copula = study.ranking().adopted().copula();
    return Table.of("copula.table.kendall_levels", study.adopted().periods())
        .exact("column.return_period", period -> period)
        .number("copula.column.level", period -> copula.kendallLevel(1 / period).value())
        .decimals(7)
        .prominence(Prominence.DETAIL)
        .build();
  }

  Table events() {
    YearlyPairs pairs = study.pairs();
    RankedPairs ranks = study.ranking().ranks();
    List<Integer> years = pairs.years();
    double[] x = pairs.sample().x();
    double[] y = pairs.sample().y();
    double[] empirical = ranks.empirical();
    double[] fitted = study.ranking().fittedAtRanks();
    IntFunction<Probability> fx =
        i -> CopulaModel.below(study.marginals().x().distribution(), x[i]);
    IntFunction<Probability> fy =
        i -> CopulaModel.below(study.marginals().y().distribution(), y[i]);
    return Table.of("joint.table.events", IntStream.range(0, x.length).boxed().toList())
        .year("column.year", years::get)
        .exact("bivariate.column.x", i -> x[i])
        .headed(pairs.heading("x"))
        .exact("bivariate.column.y", i -> y[i])
        .headed(pairs.heading("y"))
        .number("copula.column.u", i -> ranks.u(i).value())
        .hidden()
        .number("copula.column.v", i -> ranks.v(i).value())
        .hidden()
        .number("joint.column.empirical", i -> empirical[i])
        .decimals(4)
        .number("joint.column.fitted", i -> fitted[i])
        .decimals(4)
        .number("joint.column.fx", i -> fx.apply(i).value())
        .hidden()
        .number("joint.column.fy", i -> fy.apply(i).value())
        .hidden()
        .number("joint.column.t_and", i -> period(JointEvent.AND, fx.apply(i), fy.apply(i)))
        .decimals(1)
        .number("joint.column.t_or", i -> period(JointEvent.OR, fx.apply(i), fy.apply(i)))
        .decimals(1)
        .number("joint.column.t_kendall", i -> period(JointEvent.KENDALL, fx.apply(i), fy.apply(i)))
        .decimals(1)
        .note("copula.note.events")
        .prominence(Prominence.DETAIL)
        .build();
  }

  /** A value beyond a marginal's bound has no return period. */
  private double period(JointEvent kind, Probability u, Probability v) {
    return u.isUncertain() && v.isUncertain()
        ? 1 / study.ranking().adopted().copula().probability(kind, u, v)
        : Double.NaN;
  }

  private static <R> TableBuilder<R> byCopula(TableBuilder<R> table, Function<R, Fitted> copula) {
    return table.term(
        "copula.column.copula", copula.andThen(one -> one.family().id()), CopulaSettings::name);
  }
}
