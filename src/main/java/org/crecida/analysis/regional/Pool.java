package org.crecida.analysis.regional;

import java.util.List;
import org.crecida.analysis.region.Member;

/**
 * A station's region of influence, which never holds the station itself.
 *
 * @param distances of the members, for a pool chosen by seasonality; otherwise empty
 */
record Pool(Member station, List<Member> members, List<Double> distances) {
  /**
   * The distance of the member of this rank, from 0; NaN if the pool was not chosen by distance.
   */
  double distance(int rank) {
    return distances.isEmpty() ? Double.NaN : distances.get(rank);
  }
}
