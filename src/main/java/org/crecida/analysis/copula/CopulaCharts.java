package org.crecida.analysis.copula;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.crecida.analysis.atsite.FittedModel;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.copula.CopulaRanking.Fitted;
import org.crecida.analysis.floodpairs.ObservedPairs;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.Draws;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Replicates;
import org.crecida.stats.copula.Probability;
import org.crecida.stats.copula.RankedPairs;
import org.crecida.text.Text;

/** The charts by which the marginals and the copulas are judged. */
record CopulaCharts(CopulaStudy study) {
  private static final int CLOUD = 1000;

  /** Each record with its marginal on Gumbel paper. */
  List<Chart> marginals() {
    return YearlyPairs.VARIABLES.stream().map(this::marginal).toList();
  }

  private Chart marginal(String variable) {
    YearlyPairs pairs = study.pairs();
    FittedModel fit = study.marginals().model(variable);
    List<Maxima.Plotted> plotted =
        ModelEvidence.plotted(pairs.side(variable).byYear(), PlottingPosition.CUNNANE);
    List<Double> periods = ProbabilityPaper.periodsSpanning(study.adopted().periods(), plotted);
    return Chart.of(
            "bivariate.chart.marginal",
            Axis.gumbelPaper(),
            Axis.linear(pairs.heading(variable)),
            List.of(
                ProbabilityPaper.curve(fit.name(), Trace.ACCENT, periods, fit::at),
                ProbabilityPaper.observations(plotted)))
        .variant(pairs.label(variable), true);
  }

  Chart ranks() {
    return onUnitSquare("copula.chart.ranks", List.of(observed(Mark.POINTS)))
        .note("copula.note.ranks", Text.twoDecimals(study.ranking().sampleTau()));
  }

  /**
   * For each copula, the ranks over pairs drawn from it. All start from the same random numbers.
   */
  List<Chart> clouds(int seed) {
    return study.ranking().fitted().stream()
        .map(one -> cloud(one, new Replicates(1, seed).stream(0)))
        .toList();
  }

  private Chart cloud(Fitted fitted, RandomGenerator random) {
    List<Point> points = new ArrayList<>();
    while (points.size() < CLOUD) {
      Probability u = Probability.of(Draws.uniform(random));
      points.add(
          Point.of(
              Precision.round(u.value(), 4),
              Precision.round(fitted.copula().draw(random, u).value(), 4)));
    }
    Trace drawn =
        Trace.of(Text.of("copula.trace.simulated"), Mark.HOLLOW_POINTS, Trace.MUTED, points);
    return onUnitSquare("copula.chart.cloud", List.of(drawn, observed(Mark.DIAMONDS)))
        .note("copula.note.cloud")
        .variant(fitted.name(), fitted.equals(study.ranking().adopted()));
  }

  Chart probabilities() {
    return new ObservedPairs(study.pairs())
        .probabilityChart(study.ranking().ranks().empirical(), study.ranking().fittedAtRanks());
  }

  /** Each copula's upper-tail dependence, against the record's. */
  Chart tails() {
    List<Fitted> fitted = study.ranking().fitted();
    double sample = study.ranking().ranks().upperTail();
    Text label = Text.of("copula.column.upper_tail");
    return Chart.of(
            "copula.chart.tails",
            Axis.categories(
                Text.of("copula.column.copula"), fitted.stream().map(Fitted::name).toList()),
            Axis.linear(label).from(0).to(1),
            List.of(
                Trace.of(
                    label,
                    Mark.BARS,
                    Trace.ACCENT,
                    fitted,
                    one -> Point.of(fitted.indexOf(one), one.copula().upperTail())),
                Trace.of(
                    Text.of("copula.column.sample_upper_tail"),
                    Mark.DASHED,
                    Trace.INK,
                    List.of(Point.of(-0.5, sample), Point.of(fitted.size() - 0.5, sample)))))
        .note("copula.note.sample-tail");
  }

  private Trace observed(Mark mark) {
    RankedPairs ranks = study.ranking().ranks();
    List<Integer> years = study.pairs().years();
    return Trace.of(
        Text.of("model.trace.observations"),
        mark,
        Trace.ACCENT,
        IntStream.range(0, ranks.size()).boxed().toList(),
        i -> Point.of(ranks.u(i).value(), ranks.v(i).value()).named(Text.year(years.get(i))));
  }

  private Chart onUnitSquare(String title, List<Trace> traces) {
    return Chart.of(title, rankAxis("x"), rankAxis("y"), traces);
  }

  private Axis rankAxis(String variable) {
    return Axis.linear(Text.of("copula.rank-of", study.pairs().label(variable))).from(0).to(1);
  }
}
