package org.crecida.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumbersTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234|en|1234",
        "1,234|es-ES|1.234",
        "1.234|es-ES|1234",
        "0.900|es-ES|0.9",
        "0,9|es|0.9",
        "1 234.5|es|1234.5",
        "−3|en|-3"
      })
  void aNumberIsReadAsItsRegionWritesIt(String typed, String region, double expected) {
    assertThat(TypedNumbers.read(typed, Languages.nearest(region))).hasValue(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"NaN", "1d", "1,2,3", "1.2.3", "0x10"})
  void anythingElseIsNoNumber(String typed) {
    assertThat(TypedNumbers.read(typed, Languages.ENGLISH)).isEmpty();
  }

  @Test
  void aListKeepsWhatCouldBeOneNumberOrTwo() {
    assertThat(TypedNumbers.readList("2.33, 5;10 25,50 100,200 10,000", Languages.ENGLISH))
        .containsExactly(2.33, 5.0, 10.0, 25.0, 50.0, "100,200", 10000.0);
    assertThat(TypedNumbers.readList("2,33; 5, 10", Languages.nearest("es-ES")))
        .containsExactly(2.33, 5.0, 10.0);
  }
}
