package org.crecida.analysis.reservoir;

import static org.crecida.analysis.reservoir.ReservoirSettings.COEFFICIENT;
import static org.crecida.analysis.reservoir.ReservoirSettings.CREST_ELEVATION;
import static org.crecida.analysis.reservoir.ReservoirSettings.DAM_CREST_ELEVATION;
import static org.crecida.analysis.reservoir.ReservoirSettings.DESIGN_FLOOD_ELEVATION;
import static org.crecida.analysis.reservoir.ReservoirSettings.HELD;
import static org.crecida.analysis.reservoir.ReservoirSettings.INITIAL_ELEVATION;
import static org.crecida.analysis.reservoir.ReservoirSettings.LENGTH;
import static org.crecida.analysis.reservoir.ReservoirSettings.OUTFLOW_TABLE;
import static org.crecida.analysis.reservoir.ReservoirSettings.RESERVOIR;
import static org.crecida.analysis.reservoir.ReservoirSettings.RESERVOIR_FROM;
import static org.crecida.analysis.reservoir.ReservoirSettings.SPILLWAY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Plan;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.routing.FreeCrest;
import org.crecida.hydrology.routing.Rating;
import org.crecida.hydrology.routing.Reservoir;
import org.crecida.hydrology.routing.Reservoir.Level;
import org.crecida.study.Analysis;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * A reservoir with its outlets and the levels that a flood is judged by.
 *
 * @param table the rows that were typed, with no discharge where they have none
 * @param holder the name of the analysis that holds it, if that is another
 */
public record Dam(
    ReservoirUnits units,
    List<Level> table,
    Optional<Rating> rating,
    Optional<FreeCrest> spillway,
    Optional<Double> initial,
    Optional<Double> designLevel,
    Optional<Double> crest,
    Optional<String> holder) {
  private static final double METRIC_COEFFICIENT = 2.0;
  private static final double CUSTOMARY_COEFFICIENT = 3.62;

  /** The one that these settings describe or name, if any, for floods in these units. */
  public static Optional<Dam> of(Inputs inputs, Settings settings, ReservoirUnits units) {
    inputs.nameUnits(units::ofSetting);
    if (settings.find(RESERVOIR_FROM).isPresent()) {
      return Optional.of(held(inputs, settings, units));
    }
    settings.find(RESERVOIR).ifPresent(ReservoirTables::requireAllOrNoDischarges);
    return settings.find(RESERVOIR).map(rows -> read(settings, units).checked());
  }

  /**
   * The one that {@code reservoir_from} names. The reader may start it from another level, and add
   * a level to judge by that the holder lacks; all else has one home.
   */
  public static Dam held(Inputs inputs, Settings settings, ReservoirUnits units) {
    String id = settings.get(RESERVOIR_FROM);
    Plan plan = inputs.plan(RESERVOIR_FROM, id);
    Analysis holder = plan.study().analysis(id).orElseThrow();
    if (!holder.settings().containsKey(RESERVOIR.key())) {
      throw RESERVOIR_FROM.refuse("reservoir.refusal.not-held", holder.label());
    }
    ReservoirUnits typedIn =
        ReservoirUnits.of(holder, plan.study(), name -> plan.gauge(name).map(Gauge::series));
    if (!typedIn.equals(units)) {
      throw RESERVOIR_FROM.refuse(
          "reservoir.refusal.units",
          holder.label(),
          typedIn.flow().symbol(),
          typedIn.volume().symbol(),
          units.flow().symbol(),
          units.volume().symbol());
    }
    Map<String, Object> plain = new HashMap<>(holder.settings());
    plain.keySet().retainAll(HELD.stream().map(Setting::key).toList());
    for (Setting<?> setting : HELD) {
      boolean outlet = setting.equals(SPILLWAY) || setting.equals(OUTFLOW_TABLE);
      if (settings.find(setting).isPresent()
          && !setting.equals(INITIAL_ELEVATION)
          && (outlet || plain.containsKey(setting.key()))) {
        throw setting.refuse("reservoir.refusal.held-elsewhere", holder.label());
      }
    }
    Dam theirs;
    try {
      theirs = read(Settings.bind(HELD, plain), units).checked();
    } catch (Refusal refusal) {
      throw RESERVOIR_FROM.refuse("reservoir.refusal.in-holder", holder.label(), refusal.text());
    }
    return new Dam(
            units,
            theirs.table,
            theirs.rating,
            theirs.spillway,
            settings.find(INITIAL_ELEVATION).or(theirs::initial),
            theirs.designLevel.or(() -> settings.find(DESIGN_FLOOD_ELEVATION)),
            theirs.crest.or(() -> settings.find(DAM_CREST_ELEVATION)),
            Optional.of(holder.label()))
        .checked();
  }

  /** The highest level with no outflow; infinite if there never is any. */
  public double sill() {
    double lowest =
        Math.min(
            Reservoir.ratingOf(table).sill(),
            rating.map(Rating::sill).orElse(Double.POSITIVE_INFINITY));
    return Math.min(lowest, spillway.map(FreeCrest::elevation).orElse(lowest));
  }

  /** Without an initial elevation, floods find it full to its lowest outlet. */
  public Reservoir reservoir() {
    return Reservoir.of(table, rating, spillway, initial.orElse(sill()));
  }

  private static Dam read(Settings settings, ReservoirUnits units) {
    double usual = units.inFeet() ? CUSTOMARY_COEFFICIENT : METRIC_COEFFICIENT;
    return new Dam(
        units,
        ReservoirTables.levels(settings.get(RESERVOIR)),
        settings.find(OUTFLOW_TABLE).map(ReservoirTables::rating),
        settings
            .find(SPILLWAY)
            .map(
                one ->
                    new FreeCrest(
                        one.get(CREST_ELEVATION),
                        one.get(LENGTH),
                        one.find(COEFFICIENT).orElse(usual))),
        settings.find(INITIAL_ELEVATION),
        settings.find(DESIGN_FLOOD_ELEVATION),
        settings.find(DAM_CREST_ELEVATION),
        Optional.empty());
  }

  private Dam checked() {
    ReservoirTables.requireFits(table, units.volume(), null);
    spillway.ifPresent(one -> requireAboveBottom(SPILLWAY, one.elevation()));
    rating.ifPresent(one -> requireAboveBottom(OUTFLOW_TABLE, one.rows().get(0).elevation()));
    if (Double.isInfinite(sill())) {
      throw SPILLWAY.refuse("reservoir.refusal.no-outflow");
    }
    double top = table.get(table.size() - 1).elevation();
    if (initial.isEmpty() && sill() > top) {
      throw RESERVOIR.refuse(
          "reservoir.refusal.below-outlets", Text.exact(top), Text.exact(sill()));
    }
    initial.ifPresent(level -> ReservoirTables.requireWithin(table, level));
    if (designLevel.isPresent() && crest.isPresent() && designLevel.get() > crest.get()) {
      throw DESIGN_FLOOD_ELEVATION.refuse(
          "reservoir.refusal.above-crest", Text.exact(designLevel.get()), Text.exact(crest.get()));
    }
    return this;
  }

  private void requireAboveBottom(Setting<?> outlet, double elevation) {
    double bottom = table.get(0).elevation();
    if (elevation < bottom) {
      throw outlet.refuse(
          "reservoir.refusal.below-table", Text.exact(elevation), Text.exact(bottom));
    }
  }
}
