package org.crecida.stats.distribution;

import java.util.OptionalInt;
import org.crecida.stats.PlottingPosition;

/**
 * The choices that the fits of two Gumbel populations depend on; other models ignore them.
 *
 * @param plottingPosition by which the splits of the sample are compared
 * @param secondPopulation how many of the largest values form it; searched for when empty
 */
public record FitOptions(PlottingPosition plottingPosition, OptionalInt secondPopulation) {
  /** Cunnane's positions, and a search of every split. */
  public static final FitOptions DEFAULT =
      new FitOptions(PlottingPosition.CUNNANE, OptionalInt.empty());
}
