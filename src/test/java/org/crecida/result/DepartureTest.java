package org.crecida.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class DepartureTest {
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
  void aLevelDepartsInMetresWhateverItsDatum() {
    Departure lower = new Departure(value(1139.87, "m").withDecimals(2), 1139.523);

    assertThat(words(lower.text())).isEqualTo("−0.35 m");
    assertThat(words(lower.figure())).isEqualTo("1,139.52");
  }
}
