package org.crecida.analysis.designhydrograph;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.crecida.analysis.designhydrograph.ResponseChain.Estimate;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.text.Text;

/**
 * The flood that goes with one driver value.
 *
 * @param name what identifies it in its table: a return period, a year or the driver value
 * @param ordinates hour and rate; none unless the status is {@code OK} and the times are known
 */
record Response(
    double name, Estimate estimate, Status status, double shapeFactor, List<Ordinate> ordinates) {

  private static final int SLICES_A_DAY = 288;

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

  Optional<Hydrograph> hydrograph() {
    return ordinates.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Hydrograph.of(
                ordinates.size() - 1, i -> ordinates.get(i).hour(), i -> ordinates.get(i).value()));
  }

  double value(Role role) {
    return switch (role) {
      case DRIVER -> estimate.driver();
      case VOLUME -> estimate.volume();
      case PEAK -> estimate.peak();
    };
  }

  /**
   * The largest mean of the ordinates, joined by straight lines, over 24 hours. It must have some.
   */
  double largestDailyMean() {

    PolynomialSplineFunction line =
        new LinearInterpolator()
            .interpolate(
                ordinates.stream().mapToDouble(Ordinate::hour).toArray(),
                ordinates.stream().mapToDouble(Ordinate::value).toArray());
    double crest = Collections.max(ordinates, Comparator.comparingDouble(Ordinate::value)).hour();
    // The wettest day holds the crest, so it lies in the two days around it.
    double[] rates =
        IntStream.range(0, 2 * SLICES_A_DAY)
            .mapToDouble(i -> crest - 24 + 24 * (i + 0.5) / SLICES_A_DAY)
            .map(hour -> line.isValidPoint(hour) ? line.value(hour) : 0)
            .toArray();
    return IntStream.rangeClosed(0, SLICES_A_DAY)
        .mapToDouble(first -> StatUtils.mean(rates, first, SLICES_A_DAY))
        .max()
        .orElseThrow();
  }

  /** Whether it has a positive volume and peak, which a design can use. */
  boolean isFlood() {
    return status == Status.OK || status == Status.NO_SHAPE;
  }
}
