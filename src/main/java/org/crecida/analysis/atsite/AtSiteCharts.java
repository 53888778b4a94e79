package org.crecida.analysis.atsite;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crecida.analysis.rarity.FloodsOnCurve;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.LMoments;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The charts of an at-site analysis. */
final class AtSiteCharts {
  /** With more models than this, colours and the legend stop telling them apart. */
  private static final int MOST_COLOURED = 8;

  /** The most that a linear ordinate reaches, over the largest observed or adopted value. */
  private static final double HEADROOM = 1.3;

  /** The same for a logarithmic one, which has room for most of a band. */
  private static final double LOG_HEADROOM = 10;

  private static final double MARGIN = 1.05;

  /** A model that gives this many times the adopted value does not stretch the ordinate. */
  private static final double WILD = 3;

  /** The same for the upper bound, around several curves that are to be told apart. */
  private static final double SHARED_BAND = 2;

  /** The return period that a close-up of a short record still reaches. */
  private static final double CLOSE_UP = 100;

  private final Frequency frequency;
  private final Bands bands;
  private final List<Double> periods;
  private final List<Maxima.Plotted> observations;
  private final Unit unit;
  private final Trace leftOut;
  private final FloodsOnCurve named;

  AtSiteCharts(Frequency frequency, Bands bands, List<Double> periods, FloodsOnCurve named) {
    this.named = named;
    this.frequency = frequency;
    this.bands = bands;
    this.periods = periods;
    observations = frequency.maxima().plotted(frequency.choice().options().plottingPosition());
    unit = frequency.maxima().gauge().unit();
    leftOut =
        ProbabilityPaper.leftOut(
            frequency.maxima(), frequency.choice().options().plottingPosition());
  }

  /**
   * The curves on Gumbel paper: first as far as the record and the answer's return period reach,
   * then whole, close up, and with a logarithmic ordinate.
   */
  List<Chart> curves(double headline) {
    double rarest =
        observations.isEmpty()
            ? Double.POSITIVE_INFINITY
            : 1.5 * observations.get(observations.size() - 1).returnPeriod();
    List<Double> ofRecord = through(Math.max(rarest, Math.min(headline, CLOSE_UP)));
    List<Chart> views = new ArrayList<>();
    for (List<Double> shown :
        new LinkedHashSet<>(List.of(through(Math.max(rarest, headline)), periods, ofRecord))) {
      String name =
          shown.equals(periods)
              ? "at-site.view.whole"
              : shown.equals(ofRecord) ? "at-site.view.record" : "at-site.view.design";
      views.add(linear(shown, headline).variant(Text.of(name), views.size() < 2));
    }
    double floor =
        observations.isEmpty()
            ? frequency.maxima().sample().moments().mean() / 10
            : observations.get(0).value() / 2;
    double last = periods.get(periods.size() - 1);
    double top =
        LOG_HEADROOM * Math.max(frequency.at(last), frequency.maxima().largest().orElse(0));
    Axis logarithmic = Axis.log(unit.axisLabel()).from(floor);
    views.add(
        paper(periods, bands.adopted(last).upper() > top ? logarithmic.to(top) : logarithmic)
            .variant(Text.of("at-site.view.logarithmic"), false));
    return views;
  }

  private List<Double> through(double reach) {
    long before = periods.stream().filter(period -> period < reach).count();
    return periods.stream().limit(before + 1).toList();
  }

  /**
   * The ordinate holds the data and the adopted curve, and at the answer's return period all but a
   * wild model or bound. Beyond that period the band may leave it, or it would flatten the curves.
   */
  private Chart linear(List<Double> shown, double headline) {
    double last = shown.get(shown.size() - 1);
    double held = Math.min(headline, last);
    double bound = bands.adopted(held).upper();
    boolean hasRoom = frequency.isOfOneModel() || bound <= SHARED_BAND * frequency.at(held);
    double top =
        DoubleStream.of(
                HEADROOM * frequency.at(last),
                hasRoom ? Axis.roomForBound(frequency.at(held), bound) : 0,
                HEADROOM * frequency.maxima().largest().orElse(0),
                MARGIN
                    * leftOut.points().stream()
                        .map(Point::y)
                        .filter(Objects::nonNull)
                        .max(Double::compare)
                        .orElse(0.0),
                MARGIN
                    * Math.min(
                        DesignTables.spread(frequency, held).getMax(), WILD * frequency.at(held)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    boolean leaves =
        bands.adopted(last).upper() > top
            || frequency.fitted().stream().anyMatch(model -> model.at(last) > top);
    Axis ordinate = Axis.linear(unit.axisLabel()).from(0);
    Chart chart = paper(shown, leaves && top > 0 ? ordinate.to(top) : ordinate);
    return leaves && chart.note() == null ? chart.note("model.note.leaves") : chart;
  }

  private Chart paper(List<Double> shown, Axis ordinate) {
    List<Trace> traces = new ArrayList<>();
    traces.add(ProbabilityPaper.band(bands.level(), shown, bands::adopted));
    List<FittedModel> models = frequency.fitted();
    List<Integer> colours = ModelColours.of(models.stream().map(FittedModel::model).toList());
    for (int i = 0; i < models.size() && models.size() > 1; i++) {
      FittedModel model = models.get(i);
      Trace curve =
          ProbabilityPaper.curve(
              model.name(),
              models.size() > MOST_COLOURED ? Trace.MUTED : colours.get(i),
              shown,
              model::at);
      traces.add(models.size() > MOST_COLOURED ? curve.withoutLegend() : curve);
    }
    Text rule = models.size() > 1 ? ModelNames.ofId(frequency.rule()) : models.get(0).name();
    traces.add(
        ProbabilityPaper.curve(
            Text.of("at-site.trace.adopted", rule), Trace.ACCENT, shown, frequency::at));
    traces.addAll(ProbabilityPaper.byOrigin(observations, Maxima.Plotted::returnPeriod));
    traces.add(leftOut);
    traces.add(named.marksUpTo(shown.get(shown.size() - 1)));
    Chart chart = Chart.of("at-site.chart.frequency", Axis.gumbelPaper(), ordinate, traces);
    return models.size() > MOST_COLOURED
        ? chart.note("at-site.note.grey-curves", models.size())
        : chart;
  }

  /** The sample's point on the L-moment ratio diagram, if its ratios are known. */
  List<Chart> ratioDiagram() {
    LMoments sample = frequency.maxima().sample().lmoments();
    if (Double.isNaN(sample.t3() + sample.t4())) {
      return List.of();
    }
    Trace point =
        Trace.of(
            frequency.maxima().gauge().name(),
            Mark.DIAMONDS,
            Trace.INK,
            List.of(Point.of(sample.t3(), sample.t4())));
    return List.of(
        RatioDiagram.around(List.of(point))
            .note("at-site.note.ratio-diagram", sample.t3(), sample.t4()));
  }

  /** The standard errors, and observed against fitted values for each model; none for a summary. */
  List<Chart> ofFit() {
    List<Chart> charts = new ArrayList<>();
    if (observations.isEmpty()) {
      return charts;
    }
    List<FittedModel> ranked = FitTables.ranked(frequency);
    if (ranked.size() > 1) {
      charts.add(standardErrors(ranked));
    }
    FittedModel printed =
        frequency
            .chosenAt(100)
            .orElseGet(
                () ->
                    ranked.stream()
                        .filter(frequency.candidates()::contains)
                        .findFirst()
                        .orElseThrow());
    for (FittedModel model : ranked) {
      Chart chart = observedAgainstFitted(model);
      boolean shown = model.equals(printed);
      boolean standsIn = shown && frequency.sourcesAt(100).size() > 1;
      charts.add(
          (standsIn ? chart.note("at-site.note.least-error") : chart).variant(model.name(), shown));
    }
    return charts;
  }

  private Chart standardErrors(List<FittedModel> ranked) {
    Text label = Text.of("column.standard_error").withUnit(unit.symbol());
    List<Point> bars =
        IntStream.range(0, ranked.size())
            .mapToObj(i -> Point.of(i, ranked.get(i).standardError()))
            .toList();
    return Chart.of(
        "at-site.chart.standard_errors",
        Axis.categories(Text.of("column.model"), ranked.stream().map(FittedModel::name).toList()),
        Axis.linear(label).from(0),
        List.of(Trace.of(label, Mark.BARS, Trace.ACCENT, bars).withoutLegend()));
  }

  private Chart observedAgainstFitted(FittedModel model) {
    double largest = observations.get(observations.size() - 1).value();
    List<Trace> traces = new ArrayList<>(List.of(Trace.equalLine(Trace.MUTED, largest)));
    traces.addAll(ProbabilityPaper.byOrigin(observations, one -> model.at(one.returnPeriod())));
    boolean extended = frequency.maxima().gauge().isExtended();
    return Chart.of(
        "at-site.chart.observed_fitted",
        Axis.linear(Text.of("at-site.axis.fitted", unit.symbol())),
        Axis.linear(
            Text.of(extended ? "at-site.axis.extended" : "at-site.axis.observed", unit.symbol())),
        traces);
  }
}
