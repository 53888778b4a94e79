package org.crecida.analysis.envelope;

import java.util.List;
import org.crecida.analysis.region.Member;

/** The range of basin areas, in km², of the stations that the envelopes rest on. */
record Validity(double least, double most) {
  static Validity of(List<Member> stations) {
    var areas = stations.stream().mapToDouble(Member::area).summaryStatistics();
    return new Validity(areas.getMin(), areas.getMax());
  }
}
