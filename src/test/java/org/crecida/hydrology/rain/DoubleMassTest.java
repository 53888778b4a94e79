package org.crecida.hydrology.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class DoubleMassTest {
  @Test
  void theBaseDoesNotJumpWhenAWetNeighbourIsAbsent() {
    DoubleMass mass =
        DoubleMass.of(
            totals(20, year -> 600), List.of(totals(20, year -> 400), totals(10, year -> 2000)), 1);
    assertThat(mass.rows()).hasSize(20).allSatisfy(row -> assertThat(row.base()).isEqualTo(1200));
    assertThat(mass.slope(0, 20)).isEqualTo(0.5);
  }

  /** Ratios of 1 ± 0.1 for 8 years and 1.5 ± 0.1 for 12 give t = 0.5/√(0.2/18·(1/8 + 1/12)). */
  @Test
  void aStepInTheRatioIsFoundAndItsSearchAllowedFor() {
    DoubleMass mass =
        DoubleMass.of(
            totals(20, year -> (year < 8 ? 1000 : 1500) + (year % 2 == 0 ? 100 : -100)),
            List.of(totals(20, year -> 1000)),
            1);
    SlopeBreak found = SlopeBreak.of(mass, Optional.empty(), 0.05).orElseThrow();
    assertThat(found.year()).isEqualTo(8);
    assertThat(List.of(found.slopeBefore(), found.slopeAfter())).containsExactly(1.0, 1.5);
    assertThat(Math.abs(found.t())).isCloseTo(Math.sqrt(108), within(1e-9));
    assertThat(found.pValue())
        .isCloseTo(
            9 * SlopeBreak.of(mass, Optional.of(8), 0.05).orElseThrow().pValue(),
            withinPercentage(1e-9));
  }

  private static SortedMap<Integer, Double> totals(int years, IntToDoubleFunction total) {
    SortedMap<Integer, Double> totals = new TreeMap<>();
    for (int year = 0; year < years; year++) {
      totals.put(year, total.applyAsDouble(year));
    }
    return totals;
  }
}
