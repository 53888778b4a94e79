package org.crecida.workspace.run;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.result.Warning;
import org.crecida.study.Region;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.crecida.workspace.Failures;
import org.crecida.workspace.Samples;
import org.crecida.workspace.project.ItemKey;
import org.crecida.workspace.project.Manifest;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/**
 * What is said of a stored run: whether it still computes, whether it stands, and why it failed.
 */
class EvidenceTest {

  @Test
  void recomputingComparesNineSignificantDigits() {
    Calculation stored = calculation(1234.56789, 0, 1e-7);

    assertThat(Recomputation.of(stored, calculation(1234.567894, 0, 1.000000004e-7)).agrees())
        .isTrue();
    assertThat(Recomputation.of(stored, calculation(1234.5679, 0, 1e-7)).differences())
        .singleElement()
        .extracting(text -> text.in(Languages.ENGLISH))
        .asString()
        .endsWith("row 1, Return periods (years): stored 1,234.56789, recomputed 1,234.5679.");
    assertThat(
            Recomputation.of(stored, calculation(1234.56789, 1e-30, 1.00000001e-7)).differences())
        .hasSize(2);
    assertThat(Recomputation.of(stored, calculation(1234.56789, Double.NaN, 1e-7)).agrees())
        .isFalse();
    assertThat(Recomputation.of(stored, calculation(1234.56789, 0)).agrees()).isFalse();
  }

  @Test
  void aNewSeriesMarksARunThatReadItsStationsRegion() {
    ItemKey read = new ItemKey(ItemKey.Kind.SERIES, "upper/peak");
    ItemKey unread = new ItemKey(ItemKey.Kind.SERIES, "upper/volume");
    ItemKey added = new ItemKey(ItemKey.Kind.SERIES, "upper/rain");
    Manifest whole =
        new Manifest(List.of(new Manifest.Entry(read, "a"), new Manifest.Entry(unread, "b")));
    Study atSite = Samples.small("Snapshot");
    Study regional = atSite.with(new Region("basin", "", List.of("upper")));
    Map<ItemKey, String> now = Map.of(read, "a", unread, "changed", added, "c");

    assertThat(Basis.read(whole, atSite).changedIn(now)).isEmpty();
    assertThat(Basis.read(whole, regional).changedIn(now)).containsExactly(added);
  }

  @Test
  void anUnexpectedFailureIsLoggedUnderTheIdThatTheUserSees() {
    var logger = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Failures.class);
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    log.start();
    logger.addAppender(log);
    logger.setAdditive(false);
    try {
      String shown =
          Run.Outline.of(new IllegalStateException("inner detail")).error().in(Languages.ENGLISH);

      assertThat(log.list).hasSize(1);
      assertThat(shown)
          .contains(log.list.get(0).getArgumentArray()[0].toString())
          .doesNotContain("inner detail");
      assertThat(log.list.get(0).getThrowableProxy().getMessage()).isEqualTo("inner detail");
    } finally {
      logger.setAdditive(true);
      logger.detachAppender(log);
    }
  }

  @Test
  void aListCountsTheWarningsThatStandByTheAnswer() {
    Result.Builder result = new Result.Builder();
    for (String code : List.of("partial-years", "daily-means", "flagged-values")) {
      result.warn(new Warning(code, Text.literal(code)));
    }

    assertThat(Run.Outline.of(calculation().withResult(result.build()), "").warnings()).isOne();
  }

  private static Calculation calculation(double... values) {
    Result.Builder result = new Result.Builder();
    result.section(
        Section.Part.RESULTS,
        "result.table.warnings",
        Table.of("result.table.warnings", Arrays.stream(values).boxed().toList())
            .number("setting.return_periods", value -> value)
            .build());
    return new Calculation(
        1,
        "test",
        Text.literal(""),
        "1",
        "",
        List.of(),
        List.of(),
        List.of(),
        Map.of(),
        result.build());
  }
}
