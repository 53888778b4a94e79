package org.crecida.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.acceptance.ExampleAnalysis;
import org.crecida.analysis.Progress;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.result.Calculation;
import org.crecida.result.Warning;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The fingerprints and warning codes that the jar of release 1.0.0 gave for its examples, and for
 * some harder analyses. A line may be added from that jar; none is ever changed.
 */
class ReleasedFingerprintsTest {
  private static final Path RELEASE = Path.of("src/test/resources/compatibility/1.0.0");

  private record Pin(
      String project, String analysis, String type, String fingerprint, String warnings) {}

  @Test
  void eachOfTheThirteenTypesIsPinned() throws IOException {
    assertThat(pins().stream().map(Pin::type).distinct()).hasSize(13);
  }

  @TestFactory
  Stream<DynamicTest> theyAreRecomputed() throws IOException {
    Map<String, Engine> engines = new HashMap<>();
    return pins().stream()
        .filter(pin -> ExampleAnalysis.isWanted(pin.project() + " " + pin.type()))
        .map(
            pin ->
                DynamicTest.dynamicTest(
                    pin.project() + "/" + pin.analysis(),
                    () ->
                        check(
                            pin,
                            engines.computeIfAbsent(
                                pin.project(), ReleasedFingerprintsTest::engine))));
  }

  private static void check(Pin pin, Engine engine) {
    Calculation again = engine.run(pin.analysis(), Progress.IGNORED).calculation();
    assertThat(again.fingerprint()).isEqualTo(pin.fingerprint());
    assertThat(
            again.result().warnings().stream()
                .map(Warning::code)
                .sorted()
                .collect(Collectors.joining(" ")))
        .isEqualTo(pin.warnings());
  }

  private static Engine engine(String project) {
    return new Engine(
        Revisions.asOf(
            "1.0.0", ProjectFolder.read(RELEASE.resolve("projects").resolve(project)).study()));
  }

  private static List<Pin> pins() throws IOException {
    return Files.readAllLines(RELEASE.resolve("fingerprints.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(cells -> new Pin(cells[0], cells[1], cells[2], cells[3], cells[4]))
        .toList();
  }
}
