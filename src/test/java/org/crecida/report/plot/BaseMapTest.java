package org.crecida.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import org.junit.jupiter.api.Test;

class BaseMapTest {
  @Test
  void sinaloaHasItsCoastItsNameAndItsNeighbours() {
    BaseMap map = BaseMap.within(new MapFrame(-110, 22, -105, 27));
    Path2D land = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (BaseMap.Feature ring : map.of(BaseMap.Kind.LAND)) {
      land.moveTo(ring.corners().get(0).getX(), ring.corners().get(0).getY());
      ring.corners().forEach(at -> land.lineTo(at.getX(), at.getY()));
    }
    assertThat(land.contains(-107.39, 24.81)).as("Culiacán").isTrue();
    assertThat(land.contains(-109, 24.5)).as("the Gulf of California").isFalse();
    assertThat(map.of(BaseMap.Kind.NAME)).extracting(BaseMap.Feature::name).contains("Sinaloa");
    assertThat(map.of(BaseMap.Kind.STATE)).isNotEmpty();
    assertThat(map.of(BaseMap.Kind.RIVER)).isNotEmpty();
  }

  @Test
  void everyCellAndTheWorldCanBeRead() {
    for (int west = -180; west < 180; west += 60) {
      assertThat(BaseMap.within(new MapFrame(west, -90, west + 60, 90)).of(BaseMap.Kind.LAND))
          .isNotEmpty();
    }
    assertThat(BaseMap.within(new MapFrame(-200, -90, 200, 90)).of(BaseMap.Kind.BORDER))
        .isNotEmpty();
  }

  /** At 45°, the height is ln(1 + √2) radians. */
  @Test
  void heightsAreMercators() {
    assertThat(MapFrame.height(45))
        .isCloseTo(Math.toDegrees(Math.log(1 + Math.sqrt(2))), within(1e-12));
    assertThat(MapFrame.latitude(MapFrame.height(-33))).isCloseTo(-33, within(1e-12));
  }
}
