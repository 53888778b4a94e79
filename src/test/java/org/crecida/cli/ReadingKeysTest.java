package org.crecida.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.study.Observations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loose files in {@code read}, and the keys of a project that say how a file is read. */
class ReadingKeysTest {
  @TempDir private Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int execute(Object... arguments) {
    return Commands.execute(
        out, err, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static double[] values(String keys, byte[] data) {
    String yaml =
        "{format: 1, name: x, stations: [{id: a, series: [{id: s, file: data, %s}]}]}"
            .formatted(keys);
    byte[] zip = ProjectFolder.zip(Map.of("project.yaml", bytes(yaml), "data", data));
    return ((Observations)
            ProjectFolder.unzip("z", zip).study().stations().get(0).series().get(0).content())
        .values();
  }

  @Test
  void looseFilesStayApartAndABadOneLosesNoOther() throws IOException {
    assertThat(
            execute(
                "read",
                file("Huites.csv", "year,q\n1971,40\n1972,41\n"),
                file("bad.csv", "year,q\n1971,5\n1971,6\n"),
                folder.resolve("absent.csv"),
                file("Jaina.csv", "year;q\n1981;90,5\n1982;91\n")))
        .isZero();
    assertThat(out.toString(StandardCharsets.UTF_8).lines().skip(1))
        .containsExactly(
            "Huites/q,1971,40,,", "Huites/q,1972,41,,", "Jaina/q,1981,90.5,,", "Jaina/q,1982,91,,");
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("bad.csv, line 3", "absent.csv");
    assertThat(execute("read", folder.resolve("bad.csv"), folder.resolve("absent.csv")))
        .isEqualTo(2);
  }

  @Test
  void aProjectNamesAMemberOfAZipAndItsEncoding() {
    byte[] zip =
        ProjectFolder.zip(
            Map.of(
                "a.csv",
                bytes("year,Łeba\n1971,1\n1972,2\n"),
                "rivers/b.csv",
                "year,Odra,Łeba\n1971,7,40\n1972,8,41\n".getBytes(Charset.forName("cp852"))));
    assertThat(
            values(
                "variable: discharge, unit: m3/s, step: annual, member: b.csv, encoding: cp852, column: Łeba",
                zip))
        .containsExactly(40, 41);
  }

  @Test
  void aProjectSetsTheHourAtWhichDaysStart() {
    StringBuilder readings = new StringBuilder("date,rain (mm)\n");
    for (int hour = 9; hour <= 56; hour++) {
      readings
          .append(LocalDateTime.of(2020, 7, 1, 0, 0).plusHours(hour))
          .append(hour == 32 ? ",5\n" : hour == 33 ? ",7\n" : ",0\n");
    }
    String keys = "variable: rainfall, unit: mm, step: daily";
    assertThat(values(keys, bytes(readings.toString()))).containsExactly(12);
    assertThat(values(keys + ", day_start_hour: 8", bytes(readings.toString())))
        .containsExactly(5, 7);
  }

  /** Each year's one storm has 30, 50 and 20 % of its depth in three hours around a midnight. */
  @Test
  void aLoggersMaximaGiveADesignStormItsRatios() throws IOException {
    StringBuilder readings = new StringBuilder("date,rain (mm)\n");
    for (int year = 0; year < 12; year++) {
      int tenth = 4 + year * 5 % 12;
      for (int hour = 1; hour <= 72; hour++) {
        int share = hour == 24 ? 3 : hour == 25 ? 5 : hour == 26 ? 2 : 0;
        readings.append(LocalDateTime.of(2001 + year, 7, 1, 0, 0).plusHours(hour));
        readings.append(',').append(share * tenth).append('\n');
      }
    }
    file("logger.csv", readings.toString());
    StringBuilder project =
        new StringBuilder("format: 1\nname: x\nstations:\n- id: a\n  series:\n");
    for (int minutes : List.of(0, 60, 120, 1440)) {
      String common =
          "variable: rainfall, unit: mm" + (minutes == 0 ? "" : ", duration_min: " + minutes);
      project.append(
          """
            - {id: d%1$d, %2$s, step: daily, file: logger.csv}
            - {id: m%1$d, %2$s, step: annual, maxima_of: d%1$d, min_coverage: 0.005}
          """
              .formatted(minutes, common));
    }
    file(
        "project.yaml",
        project
            + "analyses: [{id: s, type: design-storm, settings: {series: [a/m0], recorder: [a/m60, a/m120, a/m1440], durations_min: [60, 120, 1440]}}]");
    Path results = folder.resolve("out");
    assertThat(execute("run", folder, "--out", results)).as("%s", err).isZero();
    double[] toHour =
        Files.readAllLines(results.resolve("s/ratios.csv")).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
            .toArray();
    assertThat(toHour).containsExactly(new double[] {1, 1.6, 2}, within(1e-6));
  }
}
