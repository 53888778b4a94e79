package org.crecida.stats.distribution;

import java.util.OptionalInt;
import org.crecida.stats.LikelihoodSearch;
import org.crecida.stats.PlottingPosition;

/**
 * The choices that the fits of two Gumbel populations depend on; other models ignore them.
 *
 * @param plottingPosition by which the splits of the sample are compared
 * @param secondPopulation how many of the largest values form it; searched for when empty
 */
public record FitOptions(
    PlottingPosition plottingPosition, OptionalInt secondPopulation, LikelihoodSearch search) {
  /** Cunnane's positions, and a search of every split. */
  public static final FitOptions DEFAULT =
      new FitOptions(PlottingPosition.CUNNANE, OptionalInt.empty());

  /** With the search that finds the highest maximum. */
  public FitOptions(PlottingPosition plottingPosition, OptionalInt secondPopulation) {
    this(plottingPosition, secondPopulation, LikelihoodSearch.GLOBAL);
  }
}
