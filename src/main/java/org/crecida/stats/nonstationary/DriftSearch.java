package org.crecida.stats.nonstationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.crecida.stats.Descriptive;
import org.crecida.stats.NewtonAscent;
import org.crecida.stats.Sample;
import org.crecida.stats.StandardNormal;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Gumbel;

/** Fits the forms of one family to values and their drivers, each form from the one before it. */
public final class DriftSearch {
  private static final double SHAPE_LIMIT = 0.99;
  private static final List<String> NAMES =
      List.of("location", "location_slope", "scale", "scale_slope", "shape");

  /** In standardized units. A search that ends on one of these has found no maximum. */
  private static final double[] LIMITS = {1e3, 1e3, 25, 25, SHAPE_LIMIT};

  /** Long steps can pass a maximum by and end on a limit, so short ones are tried after them. */
  private static final double[] LONGEST_STEPS = {0.25, 0.03};

  private final Family family;
  private final double mean;
  private final double sd;
  private final double centre;
  private final double spread;
  private final DriftLikelihood likelihood;

  /** A maximum, with the covariance of its free parameters and zeros for the others. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Summit(double[] point, double value, RealMatrix covariance) {}

  private DriftSearch(Family family, double[] values, double[] drivers) {
    this.family = family;
    double[] x = family == Family.LN2 ? Arrays.stream(values).map(Math::log).toArray() : values;
    mean = Descriptive.mean(x);
    sd = Descriptive.sd(x);
    centre = Descriptive.mean(drivers);
    spread = Descriptive.sd(drivers);
    likelihood =
        new DriftLikelihood(
            family == Family.LN2,
            Arrays.stream(x).map(value -> (value - mean) / sd).toArray(),
            Arrays.stream(drivers).map(z -> (z - centre) / spread).toArray());
  }

  /**
   * The fits of the forms up to {@code last}. A form without a solution is absent, and so are those
   * after it.
   *
   * @param family {@code GEV}, {@code GUMBEL} or {@code LN2}
   */
  public static Map<DriftForm, DriftFit> fit(
      Family family, DriftForm last, double[] values, double[] drivers) {
    DriftSearch search = new DriftSearch(family, values, drivers);
    Map<DriftForm, DriftFit> fits = new EnumMap<>(DriftForm.class);
    if (search.sd > 0 && search.spread > 0 && Double.isFinite(search.sd + search.spread)) {
      search
          .summits(family, last)
          .forEach((form, summit) -> fits.put(form, search.converted(form, summit)));
    }
    return fits;
  }

  private Map<DriftForm, Summit> summits(Family of, DriftForm last) {
    Map<DriftForm, Summit> gumbels =
        of == Family.GEV && last != DriftForm.STATIONARY ? summits(Family.GUMBEL, last) : Map.of();
    Map<DriftForm, Summit> found = new EnumMap<>(DriftForm.class);
    Optional<double[]> start = stationaryStart(of);
    double floor = Double.NEGATIVE_INFINITY;
    for (DriftForm form : EnumSet.range(DriftForm.STATIONARY, last)) {
      Optional<Summit> gumbel =
          Optional.ofNullable(form == DriftForm.STATIONARY ? null : gumbels.get(form));
      double least = floor;
      Optional<Summit> best =
          Stream.concat(start.stream(), gumbel.map(Summit::point).stream())
              .flatMap(point -> climb(free(of, form), point).stream())
              .filter(summit -> summit.value() >= least)
              .max(Comparator.comparingDouble(Summit::value));
      if (best.isEmpty()) {
        break;
      }
      found.put(form, best.get());
      start = best.map(Summit::point);
      floor = best.get().value() - 1e-8;
    }
    return found;
  }

  private Optional<double[]> stationaryStart(Family of) {
    if (of == Family.LN2) {
      return Optional.of(new double[DriftLikelihood.SIZE]);
    }
    Sample sample = Sample.of(likelihood.values());
    Optional<Gev> fit =
        of == Family.GEV
            ? Gev.fitByLikelihood(sample).distribution()
            : Gumbel.fitByLikelihood(sample).distribution().map(Gumbel::asGev);
    return fit.map(gev -> new double[] {gev.location(), 0, Math.log(gev.scale()), 0, gev.shape()});
  }

  private static int[] free(Family of, DriftForm form) {
    boolean[] moves = {true, form.slopes() > 0, true, form.slopes() > 1, of == Family.GEV};
    return IntStream.range(0, moves.length).filter(i -> moves[i]).toArray();
  }

  private Optional<Summit> climb(int[] free, double[] start) {
    double[] lowest = new double[DriftLikelihood.SIZE];
    double[] highest = new double[DriftLikelihood.SIZE];
    for (int i : free) {
      lowest[i] = -LIMITS[i];
      highest[i] = LIMITS[i];
    }
    for (double longest : LONGEST_STEPS) {
      double[] point = start.clone();
      if (new NewtonAscent(likelihood, lowest, highest, longest).climb(point)
          && Arrays.stream(free).allMatch(i -> Math.abs(point[i]) < LIMITS[i])) {
        return summitAt(free, point);
      }
    }
    return Optional.empty();
  }

  private Optional<Summit> summitAt(int[] free, double[] point) {
    double[][] hessian = new double[point.length][point.length];
    double value = likelihood.evaluate(point, new double[point.length], hessian);
    RealMatrix information = MatrixUtils.createRealMatrix(free.length, free.length);
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j <= i; j++) {
        information.setEntry(i, j, -hessian[free[i]][free[j]]);
        information.setEntry(j, i, -hessian[free[i]][free[j]]);
      }
    }
    RealMatrix inverse;
    try {
      inverse = new CholeskyDecomposition(information).getSolver().getInverse();
    } catch (NonPositiveDefiniteMatrixException saddle) {
      return Optional.empty();
    }
    RealMatrix covariance = MatrixUtils.createRealMatrix(point.length, point.length);
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j < free.length; j++) {
        covariance.setEntry(free[i], free[j], inverse.getEntry(i, j));
      }
    }
    return Double.isFinite(value)
        ? Optional.of(new Summit(point, value, covariance))
        : Optional.empty();
  }

  /**
   * Back in the data's units. At a maximum the delta method carries the information over exactly.
   */
  private DriftFit converted(DriftForm form, Summit summit) {
    double[] p = summit.point();
    DriftingDistribution fitted =
        new DriftingDistribution(
            family,
            centre,
            mean + sd * p[0],
            sd * p[1] / spread,
            Math.log(sd) + p[2],
            p[3] / spread,
            p[DriftLikelihood.SHAPE]);
    double origin = -centre / spread;
    double scale = fitted.at(0).scale();
    double[] values = {
      fitted.at(0).location(), fitted.locationSlope(), scale, fitted.scaleSlope(), fitted.shape()
    };
    double[][] jacobian = {
      {sd, sd * origin, 0, 0, 0},
      {0, sd / spread, 0, 0, 0},
      {0, 0, scale, scale * origin, 0},
      {0, 0, 0, 1 / spread, 0},
      {0, 0, 0, 0, 1}
    };
    List<DriftFit.Estimate> estimates = new ArrayList<>();
    for (int i : free(family, form)) {
      double variance =
          MathArrays.linearCombination(jacobian[i], summit.covariance().operate(jacobian[i]));
      estimates.add(new DriftFit.Estimate(NAMES.get(i), values[i], Math.sqrt(variance)));
    }
    double constant =
        Math.log(sd) + (family == Family.LN2 ? mean - StandardNormal.logDensity(0) : 0);
    return new DriftFit(
        fitted, summit.value() - likelihood.values().length * constant, List.copyOf(estimates));
  }
}
