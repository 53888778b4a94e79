package org.crecida.report.document;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.crecida.text.Text;

/**
 * The labels of a table's rows, with the words that they all share said once.
 *
 * @param shared those words, with an ellipsis for what differs
 */
record RowNames(String shared, List<String> rows) {
  /** Stands for the spaces and commas of a name or a figure, and opens it, so it is never cut. */
  private static final String WHOLE = "\uE000";

  private static final String COMMA = "\uE001";
  private static final int FEWEST_LETTERS = 10;

  /** Empty if they share too little. */
  static Optional<RowNames> of(List<Text> labels, Locale locale) {
    List<List<String>> all = labels.stream().map(label -> words(label, locale)).toList();
    List<String> first = all.get(0);
    int most = all.stream().mapToInt(List::size).min().orElseThrow() - 1;
    int head = 0;
    for (int n = 1; n <= most; n++) {
      int at = n;
      // An opening is cut only before a name: "Discharge at", but never "Peak".
      if (all.stream()
          .allMatch(
              one ->
                  one.subList(0, at).equals(first.subList(0, at))
                      && one.get(at).startsWith(WHOLE))) {
        head = n;
      }
    }
    int tail = 0;
    for (int n = 1; n <= most - head; n++) {
      int count = n;
      List<String> end = last(first, count);
      if (all.stream().allMatch(one -> last(one, count).equals(end))
          && (end.get(0).equals(",") || end.get(count - 1).startsWith(WHOLE))) {
        tail = n;
      }
    }
    int from = head;
    int cut = tail;
    String shared =
        (plain(first.subList(0, from)) + " … " + plain(last(first, cut)))
            .replace(" ,", ",")
            .strip();
    return shared.length() < FEWEST_LETTERS
        ? Optional.empty()
        : Optional.of(
            new RowNames(
                shared,
                all.stream().map(one -> plain(one.subList(from, one.size() - cut))).toList()));
  }

  private static List<String> words(Text label, Locale locale) {
    Text marked =
        label instanceof Text.Message message
            ? new Text.Message(
                message.key(),
                message.en(),
                message.es(),
                message.arguments().stream().map(one -> whole(one, locale)).toList())
            : whole(label, locale);
    return List.of(marked.in(locale).replace(",", " ,").split(" ", -1));
  }

  private static Text whole(Text part, Locale locale) {
    return Text.literal(WHOLE + part.in(locale).replace(" ", WHOLE).replace(",", COMMA));
  }

  private static List<String> last(List<String> words, int count) {
    return words.subList(words.size() - count, words.size());
  }

  private static String plain(List<String> words) {
    return String.join(" ", words.stream().map(word -> word.replaceFirst(WHOLE, "")).toList())
        .replace(" ,", ",")
        .replace(WHOLE, " ")
        .replace(COMMA, ",");
  }
}
