package org.crecida.analysis.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.DAY;
import static org.crecida.analysis.designstorm.StormSettings.HOUR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.hydrology.rain.Hyetograph.Burst;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.study.Observation;
import org.crecida.text.Text;

/** The charts of {@code design-storm}; most have a variant for each gauge. */
final class StormCharts {
  /** With more gauges than this, the report draws only the wettest. */
  static final int MOST_GAUGES_PRINTED = 3;

  private static final double NOTABLE_EXCESS = 1.005;

  private final Storms storms;
  private final Axis duration = Axis.log(Text.of("column.duration_min"));

  StormCharts(Storms storms) {
    this.storms = storms;
  }

  List<Chart> hyetographs() {
    return each(storms::hasShape, this::hyetograph);
  }

  List<Chart> curves() {
    Predicate<StormGauge> drawn = storms::hasCurves;
    List<Chart> charts = new ArrayList<>();
    Axis intensity =
        Axis.log(Text.of("design-storm.column.intensity").withUnit(storms.intensityUnit()));
    Axis depth = Axis.log(Text.of("design-storm.column.depth").withUnit(storms.unit().symbol()));
    charts.addAll(
        each(
            drawn,
            site ->
                byDuration(
                    site,
                    "design-storm.chart.intensity_curves",
                    intensity,
                    (d, t) -> storms.intensity(site, d, t))));
    charts.addAll(
        each(
            drawn,
            site ->
                byDuration(
                    site,
                    "design-storm.chart.depth_curves",
                    depth,
                    (d, t) -> storms.depth(site, d, t))));
    return charts;
  }

  List<Chart> fits() {
    List<Chart> charts = new ArrayList<>(each(site -> site.record().isPresent(), this::onPaper));
    charts.addAll(each(site -> site.neighbour().isPresent(), this::againstNeighbour));
    return charts;
  }

  List<Chart> ratios() {
    Recorders recorders = storms.recorders();
    List<Chart> charts = new ArrayList<>(RecorderMap.of(recorders));
    List<String> used = recorders.inUse();
    for (String id : used) {
      for (Chart chart : ratiosOf(recorders.get(id))) {
        charts.add(
            recorders.areSeveral()
                ? chart
                    .titled(Text.join(": ", List.of(chart.title(), recorders.name(id))))
                    .variant(recorders.name(id), used.indexOf(id) < MOST_GAUGES_PRINTED)
                : chart);
      }
    }
    return charts;
  }

  private static List<Chart> ratiosOf(Recorder recorder) {
    List<Trace> traces = new ArrayList<>();
    for (double minutes : recorder.fits().keySet()) {
      if (minutes != HOUR) {
        double own = minutes == DAY ? HOUR : minutes;
        double over = minutes == DAY ? DAY : HOUR;
        traces.add(
            Trace.of(
                Text.join(" / ", List.of(Storms.duration(own), Storms.duration(over))),
                Mark.LINE_AND_POINTS,
                minutes == DAY ? Trace.INK : traces.size(),
                Recorder.PERIODS,
                t -> Point.of(t, recorder.ratio(own, over, t))));
      }
    }
    Axis ratio = Axis.linear(Text.of("design-storm.axis.ratio")).from(0);
    return traces.isEmpty()
        ? List.of()
        : List.of(
            Chart.of("design-storm.chart.recorder_ratios", Axis.gumbelPaper(), ratio, traces));
  }

  private Chart hyetograph(StormGauge site) {
    List<Burst> storm = storms.storm(site);
    double total = storms.settings().get(StormSettings.STORM_DURATION);
    double tick = total > DAY ? HOUR : 1;
    List<Point> cumulative = new ArrayList<>(List.of(Point.of(0, 0)));
    storm.forEach(block -> cumulative.add(Point.of(block.end() / tick, block.cumulative())));
    Text inBlock = Text.of("design-storm.in-block", Storms.duration(storms.stepMinutes()));
    List<Trace> traces =
        List.of(
            Trace.of(
                inBlock,
                Mark.BARS,
                Trace.ACCENT,
                storm,
                block -> Point.of((block.start() + block.end()) / 2 / tick, block.depth())),
            Trace.of(Text.of("design-storm.column.cumulative"), Mark.LINE, Trace.INK, cumulative)
                .onSecondAxis());
    Text time = Text.of(total > DAY ? "column.time_h" : "design-storm.axis.minutes");
    Chart chart =
        Chart.of(
                "design-storm.chart.storm",
                Axis.linear(time).from(0).to(total / tick),
                Axis.linear(inBlock.withUnit(storms.unit().symbol())).from(0),
                traces)
            .withSecondAxis(
                Axis.fromZero("design-storm.column.cumulative", storms.unit().symbol()));
    return withSeverity(chart, site, storm);
  }

  /** Where the increments do not fall with duration, sorting them lifts a spell above its curve. */
  private Chart withSeverity(Chart chart, StormGauge site, List<Burst> storm) {
    Text period = Text.exact(storms.stormPeriod());
    Text block = Storms.duration(storms.stepMinutes());
    Text whole = Storms.duration(storms.settings().get(StormSettings.STORM_DURATION));
    Chart noted = chart.note("design-storm.note.storm", period, block, whole);
    double[] rising = storm.stream().mapToDouble(Burst::depth).sorted().toArray();
    double greatest = NOTABLE_EXCESS;
    double held = 0;
    for (int blocks = 1; blocks < rising.length; blocks++) {
      held += rising[rising.length - blocks];
      double minutes = blocks * storms.stepMinutes();
      double onCurve = storms.depth(site, minutes, storms.stormPeriod());
      if (held / onCurve > greatest) {
        greatest = held / onCurve;
        noted =
            chart.note(
                "design-storm.note.sorted",
                Text.of("design-storm.note.storm", period, block, whole),
                Storms.duration(minutes),
                storms.unit().amount(held),
                storms.unit().amount(onCurve));
      }
    }
    return noted;
  }

  private Chart byDuration(StormGauge site, String title, Axis y, DoubleBinaryOperator value) {
    List<Trace> traces = new ArrayList<>();
    for (double period : storms.periods()) {
      traces.add(
          Trace.of(
              Text.of("result.period", Text.exact(period)),
              Mark.LINE,
              period == storms.stormPeriod() ? Trace.ACCENT : traces.size(),
              storms.durations(site),
              minutes -> Point.of(minutes, value.applyAsDouble(minutes, period))));
    }
    return Chart.of(title, duration, y, traces);
  }

  private Chart onPaper(StormGauge site) {
    List<Observation> ranked =
        site.record().orElseThrow().values().stream()
            .sorted(Comparator.comparingDouble(Observation::value))
            .toList();
    double[] positions = ModelChoice.position(storms.settings()).probabilities(ranked.size());
    List<Maxima.Plotted> plotted =
        IntStream.range(0, positions.length)
            .mapToObj(
                i -> new Maxima.Plotted(ranked.get(i).year(), ranked.get(i).value(), positions[i]))
            .toList();
    List<Double> periods = ProbabilityPaper.periodsSpanning(storms.periods(), plotted);
    List<Trace> traces = new ArrayList<>();
    for (GumbelFit fit : site.fits()) {
      int colour = fit.equals(site.adopted()) ? Trace.ACCENT : traces.size();
      traces.add(ProbabilityPaper.curve(GumbelFit.name(fit.model()), colour, periods, fit::depth));
    }
    traces.add(ProbabilityPaper.observations(plotted));
    return Chart.of(
            "design-storm.chart.gumbel_fits",
            Axis.gumbelPaper(),
            Axis.fromZero("design-storm.column.value", storms.unit().symbol()),
            traces)
        .note("design-storm.note.adopted", GumbelFit.name(site.adopted().model()));
  }

  private Chart againstNeighbour(StormGauge site) {
    YearlyPairs pairs = site.neighbour().orElseThrow();
    List<Integer> years = pairs.years();
    double[] own = pairs.sample().x();
    double[] other = pairs.sample().y();
    List<Point> points =
        IntStream.range(0, own.length)
            .mapToObj(i -> Point.of(other[i], own[i]).named(Text.year(years.get(i))))
            .toList();
    Text symbol = storms.unit().symbol();
    return Chart.of(
            "design-storm.chart.neighbour",
            Axis.linear(Text.of("result.with-unit", pairs.y().gauge().station().name(), symbol)),
            Axis.linear(Text.of("result.with-unit", site.name(), symbol)),
            List.of(
                Trace.of(Text.of("column.common"), Mark.POINTS, Trace.ACCENT, points)
                    .withoutLegend()))
        .note("design-storm.note.neighbour", years.size(), pairs.sample().correlation());
  }

  private List<Chart> each(Predicate<StormGauge> has, Function<StormGauge, Chart> draw) {

    List<Chart> charts = new ArrayList<>();
    // The screen opens on the first, which the report always prints.
    for (StormGauge site : storms.wettestFirst(has)) {
      Chart chart = draw.apply(site);
      charts.add(
          chart
              .titled(Text.join(": ", List.of(chart.title(), site.name())))
              .variant(
                  site.name(), charts.isEmpty() || storms.sites().size() <= MOST_GAUGES_PRINTED));
    }
    return charts;
  }
}
