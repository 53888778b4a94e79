package org.crecida.analysis.trend;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.nonstationary.DriftForm;
import org.crecida.text.Text;

/** A distribution in one of its forms. */
record TrendModel(Family family, DriftForm form) {
  private static final List<Family> FAMILIES = List.of(Family.GEV, Family.GUMBEL, Family.LN2);
  static final List<String> FAMILY_IDS = FAMILIES.stream().map(Family::id).toList();

  static Stream<TrendModel> all() {
    return FAMILIES.stream()
        .flatMap(
            family -> Arrays.stream(DriftForm.values()).map(form -> new TrendModel(family, form)));
  }

  static Family familyOf(String id) {
    return FAMILIES.get(FAMILY_IDS.indexOf(id));
  }

  /** The name of a model or of a rule of adoption. */
  static Text nameOf(String id) {
    return all()
        .filter(model -> model.id().equals(id))
        .findFirst()
        .map(TrendModel::name)
        .orElseGet(() -> Text.of("trend.rule." + id));
  }

  String id() {
    return family.id() + "-" + Text.keyOf(form);
  }

  Text name() {
    return Text.of("model.name", ModelNames.of(family), Text.of("trend.form." + Text.keyOf(form)));
  }

  boolean changes() {
    return form != DriftForm.STATIONARY;
  }
}
