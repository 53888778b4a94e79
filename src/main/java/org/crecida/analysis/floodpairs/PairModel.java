package org.crecida.analysis.floodpairs;

import java.util.Optional;
import org.crecida.stats.bivariate.Isoline;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.stats.distribution.Distribution;

/** A joint distribution of x and y, as the design pairs need it. */
public interface PairModel {

  /** The distribution of {@code x} or {@code y} alone. */
  Distribution marginal(String variable);

  /** The yearly probability of the event that a pair marks. */
  double probability(JointEvent kind, double x, double y);

  /** The y that is exceeded with this probability when x has its T-year value. */
  double conditionalUpperQuantile(double exceedance, double returnPeriod);

  Contour isoline(JointEvent kind, double returnPeriod);

  /** The pairs whose event has one return period. */
  interface Contour {

    /** The pair on the ray ln(a/b) = d, if it is one to draw. */
    Optional<Isoline.Pair> onRay(double d);

    /** The pair at a position strictly between 0 and 1. */
    Isoline.Pair at(double position);

    /** The pair that has this y, if the isoline reaches it. */
    Optional<Isoline.Pair> atY(double y);

    Isoline.Pair mostLikely();
  }
}
