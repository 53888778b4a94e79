package org.crecida.hydrology.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crecida.hydrology.hydrograph.GammaShape;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.hydrograph.Hydrograph.Ordinate;
import org.crecida.hydrology.routing.Reservoir.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingTest {
  private static final double HOURS_PER_UNIT = 1e6 / 3600;
  private static final GammaShape INFLOW = new GammaShape(1000, 10, 3.7);

  @Test
  void aLinearReservoirGivesSciPysConvolution() {
    Reservoir linear = reservoir(Optional.empty(), new Level(0, 0, 0), new Level(1, 7.2, 100));
    Routing routing = new Routing(Inflow.of(INFLOW), linear, HOURS_PER_UNIT);
    assertThat(routing.maxOutflow()).isCloseTo(391.919303, withinPercentage(0.002));
    assertThat(routing.outflow(20)).isCloseTo(212.871002, withinPercentage(0.002));
    assertThat(routing.maxElevation()).isCloseTo(3.91919, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 3.7, 40, 2e4, 1e7})
  void aReservoirThatNeverSpillsKeepsTheWholeVolume(double shape) {
    GammaShape inflow = GammaShape.withShape(1000, HOURS_PER_UNIT * 50 / 1000, shape);
    Reservoir closed = reservoir(Optional.of(0.0), new Level(0, 0, 0), new Level(100, 100, 0));
    assertThat(new Routing(Inflow.of(inflow), closed, HOURS_PER_UNIT).maxElevation())
        .isCloseTo(50, withinPercentage(0.1));
    assertThat(GammaShape.withTimeToPeak(1000, HOURS_PER_UNIT * 50 / 1000, inflow.timeToPeak()))
        .hasValueSatisfying(
            again -> assertThat(again.shape()).isCloseTo(shape, withinPercentage(1e-6)));
  }

  @Test
  void floodsFindTheReservoirAtItsCrestAndPeakWhereOutflowMeetsInflow() {
    Reservoir reservoir =
        reservoir(
            Optional.empty(),
            new Level(90, 0, 0),
            new Level(100, 80, 0),
            new Level(101, 90, 200),
            new Level(103, 115, 900));
    Routing routing = new Routing(Inflow.of(INFLOW), reservoir, HOURS_PER_UNIT);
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
    Reservoir full = reservoir(Optional.of(9.0), new Level(0, 0, 0), new Level(10, 900, 9000));
    assertThat(new Routing(Inflow.of(INFLOW), full, HOURS_PER_UNIT).maxElevation())
        .isCloseTo(9, within(1e-12));
  }

  /** With S = K·O, a pulse I gives O = I·(1 − e^(−t/K)), which then decays as e^(−t/K). */
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 600})
  void aPulseThroughALinearReservoirHasItsClosedFormWhateverTheStep(int steps) {
    Reservoir linear = reservoir(Optional.empty(), new Level(0, 0, 0), new Level(1, 7.2, 100));
    Hydrograph pulse =
        new Hydrograph(List.of(new Ordinate(2, 0), new Ordinate(2, 500), new Ordinate(15, 500)));
    Routing routing = new Routing(Inflow.of(pulse, 60.0 / steps, steps), linear, HOURS_PER_UNIT);
    double highest = 500 * -Math.expm1(-13.0 / 20);
    assertThat(routing.maxOutflow()).isCloseTo(highest, within(1e-5));
    assertThat(routing.outflow(steps)).isCloseTo(highest * Math.exp(-45.0 / 20), within(1e-5));
  }

  @Test
  void aClosedReservoirKeepsTheAreaUnderAnyHydrograph() {
    Hydrograph twin = Hydrograph.every(1.7, 0, 80, 10, 300, 45, 20);
    Reservoir closed = reservoir(Optional.of(0.0), new Level(0, 0, 0), new Level(100, 100, 0));
    assertThat(new Routing(Inflow.of(twin, 4, 3), closed, 10).elevation(3))
        .isCloseTo(1.7 * 445 / 10, within(1e-9));
  }

  @Test
  void aTableThatDoesNotRiseIsNoReservoir() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> reservoir(Optional.empty(), new Level(0, 5, 0), new Level(1, 5, 9)));
  }

  private static Reservoir reservoir(Optional<Double> initial, Level... rows) {
    return new Reservoir(List.of(rows), initial.orElse(Reservoir.crest(List.of(rows))));
  }
}
