package org.crecida.analysis.bivariate;

import java.util.List;
import java.util.Locale;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.stats.LMoments;
import org.crecida.stats.LikelihoodSearch;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.DependenceFamily;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.bivariate.ModelForm;
import org.crecida.stats.bivariate.PairedSample;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.inference.GumbelCheck;
import org.crecida.text.Refusal;

/** The settings that choose a bivariate model and its estimator. */
public final class ModelSettings {
  private static final String AUTO = "auto";

  public static final Setting<String> ESTIMATOR =
      Setting.of(
          "bivariate.setting.estimator",
          OneOf.of("bivariate.estimator.", "mle", "mom", "lmom", "pome"),
          "mle");

  public static final Setting<String> DEPENDENCE =
      Setting.of(
          "bivariate.setting.dependence",
          OneOf.of("bivariate.dependence.", "logistic", "mixed"),
          "logistic");

  /** What each marginal may be set to; the first is the default. */
  public static final List<String> MARGINAL_CHOICES = List.of(AUTO, "gumbel", "gev");

  /** The marginals of x and y, or {@code auto} alone for both. */
  public static final Setting<List<String>> MARGINALS =
      Setting.of(
          "bivariate.setting.marginals",
          new ListOf<>(
              new OneOf(MARGINAL_CHOICES, ModelWords::marginal), 1, ModelSettings::oneForEach),
          List.of(AUTO));

  private static final Setting<Double> LOCATION_X =
      Setting.required("bivariate.setting.location_x", Decimal.ANY);
  private static final Setting<Double> SCALE_X =
      Setting.required("bivariate.setting.scale_x", Decimal.POSITIVE);
  private static final Setting<Double> LOCATION_Y =
      Setting.required("bivariate.setting.location_y", Decimal.ANY);
  private static final Setting<Double> SCALE_Y =
      Setting.required("bivariate.setting.scale_y", Decimal.POSITIVE);
  private static final Setting<Double> M =
      Setting.required("bivariate.setting.m", Decimal.atLeast(1));

  /** A logistic model with Gumbel marginals that is given in place of a fit. */
  public static final Group GIVEN_MODEL = Group.of(LOCATION_X, SCALE_X, LOCATION_Y, SCALE_Y, M);

  /** The search for the highest maximum of a likelihood that can have several. */
  public static final MethodChange HIGHEST_MAXIMUM =
      MethodChange.correction(
          "bivariate.revision.highest-maximum", ModelSettings::mayHaveStoppedShort);

  private ModelSettings() {}

  /** The search that the revision being run makes. */
  public static LikelihoodSearch search(Settings settings) {
    return settings.includes(HIGHEST_MAXIMUM) ? LikelihoodSearch.GLOBAL : LikelihoodSearch.LOCAL;
  }

  /**
   * Whether a run maximized such a likelihood for its model, or to rank those of a short record.
   */
  private static boolean mayHaveStoppedShort(Calculation run) {
    Result result = run.result();
    boolean byLikelihood =
        run.settings().stream()
            .noneMatch(one -> one.key().equals(ESTIMATOR.key()) && one.changed());
    boolean gev =
        result.table("parameters").stream()
            .anyMatch(table -> table.cells("distribution").contains(Family.GEV.id()));
    boolean mixed =
        result.table("dependence").stream()
            .anyMatch(table -> table.cells("model").contains(DependenceFamily.MIXED.id()));
    boolean rankedShort =
        result.table("models").isPresent()
            && result.table("dependence").stream()
                .anyMatch(table -> table.numbers("n")[0] < ModelFits.PAIRS_FOR_ONE_MAXIMUM);
    return (byLikelihood && (gev || mixed)) || rankedShort;
  }

  public static Estimator estimator(Settings settings) {
    return Estimator.valueOf(constant(settings.get(ESTIMATOR)));
  }

  /** The model that a value of {@link #GIVEN_MODEL} describes. */
  public static BivariateModel givenModel(Settings given) {
    return BivariateModel.logistic(
        given.get(LOCATION_X),
        given.get(SCALE_X),
        given.get(LOCATION_Y),
        given.get(SCALE_Y),
        given.get(M));
  }

  /** The form that the settings ask for, with {@code auto} decided by the values to be used. */
  public static ModelForm form(Settings settings, YearlyPairs pairs) {
    Estimator estimator = estimator(settings);
    DependenceFamily dependence = DependenceFamily.valueOf(constant(settings.get(DEPENDENCE)));
    List<String> marginals = settings.get(MARGINALS);
    if (!estimator.fits(dependence)) {
      throw DEPENDENCE.refuse("bivariate.refusal.logistic-only", ModelWords.estimator(estimator));
    }
    if (marginals.contains(Family.GEV.id()) && !estimator.fitsGev()) {
      throw MARGINALS.refuse("bivariate.refusal.gumbel-only", ModelWords.estimator(estimator));
    }
    PairedSample used = pairs.usedBy(estimator).sample();
    return new ModelForm(
        dependence,
        marginal(marginals.get(0), estimator, used.allX()),
        marginal(marginals.get(marginals.size() - 1), estimator, used.allY()));
  }

  private static Family marginal(String choice, Estimator estimator, double[] values) {
    if (!choice.equals(AUTO)) {
      return Family.valueOf(constant(choice));
    }
    boolean curved =
        GumbelCheck.shape(LMoments.of(values), values.length)
            .filter(check -> !check.passed())
            .isPresent();
    return curved && estimator.fitsGev() ? Family.GEV : Family.GUMBEL;
  }

  private static List<String> oneForEach(List<String> choices) {
    if (choices.size() <= 2 && choices.stream().allMatch(AUTO::equals)) {
      return List.of(AUTO);
    }
    if (choices.size() != 2) {
      throw Refusal.of("bivariate.refusal.two-marginals", choices);
    }
    return choices;
  }

  private static String constant(String key) {
    return key.toUpperCase(Locale.ROOT);
  }
}
