package org.crecida.result;

import java.util.List;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A chart of a result; later traces lie over earlier ones. Consecutive charts with one key are
 * variants of each other (by model, by station): the screen offers a choice, and the report prints
 * those that are {@code printed}.
 *
 * @param note a line to be read with the chart
 * @param equalScales whether a unit is as long on x as on y, as on a map
 */
public record Chart(
    String key,
    Text title,
    @Nullable Text note,
    Axis x,
    Axis y,
    @Nullable Axis y2,
    List<Trace> traces,
    boolean equalScales,
    @Nullable Text variant,
    boolean printed)
    implements Block {

  public Chart {
    traces = traces.stream().filter(trace -> !trace.points().isEmpty()).toList();
  }

  /** A chart whose key is the last segment of its title's message key. */
  public static Chart of(String title, Axis x, Axis y, List<Trace> traces) {
    return new Chart(
        Text.codeOf(title), Text.of(title), null, x, y, null, traces, false, null, true);
  }

  /** Whether its traces are places, to be drawn over coasts, borders and rivers. */
  public boolean isMap() {
    return traces.stream().anyMatch(trace -> trace.symbol() != null);
  }

  public Chart titled(Text words) {
    return new Chart(key, words, note, x, y, y2, traces, equalScales, variant, printed);
  }

  public Chart note(String message, Object... arguments) {
    return new Chart(
        key, title, Text.of(message, arguments), x, y, y2, traces, equalScales, variant, printed);
  }

  public Chart withSecondAxis(Axis second) {
    return new Chart(key, title, note, x, y, second, traces, equalScales, variant, printed);
  }

  public Chart withEqualScales() {
    return new Chart(key, title, note, x, y, y2, traces, true, variant, printed);
  }

  /** One of several; the screen opens on the first that is printed. */
  public Chart variant(Text name, boolean inReport) {
    return new Chart(key, title, note, x, y, y2, traces, equalScales, name, inReport);
  }
}
