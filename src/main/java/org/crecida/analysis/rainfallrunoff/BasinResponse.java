package org.crecida.analysis.rainfallrunoff;

import static org.crecida.analysis.rainfallrunoff.RunoffSettings.STEP;
import static org.crecida.analysis.rainfallrunoff.RunoffSettings.STORM;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.hydrograph.UnitHydrograph;
import org.crecida.hydrology.rain.Losses;
import org.crecida.hydrology.rain.RainBlocks;
import org.crecida.text.Text;

/** How the basin answers a storm of given blocks: the step, and both unit hydrographs at it. */
final class BasinResponse {
  private static final int MOST_STEPS = 20_000;

  private final UngaugedBasin basin;
  private final int substeps;
  private final double stepHours;
  private final Map<UnitHydrograph, double[]> ordinates = new EnumMap<>(UnitHydrograph.class);

  BasinResponse(UngaugedBasin basin, RainBlocks blocks, Settings settings) {
    this.basin = basin;
    double concentration = basin.concentration().hours();
    double parts =
        Math.max(
            1,
            Math.ceil(blocks.blockHours() / (UnitHydrograph.LONGEST_STEP * concentration) - 1e-9));
    Setting<?> rain = settings.find(STORM).isPresent() ? STORM : STEP;
    if (!(parts * blocks.count() <= MOST_STEPS)) {
      throw rain.refuse(
          "rainfall-runoff.refusal.long-storm",
          blocks.hours(),
          concentration,
          Text.exact(MOST_STEPS));
    }
    substeps = (int) parts;
    stepHours = blocks.blockHours() / substeps;
    if (UnitHydrograph.steps(stepHours, timeToPeak()) > MOST_STEPS) {
      throw rain.refuse(
          "rainfall-runoff.refusal.short-blocks",
          60 * stepHours,
          concentration,
          Text.exact(MOST_STEPS));
    }
    for (UnitHydrograph shape : UnitHydrograph.values()) {
      ordinates.put(shape, shape.ordinates(basin.area(), stepHours, timeToPeak()));
    }
  }

  int substeps() {
    return substeps;
  }

  double stepHours() {
    return stepHours;
  }

  double timeToPeak() {
    return UnitHydrograph.timeToPeak(stepHours, basin.concentration().hours());
  }

  /** The flow for 1 mm of excess. */
  Hydrograph unit(UnitHydrograph shape) {
    return flood(shape, new double[] {1});
  }

  Hydrograph flood(UnitHydrograph shape, RainBlocks rain, Losses losses) {
    return flood(shape, losses.excesses(rain.cut(substeps).depths()));
  }

  private Hydrograph flood(UnitHydrograph shape, double[] excesses) {
    return Hydrograph.every(
        stepHours, UnitHydrograph.convolve(excesses, Objects.requireNonNull(ordinates.get(shape))));
  }
}
