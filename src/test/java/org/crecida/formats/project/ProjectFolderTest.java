package org.crecida.formats.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.formats.Limits;
import org.crecida.study.Attachment;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Study;
import org.crecida.study.YearConvention;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading project folders and their zips, good and bad. */
class ProjectFolderTest {
  private static final String PEAKS = "variable: discharge, unit: m3/s, step: annual, file: q.csv";

  @TempDir private Path root;

  private static String project(String series) {
    return "format: 1\nname: Test\nstations:\n  - id: a\n    code: 03335500\n    series:\n      - {id: peak, "
        + series
        + "}\n";
  }

  private ProjectFolder read(String yaml, String data) throws IOException {
    Path folder = Files.createDirectories(root.resolve("study"));
    Files.writeString(folder.resolve("project.yaml"), yaml);
    Files.writeString(folder.resolve("q.csv"), data);
    return ProjectFolder.read(folder);
  }

  private static Series first(ProjectFolder project) {
    return project.study().stations().get(0).series().get(0);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void takesAMarkAndWindowsLineEndsAndKeepsACodeAsText() throws IOException {
    ProjectFolder project =
        read("\uFEFF" + project(PEAKS).replace("\n", "\r\n"), "year,q\n1960,\n1961,5\n");
    assertThat(project.study().stations().get(0).code()).isEqualTo("03335500");
    assertThat(first(project).content()).isEqualTo(Observations.annual(1961, 5));
  }

  @Test
  void aNamedColumnWinsAndARoleCanBeGiven() throws IOException {
    String data = "year,q,flag,zone\n1961,50,1,a\n1962,60,2,b\n";
    assertThat(first(read(project(PEAKS + ", column: flag"), data)).content())
        .isEqualTo(Observations.annual(1961, 1, 2));
    assertThat(
            first(
                    read(
                        project(
                            PEAKS + ", source_station: b, roles: {zone: station, flag: ignored}"),
                        data))
                .content())
        .isEqualTo(Observations.annual(1962, 60));
  }

  @Test
  void frequentReadingsGiveTruePeaksAndDepthsByDuration() throws IOException {
    String data =
        "time,gauge\n"
            + IntStream.range(1, 24)
                .mapToObj(hour -> "2020-06-01 %02d:00,%d\n".formatted(hour, hour % 4))
                .collect(Collectors.joining());
    String daily = "step: daily, file: q.csv, ";
    String maxima =
        "      - {id: top, variable: discharge, unit: m3/s, step: annual, maxima_of: peak, min_coverage: 0}\n";
    var station =
        read(project(daily + "variable: discharge, unit: m3/s, column: gauge max") + maxima, data)
            .study()
            .stations()
            .get(0);
    Observation peak = station.valuesOf(station.series().get(1)).get(0);
    assertThat(peak.value()).isEqualTo(3);
    assertThat(peak.flags()).isEmpty();
    Series depths =
        first(
            read(
                project(
                    daily + "variable: rainfall, unit: mm, duration_min: 120, day_start_hour: 8"),
                data));
    assertThat(((Observations) depths.content()).values()).containsExactly(5, 5);
  }

  @Test
  void anAgencysFileIsConvertedAndBringsItsYearsAndFlags() throws IOException {
    ProjectFolder project =
        read(project(PEAKS), "site_no\tpeak_dt\tpeak_va\tpeak_cd\n1\t1960-12-01\t1000\t7\n");
    Observation peak = ((Observations) first(project).content()).get(0);
    // 1000 × 0.3048³
    assertThat(peak.value()).isCloseTo(28.316846592, within(1e-12));
    assertThat(peak.year()).isEqualTo(1961);
    assertThat(peak.flags()).containsExactly("historic");
    assertThat(first(project).years()).isEqualTo(new YearConvention(10, false));
    assertThat(project.notes().get(0).in(Languages.ENGLISH))
        .contains("is in cfs", "converted to m3/s");
  }

  @Test
  void datesAloneGetTheirYearsFromTheConvention() throws IOException {
    Series series =
        first(
            read(
                project(PEAKS + ", year_start_month: 10, flag_column: marks"),
                "date,q,marks\n1961-02-03,5,\n1961-12-12,6,rejected\n"));
    assertThat(((Observations) series.content()).years()).containsExactly(1961, 1962);
    assertThat(((Observations) series.content()).get(1).flags()).containsExactly("rejected");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      unit: m3/s      | unit: mm              | line 7, unit: “mm” is not possible here. Use one of m3/s, cfs
      step: annual    | step: annual, colum: q | line 7, colum: This key is unknown
      step: annual    | step: daily           | q.csv, line 2: “1961” is not a full date
      `step: annual,` | ``                    | The key “step” is missing
      file: q.csv     | file: none.csv        | line 7, file: There is no file “none.csv”
      file: q.csv     | file: ../secret.csv   | “../secret.csv” leads outside the project folder
      file: q.csv     | file: /secret.csv     | leads outside the project folder
      file: q.csv     | file: q.csv, column: z | line 7, column: q.csv has no column “z”. It has Q (m3/s)
      file: q.csv     | file: q.csv, decimal: dot | line 7, decimal: “dot” is not possible
      file: q.csv     | file: q.csv, flag_column: z | has no column “z”
      file: q.csv     | summary: {l1: -5}     | line 7, l1: The summary’s “Mean, l₁” [l1] is −5
      file: q.csv     | file: q.csv, maxima_of: x | needs exactly one of
      discharge, unit: m3/s | rainfall, unit: mm | in m3/s, which cannot be converted to mm
      id: a           | id: A B               | line 4, id: “A B” cannot be an id
      code: 03335500  | area_km2: 1,5         | line 5, area_km2: “1,5” is not a number
      code: 03335500  | id: b                 | The key “id” is given twice
      format: 1       | format: 2             | The project has format 2
      name: Test      | name: [Test           | is not valid YAML
      """)
  void refusesWithTheLineAndTheKey(String good, String bad, String message) {
    assertThatThrownBy(() -> read(project(PEAKS).replace(good, bad), "year,Q (m3/s)\n1961,5\n"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLinkOutOfTheFolderIsRefused() throws IOException {
    Path outside = Files.writeString(root.resolve("secret.csv"), "year,q\n1961,5\n");
    Files.createSymbolicLink(
        Files.createDirectories(root.resolve("study")).resolve("link.csv"), outside);
    assertThatThrownBy(() -> read(project(PEAKS.replace("q.csv", "link.csv")), ""))
        .hasMessageContaining("leads outside");
    assertThatThrownBy(
            () ->
                read(
                    "format: 1\nname: x\nanalyses: [{id: a, type: t, settings: {outline: link.csv}}]",
                    ""))
        .hasMessageContaining("leads outside");
  }

  @Test
  void settingsKeepTheirKindsAndCarryTheFilesThatTheyName() throws IOException {
    Study study =
        read(
                "format: 1\nname: x\nanalyses: [{id: a, type: t, reasons: {1960: lost}, settings: {outline: q.csv, from: 1968-09-04, at: {10: 2.33, 100: 1e3}, code: 010, on: true}}]",
                "abc")
            .study();
    assertThat(study.analyses().get(0).settings())
        .isEqualTo(
            Map.of(
                "outline",
                "q.csv",
                "from",
                "1968-09-04",
                "at",
                Map.of("10", 2.33, "100", 1000L),
                "code",
                "010",
                "on",
                true));
    assertThat(study.files()).containsExactly(new Attachment("q.csv", bytes("abc")));
  }

  @Test
  void nestingAndAliasesHaveLimits() {
    StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
    IntStream.range(1, 40)
        .forEach(
            level -> doubling.append("a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(level, level - 1)));
    for (String yaml :
        List.of(doubling.toString(), "a: " + "[".repeat(500) + "]".repeat(500), "a: &a [*a]")) {
      assertThatThrownBy(() -> read(yaml, "")).hasMessageContaining("limit on nesting or aliases");
    }
  }

  @Test
  void aLargeProjectFileIsRefusedBeforeItCostsTimeOrMemory() {
    assertThatThrownBy(() -> read("a: " + "x".repeat(4 << 20), ""))
        .hasMessageContaining("lines of millions");
    assertThatThrownBy(() -> read("- [a,a,a,a,a,a,a,a,a]\n".repeat(700_000), ""))
        .hasMessageContaining("1,000,000 items");
    assertThatThrownBy(() -> read("#\n".repeat(9 << 20), ""))
        .hasMessageContaining("limit of 16 MB");
  }

  @Test
  void aZipMayWrapItsFolderButNotLeaveIt() {
    byte[] yaml = bytes(project(PEAKS));
    assertThat(
            ProjectFolder.unzip(
                    "z",
                    ProjectFolder.zip(
                        Map.of("x/project.yaml", yaml, "x/q.csv", bytes("year,q\n1961,5"))))
                .study()
                .name())
        .isEqualTo("Test");
    assertThatThrownBy(
            () ->
                ProjectFolder.unzip(
                    "z", ProjectFolder.zip(Map.of("project.yaml", yaml, "../q.csv", yaml))))
        .hasMessageContaining("“../q.csv”, which leads outside");
    assertThatThrownBy(() -> ProjectFolder.unzip("z", yaml))
        .hasMessageContaining("z is damaged, or is not a zip");
    Map<String, byte[]> many =
        IntStream.rangeClosed(0, Limits.PROJECT_ENTRIES)
            .boxed()
            .collect(Collectors.toMap(String::valueOf, at -> new byte[0]));
    assertThatThrownBy(() -> ProjectFolder.unzip("z", ProjectFolder.zip(many)))
        .hasMessageContaining("limit of 100,000 entries");
  }

  @Test
  void aColumnThatOneSeriesNamesIsNoStationColumnForAnother() throws IOException {
    String yaml =
        project(PEAKS + ", column: near") + "      - {id: own, " + PEAKS + ", column: site}\n";
    ProjectFolder project = read(yaml, "year,site,near\n1960,,410\n1961,548,520\n1962,666,630\n");

    assertThat(project.study().stations().get(0).series())
        .extracting(one -> ((Observations) one.content()).values())
        .containsExactly(new double[] {410, 520, 630}, new double[] {548, 666});
  }

  @Test
  void theSummaryOfAnExampleIsItsFirstSentence() {
    assertThat(
            new Example(
                    "x",
                    "X",
                    "From Gómez et al. (2010) and J. Ruiz. More follows.",
                    Languages.ENGLISH)
                .summary())
        .isEqualTo("From Gómez et al. (2010) and J. Ruiz.");
    assertThat(Example.all()).extracting(Example::id).contains("mocuzari");
  }
}
