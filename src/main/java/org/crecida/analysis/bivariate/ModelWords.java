package org.crecida.analysis.bivariate;

import java.util.List;
import org.crecida.stats.bivariate.Dependence;
import org.crecida.stats.bivariate.DependenceFamily;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.bivariate.ModelForm;
import org.crecida.text.Text;

/** The names of a bivariate model's parts, to go inside a sentence. */
public final class ModelWords {
  private ModelWords() {}

  /** "maximum likelihood". */
  public static Text estimator(Estimator estimator) {
    return Text.of("bivariate.by." + estimator.id());
  }

  /** "logistic model with GEV and Gumbel marginals". */
  public static Text form(ModelForm form) {
    Text x = marginal(form.x().id());
    return Text.of(
        "bivariate.form." + form.dependence().id(),
        form.x() == form.y() ? x : Text.of("bivariate.pair", x, marginal(form.y().id())));
  }

  /** The same, saying whose each marginal is where they differ. */
  public static Text form(ModelForm form, YearlyPairs pairs) {
    Text x = Text.of("result.qualified", marginal(form.x().id()), pairs.inSentence("x"));
    Text y = Text.of("result.qualified", marginal(form.y().id()), pairs.inSentence("y"));
    return form.x() == form.y()
        ? form(form)
        : Text.of("bivariate.form." + form.dependence().id(), Text.of("bivariate.pair", x, y));
  }

  /** "m = 2.7". */
  public static Text association(Dependence dependence) {
    return Text.join(
        "\u00a0=\u00a0", List.of(symbol(dependence.family()), dependence.association()));
  }

  /** The name of the marginal with this id. */
  public static Text marginal(String id) {
    return Text.of("bivariate.marginal." + id);
  }

  /** The name of the family of dependence with this id. */
  public static Text dependence(String id) {
    return Text.of("bivariate.dependence." + id);
  }

  static Text symbol(DependenceFamily family) {
    return Text.literal(family == DependenceFamily.LOGISTIC ? "m" : "θ");
  }
}
