package org.crecida.analysis.designhydrograph;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.analysis.designhydrograph.ResponseChain.Estimate;
import org.crecida.text.Text;

/**
 * The flood that goes with one driver value.
 *
 * @param name what identifies it in its table: a return period, a year or the driver value
 * @param ordinates hour and rate; none unless the status is {@code OK} and the times are known
 */
record Response(
    double name, Estimate estimate, Status status, double shapeFactor, List<Ordinate> ordinates) {

  /** How far the estimate got. */
  enum Status {
    OUT_OF_RANGE,
    NOT_POSITIVE,
    NO_SHAPE,
    OK;

    String key() {
      return Text.keyOf(this);
    }
  }

  /** A point of the hydrograph that is called {@code name}. */
  record Ordinate(double name, double hour, double value) {}

  static Response of(double name, Estimate estimate, Optional<Triangle> base, double volumePerDay) {
    Status status;
    if (Double.isNaN(estimate.volume()) || Double.isNaN(estimate.peak())) {
      status = Status.OUT_OF_RANGE;
    } else if (estimate.volume() <= 0 || estimate.peak() <= 0) {
      status = Status.NOT_POSITIVE;
    } else if (base.isEmpty()) {
      status = Status.OK;
    } else {
      Triangle triangle = base.get();
      double factor = triangle.factor(estimate.volume() / (estimate.peak() * volumePerDay));
      if (!Double.isNaN(factor)) {
        List<Ordinate> ordinates =
            IntStream.rangeClosed(0, triangle.steps())
                .mapToObj(
                    i ->
                        new Ordinate(
                            name, triangle.hour(i), estimate.peak() * triangle.share(i, factor)))
                .toList();
        return new Response(name, estimate, Status.OK, factor, ordinates);
      }
      status = Status.NO_SHAPE;
    }
    return new Response(name, estimate, status, Double.NaN, List.of());
  }

  double value(Role role) {
    return switch (role) {
      case DRIVER -> estimate.driver();
      case VOLUME -> estimate.volume();
      case PEAK -> estimate.peak();
    };
  }

  /** Whether it has a positive volume and peak, which a design can use. */
  boolean isFlood() {
    return status == Status.OK || status == Status.NO_SHAPE;
  }
}
