package org.crecida.web.account;

import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Words;
import org.crecida.workspace.account.Accounts;

/** A new password, typed twice. */
final class NewPassword {
  final PasswordField first = field("account.password.new");
  final PasswordField second = field("account.password.again");

  NewPassword() {
    first.setHelperText(Words.of("account.password.help", Accounts.SHORTEST_PASSWORD));
  }

  /** The password, or a refusal for the field {@code again} if the two differ. */
  String value() {
    if (!first.getValue().equals(second.getValue())) {
      throw new Refusal(Text.of("account.password.differ"), "again");
    }
    return first.getValue();
  }

  private static PasswordField field(String label) {
    return Passwords.field(label, Autocomplete.NEW_PASSWORD);
  }
}
