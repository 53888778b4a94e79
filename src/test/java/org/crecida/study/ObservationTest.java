package org.crecida.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ObservationTest {
  private static final Observation READ = Observation.of(1949, 6390);

  @Test
  void aTypedAmountOrYearIsFlaggedForGood() {
    Observation edited = READ.withValue(7390).typedOver(READ, Step.ANNUAL);
    assertThat(edited.flags()).containsExactly(Flags.EDITED);
    assertThat(Observation.of(1949, 7390).typedOver(edited, Step.ANNUAL)).isEqualTo(edited);
    assertThat(Observation.of(1950, 6390).typedOver(READ, Step.ANNUAL).flags())
        .containsExactly(Flags.EDITED);
    assertThat(READ.typedOver(null, Step.ANNUAL).flags()).containsExactly(Flags.EDITED);
  }

  @Test
  void aNewFlagAloneIsNoEdit() {
    assertThat(READ.flagged("estimated").typedOver(READ, Step.ANNUAL).flags())
        .containsExactly("estimated");
  }
}
