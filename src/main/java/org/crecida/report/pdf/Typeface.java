package org.crecida.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.crecida.report.plot.Palette;

/**
 * An embedded font at one size and colour. It is read from the class path and measured from its own
 * tables, so reports need no font of the system's.
 */
record Typeface(BaseFont font, float size, String colour) {
  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
  private static final Map<String, byte[]> FILES = new ConcurrentHashMap<>();
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  /**
   * After a blank, or after a hyphen or slash between letters; never before a percent sign, beside
   * an equals sign or within F(x, y).
   */
  private static final Pattern WORD_END =
      Pattern.compile("(?<= )(?<!= |\\(x, )(?![ %=])|(?<=\\p{L}{3}[-/])(?=\\p{L}{3})");

  /** Loads a font for one document, whose {@code identity} names the embedded subset. */
  static Typeface load(String file, byte[] identity) {
    try {
      BaseFont font =
          BaseFont.createFont(
              file,
              BaseFont.IDENTITY_H,
              BaseFont.EMBEDDED,
              false,
              FILES.computeIfAbsent(file, Typeface::read),
              null,
              true);
      // Seeded before its first use, this generator repeats itself; the library's own would not.
      SecureRandom tags = SecureRandom.getInstance("SHA1PRNG");
      tags.setSeed(identity);
      font.setSecureRandom(tags);
      // PDF/A-2 needs no list of glyphs, and refuses the incomplete one that the library writes.
      font.setIncludeCidSet(false);
      return new Typeface(font, 10, Palette.INK);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] read(String file) {
    try (InputStream in =
        Objects.requireNonNull(Typeface.class.getResourceAsStream(FOLDER + file))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Typeface sized(float points) {
    return new Typeface(font, points, colour);
  }

  Typeface in(String other) {
    return new Typeface(font, size, other);
  }

  /** The height of a line. */
  float leading() {
    return size * (size > 13 ? 1.25f : 1.42f);
  }

  float width(String text) {
    return font.getWidthPoint(printable(text), size);
  }

  float widestWord(String text) {
    return (float)
        text.lines()
            .flatMap(WORD_END::splitAsStream)
            .mapToDouble(word -> width(word.strip()))
            .max()
            .orElse(0);
  }

  /** A character that the font lacks shows as a mark, where the library would drop it unseen. */
  String printable(String text) {
    if (text.chars().allMatch(letter -> letter >= ' ' && letter <= '~')) {
      return text;
    }
    StringBuilder shown = new StringBuilder(text.length());
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .filter(point -> Character.getType(point) != Character.FORMAT)
        .map(point -> Character.isISOControl(point) ? ' ' : point)
        .map(point -> Character.isBmpCodePoint(point) && font.charExists(point) ? point : '\uFFFD')
        .forEach(shown::appendCodePoint);
    return shown.toString();
  }

  /** At least one line; a word that is longer than a line is cut. */
  List<String> wrap(String text, float room) {
    float most = room + 0.01f;
    if (text.length() < room && !LINE_BREAK.matcher(text).find() && width(text) <= most) {
      return List.of(text.strip());
    }
    List<String> lines = new ArrayList<>();
    String composed = Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
    for (String paragraph : LINE_BREAK.split(composed, -1)) {
      StringBuilder line = new StringBuilder();
      float used = 0;
      for (String word : WORD_END.split(paragraph, -1)) {
        String inked = word.stripTrailing();
        float needed = width(inked);
        if (!line.isEmpty() && used + needed > most) {
          lines.add(line.toString().stripTrailing());
          line.setLength(0);
          used = 0;
        }
        int from = 0;
        if (needed > most) {
          for (int to = fitting(inked, 0, room);
              to < inked.length();
              to = fitting(inked, to, room)) {
            lines.add(inked.substring(from, to));
            from = to;
          }
        }
        line.append(word, from, word.length());
        used += width(word.substring(from));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** No more than so many lines; if there were more, the last ends in an ellipsis. */
  List<String> wrap(String text, float room, int most) {
    List<String> lines = wrap(text, room);
    if (lines.size() <= most) {
      return lines;
    }
    List<String> kept = new ArrayList<>(lines.subList(0, most - 1));
    kept.add(shortened(lines.get(most - 1) + "…", room));
    return kept;
  }

  /** The text, or as much of it as fits before an ellipsis. */
  String shortened(String text, float room) {
    return width(text) <= room + 0.01f
        ? text
        : text.substring(0, fitting(text, 0, room - size)).stripTrailing() + "…";
  }

  /** Where the letters from an index on stop fitting; at least one is taken. */
  private int fitting(String text, int from, float room) {
    float used = 0;
    int end = from;
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      used += width(text.substring(end, next));
      if (used > room && end > from) {
        break;
      }
      end = next;
    }
    return end;
  }
}
