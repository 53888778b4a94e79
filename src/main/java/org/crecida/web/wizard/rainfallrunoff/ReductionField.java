package org.crecida.web.wizard.rainfallrunoff;

import static org.crecida.analysis.rainfallrunoff.RunoffSettings.AREAL_REDUCTION;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import java.util.stream.Stream;
import org.crecida.analysis.setting.DecimalOrOption;
import org.crecida.analysis.setting.OneOf;
import org.crecida.web.frame.TypedNumbers;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;

/** The reduction for area: one of the rules, or a factor of the engineer's. */
final class ReductionField extends Div {
  private static final String FACTOR = "factor";

  ReductionField(Draft draft) {
    addClassName("setting");
    getElement().setAttribute("data-setting", AREAL_REDUCTION.key());
    OneOf rules = ((DecimalOrOption) AREAL_REDUCTION.shape()).rules();
    Object value = draft.plain(AREAL_REDUCTION).orElseThrow();
    boolean byRule = rules.options().contains(value.toString());

    TextField factor = new TextField(Words.of("rainfall-runoff.column.areal_factor"));
    factor.setHelperText(Words.of("rainfall-runoff.factor-help"));
    factor.setValue(TypedNumbers.write(byRule ? 1 : value, Words.locale()));
    factor.setVisible(!byRule);
    RadioButtonGroup<String> way = new RadioButtonGroup<>(Words.of(AREAL_REDUCTION.label()));
    AREAL_REDUCTION.help().ifPresent(help -> way.setHelperText(Words.of(help)));
    way.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    way.setItems(Stream.concat(rules.options().stream(), Stream.of(FACTOR)).toList());
    way.setItemLabelGenerator(key -> Words.of(rules.names().apply(key)));
    way.setValue(byRule ? value.toString() : FACTOR);

    Runnable write =
        () -> {
          factor.setVisible(way.getValue().equals(FACTOR));
          Object typed =
              factor.getValue().isBlank()
                  ? null
                  : TypedNumbers.readOrKeep(factor.getValue(), Words.locale());
          draft.set(AREAL_REDUCTION, factor.isVisible() ? typed : way.getValue());
        };
    way.addValueChangeListener(event -> write.run());
    factor.addValueChangeListener(event -> write.run());
    add(way, factor);
  }
}
