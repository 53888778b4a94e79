package org.crecida.formats.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.setting.Common;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommaNumbersTest {
  private static Object read(String yaml) {
    return YamlDocument.parse(yaml.getBytes(StandardCharsets.UTF_8)).plain();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[10, 2,500] | 2,500",
        "[100, 1,000,000] | 1,000,000",
        "[2, 2,33, 5] | 2,33",
        "[2,33, 5] | 2,33"
      })
  void aNumberWithACommaIsRefusedWhole(String list, String number) {
    assertThatThrownBy(() -> Common.RETURN_PERIODS.shape().read(read(list)))
        .hasMessageContaining("“" + number + "” could be one number or several");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[10,25,100]", "[10,25, 100]", "[10, 25,\n 100]", "- 10\n- 25\n- 100"})
  void otherListsAreAsWritten(String list) {
    assertThat(read(list)).isEqualTo(List.of(10.0, 25.0, 100.0));
  }

  @Test
  void aFieldKeepsItsThousands() {
    assertThat(read("{area_km2: 1,250, name: A}"))
        .isEqualTo(Map.of("area_km2", "1,250", "name", "A"));
    assertThat(read("{10: 250,100: 800}")).isEqualTo(Map.of("10", 250.0, "100", 800.0));
  }
}
