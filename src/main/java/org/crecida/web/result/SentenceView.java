package org.crecida.web.result;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.result.Warning;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.run.RunWarnings;
import org.jspecify.annotations.Nullable;

/** One sentence of a warning with its answer, and the way to give one. */
public final class SentenceView extends Div {
  /** Takes an answer to some sentences. Blank words withdraw it. */
  public interface Answerer {
    void answer(List<Text> sentences, String words);
  }

  /**
   * The sentence, and what was said to it.
   *
   * @param alike the warning's other open sentences, which the same words may answer
   * @param answerer null if the reader cannot answer
   */
  public SentenceView(Warning.Part part, List<Text> alike, @Nullable Answerer answerer) {
    addClassName("sentence");
    add(Parts.prose(Words.of(part.message())));
    Optional<Warning.Answer> standing = part.standing();
    if (standing.isPresent()) {
      add(Parts.box("answered", Parts.prose(Words.of(standing.get().signed()))));
    } else if (part.answer() != null) {
      add(Parts.quiet(Words.of("warnings.lapsed")));
    }
    if (answerer != null) {
      add(
          Actions.quiet(
              Words.of(standing.isPresent() ? "warnings.answer.edit" : "warnings.answer"),
              () -> ask(part, alike, answerer)));
    }
  }

  /** The open sentences among these, other than one. */
  public static List<Text> openBeside(Warning.Part one, List<Warning.Part> all) {
    return all.stream()
        .filter(other -> other.standing().isEmpty() && !other.message().equals(one.message()))
        .map(Warning.Part::message)
        .distinct()
        .toList();
  }

  private static void ask(Warning.Part part, List<Text> alike, Answerer answerer) {
    TextArea words = new TextArea(Words.of("warnings.answer.words"));
    words.setValue(part.answer() == null ? "" : part.answer().words());
    words.setHelperText(Words.of("warnings.answer.help"));
    words.setMinRows(3);
    words.focus();
    Checkbox all = new Checkbox(Words.of("warnings.answer.alike", alike.size()));
    Div others =
        Parts.stack(
            all, Parts.folded(Words.of("deliverable.others.show"), () -> Parts.bullets(alike)));
    others.setVisible(!alike.isEmpty());
    Runnable save =
        () -> {
          if (words.getValue().isBlank() && part.standing().isEmpty()) {
            throw new Refusal(Text.of("warnings.refusal.blank"), RunWarnings.FIELD);
          }
          List<Text> sentences = new ArrayList<>(List.of(part.message()));
          if (all.getValue()) {
            sentences.addAll(alike);
          }
          answerer.answer(sentences, words.getValue());
        };
    FormDialog form =
        new FormDialog(
            Words.of("warnings.answer"),
            Words.of("page.save"),
            save,
            new Notice(Tone.CAUTION, Words.of(part.message())),
            words,
            others);
    form.field(RunWarnings.FIELD, words);
    form.open();
  }
}
