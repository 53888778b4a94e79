package org.crecida.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class DesignValueTest {
  private static DesignValue value(double value, String unit) {
    return DesignValue.of("adopted", Text.literal("Value"), 100, value, Text.literal(unit));
  }

  private static String words(Text text) {
    return text.in(Languages.ENGLISH).replace('\u00a0', ' ');
  }

  @Test
  void aFloodDepartsInPerCent() {
    assertThat(words(new Departure(value(5000, "m³/s"), 5210).text())).isEqualTo("+4.2 %");
    assertThat(words(new Departure(value(5000, "m³/s"), 4998).text())).isEqualTo("−0.04 %");
    assertThat(words(new Departure(value(5000, "m³/s"), 4999.99).text())).isEqualTo("0.00 %");
  }

  @Test
  void aBandHasTheDecimalsOfItsValue() {
    assertThat(words(value(1530.2, "m³/s").between(833.6, 2857.4).atConfidence(0.9).amount()))
        .isEqualTo("1,530 m³/s (90 % band: 834 to 2,857)");
    assertThat(words(value(1530.2, "m³/s").between(0.42, 2857.4).amount()))
        .isEqualTo("1,530 m³/s (0.42 to 2,857)");
  }

  @Test
  void aLevelDepartsInMetresWhateverItsDatum() {
    Departure lower = new Departure(value(1139.87, "m").withDecimals(2), 1139.523);

    assertThat(words(lower.text())).isEqualTo("−0.35 m");
    assertThat(words(lower.figure())).isEqualTo("1,139.52");
  }
}
