package org.crecida.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

class AsOfTest {
  private static final Path RELEASE = Path.of("src/test/resources/compatibility/1.0.0");
  private static final String ANALYSIS = "peaks-as-published";

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void aSnapshotOfTheFirstReleaseGivesItsFingerprintAndIsToldOfTheCorrection() throws IOException {
    assertThat(run(RELEASE.resolve("projects/mocuzari"), "1.0.0")).isZero();
    assertThat(out.toString(UTF_8)).contains(pinned());
    assertThat(err.toString(UTF_8)).contains("warning method-corrected: ", "too narrow above");
    assertThat(folder.resolve("out/" + ANALYSIS + "/warnings.csv"))
        .content()
        .doesNotContain("method-corrected");
  }

  @Test
  void aWholeReviewPackageIsRunRunByRun() throws IOException {
    FileSystemUtils.copyRecursively(
        RELEASE.resolve("projects/mocuzari"), folder.resolve("package/runs/4-peaks/project"));
    assertThat(run(folder.resolve("package"), "1.0.0")).isZero();
    assertThat(out.toString(UTF_8)).containsSubsequence("runs/4-peaks", pinned());
    assertThat(folder.resolve("out/4-peaks/" + ANALYSIS + "/adopted.csv")).exists();
  }

  @Test
  void anUnknownReleaseIsBadInput() {
    assertThat(run(RELEASE.resolve("projects/mocuzari"), "0.3")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("Release “0.3” cannot be asked for");
  }

  private int run(Path project, String release) {
    return Commands.execute(
        out,
        err,
        "run",
        project.toString(),
        "--out",
        folder.resolve("out").toString(),
        "--only",
        ANALYSIS,
        "--no-pdf",
        "--as-of",
        release);
  }

  private static String pinned() throws IOException {
    return Files.readAllLines(RELEASE.resolve("fingerprints.csv")).stream()
        .filter(line -> line.startsWith("mocuzari," + ANALYSIS + ","))
        .findFirst()
        .orElseThrow()
        .split(",", -1)[3];
  }
}
