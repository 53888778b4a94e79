package org.crecida.analysis.floodevents;

import java.util.List;
import org.crecida.analysis.channel.ChannelBlocks;
import org.crecida.analysis.floodevents.RainNetwork.BasinRain;
import org.crecida.analysis.floodevents.RainNetwork.Fill;
import org.crecida.analysis.floodevents.RainNetwork.Member;
import org.crecida.analysis.floodevents.WaterYear.Status;
import org.crecida.hydrology.hydrograph.FloodLimits;
import org.crecida.result.Table;
import org.crecida.result.Table.Prominence;
import org.crecida.study.Observation;
import org.crecida.text.Text;

/** The tables of {@code flood-events}. */
final class EventTables {
  private static final int MOST_FILLS_PRINTED = 60;

  private final EventCatalogue found;
  private final Basin basin;
  private final Text flow;
  private final Text depth;

  private record FloodDay(Event event, int day) {}

  private record StormDay(Event event, BasinRain rain) {}

  EventTables(EventCatalogue found) {
    this.found = found;
    basin = found.basin();
    flow = basin.outlet().unit().symbol();
    depth = basin.rain().unit().symbol();
  }

  Table events(boolean withPeakKind) {
    var table =
        Table.of("flood-events.table.events", found.events())
            .year("column.year", Event::year)
            .term(
                "flood-events.column.kind", Event::kind, key -> Text.of("flood-events.kind." + key))
            .flag("flood-events.column.overridden", Event::adjusted)
            .hidden()
            .text("flood-events.column.start", one -> FloodLimits.date(one.flood().start()))
            .hidden()
            .text("flood-events.column.date", one -> FloodLimits.date(one.flood().peak()))
            .headed(
                Text.of(
                    basin.truePeaks().isPresent()
                        ? "flood-events.day-of-mean"
                        : "flood-events.column.date"))
            .text("flood-events.column.end", one -> FloodLimits.date(one.flood().end()))
            .hidden()
            .exact("flood-events.column.time_to_peak", one -> one.flood().timeToPeak())
            .hidden()
            .exact("flood-events.column.base_time", one -> one.flood().baseTime())
            .hidden()
            .number("flood-events.column.total_peak", Event::totalPeak)
            .in(flow)
            .hidden()
            .number("flood-events.column.base_flow", one -> one.baseFlow(one.flood().peak()))
            .in(flow)
            .hidden()
            .number("flood-events.column.peak", Event::peak)
            .in(flow)
            .number("flood-events.column.volume", Event::volume)
            .in(basin.units().volume().symbol())
            .number("flood-events.column.runoff_mm", Event::runoffMm)
            .hidden()
            .text("flood-events.column.storm_start", one -> FloodLimits.date(one.storm().start()))
            .hidden()
            .text("flood-events.column.storm_end", one -> FloodLimits.date(one.storm().end()))
            .hidden()
            .number("flood-events.column.rain", one -> one.storm().depth())
            .in(depth)
            .number("flood-events.column.runoff_coefficient", Event::runoffCoefficient)
            .decimals(2)
            .number("flood-events.column.sediment_yield", Event::sedimentYield)
            .number("flood-events.column.sediment_peak", Event::sedimentPeak)
            .flag("flood-events.column.rain_filled", one -> !one.storm().fills().isEmpty())
            .hidden();
    if (withPeakKind) {
      table.term("flood-events.column.peak_kind", Event::peakKind, EventTables::peakKind).hidden();
    }
    String peaks = "flood-events.peaks-are." + Text.keyOf(found.peakKind());
    return (found.events().stream().anyMatch(Event::adjusted)
            ? table.highlight(Event::adjusted).note("flood-events.note.events", Text.of(peaks))
            : table.note(peaks))
        .build();
  }

  static Text peakKind(String key) {
    return Text.of("flood-events.peak-kind." + key);
  }

  /** Each flood's true peak beside its highest daily mean. */
  Table truePeaks() {
    return Table.of("flood-events.table.true_peaks", found.events())
        .year("column.year", Event::year)
        .term("flood-events.column.peak_kind", Event::peakKind, EventTables::peakKind)
        .text(
            "flood-events.column.date",
            one -> one.reading().map(Observation::day).orElse(FloodLimits.date(one.flood().peak())))
        .number("flood-events.column.total_peak", Event::totalPeak)
        .in(flow)
        .number("flood-events.column.highest_mean", Event::highestMean)
        .in(flow)
        .number(
            "flood-events.column.ratio",
            one -> one.reading().isPresent() ? one.totalPeak() / one.highestMean() : Double.NaN)
        .decimals(2)
        .doubt(one -> one.reading().isEmpty())
        .build();
  }

  /** The dates that {@link #events} has no room to show. */
  Table limits() {
    return Table.of("flood-events.table.limits", found.events())
        .year("column.year", Event::year)
        .text("flood-events.column.start", one -> FloodLimits.date(one.flood().start()))
        .text("flood-events.column.end", one -> FloodLimits.date(one.flood().end()))
        .text("flood-events.column.storm_start", one -> FloodLimits.date(one.storm().start()))
        .text("flood-events.column.storm_end", one -> FloodLimits.date(one.storm().end()))
        .number("flood-events.column.total_peak", Event::totalPeak)
        .in(flow)
        .number("flood-events.column.base_flow", one -> one.baseFlow(one.flood().peak()))
        .in(flow)
        .flag("flood-events.column.overridden", Event::adjusted)
        .highlight(Event::adjusted)
        .prominence(Prominence.DETAIL)
        .build();
  }

  Table summary() {
    return Table.of("flood-events.table.summary", List.of(found))
        .exact("flood-events.summary.n", all -> all.events().size())
        .exact("flood-events.summary.isolated", EventCatalogue::isolated)
        .exact("flood-events.setting.recession_days", all -> basin.recessionDays())
        .exact("flood-events.setting.concentration_days", all -> basin.concentrationDays())
        .number("flood-events.setting.base_flow_rise", all -> all.baseFlow().rise())
        .in(flow)
        .number("flood-events.setting.recession_constant", all -> all.baseFlow().recession())
        .exact("flood-events.summary.time_to_peak", all -> all.typical(FloodLimits::timeToPeak))
        .exact("flood-events.summary.base_time", all -> all.typical(FloodLimits::baseTime))
        .build();
  }

  Table years() {
    return Table.of("flood-events.table.years", found.years())
        .year("column.year", WaterYear::year)
        .number("flood-events.column.coverage", WaterYear::coverage)
        .decimals(3)
        .term(
            "flood-events.column.status",
            one -> one.status().key(),
            key -> Text.of("flood-events.status." + key))
        .doubt(one -> one.status() != Status.OK)
        .prominence(Prominence.DETAIL)
        .build();
  }

  Table hydrographs() {
    List<FloodDay> days =
        found.events().stream()
            .flatMap(event -> event.flood().days().mapToObj(day -> new FloodDay(event, day)))
            .toList();
    return Table.of("flood-events.table.hydrographs", days)
        .year("column.year", one -> one.event().year())
        .text("column.date", one -> FloodLimits.date(one.day()))
        .exact("column.discharge", one -> basin.discharge().at(one.day()))
        .in(flow)
        .number("flood-events.column.base_flow", one -> one.event().baseFlow(one.day()))
        .in(flow)
        .number("flood-events.column.direct", one -> one.event().direct(one.day()))
        .in(flow)
        .exact("flood-events.column.sediment", one -> basin.sedimentOn(one.day()))
        .prominence(Prominence.DATA)
        .build();
  }

  Table hyetographs() {
    List<StormDay> days =
        found.events().stream()
            .flatMap(event -> event.storm().days().stream().map(rain -> new StormDay(event, rain)))
            .toList();
    return Table.of("flood-events.table.hyetographs", days)
        .year("column.year", one -> one.event().year())
        .text("column.date", one -> FloodLimits.date(one.rain().day()))
        .number("flood-events.day.rain", one -> one.rain().depth())
        .in(depth)
        .exact("flood-events.column.share", one -> one.event().storm().share(one.rain().day()))
        .prominence(Prominence.DATA)
        .build();
  }

  Table gauges() {
    return Table.of("flood-events.table.gauges", basin.rain().members())
        .named(
            "flood-events.column.series", one -> one.gauge().reference(), one -> one.gauge().name())
        .number("column.weight", Member::weight)
        .decimals(3)
        .number("flood-events.column.area_km2", Member::areaKm2)
        .optional()
        .build();
  }

  Table filledRain() {
    List<Fill> fills = found.fills();
    return Table.of("flood-events.table.filled_rain", fills)
        .named(
            "flood-events.column.series", one -> one.gauge().reference(), one -> one.gauge().name())
        .text("column.date", one -> FloodLimits.date(one.day()))
        .number("column.value", Fill::value)
        .in(depth)
        .decimals(basin.rain().unit().rainDecimals())
        .exact("flood-events.column.neighbours", Fill::neighbours)
        .prominence(fills.size() > MOST_FILLS_PRINTED ? Prominence.DATA : Prominence.DETAIL)
        .build();
  }

  Table channel() {
    return ChannelBlocks.slopes(basin.channel())
        .note("flood-events.note.channel", basin.concentrationDays())
        .build();
  }
}
