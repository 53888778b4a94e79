package org.crecida.analysis.thresholdpeaks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crecida.analysis.atsite.ModelColours;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.result.Axis;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.distribution.Family;
import org.crecida.study.Step;
import org.crecida.text.Text;

/** The charts of peaks over a threshold. */
final class ThresholdCharts {
  /** A longer record is drawn by the highest and the lowest day of this many stretches. */
  private static final int MOST_STRETCHES = 1500;

  /** Of more peaks than this, the highest are marked. */
  private static final int MOST_MARKED = 3000;

  /** The axis stays on the curves, and the band may run off it. */
  private static final double HEADROOM = 1.3;

  private final PeakFits fits;
  private final Peaks peaks;
  private final DailyRecord record;
  private final Text unit;
  private final Axis amounts;
  private final Map<Integer, Double> plotted;
  private final List<Integer> marked;

  ThresholdCharts(PeakFits fits) {
    this.fits = fits;
    peaks = fits.peaks;
    record = peaks.record();
    unit = record.gauge().unit().symbol();
    amounts =
        Axis.fromZero(
            record.isDischarge() ? "threshold-peaks.daily-flow" : "threshold-peaks.daily-rain",
            unit);
    plotted = peaks.plotted();
    marked = plotted.keySet().stream().skip(Math.max(0, peaks.count() - MOST_MARKED)).toList();
  }

  Chart record() {
    return days("threshold-peaks.chart.record", record.daily().first(), record.daily().last());
  }

  /** The year with the most peaks, where the rule that parts floods can be seen at work. */
  Chart busiestYear() {
    int year =
        Collections.max(new TreeMap<>(peaks.byYear()).entrySet(), Map.Entry.comparingByValue())
            .getKey();
    return days(
            "threshold-peaks.chart.busiest_year",
            record.convention().firstSlot(year, Step.DAILY),
            record.convention().lastSlot(year, Step.DAILY))
        .titled(Text.of("threshold-peaks.busiest-year", year));
  }

  private Chart days(String title, int first, int last) {
    List<Point> line = new ArrayList<>();
    int stride = (last - first) / MOST_STRETCHES + 1;
    for (int start = first; start <= last; start += stride) {
      line.addAll(extremes(start, Math.min(last, start + stride - 1)));
    }
    List<Point> gaps = new ArrayList<>();
    record.gaps().stream()
        .filter(gap -> gap.last() >= first && gap.first() <= last)
        .sorted(Comparator.comparingInt(gap -> gap.first() - gap.last()))
        .limit(MOST_STRETCHES)
        .sorted(Comparator.comparingInt(DailyRecord.Gap::first))
        .forEach(
            gap ->
                gaps.addAll(
                    List.of(
                        Point.of(Math.max(first, gap.first()), 0),
                        Point.of(Math.min(last, gap.last()), 0),
                        Point.of(Math.min(last, gap.last()), Double.NaN))));
    double u = peaks.threshold();
    return Chart.of(
        title,
        Axis.dates(),
        amounts,
        List.of(
            Trace.of(Text.of("threshold-peaks.trace.daily"), Mark.LINE, Trace.MUTED, line),
            Trace.of(
                Text.of("threshold-peaks.column.threshold"),
                Mark.DASHED,
                Trace.INK,
                List.of(Point.of(first, u), Point.of(last, u))),
            Trace.of(
                Text.of("threshold-peaks.trace.gaps"), Mark.LINE_AND_POINTS, Trace.ALERT, gaps),
            Trace.of(
                Text.of("threshold-peaks.column.peaks"),
                Mark.POINTS,
                Trace.ACCENT,
                marked.stream().filter(day -> day >= first && day <= last).sorted().toList(),
                day -> Point.of(day, peaks.at(day)))));
  }

  /** The lowest and the highest day of a stretch, in order; a break in the line if it has none. */
  private List<Point> extremes(int from, int to) {
    int low = from;
    int high = from;
    for (int day = from; day <= to; day++) {
      if (record.daily().has(day)) {
        low = peaks.at(low) <= peaks.at(day) ? low : day;
        high = peaks.at(high) >= peaks.at(day) ? high : day;
      }
    }
    return IntStream.of(low, high)
        .distinct()
        .sorted()
        .mapToObj(day -> Point.of(day, peaks.at(day)))
        .toList();
  }

  /** Its axis starts at 0, or the least wobble would look like instability. */
  Chart value100(List<ThresholdRow> rows) {
    Chart chart =
        scan(
            "threshold-peaks.chart.value_100",
            Text.of("threshold-peaks.column.value_100").withUnit(unit),
            rows,
            row -> new ThresholdRow.Estimate(row.value100(), Double.NaN));
    return Chart.of("threshold-peaks.chart.value_100", chart.x(), chart.y().from(0), chart.traces())
        .note("threshold-peaks.note.value_100");
  }

  List<Block> diagnostics(List<ThresholdRow> rows) {
    return List.of(
        Paragraph.of("threshold-peaks.paragraph.choosing"),
        scan(
            "threshold-peaks.chart.mean_excess",
            Text.of("threshold-peaks.column.mean_excess").withUnit(unit),
            rows,
            ThresholdRow::meanExcess),
        scan("threshold-peaks.chart.shape", Text.of("column.shape"), rows, ThresholdRow::shape),
        scan(
            "threshold-peaks.chart.modified_scale",
            Text.of("threshold-peaks.column.modified_scale").withUnit(unit),
            rows,
            ThresholdRow::modifiedScale));
  }

  private Chart scan(
      String title,
      Text label,
      List<ThresholdRow> rows,
      Function<ThresholdRow, ThresholdRow.Estimate> estimate) {
    Function<ThresholdRow, Point> point =
        row -> Point.of(row.threshold(), estimate.apply(row).value());
    return Chart.of(
        title,
        Axis.linear(Text.of("threshold-peaks.column.threshold").withUnit(unit)),
        Axis.linear(label),
        List.of(
            Trace.of(
                Text.of("result.band-of", Text.percent(fits.confidence)),
                Mark.BAND,
                Trace.ACCENT,
                rows.stream().filter(row -> estimate.apply(row).margin() >= 0).toList(),
                row ->
                    Point.band(
                        row.threshold(), estimate.apply(row).lower(), estimate.apply(row).upper())),
            Trace.of(
                    label,
                    Mark.LINE_AND_POINTS,
                    Trace.INK,
                    rows.stream()
                        .filter(row -> !Double.isNaN(estimate.apply(row).value()))
                        .toList(),
                    point)
                .withoutLegend(),
            Trace.of(
                Text.of("threshold-peaks.trace.in-use"),
                Mark.DIAMONDS,
                Trace.ACCENT,
                rows.stream().filter(row -> row.threshold() == peaks.threshold()).toList(),
                point)));
  }

  Chart byYear() {
    Map<Integer, Long> counts = peaks.byYear();
    List<DailyRecord.WaterYear> years = record.waterYears();
    Function<DailyRecord.WaterYear, Point> count =
        year -> Point.of(year.year(), counts.getOrDefault(year.year(), 0L));
    Text label = Text.of("threshold-peaks.column.peaks");
    return Chart.of(
        "threshold-peaks.chart.by_year",
        Axis.years(),
        Axis.linear(label).from(0),
        List.of(
            Trace.of(label, Mark.BARS, Trace.ACCENT, years, count),
            Trace.of(
                Text.of("threshold-peaks.trace.mean-rate"),
                Mark.DASHED,
                Trace.INK,
                List.of(years.get(0), years.get(years.size() - 1)),
                year -> Point.of(year.year(), peaks.rate())),
            Trace.of(
                Text.of("threshold-peaks.trace.not-counted"),
                Mark.DIAMONDS,
                Trace.ALERT,
                years.stream().filter(year -> !year.counted()).toList(),
                count)));
  }

  Chart byMonth() {
    int[] counts = new int[12];
    int start = record.convention().startMonth();
    peaks
        .days()
        .forEach(day -> counts[Math.floorMod(DailyRecord.date(day).getMonthValue() - start, 12)]++);
    List<Integer> places = IntStream.range(0, 12).boxed().toList();
    Text label = Text.of("threshold-peaks.column.peaks");
    return Chart.of(
        "threshold-peaks.chart.by_month",
        Axis.categories(
            Text.of("threshold-peaks.month"),
            places.stream()
                .map(place -> Text.of("study.month." + ((start - 1 + place) % 12 + 1)))
                .toList()),
        Axis.linear(label).from(0),
        List.of(
            Trace.of(
                    label, Mark.BARS, Trace.ACCENT, places, place -> Point.of(place, counts[place]))
                .withoutLegend()));
  }

  Chart frequency(List<Double> asked, double headline) {
    double longest = Math.max(Collections.max(asked), Collections.max(plotted.values()));
    List<Double> periods = ProbabilityPaper.periodsUpTo(longest);
    // A bound is costly and smooth, so every other period is enough.
    List<Double> banded =
        IntStream.range(0, periods.size()).filter(i -> i % 2 == 0).mapToObj(periods::get).toList();
    List<Trace> traces =
        new ArrayList<>(List.of(ProbabilityPaper.band(fits.bandLevel(), banded, fits::band)));
    for (PeakCurve curve : fits.fitted) {
      int colour =
          ModelColours.of(
              curve.model().equals(PeakFits.EXPONENTIAL) ? Family.EXPONENTIAL : Family.GPA);
      traces.add(
          ProbabilityPaper.curve(
              curve.name(),
              curve.model().equals(fits.adopted.model()) ? Trace.ACCENT : colour,
              periods,
              curve::at));
    }
    traces.add(
        Trace.of(Text.of("threshold-peaks.trace.maxima"), Mark.HOLLOW_POINTS, 1, annualMaxima()));
    traces.add(
        Trace.of(
            Text.of("threshold-peaks.column.peaks"),
            Mark.POINTS,
            Trace.INK,
            marked.stream()
                .filter(day -> plotted.getOrDefault(day, 1.0) >= periods.get(0))
                .toList(),
            day ->
                Point.of(plotted.getOrDefault(day, Double.NaN), peaks.at(day))
                    .named(Text.literal(DailyRecord.date(day).toString()))));
    double top =
        Math.max(
            HEADROOM * Math.max(fits.adopted.at(longest), peaks.at(marked.get(marked.size() - 1))),
            Axis.roomForBound(fits.adopted.at(headline), fits.band(headline).upper()));
    Chart chart =
        Chart.of("threshold-peaks.chart.frequency", Axis.gumbelPaper(), amounts.to(top), traces);
    return traces.get(0).points().stream().anyMatch(one -> one.z() != null && one.z() > top)
        ? chart.note("model.note.leaves")
        : chart;
  }

  private List<Point> annualMaxima() {
    List<DailyRecord.WaterYear> ranked =
        record.counted().stream()
            .sorted(Comparator.comparingDouble(DailyRecord.WaterYear::maximum))
            .toList();
    List<Point> points = new ArrayList<>();
    for (DailyRecord.WaterYear year : ranked) {
      double probability = PlottingPosition.CUNNANE.probability(points.size() + 1, ranked.size());
      points.add(Point.of(1 / (1 - probability), year.maximum()).named(Text.year(year.year())));
    }
    return points;
  }
}
