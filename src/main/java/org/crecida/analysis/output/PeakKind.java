package org.crecida.analysis.output;

import org.crecida.study.Flags;
import org.crecida.study.Observations;

/** What the annual peaks behind a design flood are. A daily mean is below the flood's true peak. */
public enum PeakKind {
  /** None is flagged as a daily mean. */
  INSTANTANEOUS,
  /** Some are daily means, and the others true peaks. */
  MIXED,
  DAILY_MEAN;

  /** The kind that the flags of a series of annual peaks give it. */
  public static PeakKind of(Observations peaks) {
    long means = peaks.stream().filter(one -> one.flags().contains(Flags.DAILY_MEAN)).count();
    return means == 0 ? INSTANTANEOUS : means == peaks.size() ? DAILY_MEAN : MIXED;
  }
}
