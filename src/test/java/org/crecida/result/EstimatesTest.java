package org.crecida.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class EstimatesTest {
  private static DesignValue flood(
      String quantity, String subject, String unit, double period, double value) {
    return DesignValue.of(quantity, Text.literal(quantity), period, value, Text.literal(unit))
        .about(subject);
  }

  private static final DesignValue REGIONAL = flood("site", "bridge", "m³/s", 100, 1530);
  private static final List<Estimates.Offer> RUNS =
      List.of(
          new Estimates.Offer(
              Text.literal("Regional"),
              List.of(
                  flood("site", "bridge", "m³/s", 10, 700),
                  REGIONAL,
                  flood("other", "culvert", "m³/s", 100, 90))),
          new Estimates.Offer(
              Text.literal("Envelopes"),
              List.of(
                  flood("Creager", "bridge", "m³/s", 100, 3082),
                  flood("Lowry", "bridge", "m³/s", 100, 4219))),
          new Estimates.Offer(
              Text.literal("Volumes"), List.of(flood("site", "bridge", "hm³", 100, 80))));

  @Test
  void onlyTheSameSubjectInTheSameUnitStandsSideBySide() {
    List<Estimates> shared = Estimates.shared(RUNS.get(0).values(), RUNS);

    assertThat(shared).hasSize(1);
    Sheet sheet = Estimates.of(REGIONAL, RUNS).sheet(Languages.ENGLISH);
    assertThat(sheet.headings())
        .extracting(Sheet.Heading::text)
        .endsWith("Regional", "Creager", "Lowry");
    assertThat(sheet.rows())
        .containsExactly(List.of("10", "700", "", ""), List.of("100", "1,530", "3,082", "4,219"));
    assertThat(sheet.highlighted()).containsExactly(1);
  }

  @Test
  void otherRunsBecomeAlternativesAndAValueWithoutASubjectHasNone() {
    DesignValue alone =
        DesignValue.of("site", Text.literal("site"), 100, 1530, Text.literal("m³/s"));

    assertThat(Estimates.of(REGIONAL, RUNS).besideOtherRuns(0).alternatives())
        .extracting(DesignValue.Alternative::value)
        .containsExactly(3082.0, 4219.0);
    assertThat(Estimates.of(alone, RUNS).besideOtherRuns(0)).isEqualTo(alone);
  }
}
