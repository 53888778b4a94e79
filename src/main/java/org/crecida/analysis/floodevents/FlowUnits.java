package org.crecida.analysis.floodevents;

import java.util.Arrays;
import java.util.Optional;
import org.crecida.study.Unit;

/** A unit of rate, and the unit of what it adds up to over time. */
public enum FlowUnits {
  METRIC(Unit.CUBIC_METRES_PER_SECOND, Unit.CUBIC_HECTOMETRES, 0.0864),
  CUSTOMARY(Unit.CUBIC_FEET_PER_SECOND, Unit.ACRE_FEET, 86_400.0 / 43_560),
  SEDIMENT(Unit.KILOTONNES_PER_DAY, Unit.KILOTONNES, 1);

  private final Unit rate;
  private final Unit volume;
  private final double perDay;

  FlowUnits(Unit rate, Unit volume, double perDay) {
    this.rate = rate;
    this.volume = volume;
    this.perDay = perDay;
  }

  public static Optional<FlowUnits> ofRate(Unit rate) {
    return Arrays.stream(values()).filter(units -> units.rate == rate).findFirst();
  }

  public Unit volume() {
    return volume;
  }

  /** The volume of one unit of rate that lasts a day. */
  public double perDay() {
    return perDay;
  }
}
