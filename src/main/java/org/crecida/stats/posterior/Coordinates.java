package org.crecida.stats.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Coordinates in which a posterior has no edges and is nearly normal. In (u, ln α, k) it is curved,
 * and cut off where a bound meets a flood. Here a distribution is given by where it places the
 * extreme floods, so that they are always within its bounds:
 *
 * <ol>
 *   <li>the reduced variate of the lowest flood;
 *   <li>the logarithm of the step from there to that of the highest;
 *   <li>the logit of the shape within its range.
 * </ol>
 *
 * <p>A sharp prior on a quantile leaves a thin, curved sheet of those. It is flat if the second
 * coordinate is instead the logarithm of that quantile's height above the lowest flood.
 */
final class Coordinates {
  private static final int EXTREMES = -1;

  /** A prior this many deviations above the lowest flood leaves no weight below it. */
  private static final double CLEAR = 8;

  private final LogPosterior posterior;
  private final PosteriorFamily family;
  private final int pinned;
  private final double lowest;
  private final double highest;
  private final double leastShape;
  private final double shapeRange;

  /** A point's parameters, with the logarithm of |∂(u, ln α, k)/∂point| up to a constant. */
  private record Image(ParameterSet parameters, double logJacobian) {}

  private Coordinates(LogPosterior posterior, int pinned) {
    this.posterior = posterior;
    this.pinned = pinned;
    family = posterior.family();
    lowest = posterior.likelihood().lowest();
    highest = posterior.likelihood().highest();
    leastShape = posterior.priors().leastShape(family);
    shapeRange = posterior.priors().greatestShape(family) - leastShape;
  }

  /** The coordinates by the extreme floods, and then those by each sharp quantile prior. */
  static List<Coordinates> of(LogPosterior posterior) {
    List<Coordinates> all = new ArrayList<>(List.of(new Coordinates(posterior, EXTREMES)));
    double least = posterior.family().flood(posterior.likelihood().lowest());
    List<Priors.QuantileBelief> floods = posterior.priors().floods();
    for (int i = 0; i < floods.size(); i++) {
      Priors.Belief belief = floods.get(i).belief();
      if (belief.mean() - CLEAR * belief.sd() > least) {
        all.add(new Coordinates(posterior, i));
      }
    }
    return all;
  }

  /** Points to climb from, with a shape near 0 and near each end of its range. */
  List<double[]> starts() {
    double share = posterior.likelihood().lowestShare();
    double low = family.upperQuantile(1 - share, 0);
    double second =
        pinned == EXTREMES
            ? family.upperQuantile(Math.min(share, 0.02), 0) - low
            : family.transformed(posterior.priors().floods().get(pinned).belief().mean()) - lowest;
    double[] logits =
        family.hasShape()
            ? new double[] {Elementary.log(-leastShape / (shapeRange + leastShape)), -2.5, 2.5}
            : new double[] {0};
    return Arrays.stream(logits)
        .mapToObj(logit -> new double[] {low, Elementary.log(second), logit})
        .map(point -> Arrays.copyOf(point, family.dimension()))
        .toList();
  }

  ParameterSet parameters(double[] point) {
    return image(point).parameters();
  }

  /** ln L + ln p at a point. */
  double penalized(double[] point) {
    return posterior.penalized(parameters(point));
  }

  /** The logarithm of the posterior's density in these coordinates, up to a constant. */
  double logDensity(double[] point) {
    Image image = image(point);
    double value = posterior.density(image.parameters()) + image.logJacobian();
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  private Image image(double[] point) {
    double shape = 0;
    double stretch = 1;
    if (family.hasShape()) {
      double odds = Elementary.exp(-Math.abs(point[2]));
      double share = 1 / (1 + odds);
      shape = leastShape + shapeRange * (point[2] > 0 ? share : odds * share);
      stretch = odds * share * share;
    }
    double kappa = family.kappa(shape);
    double low = ReducedVariate.inverse(point[0], kappa);
    double step = Elementary.exp(point[1]);
    double scale;
    double logJacobian = -kappa * point[0];
    if (pinned == EXTREMES) {
      double span = ReducedVariate.inverse(point[0] + step, kappa) - low;
      scale = (highest - lowest) / span;
      stretch *= step / span;
      logJacobian -= kappa * (point[0] + step);
    } else {
      scale = step / (posterior.standardQuantile(pinned, shape) - low);
    }
    return new Image(
        new ParameterSet(family, lowest - scale * low, scale, shape),
        logJacobian + Elementary.log(scale * stretch));
  }
}
