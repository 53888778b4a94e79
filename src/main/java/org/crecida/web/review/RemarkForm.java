package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.function.Consumer;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Words;
import org.crecida.workspace.review.Wording;

/** Asks for some words: a comment, an answer, or the note of a decision. */
final class RemarkForm extends FormDialog {
  /** {@code act} and {@code label} are message keys; {@code context} is shown above the field. */
  RemarkForm(Sitting sitting, String act, String label, Consumer<String> send, Component context) {
    super(Words.of(act), Words.of(act));
    TextArea words = field(Wording.REMARK.field(), new TextArea(Words.of(label)));
    words.setMinRows(4);
    words.focus();
    fill(sitting.andFollow(() -> send.accept(words.getValue())), context, words);
  }
}
