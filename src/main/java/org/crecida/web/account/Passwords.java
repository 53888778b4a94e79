package org.crecida.web.account;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import org.crecida.web.frame.BuiltInWords;
import org.crecida.web.frame.Words;

/** Password fields whose button to show the password is named in the user's language. */
final class Passwords {
  /** Vaadin has no Java call for this label, and a login form makes its field a moment later. */
  private static final String NAME_THE_BUTTON =
      """
      requestAnimationFrame(() => {
        const kind = 'vaadin-password-field';
        const field = this.matches(kind) ? this : this.querySelector(kind);
        if (field) field.i18n = {reveal: $0};
      });
      """;

  private Passwords() {}

  static PasswordField field(String label, Autocomplete kind) {
    PasswordField field = BuiltInWords.password(Words.of(label));
    field.setAutocomplete(kind);
    translate(field);
    return field;
  }

  /** Takes a password field, or a form that holds one. */
  static void translate(Component holder) {
    holder.getElement().executeJs(NAME_THE_BUTTON, Words.of("account.password.show"));
  }
}
