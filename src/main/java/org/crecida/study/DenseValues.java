package org.crecida.study;

import java.time.LocalDate;
import java.util.Arrays;

/**
 * A series laid out with one slot for each day, month or year, for loops that look up neighbouring
 * times or the same time in other series. A missing value is NaN, so that any comparison with it is
 * false and no sum can take it for zero.
 *
 * <p>A slot is numbered by the epoch day, by twelve times the year plus the month from 0, or by the
 * year, so all series of one step share their numbers.
 */
public final class DenseValues {
  private final int first;
  private final double[] values;

  private DenseValues(int first, double[] values) {
    this.first = first;
    this.values = values;
  }

  public static DenseValues of(Observations observations, Step step) {
    if (observations.isEmpty()) {
      return new DenseValues(0, new double[0]);
    }
    int first = slot(observations.get(0), step);
    int last = slot(observations.get(observations.size() - 1), step);
    double[] values = new double[last - first + 1];
    Arrays.fill(values, Double.NaN);
    observations.forEach(one -> values[slot(one, step) - first] = one.value());
    return new DenseValues(first, values);
  }

  /** The slot that a date falls in; years are calendar years. */
  public static int slot(LocalDate date, Step step) {
    return switch (step) {
      case DAILY -> Math.toIntExact(date.toEpochDay());
      case MONTHLY -> 12 * date.getYear() + date.getMonthValue() - 1;
      case ANNUAL -> date.getYear();
    };
  }

  /** The slot of a value. */
  public static int slot(Observation one, Step step) {
    return step == Step.ANNUAL ? one.year() : slot(one.day(), step);
  }

  /** The first day of a slot. */
  public static LocalDate date(int slot, Step step) {
    return switch (step) {
      case DAILY -> LocalDate.ofEpochDay(slot);
      case MONTHLY -> LocalDate.of(slot / 12, slot % 12 + 1, 1);
      case ANNUAL -> LocalDate.of(slot, 1, 1);
    };
  }

  /** The slot of the first value. */
  public int first() {
    return first;
  }

  /** The slot of the last value, which is below {@link #first} if there is none. */
  public int last() {
    return first + values.length - 1;
  }

  /** The value in a slot, or NaN for a gap or a slot outside the record. */
  public double at(int slot) {
    return slot < first || slot > last() ? Double.NaN : values[slot - first];
  }

  public boolean has(int slot) {
    return !Double.isNaN(at(slot));
  }

  /** How many slots have a value, from {@code from} to {@code to}, both included. */
  public int count(int from, int to) {
    int count = 0;
    for (int slot = Math.max(from, first); slot <= Math.min(to, last()); slot++) {
      count += has(slot) ? 1 : 0;
    }
    return count;
  }

  /** Whether every slot from {@code from} to {@code to} has a value. */
  public boolean complete(int from, int to) {
    return count(from, to) >= to - from + 1;
  }
}
