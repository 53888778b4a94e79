package org.crecida.analysis.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.crecida.analysis.reservoir.Dam;
import org.crecida.analysis.reservoir.DamCharts;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.hydrograph.Hydrograph.Ordinate;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.text.Text;

/**
 * The charts of the routed floods. Those of one flood are variants, and the headline is printed.
 */
final class RoutingCharts {
  private static final int MOST_POINTS = 1200;

  private final RoutedFloods floods;
  private final Axis hours;
  private final Axis flows;

  RoutingCharts(RoutedFloods floods) {
    this.floods = floods;
    hours = Axis.linear(Text.of("column.time_h")).from(0);
    flows = Axis.linear(floods.units().flow().axisLabel());
  }

  Chart inflows() {
    List<Trace> traces = new ArrayList<>();
    for (RoutedFlood one : floods.all()) {
      traces.add(
          line(label(one), floods.leads(one) ? Trace.ACCENT : traces.size(), one.flood().until(0)));
    }
    return Chart.of("routing.chart.inflow_floods", hours, flows.from(0), traces);
  }

  List<Chart> routed() {
    return byFlood(
        one ->
            Chart.of(
                "routing.chart.routed",
                untilSettled(one),
                flows,
                List.of(
                    line(
                        Text.of("routing.column.inflow"),
                        Trace.INK,
                        one.flood().until(floods.timing().end())),
                    line(Text.of("routing.column.outflow"), Trace.ACCENT, one.outflow()),
                    greatest(one, "routing.column.max_outflow", one.passage().maxOutflow()))));
  }

  /** The hours, without those at the end in which nothing can be seen to change. */
  private Axis untilSettled(RoutedFlood flood) {
    Hydrograph outflow = flood.outflow();
    double unseen = flood.flood().peak() / 1000;
    int last = outflow.steps();
    while (last > 0 && Math.abs(outflow.flow(last - 1) - outflow.flow(outflow.steps())) < unseen) {
      last--;
    }
    return hours.to(Math.max(outflow.hour(last), flood.flood().points().end()));
  }

  List<Chart> levels() {
    return floods.dam().map(dam -> byFlood(one -> level(dam, one))).orElse(List.of());
  }

  List<Chart> sections() {
    return floods.dam().map(dam -> byFlood(one -> section(dam, one))).orElse(List.of());
  }

  /** The highest level against the flood's return period, if there are several. */
  List<Chart> frequency() {
    List<RoutedFlood> all = floods.all();
    Dam dam = floods.dam().orElse(null);
    if (dam == null || all.size() < 2) {
      return List.of();
    }
    List<Trace> traces =
        new ArrayList<>(
            DamCharts.levels(dam, all.get(0).period(), all.get(all.size() - 1).period()));
    traces.add(
        Trace.of(
            Text.of("routing.column.max_elevation"),
            Mark.LINE_AND_POINTS,
            Trace.ACCENT,
            all,
            one -> Point.of(one.period(), one.maxElevation())));
    Axis periods = Axis.of(Axis.Scale.GUMBEL, Text.of("routing.flood-period"));
    return List.of(
        Chart.of(
            "routing.chart.level_frequency", periods, DamCharts.elevations(dam.units()), traces));
  }

  private Chart level(Dam dam, RoutedFlood flood) {
    Timing timing = floods.timing();
    List<Trace> traces = new ArrayList<>(DamCharts.levels(dam, 0, timing.end()));
    traces.add(
        line(
            Text.of("routing.trace.level"),
            Trace.ACCENT,
            Hydrograph.of(timing.steps(), timing::hour, flood::elevation)));
    traces.add(greatest(flood, "routing.column.max_elevation", flood.maxElevation()));
    return Chart.of("routing.chart.level", hours, DamCharts.elevations(dam.units()), traces);
  }

  private static Chart section(Dam dam, RoutedFlood flood) {
    Text verdict = RoutingAnswer.verdict(flood, dam).orElse(Text.of("routing.note.no-verdict"));
    return DamCharts.section(dam, flood.maxElevation()).note("routing.note.section", verdict);
  }

  private static Trace greatest(RoutedFlood flood, String label, double value) {
    return Trace.of(
        Text.of(label),
        Mark.DIAMONDS,
        Trace.ACCENT,
        List.of(Point.of(flood.passage().hourOfMax(), value)));
  }

  private List<Chart> byFlood(Function<RoutedFlood, Chart> chart) {
    return floods.all().stream()
        .map(
            one ->
                floods.haveReturnPeriods()
                    ? chart.apply(one).variant(label(one), floods.leads(one))
                    : chart.apply(one))
        .toList();
  }

  private Text label(RoutedFlood flood) {
    return floods.haveReturnPeriods()
        ? Text.of("result.period", Text.exact(flood.period()))
        : Text.of("routing.column.inflow");
  }

  /** A long line keeps the lowest and the highest point of each stretch. */
  private static Trace line(Text label, int colour, Hydrograph values) {
    List<Ordinate> all = values.ordinates();
    int stretch = 1 + 2 * all.size() / MOST_POINTS;
    Comparator<Ordinate> byFlow = Comparator.comparingDouble(Ordinate::flow);
    List<Ordinate> kept = new ArrayList<>();
    for (int from = 0; from < all.size(); from += stretch) {
      List<Ordinate> part = all.subList(from, Math.min(all.size(), from + stretch));
      List<Ordinate> extremes =
          List.of(Collections.min(part, byFlow), Collections.max(part, byFlow));
      part.stream().filter(extremes::contains).forEach(kept::add);
    }
    return Trace.of(label, Mark.LINE, colour, kept, one -> Point.of(one.hour(), one.flow()));
  }
}
