package org.crecida.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.engine.Revisions;
import org.crecida.formats.project.PartialProject;
import org.crecida.report.Letterhead;
import org.crecida.report.Paper;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.study.TextLimits;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;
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
  @Parameters(
      paramLabel = "FOLDER",
      description = "A folder with a project.yaml, its zip, or an unzipped review package.")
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

  @Option(names = "--docx", description = "Also write report.docx, a working copy for Word.")
  private boolean docx;

  @Option(
      names = "--paper",
      paramLabel = "a4|letter",
      description = "The size of the reports' pages; letter by default.")
  private Paper paper = Paper.LETTER;

  @Option(
      names = "--as-of",
      paramLabel = "RELEASE",
      description = "Use the methods of an earlier release. The snapshots of 1.0.0 need it.")
  private @Nullable String asOf;

  @Mixin private Terminal terminal;

  private final List<String> failed = new ArrayList<>();

  RunCommand() {}

  /** With every option at its default. */
  RunCommand(Terminal terminal, Path folder, Path out) {
    this.terminal = terminal;
    this.folder = folder;
    this.out = out;
  }

  @Override
  public Integer call() {
    try {
      return terminal.attempt(List.of(), this::runAll);
    } finally {
      if (!failed.isEmpty()) {
        terminal.warn(Text.of("cli.not-run", failed));
      }
    }
  }

  private int runAll() {
    List<Path> packaged = packagedRuns();
    if (packaged.isEmpty()) {
      return run(folder, out);
    }
    int status = 0;
    for (Path run : packaged) {
      String name = String.valueOf(run.getFileName());
      terminal.say(Text.literal("runs/" + name));
      status =
          Math.max(
              status,
              terminal.attempt(
                  List.of(Text.literal("runs/" + name)),
                  () -> run(run.resolve("project"), out.resolve(name))));
    }
    return status;
  }

  /** The runs of a review package, each with a project of its own; none for any other folder. */
  private List<Path> packagedRuns() {
    if (Files.exists(folder.resolve("project.yaml"))
        || !Files.isDirectory(folder.resolve("runs"))) {
      return List.of();
    }
    try (Stream<Path> runs = Files.list(folder.resolve("runs"))) {
      return runs.filter(run -> Files.isDirectory(run.resolve("project"))).sorted().toList();
    } catch (IOException e) {
      throw Refusal.of("folder.refusal.no-project", folder);
    }
  }

  private int run(Path source, Path target) {
    if (!noPdf) {
      Rehearsal.start(terminal.locale());
    }
    PartialProject project = PartialProject.read(source);
    project.notes().forEach(terminal::warn);
    project.unreadable().values().stream()
        .distinct()
        .forEach(refusal -> terminal.warn(Refusal.withKeys(refusal.text())));
    Study study = asOf == null ? project.study() : Revisions.asOf(asOf, project.study());
    if (study.revisions().isEmpty()) { // a snapshot is stored evidence, which no limit may bar
      TextLimits.require(study);
    }
    List<String> ids = only.isEmpty() ? study.analyses().stream().map(Analysis::id).toList() : only;
    if (ids.isEmpty()) {
      terminal.warn(Text.of("cli.no-analyses"));
    }
    Engine engine = Engine.ofPartial(study, project.unreadable());
    OutputFolder output =
        new OutputFolder(
            target, terminal.locale(), !noPdf, docx, Letterhead.PLAIN.on(paper), study.answers());
    int status = only.isEmpty() && !project.unreadable().isEmpty() ? Commands.BAD_INPUT : 0;
    for (String id : ids) {
      study.analysis(id).ifPresent(output::clear);
    }
    try (WorkAhead ahead = new WorkAhead(engine, ids, output)) {
      return Math.max(status, runInOrder(engine, ids, output, ahead));
    }
  }

  private int runInOrder(Engine engine, List<String> ids, OutputFolder output, WorkAhead ahead) {
    Set<String> written = new HashSet<>();
    int status = 0;
    for (String id : ids) {
      ahead.wrote(id);
      int computed =
          terminal.attempt(
              List.of(Text.literal("project.yaml"), Text.of("cli.analysis", id)),
              () -> {
                engine.run(id, Progress.IGNORED);
                return 0;
              });
      status = Math.max(status, computed);
      if (computed != 0) {
        failed.add(id);
      }
      for (Outcome outcome : engine.outcomes()) {
        if (written.add(outcome.analysis().id())) {
          Text place = Text.of("cli.analysis", outcome.analysis().id());
          status =
              Math.max(
                  status,
                  terminal.attempt(List.of(place), () -> deliver(outcome, engine, output, ahead)));
        }
      }
    }
    return status;
  }

  private int deliver(Outcome outcome, Engine engine, OutputFolder output, WorkAhead ahead) {
    String id = outcome.analysis().id();
    if (!ahead.wrote(id)) {
      output.write(outcome, engine.outcomes());
    }
    terminal.say(Text.join(": ", List.of(id, Text.join(" ", outcome.result().answer()))));
    terminal.say(
        Text.join(
            "", List.of("  ", Text.of("cli.fingerprint", outcome.calculation().fingerprint()))));
    for (Warning warning : output.answered(outcome).result().ranked()) {
      terminal.warn(Text.of("cli.warning", id, warning.code(), warning.printed()));
    }
    return 0;
  }
}
