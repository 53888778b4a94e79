package org.crecida.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.crecida.analysis.Gauge;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.Descriptive;
import org.crecida.stats.inference.Persistence.Lag;
import org.crecida.study.Flags;
import org.crecida.study.Observations;
import org.crecida.text.Text;

/** The charts of a screening. */
final class ScreeningCharts {
  /** A value left out is drawn up to this many times the largest in use. */
  private static final double FARTHEST_LEFT_OUT = 10;

  /**
   * The same for the high outlier threshold, which a few low years can put far above the record.
   */
  private static final double FARTHEST_THRESHOLD = 1.5;

  private ScreeningCharts() {}

  static Chart record(Screening screening) {
    SortedMap<Integer, Double> byYear = screening.gauge().byYear();
    int first = byYear.firstKey();
    int last = byYear.lastKey();
    List<Point> values =
        IntStream.rangeClosed(first, last)
            .mapToObj(year -> Point.of(year, byYear.getOrDefault(year, Double.NaN)))
            .toList();
    List<Point> thresholds = level(first, last, screening.thresholds().low());
    double high = screening.thresholds().high();
    boolean far = high > FARTHEST_THRESHOLD * Collections.max(byYear.values());
    if (!far) {
      thresholds.addAll(level(first, last, high));
    }

    List<Trace> traces = new ArrayList<>();
    traces.add(
        Trace.of(Text.of("screening.trace.values"), Mark.LINE_AND_POINTS, Trace.INK, values));
    traces.add(
        Trace.of(Text.of("screening.trace.thresholds"), Mark.DASHED, Trace.MUTED, thresholds));
    if (screening.fails(RandomnessTest.KENDALL) || screening.fails(RandomnessTest.SPEARMAN)) {
      traces.add(senLine(screening, first, last));
    }
    if (screening.fails(RandomnessTest.CRAMER) || screening.fails(RandomnessTest.PETTITT)) {
      traces.add(periodMeans(screening));
    }
    traces.add(leftOut(screening.gauge()));
    Observations flagged =
        screening
            .gauge()
            .values()
            .filter(
                one ->
                    one.flags().stream()
                        .anyMatch(
                            flag -> Flags.castsDoubt(flag) && !flag.equals(Flags.DAILY_MEAN)));
    traces.add(
        Trace.of(
            Text.of(
                flagged.stream().allMatch(one -> one.flags().contains("estimated"))
                    ? "extension.flag.estimated"
                    : "screening.trace.flagged"),
            Mark.DIAMONDS,
            6,
            flagged,
            one -> Point.of(one.year(), one.value())));
    traces.add(marks(screening, Finding.Kind.REPEATED, 2));
    traces.add(marks(screening, Finding.Kind.ZERO, 3));
    traces.add(marks(screening, Finding.Kind.LOW_OUTLIER, 4));
    traces.add(marks(screening, Finding.Kind.HIGH_OUTLIER, Trace.ALERT));
    Chart chart =
        Chart.of(
            "screening.chart.record",
            Axis.years(),
            Axis.linear(screening.gauge().unit().axisLabel()).from(0),
            traces);
    return far
        ? chart.note("screening.note.far-threshold", screening.gauge().unit().amount(high))
        : chart;
  }

  /** A value left out may be a gross error, which must not flatten the record. */
  static Trace leftOut(Gauge gauge) {
    double most = FARTHEST_LEFT_OUT * Arrays.stream(gauge.values().values()).max().orElse(0);
    return Trace.of(
        Text.of("screening.trace.left-out"),
        Mark.HOLLOW_POINTS,
        Trace.ALERT,
        gauge.leftOut().filter(one -> one.value() <= most),
        one -> Point.of(one.year(), one.value()));
  }

  static Chart correlogram(Screening screening) {
    List<Lag> lags = screening.correlogram();
    Text limits = Text.of("screening.trace.limits", Text.percent(1 - screening.significance()));
    Text correlation = Text.of("screening.serial-correlation");
    return Chart.of(
            "screening.chart.serial_correlation",
            Axis.of(Axis.Scale.YEAR, Text.of("screening.column.lag")),
            Axis.linear(correlation),
            List.of(
                Trace.of(
                    correlation,
                    Mark.BARS,
                    Trace.ACCENT,
                    lags,
                    lag -> Point.of(lag.lag(), lag.value())),
                Trace.of(
                    limits,
                    Mark.DASHED,
                    Trace.ALERT,
                    lags,
                    lag -> Point.of(lag.lag(), lag.upper())),
                Trace.of(
                        limits,
                        Mark.DASHED,
                        Trace.ALERT,
                        lags,
                        lag -> Point.of(lag.lag(), lag.lower()))
                    .withoutLegend()))
        .note(
            "screening.note.correlogram", lags.stream().filter(Lag::outside).count(), lags.size());
  }

  private static Trace senLine(Screening screening, int first, int last) {
    double slope = screening.senSlope();
    double start =
        Descriptive.median(
            screening.gauge().values().stream()
                .mapToDouble(one -> one.value() - slope * (one.year() - first))
                .toArray());
    return Trace.of(
        Text.of("screening.trace.sen"),
        Mark.LINE,
        0,
        List.of(Point.of(first, start), Point.of(last, start + slope * (last - first))));
  }

  private static Trace periodMeans(Screening screening) {
    Observations record = screening.gauge().values();
    int[] years = record.years();
    int cut = screening.valuesBeforeShift();
    List<Point> points =
        level(years[0], years[cut - 1], Descriptive.mean(Arrays.copyOf(record.values(), cut)));
    points.addAll(
        level(
            years[cut],
            years[years.length - 1],
            Descriptive.mean(Arrays.copyOfRange(record.values(), cut, years.length))));
    return Trace.of(Text.of("screening.trace.means"), Mark.LINE, 1, points);
  }

  /** A level stretch, with a gap after it so that another can follow in the same trace. */
  private static List<Point> level(int from, int to, double value) {
    return new ArrayList<>(
        List.of(Point.of(from, value), Point.of(to, value), Point.of(to, Double.NaN)));
  }

  private static Trace marks(Screening screening, Finding.Kind kind, int colour) {
    return Trace.of(
        Finding.Kind.label(kind.id()),
        Mark.DIAMONDS,
        colour,
        // The mark of an estimate stays in sight.
        screening.findings(kind).stream()
            .filter(
                one -> kind != Finding.Kind.REPEATED || !screening.gauge().isEstimated(one.year()))
            .toList(),
        finding -> Point.of(finding.year(), finding.value()));
  }
}
