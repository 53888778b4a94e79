package org.crecida.analysis.regional;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.region.LogSteps;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The charts of the growth curve and of the mean flood against area. */
final class GrowthCharts {
  private static final int MOST_LABELLED = 25;
  private static final int STEPS = 24;

  private GrowthCharts() {}

  static Chart growthCurve(List<Member> used, Contrast contrast, GrowthCurve curve) {
    List<Point> records =
        used.stream()
            .flatMap(
                one -> one.observedOnGumbelPaper().stream().map(point -> point.named(one.name())))
            .toList();
    List<Point> estimates =
        used.stream()
            .flatMap(
                one -> one.estimatesOnGumbelPaper().stream().map(point -> point.named(one.name())))
            .toList();
    double longest =
        Math.max(
            Collections.max(curve.periods()),
            Stream.concat(records.stream(), estimates.stream())
                .mapToDouble(Point::x)
                .max()
                .orElse(1));
    List<Double> periods = ProbabilityPaper.periodsUpTo(longest);
    List<Point> pools = new ArrayList<>();
    for (Contrast.Case one : contrast.cases()) {
      periods.forEach(period -> pools.add(Point.of(period, one.fit().at(period))));
      pools.add(Point.of(longest, Double.NaN));
    }
    Text name = Text.of("regional.trace.curve");
    Chart chart =
        Chart.of(
            "regional.chart.growth",
            Axis.gumbelPaper(),
            Axis.linear(Text.of("regional.column.growth")).from(0),
            List.of(
                Trace.of(Text.of("regional.trace.pools"), Trace.Mark.LINE, Trace.MUTED, pools),
                Trace.of(
                    Text.of("result.band-of", curve.level()),
                    Trace.Mark.BAND,
                    Trace.ACCENT,
                    curve.boundedPeriods(),
                    t -> Point.band(t, curve.band(t).lower(), curve.band(t).upper())),
                Trace.of(Text.of("regional.trace.records"), Trace.Mark.POINTS, Trace.INK, records),
                Trace.of(
                    Text.of("extension.flag.estimated"),
                    Trace.Mark.HOLLOW_POINTS,
                    Trace.INK,
                    estimates),
                curve.isGiven()
                    ? Trace.of(
                        name,
                        Trace.Mark.LINE_AND_POINTS,
                        Trace.ACCENT,
                        curve.periods(),
                        t -> Point.of(t, curve.at(t)))
                    : ProbabilityPaper.curve(name, Trace.ACCENT, periods, curve::at)));
    return curve.isCalibrated()
        ? chart.note("regional.note.short-periods", Text.exact(CalibratedBand.SHORTEST_PERIOD))
        : chart;
  }

  static Chart meanFlood(MeanFloodLine line, List<UngaugedSite> sites, Unit unit) {
    var span =
        Stream.of(
                line.points().stream().map(Member::area),
                line.leftOut().stream().map(Member::area),
                sites.stream().map(UngaugedSite::area))
            .flatMap(areas -> areas)
            .mapToDouble(area -> area)
            .summaryStatistics();
    List<Double> areas = LogSteps.between(span.getMin(), span.getMax(), STEPS);
    Function<Member, Point> point = one -> Point.of(one.area(), one.mean()).named(one.name());
    Trace stations =
        Trace.of(
            Text.of("region.column.stations"), Trace.Mark.POINTS, Trace.INK, line.points(), point);
    return Chart.of(
        "regional.chart.mean_flood",
        Axis.log(Text.of("region.site.area_km2")),
        Axis.log(Text.of("regional.axis.mean", unit.symbol())),
        List.of(
            Trace.of(
                Text.of("result.band-of", Text.percent(line.confidence())),
                Trace.Mark.BAND,
                Trace.ACCENT,
                areas,
                area -> {
                  MeanFloodLine.Estimate mean = line.mean(area);
                  return Point.band(area, mean.lower(), mean.upper());
                }),
            Trace.of(
                Text.of("regional.trace.line"),
                Trace.Mark.LINE,
                Trace.ACCENT,
                areas,
                area -> Point.of(area, line.mean(area).value())),
            line.points().size() <= MOST_LABELLED ? stations.withPointLabels() : stations,
            Trace.of(
                    Text.of("regional.trace.left-out"),
                    Trace.Mark.HOLLOW_POINTS,
                    Trace.ALERT,
                    line.leftOut(),
                    point)
                .withPointLabels(),
            Trace.of(
                    UngaugedSite.SITES.label(),
                    Trace.Mark.DIAMONDS,
                    1,
                    sites,
                    site ->
                        Point.of(site.area(), line.mean(site.area()).value()).named(site.name()))
                .withPointLabels()));
  }
}
