package org.crecida.workspace.merge;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/** Plays the person whom a save asks. */
public final class Asked {

  private static final int MOST_ROUNDS = 6;

  private Asked() {}

  /** A merge as a service makes it: its outcome, or a conflict. */
  public static <T> Function<Answers, T> merging(Function<Merge, T> work) {
    return answers -> {
      Merge merge = Merge.saving(answers);
      T outcome = work.apply(merge);
      merge.requireSettled(List::of);
      return outcome;
    };
  }

  /** What a save asks at first, as {@link #words}; nothing if it goes through. */
  public static List<String> by(Function<Answers, ?> save) {
    try {
      Object unused = save.apply(Answers.NONE);
      return List.of();
    } catch (Conflict conflict) {
      return words(conflict.questions());
    }
  }

  /** Each question as "about | theirs | mine". */
  public static List<String> words(List<Question> questions) {
    return questions.stream()
        .map(
            one ->
                List.of(List.of(one.about()), one.theirs().lines(), one.mine().lines()).stream()
                    .map(
                        lines ->
                            Text.join(" / ", lines).in(Languages.ENGLISH).replace('\u00a0', ' '))
                    .collect(Collectors.joining(" | ")))
        .toList();
  }

  public static <T> T answering(Side side, Function<Answers, T> save) {
    return answering(() -> side, save);
  }

  /** Answers until the save goes through. Every question must say what both options keep. */
  public static <T> T answering(Supplier<Side> choice, Function<Answers, T> save) {
    Answers answers = Answers.NONE;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      try {
        return save.apply(answers);
      } catch (Conflict conflict) {
        for (Question question : conflict.questions()) {
          if (question.mine().lines().isEmpty() || question.theirs().lines().isEmpty()) {
            throw new AssertionError("An empty option: " + words(List.of(question)), conflict);
          }
          answers = answers.with(question, choice.get());
        }
      }
    }
    throw new AssertionError("The questions never end");
  }
}
