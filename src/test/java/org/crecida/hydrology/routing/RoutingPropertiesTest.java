package org.crecida.hydrology.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.hydrograph.Hydrograph.Ordinate;
import org.crecida.hydrology.routing.Reservoir.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random floods, against closed forms and the conservation of mass. */
class RoutingPropertiesTest {
  private static final double HOURS_PER_UNIT = 1e6 / 3600;

  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  /** With S = K·O and I = a + b·t, O = I − b·K + (O₀ − a + b·K)·e^(−t/K) along each line. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aLinearReservoirHasItsClosedForm(int seed) {
    Random random = new Random(seed);
    double k = Math.pow(10, random.nextDouble(-4, 2));
    Hydrograph flood = flood(random);
    Reservoir linear =
        new Reservoir(List.of(new Level(0, 0, 0), new Level(1, 100 * k / HOURS_PER_UNIT, 100)), 0);
    Routing routing =
        new Routing(Inflow.of(flood, flood.hour(1), flood.steps()), linear, HOURS_PER_UNIT);

    double exact = 0;
    for (int i = 1; i <= flood.steps(); i++) {
      double lag = k * (flood.flow(i) - flood.flow(i - 1)) / flood.hour(1);
      exact =
          flood.flow(i) - lag + (exact - flood.flow(i - 1) + lag) * Math.exp(-flood.hour(1) / k);
      assertThat(routing.outflow(i)).isCloseTo(exact, within(1e-4 * flood.crest().flow()));
    }
  }

  /** With upright sides of area A, the head over a free crest is (H₀^−½ + C·L·t/2A)^−2. */
  @Test
  void aFreeCrestDrainsAsItsClosedFormSays() {
    Reservoir full =
        Reservoir.of(
            List.of(new Level(200, 0, 0), new Level(230, 90, 0)),
            Optional.empty(),
            Optional.of(new FreeCrest(220, 40, 2)),
            224);
    Routing routing =
        new Routing(Inflow.of(Hydrograph.every(10, 0, 0), 10, 1), full, HOURS_PER_UNIT);

    assertThat(routing.elevation(1) - 220)
        .isCloseTo(Math.pow(0.5 + 80 * 36_000 / 6e6, -2), within(1e-7));
    assertThat(routing.hourOfMax()).isZero();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyReservoirKeepsTheMassAndNeverRaisesThePeak(int seed) {
    Random random = new Random(seed);
    Hydrograph flood = flood(random);
    double perMetre = Math.pow(10, random.nextDouble(-3, 2));
    double gate = random.nextDouble(10, 2000);
    Rating policy =
        new Rating(
            List.of(
                new Rating.Row(101, 0), new Rating.Row(101.02, gate), new Rating.Row(104, gate)));
    Reservoir reservoir =
        Reservoir.of(
            List.of(
                new Level(90, 0, 0),
                new Level(102, 12 * perMetre, 0),
                new Level(105, 18 * perMetre, 0)),
            Optional.of(policy),
            Optional.of(new FreeCrest(random.nextDouble(101, 106), random.nextDouble(5, 200), 2)),
            101);
    Routing routing = new Routing(Inflow.of(flood, flood.end() / 4, 8), reservoir, HOURS_PER_UNIT);
    Routing finer =
        new Routing(Inflow.of(flood, flood.end() / 333, 500), reservoir, HOURS_PER_UNIT);

    double volume = flood.flowHours() / HOURS_PER_UNIT;
    assertThat(routing.outflowVolume() + routing.storage(8) - routing.storage(0))
        .isCloseTo(volume, within(1e-8 * volume));
    assertThat(routing.maxOutflow()).isBetween(0.0, flood.crest().flow() * (1 + 1e-5));
    assertThat(routing.elevation(8)).isBetween(101 - 1e-4, routing.maxElevation());
    assertThat(routing.maxElevation()).isCloseTo(finer.maxElevation(), within(0.001));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aReachKeepsTheMassWhateverItsCoefficients(int seed) {
    Random random = new Random(seed);
    Hydrograph flood = flood(random);
    Reach reach = new Reach(random.nextDouble(1, 30), random.nextDouble(0.5), random.nextInt(1, 5));
    double[] flows = flood.ordinates().stream().mapToDouble(Ordinate::flow).toArray();
    Passage passage =
        new ReachRouting(flows, flood.hour(1), reach, random.nextDouble(100), HOURS_PER_UNIT);

    assertThat(passage.outflowVolume() + passage.storage(flood.steps()) - passage.storage(0))
        .isCloseTo(flood.flowHours() / HOURS_PER_UNIT, within(1e-8));
  }

  private static Hydrograph flood(Random random) {
    return Hydrograph.every(
        random.nextDouble(0.5, 24), random.doubles(random.nextInt(3, 12), 0, 1500).toArray());
  }
}
