package org.crecida.analysis.floodevents;

import java.time.LocalDate;
import java.util.stream.IntStream;

/**
 * The limits of a flood, as epoch days.
 *
 * @param cut whether the next flood arrives before direct runoff has ended
 */
record Flood(int start, int peak, int end, boolean cut) {

  static LocalDate date(int day) {
    return LocalDate.ofEpochDay(day);
  }

  IntStream days() {
    return IntStream.rangeClosed(start, end);
  }

  int timeToPeak() {
    return peak - start;
  }

  int baseTime() {
    return end - start;
  }
}
