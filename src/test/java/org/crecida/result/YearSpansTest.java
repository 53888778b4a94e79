package org.crecida.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.crecida.result.Calculation.Choice;
import org.crecida.result.Calculation.Exclusion;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class YearSpansTest {
  private static Exclusion leftOut(int year) {
    Text value =
        Text.of("engine.exclusion.value", year < 1975 ? "Jaina" : "Huites", year, 5, "cfs");
    return new Exclusion(
        Text.of("engine.exclusion.upstream", value, "Peaks"),
        Text.literal(year == 1971 ? "Doubtful" : "Regulated"));
  }

  @Test
  void aSpanEndsAtAGapAtAnotherReasonAndAtAnotherRecord() {
    List<Exclusion> all =
        IntStream.concat(IntStream.of(1960), IntStream.rangeClosed(1968, 1975))
            .mapToObj(YearSpansTest::leftOut)
            .toList();

    assertThat(YearSpans.of(all))
        .extracting(one -> one.subject().in(Languages.ENGLISH))
        .containsExactly(
            "Jaina, 1960: 5\u00a0cfs, in “Peaks”",
            "Jaina: 1968–1970 (3 years), in “Peaks”",
            "Jaina, 1971: 5\u00a0cfs, in “Peaks”",
            "Jaina: 1972–1974 (3 years), in “Peaks”",
            "Huites, 1975: 5\u00a0cfs, in “Peaks”");
  }

  @Test
  void theSettingListsSpans() {
    Text years = Text.join("; ", List.of(1960, 1968, 1969, 1970));

    assertThat(YearSpans.of(new Choice("exclude_years", Text.literal(""), years, true)))
        .isEqualTo(Text.literal("1960, 1968–1970"));
  }
}
