package org.crecida.analysis.envelope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.analysis.region.LogSteps;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.text.Text;

/**
 * The envelopes over the stations' floods, on logarithmic axes.
 *
 * @param ofExcluded the largest floods observed at the stations that are left out
 */
record EnvelopeCharts(
    Envelopes envelopes,
    Validity validity,
    List<Envelopes.Flood> ofExcluded,
    List<UngaugedSite> sites) {
  private static final int STEPS = 16;

  /** How far the curves run beyond the points, as a ratio of areas. */
  private static final double MARGIN = 1.5;

  /**
   * The variants of one chart: the three curves of each basis, and each curve at every return
   * period, first as discharge, as the tables of floods have it, and then as specific discharge.
   */
  List<Chart> all(FloodBasis headline) {
    List<Chart> charts = new ArrayList<>();
    for (boolean specific : new boolean[] {false, true}) {
      for (FloodBasis basis : envelopes.bases()) {
        boolean printed = !specific && (basis.equals(headline) || !basis.isDesign());
        charts.add(chart(threeCurves(basis), specific, basis.label(), printed));
      }
      for (EnvelopeCurve curve : EnvelopeCurve.values()) {
        if (headline.isDesign()) {
          charts.add(
              chart(
                  everyPeriod(curve),
                  specific,
                  curve.label(),
                  !specific && curve == EnvelopeCurve.CREAGER));
        }
      }
    }
    // The screen opens on the first variant that is printed.
    charts.sort(
        Comparator.comparing(
            chart ->
                !chart.printed()
                    || !Objects.equals(chart.variant(), variant(headline.label(), false))));
    return charts;
  }

  /** For each family that has a published curve: those, and the subregion's own. */
  List<Chart> against(PublishedEnvelopes published, FloodBasis headline) {
    List<Chart> charts = new ArrayList<>();

    for (EnvelopeCurve family :
        published.curves().stream().map(PublishedEnvelopes.Curve::family).distinct().toList()) {
      List<Trace> traces = new ArrayList<>();
      int colour = 0;
      for (PublishedEnvelopes.Curve one : published.curves()) {
        if (one.family() == family) {
          Text label =
              Text.of(
                  "envelope.trace.curve",
                  one.source(),
                  family.symbol(),
                  Text.exact(one.coefficient()));
          traces.addAll(curve(area -> published.at(one, area), label, colour++));
        }
      }
      for (Envelopes.Envelope own : envelopes.all()) {
        if (own.curve() == family && (own.basis().equals(headline) || !own.basis().isDesign())) {
          Text label =
              Text.of(
                  "envelope.trace.curve", own.basis().label(), family.symbol(), own.coefficient());
          traces.addAll(curve(own::at, label, own.basis().isDesign() ? Trace.ACCENT : Trace.INK));
        }
      }
      traces.add(
          points(
              Text.of("envelope.observed-maxima"),
              Trace.Mark.POINTS,
              Trace.INK,
              envelopes.floodsOf(FloodBasis.OBSERVED)));
      traces.addAll(context(List.of()));
      charts.add(
          Chart.of(
                  "envelope.chart.published_curves",
                  Axis.log(Text.of("region.site.area_km2")),
                  Axis.log(envelopes.unit().axisLabel()),
                  traces)
              .variant(family.label(), charts.isEmpty()));
    }
    return charts;
  }

  private List<Trace> threeCurves(FloodBasis basis) {
    List<Envelopes.Envelope> drawn = envelopes.of(basis);
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < drawn.size(); i++) {
      Envelopes.Envelope one = drawn.get(i);
      traces.addAll(
          curve(
              one::at,
              Text.of(
                  "envelope.trace.curve",
                  one.curve().label(),
                  one.curve().symbol(),
                  one.coefficient()),
              i));
    }
    traces.add(
        points(
            Text.of("region.column.stations"),
            Trace.Mark.POINTS,
            Trace.INK,
            envelopes.floodsOf(basis)));
    traces.addAll(governing(drawn, false));
    traces.addAll(context(drawn));
    return traces;
  }

  private List<Trace> everyPeriod(EnvelopeCurve curve) {
    List<Envelopes.Envelope> drawn =
        envelopes.all().stream()
            .filter(one -> one.curve() == curve && one.basis().isDesign())
            .toList();
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < drawn.size(); i++) {
      Envelopes.Envelope one = drawn.get(i);
      traces.addAll(
          curve(
              one::at,
              Text.of(
                  "envelope.trace.curve", one.basis().label(), curve.symbol(), one.coefficient()),
              i));
      traces.add(
          points(one.basis().label(), Trace.Mark.POINTS, i, envelopes.floodsOf(one.basis()))
              .withoutLegend());
    }
    traces.addAll(governing(drawn, true));
    traces.addAll(context(drawn));
    return traces;
  }

  /** Solid where stations support it, and dashed beyond. */
  private List<Trace> curve(DoubleUnaryOperator flood, Text label, int colour) {
    var span =
        Stream.of(
                Stream.of(validity.least(), validity.most()),
                sites.stream().map(UngaugedSite::area),
                ofExcluded.stream().map(Envelopes.Flood::area))
            .flatMap(areas -> areas)
            .mapToDouble(area -> area)
            .summaryStatistics();
    Function<Double, Point> point = area -> Point.of(area, flood.applyAsDouble(area));
    return List.of(
        Trace.of(
                label,
                Trace.Mark.DASHED,
                colour,
                LogSteps.between(span.getMin() / MARGIN, validity.least(), STEPS / 2),
                point)
            .withoutLegend(),
        Trace.of(
            label,
            Trace.Mark.LINE,
            colour,
            LogSteps.between(validity.least(), validity.most(), STEPS),
            point),
        Trace.of(
                label,
                Trace.Mark.DASHED,
                colour,
                LogSteps.between(validity.most(), span.getMax() * MARGIN, STEPS / 2),
                point)
            .withoutLegend());
  }

  /** Names each station that governs, once, at its highest flood. */
  private static List<Trace> governing(List<Envelopes.Envelope> drawn, boolean inCurvesColour) {
    Map<String, Trace> highest = new LinkedHashMap<>();
    for (int i = 0; i < drawn.size(); i++) {
      Envelopes.Flood flood = drawn.get(i).governing();
      highest.put(
          flood.station().id(),
          points(
                  Text.of("envelope.trace.governing"),
                  Trace.Mark.POINTS,
                  inCurvesColour ? i : Trace.INK,
                  List.of(flood))
              .withPointLabels()
              .withoutLegend());
    }
    return List.copyOf(highest.values());
  }

  /** The excluded stations, and each site on every curve, with its name at the highest. */
  private List<Trace> context(List<Envelopes.Envelope> drawn) {
    List<Point> marks = new ArrayList<>();
    List<Point> highest = new ArrayList<>();
    for (UngaugedSite site : sites) {
      double[] floods = drawn.stream().mapToDouble(one -> one.at(site.area())).sorted().toArray();
      for (int i = 0; i < floods.length; i++) {
        (i == floods.length - 1 ? highest : marks)
            .add(Point.of(site.area(), floods[i]).named(site.name()));
      }
    }
    Text label = UngaugedSite.SITES.label();
    return List.of(
        points(
                Text.of("envelope.trace.excluded"),
                Trace.Mark.HOLLOW_POINTS,
                Trace.ALERT,
                ofExcluded)
            .withPointLabels(),
        Trace.of(label, Trace.Mark.DIAMONDS, Trace.ACCENT, marks).withoutLegend(),
        Trace.of(label, Trace.Mark.DIAMONDS, Trace.ACCENT, highest).withPointLabels());
  }

  private static Trace points(
      Text label, Trace.Mark mark, int colour, Collection<Envelopes.Flood> floods) {
    return Trace.of(
        label,
        mark,
        colour,
        floods,
        flood -> Point.of(flood.area(), flood.value()).named(flood.name()));
  }

  private Chart chart(List<Trace> discharges, boolean specific, Text subject, boolean printed) {
    return Chart.of(
            "envelope.chart.curves",
            Axis.log(Text.of("region.site.area_km2")),
            Axis.log(
                specific
                    ? Text.of("envelope.axis.specific", envelopes.unit().symbol())
                    : envelopes.unit().axisLabel()),
            specific ? discharges.stream().map(EnvelopeCharts::perArea).toList() : discharges)
        .note("envelope.note.curves", Text.exact(validity.least()), Text.exact(validity.most()))
        .variant(variant(subject, specific), printed);
  }

  private static Text variant(Text subject, boolean specific) {
    return Text.of(specific ? "envelope.variant.specific" : "envelope.variant.discharge", subject);
  }

  private static Trace perArea(Trace trace) {
    return trace.moved(
        point ->
            new Point(
                point.x(), point.y() == null ? null : point.y() / point.x(), null, point.label()));
  }
}
