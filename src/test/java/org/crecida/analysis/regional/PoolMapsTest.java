package org.crecida.analysis.regional;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.crecida.analysis.region.Basins;
import org.crecida.result.Block;
import org.crecida.result.Calculation;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.study.Station;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class PoolMapsTest {
  @Test
  void aPoolIsMappedStoredAndReadBack() {
    List<Station> stations =
        Basins.gauged(5).stream()
            .map(one -> one.at(25, -110 + Integer.parseInt(one.id().substring(1))))
            .toList();
    Calculation calculation =
        Basins.run(
                "regional",
                stations,
                Map.of(
                    "pooling", RegionalSettings.GIVEN, "pools", Map.of("s2", List.of("s1", "s5"))))
            .calculation();
    String json = new String(calculation.toJson(), UTF_8);

    Chart map = poolMap(json);
    assertThat(map.isMap()).isTrue();
    assertThat(
            map.traces().stream()
                .skip(1)
                .map(trace -> trace.points().stream().map(Point::x).toList()))
        .as("the others, the pool and the station")
        .containsExactly(List.of(-107.0, -106.0), List.of(-109.0, -105.0), List.of(-108.0));
    assertThat(poolMap(json.replaceAll(",\"symbol\":\"[A-Z_]+\"", "")).isMap())
        .as("traces as release 1.0.0 stored them")
        .isFalse();
  }

  @Test
  void aSiteWithCoordinatesIsMappedAndChangesNoTable() {
    Result plain = withSite(List.of("Bridge", 900, "bridge"));
    Result placed = withSite(List.of("Bridge", 900, "bridge", 25.5, -107.5));
    assertThat(placed.tables()).isEqualTo(plain.tables());
    assertThat(plain.blocks()).extracting(Block::key).doesNotContain("site_map");
    Chart map = (Chart) placed.blocks().get(placed.blocks().size() - 1);
    assertThat(map.traces().get(0).points())
        .containsExactly(Point.of(-107.5, 25.5).named(Text.literal("Bridge")));
    assertThatThrownBy(() -> withSite(List.of("Bridge", 900, "bridge", 25.5)))
        .hasMessageContaining("“Bridge” has only one coordinate");
  }

  private static Result withSite(List<?> row) {
    return Basins.run("regional", Basins.gauged(5), Map.of("sites", List.of(row)))
        .calculation()
        .result();
  }

  private static Chart poolMap(String json) {
    return (Chart)
        Calculation.fromJson(json.getBytes(UTF_8)).result().blocks().stream()
            .filter(block -> block.key().equals("pool_map"))
            .findFirst()
            .orElseThrow();
  }
}
