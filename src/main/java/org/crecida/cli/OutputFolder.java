package org.crecida.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Answering;
import org.crecida.engine.Outcome;
import org.crecida.engine.Ranking;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.report.CsvTables;
import org.crecida.report.Letterhead;
import org.crecida.report.RunReport;
import org.crecida.report.brief.Ordinates;
import org.crecida.result.Calculation;
import org.crecida.result.Chain;
import org.crecida.study.Analysis;
import org.crecida.study.WarningAnswer;
import org.crecida.text.Refusal;

/** Where the batch run writes: a folder for each analysis. */
record OutputFolder(
    Path root,
    Locale locale,
    boolean withPdf,
    boolean withDocx,
    Letterhead letterhead,
    List<WarningAnswer> answers) {
  private static final String RESULT = "result.json";
  private static final String REPORT = "report.pdf";
  private static final String WORKING_COPY = "report.docx";

  /** Removes what an earlier run wrote, and nothing else, so that it cannot pass for this one's. */
  void clear(Analysis analysis) {
    Path folder = root.resolve(analysis.id());
    if (!Files.isRegularFile(folder.resolve(RESULT))) {
      return;
    }
    List<String> names = new ArrayList<>(List.of(RESULT, REPORT, WORKING_COPY));
    try {
      names.addAll(tablesOf(Files.readAllBytes(folder.resolve(RESULT))));
      Files.deleteIfExists(hydrographsOf(analysis));
      for (String name : names) {
        Files.deleteIfExists(folder.resolve(name));
      }
    } catch (IOException e) {
      throw Refusal.of("cli.cannot-write", folder);
    }
  }

  /** Writes an outcome; {@code done} holds those above it. */
  void write(Outcome outcome, List<Outcome> done) {
    clear(outcome.analysis());
    Path folder = root.resolve(outcome.analysis().id());
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, byte[]> table : CsvTables.files(outcome.result(), locale).entrySet()) {
        Files.write(folder.resolve(table.getKey()), table.getValue());
      }
      Files.write(folder.resolve(RESULT), outcome.calculation().toJson());
      Map<String, byte[]> hydrographs = outcome.hydrographFiles(locale);
      if (!hydrographs.isEmpty()) {
        Files.write(hydrographsOf(outcome.analysis()), ProjectFolder.zip(hydrographs));
      }
      Rehearsal.await();
      if (withPdf) {
        Files.write(folder.resolve(REPORT), report(outcome, done).pdf(locale, letterhead));
      }
      if (withDocx) {
        Files.write(folder.resolve(WORKING_COPY), report(outcome, done).docx(locale, letterhead));
      }
    } catch (IOException e) {
      throw Refusal.of("cli.cannot-write", folder);
    }
  }

  /** Beside the folder, whose other files are compared with those of a review package. */
  private Path hydrographsOf(Analysis analysis) {
    return root.resolve(analysis.id() + ".hydrographs.zip");
  }

  private RunReport report(Outcome last, List<Outcome> done) {
    Map<String, RunReport> links = new HashMap<>();
    collect(last, done, links);
    Chain chain =
        new Chain(
            links.values().stream()
                .map(
                    one ->
                        Chain.Link.of(
                            one.analysis().id(), one.analysis().label(), one.calculation()))
                .toList());
    RunReport drawn =
        reportOf(last).withChain(Ranking.bearingOn(last.analysis(), last.snapshot(), chain));
    return AnalysisTypes.get(last.analysis().type()).reportsChain()
        ? drawn.withAbove(id -> Objects.requireNonNull(links.get(id)))
        : drawn;
  }

  /** Follows the results that were read. The snapshot has more: those that lent a reservoir. */
  private void collect(Outcome link, List<Outcome> done, Map<String, RunReport> links) {
    if (links.putIfAbsent(link.analysis().id(), reportOf(link)) == null) {
      done.stream()
          .filter(one -> link.calculation().upstream().containsKey(one.analysis().id()))
          .sorted(Comparator.comparing(one -> one.analysis().id()))
          .forEach(one -> collect(one, done, links));
    }
  }

  /** An outcome as people read it: its warnings ranked, with their answers. */
  Calculation answered(Outcome outcome) {
    Calculation ranked = Ranking.ranked(outcome.calculation());
    return answers.isEmpty()
        ? ranked
        : new Answering(outcome.analysis().id(), outcome.snapshot()).answered(ranked, answers);
  }

  private RunReport reportOf(Outcome outcome) {
    return RunReport.of(answered(outcome), outcome.snapshot(), outcome.analysis());
  }

  private static List<String> tablesOf(byte[] earlier) {
    try {
      return Stream.concat(
              Calculation.tableKeys(earlier).stream(), Stream.of("warnings", Ordinates.KEY))
          .map(CsvTables::fileName)
          .filter(name -> name.matches("[\\w-]+\\.csv"))
          .toList();
    } catch (RuntimeException damaged) {
      return List.of();
    }
  }
}
