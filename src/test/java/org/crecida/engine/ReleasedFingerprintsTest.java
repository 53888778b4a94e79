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
import org.junit.jupiter.api.TestFactory;

/**
 * The fingerprints and warning codes that each release's own jar gave for a release's examples, and
 * for some harder analyses. A line may be added from that jar; none is ever changed.
 */
class ReleasedFingerprintsTest {
  private static final Path RELEASES = Path.of("src/test/resources/compatibility");

  private record Pin(
      String project, String analysis, String type, String fingerprint, String warnings) {}

  @TestFactory
  Stream<DynamicTest> release100IsRecomputed() throws IOException {
    return recomputed("1.0.0", 13, "1.0.0/projects/%s");
  }

  @TestFactory
  Stream<DynamicTest> release110Beta1IsRecomputed() throws IOException {
    return recomputed("1.1.0-beta.1", 13, "1.0.0/projects/%s");
  }

  /** Its examples have few replicates, to be quick. Release 1.1.0 gives them the same. */
  @TestFactory
  Stream<DynamicTest> release110Beta2IsRecomputed() throws IOException {
    return recomputed("1.1.0-beta.2", 24, "1.1.0-beta.2/projects/%s.zip");
  }

  private static Stream<DynamicTest> recomputed(String release, int types, String projects)
      throws IOException {
    List<Pin> pins = pins(release);
    assertThat(pins.stream().map(Pin::type).distinct()).as("the pinned types").hasSize(types);
    Map<String, Engine> engines = new HashMap<>();
    return DynamicTest.stream(
        pins.stream().filter(pin -> ExampleAnalysis.isWanted(pin.project() + " " + pin.type())),
        pin -> release + " " + pin.project() + "/" + pin.analysis(),
        pin ->
            check(
                pin,
                engines.computeIfAbsent(
                    pin.project(), name -> engine(release, projects.formatted(name)))));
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

  private static Engine engine(String release, String project) {
    return new Engine(
        Revisions.asOf(release, ProjectFolder.read(RELEASES.resolve(project)).study()));
  }

  private static List<Pin> pins(String release) throws IOException {
    return Files.readAllLines(RELEASES.resolve(release).resolve("fingerprints.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(cells -> new Pin(cells[0], cells[1], cells[2], cells[3], cells[4]))
        .toList();
  }
}
