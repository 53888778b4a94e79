package org.crecida.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crecida.study.Observations;
import org.crecida.study.Step;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** Values that are kept as written but deserve a second look. */
public final class Oddities {
  /** A record flood is seldom five times the next; a slipped decimal point makes it ten. */
  private static final double MANY_TIMES = 5;

  private static final int FEWEST_TO_COMPARE = 4;
  private static final int LONG_GAP_YEARS = 200;
  private static final Set<Double> NINES = Set.of(999.9, 9999.0, 9999.9, 99_999.0, 999_999.0);

  private Oddities() {}

  /** A sentence for each kind of oddity that these values have. */
  public static List<Text> of(Observations series, Step step) {
    double[] values = series.values();
    int[] years = series.years();
    List<Text> notes = new ArrayList<>();
    int[] negative = IntStream.range(0, values.length).filter(at -> values[at] < 0).toArray();
    if (negative.length > 0) {
      notes.add(
          Text.of(
              "formats.note.negative",
              negative.length,
              Text.exact(values[negative[0]]),
              series.get(negative[0]).time(step)));
    }
    if (values.length >= FEWEST_TO_COMPARE) {
      int top =
          IntStream.range(0, values.length)
              .reduce((best, at) -> values[at] > values[best] ? at : best)
              .orElseThrow();
      double next =
          IntStream.range(0, values.length)
              .filter(at -> at != top)
              .mapToDouble(at -> values[at])
              .max()
              .orElseThrow();
      if (next > 0 && values[top] >= MANY_TIMES * next) {
        notes.add(
            Text.of(
                "formats.note.outlier",
                Numbers.plain(values[top]),
                series.get(top).time(step),
                Math.floor(values[top] / next),
                Numbers.plain(next)));
      } else if (NINES.contains(values[top])) {
        notes.add(
            Text.of("formats.note.nines", Numbers.plain(values[top]), series.get(top).time(step)));
      }
    }
    IntStream.range(1, years.length)
        .filter(at -> years[at] - years[at - 1] > LONG_GAP_YEARS)
        .findFirst()
        .ifPresent(at -> notes.add(Text.of("formats.note.long-gap", years[at - 1], years[at])));
    return notes;
  }
}
