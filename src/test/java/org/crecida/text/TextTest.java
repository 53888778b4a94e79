package org.crecida.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5030.26|en|5,030", "47079.4|es|47,079", "950.26|es-ES|950,3", "12345.6|es-CL|12.346",
            "-0.305091|en|−0.3051",
        "100|en|100", "0|en|0", "0.0000123|en|1.2×10⁻⁵", "3.14e12|en|3.1×10¹²", "999.96|en|1,000"
      })
  void numbersKeepTheDigitsThatMeanSomething(double value, String region, String expected) {
    assertThat(Text.number(value).in(Languages.nearest(region))).isEqualTo(expected);
  }

  @Test
  void aCountOfOneTakesTheSingular() {
    assertThat(Stream.of(0, 1, 1.5, 21).map(count -> Text.of("wizard.stations", count)))
        .extracting(text -> text.in(Languages.ENGLISH))
        .containsExactly("0 stations", "1 station", "1.5 stations", "21 stations");
    assertThat(Text.of("stations.unplaced-count", Text.exact(1)).in(Languages.SPANISH))
        .startsWith("No aparece 1 estación,");
  }

  @Test
  void aListEndsWithAnd() {
    assertThat(Text.and(List.of("A")).in(Languages.ENGLISH)).isEqualTo("A");
    assertThat(Text.and(List.of("A", "B", "C")).in(Languages.ENGLISH)).isEqualTo("A, B and C");
    assertThat(Stream.of("Ixpalino", "Hidalgo", "Hierro"))
        .map(last -> Text.and(List.of("Jaina", last)).in(Languages.SPANISH))
        .containsExactly("Jaina e Ixpalino", "Jaina e Hidalgo", "Jaina y Hierro");
  }

  @Test
  void enteredNumbersKeepTheirDigitsWithoutBinaryNoise() {
    assertThat(Text.exact(1234.567).in(Languages.ENGLISH)).isEqualTo("1,234.567");
    assertThat(Text.exact(0.1 + 0.2).in(Languages.ENGLISH)).isEqualTo("0.3");
  }

  @Test
  void aSmallValueInAColumnOfLargeOnesKeepsItsDigits() {
    assertThat(Numbers.aligned(0.45678, 0, Languages.ENGLISH)).isEqualTo("0.457");
    assertThat(Numbers.aligned(7.0812, 1, Languages.ENGLISH)).isEqualTo("7.08");
    assertThat(Numbers.aligned(950.26, 0, Languages.ENGLISH)).isEqualTo("950");
    assertThat(Numbers.aligned(0.000345, 4, Languages.ENGLISH)).isEqualTo("0.00035");
  }

  @Test
  void notANumberNeverReachesTheReader() {
    assertThat(Text.of("result.amount", Double.NaN, "mm").in(Languages.ENGLISH))
        .isEqualTo("—\u00a0mm");
  }

  @Test
  void usersTextIsNotReadAsATemplate() {
    assertThat(Text.of("result.with-unit", "{1} $0 \\", "m").in(Languages.SPANISH))
        .isEqualTo("{1} $0 \\ (m)");
  }

  @Test
  void runsOfYearsAreShortened() {
    assertThat(Text.years(List.of(1960, 1951, 1950, 1952, 1950)).in(Languages.ENGLISH))
        .isEqualTo("1950–1952, 1960");
  }
}
