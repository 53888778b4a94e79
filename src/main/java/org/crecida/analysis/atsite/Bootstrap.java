package org.crecida.analysis.atsite;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import org.crecida.analysis.screening.Screening;
import org.crecida.result.Warning;
import org.crecida.stats.Draws;
import org.crecida.stats.Ensemble;
import org.crecida.stats.Replicates;
import org.crecida.stats.Sample;
import org.crecida.text.Text;

/**
 * The parametric bootstrap of one model: its refits to records drawn from itself.
 *
 * @param samples how many records were drawn; 0 if none was asked for or the length is unknown
 * @param refits the curves of those that could be fitted
 */
public record Bootstrap(FittedModel parent, int samples, List<FrequencyCurve> refits) {

  /** Draws and refits. A model's streams are its own, whichever other models are fitted. */
  public static Bootstrap of(
      Frequency frequency, FittedModel parent, Replicates replicates, DoubleConsumer progress) {
    if (frequency.maxima().years().isEmpty()) {
      return new Bootstrap(parent, 0, List.of());
    }
    Ensemble<FrequencyCurve> refits =
        Ensemble.of(
            replicates.branch(parent.model().id()),
            random -> refit(frequency, parent, random),
            progress);
    return new Bootstrap(parent, refits.asked(), refits.members());
  }

  private static Optional<FrequencyCurve> refit(
      Frequency frequency, FittedModel parent, RandomGenerator random) {
    int years = frequency.maxima().years().orElseThrow();
    int zeros = Draws.binomial(random, years, parent.curve().zeroShare());
    if (years - zeros < Screening.FEWEST_VALUES) {
      return Optional.empty();
    }
    Sample sample = Sample.of(parent.distribution().draw(random, years - zeros));
    return parent
        .model()
        .fit(sample, frequency.choice().options())
        .distribution()
        .map(distribution -> new FrequencyCurve(distribution, (double) zeros / years));
  }

  public Ensemble<FrequencyCurve> ensemble() {
    return new Ensemble<>(samples, refits);
  }

  /** How many samples could not be fitted; NaN if none was drawn. */
  public double failed() {
    return samples == 0 ? Double.NaN : samples - refits.size();
  }

  /** Whether there is a band, which takes at least half of the samples. */
  public boolean usable() {
    return ensemble().usable();
  }

  /** The band of the T-year value. */
  public Band band(double returnPeriod, double confidence) {
    return Band.of(ensemble(), curve -> curve.at(returnPeriod), confidence);
  }

  /** The model with its share of failed samples, if that is above 5 %. */
  Optional<Text> trouble() {
    return ensemble().troubled()
        ? Optional.of(
            Text.of("at-site.failed-share", parent.name(), Math.round(100 * failed() / samples)))
        : Optional.empty();
  }

  /** The warning {@code bootstrap-failures}, if it is due. */
  public Optional<Warning> warning() {
    return trouble().map(model -> Warning.of("at-site.warning.bootstrap-failures", model));
  }
}
