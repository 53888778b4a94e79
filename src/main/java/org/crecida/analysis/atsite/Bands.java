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
      bands.keep(
          Bootstrap.of(frequency, model, replicates, own.part(0, 0.5)),
          List.copyOf(periods),
          own.part(0.5, 1));
    }
    return bands;
  }

  private void keep(Bootstrap bootstrap, List<Double> periods, Progress progress) {
    Model model = bootstrap.parent().model();
    Band[] found = new Band[periods.size()];
    // Reading the refits at every period costs more than making them, so it gets all cores too.
    new Replicates(found.length, 0)
        .run(() -> (i, unused) -> found[i] = bootstrap.band(periods.get(i), confidence), progress);
    for (int i = 0; i < found.length; i++) {
      bands.put(Map.entry(model, periods.get(i)), found[i]);
    }
    failed.put(model, bootstrap.failed());
    bootstrap.trouble().ifPresent(troubled::add);
  }

  /** The confidence level in per cent. */
  Text level() {
    return Text.percent(confidence);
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
