package org.crecida.hydrology.hydrograph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crecida.hydrology.hydrograph.Hydrograph.Ordinate;
import org.junit.jupiter.api.Test;

/** Expected values are the areas of triangles and rectangles. */
class HydrographTest {
  private static final Hydrograph TRIANGLE =
      new Hydrograph(List.of(new Ordinate(0, 0), new Ordinate(30, 100), new Ordinate(120, 0)));

  @Test
  void aTriangleHoldsHalfItsBaseTimesItsCrest() {
    assertThat(TRIANGLE.flowHours()).isEqualTo(6000);
    assertThat(TRIANGLE.delayed(5).crest()).isEqualTo(new Ordinate(35, 100));
    assertThat(TRIANGLE.after(75)).isEqualTo(50);
  }

  @Test
  void theLargestMeanOfATriangleIsHalfwayDownToTheEndsOfItsWindow() {
    assertThat(TRIANGLE.highest(24).mean()).isCloseTo(100 * (1 - 24.0 / 240), within(1e-12));
    assertThat(TRIANGLE.highest(24).start()).isCloseTo(24, within(1e-9));
    assertThat(TRIANGLE.highest(240).mean()).isCloseTo(25, within(1e-12));
  }

  @Test
  void aJumpHasAFlowOnEachSideAndSoHaveTheEnds() {
    Hydrograph blocks = Hydrograph.of(3, i -> 10 * ((i + 1) >> 1), i -> i < 2 ? 4 : 9);
    assertThat(List.of(blocks.before(0), blocks.after(0))).containsExactly(0.0, 4.0);
    assertThat(List.of(blocks.before(10), blocks.after(10))).containsExactly(4.0, 9.0);
    assertThat(List.of(blocks.before(20), blocks.after(20))).containsExactly(9.0, 0.0);
    assertThat(blocks.highest(15).mean()).isCloseTo((5 * 4 + 10 * 9) / 15.0, within(1e-12));
  }

  @Test
  void noSlidingWindowFindsALargerMean() {
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      Hydrograph flood = Hydrograph.every(7, random.doubles(9).toArray());
      double[] slices =
          IntStream.range(-2400, 8000).mapToDouble(i -> flood.after((i + 0.5) / 100)).toArray();
      double sum = 0;
      double best = 0;
      for (int i = 2400; i < slices.length; i++) {
        sum += slices[i] - slices[i - 2400];
        best = Math.max(best, sum / 2400);
      }
      assertThat(flood.highest(24).mean()).isCloseTo(best, within(1e-6));
    }
  }

  @Test
  void refusesOrdinatesThatAreNoHydrograph() {
    assertThatIllegalArgumentException().isThrownBy(() -> Hydrograph.every(1, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> Hydrograph.every(-1, 5, 6));
    assertThatIllegalArgumentException().isThrownBy(() -> Hydrograph.every(1, 5, Double.NaN));
  }
}
