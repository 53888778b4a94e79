package org.crecida.web.frame;

import com.vaadin.flow.component.textfield.TextField;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** A field for one number, in the user's format. What was typed stays even if it is no number. */
public final class NumberInput extends TextField {

  private final @Nullable Number initial;

  public NumberInput(String label, @Nullable Number value) {
    super(label);
    initial = value;
    setValue(TypedNumbers.write(value, Words.locale()));
  }

  /** The number, or null if the field is empty; a refusal if it holds something else. */
  public @Nullable Double number() {
    if (getValue().isBlank()) {
      return null;
    }
    // The field shows ten digits, and an untouched number keeps all of its own.
    if (initial != null && getValue().equals(TypedNumbers.write(initial, Words.locale()))) {
      return initial.doubleValue();
    }
    return TypedNumbers.read(getValue(), Words.locale())
        .orElseThrow(
            () ->
                Refusal.of("setting.refusal.not-a-number", getValue())
                    .within(Text.literal(getLabel())));
  }
}
