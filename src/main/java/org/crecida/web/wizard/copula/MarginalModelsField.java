package org.crecida.web.wizard.copula;

import static org.crecida.analysis.copula.CopulaSettings.MARGINALS;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.Arrays;
import java.util.List;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Text;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.bivariate.MarginalsField;

/** The choice of any at-site model for each of the two variables. */
final class MarginalModelsField extends Div {

  MarginalModelsField(Draft draft) {
    addClassName("setting");
    List<String> chosen = draft.value(MARGINALS).orElse(Settings.DEFAULTS.get(MARGINALS));
    Select<String> x = choice(MarginalsField.name(draft, "x", "y"), chosen.get(0));
    Select<String> y = choice(MarginalsField.name(draft, "y", "x"), chosen.get(1));
    MARGINALS.help().ifPresent(help -> y.setHelperText(Words.of(help)));
    for (Select<String> one : List.of(x, y)) {
      one.addValueChangeListener(
          event -> draft.set(MARGINALS, List.of(x.getValue(), y.getValue())));
      add(one);
    }
  }

  private static Select<String> choice(Text variable, String value) {
    Select<String> choice = new Select<>();
    choice.setLabel(Words.of("bivariate.marginal-of", variable));
    choice.setItems(Arrays.stream(Model.values()).map(Model::id).toList());
    choice.setItemLabelGenerator(id -> Words.of(ModelNames.ofId(id)));
    choice.setValue(value);
    choice.setWidthFull();
    return choice;
  }
}
