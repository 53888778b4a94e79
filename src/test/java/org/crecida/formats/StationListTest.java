package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.crecida.study.Summary;
import org.junit.jupiter.api.Test;

/** Expected values are the cells themselves. */
class StationListTest {
  @Test
  void publishedStatisticsAreReadAndOtherColumnsNamed() {
    StationList.Contents list =
        read(
            "nombre;área;n;l₁;L2;t3;estado\nHuites;26057;51;3.328,333;1526,628;0,49;Sinaloa\nJaina;8179;;S/D;-999;;\n");
    assertThat(list.stations()).hasSize(2);
    assertThat(list.summaries())
        .containsOnly(
            Map.entry(
                list.stations().get(0),
                new Summary(Map.of("n", 51.0, "l1", 3328.333, "l2", 1526.628))));
    assertThat(list.unread()).containsExactly("t3", "estado");
  }

  @Test
  void aLineOfPunctuationIsNoStation() {
    assertThat(read("```csv\nname,area\nHuites,26057\n```\n").stations())
        .extracting(StationFacts::key)
        .containsExactly("Huites");
  }

  @Test
  void aRowNumberOrAColumnWithAUnitIsNoStatistic() {
    assertThat(read("n,name,area,max\n1,Huites,26057,15000\n").summaries().values())
        .containsExactly(new Summary(Map.of("max", 15_000.0)));
    assertThat(read("max,n,area,name\n15000,51,26057,Huites\n").summaries().values())
        .containsExactly(new Summary(Map.of("n", 51.0, "max", 15_000.0)));
    StationList.Contents list = read("name,area,n,l1 (cfs)\nHuites,26057,51,117500\n");
    assertThat(list.summaries()).isEmpty();
    assertThat(list.unread()).isEqualTo(List.of("n", "l1 (cfs)"));
  }

  @Test
  void impossibleOrDoubtfulStatisticsAreRefused() {
    assertThatThrownBy(() -> read("name,area,l1,max\nHuites,26057,3328,150\n"))
        .hasMessageContainingAll("line 2", "below its mean");
    assertThatThrownBy(() -> read("name,area,l1\nHuites,26057,many\n"))
        .hasMessageContaining("line 2: “many” is not possible in the column “l1”");
    assertThatThrownBy(() -> read("name;area;l1\nHuites;26057;3,328\n"))
        .isInstanceOf(Ambiguity.class);
  }

  private static StationList.Contents read(String list) {
    return StationList.contents(
        "list.csv", list.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
  }
}
