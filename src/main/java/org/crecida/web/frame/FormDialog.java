package org.crecida.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.Map;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * A form in a dialog. It closes when its action succeeds; a refusal is shown in it, at its field if
 * that is known, and what the user typed stays.
 */
public class FormDialog extends Dialog {
  private final Div problem = new Div();
  private final Map<String, HasValidation> fields = new HashMap<>();
  private Runnable action = () -> {};

  public FormDialog(String title, String confirmLabel, Runnable action, Component... content) {
    this(title, confirmLabel);
    fill(action, content);
  }

  /** For a subclass, which calls {@link #fill} once it has made its fields. */
  protected FormDialog(String title, String confirmLabel) {
    setHeaderTitle(title);
    setWidth("min(38rem, 95vw)");
    setCloseOnOutsideClick(false);
    getFooter()
        .add(
            Actions.button(Words.of("page.cancel"), this::close),
            Actions.primary(confirmLabel, this::submit));
  }

  protected final void fill(Runnable onConfirm, Component... content) {
    action = onConfirm;
    Div body = Parts.stack(content);
    body.add(problem);
    add(body);
  }

  /** Shows at this field the refusals that name {@code key}. */
  public final <F extends HasValidation> F field(String key, F field) {
    field.setManualValidation(true);
    fields.put(key, field);
    return field;
  }

  /** A field's text; a refusal at the field {@code key} if it is blank. */
  public static String required(String key, TextField field) {
    if (field.getValue().isBlank()) {
      throw new Refusal(Text.of("page.required"), key);
    }
    return field.getValue().strip();
  }

  private void submit() {
    problem.removeAll();
    fields.values().forEach(field -> field.setInvalid(false));
    try {
      action.run();
      close();
    } catch (Refusal refusal) {
      refusal
          .field()
          .map(fields::get)
          .ifPresentOrElse(
              field -> {
                field.setErrorMessage(Words.of(refusal.text()));
                field.setInvalid(true);
              },
              () -> problem.add(Notice.of(refusal)));
    }
  }
}
