package org.crecida.analysis.atsite;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.Progress;
import org.crecida.result.Warning;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Text;

/** The bands of every fitted model and of the adopted value. Only the bounds are kept. */
final class Bands {
  private final Frequency frequency;
  private final double confidence;
  private final Map<Map.Entry<Model, Double>, Band> bands = new HashMap<>();
  private final Map<Model, Double> failed = new EnumMap<>(Model.class);
  private final List<Text> troubled = new ArrayList<>();

  private Bands(Frequency frequency, double confidence) {
    this.frequency = frequency;
    this.confidence = confidence;
  }

  /** Each model's band at the {@code tabled} periods, and the adopted one at the {@code drawn}. */
  static Bands simulate(
      Frequency frequency,
      Replicates replicates,
      double confidence,
      List<Double> tabled,
      List<Double> drawn,
      Progress progress) {
    Bands bands = new Bands(frequency, confidence);
    List<FittedModel> models = frequency.fitted();
    for (int i = 0; i < models.size(); i++) {
      FittedModel model = models.get(i);
      Set<Double> periods = new LinkedHashSet<>(tabled);
      drawn.stream()
          .filter(period -> frequency.sourcesAt(period).contains(model))
          .forEach(periods::add);
      Progress own = progress.part((double) i / models.size(), (i + 1.0) / models.size());
      bands.keep(Bootstrap.of(frequency, model, replicates, own), periods, own);
    }
    return bands;
  }

  private void keep(Bootstrap bootstrap, Set<Double> periods, Progress progress) {
    Model model = bootstrap.parent().model();
    for (Double period : periods) {
      bands.put(Map.entry(model, period), bootstrap.band(period, confidence));
      // Many samples make this slow too, and a report is the moment at which a run can be
      // cancelled.
      progress.accept(1);
    }
    failed.put(model, bootstrap.failed());
    bootstrap.trouble().ifPresent(troubled::add);
  }

  /** The confidence level in per cent. */
  Text level() {
    return Text.exact(100 * confidence);
  }

  Band of(FittedModel model, double returnPeriod) {
    return bands.getOrDefault(Map.entry(model.model(), returnPeriod), Band.NONE);
  }

  Band adopted(double returnPeriod) {
    return Band.median(
        frequency.sourcesAt(returnPeriod).stream().map(model -> of(model, returnPeriod)).toList());
  }

  double failed(Model model) {
    return failed.getOrDefault(model, Double.NaN);
  }

  Optional<Warning> warning() {
    return troubled.isEmpty()
        ? Optional.empty()
        : Optional.of(Warning.of("at-site.warning.bootstrap-failures", Text.join("; ", troubled)));
  }
}
