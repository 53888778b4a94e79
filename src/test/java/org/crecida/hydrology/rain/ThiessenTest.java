package org.crecida.hydrology.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThiessenTest {
  /** The bisector x + y = 2 cuts a triangle of area 2 from the corner of a square of side 4. */
  @Test
  void aBisectorDividesASquare() {
    Thiessen cells =
        new Thiessen(
            List.of(new Thiessen.Boundary(List.of(at(0, 0), at(4, 0), at(4, 4), at(0, 4)), false)),
            List.of(at(0, 0), at(2, 2), at(40, 40)));
    assertThat(new double[] {cells.areaOf(0), cells.areaOf(1), cells.areaOf(2)})
        .containsExactly(new double[] {2, 14, 0}, within(1e-12));
  }

  private static Point2D at(double x, double y) {
    return new Point2D.Double(x, y);
  }
}
