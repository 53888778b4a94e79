package org.crecida.analysis;

import java.util.Optional;
import org.crecida.study.Observation;
import org.crecida.study.Series;
import org.crecida.text.Text;

/** An analysis's own rule for which values of a series it uses, such as historic ones. */
public interface Admission {
  /** Leaves out what is historic or rejected. */
  Admission USUAL = Series::setAside;

  /** Why a value is not used; empty if it is. */
  Optional<Text> setAside(Series series, Observation value);

  /** Whether the settings give this year's value anew, so that the series' is not missed. */
  default boolean replaces(int year) {
    return false;
  }

  /** Whether the settings tell of this year, which can then be left out though it has no value. */
  default boolean knows(int year) {
    return false;
  }

  /**
   * Whether values with this flag are just what the analysis asks for, so that it needs no note.
   */
  default boolean expects(String flag) {
    return false;
  }
}
