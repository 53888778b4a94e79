package org.crecida.analysis.bayesian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crecida.analysis.atsite.ModelColours;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.posterior.ParameterSet;
import org.crecida.stats.posterior.Priors;
import org.crecida.stats.posterior.Priors.Belief;
import org.crecida.stats.posterior.Priors.QuantileBelief;
import org.crecida.text.Text;

/** The charts of the priors, of the parameters' posteriors, and of the chains. */
final class PosteriorCharts {
  private static final int STEPS = 80;

  /** A normal prior is drawn over so many deviations on each side. */
  private static final double REACH = 4;

  private final BayesianFits fits;

  PosteriorCharts(BayesianFits fits) {
    this.fits = fits;
  }

  /** Each prior, beside the values that the likelihood alone prefers. */
  List<Chart> priors() {
    List<Chart> charts = new ArrayList<>();
    for (FamilyFit fit : fits.fitted()) {
      fit.shape()
          .filter(shape -> !shapePrior(fit).isEmpty())
          .ifPresent(
              shape ->
                  charts.add(
                      prior(shapePrior(fit), axis(shape), List.of(fit), ParameterSet::shape)
                          .variant(name(fit, shape), true)));
    }
    for (QuantileBelief prior : fits.settings().quantilePriors()) {
      Belief belief = prior.belief();
      List<Point> density =
          density(
              belief::penalty,
              Math.max(0, belief.mean() - REACH * belief.sd()),
              belief.mean() + REACH * belief.sd());
      charts.add(
          prior(
                  density,
                  Axis.linear(fits.gauge().unit().axisLabel()),
                  fits.fitted(),
                  alone -> alone.returnLevel(prior.returnPeriod()))
              .variant(Text.of("bayesian.view.flood", Text.exact(prior.returnPeriod())), true));
    }
    return charts;
  }

  /** Each parameter's density, with its prior if it has one. */
  List<Chart> densities() {
    List<Chart> charts = new ArrayList<>();
    for (FamilyFit fit : fits.fitted()) {
      for (Marginal parameter : fit.parameters()) {
        List<Trace> traces =
            List.of(
                Trace.of(
                    Text.of("bayesian.trace.posterior"),
                    Mark.LINE,
                    Trace.ACCENT,
                    parameter.density()),
                priorTrace(parameter.isShape() ? shapePrior(fit) : List.of()));
        charts.add(
            Chart.of("bayesian.chart.densities", axis(parameter), densityAxis(), traces)
                .variant(name(fit, parameter), fit.family() == fits.adopted().family()));
      }
    }
    return charts;
  }

  /** The chains of each parameter. A report has those of the adopted tail's last parameter. */
  List<Chart> traces() {
    List<Chart> charts = new ArrayList<>();
    List<Marginal> adopted = fits.adopted().parameters();
    for (FamilyFit fit : fits.fitted()) {
      for (Marginal parameter : fit.parameters()) {
        List<Trace> chains = new ArrayList<>();
        for (List<Point> chain : parameter.traces()) {
          Text label = Text.of("bayesian.trace.chain", chains.size() + 1);
          chains.add(Trace.of(label, Mark.LINE, chains.size(), chain));
        }
        Axis draws = Axis.linear(Text.of("bayesian.axis.draw"));
        charts.add(
            Chart.of("bayesian.chart.traces", draws, axis(parameter), chains)
                .note("bayesian.note.traces")
                .variant(name(fit, parameter), parameter.equals(adopted.get(adopted.size() - 1))));
      }
    }
    return charts;
  }

  private static Chart prior(
      List<Point> density,
      Axis axis,
      List<FamilyFit> fitted,
      ToDoubleFunction<ParameterSet> reading) {
    double top = density.stream().map(Point::y).filter(Objects::nonNull).reduce(0.0, Double::max);
    List<Trace> traces = new ArrayList<>(List.of(priorTrace(density)));
    for (FamilyFit fit : fitted) {
      double value = reading.applyAsDouble(fit.likelihoodAlone());
      traces.add(
          Trace.of(
              Text.of("bayesian.trace.alone", fit.name()),
              Mark.LINE,
              ModelColours.of(fit.family().family()),
              List.of(Point.of(value, 0), Point.of(value, top))));
    }
    return Chart.of("bayesian.chart.priors", axis, densityAxis(), traces);
  }

  private static Trace priorTrace(List<Point> density) {
    return Trace.of(Text.of("bayesian.trace.prior"), Mark.DASHED, Trace.INK, density);
  }

  /** No points for a uniform prior. */
  private static List<Point> shapePrior(FamilyFit fit) {
    Priors priors = fit.priors();
    double least = priors.leastShape(fit.family());
    double greatest = priors.greatestShape(fit.family());
    Belief belief = priors.shape();
    if (belief == null) {
      return priors.geophysical() ? density(priors::shapePenalty, least, greatest) : List.of();
    }
    double peak = Math.max(least, Math.min(greatest, belief.mean()));
    return density(
        priors::shapePenalty,
        Math.max(least, peak - REACH * belief.sd()),
        Math.min(greatest, peak + REACH * belief.sd()));
  }

  /** A density from its logarithm, scaled to an area of 1 over a range. */
  private static List<Point> density(DoubleUnaryOperator logarithm, double from, double to) {
    double step = (to - from) / STEPS;
    double[] places = IntStream.range(0, STEPS).mapToDouble(i -> from + (i + 0.5) * step).toArray();
    double top = Arrays.stream(places).map(logarithm).max().orElseThrow();
    DoubleUnaryOperator height = x -> Math.exp(logarithm.applyAsDouble(x) - top);
    double area = step * Arrays.stream(places).map(height).sum();
    return Arrays.stream(places)
        .mapToObj(x -> Point.of(x, height.applyAsDouble(x) / area))
        .toList();
  }

  private Axis axis(Marginal parameter) {
    Text name = Marginal.name(parameter.key());
    Text unit = fits.gauge().unit().symbol();
    return Axis.linear(
        parameter.isShape()
            ? name
            : name.withUnit(
                parameter.family().logarithmic() ? Text.of("bayesian.axis.log-unit", unit) : unit));
  }

  private static Axis densityAxis() {
    return Axis.linear(Text.of("bayesian.axis.density")).from(0);
  }

  private static Text name(FamilyFit fit, Marginal parameter) {
    return Text.of("model.name", fit.name(), Marginal.name(parameter.key()).inSentence());
  }
}
