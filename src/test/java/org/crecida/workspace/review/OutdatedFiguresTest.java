package org.crecida.workspace.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutdatedFiguresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "11,360|11360.4|true", "11 360|11360.4|true", "11.360|11360.4|true", "11400|11360.4|true",
            "11,361|11360.4|false",
        "108.68|108.6812|true", "108,68|108.6812|true", "108.68|108.62|false",
            "108.60|108.62|false", "11|11.2|false"
      })
  void aFigureIsQuotedIfItIsTheValueRoundedToThreeDigitsOrMore(
      String typed, double value, boolean quoted) {
    assertThat(OutdatedFigures.quotes(typed, value)).isEqualTo(quoted);
  }
}
