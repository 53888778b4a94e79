package org.crecida.report.docx;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.text.Text;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;

/** Captions whose numbers are fields. Updating them gives the PDF's numbers, until one is added. */
final class Captions {
  /** Stands for the number while a caption is worded. */
  private static final String MARK = "\uE000";

  private static final Pattern NUMBER = Pattern.compile("(.*?)(\\d{1,9})");

  private final Locale locale;

  /** The last number of each kind of caption. */
  private final Map<String, String> last = new HashMap<>();

  Captions(Locale locale) {
    this.locale = locale;
  }

  /** Writes the message {@code key}, which takes a number and then a title. */
  void write(CTP caption, String key, String number, Text title) {
    String[] words = Text.of(key, MARK, title).in(locale).split(MARK, 2);
    Matcher parts = NUMBER.matcher(number);
    if (!parts.matches()) {
      Paragraphs.write(caption, words[0] + number + words[1]);
      return;
    }
    String prefix = parts.group(1);
    int count = Integer.parseInt(parts.group(2));
    String before = Objects.requireNonNullElse(last.put(key, number), prefix + 0);
    String step =
        before.equals(number) ? " \\c" : before.equals(prefix + (count - 1)) ? "" : " \\r " + count;
    Paragraphs.write(caption, words[0] + prefix);
    // Word names the sequence after the label, so a caption that the user inserts joins it.
    Paragraphs.field(caption, "SEQ " + words[0].strip() + " \\* ARABIC" + step, parts.group(2));
    Paragraphs.write(caption, words[1]);
  }
}
