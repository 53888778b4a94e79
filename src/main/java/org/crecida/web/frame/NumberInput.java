package org.crecida.web.frame;

import com.vaadin.flow.component.textfield.TextField;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** A field for one number, in the user's format. What was typed stays even if it is no number. */
public final class NumberInput extends TextField {

  public NumberInput(String label, @Nullable Number value) {
    super(label);
    setValue(TypedNumbers.write(value, Words.locale()));
  }

  /** The number, or null if the field is empty; a refusal if it holds something else. */
  public @Nullable Double number() {
    if (getValue().isBlank()) {
      return null;
    }
    return TypedNumbers.read(getValue(), Words.locale())
        .orElseThrow(
            () ->
                Refusal.of("setting.refusal.not-a-number", getValue())
                    .within(Text.literal(getLabel())));
  }
}
