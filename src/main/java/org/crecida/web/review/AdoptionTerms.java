package org.crecida.web.review;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.result.DesignValue;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.NumberInput;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.workspace.review.Adoption;
import org.crecida.workspace.review.Rounding;
import org.crecida.workspace.review.Wording;
import org.jspecify.annotations.Nullable;

/** How the chosen values are taken: rounded, with their hydrographs, or one typed in. */
final class AdoptionTerms extends Div {
  private static final String FIGURE = "figure";

  private final Select<Optional<Rounding>> rounding = new Select<>();
  private final Checkbox hydrograph = new Checkbox(Words.of("adoption.with-hydrograph"));
  private final Checkbox typing = new Checkbox(Words.of("adoption.type"));
  private final NumberInput figure;
  private final TextField source = new TextField(Words.of("adoption.source"));
  private final Div typed;

  AdoptionTerms(FormDialog form, @Nullable Adoption existing, Runnable changed) {
    addClassName("stack");
    Adoption.Typed was = existing == null ? null : existing.typed();
    rounding.setLabel(Words.of("adoption.rounding"));
    rounding.setItems(
        Stream.concat(
                Stream.of(Optional.<Rounding>empty()),
                Arrays.stream(Rounding.values()).map(Optional::of))
            .toList());
    rounding.setItemLabelGenerator(
        rule -> Words.of(rule.map(Rounding::label).orElse(Text.of("adoption.as-computed"))));
    rounding.setValue(Optional.ofNullable(existing).map(Adoption::rounding));
    hydrograph.setValue(existing != null && existing.hydrograph());
    typing.setValue(was != null);
    figure = new NumberInput(Words.of("adoption.figure"), was == null ? null : was.value());
    source.setValue(was == null ? "" : was.source());
    source.setHelperText(Words.of("adoption.source.help"));
    typed = Parts.form(form.field(FIGURE, figure), form.field(Wording.SOURCE.field(), source));
    rounding.addValueChangeListener(event -> changed.run());
    typing.addValueChangeListener(event -> changed.run());
    add(rounding, hydrograph, typing, typed);
  }

  /** Shows the fields that apply to these values. */
  void fit(List<DesignValue> values, Predicate<DesignValue> hasHydrograph) {
    typing.setVisible(values.size() == 1);
    typed.setVisible(typing());
    rounding.setVisible(!typing());
    rounding.setHelperText(
        values.stream().anyMatch(one -> one.decimals() != null)
            ? Words.of("adoption.rounding.levels")
            : "");
    hydrograph.setVisible(!typing() && values.stream().anyMatch(hasHydrograph));
    if (typing()) {
      figure.setHelperText(Words.of("adoption.figure.help", values.get(0).unit()));
    }
  }

  void withHydrographs(boolean wanted) {
    hydrograph.setValue(wanted);
  }

  boolean typing() {
    return typing.isVisible() && typing.getValue();
  }

  /** The value as its rounding alone leaves it, which needs no field to be filled in. */
  Adoption previewed(UUID run, DesignValue value) {
    return new Adoption(run, value.key(), "", rule(), null, false);
  }

  /** The value on these terms. To save a typed figure is to confirm it beside this run. */
  Adoption adoption(
      UUID run, DesignValue value, String reason, Predicate<DesignValue> hasHydrograph) {
    if (!typing()) {
      boolean whole = hydrograph.getValue() && hasHydrograph.test(value);
      return new Adoption(run, value.key(), reason, rule(), null, whole);
    }
    Double number = figure.number();
    if (number == null) {
      throw new Refusal(Text.of("page.required"), FIGURE);
    }
    String from = FormDialog.required(Wording.SOURCE.field(), source);
    return new Adoption(
        run, value.key(), reason, null, new Adoption.Typed(number, from, run), false);
  }

  private @Nullable Rounding rule() {
    return typing() ? null : rounding.getValue().orElse(null);
  }
}
