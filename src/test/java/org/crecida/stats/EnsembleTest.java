package org.crecida.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EnsembleTest {
  @Test
  void itKeepsTheOutcomesInOrderAndCountsTheOthers() {
    Replicates replicates = new Replicates(4000, 7);
    Ensemble<Double> low =
        Ensemble.of(
            replicates,
            random -> Optional.of(Draws.uniform(random)).filter(u -> u < 0.8),
            share -> {});
    assertThat(low.members())
        .isEqualTo(replicates.map(Draws::uniform, s -> {}).stream().filter(u -> u < 0.8).toList());
    assertThat(low.failed()).isEqualTo(4000 - low.members().size());
    assertThat(low.median(u -> u)).isCloseTo(0.4, within(0.02));
  }

  @Test
  void failuresAboveFivePerCentTroubleItAndAboveHalfVoidIt() {
    assertThat(withOutcomes(95).troubled()).isFalse();
    assertThat(withOutcomes(94).troubled()).isTrue();
    assertThat(withOutcomes(50).usable()).isTrue();
    assertThat(withOutcomes(49).usable()).isFalse();
    assertThat(Ensemble.none().usable()).isFalse();
  }

  @Test
  void readingsThatAreNoNumberAreLeftOut() {
    Ensemble<Double> some = new Ensemble<>(4, List.of(9.0, -1.0, 1.0, 4.0));
    assertThat(some.sorted(Math::sqrt)).containsExactly(1, 2, 3);
    assertThat(some.pValue(x -> x, 4)).isEqualTo(3.0 / 5);
  }

  private static Ensemble<Integer> withOutcomes(int count) {
    return new Ensemble<>(100, Collections.nCopies(count, 0));
  }
}
