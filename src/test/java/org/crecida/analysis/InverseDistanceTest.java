package org.crecida.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Expected values are closed forms. */
class InverseDistanceTest {
  @Test
  void weighsByTheInverseSquareAndPassesOverGaps() {
    InverseDistance fill = new InverseDistance();
    assertThat(fill.estimate()).isNaN();
    fill.add(10, 0);
    fill.add(Double.NaN, 0.1);
    fill.add(40, 0.2);
    assertThat(fill.neighbours()).isEqualTo(2);
    assertThat(fill.estimate()).isCloseTo((4 * 10 + 40) / 5.0, within(1e-12));
  }
}
