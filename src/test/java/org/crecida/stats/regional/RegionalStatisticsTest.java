package org.crecida.stats.regional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Draws;
import org.crecida.stats.LMoments;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.Distribution;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Kappa;
import org.crecida.stats.distribution.Model;
import org.junit.jupiter.api.Test;

class RegionalStatisticsTest {

  private static List<SiteRatios> drawn(Distribution parent, int count, long seed) {
    var random = new Replicates(1, seed).stream(0);
    return IntStream.range(0, count)
        .mapToObj(i -> SiteRatios.of(20 + 3 * i, LMoments.of(parent.draw(random, 20 + 3 * i))))
        .toList();
  }

  @Test
  void theTabulatedQuantileIsTheKappasOwn() {
    var random = new Replicates(1, 3).stream(0);
    for (double k : new double[] {-0.9, -0.26, 0, 0.5}) {
      for (double h : new double[] {-1, -0.2, 0, 0.31, 1, 4}) {
        Kappa kappa = new Kappa(0.5, 0.5, k, h);
        CubicTable table = Heterogeneity.quantiles(kappa);
        for (int i = 0; i < 2000; i++) {
          double depth = Math.exp(-12 + 15 * Draws.uniform(random));
          double exact = kappa.atLogProbability(-depth);
          assertThat(table.at(depth)).isCloseTo(exact, within(1e-8 * (1 + Math.abs(exact))));
        }
      }
    }
  }

  @Test
  void theSimulationAgreesWithDrawingAndSorting() {
    List<SiteRatios> sites = drawn(new Gev(1, 0.4, -0.15), 6, 1);
    Heterogeneity fast =
        Heterogeneity.simulate(sites, new Replicates(4000, 1), share -> {}).orElseThrow();

    double[] plain =
        IntStream.range(0, 4000)
            .mapToDouble(
                seed -> {
                  List<SiteRatios> region = drawn(fast.parent(), 6, 100 + seed);
                  double mean = SiteRatios.average(region).t2();
                  return Math.sqrt(
                      SiteRatios.weighted(region, site -> Math.pow(site.t2() - mean, 2)));
                })
            .toArray();

    double fourErrors = 4 * Descriptive.sd(plain) * Math.sqrt(2.0 / 4000);
    assertThat(fast.measures().get(0).simulatedMean())
        .isCloseTo(Descriptive.mean(plain), within(fourErrors));
    assertThat(fast.measures().get(0).simulatedSd())
        .isCloseTo(Descriptive.sd(plain), within(fourErrors));
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Gev parent = new Gev(0.8, 0.3, -0.1);
    List<SiteRatios> sites = drawn(parent, 8, 2);
    var experiment = new QuantileAccuracy.Experiment(sites, Model.GEV_LMOM, parent, 0.4);
    Supplier<List<Object>> both =
        () ->
            List.of(
                Heterogeneity.simulate(sites, new Replicates(300, 7), share -> {}).orElseThrow(),
                experiment.run(List.of(10.0, 100.0), 0.9, new Replicates(300, 7), share -> {}));

    assertThat(Replicates.onThreads(3, both)).isEqualTo(Replicates.onThreads(1, both));
  }

  @Test
  void correlationBetweenSitesWidensTheBounds() {
    Gev parent = new Gev(0.8, 0.3, -0.1);
    List<SiteRatios> sites = drawn(parent, 12, 2);
    DoubleUnaryOperator error =
        correlation ->
            new QuantileAccuracy.Experiment(sites, Model.GEV_LMOM, parent, correlation)
                .run(List.of(100.0), 0.9, new Replicates(400, 1), share -> {})
                .get(0)
                .relativeRmse();

    assertThat(error.applyAsDouble(0.8)).isGreaterThan(1.5 * error.applyAsDouble(0));
  }

  /**
   * Closed form: the discordancies are leverages, so they add up to N and none passes (N − 1)/3.
   */
  @Test
  void discordanciesAverageOne() {
    for (int count = 5; count < 30; count++) {
      double[] d = Discordancy.of(drawn(new Gev(1, 0.4, -0.1), count, count)).orElseThrow();

      assertThat(Descriptive.mean(d)).isCloseTo(1, within(1e-10));
      assertThat(Arrays.stream(d).max().orElseThrow()).isBetween(1.0, (count - 1) / 3.0 + 1e-10);
    }
  }

  @Test
  void ratiosInOnePlaneHaveNoDiscordancy() {
    List<SiteRatios> flat =
        drawn(new Gev(1, 0.4, -0.1), 8, 1).stream()
            .map(site -> new SiteRatios(site.n(), site.t2(), site.t3(), site.t3() / 2 + site.t2()))
            .toList();

    assertThat(Discordancy.of(flat)).isEmpty();
    assertThat(Discordancy.of(Collections.nCopies(6, flat.get(0)))).isEmpty();
  }
}
