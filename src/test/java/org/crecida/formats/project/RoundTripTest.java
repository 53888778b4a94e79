package org.crecida.formats.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.junit.jupiter.api.Test;

/** Whatever a study holds comes back from its zip. The expected value is the study itself. */
class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "03335500",
          "no",
          "null",
          "~",
          "1e3",
          "1960-01-31",
          " padded ",
          "two\r\nlines\n",
          "a: b #c",
          "Mocúzari\u0085\u2028\u0007",
          "\"'\\",
          "<<",
          "true",
          "😀",
          "a ",
          "");

  private static Study study(String text) {
    Observations peaks =
        Observations.of(
            List.of(
                new Observation(1890, null, null, 52000, Set.of("historic", "estimated")),
                new Observation(1922, null, YearMonth.of(1921, 11), 1.234, Set.of()),
                new Observation(1923, LocalDate.of(1923, 10, 1), null, 0.1 + 0.2, Set.of("my-own")),
                Observation.of(1924, -999),
                Observation.of(1925, 1e-12)));
    Observations days =
        Observations.of(
            List.of(
                Observation.on(LocalDate.of(2000, 1, 1), 0),
                Observation.on(LocalDate.of(2001, 1, 1), 3)));
    List<Series> series =
        List.of(
            new Series(
                "peak",
                Unit.CUBIC_FEET_PER_SECOND,
                Step.ANNUAL,
                peaks,
                new YearConvention(10, true),
                null,
                Map.of("1923", text),
                text),
            Series.of("rain", Unit.INCHES, Step.DAILY, days).withDuration(1440),
            Series.of("months", Unit.MILLIMETRES, Step.MONTHLY, days),
            Series.of("empty", Unit.KILOTONNES, Step.ANNUAL, Observations.NONE),
            Series.of("maxima", Unit.MILLIMETRES, Step.ANNUAL, new MaximaOf("rain", 0.75))
                .withYears(new YearConvention(4, false)),
            Series.of(
                "007",
                Unit.ACRE_FEET,
                Step.ANNUAL,
                new Summary(Map.of("n", 51.0, "l1", 3328.333))));
    Map<String, Object> settings =
        Map.of(
            "outline",
            "data/010/peak.csv",
            "text",
            text,
            "none",
            List.of(),
            "list",
            List.of(2, 2.33, true, text, Map.of(10, 1e-7, "a", Map.of())));
    return new Study(
        text,
        text,
        List.of(
            new Station("010", text, text, text, 10719.0, 27.2, -109.1, 0.0, series),
            Station.of("no", "", List.of())),
        List.of(new Region("1", text, List.of("no", "010"))),
        List.of(
            new Analysis(
                "fit", "at-site", text, settings, text, Map.of("1960", text, text, "why"))),
        List.of(
            new Attachment("unused.bin", new byte[] {0, 1}),
            new Attachment("data/010/peak.csv", new byte[] {2})));
  }

  @Test
  void aStudyComesBackEqual() {
    for (String text : AWKWARD) {
      assertThat(ProjectFolder.unzip("a.zip", ProjectFolder.zip(study(text))).study())
          .isEqualTo(study(text));
      assertThat(StoredSnapshot.study(ProjectFolder.zip(study(text)))).isEqualTo(study(text));
    }
  }

  @Test
  void twelveThousandStationsComeBack() {
    List<Series> peaks =
        List.of(
            Series.of(
                "peak",
                Unit.CUBIC_METRES_PER_SECOND,
                Step.ANNUAL,
                Observations.annual(1961, 5, 6)));
    Study study =
        Study.of(
            "Nation",
            IntStream.range(0, 12_000)
                .mapToObj(
                    at ->
                        Station.of("station-" + at, "Río Mayo en el puente " + at, peaks)
                            .at(27.25, -109.125))
                .toList());
    assertThat(ProjectFolder.unzip("a.zip", ProjectFolder.export(study)).study()).isEqualTo(study);
  }

  @Test
  void whatCouldNotBeImportedIsNotExportedButItsSnapshotOpens() {
    Study study = Study.of("Long", List.of()).described("Long", "word ".repeat(700_000));
    assertThatThrownBy(() -> ProjectFolder.export(study))
        .hasMessageContainingAll("was not exported", "lines of millions");
    assertThat(StoredSnapshot.study(ProjectFolder.zip(study))).isEqualTo(study);
  }

  @Test
  void theSameStudyGivesTheSameBytes() {
    assertThat(ProjectFolder.zip(study("a"))).isEqualTo(ProjectFolder.zip(study("a")));
  }

  @Test
  void everyExampleReadsAndComesBackEqual() {
    for (Example example : Example.all()) {
      Study study = example.study();
      assertThat(study.name()).isEqualTo(example.name());
      assertThat(ProjectFolder.unzip("a.zip", ProjectFolder.zip(study)).study()).isEqualTo(study);
    }
  }
}
