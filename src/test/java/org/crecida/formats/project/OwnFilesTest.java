package org.crecida.formats.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.junit.jupiter.InjectSoftAssertions;
import org.assertj.core.api.junit.jupiter.SoftAssertionsExtension;
import org.crecida.formats.FlagWords;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Series;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Crecida's own files are read strictly, and edited ones as the importer reads them. */
@ExtendWith(SoftAssertionsExtension.class)
class OwnFilesTest {
  private static final String OWN = "data/a/q.csv";
  private static final String FLAGGED = ", flag_column: flags";
  private static final String PEAKS =
      """
      year,date,value,flags
      1890,,52000,estimated historic
      1922,1921-11,1.234,
      1923,1923-10-01,0.5,my-own
      """;

  @InjectSoftAssertions private SoftAssertions softly;

  private static byte[] zip(String path, String step, String keys, String csv) {
    String yaml =
        "{format: 1, name: x, stations: [{id: a, series: [{id: q, variable: discharge, unit: m3/s, step: %s, file: %s, column: value%s}]}]}"
            .formatted(step, path, keys);
    return ProjectFolder.zip(
        Map.of(
            "project.yaml",
            yaml.getBytes(StandardCharsets.UTF_8),
            path,
            csv.getBytes(StandardCharsets.UTF_8)));
  }

  private static Series only(Study study) {
    return study.stations().get(0).series().get(0);
  }

  /**
   * The values, years and notes, or the refusal. Any path but an export's goes to the importer,
   * which alone has a decimal mark to guess.
   */
  private static String outcome(String path, String step, String keys, String csv) {
    try {
      ProjectFolder project = ProjectFolder.unzip("z", zip(path, step, keys, csv));
      Series series = only(project.study());
      return (series.content()
              + " "
              + series.years()
              + project.notes().stream()
                  .map(note -> note.in(Languages.ENGLISH))
                  .filter(note -> !note.contains("read with a decimal point"))
                  .toList())
          .replace(path, "");
    } catch (Refusal refusal) {
      return refusal.getMessage().replace(path, "");
    }
  }

  private void assertReadAsImported(String step, String keys, String csv) {
    softly
        .assertThat(outcome(OWN, step, keys, csv))
        .as(keys + "\n" + csv)
        .isEqualTo(outcome("mine.csv", step, keys, csv));
  }

  @Test
  void readsTheFormOfTheFirstRelease() {
    assertThat(only(StoredSnapshot.study(zip(OWN, "annual", FLAGGED, PEAKS))).content())
        .isEqualTo(
            List.of(
                new Observation(1890, null, null, 52000, Set.of("historic", "estimated")),
                new Observation(1922, null, YearMonth.of(1921, 11), 1.234, Set.of()),
                new Observation(1923, LocalDate.of(1923, 10, 1), null, 0.5, Set.of("my-own"))));
  }

  @Test
  void anUntouchedExportDoesNotGoToTheImporter() {
    String beyondTheImporter = PEAKS.replace("52000", "1" + "0".repeat(30));
    assertThat(outcome(OWN, "annual", FLAGGED, beyondTheImporter)).contains("value=1.0E30");
    assertThat(outcome("mine.csv", "annual", FLAGGED, beyondTheImporter)).doesNotContain("value=");
  }

  @Test
  void aStoredSnapshotIsNeverGuessedAt() {
    for (String csv :
        List.of(
            "year;value\n1961;5\n",
            "year,value\n1961,n/a\n",
            "year,value\n1962,5\n1961,5\n",
            "year,value\n1961,5",
            "year,date,value\n1961,1961-02-30,5\n")) {
      assertThatThrownBy(() -> StoredSnapshot.study(zip(OWN, "annual", "", csv)))
          .hasMessageContaining("data/a/q.csv is not as Crecida stored it");
    }
  }

  @Test
  void aFlagTypedByHandMeansWhatItDoesInAnyFile() {
    List<String> typed =
        new ArrayList<>(
            List.of(
                "Historic",
                "historica",
                "daily mean",
                "less_than",
                "NA",
                "null",
                "<",
                "*",
                "a;b",
                "dudoso",
                "highest-since-1828",
                "seco x"));
    FlagWords.KNOWN.forEach(flag -> typed.add(Flags.label(flag).in(Languages.SPANISH)));
    typed.forEach(flag -> assertReadAsImported("annual", FLAGGED, PEAKS.replace("my-own", flag)));
  }

  @Test
  void anEditedValueOrEntryIsReadAsInAnyFile() {
    for (String keys :
        List.of(
            "",
            ", missing: []",
            ", missing: [7]",
            ", decimal: comma",
            ", year_start_month: 10",
            FLAGGED)) {
      for (String value : List.of("-999", "7", "", "1.234", "9999", "5.0", "<5")) {
        assertReadAsImported(
            "annual", keys, "year,value\n1961,5\n1962," + value + "\n1963,6\n1964,4\n");
      }
      assertReadAsImported("annual", keys, PEAKS);
      assertReadAsImported("annual", keys, "year,value\n");
    }
  }

  @Test
  void aSlipOfOneCharacterIsReadAsInAnyFile() {
    Random random = new Random(1);
    String keyboard = "0123456789019-., \n";
    for (List<String> file :
        List.of(
            List.of("annual", FLAGGED, PEAKS),
            List.of("annual", "", "year,value\n1961,50\n1962,61.5\n1963,1200\n"),
            List.of("monthly", "", "date,value\n1961-01-01,5\n1961-02-01,6\n1961-04-01,0\n"),
            List.of("daily", "", "date,value\n1961-01-01,5\n1961-01-02,6.25\n1961-02-28,0\n"))) {
      for (int trial = 0; trial < 150; trial++) {
        StringBuilder csv = new StringBuilder(file.get(2));
        int at = random.nextInt(csv.indexOf("\n"), csv.length());
        String key =
            random.nextInt(4) == 0
                ? ""
                : String.valueOf(keyboard.charAt(random.nextInt(keyboard.length())));
        assertReadAsImported(
            file.get(0), file.get(1), csv.replace(at, at + random.nextInt(2), key).toString());
      }
    }
  }
}
