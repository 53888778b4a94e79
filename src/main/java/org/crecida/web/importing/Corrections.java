package org.crecida.web.importing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Encodings;
import org.crecida.formats.Hint;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.text.Refusal;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.series.Fields;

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
          source.say(source.fileOf(doubt), doubt.hint(), value);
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

  /** A word of the file in each encoding that it may have, while the user has chosen none. */
  static Optional<Component> encoding(Source source, String file, Runnable reread) {
    Div answers = Parts.row();
    Set<String> offered = new HashSet<>();
    if (source.options(file).get(Hint.ENCODING).isEmpty()) {
      source
          .spellings(file)
          .forEach(
              (encoding, word) -> {
                if (offered.add(word)) {
                  answers.add(
                      Actions.button(
                          word,
                          () -> {
                            source.say(file, Hint.ENCODING, encoding);
                            reread.run();
                          }));
                }
              });
    }
    return offered.isEmpty()
        ? Optional.empty()
        : Optional.of(new Notice(Tone.CAUTION, Words.of("import.ask.encoding", file), answers));
  }

  /** The hour at which days start, which holds for all the files. */
  static Component dayStart(Source source, Runnable reread) {
    Hint hint = Hint.DAY_START_HOUR;
    ComboBox<String> hour =
        Fields.choice(label(hint), hint.choices(), "0", choice -> words(hint, choice));
    hour.setHelperText(Words.of("import.hint.day_start_hour.help"));
    hour.addClassName("wide-field");
    hour.addValueChangeListener(
        event -> {
          if (event.getValue() != null) {
            source.sayOfAll(hint, event.getValue());
            reread.run();
          }
        });
    return Parts.form(hour);
  }

  /** The fields for one file, each of which reads it again. */
  static Div fields(Source source, String file, List<String> sheets, Runnable reread) {
    ReadOptions options = source.options(file);
    Optional<Reading> reading = source.reading(file);
    BiConsumer<Hint, String> take =
        (hint, value) -> {
          if (value != null && !value.equals(options.get(hint).orElse(AUTOMATIC))) {
            Actions.attempt(
                () -> {
                  source.say(file, hint, value.isEmpty() ? null : value);
                  reread.run();
                });
          }
        };
    Div form = Parts.form();
    Consumer<Hint> listed = hint -> form.add(choice(hint, hint.choices(), options, take));
    if (sheets.size() > 1) {
      form.add(choice(Hint.SHEET, sheets, options, take));
    }
    // A table that was read has its columns listed with their roles instead.
    if (reading.isEmpty() || options.get(Hint.TIME_COLUMN).isPresent()) {
      form.add(text(Hint.TIME_COLUMN, options, take));
    }
    if (reading.filter(Reading::isReduced).isPresent() || options.get(Hint.READINGS).isPresent()) {
      listed.accept(Hint.READINGS);
    }
    Stream.of(Hint.STEP, Hint.DECIMAL, Hint.DATE_ORDER).forEach(listed);
    form.add(text(Hint.MISSING, options, take));
    Stream.of(Hint.YEAR_START_MONTH, Hint.YEAR_NAMED_BY).forEach(listed);
    if (options.get(Hint.FIRST_YEAR).isPresent()) {
      form.add(text(Hint.FIRST_YEAR, options, take));
    }
    if (sheets.isEmpty()) {
      form.add(choice(Hint.ENCODING, Encodings.CHOICES, options, take));
    }
    return form;
  }

  private static Component choice(
      Hint hint, List<String> choices, ReadOptions options, BiConsumer<Hint, String> take) {
    String given = options.get(hint).orElse(AUTOMATIC);
    List<String> all =
        Stream.of(List.of(AUTOMATIC), choices, List.of(given))
            .flatMap(List::stream)
            .distinct()
            .toList();
    ComboBox<String> box = Fields.choice(label(hint), all, given, choice -> words(hint, choice));
    box.addValueChangeListener(event -> take.accept(hint, box.getValue()));
    return box;
  }

  private static Component text(Hint hint, ReadOptions options, BiConsumer<Hint, String> take) {
    TextField field = new TextField(label(hint), options.get(hint).orElse(""), "");
    if (hint != Hint.FIRST_YEAR) {
      field.setHelperText(Words.of("import.hint." + hint.key() + ".help"));
    }
    field.addValueChangeListener(event -> take.accept(hint, field.getValue().strip()));
    return field;
  }

  private static String label(Hint hint) {
    return Words.of("import.hint." + hint.key());
  }

  private static String words(Hint hint, String choice) {
    if (choice.equals(AUTOMATIC)) {
      return Words.of("import.automatic");
    }
    return switch (hint) {
      case DAY_START_HOUR -> (choice.length() < 2 ? "0" : "") + choice + ":00";
      case DECIMAL, DATE_ORDER, STEP, YEAR_NAMED_BY, READINGS, ENCODING ->
          Words.of("import.choice." + choice);
      case YEAR_START_MONTH -> Words.of("study.month." + choice);
      default -> choice;
    };
  }
}
