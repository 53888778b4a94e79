package org.crecida.formats;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.formats.cell.Cells;

/**
 * Turns a file's bytes into text. Unicode shows itself; a code page is guessed from the words that
 * it would give in Spanish, Portuguese or English.
 */
public final class Encodings {
  /** Those that a page offers. {@link Hint#ENCODING} takes any name that Java knows. */
  public static final List<String> CHOICES =
      List.of("windows-1252", "cp850", "macroman", "utf-8", "windows-1250", "windows-1251");

  private static final List<String> GUESSED = CHOICES.subList(0, 4);
  private static final int SAMPLE = 400;
  private static final int MOST_WORDS = 200;
  private static final int LONGEST_WORD = 40;
  private static final String LOWER = "áéíóúñüçãõâêôàè";
  private static final String UPPER = "ÁÉÍÓÚÑÜÇÃÊÔ";

  /** A character beyond ASCII where those languages would have it. */
  private static final Pattern LIKELY =
      Pattern.compile(
          String.join(
              "|",
              "(?<=\\p{L})[" + LOWER + "](?!\\p{Lu})|[" + LOWER + "](?=\\p{Ll})",
              "(?<=\\p{Lu})[" + UPPER + "](?!\\p{Ll})|(?<!\\p{L})[" + UPPER + "](?=\\p{L})",
              "[²³°ºªµ±·–—“”‘’«»…•×§©´](?!\\p{L})|(?<!\\p{L})[²³°ºµ·–—“‘«•´]",
              "(?<=\\p{Ll})[–—’](?=\\p{Lu})|[’´](?=s\\b)|[¿¡](?=\\p{Lu})|[³·](?=s)|\\u00a0"));

  private Encodings() {}

  /** The text, without its byte-order mark. */
  public static String decode(byte[] content) {
    return decode(content, ReadOptions.NONE);
  }

  /** The text in the encoding that the options name. A file's own byte-order mark overrules it. */
  public static String decode(byte[] content, ReadOptions options) {
    Charset charset =
        Charset.forName(
            marked(content).or(() -> options.get(Hint.ENCODING)).orElseGet(() -> guess(content)));
    String text = new String(content, charset);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /**
   * Where the guess is unsure, a word of the file as each encoding gives it, the guess first;
   * otherwise nothing.
   */
  public static Map<String, String> doubts(byte[] content) {
    Map<String, String> spellings = new LinkedHashMap<>();
    if (unicode(content).isPresent()) {
      return spellings;
    }
    List<byte[]> words = words(content);
    words.stream()
        .filter(word -> oddities(word, GUESSED.get(0)) > 0)
        .findFirst()
        .ifPresent(
            word ->
                Stream.concat(Stream.of(guess(content)), CHOICES.stream())
                    .forEach(name -> spellings.put(name, Cells.clean(text(word, name)))));
    return spellings;
  }

  static boolean isKnown(String name) {
    return name.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(name);
  }

  static boolean isUtf8(byte[] content) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(content);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** Windows-1252, unless another gives fewer oddities. */
  private static String guess(byte[] content) {
    return unicode(content)
        .orElseGet(
            () -> {
              List<byte[]> words = words(content);
              return Collections.min(
                  GUESSED,
                  Comparator.comparingLong(
                      name -> words.stream().mapToLong(word -> oddities(word, name)).sum()));
            });
  }

  private static Optional<String> marked(byte[] content) {
    int mark = ByteBuffer.wrap(Arrays.copyOf(content, 4)).getInt();
    if (content.length > 3 && (mark == 0xfffe0000 || mark == 0xfeff)) {
      return Optional.of("utf-32");
    }
    return switch (mark >>> 16) {
      case 0xfffe, 0xfeff -> Optional.of("utf-16");
      case 0xefbb -> Optional.of("utf-8");
      default -> Optional.empty();
    };
  }

  private static Optional<String> unicode(byte[] content) {
    int[] zeros = new int[2];
    int sampled = Math.min(content.length, SAMPLE);
    for (int at = 0; at < sampled; at++) {
      zeros[at % 2] += content[at] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > sampled / 3 && Math.min(zeros[0], zeros[1]) == 0) {
      return marked(content).or(() -> Optional.of(zeros[0] == 0 ? "utf-16le" : "utf-16be"));
    }
    return marked(content).or(() -> isUtf8(content) ? Optional.of("utf-8") : Optional.empty());
  }

  /** The first words that have a byte beyond ASCII. */
  private static List<byte[]> words(byte[] content) {
    List<byte[]> words = new ArrayList<>();
    int start = 0;
    boolean beyond = false;
    for (int at = 0; at <= content.length && words.size() < MOST_WORDS; at++) {
      int next = at < content.length ? content[at] : ' ';
      beyond |= next < 0;
      if (next >= 0 && !Character.isLetterOrDigit(next)) {
        if (beyond) {
          words.add(Arrays.copyOfRange(content, start, Math.min(at, start + LONGEST_WORD)));
        }
        start = at + 1;
        beyond = false;
      }
    }
    return words;
  }

  private static long oddities(byte[] word, String encoding) {
    String text = text(word, encoding);
    long beyond = text.chars().filter(character -> character > 127).count();
    // No word of those languages has three accented letters in a row; one in Cyrillic would.
    return text.matches(".*[\\p{L}&&[^\\p{ASCII}]]{3}.*")
        ? beyond
        : beyond - LIKELY.matcher(text).results().count();
  }

  private static String text(byte[] word, String encoding) {
    return new String(word, Charset.forName(encoding));
  }
}
