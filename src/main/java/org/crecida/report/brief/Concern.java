package org.crecida.report.brief;

import java.util.List;
import org.crecida.result.Warning;

/**
 * A weighty warning's sentence that bears on adopted values. It is shown once, under its number.
 *
 * @param runs the positions of the runs that give it
 * @param floods the positions of the floods that it concerns
 * @param answerable false for a correction, which only a new run can settle
 */
public record Concern(
    int number,
    String code,
    Warning.Part part,
    List<Integer> runs,
    List<Integer> floods,
    boolean answerable) {
  public boolean open() {
    return part.standing().isEmpty();
  }

  /** Whether it bears on a value of this return period, of a flood that it concerns. */
  boolean coversPeriod(double period) {
    return new Warning(code, part.message()).coversPeriod(period);
  }

  Concern numbered(int given) {
    return new Concern(given, code, part, runs, floods, answerable);
  }

  /** Whether it concerns several floods, and so stands above them all and not with one. */
  public boolean shared() {
    return floods.size() > 1;
  }
}
