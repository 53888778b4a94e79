package org.crecida.analysis.bivariate;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.atsite.ModelColours;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Warning;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Model;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** A bivariate model's marginals, beside the same distributions fitted to each record alone. */
public final class Marginals {
  /** The relative difference from the fit alone that draws a warning. */
  private static final double TOLERATED = 0.1;

  private static final double HEADROOM = 1.3;

  private final ModelEvidence evidence;
  private final Map<String, Distribution> alone = new HashMap<>();

  /**
   * Fits each record alone if the marginals were fitted {@code together}, as only maximum
   * likelihood does.
   */
  public Marginals(ModelEvidence evidence, boolean together) {
    this.evidence = evidence;
    for (String variable : together ? YearlyPairs.VARIABLES : List.<String>of()) {
      Model.byId(evidence.family(variable).id() + "-mle")
          .orElseThrow()
          .fit(Sample.of(evidence.pairs().side(variable).values()))
          .distribution()
          .ifPresent(fit -> alone.put(variable, fit));
    }
  }

  /** The T-year value of {@code x} or {@code y} fitted alone; NaN if there is no such fit. */
  public double alone(String variable, double returnPeriod) {
    Distribution fit = alone.get(variable);
    return fit == null ? Double.NaN : fit.returnLevel(returnPeriod);
  }

  /**
   * Names each variable that differs from its fit alone, at the first of these periods to show it.
   */
  public Optional<Warning> warning(List<Double> periods) {
    List<Text> cases =
        YearlyPairs.VARIABLES.stream()
            .flatMap(
                variable ->
                    periods.stream().flatMap(t -> difference(variable, t).stream()).limit(1))
            .toList();
    return cases.isEmpty()
        ? Optional.empty()
        : Optional.of(Warning.of("bivariate.warning.marginal-differs", Text.join(" ", cases)));
  }

  private Optional<Text> difference(String variable, double period) {
    double own = alone(variable, period);
    double joint = evidence.marginal(variable).returnLevel(period);
    if (!(own > 0 && Math.abs(joint / own - 1) > TOLERATED)) {
      return Optional.empty();
    }
    Unit unit = evidence.pairs().side(variable).gauge().unit();
    return Optional.of(
        Text.of(
            joint < own ? "bivariate.differs.below" : "bivariate.differs.above",
            evidence.pairs().label(variable),
            Text.exact(period),
            unit.amount(joint),
            Text.fixed(100 * Math.abs(joint / own - 1), 0),
            unit.amount(own),
            ModelWords.marginal(evidence.family(variable).id())));
  }

  /** Each record with its marginal on Gumbel paper. */
  public List<Chart> charts(PlottingPosition rule, Collection<Double> periods) {
    return YearlyPairs.VARIABLES.stream().map(one -> chart(one, rule, periods)).toList();
  }

  private Chart chart(String variable, PlottingPosition rule, Collection<Double> periods) {
    List<Maxima.Plotted> plotted =
        ModelEvidence.plotted(evidence.pairs().side(variable).byYear(), rule);
    List<Double> drawn = ProbabilityPaper.periodsSpanning(periods, plotted);
    Text name = ModelWords.marginal(evidence.family(variable).id());
    Trace own =
        Trace.of(
            Text.of("bivariate.trace.alone", name),
            Trace.Mark.DASHED,
            ModelColours.of(evidence.family(variable)),
            alone.containsKey(variable) ? drawn : List.<Double>of(),
            t -> Point.of(t, alone(variable, t)));
    Trace curve =
        ProbabilityPaper.curve(
            Text.of("bivariate.trace.marginal", name),
            Trace.ACCENT,
            drawn,
            evidence.marginal(variable)::returnLevel);
    double last = drawn.get(drawn.size() - 1);
    double top =
        HEADROOM
            * Math.max(
                evidence.marginal(variable).returnLevel(last),
                plotted.get(plotted.size() - 1).value());
    Axis ordinate = Axis.linear(evidence.pairs().heading(variable));
    return Chart.of(
            "bivariate.chart.marginal",
            Axis.gumbelPaper(),
            top > 0 && alone(variable, last) > top ? ordinate.to(top) : ordinate,
            List.of(own, curve, ProbabilityPaper.observations(plotted)))
        .variant(evidence.pairs().label(variable), true);
  }
}
