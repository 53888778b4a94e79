package org.crecida.hydrology.rain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The share of the 24-hour depth that falls in another time.
 *
 * @param anchors the shares that are known, by minutes; they never fall, and that of 24 hours is 1
 * @param adjusted the anchors whose share had to be raised or capped for that
 */
public record DepthShares(NavigableMap<Double, Double> anchors, List<Double> adjusted) {

  private static final double DAY = 1440;

  /**
   * From ratios of depths.
   *
   * @param toHour each duration's depth over that of an hour, by minutes
   * @param hourRatio the depth of an hour over that of 24
   */
  public static DepthShares of(SortedMap<Double, Double> toHour, double hourRatio) {
    NavigableMap<Double, Double> anchors = new TreeMap<>();
    List<Double> adjusted = new ArrayList<>();
    double share = 0;
    for (Map.Entry<Double, Double> anchor : toHour.headMap(DAY).entrySet()) {
      double stated = anchor.getValue() * hourRatio;
      share = Math.min(1, Math.max(share, stated));
      anchors.put(anchor.getKey(), share);
      if (share != stated) {
        adjusted.add(anchor.getKey());
      }
    }
    anchors.put(DAY, 1.0);
    return new DepthShares(anchors, List.copyOf(adjusted));
  }

  /** These shares and those of longer durations, by minutes, each raised to the largest before. */
  public DepthShares followedBy(SortedMap<Double, Double> longer) {
    NavigableMap<Double, Double> all = new TreeMap<>(anchors);
    longer.forEach(
        (minutes, share) -> all.put(minutes, Math.max(share, all.lastEntry().getValue())));
    return new DepthShares(all, adjusted);
  }

  /** The shortest duration that has a share. */
  public double shortest() {
    return anchors.firstKey();
  }

  /**
   * The share at a duration from the shortest to the longest: straight between anchors on log axes.
   */
  public double at(double minutes) {
    Map.Entry<Double, Double> below = Objects.requireNonNull(anchors.floorEntry(minutes));
    Map.Entry<Double, Double> above = anchors.higherEntry(minutes);
    if (above == null) {
      return below.getValue();
    }
    double along = Math.log(minutes / below.getKey()) / Math.log(above.getKey() / below.getKey());
    double share = below.getValue() * Math.pow(above.getValue() / below.getValue(), along);
    return Math.min(share, above.getValue());
  }
}
