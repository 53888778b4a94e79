package org.crecida.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DenseValuesTest {
  @Test
  void aGapIsNeverZero() {
    LocalDate start = LocalDate.of(1968, 2, 28);
    DenseValues days =
        DenseValues.of(
            Observations.of(
                List.of(Observation.on(start, 0), Observation.on(LocalDate.of(1968, 3, 1), 7))),
            Step.DAILY);
    int first = DenseValues.slot(start, Step.DAILY);

    assertThat(days.at(first)).isZero();
    assertThat(days.at(first + 1)).isNaN();
    assertThat(days.at(first + 2)).isEqualTo(7);
    assertThat(days.at(first - 1)).isNaN();
    assertThat(days.count(first - 5, first + 5)).isEqualTo(2);
    assertThat(days.complete(first, first + 2)).isFalse();
  }

  @ParameterizedTest
  @EnumSource(Step.class)
  void slotsAndDatesAgree(Step step) {
    LocalDate date = LocalDate.of(1941, 1, 1);
    int slot = DenseValues.slot(date, step);
    assertThat(DenseValues.date(slot, step)).isEqualTo(date);
    assertThat(DenseValues.slot(date.minusDays(1), step)).isEqualTo(slot - 1);
  }
}
