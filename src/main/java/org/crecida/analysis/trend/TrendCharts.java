package org.crecida.analysis.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crecida.analysis.atsite.ModelColours;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.screening.Screening;
import org.crecida.result.Axis;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.StandardNormal;
import org.crecida.stats.nonstationary.DriftForm;
import org.crecida.study.Observation;
import org.crecida.text.Text;

/** The charts of a trend analysis. */
final class TrendCharts {
  private static final List<Double> USUAL_PERIODS = List.of(2.0, 10.0, 100.0);

  /** The axis stays on the curves, and a band may run off it. */
  private static final double HEADROOM = 1.3;

  private final TrendDesign design;
  private final DrivenRecord record;
  private final DesignYears years;
  private final List<Double> drawn;
  private final Axis amounts;

  TrendCharts(TrendDesign design) {
    this.design = design;
    record = design.record;
    years = design.years;
    drawn =
        USUAL_PERIODS.stream()
            .map(
                usual ->
                    usual == 100
                        ? design.headline
                        : DesignValue.nearestPeriod(design.periods, usual))
            .distinct()
            .sorted()
            .toList();
    amounts = Axis.linear(record.gauge().unit().axisLabel()).from(0);
  }

  Chart floods() {
    List<Integer> span = design.span();
    double longest = drawn.get(drawn.size() - 1);
    double top =
        top(
            DoubleStream.concat(
                    Arrays.stream(record.gauge().values().values()),
                    span.stream().mapToDouble(year -> design.value(longest, year)))
                .filter(Double::isFinite)
                .max()
                .orElseThrow());
    List<Trace> traces =
        new ArrayList<>(
            List.of(shade(Text.of("trend.trace.service"), years.start(), years.end(), 0, top)));
    for (double period : drawn) {
      Trace band =
          Trace.of(
              Text.of("result.band-of", design.bandLevel()),
              Mark.BAND,
              colour(period),
              design.refits.usable() ? span : List.<Integer>of(),
              year ->
                  Point.band(
                      year, design.band(period, year).lower(), design.band(period, year).upper()));
      traces.add(period == design.headline ? band : band.withoutLegend());
    }
    drawn.forEach(
        period ->
            traces.addAll(
                throughTime(
                    periodName(period), colour(period), year -> design.value(period, year))));
    traces.addAll(observations());
    traces.add(reference(design.value(design.headline)));
    return Chart.of("trend.chart.floods", Axis.years(), amounts.to(top), traces)
        .note(
            "trend.note.floods",
            leaving(span.stream().anyMatch(year -> design.band(longest, year).upper() > top)));
  }

  /** The driver through the record and the design years. */
  Chart timeline() {
    List<Integer> span = design.span();
    Driver driver = record.driver();
    DoubleSummaryStatistics range = span.stream().mapToDouble(driver::at).summaryStatistics();
    double margin = (range.getMax() - range.getMin()) / 10;
    double low = range.getMin() - margin;
    double high = range.getMax() + margin;
    Text beyond = Text.of("trend.trace.beyond");
    List<Trace> traces = new ArrayList<>();
    traces.add(shade(beyond, record.lastYear() + 1, span.get(span.size() - 1), low, high));
    Trace earlier = shade(beyond, span.get(0), record.firstYear() - 1, low, high);
    traces.add(traces.get(0).points().isEmpty() ? earlier : earlier.withoutLegend());
    traces.addAll(throughTime(Text.of("trend.column.driver"), Trace.INK, driver::at));
    traces.add(
        Trace.of(
            Text.of("trend.trace.service"),
            Mark.POINTS,
            1,
            years.service().boxed().toList(),
            year -> Point.of(year, driver.at(year))));
    traces.add(reference(design.referenceDriver()));
    return Chart.of(
        "trend.chart.timeline",
        Axis.years(),
        Axis.linear(driver.label()).from(low).to(high),
        traces);
  }

  /** The floods against a covariate, or nothing for another driver. */
  List<Block> againstCovariate() {
    if (!(record.driver() instanceof Driver.Covariate covariate)) {
      return List.of();
    }
    DoubleSummaryStatistics range = record.rangeOver(record.used());
    List<Double> steps =
        IntStream.rangeClosed(0, 30)
            .mapToObj(i -> range.getMin() + i * (range.getMax() - range.getMin()) / 30)
            .toList();
    List<Trace> traces = new ArrayList<>();
    for (double period : drawn) {
      traces.add(
          Trace.of(
              periodName(period),
              Mark.LINE,
              colour(period),
              steps,
              z -> Point.of(z, design.adopted.at(period, z))));
    }
    traces.add(
        Trace.of(
            Text.of("model.trace.observations"),
            Mark.POINTS,
            Trace.INK,
            record.used(),
            one -> Point.of(covariate.at(one.year()), one.value()).named(Text.year(one.year()))));
    return List.of(
        Chart.of("trend.chart.against_covariate", Axis.linear(covariate.label()), amounts, traces));
  }

  Chart medians() {
    List<Integer> span =
        IntStream.rangeClosed(record.firstYear(), record.lastYear()).boxed().toList();
    List<Trace> traces = new ArrayList<>();
    for (TrendFits.Tested one : design.fits.fitted()) {
      traces.add(
          Trace.of(
              one.model().name(),
              one.model().changes() ? Mark.LINE : Mark.DASHED,
              one.equals(design.fits.adopted()) ? Trace.ACCENT : colour(one.model()),
              span,
              year -> Point.of(year, one.floods().at(2, record.driver().at(year)))));
    }
    traces.addAll(observations());
    return Chart.of("trend.chart.medians", Axis.years(), amounts, traces);
  }

  /** The observations are left off, since they belong to other years. */
  Chart frequency() {
    double longest = Collections.max(design.periods);
    List<Double> periods = ProbabilityPaper.periodsUpTo(longest);
    List<Trace> traces =
        List.of(
            ProbabilityPaper.band(design.bandLevel(), periods, design::band),
            Trace.of(
                design.fits.stationary().model().name(),
                Mark.DASHED,
                Trace.INK,
                design.changes() ? periods : List.<Double>of(),
                period -> Point.of(period, design.stationaryValue(period))),
            ProbabilityPaper.curve(
                design.fits.adopted().model().name(), Trace.ACCENT, periods, design::value));
    double top = top(Math.max(design.value(longest), design.stationaryValue(longest)));
    return Chart.of(
            "trend.chart.frequency",
            Axis.gumbelPaper(),
            top > 0 ? amounts.to(top) : amounts,
            traces)
        .titled(Text.of("trend.titled.frequency", years.reference()))
        .note("trend.note.frequency", leaving(design.band(longest).upper() > top));
  }

  /** The top of an axis that holds this value, and the answer's band unless it is far above. */
  private double top(double highest) {
    double bound = design.band(design.headline).upper();
    return Math.max(HEADROOM * highest, Axis.roomForBound(design.value(design.headline), bound));
  }

  private static Text leaving(boolean bandRunsOff) {
    return bandRunsOff ? Text.of("model.note.leaves") : Text.literal("");
  }

  /**
   * One variant for each flow. The report prints the engineer's own, or else the design flood's.
   */
  List<Chart> accumulatedRisk() {
    List<TrendDesign.Flow> own = design.capacities();
    List<Chart> charts = new ArrayList<>();
    for (TrendDesign.Flow flow : design.flows) {
      List<Trace> traces =
          List.of(
              risk(design.fits.stationary(), Mark.DASHED, Trace.INK, flow.value()),
              risk(design.fits.adopted(), Mark.LINE, Trace.ACCENT, flow.value()));
      Text amount = record.gauge().unit().amount(flow.value());
      charts.add(
          Chart.of(
                  "trend.chart.accumulated_risk",
                  Axis.years(),
                  Axis.linear(Text.of("trend.risk-axis")).from(0),
                  design.changes() ? traces : traces.subList(1, 2))
              .variant(
                  Double.isNaN(flow.returnPeriod())
                      ? amount
                      : Text.of("engine.case", amount, periodName(flow.returnPeriod())),
                  own.isEmpty() ? flow.returnPeriod() == design.headline : own.contains(flow)));
    }
    return charts;
  }

  private Trace risk(TrendFits.Tested model, Mark mark, int colour, double flow) {
    List<Point> points = new ArrayList<>(List.of(Point.of(years.start() - 1, 0)));
    for (int served = 1; served <= design.service.length; served++) {
      points.add(
          Point.of(
              years.start() + served - 1,
              model.floods().risk(flow, Arrays.copyOf(design.service, served))));
    }
    return Trace.of(model.model().name(), mark, colour, points);
  }

  List<Block> residuals() {
    Text residual = Text.of("trend.column.residual");
    List<Observation> ranked =
        record.fitted().stream().sorted(Comparator.comparingDouble(design::residual)).toList();
    List<Point> paper = new ArrayList<>();
    for (Observation one : ranked) {
      double probability = PlottingPosition.CUNNANE.probability(paper.size() + 1, ranked.size());
      paper.add(
          Point.of(StandardNormal.quantile(probability), design.residual(one))
              .named(Text.year(one.year())));
    }
    double edge = paper.get(paper.size() - 1).x();
    return List.of(
        Chart.of(
            "trend.chart.residuals_in_time",
            Axis.years(),
            Axis.linear(residual),
            List.of(
                Trace.of(
                        residual,
                        Mark.DASHED,
                        Trace.MUTED,
                        List.of(Point.of(record.firstYear(), 0), Point.of(record.lastYear(), 0)))
                    .withoutLegend(),
                Trace.of(
                    residual,
                    Mark.POINTS,
                    Trace.INK,
                    record.fitted(),
                    one -> Point.of(one.year(), design.residual(one))))),
        Chart.of(
            "trend.chart.residuals_on_paper",
            Axis.linear(Text.of("trend.normal-quantile")),
            Axis.linear(residual),
            List.of(
                Trace.of(
                    Text.of("result.equal-line"),
                    Mark.DASHED,
                    Trace.MUTED,
                    List.of(Point.of(-edge, -edge), Point.of(edge, edge))),
                Trace.of(residual, Mark.POINTS, Trace.INK, paper))));
  }

  /** A line that is solid through the years used, and dashed before and after them. */
  private List<Trace> throughTime(Text name, int colour, IntToDoubleFunction value) {
    Function<Integer, Point> point = year -> Point.of(year, value.applyAsDouble(year));
    List<Integer> span = design.span();
    int first = span.indexOf(record.firstYear());
    int last = span.indexOf(record.lastYear());
    return List.of(
        Trace.of(name, Mark.DASHED, colour, span.subList(0, first == 0 ? 0 : first + 1), point)
            .withoutLegend(),
        Trace.of(name, Mark.DASHED, colour, span.subList(last, span.size()), point).withoutLegend(),
        Trace.of(name, Mark.LINE, colour, span.subList(first, last + 1), point));
  }

  private List<Trace> observations() {
    Function<Observation, Point> point = one -> Point.of(one.year(), one.value());
    return List.of(
        Trace.of(Text.of("model.trace.observations"), Mark.POINTS, Trace.INK, record.used(), point),
        Trace.of(
            Text.of("trend.trace.uncovered"),
            Mark.HOLLOW_POINTS,
            Trace.MUTED,
            record.uncovered(),
            point),
        Screening.leftOut(record.gauge()));
  }

  private Trace reference(double value) {
    return Trace.of(
        Text.of("trend.setting.reference_year"),
        Mark.DIAMONDS,
        Trace.ACCENT,
        List.of(Point.of(years.reference(), value)));
  }

  private static Trace shade(Text name, int from, int to, double low, double high) {
    return Trace.of(
        name,
        Mark.BAND,
        Trace.MUTED,
        from > to
            ? List.of()
            : List.of(Point.band(from - 0.5, low, high), Point.band(to + 0.5, low, high)));
  }

  private int colour(double period) {
    return period == design.headline ? Trace.ACCENT : 1 + drawn.indexOf(period);
  }

  /** A distribution keeps its hue, which the palette repeats with other dashes every eight. */
  private static int colour(TrendModel model) {
    return ModelColours.of(model.family()) % 8
        + (model.form() == DriftForm.LOCATION_SCALE ? 16 : 0);
  }

  private static Text periodName(double period) {
    return Text.of("result.period", Text.exact(period));
  }
}
