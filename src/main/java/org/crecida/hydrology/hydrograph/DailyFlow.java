package org.crecida.hydrology.hydrograph;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A record of daily discharges, by epoch day.
 *
 * @param values NaN for a day that is missing or outside the record
 */
public record DailyFlow(int first, int last, IntToDoubleFunction values) {
  public double at(int day) {
    return values.applyAsDouble(day);
  }

  boolean has(int day) {
    return !Double.isNaN(at(day));
  }

  /** Whether no day is missing from {@code from} to {@code to}, both included. */
  boolean complete(int from, int to) {
    return from >= first && to <= last && IntStream.rangeClosed(from, to).allMatch(this::has);
  }
}
