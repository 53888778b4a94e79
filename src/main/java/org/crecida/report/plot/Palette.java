package org.crecida.report.plot;

import java.util.List;
import java.util.Locale;
import org.crecida.result.Trace;

/** The colours of charts and reports, as CSS writes them. */
public final class Palette {
  public static final String ACCENT = "#0B6E8A";
  public static final String INK = "#1C2B33";
  public static final String MUTED = "#7A8891";

  /** For secondary words: {@link #MUTED} is too pale to read at small sizes. */
  public static final String QUIET = "#55646D";

  public static final String ALERT = "#B3261E";
  public static final String CAUTION = "#8A5A00";
  public static final String CAUTION_TINT = "#FFF6E0";
  public static final String RULE = "#DCE3E7";
  public static final String TINT = "#EAF4F7";
  public static final String SEA = "#DFECF2";

  /**
   * From the colour-blind-safe sets of Okabe and Ito, Tol and IBM, less those near the accent or
   * the ink.
   */
  private static final List<String> SERIES =
      List.of(
          "#E69F00", "#785EF0", "#009E73", "#CC79A7", "#56B4E9", "#882255", "#999933", "#D55E00");

  private static final String NEGATIVE = "#D55E00";

  /** The strongest tint of a cell, on which ink can still be read. */
  private static final double DEEPEST = 0.65;

  private Palette() {}

  static String colourOf(int colour) {
    return switch (colour) {
      case Trace.ACCENT -> ACCENT;
      case Trace.INK -> INK;
      case Trace.MUTED -> MUTED;
      case Trace.ALERT -> ALERT;
      default -> SERIES.get(Math.floorMod(colour, SERIES.size()));
    };
  }

  /** How many times the colours ran out before this one. */
  static int turnOf(int colour) {
    return Math.max(0, colour) / SERIES.size();
  }

  /** White at 0, towards the accent at 1 and towards orange at −1. */
  static String tintOf(double value) {
    return mixed(value < 0 ? NEGATIVE : ACCENT, DEEPEST * Math.min(1, Math.abs(value)), 255);
  }

  /** What {@link #TINT} is to the accent. */
  public static String paleShadeOf(String colour) {
    return colour.equals(ACCENT) ? TINT : mixed(colour, 0.08, 255);
  }

  /** The colour, darkened if need be to the contrast with white that WCAG 2 asks of text, 4.5. */
  public static String legible(String colour) {
    String shade = colour;
    for (int percent = 99; 1.05 / (luminance(shade) + 0.05) < 4.5; percent--) {
      shade = mixed(colour, percent / 100.0, 0);
    }
    return shade;
  }

  private static double luminance(String colour) {
    int rgb = Integer.decode(colour);
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
  }

  private static double linear(int channel) {
    double value = (channel & 0xFF) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }

  /** A share of a colour, and the rest of a grey from 0 to 255. */
  private static String mixed(String colour, double share, int grey) {
    int full = Integer.decode(colour);
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |= (int) Math.round(grey - share * (grey - ((full >> shift) & 0xFF))) << shift;
    }
    return String.format(Locale.ROOT, "#%06X", mixed);
  }
}
