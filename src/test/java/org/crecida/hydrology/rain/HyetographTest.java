package org.crecida.hydrology.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crecida.hydrology.rain.Hyetograph.Burst;
import org.junit.jupiter.api.Test;

class HyetographTest {
  /** Depth grows as the square root of the duration. */
  private static final DepthShares ROOT =
      DepthShares.of(new TreeMap<>(Map.of(15.0, 0.5, 60.0, 1.0)), Math.sqrt(1 / 24.0));

  @Test
  void sharesFollowAPowerLawBetweenTheirAnchors() {
    assertThat(ROOT.at(360)).isCloseTo(0.5, within(1e-14));
    assertThat(ROOT.at(1440)).isEqualTo(1);
  }

  @Test
  void aShareThatWouldFallOrPassOneIsAdjusted() {
    DepthShares shares =
        DepthShares.of(new TreeMap<>(Map.of(60.0, 1.0, 120.0, 0.9, 720.0, 3.0)), 0.5);
    assertThat(shares.anchors().values()).containsExactly(0.5, 0.5, 1.0, 1.0);
    assertThat(shares.adjusted()).containsExactly(120.0, 720.0);
  }

  @Test
  void blocksAlternateAroundThePeakWithTheLaterSideFirst() {
    List<Burst> storm = Hyetograph.alternatingBlocks(ROOT, 360, 4, 0.5).blocks(2);
    double two = Math.sqrt(2);
    double three = Math.sqrt(3);
    assertThat(storm.stream().mapToDouble(Burst::depth).toArray())
        .containsExactly(new double[] {three - two, 1, two - 1, 2 - three}, within(1e-14));
    assertThat(storm.get(1).intensity()).isCloseTo(1 / 6.0, within(1e-14));
    assertThat(storm.get(3).cumulative()).isCloseTo(2, within(1e-14));
    assertThat(Hyetograph.alternatingBlocks(ROOT, 5, 4, 0.5).shares()).isEmpty();
  }
}
