package org.crecida.web.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TileServerTest {
  @Test
  void onlyTheOriginReachesThePolicy() {
    assertThat(new TileServer("", "").origin()).isEmpty();
    assertThat(new TileServer(" http://127.0.0.1:81/a/{z}/{x}/{y}.png?key=1 ", "").origin())
        .isEqualTo("http://127.0.0.1:81");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1/{z}/{x}/{y}",
        "http://127.0.0.1/{z}/{x}",
        "http://{s}.localhost/{z}/{x}/{y}",
        "http://127.0.0.1; img-src */{z}/{x}/{y}",
        "http://127.0.0.1/{z}/{x}/{y}/{key}"
      })
  void anotherAddressStopsTheStart(String address) {
    assertThatThrownBy(() -> new TileServer(address, ""))
        .hasMessageContaining("CRECIDA_TILE_URL must be");
  }
}
