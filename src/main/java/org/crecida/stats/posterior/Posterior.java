package org.crecida.stats.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Roots;
import org.crecida.stats.censored.CensoredSample;

/**
 * Draws from the posterior of one family's parameters, and what is read from them. Parameters are
 * numbered as in {@link ParameterSet#get}. A seed gives the same bits on any machine.
 */
public final class Posterior {
  private final LogPosterior target;
  private final PosteriorFamily family;
  private final PosteriorMode mode;
  private final Chains chains;
  private final double[] locations;
  private final double[] scales;
  private final double[] shapes;

  private Posterior(LogPosterior target, PosteriorMode mode, Chains chains) {
    this.target = target;
    this.mode = mode;
    this.chains = chains;
    family = target.family();
    locations = chains.pooled(0);
    scales = chains.pooled(1);
    shapes = chains.pooled(2);
  }

  /**
   * Empty if no parameters were found that make the sample possible.
   *
   * @param sample with at least two different exact floods, and no year whose upper end is 0
   * @param samples the draws to keep, over all the chains
   */
  public static Optional<Posterior> sample(
      PosteriorFamily family,
      CensoredSample sample,
      Priors priors,
      int samples,
      long seed,
      DoubleConsumer progress) {
    LogPosterior target = new LogPosterior(family, sample, priors);
    return PosteriorMode.find(target)
        .flatMap(
            mode ->
                Sampler.sample(target, samples, seed, progress)
                    .map(chains -> new Posterior(target, mode, chains)));
  }

  public PosteriorFamily family() {
    return family;
  }

  public Priors priors() {
    return target.priors();
  }

  public PosteriorMode mode() {
    return mode;
  }

  /** How many draws there are. */
  public int size() {
    return locations.length;
  }

  public ParameterSet draw(int index) {
    return new ParameterSet(family, locations[index], scales[index], shapes[index]);
  }

  /** A parameter's draws, ascending. */
  public double[] sorted(int parameter) {
    return Descriptive.sorted(chains.pooled(parameter));
  }

  /** A parameter's draws in the order of each chain. */
  public List<double[]> traces(int parameter) {
    return chains.of(parameter).stream().map(double[]::clone).toList();
  }

  /** For each parameter. */
  public List<Convergence> convergence() {
    return chains.convergence();
  }

  public boolean converged() {
    return convergence().stream().allMatch(Convergence::converged);
  }

  /** The means of the location, of the logarithm of the scale, and of the shape. */
  public ParameterSet meanParameters() {
    return new ParameterSet(
        family,
        Descriptive.mean(locations),
        Elementary.exp(Descriptive.mean(Arrays.stream(scales).map(Elementary::log).toArray())),
        Descriptive.mean(shapes));
  }

  public InformationCriteria criteria() {
    return InformationCriteria.of(this, target.likelihood());
  }

  /** The T-year flood of each draw, ascending. */
  public double[] returnLevels(double returnPeriod) {
    DoubleUnaryOperator standard = family.upperQuantiles(1 / returnPeriod);
    double[] floods = new double[size()];
    Arrays.setAll(floods, i -> draw(i).flood(standard.applyAsDouble(shapes[i])));
    Arrays.sort(floods);
    return floods;
  }

  /** The mean, over the posterior, of the probability that a year exceeds a flood. */
  public double expectedExceedance(double flood) {
    return family.logarithmic() && flood <= 0 ? 1 : meanTail(family.transformed(flood), true, 1);
  }

  /** The flood whose {@link #expectedExceedance} is 1/T; not finite if it is beyond any number. */
  public double predictive(double returnPeriod) {
    ParameterSet centre = mode.parameters();
    double guess = FastMath.asinh(family.upperQuantile(1 / returnPeriod, centre.shape()));
    // A few of the draws bring the search near, at a small part of the cost.
    double near = predictiveRoot(returnPeriod, guess, 0.2, Math.max(1, size() / 500), 1e-3);
    double root = predictiveRoot(returnPeriod, Double.isNaN(near) ? guess : near, 0.05, 1, 1e-7);
    return centre.flood(StrictMath.sinh(root));
  }

  /** The root in asinh w, along which the logarithm of a heavy tail is nearly straight. */
  private double predictiveRoot(
      double returnPeriod, double guess, double step, int stride, double tolerance) {
    ParameterSet centre = mode.parameters();
    boolean upper = returnPeriod >= 2;
    double wanted = upper ? 1 / returnPeriod : 1 - 1 / returnPeriod;
    DoubleUnaryOperator excess =
        t -> {
          double tail =
              meanTail(centre.location() + centre.scale() * StrictMath.sinh(t), upper, stride);
          double gap = Elementary.log(Math.max(tail, Double.MIN_NORMAL) / wanted);
          return Math.abs(gap) < tolerance ? 0 : upper ? -gap : gap;
        };
    return Roots.ofRising(excess, guess, step, -200, 200);
  }

  private double meanTail(double transformed, boolean upper, int stride) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < size(); i += stride) {
      sum += family.tail((transformed - locations[i]) / scales[i], shapes[i], upper);
      count++;
    }
    return sum / count;
  }
}
