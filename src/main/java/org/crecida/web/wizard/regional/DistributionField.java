package org.crecida.web.wizard.regional;

import static org.crecida.analysis.regional.RegionalSettings.METHOD;
import static org.crecida.analysis.regional.RegionalSettings.MODELS;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import java.util.List;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.regional.RegionalSettings;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Method;
import org.crecida.stats.distribution.Model;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.WizardStep;
import org.crecida.web.wizard.field.Follower;
import org.crecida.web.wizard.field.SettingField;

/**
 * One distribution for weighted L-moments, and any number of models for the station-year method.
 */
final class DistributionField extends Div implements Follower {
  /** The table that names the distribution of best fit. */
  static final String TABLE = "region";

  private final Draft draft;
  private final RadioButtonGroup<Family> one = new RadioButtonGroup<>(Words.of(MODELS.label()));
  private final SettingField several;

  DistributionField(Draft draft) {
    this.draft = draft;
    several = new SettingField(MODELS, draft);
    one.setItems(RegionalSettings.FAMILIES);
    one.setItemLabelGenerator(family -> Words.of(ModelNames.of(family)));
    one.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    one.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            choose(draft, event.getValue());
          }
        });
    add(one, several);
  }

  /** Offers the distribution of least |Z|, unless it is in use. */
  static Component suggestion(Draft draft) {
    List<String> best =
        draft
            .result()
            .flatMap(result -> result.table(TABLE))
            .map(table -> table.cells("best_distribution"))
            .orElse(List.of());
    return RegionalSettings.FAMILIES.stream()
        .filter(family -> best.contains(family.id()) && !families(draft).contains(family))
        .<Component>map(
            family ->
                Parts.row(
                    Actions.button(
                        Words.of("regional.use-best", ModelNames.of(family)),
                        () -> choose(draft, family))))
        .findFirst()
        .orElseGet(WizardStep::nothing);
  }

  @Override
  public void follow() {
    boolean single = draft.is(METHOD, RegionalSettings.WEIGHTED_LMOMENTS);
    one.setVisible(single);
    several.setVisible(!single);
    several.follow();
    if (single) {
      Family family = families(draft).stream().findFirst().orElse(Family.GEV);
      one.setValue(family);
      choose(draft, family);
    }
  }

  private static List<Family> families(Draft draft) {
    return draft.value(MODELS).orElse(List.of()).stream()
        .flatMap(id -> Model.byId(id).stream())
        .map(Model::family)
        .toList();
  }

  private static void choose(Draft draft, Family family) {
    List<String> models = List.of(Model.of(family, Method.LMOM).orElseThrow().id());
    if (!draft.is(MODELS, models)) {
      draft.set(MODELS, models);
    }
  }
}
