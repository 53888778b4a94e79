package org.crecida.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.junit.jupiter.api.Test;

class SettingsCheckTest {
  @Test
  void noExampleIsRefused() throws IOException {
    List<Study> examples;
    try (Stream<Path> folders = Files.list(Path.of("projects"))) {
      examples =
          folders.filter(Files::isDirectory).map(one -> ProjectFolder.read(one).study()).toList();
    }

    assertThat(examples).isNotEmpty();
    for (Study study : examples) {
      for (Analysis analysis : study.analyses()) {
        assertThatCode(() -> SettingsCheck.require(study, analysis))
            .as(analysis.id())
            .doesNotThrowAnyException();
      }
    }
  }
}
