package org.crecida.web.frame;

import com.vaadin.flow.component.ReconnectDialogConfiguration;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBoxI18n;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.SystemMessages;
import java.util.Locale;
import org.crecida.text.Text;

/** The words that Vaadin itself would show or read out in English, in the user's language. */
public final class BuiltInWords {
  private BuiltInWords() {}

  /** The notice of a lost connection, which the browser must have before it is lost. */
  static void ofConnection(UI ui) {
    Locale locale = ui.getLocale();
    ReconnectDialogConfiguration notice = ui.getReconnectDialogConfiguration();
    notice.setDialogText(Text.of("page.connection.reconnecting").in(locale));
    notice.setDialogTextGaveUp(Text.of("page.connection.lost").in(locale));
    ui.getPage()
        .executeJs(
            "if (window.Vaadin.connectionIndicator) window.Vaadin.connectionIndicator.onlineText = $0",
            Text.of("page.connection.back").in(locale));
  }

  static SystemMessages ofSession(Locale locale) {
    CustomizedSystemMessages messages = new CustomizedSystemMessages();
    String reload = Text.of("page.session.reload").in(locale);
    messages.setSessionExpiredCaption(Text.of("page.session.expired").in(locale));
    messages.setSessionExpiredMessage(reload);
    messages.setInternalErrorCaption(Text.of("page.session.failed").in(locale));
    messages.setInternalErrorMessage(reload);
    messages.setCookiesDisabledCaption(Text.of("page.session.no-cookies").in(locale));
    messages.setCookiesDisabledMessage(Text.of("page.session.allow-cookies").in(locale));
    return messages;
  }

  /** A box of several choices, with what a screen reader says as they are made. */
  public static <T> MultiSelectComboBox<T> multiSelect(String label) {
    MultiSelectComboBox<T> box = new MultiSelectComboBox<>(label);
    box.setI18n(
        new MultiSelectComboBoxI18n()
            .setCleared(Words.of("page.choices.cleared"))
            .setFocused(Words.of("page.choices.focused"))
            .setSelected(Words.of("page.choices.selected"))
            .setDeselected(Words.of("page.choices.deselected"))
            .setTotal(Words.of("page.choices.total", "{count}")));
    return box;
  }

  /** A field for a password, with the name of its button. */
  public static PasswordField password(String label) {
    PasswordField field = new PasswordField(label);
    field.getElement().executeJs("this.i18n = {reveal: $0}", Words.of("page.show-password"));
    return field;
  }
}
