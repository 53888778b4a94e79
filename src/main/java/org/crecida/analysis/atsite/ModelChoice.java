package org.crecida.analysis.atsite;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Setup;
import org.crecida.analysis.setting.Toggle;
import org.crecida.result.Calculation;
import org.crecida.stats.LikelihoodSearch;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.FitOptions;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Languages;

/**
 * Which models to fit and how to adopt a value among them, with the settings that say so.
 *
 * @param models with the adopted one among them, if {@code adopt} names a model
 * @param adopt {@code median}, {@code least-error}, {@code largest} or a model's id
 * @param modelsSetting the setting to blame when no model can be fitted
 * @param adoptSetting the setting to blame when the named model cannot be fitted
 */
public record ModelChoice(
    List<Model> models,
    String adopt,
    boolean bestPerDistribution,
    FitOptions options,
    Setting<?> modelsSetting,
    Setting<?> adoptSetting) {

  static final String MEDIAN = "median";
  static final String LEAST_ERROR = "least-error";
  static final String LARGEST = "largest";
  private static final String ALL = "all";
  private static final String MIXTURE_IN_RELEASE_1 = "Double Gumbel, max. likelihood";
  private static final List<String> IDS = Arrays.stream(Model.values()).map(Model::id).toList();

  /** A list of models' ids, in which {@code all} stands for every one. */
  public static final ListOf<String> MODEL_LIST =
      new ListOf<>(
          oneOf(List.of(ALL)),
          1,
          ids ->
              ids.stream()
                  .flatMap(id -> id.equals(ALL) ? IDS.stream() : Stream.of(id))
                  .distinct()
                  .toList());

  /** A rule of adoption, or a model's id. */
  public static final OneOf ADOPTION = oneOf(List.of(MEDIAN, LEAST_ERROR, LARGEST));

  public static final Setting<List<String>> MODELS =
      Setting.of(
          "model.setting.models",
          MODEL_LIST,
          List.of("gumbel-lmom", "gev-lmom", "glo-lmom", "ln3-lmom", "pe3-lmom", "lp3-logmom"));
  public static final Setting<String> ADOPT = Setting.of("model.setting.adopt", ADOPTION, MEDIAN);
  public static final Setting<Boolean> BEST_PER_DISTRIBUTION =
      Setting.of("model.setting.best_per_distribution", new Toggle(), false).about(Scope.ANY_DATA);
  public static final Setting<String> PLOTTING_POSITION =
      Setting.of(
          "model.setting.plotting_position",
          OneOf.of("model.position.", "cunnane", "weibull", "gringorten", "hazen"),
          "cunnane");

  /** The search for the highest maximum of the likelihood of two Gumbel populations. */
  public static final MethodChange HIGHEST_MAXIMUM =
      MethodChange.correction("model.revision.highest-maximum", ModelChoice::namesMixture);

  /** A run keeps its settings only as words, and no table of a region names every model fitted. */
  private static boolean namesMixture(Calculation run) {
    return run.settings().stream()
        .anyMatch(one -> one.value().in(Languages.ENGLISH).contains(MIXTURE_IN_RELEASE_1));
  }

  /** The value of {@link #PLOTTING_POSITION}. */
  public static PlottingPosition position(Settings settings) {
    return PlottingPosition.valueOf(settings.get(PLOTTING_POSITION).toUpperCase(Locale.ROOT));
  }

  /** Reads the two given settings, and {@link #BEST_PER_DISTRIBUTION} and the plotting position. */
  public static ModelChoice of(
      Settings settings, Setting<List<String>> models, Setting<String> adopt) {
    List<Model> chosen = named(settings.get(models), settings.get(adopt));
    PlottingPosition position = position(settings);
    LikelihoodSearch search =
        settings.includes(HIGHEST_MAXIMUM) ? LikelihoodSearch.GLOBAL : LikelihoodSearch.LOCAL;
    return new ModelChoice(
        chosen,
        settings.get(adopt),
        settings.get(BEST_PER_DISTRIBUTION),
        new FitOptions(position, OptionalInt.empty(), search),
        models,
        adopt);
  }

  /** The distribution of each model that these two settings name. */
  public static List<Family> families(
      Setup setup, Setting<List<String>> models, Setting<String> adopt) {
    return named(setup.value(models).orElse(List.of()), setup.value(adopt).orElse(MEDIAN)).stream()
        .map(Model::family)
        .toList();
  }

  /** {@link #BEST_PER_DISTRIBUTION}, which applies if some distribution is fitted in two ways. */
  public static Setting<Boolean> bestPerDistribution(
      Setting<List<String>> models, Setting<String> adopt) {
    return BEST_PER_DISTRIBUTION.when(
        setup -> {
          List<Family> families = families(setup, models, adopt);
          return Set.copyOf(families).size() < families.size();
        });
  }

  private static List<Model> named(List<String> models, String adopt) {
    return Stream.concat(models.stream(), Stream.of(adopt))
        .flatMap(id -> Model.byId(id).stream())
        .distinct()
        .toList();
  }

  /** One model alone, which is then the adopted one. */
  public static ModelChoice only(Model model, Setting<?> setting) {
    return new ModelChoice(List.of(model), model.id(), false, FitOptions.DEFAULT, setting, setting);
  }

  private static OneOf oneOf(List<String> rules) {
    return new OneOf(Stream.concat(rules.stream(), IDS.stream()).toList(), ModelNames::ofId);
  }

  /** The model that {@code adopt} names, if it is not a rule. */
  public Optional<Model> named() {
    return Model.byId(adopt);
  }

  ModelChoice withCyclonicFloods(int count) {
    FitOptions fixed =
        new FitOptions(options.plottingPosition(), OptionalInt.of(count), options.search());
    return new ModelChoice(models, adopt, bestPerDistribution, fixed, modelsSetting, adoptSetting);
  }
}
