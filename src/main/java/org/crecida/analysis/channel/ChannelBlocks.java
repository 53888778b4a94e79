package org.crecida.analysis.channel;

import java.util.ArrayList;
import java.util.List;
import org.crecida.hydrology.hydrograph.Channel;
import org.crecida.hydrology.hydrograph.Channel.Reach;
import org.crecida.hydrology.hydrograph.Channel.Slope;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.text.Text;

/** A channel's profile and its mean slopes. */
public final class ChannelBlocks {

  private ChannelBlocks() {}

  /** The table of slopes, to which an analysis can add its note. */
  public static TableBuilder<Slope> slopes(Channel channel) {
    List<Slope> slopes = channel.slopes();
    return Table.of("flood-events.table.channel", slopes)
        .term("column.method", Slope::method, ChannelBlocks::slopeName)
        .exact("flood-events.column.length_km", Slope::lengthKm)
        .number("flood-events.column.slope", Slope::value)
        .decimals(5)
        .number("flood-events.column.concentration_hours", Slope::hours)
        .decimals(1)
        .highlight(one -> slopes.size() > 1 && one.equals(slopes.get(0)))
        .optional();
  }

  /** The bed of a surveyed channel, with the line of each slope. */
  public static Chart profile(Channel channel) {
    List<Reach> bed = channel.profile();
    Reach outlet = bed.get(0);
    double head = bed.get(bed.size() - 1).km();
    List<Trace> traces = new ArrayList<>();
    for (Slope slope : channel.slopes()) {
      // The regression line passes through the points' mean, and the others through the outlet.
      Reach pivot = slope.method().equals("least-squares") ? mean(bed) : outlet;
      traces.add(
          Trace.of(
              slopeName(slope.method()),
              traces.isEmpty() ? Mark.LINE : Mark.DASHED,
              traces.isEmpty() ? Trace.ACCENT : traces.size(),
              List.of(outlet.km(), head),
              km -> Point.of(km, pivot.elevation() + 1000 * slope.value() * (km - pivot.km()))));
    }
    traces.add(
        Trace.of(
            Text.of("flood-events.trace.bed"),
            Mark.LINE_AND_POINTS,
            Trace.INK,
            bed,
            one -> Point.of(one.km(), one.elevation())));
    return Chart.of(
        "flood-events.chart.profile",
        Axis.linear(ChannelSettings.DISTANCE.label()),
        Axis.linear(ChannelSettings.ELEVATION.label()),
        traces);
  }

  private static Reach mean(List<Reach> bed) {
    return new Reach(
        bed.stream().mapToDouble(Reach::km).average().orElseThrow(),
        bed.stream().mapToDouble(Reach::elevation).average().orElseThrow());
  }

  private static Text slopeName(String method) {
    return Text.of("flood-events.slope." + method);
  }
}
