package org.crecida.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crecida.engine.Product;
import org.crecida.result.Calculation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The batch commands, run inside the test's own process. */
class CommandsTest {
  private static final String PROJECT =
      """
      format: 1
      name: Test
      stations:
        - id: a
          series: [{id: peak, variable: discharge, unit: m3/s, step: annual, file: q.csv}]
      analyses:
        - {id: bad, type: at-site, settings: {series: a/peak, return_periods: [1]}}
        - {id: good, type: at-site, settings: {series: a/peak, models: [gumbel-mom], bootstrap_samples: 0}}
      """;

  @TempDir private Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int execute(Object... arguments) {
    out.reset();
    err.reset();
    return Commands.execute(
        out, err, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
  }

  private static String text(ByteArrayOutputStream stream) {
    return stream.toString(StandardCharsets.UTF_8);
  }

  @BeforeEach
  void writeProject() throws IOException {
    Files.writeString(folder.resolve("project.yaml"), PROJECT);
    Files.writeString(
        folder.resolve("q.csv"),
        IntStream.range(0, 20)
            .mapToObj(at -> (1961 + at) + "," + (100 + at * 37 % 200))
            .collect(Collectors.joining("\n", "year,q\n", "\n")));
  }

  @Test
  void aFailedAnalysisDoesNotStopTheOthers() throws IOException {
    Path results = folder.resolve("out");
    assertThat(execute("run", folder, "--out", results)).isEqualTo(2);
    assertThat(text(err))
        .contains("project.yaml: Analysis “bad”", "return_periods")
        .doesNotContain("Exception");
    String fingerprint =
        Calculation.fromJson(Files.readAllBytes(results.resolve("good/result.json"))).fingerprint();
    assertThat(text(out)).startsWith("good: ").contains("100-year", "Fingerprint: " + fingerprint);
    assertThat(results.resolve("good/report.pdf")).isNotEmptyFile();
    assertThat(results.resolve("good/warnings.csv")).content().startsWith("code,message");
    assertThat(results.resolve("bad")).doesNotExist();
  }

  @Test
  void anEarlierResultNeverOutlivesAFailure() throws IOException {
    Path results = folder.resolve("out");
    assertThat(
            execute("run", folder, "--out", results, "--only", "good", "--no-pdf", "--lang", "es"))
        .isZero();
    assertThat(text(out)).contains("100 años", "Huella");
    assertThat(results.resolve("good/report.pdf")).doesNotExist();
    Path own = Files.writeString(results.resolve("good/mine.csv"), "kept");
    Files.writeString(folder.resolve("project.yaml"), PROJECT.replace("gumbel-mom", "nonsense"));
    assertThat(execute("run", folder, "--out", results, "--only", "good")).isEqualTo(2);
    assertThat(results.resolve("good").toFile().listFiles()).containsExactly(own.toFile());
  }

  @Test
  void readPrintsWhatItUnderstoodAndTakesTheAnswerToADoubt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("f.csv"), "Año;Gasto, máximo (m³/s)\n1961;1,234\n1962;<5\n");
    assertThat(execute("read", file)).isEqualTo(2);
    assertThat(text(out)).isEmpty();
    assertThat(text(err)).contains("line 2: “1,234” is ambiguous", "--decimal");
    assertThat(execute("read", file, "--decimal", "comma")).isZero();
    assertThat(text(out))
        .isEqualTo(
            """
        series,time,value,unit,flag
        "Gasto, máximo (m³/s)",1961,1.234,m3/s,
        "Gasto, máximo (m³/s)",1962,5,m3/s,less-than
        """);
  }

  @Test
  void helpVersionAndMistakes() {
    assertThat(execute("--help")).isZero();
    assertThat(text(out)).contains("run", "read");
    assertThat(execute("run", "--version")).isZero();
    assertThat(text(out)).contains("Crecida " + Product.VERSION);
    assertThat(execute("run", folder)).isEqualTo(2);
    assertThat(execute("run", folder.resolve("none"), "--out", folder)).isEqualTo(2);
    assertThat(text(err)).contains("There is no project.yaml");
    assertThat(
            execute("run", folder, "--out", folder.resolve("q.csv"), "--only", "good", "--no-pdf"))
        .isEqualTo(2);
    assertThat(text(err)).contains("cannot be written");
    assertThat(execute("read", folder.resolve("none.csv"))).isEqualTo(2);
    assertThat(text(err)).contains("There is no file");
  }
}
