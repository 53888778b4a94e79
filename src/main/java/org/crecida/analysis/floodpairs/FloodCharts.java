package org.crecida.analysis.floodpairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.DesignFloods.Line;
import org.crecida.hydrology.hydrograph.GammaShape;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.routing.Routing;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.text.Text;

/** Charts of the design floods against time, and of the levels that they reach. */
record FloodCharts(YearlyPairs pairs, DesignFloods floods) {

  /** For each kind of event, the design hydrographs of all the return periods. */
  List<Chart> hydrographs() {
    return Arrays.stream(JointEvent.values()).map(this::hydrographs).toList();
  }

  private Chart hydrographs(JointEvent kind) {
    List<Trace> traces = new ArrayList<>();
    for (Line line : floods.lines(kind)) {
      Text label = JointWords.period(line.returnPeriod());
      line.adopted()
          .hydrograph()
          .map(GammaShape::hydrograph)
          .ifPresent(one -> traces.add(inTime(label, Mark.LINE, traces.size(), one, one::flow)));
    }
    Text name = JointWords.event(kind.id());
    return Chart.of("joint.chart.design-hydrographs", hours(), flow(), traces)
        .variant(name, kind == floods.lead().kind());
  }

  /** For each return period, the highest level of each critical pair. */
  List<Chart> levels() {
    return floods.periods().stream().map(this::levels).toList();
  }

  private Chart levels(double period) {
    List<Trace> traces = new ArrayList<>();
    List<PairFlood> governing = new ArrayList<>();
    for (JointEvent kind : JointEvent.values()) {
      Line line = floods.line(kind, period);
      Text label = JointWords.event(kind.id());
      traces.add(
          Trace.of(label, Mark.LINE_AND_POINTS, traces.size(), line.critical(), this::byPosition));
      line.governing().ifPresent(governing::add);
    }
    traces.add(
        Trace.of(
            JointWords.rule("governing"),
            Mark.HOLLOW_POINTS,
            Trace.ALERT,
            governing,
            this::byPosition));
    Axis positions = Axis.linear(Text.of("joint.column.position")).from(0).to(1);
    return Chart.of("joint.chart.levels", positions, level("joint.column.max_elevation"), traces)
        .note("joint.note.position", JointWords.name(pairs, "x"), JointWords.name(pairs, "y"))
        .variant(JointWords.period(period), printed(period));
  }

  private Point byPosition(PairFlood flood) {
    return Point.of(flood.pair().position(), flood.maxElevation())
        .named(JointWords.pair(pairs, flood.x(), flood.y()));
  }

  /** Inflow, outflow and level of each governing flood. */
  List<Chart> routings() {
    return floods.lines().stream()
        .flatMap(line -> line.governing().flatMap(this::routing).stream())
        .toList();
  }

  private Optional<Chart> routing(PairFlood flood) {
    GammaShape inflow = flood.hydrograph().orElseThrow();
    Text name =
        Text.join(
            ", ",
            List.of(JointWords.event(flood.kind().id()), JointWords.period(flood.returnPeriod())));
    return floods
        .shaping()
        .route(inflow)
        .map(
            routing ->
                Chart.of(
                        "joint.chart.routing",
                        hours(),
                        flow(),
                        traces(inflow.hydrograph(), routing))
                    .withSecondAxis(level("joint.column.elevation"))
                    .variant(
                        name,
                        flood.kind() == floods.lead().kind() && printed(flood.returnPeriod())));
  }

  private static List<Trace> traces(Hydrograph inflow, Routing routing) {
    return List.of(
        inTime(Text.of("joint.column.inflow"), Mark.LINE, Trace.ACCENT, inflow, inflow::flow),
        inTime(Text.of("joint.column.outflow"), Mark.LINE, 1, inflow, routing::outflow),
        inTime(
                Text.of("joint.column.elevation"),
                Mark.DASHED,
                Trace.INK,
                inflow,
                routing::elevation)
            .onSecondAxis());
  }

  private boolean printed(double period) {
    return period == floods.headline() || period == floods.longest();
  }

  private static Trace inTime(
      Text label, Mark mark, int colour, Hydrograph hydrograph, IntToDoubleFunction value) {
    return Trace.of(
        label,
        mark,
        colour,
        IntStream.rangeClosed(0, hydrograph.steps()).boxed().toList(),
        step -> Point.of(hydrograph.hour(step), value.applyAsDouble(step)));
  }

  private static Axis hours() {
    return Axis.linear(Text.of("column.time_h")).from(0);
  }

  private Axis flow() {
    return Axis.linear(floods.shaping().flow().axisLabel()).from(0);
  }

  private Axis level(String label) {
    return Axis.linear(Text.of(label).withUnit(floods.shaping().elevationUnit()));
  }
}
