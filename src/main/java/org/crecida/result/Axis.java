package org.crecida.result;

import java.util.List;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An axis of a chart. Without {@code min} or {@code max} it takes in all the traces; with them, the
 * traces are clipped.
 *
 * @param label with its unit
 * @param categories the names of the positions 0, 1, 2… of a category axis
 */
public record Axis(
    Text label,
    Scale scale,
    @Nullable Double min,
    @Nullable Double max,
    boolean reversed,
    List<Text> categories) {

  /** What an axis's values are, and how they are spaced. */
  public enum Scale {
    LINEAR,
    LOG,
    /** Gumbel paper: the values are return periods T above 1, placed at −ln(−ln(1 − 1/T)). */
    GUMBEL,
    /** Whole numbers without separators: years, lags, months. */
    YEAR,
    /** Days since 1 January 1970. */
    DATE,
    CATEGORY,
    /** Linear, with no line, ticks or grid: for sketches and polar calendars. */
    HIDDEN,
    /** Normal paper: the values are return periods T above 1, placed at Φ⁻¹(1 − 1/T). */
    NORMAL
  }

  public static Axis of(Scale scale, Text label) {
    return new Axis(label, scale, null, null, false, List.of());
  }

  public static Axis linear(Text label) {
    return of(Scale.LINEAR, label);
  }

  /** An axis for an amount, which starts at zero; {@code label} is a message's key. */
  public static Axis fromZero(String label, Text unit) {
    return linear(Text.of(label).withUnit(unit)).from(0);
  }

  public static Axis log(Text label) {
    return of(Scale.LOG, label);
  }

  public static Axis gumbelPaper() {
    return of(Scale.GUMBEL, Text.of("column.return_period"));
  }

  public static Axis normalPaper() {
    return of(Scale.NORMAL, Text.of("column.return_period"));
  }

  public static Axis years() {
    return of(Scale.YEAR, Text.of("column.year"));
  }

  public static Axis dates() {
    return of(Scale.DATE, Text.of("column.date"));
  }

  public static Axis categories(Text label, List<Text> names) {
    return new Axis(label, Scale.CATEGORY, null, null, false, List.copyOf(names));
  }

  /**
   * How high an axis must reach to show the upper bound of an answer; 0 for a bound so far above it
   * that the curves would be flattened.
   */
  public static double roomForBound(double value, double upper) {
    return upper <= 4 * value ? 1.05 * upper : 0;
  }

  public Axis from(double lowest) {
    return new Axis(label, scale, Point.finite(lowest), max, reversed, categories);
  }

  public Axis to(double highest) {
    return new Axis(label, scale, min, Point.finite(highest), reversed, categories);
  }

  /** Running downward, as for rain that hangs from the top. */
  public Axis flipped() {
    return new Axis(label, scale, min, max, true, categories);
  }
}
