package org.crecida.analysis.bivariate;

import java.util.List;
import java.util.Locale;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.LMoments;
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

  private ModelSettings() {}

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
