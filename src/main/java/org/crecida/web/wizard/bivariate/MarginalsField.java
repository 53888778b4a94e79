package org.crecida.web.wizard.bivariate;

import static org.crecida.analysis.bivariate.ModelSettings.MARGINALS;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.ModelWords;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.distribution.Family;
import org.crecida.study.Variable;
import org.crecida.text.Text;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.Follower;

/** The choice of a marginal distribution for each of the two variables. */
public final class MarginalsField extends Div implements Follower {
  private final Draft draft;
  private final List<RadioButtonGroup<String>> choices;
  private boolean fittedGev;

  public MarginalsField(Draft draft) {
    this.draft = draft;
    fittedGev = fitsGev(draft);
    addClassName("setting");
    List<String> chosen =
        draft.value(MARGINALS).orElse(ModelSettings.MARGINAL_CHOICES.subList(0, 1));
    RadioButtonGroup<String> x = choice(name(draft, "x", "y"), chosen.get(0));
    RadioButtonGroup<String> y = choice(name(draft, "y", "x"), chosen.get(chosen.size() - 1));
    MARGINALS.help().ifPresent(help -> y.setHelperText(Words.of(help)));
    choices = List.of(x, y);
    for (RadioButtonGroup<String> one : choices) {
      one.addValueChangeListener(
          event -> draft.set(MARGINALS, List.of(x.getValue(), y.getValue())));
      add(one);
    }
  }

  /** On a change to an estimator that has no GEV, a GEV that was chosen gives way to automatic. */
  @Override
  public void follow() {
    boolean before = fittedGev;
    fittedGev = fitsGev(draft);
    if (before && !fittedGev) {
      choices.stream()
          .filter(one -> Family.GEV.id().equals(one.getValue()))
          .forEach(one -> one.setValue(ModelSettings.MARGINAL_CHOICES.get(0)));
    }
  }

  private static boolean fitsGev(Draft draft) {
    return draft
        .value(ModelSettings.ESTIMATOR)
        .map(id -> Estimator.valueOf(id.toUpperCase(Locale.ROOT)).fitsGev())
        .orElse(true);
  }

  /** What tells one series from the other: what it measures, or else its station. */
  public static Text name(Draft draft, String variable, String other) {
    Optional<Variable> beside = entry(draft, other).map(one -> one.series().variable());
    return entry(draft, variable)
        .map(
            one ->
                beside.filter(one.series().variable()::equals).isPresent()
                    ? one.label()
                    : one.series().variable().label())
        .orElse(Text.literal(variable));
  }

  private static Optional<Catalogue.Entry> entry(Draft draft, String variable) {
    return draft
        .catalogue()
        .find(String.valueOf(draft.analysis().settings().get("series_" + variable)));
  }

  private static RadioButtonGroup<String> choice(Text variable, String value) {
    RadioButtonGroup<String> choice =
        new RadioButtonGroup<>(Words.of("bivariate.marginal-of", variable));
    choice.setItems(ModelSettings.MARGINAL_CHOICES);
    choice.setItemLabelGenerator(id -> Words.of(ModelWords.marginal(id)));
    choice.setValue(value);
    return choice;
  }
}
