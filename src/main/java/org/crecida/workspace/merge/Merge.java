package org.crecida.workspace.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crecida.text.Text;
import org.crecida.workspace.Person;

/**
 * One attempt to lay a change over what is stored, field by field. A question without an answer is
 * noted and the merge goes on as if theirs had been chosen, so that all are asked at once; its
 * outcome counts only after {@link #requireSettled}.
 */
public final class Merge {

  private final Answers answers;
  private final boolean undoing;
  private final List<Question> open = new ArrayList<>();

  private Merge(Answers answers, boolean undoing) {
    this.answers = answers;
    this.undoing = undoing;
  }

  public static Merge saving(Answers answers) {
    return new Merge(answers, false);
  }

  /** For an undo, which saw what an edit left and wants what that edit found. */
  public static Merge undoing(Answers answers) {
    return new Merge(answers, true);
  }

  /** The questions that have no answer yet. */
  public List<Question> open() {
    return List.copyOf(open);
  }

  /** Raises a {@link Conflict} that names those who changed things, if a question is open. */
  public void requireSettled(Supplier<List<Person>> authors) {
    if (!open.isEmpty()) {
      throw new Conflict(
          Text.of(
              undoing ? "merge.conflict.undoing" : "merge.conflict.saving",
              authors.get().stream().map(Person::name).toList()),
          open);
    }
  }

  public Side ask(Question question) {
    Optional<Side> answer = answers.to(question);
    if (answer.isEmpty()) {
      open.add(question);
    }
    return answer.orElse(Side.THEIRS);
  }

  /** Asks whose change to keep; {@code words} says what a side made of the thing. */
  public Side ask(Text about, Versions<?> at, Function<Side, List<Text>> words) {
    return ask(
        new Question(
            about,
            new Question.Option(
                Text.of(undoing ? "merge.keep-later" : "merge.keep-theirs"),
                words.apply(Side.THEIRS)),
            new Question.Option(
                Text.of(undoing ? "merge.undo-anyway" : "merge.keep-mine"), words.apply(Side.MINE)),
            at));
  }

  /** A value that is kept or replaced whole. */
  public <T> T field(Text about, Versions<T> field, Function<T, Text> words) {
    return field
        .agreed()
        .orElseGet(() -> field.of(ask(about, field, side -> List.of(words.apply(field.of(side))))));
  }

  /** Typed words, which a question shows in full. Forms strip blanks, and that is no change. */
  public String text(Text about, Versions<String> words) {
    return words
        .agreed()
        .or(() -> words.map(String::strip).agreed())
        .orElseGet(() -> field(about, words, Merge::quoted));
  }

  /** Typed words under keys, such as the reason for each year that is left out. */
  public <K> Map<K, String> texts(Function<K, Text> about, Versions<Map<K, String>> maps) {
    return entries(
        maps, (key, one) -> field(about.apply(key), one, words -> quoted(words.orElse(""))));
  }

  /** Merges maps by key and in order; {@code contested} settles an entry that both changed. */
  public static <K, V> Map<K, V> entries(
      Versions<Map<K, V>> maps, BiFunction<K, Versions<Optional<V>>, Optional<V>> contested) {
    Map<K, V> merged = new LinkedHashMap<>();
    for (K key : Versions.ordered(maps.map(map -> List.copyOf(map.keySet())), any -> true)) {
      Versions<Optional<V>> entry = maps.map(map -> Optional.ofNullable(map.get(key)));
      entry
          .agreed()
          .orElseGet(() -> contested.apply(key, entry))
          .ifPresent(value -> merged.put(key, value));
    }
    return merged;
  }

  /** The items under their keys, in order. */
  public static <K, V> Map<K, V> byKey(List<V> items, Function<V, K> key) {
    Map<K, V> map = new LinkedHashMap<>();
    items.forEach(item -> map.put(key.apply(item), item));
    return map;
  }

  public static Text quoted(String words) {
    return words.isEmpty() ? Text.of("difference.nothing") : Text.of("difference.quoted", words);
  }
}
