package org.crecida.analysis.rainfallrunoff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crecida.analysis.channel.ChannelBlocks;
import org.crecida.analysis.channel.ChannelSettings;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.Channel;
import org.crecida.hydrology.rain.Losses;
import org.crecida.hydrology.rain.Losses.CurveNumber;
import org.crecida.hydrology.rain.Losses.Moisture;
import org.crecida.result.Axis;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.result.Trace;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** The tables and charts of the basin, which need no storm. */
public final class BasinEvidence {
  /** A design storm's depth in mm, for a chart that has none to show. */
  private static final double USUAL_STORM = 150;

  private static final int POINTS = 60;

  private BasinEvidence() {}

  /** As many of the result's blocks about the basin as an unfinished analysis already allows. */
  public static List<Block> of(Analysis unfinished, Study study) {
    List<Block> blocks = new ArrayList<>();
    attempt(() -> Settings.bind(RunoffSettings.ALL, unfinished.settings()))
        .ifPresent(settings -> add(settings, study, blocks));
    return blocks;
  }

  private static void add(Settings settings, Study study, List<Block> blocks) {
    Optional<Channel> channel = attempt(() -> ChannelSettings.read(settings));
    Optional<Soils> soils = attempt(() -> Soils.read(settings));
    RunoffUnits units =
        RunoffUnits.of(Unit.withKey(settings.get(RunoffSettings.RAIN_UNIT)).orElseThrow());
    channel.ifPresent(one -> blocks.addAll(channel(one)));
    soils.ifPresent(one -> blocks.addAll(soils(one, units, USUAL_STORM)));
    attempt(
            () ->
                Concentration.all(
                    settings,
                    UngaugedBasin.area(
                        settings, settings.find(RunoffSettings.STATION).flatMap(study::station)),
                    channel.flatMap(one -> one.slopes().stream().findFirst()),
                    soils.flatMap(Soils::curveNumber)))
        .filter(times -> !times.isEmpty())
        .ifPresent(times -> blocks.addAll(times(times, Concentration.adoptedMethod(settings))));
  }

  private static <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (Refusal unfinished) {
      return Optional.empty();
    }
  }

  static List<Block> channel(Channel channel) {
    return channel.profile().isEmpty()
        ? List.of()
        : List.of(
            ChannelBlocks.profile(channel),
            ChannelBlocks.slopes(channel).note("rainfall-runoff.note.channel").build());
  }

  static List<Block> times(List<Concentration> times, String adopted) {
    return List.of(
        Table.of("rainfall-runoff.table.concentration", times)
            .named("column.method", Concentration::method, Concentration::name)
            .number("rainfall-runoff.column.hours", Concentration::hours)
            .decimals(2)
            .flag("rainfall-runoff.column.in_range", Concentration::inRange)
            .flag("rainfall-runoff.column.adopted", one -> one.method().equals(adopted))
            .highlight(one -> one.method().equals(adopted))
            .note("rainfall-runoff.note.concentration")
            .build());
  }

  /** The chart of runoff reaches somewhat beyond a storm of {@code depth} mm. */
  static List<Block> soils(Soils soils, RunoffUnits units, double depth) {
    List<Block> blocks = new ArrayList<>();
    if (!soils.covers().isEmpty()) {
      blocks.add(covers(soils));
    }
    if (soils.curveNumber().isPresent()) {
      blocks.add(moistures(soils, units));
    }
    blocks.add(runoff(soils, units, 1.5 * depth));
    return blocks;
  }

  private static Table covers(Soils soils) {
    TableBuilder<Soils.Cover> table =
        Table.of("rainfall-runoff.table.covers", soils.covers())
            .text("rainfall-runoff.cover.name", Soils.Cover::name)
            .number("rainfall-runoff.column.percent", one -> 100 * one.share())
            .decimals(1);
    if (soils.curveNumber().isPresent()) {
      table.exact("rainfall-runoff.column.curve_number", one -> one.curveNumber().orElseThrow());
    }
    soils
        .coefficient()
        .ifPresent(
            composite ->
                table
                    .exact(
                        "rainfall-runoff.column.runoff_coefficient",
                        one -> one.coefficient().orElseThrow())
                    .note("rainfall-runoff.note.covers", Text.fixed(composite, 3)));
    return table.build();
  }

  private static Table moistures(Soils soils, RunoffUnits units) {
    Function<Moisture, CurveNumber> at = moisture -> soils.adjusted(moisture).orElseThrow();
    return Table.of("rainfall-runoff.table.moistures", List.of(Moisture.values()))
        .named("rainfall-runoff.setting.moisture", Text::keyOf, BasinEvidence::name)
        .number("rainfall-runoff.column.curve_number", one -> at.apply(one).value())
        .decimals(1)
        .number("rainfall-runoff.column.retention", one -> units.depth(at.apply(one).retention()))
        .in(units.depth().symbol())
        .decimals(units.depth().rainDecimals())
        .number(
            "rainfall-runoff.column.initial_abstraction",
            one -> units.depth(at.apply(one).initialAbstraction()))
        .in(units.depth().symbol())
        .decimals(units.depth().rainDecimals())
        .highlight(one -> soils.byCurveNumber() && one == soils.moisture())
        .build();
  }

  private static Chart runoff(Soils soils, RunoffUnits units, double deepest) {
    Map<Text, Losses> curves = new LinkedHashMap<>();
    for (Moisture moisture : Moisture.values()) {
      soils.adjusted(moisture).ifPresent(losses -> curves.put(name(moisture), losses));
    }
    Text byCoefficient = Text.of("rainfall-runoff.losses.coefficient");
    soils
        .coefficient()
        .ifPresent(value -> curves.put(byCoefficient, new Losses.Coefficient(value)));
    Text adopted = soils.byCurveNumber() ? name(soils.moisture()) : byCoefficient;
    List<Double> rains =
        IntStream.rangeClosed(0, POINTS).mapToObj(i -> deepest * i / POINTS).toList();
    List<Trace> traces = new ArrayList<>();
    curves.forEach(
        (name, losses) ->
            traces.add(
                Trace.of(
                    name,
                    name.equals(adopted) ? Trace.Mark.LINE : Trace.Mark.DASHED,
                    name.equals(adopted) ? Trace.ACCENT : traces.size(),
                    rains,
                    rain -> Point.of(units.depth(rain), units.depth(losses.excess(rain))))));
    return Chart.of(
        "rainfall-runoff.chart.runoff",
        Axis.fromZero("rainfall-runoff.column.cumulative_rain", units.depth().symbol()),
        Axis.fromZero("rainfall-runoff.column.cumulative_excess", units.depth().symbol()),
        traces);
  }

  private static Text name(Moisture moisture) {
    return Text.of("rainfall-runoff.moisture." + Text.keyOf(moisture));
  }
}
