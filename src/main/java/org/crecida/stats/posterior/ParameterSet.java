package org.crecida.stats.posterior;

/** One distribution of a family. The shape is 0 where the family has none. */
public record ParameterSet(PosteriorFamily family, double location, double scale, double shape) {

  /** The value exceeded once in {@code returnPeriod} years, on average. */
  public double returnLevel(double returnPeriod) {
    return flood(family.upperQuantile(1 / returnPeriod, shape));
  }

  /** The location, the scale or the shape, for 0, 1 or 2. */
  public double get(int parameter) {
    return parameter == 0 ? location : parameter == 1 ? scale : shape;
  }

  /** The flood whose standard variable is w. */
  double flood(double w) {
    return family.flood(location + scale * w);
  }

  /** The standard variable of a flood that is on the scale of the location. */
  double standard(double transformed) {
    return (transformed - location) / scale;
  }
}
