package org.crecida.stats.distribution;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Draws;
import org.crecida.stats.LMomentWeights;
import org.crecida.stats.LMoments;
import org.crecida.stats.Roots;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.SharedDraws.Match;

/**
 * Draws the distributions of a family that could have given a sample: generalized pivotal
 * quantities (Weerahandi 1993). Each draw is the member that turns a fresh set of uniforms into a
 * sample with the observed l1, l2 and t3. Quantiles of the draws are confidence bounds, and exact
 * ones in a family without a shape. Safe between threads.
 */
public final class Pivot {
  private static final int FEWEST_VALUES = 4;
  private static final double FIRST_STEP = 0.1;

  private final Family family;
  private final PivotFamily form;
  private final LMoments observed;
  private final int size;
  private final LMomentWeights weights;
  private final double usualSkewness;

  private Pivot(Family family, PivotFamily form, LMoments observed, int size) {
    this.family = family;
    this.form = form;
    this.observed = observed;
    this.size = size;
    weights = new LMomentWeights(size);
    double[] even = IntStream.range(0, size).mapToDouble(i -> (i + 0.5) / size).toArray();
    usualSkewness = new Trial(even).skewness(0);
  }

  /**
   * The pivot of a sample of {@code size} values, which may be known by its statistics alone. It is
   * empty if the family has several shapes, or the sample lacks the L-moments that are matched.
   */
  public static Optional<Pivot> of(Family family, Sample sample, int size) {
    Optional<LMoments> matched =
        isLogarithmic(family) ? ofLogarithms(sample) : Optional.of(sample.lmoments());
    return PivotFamily.of(family)
        .flatMap(
            form ->
                matched
                    .filter(l -> size >= FEWEST_VALUES && l.l2() > 0 && Double.isFinite(l.l1()))
                    .filter(l -> !form.hasShape() || Double.isFinite(ratio(family, l)))
                    .map(l -> new Pivot(family, form, l, size)));
  }

  /** One distribution; empty in the rare case that its parameters overflow. */
  public Optional<Distribution> draw(RandomGenerator random) {
    return member(search(uniforms(random)));
  }

  /** The same within 0.1 %, and much sooner after the first sample of this size. */
  public Optional<Distribution> draw(RandomGenerator random, SharedDraws shared) {
    double[] uniforms = uniforms(random);
    return member(
        shared
            .of(family, uniforms, () -> new Trial(Descriptive.sorted(uniforms))::at)
            .match(form, usualSkewness, sample -> ratio(family, sample), ratio(family, observed))
            .orElseGet(() -> search(uniforms)));
  }

  private double[] uniforms(RandomGenerator random) {
    double[] uniforms = new double[size];
    Arrays.setAll(uniforms, i -> Draws.uniform(random));
    return uniforms;
  }

  private Match search(double[] uniforms) {
    Trial trial = new Trial(Descriptive.sorted(uniforms));
    double skewness = trial.skewness(usualSkewness);
    LMoments standard = trial.at(skewness);
    return new Match(skewness, standard.l1(), standard.l2());
  }

  private Optional<Distribution> member(Match standard) {
    double scale =
        family == Family.GAMMA ? observed.l1() / standard.l1() : observed.l2() / standard.l2();
    double location = observed.l1() - scale * standard.l1();
    return Fit.of(0, () -> form.member().of(location, scale, standard.skewness()))
        .distribution()
        .map(found -> isLogarithmic(family) ? new Exponentiated(found) : found);
  }

  private static boolean isLogarithmic(Family family) {
    return family == Family.LN2 || family == Family.LP3;
  }

  private static Optional<LMoments> ofLogarithms(Sample sample) {
    return sample.hasValues() && sample.value(0) > 0
        ? Optional.of(
            LMoments.of(
                IntStream.range(0, sample.size())
                    .mapToDouble(i -> Math.log(sample.value(i)))
                    .toArray()))
        : Optional.empty();
  }

  /** What fixes the shape. The gamma distribution has no location, so its L-CV does. */
  private static double ratio(Family family, LMoments sample) {
    return family == Family.GAMMA ? sample.t2() : sample.t3();
  }

  /** The samples that one set of uniforms gives, at any skewness. */
  private final class Trial {
    private final double[] variates;
    private final double[] values = new double[size];
    private final double[] moments = new double[4];

    Trial(double[] sortedUniforms) {
      variates = Arrays.stream(sortedUniforms).map(form.variate()).toArray();
    }

    LMoments at(double skewness) {
      form.values().fill(variates, skewness, values);
      weights.apply(values, moments);
      return new LMoments(moments[0], moments[1], moments[2], moments[3], Double.NaN);
    }

    /** Where the sample has the observed ratio, or else the nearer end of the range. */
    double skewness(double guess) {
      if (!form.hasShape()) {
        return 0;
      }
      DoubleUnaryOperator excess = s -> ratio(family, at(s)) - ratio(family, observed);
      double root = Roots.ofRising(excess, guess, FIRST_STEP, form.least(), form.most());
      if (!Double.isNaN(root)) {
        return root;
      }
      double start = Math.max(form.least(), Math.min(form.most(), guess));
      return excess.applyAsDouble(start) > 0 ? form.least() : form.most();
    }
  }
}
