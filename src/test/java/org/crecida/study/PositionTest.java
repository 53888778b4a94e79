package org.crecida.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected values are closed forms on the sphere. */
class PositionTest {
  private static final double DEGREE_KM = 6371 * Math.PI / 180;

  @Test
  void measuresAlongMeridiansAndAcrossTheDateLine() {
    assertThat(new Position(25, -108).distanceKm(new Position(26, -108)))
        .isCloseTo(DEGREE_KM, within(1e-9));
    assertThat(new Position(0, 179.5).distanceKm(new Position(0, -179.5)))
        .isCloseTo(DEGREE_KM, within(1e-9));
    assertThat(new Position(60, 0).distanceKm(new Position(60, 180)))
        .isCloseTo(60 * DEGREE_KM, within(1e-9));
  }

  @Test
  void aStationWithoutCoordinatesHasNoDistance() {
    Station nowhere = Station.of("a", "A", List.of());
    assertThat(Position.distanceKm(nowhere, nowhere.at(1, 2))).isEmpty();
    assertThat(Position.distanceKm(nowhere.at(1, 2), nowhere.at(1, 2))).contains(0.0);
  }
}
