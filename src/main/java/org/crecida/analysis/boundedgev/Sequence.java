package org.crecida.analysis.boundedgev;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.crecida.stats.Draws;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Model;
import org.crecida.stats.inference.GoodnessOfFit;

/** The best GEV of a synthetic sequence of 1,500 floods that is rich in rare ones. */
record Sequence(Model model, Gev fit, double standardError) {
  private static final int LENGTH = 1500;
  private static final List<Model> MODELS =
      List.of(Model.GEV_LMOM, Model.GEV_LH1, Model.GEV_LH2, Model.GEV_LH3, Model.GEV_LH4);

  /** Draws from the curve until a sequence is kept, and fits it; empty if no method can. */
  static Optional<Sequence> draw(Gev curve, RandomGenerator random) {
    double[] uniform = new double[LENGTH];
    do {
      Arrays.setAll(uniform, i -> Draws.uniform(random));
    } while (!kept(uniform));
    Sample floods = Sample.of(Arrays.stream(uniform).map(curve::quantile).toArray());
    return MODELS.stream()
        .flatMap(
            model ->
                model.fit(floods).distribution().stream()
                    .map(fit -> judged(model, (Gev) fit, floods)))
        .min(Comparator.comparingDouble(Sequence::standardError));
  }

  /** More than ten floods above the 150-year one, and the largest of 1,500 to 2,000 years. */
  static boolean kept(double[] uniform) {
    int rare = 0;
    double largest = 0;
    for (double probability : uniform) {
      rare += probability > 1 - 1.0 / 150 ? 1 : 0;
      largest = Math.max(largest, probability);
    }
    double period = 1 / (1 - largest);
    return rare > 10 && period >= 1500 && period <= 2000;
  }

  private static Sequence judged(Model model, Gev fit, Sample floods) {
    return new Sequence(
        model, fit, GoodnessOfFit.standardError(fit, 3, floods, PlottingPosition.CUNNANE));
  }
}
