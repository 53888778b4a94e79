package org.crecida.analysis.atsite;

import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.FitFailure;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Text;

/** What distributions, models and their failures are called. */
public final class ModelNames {
  private ModelNames() {}

  /** A distribution's name, such as "Log-Pearson III". */
  public static Text of(Family family) {
    return ofFamily(family.id());
  }

  /** A model's name, such as "GEV, L-moments". */
  public static Text of(Model model) {
    return Text.of(
        "model.name", of(model.family()), Text.of("model.method." + model.method().id()));
  }

  /** Why a model was not fitted, as a phrase. */
  public static Text of(FitFailure failure) {
    return Text.of("model.failure." + causeId(failure));
  }

  /** The name of a distribution by its id, such as {@code lp3}. */
  public static Text ofFamily(String id) {
    return Text.of("model.family." + id);
  }

  /** The name of a model by its id, or of a rule of adoption such as {@code median}. */
  public static Text ofId(String id) {
    return Model.byId(id).map(ModelNames::of).orElseGet(() -> Text.of("model.rule." + id));
  }

  static String causeId(FitFailure failure) {
    return Text.keyOf(failure);
  }
}
