package org.crecida.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crecida.engine.Engine;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Replicates;
import org.crecida.stats.censored.CensoredSample;
import org.crecida.stats.censored.Interval;
import org.crecida.stats.posterior.Convergence;
import org.crecida.stats.posterior.Posterior;
import org.crecida.stats.posterior.PosteriorFamily;
import org.crecida.stats.posterior.Priors;
import org.crecida.study.Analysis;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;

/** Times Bayesian fits by one warm thread's processor time, as the peer's script times emcee. */
final class PosteriorRace {
  private static final int SAMPLES = 20_000;
  private static final int REPEATS = 4;
  private static final int TARGET = 20;
  private static final double TARGET_SECONDS = 2;

  private PosteriorRace() {}

  /** Prints the comparisons, and tells whether both samplers find the same median flood. */
  static boolean report(double[] floods, String python, String script) {
    CensoredSample sample =
        CensoredSample.of(Arrays.stream(floods).boxed().toList(), Interval::exactly, one -> 1);
    Supplier<Posterior> sampling =
        () ->
            Posterior.sample(PosteriorFamily.GEV, sample, Priors.VAGUE, SAMPLES, 1, share -> {})
                .orElseThrow();
    Posterior posterior = sampling.get();
    double effective =
        posterior.convergence().stream().mapToDouble(Convergence::effectiveSamples).min().orElse(0);
    double ours = effective / seconds(sampling);
    Peer emcee = Peer.run("emcee", List.of(floods), python, script);
    // The script's first cell is its effective sample size.
    double theirs = emcee.estimates().get(0).logLikelihood() / emcee.seconds();
    double median = Descriptive.quantileOfSorted(posterior.returnLevels(100), 0.5);
    double theirMedian = emcee.estimates().get(0).flood();
    print("%nGEV posterior of %d years, in effective samples a second", floods.length);
    print("  %9.0f  emcee: median 100-year flood %.1f", theirs, theirMedian);
    print(
        "  %9.0f  Crecida: %.1f; %.1f times as many (target %d)",
        ours, median, ours / theirs, TARGET);
    print("%nA default Bayesian analysis, on one thread (target %.0f s)", TARGET_SECONDS);
    for (int years : List.of(0, 100, 19_900)) {
      print("  %9.2f s  with %d years below a threshold", analysisSeconds(floods, years), years);
    }
    return Math.abs(median / theirMedian - 1) < 0.02;
  }

  private static double analysisSeconds(double[] floods, int quietYears) {
    Observations values =
        Observations.of(
            IntStream.range(0, floods.length)
                .mapToObj(i -> Observation.of(1951 + i, floods[i]))
                .toList());
    List<Series> series =
        List.of(Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, values));
    Study study =
        Study.of("Speed", List.of(new Station("s", "S", "", "", null, null, null, null, series)));
    double mark = 2 * Arrays.stream(floods).max().orElseThrow();
    List<?> thresholds =
        quietYears == 0 ? List.of() : List.of(List.of(1951 - quietYears, 1950, mark));
    Analysis analysis =
        Analysis.of("speed", "bayesian", Map.of("series", "s/peak", "thresholds", thresholds));
    return seconds(() -> Engine.run(study, analysis));
  }

  private static double seconds(Supplier<?> work) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < REPEATS; i++) {
      long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Replicates.onThreads(1, work);
      least =
          Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began);
    }
    return least / 1e9;
  }

  private static void print(String format, Object... arguments) {
    System.out.println(String.format(Locale.ROOT, format, arguments));
  }
}
