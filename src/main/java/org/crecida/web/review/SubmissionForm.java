package org.crecida.web.review;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import java.util.UUID;
import org.crecida.text.Text;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Saving;
import org.crecida.web.frame.Words;
import org.crecida.workspace.review.Composition;
import org.crecida.workspace.review.Deliverables;
import org.crecida.workspace.review.Revision;
import org.crecida.workspace.review.Wording;

/** Freezes a draft. After a first revision it asks what has changed, for the reviewer. */
final class SubmissionForm extends FormDialog {
  SubmissionForm(Sitting sitting, List<Text> cautions) {
    super(Words.of("deliverable.submit"), Words.of("deliverable.submit"));
    Revision revision = sitting.revision();
    Composition seen = revision.composition();
    TextArea response =
        field(Wording.REMARK.field(), new TextArea(Words.of("deliverable.response")));
    response.setHelperText(Words.of("deliverable.response.help"));
    response.setMinRows(3);
    response.setValue(seen.response());
    response.setVisible(revision.number() > 1);
    Div content = Parts.stack(Parts.prose(Words.of("deliverable.submit.help", revision.number())));
    content.add(Cautions.shown(cautions));
    Deliverables deliverables = sitting.services().deliverables();
    UUID id = sitting.deliverable().id();
    fill(
        () ->
            Saving.attempt(
                answers ->
                    deliverables.submit(sitting.person(), id, seen, response.getValue(), answers),
                saved -> sitting.page().follow()),
        content,
        response);
  }
}
