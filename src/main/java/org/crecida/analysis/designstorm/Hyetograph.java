package org.crecida.analysis.designstorm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crecida.analysis.setting.Settings;
import org.crecida.text.Text;

/**
 * A storm by alternating blocks.
 *
 * @param shares each block's share of the 24-hour depth; none if the step is too short to have one
 */
record Hyetograph(double stepMinutes, List<Double> shares) {

  static Hyetograph of(DepthShares curve, Settings settings) {
    double step = settings.get(StormSettings.STORM_STEP);
    double duration = settings.get(StormSettings.STORM_DURATION);
    double steps = duration / step;
    if (!(steps > 0.5 && Math.abs(steps - Math.rint(steps)) < 1e-9)) {
      throw StormSettings.STORM_STEP.refuse(
          "design-storm.refusal.whole-steps", Text.exact(duration), Text.exact(step));
    }
    if (step < curve.shortest()) {
      return new Hyetograph(step, List.of());
    }
    int blocks = (int) Math.rint(steps);
    List<Double> increments =
        IntStream.range(0, blocks)
            .mapToObj(i -> curve.at((i + 1) * step) - (i == 0 ? 0 : curve.at(i * step)))
            .sorted(Comparator.reverseOrder())
            .toList();
    int peak =
        (int) Math.max(1, Math.ceil(settings.get(StormSettings.PEAK_POSITION) * blocks - 1e-9)) - 1;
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
  record Burst(int number, double start, double end, double depth, double cumulative) {
    double intensity() {
      return StormSettings.HOUR * depth / (end - start);
    }
  }

  /** The storm of a gauge with this 24-hour depth. */
  List<Burst> blocks(double dayDepth) {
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
