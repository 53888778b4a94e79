package org.crecida.analysis.bivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crecida.analysis.bivariate.TwoRecords.annual;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.crecida.result.Result;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.Logistic;
import org.crecida.stats.bivariate.PairedSample;
import org.crecida.stats.distribution.Gev;
import org.crecida.study.Unit;
import org.crecida.text.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Short, tied, dry, heavy-tailed and opposed records give finite answers, or say why not. */
class AwkwardRecordsTest {
  private static final int TRIALS = 12;

  @ParameterizedTest
  @ValueSource(strings = {"joint", "confluence"})
  void everyAnswerIsFiniteAndRisesWithTheReturnPeriod(String type) {
    SplittableRandom random = new SplittableRandom(1);
    int answered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      try {
        Result result = study(type, trial, random).run();
        String table = type.equals("joint") ? "design_events" : "quantiles";
        double[] values =
            type.equals("joint")
                ? result.table(table).orElseThrow().where("method", "or").numbers("x")
                : result.table(table).orElseThrow().where("curve", "fitted").numbers("value");
        assertThat(values).as("trial %d", trial).hasSize(3).isSorted().doesNotContain(Double.NaN);
        answered++;
      } catch (Refusal refusal) {
        assertThat(refusal).hasMessageMatching(".*(found no solution|is constant).*");
      }
    }
    assertThat(answered).isGreaterThan(TRIALS * 3 / 4);
  }

  private static TwoRecords study(String type, int trial, SplittableRandom random) {
    BivariateModel model =
        new BivariateModel(
            new Gev(300, 200, random.nextDouble(-0.9, 0.6)),
            new Gev(50, 60, random.nextDouble(-0.9, 0.6)),
            new Logistic(Math.exp(random.nextDouble(0, 5))));
    PairedSample sample = model.draw(random, random.nextInt(8, 30), random.nextInt(6), 0);
    double grain = random.nextBoolean() ? 0.1 : 50;
    boolean opposed = trial % 5 == 0;
    double[] x =
        Arrays.stream(sample.allX()).map(v -> Math.max(0, Math.rint(v / grain) * grain)).toArray();
    double[] along =
        Arrays.stream(sample.y()).map(v -> Math.max(0, Math.rint(v / grain) * grain)).toArray();
    double top = Arrays.stream(along).max().orElseThrow();
    double[] y = Arrays.stream(along).map(v -> opposed ? top - v : v).toArray();
    boolean joint = type.equals("joint");
    String estimator = List.of("mle", "lmom", "mom", "pome").get(trial % 4);
    TwoRecords study =
        TwoRecords.of(
                type,
                annual("x", Unit.CUBIC_METRES_PER_SECOND, x),
                annual("y", joint ? Unit.CUBIC_HECTOMETRES : Unit.CUBIC_METRES_PER_SECOND, y))
            .with("estimator", estimator, "return_periods", List.of(1.01, 100, 1e6))
            .with("dependence", trial % 3 == 0 && trial % 4 < 3 ? "mixed" : "logistic")
            .with("marginals", trial % 8 < 2 ? List.of("gev", "gev") : "auto");
    return joint
        ? study.with(
            "bootstrap_samples",
            5,
            "confidence",
            0.6,
            "reservoir",
            List.of(List.of(0, 0, 0), List.of(5, 90, 400)))
        : study.with("target", random.nextBoolean() ? "confluence" : "tributary");
  }
}
