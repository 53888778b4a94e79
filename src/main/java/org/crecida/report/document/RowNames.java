package org.crecida.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.text.Languages;
import org.crecida.text.Text;

/**
 * The labels of a table's rows, with the circumstance that ends them all said once.
 *
 * @param shared a phrase that stands alone, such as "With the flood of 2011"
 */
record RowNames(String shared, List<Text> rows) {
  private static final Pattern WITH = Pattern.compile("([^{]+) (with|con) \\{0}");

  /** Empty unless they all end in the same one. */
  static Optional<RowNames> of(List<Text> labels, Locale locale) {
    List<String> endings = new ArrayList<>();
    List<Text> rows = new ArrayList<>();
    for (Text label : labels) {
      if (!(label instanceof Text.Message message)) {
        return Optional.empty();
      }
      Matcher words = WITH.matcher(Languages.isSpanish(locale) ? message.es() : message.en());
      if (!words.matches()) {
        return Optional.empty();
      }
      rows.add(Text.literal(words.group(1)));
      endings.add(label.in(locale).substring(words.start(2)));
    }
    String shared = endings.get(0);
    return endings.stream().allMatch(shared::equals)
        ? Optional.of(
            new RowNames(shared.substring(0, 1).toUpperCase(locale) + shared.substring(1), rows))
        : Optional.empty();
  }
}
