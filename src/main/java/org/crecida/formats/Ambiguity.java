package org.crecida.formats;

import java.util.List;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** A file that can be read in more than one way, with the hint that settles it. */
public final class Ambiguity extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient Text question;
  private final Hint hint;
  private final transient List<String> choices;

  public Ambiguity(Text question, Hint hint) {
    this(question, hint, hint.choices());
  }

  public Ambiguity(Text question, Hint hint, List<String> choices) {
    super(Text.join(" ", List.of(question, remedy(hint, choices))), hint.key());
    this.question = question;
    this.hint = hint;
    this.choices = choices;
  }

  /** The doubt alone, for a page that offers the choices itself. */
  public Text question() {
    return question;
  }

  public Hint hint() {
    return hint;
  }

  /** The possible answers; none if the answer is to be typed. */
  public List<String> choices() {
    return choices;
  }

  private static Text remedy(Hint hint, List<String> choices) {
    String option = "--" + hint.key().replace('_', '-');
    return choices.isEmpty()
        ? Text.of("formats.ask.give", hint.key(), option)
        : Text.of("formats.ask.choose", hint.key(), option, choices);
  }
}
