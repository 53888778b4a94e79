package org.crecida.web.wizard.field;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crecida.analysis.setting.DecimalOrOption;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.web.frame.TypedNumbers;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;

/** The field of a {@link DecimalOrOption}: one of its rules, or a number of the engineer's. */
public final class RuleOrNumberField extends Div {
  /**
   * The number is typed in {@code number}, once the option {@code own} is chosen.
   *
   * @param own a key that is named like the rules, but is not one of them
   * @param start the number to offer at that moment
   */
  public RuleOrNumberField(
      Draft draft,
      Setting<Object> setting,
      String own,
      TextField number,
      Supplier<Optional<Double>> start) {
    addClassName("setting");
    getElement().setAttribute("data-setting", setting.key());
    OneOf rules = ((DecimalOrOption) setting.shape()).rules();
    Object value = draft.plain(setting).orElseThrow();
    boolean byRule = rules.options().contains(value.toString());
    number.setValue(byRule ? "" : TypedNumbers.write(value, Words.locale()));
    number.setVisible(!byRule);

    RadioButtonGroup<String> way = new RadioButtonGroup<>(Words.of(setting.label()));
    setting.help().ifPresent(help -> way.setHelperText(Words.of(help)));
    way.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    way.setItems(Stream.concat(rules.options().stream(), Stream.of(own)).toList());
    way.setItemLabelGenerator(key -> Words.of(rules.names().apply(key)));
    way.setValue(byRule ? value.toString() : own);

    Runnable write =
        () -> {
          Object typed =
              number.getValue().isBlank()
                  ? null
                  : TypedNumbers.readOrKeep(number.getValue(), Words.locale());
          draft.set(setting, number.isVisible() ? typed : way.getValue());
        };
    way.addValueChangeListener(
        event -> {
          number.setVisible(event.getValue().equals(own));
          if (number.isVisible() && number.isEmpty()) {
            start
                .get()
                .ifPresent(first -> number.setValue(TypedNumbers.write(first, Words.locale())));
          }
          write.run();
        });
    number.addValueChangeListener(event -> write.run());
    add(way, number);
  }
}
