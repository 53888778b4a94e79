package org.crecida.analysis.bulletin;

import org.crecida.analysis.evidence.Chronology;

/** The bulletin's test for low outliers, for other analyses that censor low floods. */
public final class LowOutlierThreshold {
  private LowOutlierThreshold() {}

  /** The flow below which the test finds low outliers; 0 if it finds none. */
  public static double of(Chronology chronology) {
    return LowOutliers.of(chronology, BulletinSettings.TEST).threshold();
  }
}
