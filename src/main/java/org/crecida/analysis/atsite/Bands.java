package org.crecida.analysis.atsite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.Progress;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.result.Warning;
import org.crecida.stats.Ensemble;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Text;

/** The bands of every fitted model and of the adopted value. Only the bounds are kept. */
final class Bands {
  private final Frequency frequency;
  private final BandChoice choice;
  private final List<Double> tabled;
  private final Map<Map.Entry<Model, Double>, Band> bands = new HashMap<>();
  private final Map<Model, Double> failed = new EnumMap<>(Model.class);
  private final List<Text> troubled = new ArrayList<>();

  private Bands(Frequency frequency, BandChoice choice, List<Double> tabled) {
    this.frequency = frequency;
    this.choice = choice;
    this.tabled = tabled;
  }

  /** Each model's band at the {@code tabled} periods, and the adopted one at the {@code drawn}. */
  static Bands simulate(
      Frequency frequency,
      BandChoice choice,
      List<Double> tabled,
      List<Double> drawn,
      Progress progress) {
    Bands bands = new Bands(frequency, choice, tabled);
    Collection<List<FittedModel>> groups = bands.sharingCurves();
    int done = 0;
    for (List<FittedModel> models : groups) {
      Set<Double> periods = new LinkedHashSet<>(tabled);
      drawn.stream()
          .filter(period -> frequency.sourcesAt(period).stream().anyMatch(models::contains))
          .forEach(periods::add);
      Progress own = progress.part((double) done / groups.size(), (done + 1.0) / groups.size());
      bands.keep(
          models,
          choice.curves(models.get(0), own.part(0, 0.5)),
          List.copyOf(periods),
          own.part(0.5, 1));
      done++;
    }
    return bands;
  }

  /** A calibrated band belongs to a family, and a percentile one to a model. */
  private Collection<List<FittedModel>> sharingCurves() {
    Map<Enum<?>, List<FittedModel>> groups = new LinkedHashMap<>();
    for (FittedModel one : frequency.fitted()) {
      Enum<?> owner = choice.calibrated(one) ? one.model().family() : one.model();
      groups.computeIfAbsent(owner, unused -> new ArrayList<>()).add(one);
    }
    return groups.values();
  }

  private void keep(
      List<FittedModel> models,
      Ensemble<FrequencyCurve> curves,
      List<Double> periods,
      Progress progress) {
    Band[] found = new Band[periods.size()];
    // Reading the curves at every period costs more than making them, so it gets all cores too.
    new Replicates(found.length, 0)
        .run(
            () ->
                (i, unused) ->
                    found[i] = Band.of(curves, one -> one.at(periods.get(i)), choice.confidence()),
            progress);
    for (FittedModel model : models) {
      for (int i = 0; i < found.length; i++) {
        double period = periods.get(i);
        bands.put(
            Map.entry(model.model(), period),
            choice.calibrated(model) ? found[i].holding(model.at(period)) : found[i]);
      }
      Bootstrap outcome = new Bootstrap(model, curves.asked(), curves.members());
      failed.put(model.model(), outcome.failed());
      outcome.trouble().ifPresent(troubled::add);
    }
  }

  /** The confidence level of the adopted band, in per cent. */
  Text level() {
    return choice.level(approximate());
  }

  /** Whether the adopted band rests, at any return period, on one that is not calibrated. */
  boolean approximate() {
    return !approximateSources().isEmpty();
  }

  /** The fitted models whose bands are not calibrated. */
  List<FittedModel> approximateModels() {
    return frequency.fitted().stream().filter(choice::approximate).toList();
  }

  private List<FittedModel> approximateSources() {
    return approximateModels().stream()
        .filter(
            model ->
                tabled.stream()
                    .anyMatch(t -> frequency.sourcesAt(t).contains(model) && of(model, t).exists()))
        .toList();
  }

  /** The kind of a model's band, if it has one. */
  Optional<String> kind(FittedModel model) {
    return Optional.of(choice.calibrated(model) ? BandChoice.CALIBRATED : BandChoice.PERCENTILE)
        .filter(kind -> of(model, tabled.get(0)).exists());
  }

  boolean labelled() {
    return choice.labelled();
  }

  Band of(FittedModel model, double returnPeriod) {
    return bands.getOrDefault(Map.entry(model.model(), returnPeriod), Band.NONE);
  }

  Band adopted(double returnPeriod) {
    return Band.median(
        frequency.sourcesAt(returnPeriod).stream().map(model -> of(model, returnPeriod)).toList());
  }

  /** The adopted values with their bounds, at periods that were simulated. */
  List<AdoptedCurve.Quantile> quantiles(List<Double> periods) {
    return periods.stream()
        .map(period -> adopted(period).around(period, frequency.at(period)))
        .toList();
  }

  double failed(Model model) {
    return failed.getOrDefault(model, Double.NaN);
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (approximate()) {
      warnings.add(choice.notCalibrated(approximateSources()));
    }
    if (!troubled.isEmpty()) {
      warnings.add(Warning.of("at-site.warning.bootstrap-failures", Text.join("; ", troubled)));
    }
    return warnings;
  }
}
