package org.crecida.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.merge.Conflict;
import org.crecida.workspace.merge.Question;
import org.crecida.workspace.merge.Side;

/** Sets a colleague's change beside the user's, for each thing that both changed, and asks. */
final class QuestionsForm extends FormDialog {

  QuestionsForm(Conflict conflict, Answers earlier, Consumer<Answers> save, Runnable saved) {
    super(Words.of("merge.title"), Words.of("merge.confirm"));
    setWidth("min(52rem, 95vw)");
    List<Question> questions = conflict.questions();
    List<RadioButtonGroup<Side>> choices = new ArrayList<>();
    Div content = Parts.stack(Parts.prose(Words.of(conflict.text())));
    for (Question question : questions) {
      RadioButtonGroup<Side> choice = field("question-" + choices.size(), choice(question));
      choices.add(choice);
      content.add(choice);
    }
    fill(
        () -> {
          Answers answers = earlier;
          for (int i = 0; i < choices.size(); i++) {
            if (choices.get(i).isEmpty()) {
              throw new Refusal(Text.of("merge.refusal.unanswered"), "question-" + i);
            }
            answers = answers.with(questions.get(i), choices.get(i).getValue());
          }
          try {
            save.accept(answers);
            saved.run();
          } catch (Saving.Unsettled further) {
            further.ask(saved);
          }
        },
        content);
  }

  /** Neither side is chosen beforehand, so that a second click on Save overwrites nothing. */
  private static RadioButtonGroup<Side> choice(Question question) {
    RadioButtonGroup<Side> choice =
        new RadioButtonGroup<>(Words.of(question.about()), List.of(Side.values()));
    choice.addClassName("question");
    choice.setRenderer(new ComponentRenderer<>(side -> option(question.option(side))));
    choice.addValueChangeListener(event -> choice.setInvalid(false));
    return choice;
  }

  private static Component option(Question.Option option) {
    Div box = Parts.box("option", new Span(Words.of(option.label())));
    option.lines().forEach(line -> box.add(Parts.prose(Words.of(line))));
    return box;
  }
}
