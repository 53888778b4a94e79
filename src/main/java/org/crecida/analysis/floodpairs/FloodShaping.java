package org.crecida.analysis.floodpairs;

import static org.crecida.analysis.floodpairs.PairSettings.HYDROGRAPH_SHAPE;
import static org.crecida.analysis.floodpairs.PairSettings.INITIAL_ELEVATION;
import static org.crecida.analysis.floodpairs.PairSettings.RESERVOIR;
import static org.crecida.analysis.floodpairs.PairSettings.TIME_TO_PEAK;
import static org.crecida.analysis.reservoir.ReservoirSettings.RESERVOIR_FROM;

import java.util.Optional;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.reservoir.Dam;
import org.crecida.analysis.reservoir.ReservoirUnits;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.hydrology.hydrograph.GammaShape;
import org.crecida.hydrology.routing.Inflow;
import org.crecida.hydrology.routing.Reservoir;
import org.crecida.hydrology.routing.Routing;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/**
 * How a pair becomes a hydrograph, and the reservoir that it is routed through, if any.
 *
 * @param holder the name of the analysis that holds the reservoir, if that is another
 */
public record FloodShaping(
    Unit flow,
    Unit volume,
    double shape,
    Optional<Double> timeToPeak,
    Optional<Reservoir> reservoir,
    Optional<String> holder) {

  public static FloodShaping of(Inputs inputs, Settings settings, YearlyPairs pairs) {
    Unit flow = pairs.x().gauge().unit();
    Unit volume = pairs.y().gauge().unit();
    Setting<?> source = settings.given(RESERVOIR_FROM) ? RESERVOIR_FROM : RESERVOIR;
    if (settings.find(source).isPresent() && !arePeakAndVolume(flow, volume)) {
      throw source.refuse(
          "joint.refusal.not-a-flood", flow.variable().label(), volume.variable().label());
    }
    Optional<Dam> held =
        settings
            .find(RESERVOIR_FROM)
            .map(id -> Dam.held(inputs, settings, new ReservoirUnits(flow, volume)));
    return new FloodShaping(
        flow,
        volume,
        settings.get(HYDROGRAPH_SHAPE),
        settings.find(TIME_TO_PEAK),
        settings
            .find(RESERVOIR)
            .map(rows -> ReservoirRows.read(rows, settings.find(INITIAL_ELEVATION)))
            .or(() -> held.map(Dam::reservoir)),
        held.flatMap(Dam::holder));
  }

  public static boolean appliesTo(Setup setup) {
    return setup
        .series(PairSettings.SERIES_X)
        .flatMap(
            x ->
                setup
                    .series(PairSettings.SERIES_Y)
                    .filter(y -> arePeakAndVolume(x.unit(), y.unit())))
        .isPresent();
  }

  /** Whether x is a discharge and y a volume, without which there are no hydrographs. */
  boolean applies() {
    return arePeakAndVolume(flow, volume);
  }

  /** The hydrograph with this peak and volume, if both are positive. */
  Optional<GammaShape> hydrograph(double x, double y) {
    if (!applies() || !(x > 0 && y > 0)) {
      return Optional.empty();
    }
    double hours = hoursPerUnit() * y / x;
    return timeToPeak.isPresent()
        ? GammaShape.withTimeToPeak(x, hours, timeToPeak.get())
        : Optional.of(GammaShape.withShape(x, hours, shape));
  }

  Optional<Routing> route(GammaShape inflow) {
    return reservoir.map(one -> new Routing(Inflow.of(inflow), one, hoursPerUnit()));
  }

  /** Elevations are in feet where storage is in acre-feet, and otherwise in metres. */
  static Text elevationUnit(Unit volume) {
    return Text.literal(volume == Unit.ACRE_FEET ? "ft" : "m");
  }

  public Text elevationUnit() {
    return elevationUnit(volume);
  }

  private double hoursPerUnit() {
    return volume.metric() * 1e6 / flow.metric() / 3600;
  }

  private static boolean arePeakAndVolume(Unit x, Unit y) {
    return x.variable() == Variable.DISCHARGE && y.variable() == Variable.VOLUME;
  }
}
