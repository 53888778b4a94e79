package org.crecida.stats.posterior;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.crecida.stats.censored.CensoredSample;
import org.crecida.stats.censored.CensoredSample.Group;
import org.crecida.stats.censored.Interval;

/**
 * The likelihood of independent years, each known exactly or within an interval (Stedinger and Cohn
 * 1986). Equal years are one term, so a long period below a threshold costs as much as one year.
 */
final class CensoredLikelihood {
  private final PosteriorFamily family;

  /** The ends on the scale of the location; a lower end of 0 is −∞. Exact floods come first. */
  private final double[] lower;

  private final double[] upper;
  private final int[] years;
  private final int exact;

  CensoredLikelihood(PosteriorFamily family, CensoredSample sample) {
    this.family = family;
    List<Group> groups =
        sample.groups().stream()
            .sorted(
                Comparator.comparing((Group one) -> !one.interval().isExact())
                    .thenComparingDouble(one -> one.interval().lower())
                    .thenComparingDouble(one -> one.interval().upper()))
            .toList();
    List<Interval> terms = groups.stream().map(Group::interval).toList();
    lower =
        terms.stream()
            .mapToDouble(
                one -> one.lower() > 0 ? family.transformed(one.lower()) : Double.NEGATIVE_INFINITY)
            .toArray();
    upper = terms.stream().mapToDouble(one -> family.transformed(one.upper())).toArray();
    years = groups.stream().mapToInt(Group::count).toArray();
    exact = (int) terms.stream().filter(Interval::isExact).count();
    if (exact < 2 || terms.stream().anyMatch(one -> !(one.upper() > 0))) {
      throw new IllegalArgumentException(
          "A likelihood needs two different exact floods, and dry years censored");
    }
  }

  /** How many different terms there are. */
  int size() {
    return years.length;
  }

  /** How many years share a term. */
  int years(int term) {
    return years[term];
  }

  /** The value that the lower bound must lie below, on the scale of the location. */
  double lowest() {
    return Arrays.stream(upper).min().orElseThrow();
  }

  /** The value that the upper bound must lie above. */
  double highest() {
    return Arrays.stream(lower).max().orElseThrow();
  }

  /** The share of the years known to lie at or below {@link #lowest}, roughly. */
  double lowestShare() {
    double lowest = lowest();
    double below = 0;
    double others = 0;
    for (int i = 0; i < size(); i++) {
      below += upper[i] == lowest ? years[i] : 0;
      others += lower[i] >= lowest ? years[i] : 0;
    }
    return Math.min(0.9, below / (below + others));
  }

  /** ln L. */
  double at(ParameterSet parameters) {
    double constant = constant(parameters);
    double sum = 0;
    for (int i = 0; i < years.length; i++) {
      sum += years[i] * term(i, parameters, constant);
    }
    return sum;
  }

  /** Fills in the log-likelihood of one year of each term. */
  void terms(ParameterSet parameters, double[] terms) {
    double constant = constant(parameters);
    for (int i = 0; i < years.length; i++) {
      terms[i] = term(i, parameters, constant);
    }
  }

  private double constant(ParameterSet parameters) {
    return family.logConstant(parameters.shape()) - Elementary.log(parameters.scale());
  }

  private double term(int i, ParameterSet parameters, double constant) {
    double a = parameters.standard(lower[i]);
    if (i >= exact) {
      return logProbability(a, parameters.standard(upper[i]), parameters.shape());
    }
    return constant
        + family.logKernel(a, parameters.shape())
        - (family.logarithmic() ? lower[i] : 0);
  }

  private double logProbability(double a, double b, double shape) {
    if (b <= 0) {
      return log(family.tail(b, shape, false) - below(a, shape));
    }
    double above = b == Double.POSITIVE_INFINITY ? 0 : family.tail(b, shape, true);
    return log(a > 0 ? family.tail(a, shape, true) - above : 1 - above - below(a, shape));
  }

  private double below(double w, double shape) {
    return w == Double.NEGATIVE_INFINITY ? 0 : family.tail(w, shape, false);
  }

  private static double log(double probability) {
    return probability > 0 ? Elementary.log(probability) : Double.NEGATIVE_INFINITY;
  }
}
