package org.crecida.hydrology.rain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A storm by alternating blocks.
 *
 * @param shares each block's share of the 24-hour depth; none if the step is too short to have one
 */
public record Hyetograph(double stepMinutes, List<Double> shares) {

  /**
   * Arranges the curve's increments around the largest (Chow, Maidment and Mays 1988, section
   * 14.4).
   *
   * @param step in minutes
   * @param peakPosition the share of the storm that has passed when its wettest block ends
   */
  public static Hyetograph alternatingBlocks(
      DepthShares curve, double step, int blocks, double peakPosition) {
    if (step < curve.shortest()) {
      return new Hyetograph(step, List.of());
    }

    List<Double> increments =
        IntStream.range(0, blocks)
            .mapToObj(i -> curve.at((i + 1) * step) - (i == 0 ? 0 : curve.at(i * step)))
            .sorted(Comparator.reverseOrder())
            .toList();
    int peak = (int) Math.max(1, Math.ceil(peakPosition * blocks - 1e-9)) - 1;
    // Outwards from the peak, the later side first.
    List<Integer> order =
        IntStream.range(0, blocks)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    block -> 2 * Math.abs(block - peak) - (block > peak ? 1 : 0)))
            .toList();
    List<Double> shares = new ArrayList<>(increments);
    for (int rank = 0; rank < blocks; rank++) {
      shares.set(order.get(rank), increments.get(rank));
    }
    return new Hyetograph(step, List.copyOf(shares));
  }

  /** One block at a gauge; they are numbered from 1. */
  public record Burst(int number, double start, double end, double depth, double cumulative) {
    /** Per hour. */
    public double intensity() {
      return 60 * depth / (end - start);
    }
  }

  /** The storm of a gauge with this 24-hour depth. */
  public List<Burst> blocks(double dayDepth) {
    List<Burst> blocks = new ArrayList<>();
    double cumulative = 0;
    for (int i = 0; i < shares.size(); i++) {
      double depth = dayDepth * shares.get(i);
      cumulative += depth;
      blocks.add(new Burst(i + 1, i * stepMinutes, (i + 1) * stepMinutes, depth, cumulative));
    }
    return blocks;
  }
}
