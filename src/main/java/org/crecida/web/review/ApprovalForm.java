package org.crecida.web.review;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.workspace.Background;
import org.crecida.workspace.Person;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.review.Wording;

/**
 * Shows a reviewer what they are about to sign, and prints the approved report in the background.
 */
final class ApprovalForm extends FormDialog {
  ApprovalForm(Sitting sitting) {
    super(Words.of("deliverable.approve"), Words.of("deliverable.approve"));
    int revision = sitting.revision().number();
    Div context =
        Parts.stack(
            Parts.prose(Words.of("deliverable.approve.help", revision)),
            Parts.bullets(
                sitting.contents().adopted().stream().map(Contents.Adopted::statement).toList()));
    context.add(Cautions.shown(Cautions.of(sitting)));
    TextArea note =
        field(Wording.REMARK.field(), new TextArea(Words.of("deliverable.approve.note")));
    note.setMinRows(4);
    note.focus();
    Person person = sitting.person();
    fillSlow(
        sitting.page().desk(),
        Background.Lane.APPROVING,
        () -> {
          String words = note.getValue();
          return progress ->
              sitting
                  .services()
                  .reviews()
                  .approve(person, sitting.deliverable().id(), revision, words, progress);
        },
        sitting.page()::follow,
        context,
        note);
  }
}
