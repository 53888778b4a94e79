package org.crecida.analysis.output;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Output;
import org.crecida.study.Unit;

/**
 * The peaks adopted for a site without a record, in rising order of return period. They hold for
 * that site as they stand, and have no band.
 *
 * @param station the id of the station that stands for the site, if one does
 */
public record SitePeaks(Unit unit, double areaKm2, Optional<String> station, List<Peak> peaks)
    implements Output {

  /** The T-year peak. */
  public record Peak(double returnPeriod, double value) {}

  public SitePeaks {
    peaks = List.copyOf(peaks);
  }

  /** Empty for a return period that the analysis does not list. */
  public Optional<Peak> at(double returnPeriod) {
    return peaks.stream().filter(one -> one.returnPeriod() == returnPeriod).findFirst();
  }
}
