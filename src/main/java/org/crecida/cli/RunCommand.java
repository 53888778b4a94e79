package org.crecida.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The batch run. */
@Command(
    name = "run",
    description = "Runs the analyses of a project folder and writes their tables and reports.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FOLDER", description = "A folder with a project.yaml, or its zip.")
  private Path folder;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "OUT",
      description = "Where to write a folder for each analysis.")
  private Path out;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "ID",
      description = "Run only these analyses and those that they depend on.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--no-pdf", description = "Write no report.pdf.")
  private boolean noPdf;

  @Mixin private Terminal terminal;

  private final Set<String> written = new HashSet<>();

  @Override
  public Integer call() {
    return terminal.attempt(List.of(), this::runAll);
  }

  private int runAll() {
    ProjectFolder project = ProjectFolder.read(folder);
    project.notes().forEach(terminal::warn);
    Study study = project.study();
    List<String> ids = only.isEmpty() ? study.analyses().stream().map(Analysis::id).toList() : only;
    if (ids.isEmpty()) {
      terminal.warn(Text.of("cli.no-analyses"));
    }
    Engine engine = new Engine(study);
    OutputFolder output = new OutputFolder(out, terminal.locale(), !noPdf);
    int status = 0;
    for (String id : ids) {
      study.analysis(id).ifPresent(output::clear);
    }
    for (String id : ids) {
      int computed =
          terminal.attempt(
              List.of(Text.literal("project.yaml"), Text.of("cli.analysis", id)),
              () -> {
                engine.run(id, Progress.IGNORED);
                return 0;
              });
      status = Math.max(status, computed);
      for (Outcome outcome : engine.outcomes()) {
        if (written.add(outcome.analysis().id())) {
          Text place = Text.of("cli.analysis", outcome.analysis().id());
          status =
              Math.max(status, terminal.attempt(List.of(place), () -> deliver(outcome, output)));
        }
      }
    }
    return status;
  }

  private int deliver(Outcome outcome, OutputFolder output) {
    output.write(outcome);
    String id = outcome.analysis().id();
    terminal.say(Text.join(": ", List.of(id, Text.join(" ", outcome.result().answer()))));
    terminal.say(
        Text.join(
            "", List.of("  ", Text.of("cli.fingerprint", outcome.calculation().fingerprint()))));
    for (Warning warning : outcome.result().warnings()) {
      terminal.warn(Text.of("cli.warning", id, warning.code(), warning.message()));
    }
    return 0;
  }
}
