package org.crecida;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Assumptions;

/** Finds the machine's programs that tests need. Without one, its tests skip; in CI they fail. */
public final class Programs {
  private Programs() {}

  /**
   * The program that a variable names, or else the first of these on the PATH or in those folders.
   */
  public static Optional<Path> find(String variable, List<String> names, List<Path> otherFolders) {
    awaitInstallation();
    List<Path> folders =
        Stream.concat(
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                    .map(Path::of),
                otherFolders.stream())
            .toList();
    Optional<Path> found =
        Stream.concat(
                Stream.ofNullable(System.getenv(variable)).map(Path::of),
                names.stream()
                    .flatMap(name -> folders.stream().map(folder -> folder.resolve(name))))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      String absent = "No %s was found on the PATH or in %s".formatted(names.get(0), variable);
      assertThat(System.getenv("CI")).as("%s, and CI needs it", absent).isNull();
      System.err.println(absent + ", so the tests that need it are skipped.");
    }
    return found;
  }

  /**
   * {@code .ci/run} installs the programs during the build, and keeps this file until it is done.
   */
  private static void awaitInstallation() {
    String marker = System.getenv("CRECIDA_INSTALLING");
    if (marker != null) {
      Awaitility.await()
          .atMost(Duration.ofMinutes(10))
          .until(() -> Files.notExists(Path.of(marker)));
    }
  }

  /** Skips the test if the program was not found. */
  public static Path require(Optional<Path> program) {
    Assumptions.assumeTrue(program.isPresent(), "A program that this test needs is not installed.");
    return program.orElseThrow();
  }
}
