package org.crecida.formats;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crecida.study.MaximaOf;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;

/** The depths by duration that a recording gauge's readings give beside their daily totals. */
public final class RecordingGauge {

  private RecordingGauge() {}

  /** The moving windows that were made from the same readings as a daily total, and follow it. */
  public static List<FoundSeries> windowsOf(Reading reading, FoundSeries total) {
    return total.reduction() != Reduction.TOTAL
        ? List.of()
        : reading.series().stream()
            .dropWhile(one -> !one.equals(total))
            .skip(1)
            .takeWhile(one -> one.reduction() == Reduction.WINDOW)
            .filter(one -> !one.values().isEmpty())
            .toList();
  }

  /**
   * A station with each window as {@code <id>-<minutes>min}, and its annual maxima as that with
   * {@code -max}, which is what a design storm takes. Those that it has already are updated.
   */
  public static Station into(Station station, Arrival total, List<FoundSeries> windows) {
    Station filled = station;
    for (FoundSeries window : windows) {
      Integer minutes = window.durationMin();
      String id = total.id() + "-" + minutes + "min";
      filled =
          new Arrival(
                  window.statedIn(Objects.requireNonNullElse(total.found().unit(), total.unit())),
                  id,
                  total.unit(),
                  total.years(),
                  minutes,
                  total.source(),
                  total.replacing())
              .into(filled);
      if (filled.series(id + "-max").isEmpty()) {
        filled =
            filled.with(
                new Series(
                    id + "-max",
                    filled.series(id).orElseThrow().unit(),
                    Step.ANNUAL,
                    new MaximaOf(id, MaximaOf.DEFAULT_COVERAGE),
                    total.years(),
                    minutes,
                    Map.of(),
                    ""));
      }
    }
    return filled;
  }
}
