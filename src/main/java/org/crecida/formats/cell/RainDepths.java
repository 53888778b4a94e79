package org.crecida.formats.cell;

import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.jspecify.annotations.Nullable;

/** The depths that rain can reach. */
public final class RainDepths {
  /** Room above the envelope, which a few storms of three and four days have passed. */
  private static final double MARGIN = 1.25;

  private RainDepths() {}

  /**
   * In millimetres: the envelope of the world's greatest point rainfalls (Jennings 1950), with a
   * margin.
   */
  public static double mostIn(double minutes) {
    return MARGIN * 422 * Math.pow(minutes / 60, 0.475);
  }

  /** The most for one value of a series, in its unit. */
  public static double mostIn(Step step, @Nullable Integer durationMin, Unit unit) {
    int days =
        switch (step) {
          case DAILY -> 1;
          case MONTHLY -> 31;
          case ANNUAL -> 366;
        };
    return mostIn(durationMin == null ? days * 1440 : durationMin) / unit.metric();
  }
}
