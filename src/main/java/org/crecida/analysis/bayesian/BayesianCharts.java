package org.crecida.analysis.bayesian;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.ModelColours;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.evidence.EvidenceCharts;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.StandardNormal;
import org.crecida.stats.posterior.Priors.QuantileBelief;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The curves of a Bayesian analysis, on Gumbel paper. */
final class BayesianCharts {
  /** The most that a linear ordinate reaches, over the largest flood or adopted value. */
  private static final double HEADROOM = 2;

  private static final double LOG_HEADROOM = 20;

  /** A nearer view is worth a chart if the whole reaches this many times its return period. */
  private static final double MUCH_FURTHER = 4;

  private static final int GAUGED_COLOUR = 0;
  private static final int PREDICTIVE_COLOUR = 2;
  private static final int PRIOR_COLOUR = 3;

  private final BayesianFits fits;
  private final BayesianSettings settings;
  private final CensoredRecord record;
  private final Unit unit;
  private final List<Trace> floods;

  /** The periods as far as the floods, the priors and the answer reach. */
  private final List<Double> near;

  BayesianCharts(BayesianFits fits) {
    this.fits = fits;
    settings = fits.settings();
    record = fits.record();
    unit = fits.gauge().unit();
    floods =
        EvidenceCharts.onPaper(
            record.chronology(), record::censored, Text.of("bayesian.trace.censored"));
    List<Double> reached =
        through(
            settings.quantilePriors().stream()
                .mapToDouble(QuantileBelief::returnPeriod)
                .reduce(settings.headline(), Math::max));
    near =
        Collections.max(fits.drawn()) < MUCH_FURTHER * Collections.max(reached)
            ? fits.drawn()
            : reached;
  }

  /** The adopted curve with its band: near, whole, and with a logarithmic ordinate. */
  List<Chart> frequency() {
    List<Double> whole = fits.drawn();
    return views(
        "bayesian.chart.frequency",
        this::adoptedTraces,
        whole.equals(near) ? List.of(whole) : List.of(near, whole));
  }

  /** Every distribution's curve. */
  List<Chart> curves() {
    return views("bayesian.chart.curves", this::everyCurve, List.of(fits.drawn()));
  }

  /** The range of the record on a logarithmic ordinate, where the low floods show. */
  Chart lowFloods() {
    List<Trace> traces = everyCurve(through(2));
    return paper("bayesian.chart.low_floods", traces, logarithmic(traces, through(2)));
  }

  Chart history(WithoutHistory gauged) {
    List<Point> bounds = new ArrayList<>();
    near.forEach(t -> bounds.add(Point.of(t, gauged.at(t).band().lower())));
    bounds.add(Point.of(near.get(0), Double.NaN));
    near.forEach(t -> bounds.add(Point.of(t, gauged.at(t).band().upper())));
    List<Trace> traces = new ArrayList<>(List.of(band(near)));
    traces.add(
        Trace.of(
            Text.of("bayesian.trace.gauged-band", settings.level()),
            Mark.DASHED,
            GAUGED_COLOUR,
            bounds));
    traces.add(
        Trace.of(
            Text.of("bayesian.trace.gauged"),
            Mark.LINE,
            GAUGED_COLOUR,
            near,
            t -> Point.of(t, gauged.at(t).by(settings.estimate()))));
    traces.add(
        ProbabilityPaper.curve(Text.of("bayesian.trace.all"), Trace.ACCENT, near, fits::value));
    traces.addAll(floods);
    return paper("bayesian.chart.history_bands", traces, linear(traces, near));
  }

  private List<Chart> views(
      String title, Function<List<Double>, List<Trace>> drawing, List<List<Double>> ranges) {
    List<Chart> views = new ArrayList<>();
    for (List<Double> shown : ranges) {
      List<Trace> traces = drawing.apply(shown);
      Text name =
          Text.of(shown.equals(fits.drawn()) ? "at-site.view.whole" : "at-site.view.design");
      views.add(paper(title, traces, linear(traces, shown)).variant(name, true));
    }
    List<Trace> traces = drawing.apply(fits.drawn());
    views.add(
        paper(title, traces, logarithmic(traces, fits.drawn()))
            .variant(Text.of("at-site.view.logarithmic"), false));
    return views;
  }

  private List<Trace> adoptedTraces(List<Double> shown) {
    FamilyFit fit = fits.adopted();
    List<Trace> traces = new ArrayList<>(List.of(band(shown)));
    if (settings.estimate() != CurveEstimate.PREDICTIVE) {
      traces.add(
          Trace.of(
              CurveEstimate.PREDICTIVE.label(),
              Mark.DASHED,
              PREDICTIVE_COLOUR,
              shown,
              t -> Point.of(t, fit.at(t).predictive())));
    }
    Text name = Text.of("model.name", fit.name(), settings.estimate().label().inSentence());
    traces.add(
        ProbabilityPaper.curve(
            Text.of("at-site.trace.adopted", name), Trace.ACCENT, shown, fits::value));
    traces.add(priorBars());
    traces.addAll(evidence(shown));
    return traces;
  }

  private List<Trace> everyCurve(List<Double> shown) {
    List<Trace> traces = new ArrayList<>();
    for (FamilyFit fit : fits.ranked()) {
      traces.add(
          ProbabilityPaper.curve(
              fit.name(),
              fit.family() == settings.adopted()
                  ? Trace.ACCENT
                  : ModelColours.of(fit.family().family()),
              shown,
              t -> fit.at(t).by(settings.estimate())));
    }
    traces.addAll(evidence(shown));
    return traces;
  }

  private Trace band(List<Double> shown) {
    return ProbabilityPaper.band(settings.level(), shown, t -> fits.adopted().at(t).band());
  }

  /** Each quantile prior over as much of its probability as the band holds. */
  private Trace priorBars() {
    double deviations = StandardNormal.quantile((1 + settings.confidence()) / 2);
    List<Point> points = new ArrayList<>();
    for (QuantileBelief prior : settings.quantilePriors()) {
      for (double side : new double[] {-deviations, 0, deviations, Double.NaN}) {
        double flood = prior.belief().mean() + side * prior.belief().sd();
        points.add(Point.of(prior.returnPeriod(), Math.max(0, flood)));
      }
    }
    return Trace.of(
        Text.of("bayesian.trace.prior-bar", settings.level()),
        Mark.LINE_AND_POINTS,
        PRIOR_COLOUR,
        points);
  }

  private List<Trace> evidence(List<Double> shown) {
    List<Trace> traces = new ArrayList<>(floods);
    if (record.level() > 0) {
      traces.add(
          Trace.of(
              Text.of("bayesian.trace.level"),
              Mark.DASHED,
              Trace.MUTED,
              List.of(shown.get(0), shown.get(shown.size() - 1)),
              t -> Point.of(t, record.level())));
    }
    return traces;
  }

  private List<Double> through(double period) {
    double reach = Math.max(period, BayesianFits.rarest(record.chronology()));
    long before = fits.drawn().stream().filter(one -> one < reach).count();
    return fits.drawn().stream().limit(before + 1).toList();
  }

  private Axis linear(List<Trace> traces, List<Double> shown) {
    return capped(Axis.linear(unit.axisLabel()).from(0), traces, HEADROOM * top(shown));
  }

  private Axis logarithmic(List<Trace> traces, List<Double> shown) {
    double least = heights(floods).filter(flood -> flood > 0).min().orElseThrow();
    return capped(Axis.log(unit.axisLabel()).from(least / 2), traces, LOG_HEADROOM * top(shown));
  }

  private double top(List<Double> shown) {
    return heights(floods).reduce(fits.value(shown.get(shown.size() - 1)), Math::max);
  }

  /** A band or a predictive curve may leave the chart, where it would flatten all else. */
  private static Axis capped(Axis axis, List<Trace> traces, double top) {
    return heights(traces).anyMatch(height -> height > top) ? axis.to(top) : axis;
  }

  private static DoubleStream heights(List<Trace> traces) {
    return traces.stream()
        .flatMap(trace -> trace.points().stream())
        .flatMap(point -> Stream.of(point.y(), point.z()))
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue);
  }

  private static Chart paper(String title, List<Trace> traces, Axis ordinate) {
    Chart chart = Chart.of(title, Axis.gumbelPaper(), ordinate, traces);
    return ordinate.max() == null ? chart : chart.note("model.note.leaves");
  }
}
