package org.crecida.web.review;

import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Locale;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Words;
import org.crecida.workspace.review.Composition;
import org.crecida.workspace.review.Wording;

/** Edits a draft's title, summary and language, and its account of what changed. */
final class WordingForm extends FormDialog {
  WordingForm(Sitting sitting) {
    super(Words.of("deliverable.edit-text"), Words.of("page.save"));
    setWidth("min(48rem, 95vw)");
    Composition seen = sitting.revision().composition();
    TextField title = field(Wording.TITLE.field(), new TextField(Words.of("review.field.title")));
    title.setValue(seen.title());
    TextArea summary =
        area(Wording.SUMMARY, "review.field.summary", "deliverable.summary.help", seen.summary());
    summary.setMinRows(6);
    summary.focus();
    TextArea response =
        area(Wording.REMARK, "deliverable.response", "deliverable.response.help", seen.response());
    response.setVisible(sitting.revision().number() > 1);

    RadioButtonGroup<Locale> language = new RadioButtonGroup<>(Words.of("review.field.language"));
    boolean spanish = Languages.isSpanish(seen.locale());
    language.setItems(
        spanish ? Languages.ENGLISH : seen.locale(), spanish ? seen.locale() : Languages.SPANISH);
    language.setItemLabelGenerator(locale -> Text.of("page.language").in(locale));
    language.setValue(seen.locale());

    fill(
        () ->
            sitting.save(
                draft ->
                    draft
                        .worded(title.getValue(), summary.getValue(), response.getValue())
                        .in(language.getValue())),
        title,
        summary,
        response,
        language);
  }

  private TextArea area(Wording wording, String label, String help, String value) {
    TextArea area = field(wording.field(), new TextArea(Words.of(label)));
    area.setHelperText(Words.of(help));
    area.setMinRows(3);
    area.setValue(value);
    return area;
  }
}
