package org.crecida.analysis.volumeduration;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.BandedFit;
import org.crecida.analysis.atsite.FittedModel;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.atsite.ModelColours;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.volumeduration.VolumeRecord.Year;
import org.crecida.hydrology.hydrograph.DurationCurve.Mean;
import org.crecida.hydrology.hydrograph.DurationMaxima.Window;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.study.DenseValues;
import org.crecida.text.Text;

/** The charts of the record, the curves and the design floods. */
final class VolumeCharts {
  private static final int STRETCHES = 1500;
  private static final int LARGEST_FLOODS = 5;
  private static final int MOST_IN_LEGEND = 10;

  private final DurationFits fits;
  private final VolumeRecord record;
  private final List<BlockFlood> floods;
  private final BlockFlood headline;
  private final Axis flows;
  private final Axis days = Axis.linear(Text.of("volume-duration.time-days")).from(0);
  private final List<Double> paper;

  VolumeCharts(DurationFits fits, List<BlockFlood> floods, BlockFlood headline) {
    this.fits = fits;
    this.floods = floods;
    this.headline = headline;
    record = fits.record();
    flows = Axis.linear(record.gauge().unit().axisLabel()).from(0);
    paper =
        ProbabilityPaper.periodsSpanning(
            floods.stream().map(BlockFlood::period).toList(), plotted(fits.of(1)));
  }

  /** The record by the highest day of each stretch, with the days at which its gaps begin. */
  Chart daily() {
    DenseValues values = record.days();
    int stretch = 1 + (values.last() - values.first()) / STRETCHES;
    List<Point> line = new ArrayList<>();
    List<Point> gaps = new ArrayList<>();
    for (int from = values.first(); from <= values.last(); from += stretch) {
      int to = Math.min(values.last(), from + stretch - 1);
      int top =
          IntStream.rangeClosed(from, to)
              .filter(values::has)
              .reduce((a, b) -> values.at(b) > values.at(a) ? b : a)
              .orElse(from);
      line.add(Point.of(top, values.at(top)));
      IntStream.rangeClosed(from, to)
          .filter(day -> !values.has(day))
          .limit(1)
          .forEach(day -> gaps.add(Point.of(day, 0)));
    }
    return Chart.of(
        "volume-duration.chart.daily",
        Axis.dates(),
        flows,
        List.of(
            Trace.of(Text.of("volume-duration.trace.daily"), Mark.LINE, Trace.MUTED, line),
            Trace.of(
                Text.of("volume-duration.trace.maxima"),
                Mark.POINTS,
                Trace.INK,
                record.used(),
                one -> Point.of(one.of(1).start(), one.highest()).named(Text.year(one.year()))),
            Trace.of(
                Text.of("volume-duration.trace.gaps"), Mark.HOLLOW_POINTS, Trace.ALERT, gaps)));
  }

  /** The months in the water year's order, so that a good start leaves both ends empty. */
  Chart months() {
    List<Month> months =
        IntStream.range(0, 12).mapToObj(Month.of(record.convention().startMonth())::plus).toList();
    List<Month> found =
        record.used().stream()
            .filter(one -> one.highest() > 0)
            .map(one -> LocalDate.ofEpochDay(one.of(1).start()).getMonth())
            .toList();
    Text count = Text.of("volume-duration.year-count");
    return Chart.of(
        "volume-duration.chart.months",
        Axis.categories(
            Text.of("volume-duration.month"),
            months.stream().map(one -> Text.of("study.month." + one.getValue())).toList()),
        Axis.linear(count).from(0),
        List.of(
            Trace.of(
                    count,
                    Mark.BARS,
                    Trace.ACCENT,
                    months,
                    one -> Point.of(months.indexOf(one), Collections.frequency(found, one)))
                .withoutLegend()));
  }

  List<Chart> largest() {
    List<Chart> charts = new ArrayList<>();
    for (Year year : record.byVolume().subList(0, LARGEST_FLOODS)) {
      Window window = year.of(record.longest());
      int end = window.start() + window.days();
      List<Point> flood = recorded(window.start() - window.days(), end + window.days(), 0);
      List<Trace> traces =
          List.of(
              Trace.of(
                  Text.of("volume-duration.trace.window", window.days()),
                  Mark.BAND,
                  Trace.ACCENT,
                  recorded(window.start(), end, 0),
                  one -> Point.band(one.x(), 0, Objects.requireNonNull(one.y()))),
              Trace.of(Text.of("volume-duration.trace.daily"), Mark.LINE, Trace.INK, flood));
      charts.add(
          Chart.of("volume-duration.chart.largest", Axis.dates(), flows, traces)
              .variant(Text.year(year.year()), charts.isEmpty()));
    }
    return charts;
  }

  List<Chart> peaks() {
    List<Point> pairs = fits.pairs();
    double top = pairs.stream().mapToDouble(Point::x).max().orElse(0);
    double ratio = fits.medianRatio();
    List<Trace> traces =
        List.of(
            Trace.equalLine(Trace.MUTED, top),
            Trace.of(
                Text.of("volume-duration.trace.ratio", Text.fixed(ratio, 2)),
                Mark.LINE,
                Trace.ACCENT,
                List.of(Point.of(0, 0), Point.of(top, ratio * top))),
            Trace.of(Text.of("model.trace.observations"), Mark.POINTS, Trace.INK, pairs));
    Text unit = record.gauge().unit().symbol();
    return pairs.isEmpty()
        ? List.of()
        : List.of(
            Chart.of(
                "volume-duration.chart.peaks",
                Axis.fromZero("volume-duration.column.daily_peak", unit),
                Axis.fromZero("volume-duration.column.peak", unit),
                traces));
  }

  List<Chart> fits() {
    List<Chart> charts = new ArrayList<>();
    fits.byDuration()
        .forEach(
            (duration, fit) -> {
              List<Trace> traces = new ArrayList<>();
              List<FittedModel> models = fit.frequency().fitted();
              if (models.size() > 1) {
                models.forEach(
                    one ->
                        traces.add(
                            ProbabilityPaper.curve(
                                one.name(),
                                ModelColours.of(one.model().family()),
                                paper,
                                one::at)));
              }
              traces.add(
                  ProbabilityPaper.curve(
                      models.size() == 1
                          ? models.get(0).name()
                          : Text.of("volume-duration.trace.adopted"),
                      Trace.ACCENT,
                      paper,
                      fit.frequency()::at));
              traces.add(ProbabilityPaper.observations(plotted(fit)));
              charts.add(
                  Chart.of("volume-duration.chart.duration_fits", Axis.gumbelPaper(), flows, traces)
                      .variant(
                          DurationFits.name(duration),
                          duration <= 1 || duration == record.longest()));
            });
    return charts;
  }

  Chart frequency() {
    int every = 1 + (record.longest() - 1) / MOST_IN_LEGEND;
    List<Trace> traces = new ArrayList<>();
    fits.byDuration()
        .forEach(
            (duration, fit) -> {
              boolean named = duration <= 1 || duration % every == 0;
              int colour = duration == 0 ? Trace.INK : named ? duration / every : Trace.MUTED;
              Trace curve =
                  ProbabilityPaper.curve(
                      DurationFits.name(duration), colour, paper, fit.frequency()::at);
              traces.add(named ? curve : curve.withoutLegend());
            });
    return Chart.of("volume-duration.chart.frequency", Axis.gumbelPaper(), flows, traces);
  }

  Chart means() {
    return byDuration("volume-duration.chart.means", flows, (duration, mean) -> mean);
  }

  Chart volumes() {
    return byDuration(
        "volume-duration.chart.volumes",
        Axis.linear(record.volumeUnit().axisLabel()).from(0),
        record::volume);
  }

  private Chart byDuration(String title, Axis y, ToDoubleBiFunction<Integer, Double> amount) {
    Function<Mean, Point> mended =
        one -> Point.of(one.days(), amount.applyAsDouble(one.days(), one.mended()));
    List<Mean> raised =
        floods.stream()
            .flatMap(flood -> flood.curve().means().stream())
            .filter(one -> one.setBy() != one.days())
            .toList();
    List<Trace> traces = new ArrayList<>();
    floods.forEach(
        flood ->
            traces.add(
                Trace.of(flood.name(), Mark.LINE, colour(flood), flood.curve().means(), mended)));
    traces.add(
        Trace.of(
            Text.of("volume-duration.trace.fitted"),
            Mark.HOLLOW_POINTS,
            Trace.INK,
            raised,
            one -> Point.of(one.days(), amount.applyAsDouble(one.days(), one.fitted()))));
    traces.add(
        Trace.of(
            Text.of("volume-duration.trace.mended"), Mark.POINTS, Trace.ALERT, raised, mended));
    return Chart.of(
        title,
        Axis.of(Axis.Scale.YEAR, Text.of("volume-duration.column.duration_days")),
        y,
        traces);
  }

  Chart hydrographs() {
    return Chart.of(
        "volume-duration.chart.design_hydrographs",
        days,
        flows,
        floods.stream().map(flood -> line(flood, colour(flood))).toList());
  }

  /** Each design flood over the record's largest, whose N-day window takes the same days. */
  List<Chart> blocks() {
    Year largest = record.byVolume().get(0);
    Window window = largest.of(record.longest());
    int highest =
        IntStream.range(window.start(), window.start() + window.days())
            .reduce((a, b) -> record.days().at(b) > record.days().at(a) ? b : a)
            .orElseThrow();
    // The two highest days coincide, so that the shapes can be compared.
    int start = highest - (headline.blocks().peakDay() - 1);
    Trace recorded =
        Trace.of(
            Text.of("volume-duration.trace.largest", largest.year()),
            Mark.LINE,
            Trace.INK,
            recorded(start, start + record.longest(), start));
    return floods.stream()
        .map(
            flood ->
                Chart.of(
                        "volume-duration.chart.beside_record",
                        days,
                        flows,
                        List.of(recorded, line(flood, Trace.ACCENT)))
                    .variant(flood.name(), flood.period() == headline.period()))
        .toList();
  }

  private static Trace line(BlockFlood flood, int colour) {
    return Trace.of(
        flood.name(),
        Mark.LINE,
        colour,
        flood.blocks().hydrograph().ordinates(),
        one -> Point.of(one.hour() / 24, one.flow()));
  }

  /** The record's days up to but without {@code to} as blocks, counted from {@code origin}. */
  private List<Point> recorded(int from, int to, int origin) {
    return IntStream.range(from, to)
        .boxed()
        .flatMap(
            day ->
                Stream.of(day, day + 1).map(edge -> Point.of(edge - origin, record.days().at(day))))
        .toList();
  }

  private int colour(BlockFlood flood) {
    return flood.period() == headline.period() ? Trace.ACCENT : floods.indexOf(flood);
  }

  private static List<Maxima.Plotted> plotted(BandedFit fit) {
    return fit.frequency().maxima().plotted(fit.frequency().choice().options().plottingPosition());
  }
}
