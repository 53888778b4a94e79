package org.crecida.analysis.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingTest {
  private static final double HOURS_PER_UNIT = 1e6 / 3600;
  private static final GammaHydrograph INFLOW = new GammaHydrograph(1000, 10, 3.7);

  @Test
  void aLinearReservoirGivesSciPysConvolution() {
    Reservoir linear = reservoir(Optional.empty(), List.of(0, 0, 0), List.of(1, 7.2, 100));
    Routing routing = new Routing(INFLOW, linear, HOURS_PER_UNIT);
    assertThat(routing.maxOutflow()).isCloseTo(391.919303, withinPercentage(0.002));
    assertThat(routing.outflow(20)).isCloseTo(212.871002, withinPercentage(0.002));
    assertThat(routing.maxElevation()).isCloseTo(3.91919, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 3.7, 40, 2e4, 1e7})
  void aReservoirThatNeverSpillsKeepsTheWholeVolume(double shape) {
    GammaHydrograph inflow = GammaHydrograph.withShape(1000, HOURS_PER_UNIT * 50 / 1000, shape);
    Reservoir closed = reservoir(Optional.of(0.0), List.of(0, 0, 0), List.of(100, 100, 0));
    assertThat(new Routing(inflow, closed, HOURS_PER_UNIT).maxElevation())
        .isCloseTo(50, withinPercentage(0.1));
    assertThat(
            GammaHydrograph.withTimeToPeak(1000, HOURS_PER_UNIT * 50 / 1000, inflow.timeToPeak()))
        .hasValueSatisfying(
            again -> assertThat(again.shape()).isCloseTo(shape, withinPercentage(1e-6)));
  }

  @Test
  void floodsFindTheReservoirAtItsCrestAndPeakWhereOutflowMeetsInflow() {
    Reservoir reservoir =
        reservoir(
            Optional.empty(),
            List.of(90, 0, 0),
            List.of(100, 80, 0),
            List.of(101, 90, 200),
            List.of(103, 115, 900));
    Routing routing = new Routing(INFLOW, reservoir, HOURS_PER_UNIT);
    assertThat(routing.elevation(0)).isEqualTo(100);
    int falling =
        IntStream.range(20, 80)
            .filter(i -> routing.outflow(i) > INFLOW.flow(i))
            .min()
            .orElseThrow();
    assertThat(routing.maxOutflow()).isBetween(INFLOW.flow(falling), INFLOW.flow(falling - 1));
  }

  @Test
  void aReservoirThatStartsHighAndOnlyFallsPeaksAtTheStart() {
    Reservoir full = reservoir(Optional.of(9.0), List.of(0, 0, 0), List.of(10, 900, 9000));
    assertThat(new Routing(INFLOW, full, HOURS_PER_UNIT).maxElevation())
        .isCloseTo(9, within(1e-12));
  }

  private static Reservoir reservoir(Optional<Double> initial, List<?>... rows) {
    return new Reservoir(Arrays.stream(rows).map(Reservoir.ROW::read).toList(), initial);
  }
}
