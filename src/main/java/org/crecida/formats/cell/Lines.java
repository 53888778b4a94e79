package org.crecida.formats.cell;

import java.util.ArrayList;
import java.util.List;

/** Walks the lines of a text, whatever ends them, without holding them all. */
public final class Lines {
  private final String text;
  private int next;
  private int number;
  private String line = "";

  public Lines(String text) {
    this.text = text;
  }

  /** Moves to the next line that is not blank, if there is one. */
  public boolean advance() {
    while (next < text.length()) {
      int end = next;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      line = text.substring(next, end);
      next = end + (text.startsWith("\r\n", end) ? 2 : 1);
      number++;
      if (!line.isBlank()) {
        return true;
      }
    }
    return false;
  }

  public String line() {
    return line;
  }

  public int number() {
    return number;
  }

  /**
   * The first lines that are neither blank nor comments, cut to a length that is quick to search.
   */
  public static List<String> sample(String text, int count) {
    List<String> sample = new ArrayList<>();
    for (Lines lines = new Lines(text); sample.size() < count && lines.advance(); ) {
      if (!lines.line.startsWith("#")) {
        sample.add(lines.line.substring(0, Math.min(lines.line.length(), 2000)));
      }
    }
    return sample;
  }
}
