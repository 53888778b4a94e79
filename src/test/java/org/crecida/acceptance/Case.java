package org.crecida.acceptance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.formats.project.ProjectFolder;

/** A project folder with expected values. Each of its analyses runs once for all the tests. */
record Case(String name, Engine engine, List<Expectation> expectations) {
  static final List<Case> ALL = load();

  Outcome run(String analysis) {
    return engine.run(analysis, Progress.IGNORED);
  }

  private static List<Case> load() {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/acceptance"))) {
      List<Case> cases = new ArrayList<>();
      for (Path folder : folders.sorted().toList()) {
        cases.add(
            new Case(
                folder.getFileName().toString(),
                new Engine(ProjectFolder.read(folder).study()),
                Expectation.of(folder)));
      }
      return List.copyOf(cases);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
