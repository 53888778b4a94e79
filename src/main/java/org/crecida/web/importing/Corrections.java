package org.crecida.web.importing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Hint;
import org.crecida.formats.Reading;
import org.crecida.text.Refusal;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.series.Fields;
import org.jspecify.annotations.Nullable;

/** The questions that a file raises, and the fields that correct how it was read. */
final class Corrections {
  private static final String AUTOMATIC = "";

  private Corrections() {}

  /** A refusal; one that is a doubt comes with its possible answers. */
  static Component problem(Refusal refusal, Source source, Runnable reread) {
    if (!(refusal instanceof Ambiguity doubt)) {
      return Notice.of(refusal);
    }
    Consumer<String> answer =
        value -> {
          source.say(doubt.hint(), value);
          reread.run();
        };
    Div answers = Parts.row();
    doubt.choices().stream()
        .limit(50)
        .forEach(
            choice ->
                answers.add(
                    Actions.button(words(doubt.hint(), choice), () -> answer.accept(choice))));
    if (doubt.choices().isEmpty()) {
      TextField typed = new TextField(label(doubt.hint()));
      answers.add(
          typed,
          Actions.button(Words.of("import.answer"), () -> answer.accept(typed.getValue().strip())));
      answers.addClassName("on-baseline");
    }
    return new Notice(Tone.CAUTION, Words.of(doubt.question()), answers);
  }

  /**
   * The fields, each of which reads the file again. A file that could not be read has no reading.
   */
  static Component fields(
      Source source, @Nullable Reading reading, List<String> sheets, Runnable reread) {
    Div form = Parts.form();
    if (sheets.size() > 1) {
      form.add(choice(Hint.SHEET, sheets, source, reread));
    }
    if (reading != null && !reading.columns().isEmpty()) {
      form.add(
          choice(Hint.TIME_COLUMN, reading.columns().stream().distinct().toList(), source, reread));
    } else if (reading == null) {
      form.add(text(Hint.TIME_COLUMN, source, reread));
    }
    Stream.of(Hint.STEP, Hint.DECIMAL, Hint.DATE_ORDER)
        .forEach(hint -> form.add(choice(hint, hint.choices(), source, reread)));
    form.add(text(Hint.MISSING, source, reread));
    Stream.of(Hint.YEAR_START_MONTH, Hint.YEAR_NAMED_BY)
        .forEach(hint -> form.add(choice(hint, hint.choices(), source, reread)));
    if (source.options().get(Hint.FIRST_YEAR).isPresent()) {
      form.add(text(Hint.FIRST_YEAR, source, reread));
    }
    return form;
  }

  private static Component choice(Hint hint, List<String> choices, Source source, Runnable reread) {
    String given = source.options().get(hint).orElse(AUTOMATIC);
    List<String> all =
        Stream.of(List.of(AUTOMATIC), choices, List.of(given))
            .flatMap(List::stream)
            .distinct()
            .toList();
    ComboBox<String> box = Fields.choice(label(hint), all, given, choice -> words(hint, choice));
    box.addValueChangeListener(event -> take(hint, box.getValue(), source, reread));
    return box;
  }

  private static Component text(Hint hint, Source source, Runnable reread) {
    TextField field = new TextField(label(hint), source.options().get(hint).orElse(""), "");
    if (hint != Hint.FIRST_YEAR) {
      field.setHelperText(Words.of("import.hint." + hint.key() + ".help"));
    }
    field.addValueChangeListener(event -> take(hint, field.getValue().strip(), source, reread));
    return field;
  }

  private static void take(Hint hint, @Nullable String value, Source source, Runnable reread) {
    if (value != null && !value.equals(source.options().get(hint).orElse(AUTOMATIC))) {
      Actions.attempt(
          () -> {
            source.say(hint, value.isEmpty() ? null : value);
            reread.run();
          });
    }
  }

  private static String label(Hint hint) {
    return Words.of("import.hint." + hint.key());
  }

  private static String words(Hint hint, String choice) {
    if (choice.equals(AUTOMATIC)) {
      return Words.of("import.automatic");
    }
    return switch (hint) {
      case DECIMAL, DATE_ORDER, STEP, YEAR_NAMED_BY -> Words.of("import.choice." + choice);
      case YEAR_START_MONTH -> Words.of("study.month." + choice);
      default -> choice;
    };
  }
}
