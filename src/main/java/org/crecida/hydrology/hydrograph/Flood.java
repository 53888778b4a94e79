package org.crecida.hydrology.hydrograph;

import java.time.LocalDate;
import java.util.stream.IntStream;

/**
 * The limits of a flood, as epoch days.
 *
 * @param cut whether the next flood arrives before direct runoff has ended
 */
public record Flood(int start, int peak, int end, boolean cut) {

  public static LocalDate date(int day) {
    return LocalDate.ofEpochDay(day);
  }

  public IntStream days() {
    return IntStream.rangeClosed(start, end);
  }

  public int timeToPeak() {
    return peak - start;
  }

  public int baseTime() {
    return end - start;
  }
}
