package org.crecida.stats.inference;

import java.util.Arrays;
import java.util.Optional;
import org.crecida.stats.Descriptive;
import org.crecida.stats.LMoments;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Gumbel;

/** A test of whether the Gumbel distribution is enough for a sample, with its critical value. */
public record GumbelCheck(double statistic, double critical, boolean passed) {
  private static final double CRITICAL_Z = 1.645;

  /** The shape test of Hosking, Wallis and Wood (1985); empty if no GEV has these L-moments. */
  public static Optional<GumbelCheck> shape(LMoments sample, int n) {
    return Gev.fit(sample).distribution().map(gev -> ofShape(gev.shape(), n));
  }

  /** The shape test for a GEV shape that was estimated by L-moments from n values. */
  public static GumbelCheck ofShape(double shape, int n) {
    double z = shape * Math.sqrt(n / 0.5633);
    return new GumbelCheck(z, CRITICAL_Z, Math.abs(z) <= CRITICAL_Z);
  }

  /** The probability-plot correlation test (Vogel 1986) at 5 %, for 10 to 200 values. */
  public static GumbelCheck probabilityPlot(double[] values) {
    double[] variates =
        Arrays.stream(PlottingPosition.GRINGORTEN.probabilities(values.length))
            .map(Gumbel::reducedVariate)
            .toArray();
    double r = Descriptive.correlation(Descriptive.sorted(values), variates);
    double logN = Math.log(values.length);
    double critical = 1 - Math.exp(-1.3356 - 0.3837 * logN - 0.03366 * logN * logN);
    return new GumbelCheck(r, critical, r >= critical);
  }
}
