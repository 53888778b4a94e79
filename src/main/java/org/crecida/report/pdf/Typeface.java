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
import java.util.Objects;
import java.util.regex.Pattern;
import org.crecida.report.plot.Palette;

/**
 * An embedded font at one size and colour. It is read from the class path and measured from its own
 * tables, so reports need no font of the system's.
 */
record Typeface(BaseFont font, float size, String colour) {
  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  /**
   * After a blank, or after a hyphen or slash between letters; never before a percent sign, beside
   * an equals sign or within F(x, y).
   */
  private static final Pattern WORD_END =
      Pattern.compile("(?<= )(?<!= |\\(x, )(?![ %=])|(?<=\\p{L}{3}[-/])(?=\\p{L}{3})");

  /** Loads a font for one document, whose {@code identity} names the embedded subset. */
  static Typeface load(String file, byte[] identity) {
    try (InputStream in =
        Objects.requireNonNull(Typeface.class.getResourceAsStream(FOLDER + file))) {
      BaseFont font =
          BaseFont.createFont(
              file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null, true);
      // Seeded before its first use, this generator repeats itself; the library's own would not.
      SecureRandom tags = SecureRandom.getInstance("SHA1PRNG");
      tags.setSeed(identity);
      font.setSecureRandom(tags);
      return new Typeface(font, 10, Palette.INK);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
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
        WORD_END.splitAsStream(text).mapToDouble(word -> width(word.strip())).max().orElse(0);
  }

  /** A character that the font lacks shows as a mark, where the library would drop it unseen. */
  String printable(String text) {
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
    List<String> lines = new ArrayList<>();
    for (String paragraph : LINE_BREAK.split(text.strip(), -1)) {
      String line = "";
      for (String word : WORD_END.split(paragraph, -1)) {
        if (!line.isEmpty() && width((line + word).stripTrailing()) > room + 0.01f) {
          lines.add(line.stripTrailing());
          line = "";
        }
        line += word;
        while (line.length() > 1 && width(line.stripTrailing()) > room + 0.01f) {
          int cut = fitting(line, room);
          lines.add(line.substring(0, cut));
          line = line.substring(cut);
        }
      }
      lines.add(line.stripTrailing());
    }
    return lines;
  }

  /** The text, or as much of it as fits before an ellipsis. */
  String shortened(String text, float room) {
    return width(text) <= room + 0.01f
        ? text
        : text.substring(0, fitting(text, room - size)).stripTrailing() + "…";
  }

  private int fitting(String text, float room) {
    int end = 1;
    while (end < text.length() && width(text.substring(0, end + 1)) <= room) {
      end++;
    }
    return end;
  }
}
