package org.crecida.analysis.reservoir;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.hydrology.routing.FreeCrest;
import org.crecida.hydrology.routing.Rating;
import org.crecida.hydrology.routing.Reservoir;
import org.crecida.hydrology.routing.Reservoir.Level;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.text.Text;

/** A reservoir's curves, and the section of its dam. */
public final class DamCharts {
  private static final int CURVE_POINTS = 60;

  // The section is a sketch, ten units wide.
  private static final double HEEL = 5.5;
  private static final double CROWN = 7;
  private static final double TOE = 10;

  private DamCharts() {}

  /** Storage against elevation, under the key {@code storage_curve}. */
  public static Chart storage(List<Level> table, ReservoirUnits units) {
    return Chart.of(
        "reservoir.chart.storage_curve",
        Axis.linear(ReservoirSettings.STORAGE.label().withUnit(units.volume().symbol())),
        elevations(units),
        List.of(
            Trace.of(
                    ReservoirSettings.STORAGE.label(),
                    Mark.LINE_AND_POINTS,
                    Trace.ACCENT,
                    table,
                    row -> Point.of(row.storage(), row.elevation()))
                .withoutLegend()));
  }

  /** Each outlet's discharge and their sum, up to the table's top or a higher level. */
  public static Chart outlets(Dam dam, double highest) {
    Reservoir reservoir = dam.reservoir();
    double from = dam.sill();
    double to =
        Math.max(highest, reservoir.levels().get(reservoir.levels().size() - 1).elevation());
    NavigableSet<Double> levels = new TreeSet<>();
    IntStream.rangeClosed(0, CURVE_POINTS)
        .forEach(i -> levels.add(from + (to - from) * i / CURVE_POINTS));
    reservoir.levels().stream().map(Level::elevation).filter(h -> h > from).forEach(levels::add);
    Map<Text, DoubleUnaryOperator> outlets = new LinkedHashMap<>();
    Rating own = Reservoir.ratingOf(dam.table());
    if (Double.isFinite(own.sill())) {
      outlets.put(Text.of("reservoir.trace.own-discharge"), own::discharge);
    }
    dam.spillway()
        .ifPresent(one -> outlets.put(ReservoirSettings.SPILLWAY.label(), one::discharge));
    dam.rating()
        .ifPresent(one -> outlets.put(ReservoirSettings.OUTFLOW_TABLE.label(), one::discharge));
    List<Trace> traces = new ArrayList<>();
    if (outlets.size() > 1) {
      outlets.forEach(
          (name, discharge) ->
              traces.add(
                  Trace.of(
                      name,
                      Mark.DASHED,
                      traces.size(),
                      levels,
                      h -> Point.of(discharge.applyAsDouble(h), h))));
    }
    traces.add(
        Trace.of(
            Text.of("reservoir.trace.all-outlets"),
            Mark.LINE,
            Trace.ACCENT,
            levels,
            h -> Point.of(reservoir.outflowAt(h), h)));
    return Chart.of(
        "reservoir.chart.outlets",
        Axis.linear(dam.units().flow().axisLabel()).from(0),
        elevations(dam.units()),
        traces);
  }

  /** The top of the dam with its levels, and the water at its highest. */
  public static Chart section(Dam dam, double water) {
    double initial = dam.initial().orElse(dam.sill());
    DoubleSummaryStatistics levels =
        Stream.of(
                Optional.of(water),
                Optional.of(initial),
                Optional.of(spillLevel(dam)),
                dam.designLevel(),
                dam.crest())
            .flatMap(Optional::stream)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    double range = Math.max(1, levels.getMax() - levels.getMin());
    double floor = levels.getMin() - 0.45 * range;
    double ceiling = levels.getMax() + 0.15 * range;
    // A dam whose crest is not known leaves the picture, so that no freeboard is implied.
    double crest = dam.crest().orElse(ceiling);
    DoubleUnaryOperator face =
        h -> HEEL + (CROWN - HEEL) * Math.min(1, (h - floor) / (crest - floor));
    List<Point> pool =
        new ArrayList<>(
            List.of(
                Point.band(0, floor, water),
                Point.band(HEEL, floor, water),
                Point.band(face.applyAsDouble(water), Math.min(water, crest), water)));
    if (water > crest) {
      pool.add(Point.band(CROWN + 1, crest, water));
    }
    List<Point> outline =
        List.of(
            Point.of(HEEL, floor),
            Point.of(CROWN, crest),
            Point.of(CROWN + 1, crest),
            Point.of(TOE, floor));
    Text highest = named(Text.of("reservoir.trace.highest"), water, dam);
    Text body =
        dam.crest()
            .map(h -> named(ReservoirSettings.DAM_CREST_ELEVATION.label(), h, dam))
            .orElse(Text.of("reservoir.trace.no-crest"));
    List<Trace> traces = new ArrayList<>();
    traces.add(Trace.of(highest, Mark.BAND, Trace.ACCENT, pool).withoutLegend());
    traces.add(
        Trace.of(
                body,
                Mark.BAND,
                Trace.INK,
                outline,
                one -> Point.band(one.x(), floor, Objects.requireNonNull(one.y())))
            .withoutLegend());
    traces.add(Trace.of(body, Mark.LINE, Trace.INK, outline));
    traces.addAll(marks(dam, 0, face));
    // A second line at the same level would only hide the first.
    if (initial != spillLevel(dam)) {
      traces.add(
          line(
              Text.of("reservoir.trace.initial"),
              Mark.DASHED,
              Trace.ACCENT,
              initial,
              dam,
              0,
              h -> HEEL / 2));
    }
    boolean fails = water > dam.designLevel().or(dam::crest).orElse(water);
    traces.add(
        line(
            Text.of("reservoir.trace.highest"),
            Mark.LINE,
            fails ? Trace.ALERT : Trace.ACCENT,
            water,
            dam,
            0,
            h -> h > crest ? CROWN + 1 : face.applyAsDouble(h)));
    return Chart.of(
        "reservoir.chart.section",
        Axis.of(Axis.Scale.HIDDEN, Text.literal("")).from(0).to(TOE),
        elevations(dam.units()).from(floor).to(ceiling),
        traces);
  }

  /** The spillway's crest, the design flood level and the dam's crest, across a chart. */
  public static List<Trace> levels(Dam dam, double from, double to) {
    List<Trace> lines = new ArrayList<>();
    dam.crest()
        .ifPresent(
            h ->
                lines.add(
                    line(
                        ReservoirSettings.DAM_CREST_ELEVATION.label(),
                        Mark.LINE,
                        Trace.INK,
                        h,
                        dam,
                        from,
                        any -> to)));
    lines.addAll(marks(dam, from, any -> to));
    return lines;
  }

  public static Axis elevations(ReservoirUnits units) {
    return Axis.linear(ReservoirSettings.ELEVATION.label().withUnit(units.length()));
  }

  private static List<Trace> marks(Dam dam, double from, DoubleUnaryOperator to) {
    List<Trace> lines = new ArrayList<>();
    dam.designLevel()
        .ifPresent(
            h ->
                lines.add(
                    line(
                        ReservoirSettings.DESIGN_FLOOD_ELEVATION.label(),
                        Mark.DASHED,
                        1,
                        h,
                        dam,
                        from,
                        to)));
    Text spill =
        Text.of(dam.spillway().isPresent() ? "reservoir.trace.spillway" : "reservoir.trace.sill");
    lines.add(line(spill, Mark.DASHED, Trace.MUTED, spillLevel(dam), dam, from, to));
    return lines;
  }

  private static double spillLevel(Dam dam) {
    return dam.spillway().map(FreeCrest::elevation).orElse(dam.sill());
  }

  private static Trace line(
      Text name,
      Mark mark,
      int colour,
      double level,
      Dam dam,
      double from,
      DoubleUnaryOperator to) {
    return Trace.of(
        named(name, level, dam),
        mark,
        colour,
        List.of(Point.of(from, level), Point.of(to.applyAsDouble(level), level)));
  }

  private static Text named(Text name, double level, Dam dam) {
    return Text.join(": ", List.of(name, dam.units().level(level)));
  }
}
