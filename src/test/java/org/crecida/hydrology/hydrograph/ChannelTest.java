package org.crecida.hydrology.hydrograph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.crecida.hydrology.hydrograph.Channel.Reach;
import org.crecida.hydrology.hydrograph.Channel.Slope;
import org.junit.jupiter.api.Test;

class ChannelTest {
  /** Two reaches of 1 km, at 1 % and 4 %, worked by hand. */
  @Test
  void eachMeanSlopeHasItsClosedForm() {
    Channel channel =
        Channel.surveyed(List.of(new Reach(3, 100), new Reach(4, 110), new Reach(5, 150)));
    assertThat(channel.slopes().stream().mapToDouble(Slope::value).toArray())
        .containsExactly(new double[] {4.0 / 225, 0.0175, 0.025, 0.025}, within(1e-14));
  }

  /** Kirpich's own form is 0.0078·L^0.77/S^0.385 minutes, with L in feet. */
  @Test
  void theConcentrationTimeIsKirpichs() {
    assertThat(60 * new Slope("given", 3.048, 0.01).hours())
        .isCloseTo(0.0078 * Math.pow(10_000, 0.77) / Math.pow(0.01, 0.385), withinPercentage(0.2));
  }
}
