package org.crecida.analysis.reservoir;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Analysis;
import org.crecida.study.Series;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/**
 * The units of a reservoir's discharges and storages, which are those of the floods it was typed
 * for.
 */
public record ReservoirUnits(Unit flow, Unit volume) {
  /** The volume that goes with a discharge: hm³ with m³/s, and acre-ft with cfs. */
  public static ReservoirUnits of(Unit flow) {
    return new ReservoirUnits(
        flow, flow == Unit.CUBIC_FEET_PER_SECOND ? Unit.ACRE_FEET : Unit.CUBIC_HECTOMETRES);
  }

  /**
   * Those of an analysis, without running it: of the discharge that it or its source of hydrographs
   * reads, of its typed flows, or of the runoff of its rain.
   *
   * @param series finds a series by its reference
   */
  public static ReservoirUnits of(
      Analysis analysis, Study study, Function<String, Optional<Series>> series) {
    Analysis source = analysis;
    Set<String> passed = new HashSet<>();
    while (passed.add(source.id())) {
      source =
          Optional.ofNullable(source.settings().get("inflow_from"))
              .flatMap(id -> study.analysis(id.toString()))
              .orElse(source);
    }
    Map<String, Object> settings = source.settings();
    Function<String, Optional<Unit>> unitOf =
        key ->
            Optional.ofNullable(settings.get(key))
                .flatMap(name -> series.apply(name.toString()))
                .map(Series::unit);
    Unit flow =
        Stream.of("series_x", "discharge", "peak", "recorded")
            .flatMap(key -> unitOf.apply(key).stream())
            .findFirst()
            .or(() -> Unit.withKey(String.valueOf(settings.get("unit"))))
            .orElse(
                rainsInInches(settings, study, series)
                    ? Unit.CUBIC_FEET_PER_SECOND
                    : Unit.CUBIC_METRES_PER_SECOND);
    return unitOf
        .apply("series_y")
        .filter(unit -> passed.size() == 1)
        .map(volume -> new ReservoirUnits(flow, volume))
        .orElse(of(flow));
  }

  /** Whether a typed storm is in inches, or else the records of the design storm. */
  private static boolean rainsInInches(
      Map<String, Object> settings, Study study, Function<String, Optional<Series>> series) {
    Analysis storm =
        Optional.ofNullable(settings.get("storm"))
            .flatMap(id -> study.analysis(id.toString()))
            .orElse(null);
    if (storm == null) {
      return Unit.INCHES.key().equals(settings.get("rain_unit"));
    }
    List<String> members =
        study.region(String.valueOf(storm.settings().get("region"))).stream()
            .flatMap(region -> region.stations().stream())
            .toList();
    return Stream.of("series", "recorder")
        .flatMap(key -> Stream.ofNullable(storm.settings().get(key)))
        .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
        .map(String::valueOf)
        .flatMap(
            name ->
                name.contains("/") ? Stream.of(name) : members.stream().map(id -> id + "/" + name))
        .flatMap(name -> series.apply(name).stream())
        .anyMatch(one -> one.unit() == Unit.INCHES);
  }

  /** Elevations are in feet where storage is in acre-feet, and otherwise in metres. */
  public boolean inFeet() {
    return volume == Unit.ACRE_FEET;
  }

  public Text length() {
    return Text.literal(inFeet() ? "ft" : "m");
  }

  /** An elevation or a margin, to the hundredth, with its unit. */
  public Text level(double elevation) {
    return Text.of("result.amount", Text.fixed(elevation, 2), length());
  }

  /** The time that one unit of flow takes to fill one unit of storage. */
  public double hoursPerUnit() {
    return volume.metric() * 1e6 / flow.metric() / 3600;
  }

  /** The unit of a setting or of one of its columns, if it has one of these. */
  public Optional<Text> ofSetting(Setting<?> setting) {
    String key = setting.key();
    return switch (key) {
      case "storage" -> Optional.of(volume.symbol());
      case "discharge", "flow", "base_flow", "initial_outflow" -> Optional.of(flow.symbol());
      default ->
          Optional.of(length()).filter(unit -> key.endsWith("elevation") || key.equals("length"));
    };
  }
}
