package org.crecida.analysis.atsite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.crecida.result.Warning;
import org.crecida.stats.Descriptive;
import org.crecida.stats.distribution.Fit;
import org.crecida.stats.distribution.FitFailure;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Text;

/** Models fitted to one gauge's maxima, and the value adopted among them at any return period. */
public final class Frequency {
  private final Maxima maxima;
  private final ModelChoice choice;
  private final List<FittedModel> fitted;
  private final Map<Model, FitFailure> failures;
  private final List<FittedModel> candidates;

  private Frequency(
      Maxima maxima,
      ModelChoice choice,
      List<FittedModel> fitted,
      Map<Model, FitFailure> failures) {
    this.maxima = maxima;
    this.choice = choice;
    this.fitted = List.copyOf(fitted);
    this.failures = Collections.unmodifiableMap(failures);
    List<FittedModel> eligible = fitted.stream().filter(FittedModel::eligible).toList();
    List<FittedModel> pool = eligible.isEmpty() ? this.fitted : eligible;
    candidates =
        choice.bestPerDistribution() && maxima.isRecord() ? bestOfEachFamily(pool, maxima) : pool;
  }

  /**
   * Fits every model that can be fitted.
   *
   * @throws org.crecida.text.Refusal if none can, or not the one that is to be adopted
   */
  public static Frequency fit(Maxima maxima, ModelChoice choice) {
    List<FittedModel> fitted = new ArrayList<>();
    Map<Model, FitFailure> failures = new LinkedHashMap<>();
    for (Model model : choice.models()) {
      Fit<?> fit = model.fit(maxima.sample(), choice.options());
      if (fit instanceof Fit.Solved<?> solved) {
        fitted.add(FittedModel.of(model, solved, maxima, choice.options().plottingPosition()));
      }
      fit.failure().ifPresent(cause -> failures.put(model, cause));
    }
    Text series = maxima.gauge().cited();
    Model named = choice.named().orElse(null);
    FitFailure cause = failures.get(named);
    if (named != null && cause != null) {
      throw choice
          .adoptSetting()
          .refuse("at-site.refusal.adopt", ModelNames.of(named), series, ModelNames.of(cause));
    }
    if (fitted.isEmpty()) {
      throw choice.modelsSetting().refuse("at-site.refusal.no-model", series, explained(failures));
    }
    return new Frequency(maxima, choice, fitted, failures);
  }

  public Maxima maxima() {
    return maxima;
  }

  public ModelChoice choice() {
    return choice;
  }

  /** The models that were fitted, in the order that they were asked for. */
  public List<FittedModel> fitted() {
    return fitted;
  }

  /** Whether one model alone was asked for, so that there is nothing to compare or to choose. */
  public boolean isOfOneModel() {
    return choice.models().size() == 1;
  }

  /** Why each of the other models was not. */
  public Map<Model, FitFailure> failures() {
    return failures;
  }

  /** The fitted models that a rule of adoption works on. */
  public List<FittedModel> candidates() {
    return candidates;
  }

  /** The rule in force: a summary has no standard errors, so its least error becomes the median. */
  public String rule() {
    return choice.adopt().equals(ModelChoice.LEAST_ERROR) && !maxima.isRecord()
        ? ModelChoice.MEDIAN
        : choice.adopt();
  }

  /** The model whose value is adopted at this return period; empty when it is the median. */
  public Optional<FittedModel> chosenAt(double returnPeriod) {
    return switch (rule()) {
      case ModelChoice.MEDIAN -> Optional.empty();
      case ModelChoice.LEAST_ERROR -> Optional.of(leastError(candidates, maxima));
      case ModelChoice.LARGEST ->
          candidates.stream().max(Comparator.comparingDouble(one -> one.at(returnPeriod)));
      default -> fitted.stream().filter(one -> one.model().id().equals(rule())).findFirst();
    };
  }

  /** The models behind the adopted value: the chosen one, or all the candidates of a median. */
  public List<FittedModel> sourcesAt(double returnPeriod) {
    return chosenAt(returnPeriod).map(List::of).orElse(candidates);
  }

  /** The adopted T-year value. */
  public double at(double returnPeriod) {
    return Descriptive.median(
        sourcesAt(returnPeriod).stream().mapToDouble(one -> one.at(returnPeriod)).toArray());
  }

  /** The warnings about the models; those about the data are {@link Maxima#warnings}. */
  public List<Warning> warnings(List<Double> returnPeriods) {
    List<Warning> warnings = new ArrayList<>();
    if (!failures.isEmpty()) {
      warnings.add(Warning.of("at-site.warning.model-not-fitted", explained(failures)));
    }
    if (!rule().equals(choice.adopt())) {
      warnings.add(Warning.of("at-site.warning.adoption-fallback"));
    }
    warnOf(one -> !one.eligible(), "at-site.below-record.support-excludes-data", warnings);
    warnOf(
        one -> one.eligible() && one.goodness().filter(fit -> !fit.coversData()).isPresent(),
        "at-site.warning.support-excludes-data",
        warnings);
    warnOf(
        one -> returnPeriods.stream().anyMatch(t -> one.at(t) < 0),
        "at-site.warning.negative-quantile",
        warnings);
    fitted.stream()
        .filter(one -> one.model() == Model.WAKEBY_LMOM && one.parameterCount() < 5)
        .forEach(
            one ->
                warnings.add(Warning.of("at-site.warning.wakeby-fallback", one.parameterCount())));
    return warnings;
  }

  private void warnOf(Predicate<FittedModel> concerned, String message, List<Warning> warnings) {
    List<Text> names = fitted.stream().filter(concerned).map(FittedModel::name).toList();
    if (!names.isEmpty()) {
      warnings.add(Warning.of(message, Text.join("; ", names)));
    }
  }

  /** The failed models, grouped by their cause. */
  private static Text explained(Map<Model, FitFailure> failures) {
    Map<FitFailure, List<Text>> byCause = new LinkedHashMap<>();
    failures.forEach(
        (model, cause) ->
            byCause.computeIfAbsent(cause, key -> new ArrayList<>()).add(ModelNames.of(model)));
    List<Text> sentences = new ArrayList<>();
    byCause.forEach(
        (cause, names) ->
            sentences.add(
                Text.of("at-site.failed-because", Text.join("; ", names), ModelNames.of(cause))));
    return Text.join(" ", sentences);
  }

  private static List<FittedModel> bestOfEachFamily(List<FittedModel> pool, Maxima maxima) {
    return pool.stream()
        .filter(one -> one.equals(leastError(sameFamily(pool, one), maxima)))
        .toList();
  }

  private static List<FittedModel> sameFamily(List<FittedModel> pool, FittedModel member) {
    return pool.stream().filter(one -> one.model().family() == member.model().family()).toList();
  }

  /** The first of the models whose errors are least, or differ from that by rounding alone. */
  private static FittedModel leastError(List<FittedModel> models, Maxima maxima) {
    double least = Collections.min(models.stream().map(FittedModel::standardError).toList());
    double tie = least + 1e-9 * maxima.sample().lmoments().l2();
    return models.stream()
        .filter(one -> one.standardError() <= tie)
        .findFirst()
        .orElse(models.get(0));
  }
}
