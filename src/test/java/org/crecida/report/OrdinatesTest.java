package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.crecida.report.brief.Ordinates;
import org.crecida.result.Table;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class OrdinatesTest {

  @Test
  void aTailOfZerosIsInTheFileButNotOnPaper() {
    double[] hours = IntStream.rangeClosed(0, 240).asDoubleStream().toArray();
    double[] flows =
        IntStream.rangeClosed(0, 240)
            .mapToDouble(hour -> Math.max(0, 12 - Math.abs(hour - 12)))
            .toArray();
    Ordinates triangle = Ordinates.of(hours, flows, Text.literal("m³/s"));

    Table printed = triangle.printed(triangle.title());

    assertThat(printed.numbers("time_h")).endsWith(24);
    assertThat(printed.note().in(Languages.ENGLISH)).contains("is not printed");
    assertThat(triangle.table().numbers("time_h")).endsWith(240);
  }

  @Test
  void anOrdinateThatIsNotOnTheComputedCurveIsOwnedUp() {
    Ordinates blocks =
        Ordinates.of(
            new double[] {0, 24, 24, 47.9}, new double[] {5, 5, 9, 9}, Text.literal("m³/s"));

    assertThat(blocks.table().note().in(Languages.ENGLISH))
        .contains("the mean of both sides", "its last value is given at the later one");
  }
}
