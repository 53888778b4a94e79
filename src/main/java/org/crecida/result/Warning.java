package org.crecida.result;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something that the engineer and the reviewer must know, under a code that programs can read.
 *
 * @param weight null as an analysis gives it and as it is stored: a run is weighed when it is
 *     shown, so that old runs are ranked like new ones
 * @param parts its sentences with the subjects of each; null if it is all about the whole result
 */
public record Warning(
    String code, Text message, @Nullable Weight weight, @Nullable List<Part> parts) {

  /**
   * The code whose message's first argument is the return period at which the data's reach ends.
   */
  public static final String EXTRAPOLATION = "extrapolation";

  /**
   * What a warning says of some design values.
   *
   * @param subjects their {@link DesignValue#subject}s; none if it concerns the whole result
   * @param answer the author's; it is laid on a run when that is shown, and never stored with it
   */
  public record Part(Text message, List<String> subjects, @Nullable Answer answer) {
    public Part {
      subjects = List.copyOf(subjects);
    }

    public Part(Text message, List<String> subjects) {
      this(message, subjects, null);
    }

    /** Its answer, unless that has lapsed. */
    public Optional<Answer> standing() {
      return Optional.ofNullable(answer).filter(given -> !given.lapsed());
    }

    /** The message, with its answer on the next line. */
    public Text printed() {
      return standing()
          .map(given -> Text.join("\n", List.of(message, given.signed())))
          .orElse(message);
    }
  }

  /**
   * What the author says of a warning.
   *
   * @param lapsed whether it was given for other data, or for other figures in the warning
   */
  public record Answer(String words, String author, String date, boolean lapsed) {
    /** The words, with who gave them and when. */
    public Text signed() {
      String who = (author + ", " + date).replaceAll("^, |, $", "");
      return who.isEmpty()
          ? Text.of("warnings.answered.unsigned", words)
          : Text.of("warnings.answered", words, who);
    }
  }

  /** How much a warning matters, gravest first. */
  public enum Weight {
    /** The run itself should be made again. */
    OUTDATED,
    /** It can change the decision, so it stands by the answer. */
    DECISIVE,
    /** It is for the record. */
    NOTE
  }

  /** A warning about the whole result. */
  public Warning(String code, Text message, @Nullable Weight weight) {
    this(code, message, weight, null);
  }

  /** A warning that has not been weighed. */
  public Warning(String code, Text message) {
    this(code, message, null);
  }

  /** A warning whose code is the message key's last segment. */
  public static Warning of(String message, Object... arguments) {
    return new Warning(Text.codeOf(message), Text.of(message, arguments));
  }

  /** Warnings as people read them: gravest first, and what several codes say is said once. */
  public static List<Warning> said(List<Warning> warnings) {
    Set<Text> messages = new HashSet<>();
    return warnings.stream()
        .sorted(Comparator.comparing(Warning::rank))
        .filter(warning -> messages.add(warning.message()))
        .toList();
  }

  /**
   * As concerning only the design values with these subjects. When a result joins the warnings of
   * one code, each sentence keeps its own.
   */
  public Warning about(List<String> subjects) {
    return new Warning(code, message, weight, List.of(new Part(message, subjects)));
  }

  /** Its parts: one at least. */
  public List<Part> sentences() {
    return parts == null ? List.of(new Part(message, List.of())) : parts;
  }

  /** The message, with each answer under its sentence. */
  public Text printed() {
    return sentences().stream().allMatch(part -> part.standing().isEmpty())
        ? message
        : Text.join("\n", sentences().stream().map(Part::printed).toList());
  }

  /** False only of an extrapolation that begins beyond this return period. */
  public boolean coversPeriod(double period) {
    return !(code.equals(EXTRAPOLATION) && period < firstArguments(message).min().orElse(0));
  }

  private static DoubleStream firstArguments(Text text) {
    if (text instanceof Text.Message words) {
      return words.arguments().stream().limit(1).flatMapToDouble(Warning::firstArguments);
    }
    if (text instanceof Text.Joined joined) {
      return joined.parts().stream().flatMapToDouble(Warning::firstArguments);
    }
    if (text instanceof Text.Literal whole && whole.text().matches("\\d+")) {
      return DoubleStream.of(Double.parseDouble(whole.text()));
    }
    return DoubleStream.of(text instanceof Text.Figure figure ? figure.number() : 0);
  }

  public boolean isNote() {
    return weight == Weight.NOTE;
  }

  public Warning weighing(Weight given) {
    return new Warning(code, message, given, parts);
  }

  /** Its weight. One that nobody has weighed is never put out of sight. */
  public Weight rank() {
    return Objects.requireNonNullElse(weight, Weight.DECISIVE);
  }
}
