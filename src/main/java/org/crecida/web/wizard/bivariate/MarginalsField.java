package org.crecida.web.wizard.bivariate;

import static org.crecida.analysis.bivariate.ModelSettings.MARGINALS;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.List;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.ModelWords;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;

/** The choice of a marginal distribution for each of the two variables. */
public final class MarginalsField extends Div {

  public MarginalsField(Draft draft) {
    addClassName("setting");
    List<String> chosen =
        draft.value(MARGINALS).orElse(ModelSettings.MARGINAL_CHOICES.subList(0, 1));
    RadioButtonGroup<String> x = choice("x", chosen.get(0));
    RadioButtonGroup<String> y = choice("y", chosen.get(chosen.size() - 1));
    MARGINALS.help().ifPresent(help -> y.setHelperText(Words.of(help)));
    for (RadioButtonGroup<String> one : List.of(x, y)) {
      one.addValueChangeListener(
          event -> draft.set(MARGINALS, List.of(x.getValue(), y.getValue())));
      add(one);
    }
  }

  private static RadioButtonGroup<String> choice(String variable, String value) {
    RadioButtonGroup<String> choice =
        new RadioButtonGroup<>(Words.of("bivariate.marginal-of", variable));
    choice.setItems(ModelSettings.MARGINAL_CHOICES);
    choice.setItemLabelGenerator(id -> Words.of(ModelWords.marginal(id)));
    choice.setValue(value);
    return choice;
  }
}
