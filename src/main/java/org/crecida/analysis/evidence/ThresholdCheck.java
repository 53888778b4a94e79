package org.crecida.analysis.evidence;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/**
 * How often a threshold was passed in its own years, and in the years with a lower one. If it is
 * too low, as one in another unit is, its quiet years pull the curve down and narrow its band.
 */
record ThresholdCheck(double level, int years, int passed, int otherYears, int othersPassed) {
  /** Wet and dry centuries differ, so only a plain contradiction counts. */
  private static final double PLAIN = 0.001;

  /** The threshold that was passed too seldom to be believed, or the worst of several. */
  static Optional<ThresholdCheck> mostDoubtful(Chronology chronology) {
    return chronology.used().stream()
        .filter(one -> !one.observed())
        .map(one -> one.perceived().lower())
        .distinct()
        .map(level -> of(chronology, level))
        .min(Comparator.comparingDouble(ThresholdCheck::pValue))
        .filter(worst -> worst.pValue() < PLAIN);
  }

  private static ThresholdCheck of(Chronology chronology, double level) {
    Predicate<Years> own = one -> one.perceived().lower() == level;
    Predicate<Years> other = one -> one.perceived().lower() < level;
    // A range that holds the level passes it only where that speaks for the threshold.
    return new ThresholdCheck(
        level,
        chronology.count(own),
        chronology.count(own.and(one -> one.observed() && one.flow().upper() >= level)),
        chronology.count(other),
        chronology.count(other.and(one -> one.flow().lower() >= level)));
  }

  /** Fisher's exact test, of one side. */
  double pValue() {
    return new HypergeometricDistribution(null, years + otherYears, passed + othersPassed, years)
        .cumulativeProbability(passed);
  }
}
