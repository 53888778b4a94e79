package org.crecida.hydrology.hydrograph;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crecida.stats.Roots;

/**
 * The time base of a design flood: a triangle that is bent or scaled to hold a given peak and
 * volume. The volume is given as {@code daysAtPeak}, the time in which the peak would deliver it.
 *
 * @param rise the steps to the peak
 * @param steps the steps in the base time
 * @param scaled whether its sides are scaled, and not raised to a power
 */
public record Triangle(int rise, int steps, double stepHours, boolean scaled) {
  private static final double DAY = 24;

  /** A flood, and the power or multiple of the triangle's sides that made it. */
  public record Shaped(double factor, Hydrograph hydrograph) {}

  public Triangle {
    if (!(rise > 0 && steps > rise && stepHours > 0)) {
      throw new IllegalArgumentException(rise + " of " + steps + " steps of " + stepHours + " h");
    }
  }

  /** The hour of a step, free of binary noise, since routing programs check that steps are even. */
  public double hour(int step) {
    return BigDecimal.valueOf(stepHours).multiply(BigDecimal.valueOf(step)).doubleValue();
  }

  /** The flood whose highest ordinate is the peak; empty if no shape has that volume. */
  public Optional<Shaped> withCrest(double peak, double daysAtPeak) {
    double sum = DAY * daysAtPeak / stepHours;
    if (scaled) {
      double factor = (sum - 1) / (total(1) - 1);
      return factor > 0 && factor * Math.max(height(rise - 1), height(rise + 1)) <= 1
          ? shaped(factor, peak, step -> step == rise ? 1 : factor * height(step))
          : Optional.empty();
    }
    double power = sum > 1 && sum < steps - 1 ? power(k -> sum - total(k)) : Double.NaN;
    return shaped(power, peak, bent(power));
  }

  /**
   * The flood whose largest mean over 24 hours is the peak, so that its crest is higher; empty if
   * no shape has that volume.
   */
  public Optional<Shaped> withDailyMean(double peak, double daysAtPeak) {
    if (!(daysAtPeak > 1)) {
      return Optional.empty();
    }
    DoubleFunction<IntToDoubleFunction> sides = scaled ? this::scaledBeyondADay : this::bent;
    // The volume over the daily mean does not depend on the crest, so it fixes the factor alone.
    DoubleUnaryOperator lacking =
        k -> {
          Hydrograph unit = unit(sides.apply(k));
          return DAY * daysAtPeak - unit.flowHours() / unit.highest(DAY).mean();
        };
    double shoulder = Math.max(height(shoulder(0)), height(shoulder(steps)));
    double factor =
        scaled
            ? (shoulder > 0 ? Roots.between(lacking, 0, 1 / shoulder) : Double.NaN)
            : power(lacking);
    if (!(factor > 0)) {
      return Optional.empty();
    }
    IntToDoubleFunction share = sides.apply(factor);
    return shaped(factor, peak / unit(share).highest(DAY).mean(), share);
  }

  private Optional<Shaped> shaped(double factor, double crest, IntToDoubleFunction share) {
    return Double.isNaN(factor)
        ? Optional.empty()
        : Optional.of(
            new Shaped(
                factor,
                Hydrograph.of(steps, this::hour, step -> crest * share.applyAsDouble(step))));
  }

  private Hydrograph unit(IntToDoubleFunction share) {
    return Hydrograph.of(steps, step -> step * stepHours, share);
  }

  private IntToDoubleFunction bent(double power) {
    return step -> Math.pow(height(step), power);
  }

  /**
   * Within a day of the crest the sides run straight to it, as they do at a daily step. Scaled all
   * the way, they would leave the day's excess to one ordinate, which grows as the step shrinks.
   */
  private IntToDoubleFunction scaledBeyondADay(double factor) {
    return step -> {
      double shoulder = shoulder(step);
      double away = (step - rise) / (shoulder - rise);
      return away < 1 ? 1 - away + away * factor * height(shoulder) : factor * height(step);
    };
  }

  /** The place on a step's side that is a day from the crest, or else the end of that side. */
  private double shoulder(int step) {
    return step < rise
        ? Math.max(0, rise - DAY / stepHours)
        : Math.min(steps, rise + DAY / stepHours);
  }

  private double height(double step) {
    return Math.min(step / rise, (steps - step) / (steps - rise));
  }

  private double total(double power) {
    return IntStream.range(1, steps).mapToDouble(bent(power)).sum();
  }

  /** The power at which no volume is lacking, or NaN. */
  private static double power(DoubleUnaryOperator lacking) {
    return Math.exp(Roots.ofRising(log -> lacking.applyAsDouble(Math.exp(log)), 0, 1, -60, 60));
  }
}
