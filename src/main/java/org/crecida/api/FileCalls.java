package org.crecida.api;

import java.util.Locale;
import java.util.UUID;
import java.util.function.BiFunction;
import org.crecida.report.CsvTables;
import org.crecida.report.Letterhead;
import org.crecida.report.RunReport;
import org.crecida.result.Table;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.crecida.workspace.Background;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.account.Identity;
import org.crecida.workspace.letterhead.ProjectLetterheads;
import org.crecida.workspace.project.Projects;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.Runs;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/**
 * Files, at the same paths for a token under {@code /api/v1} and a session under {@code
 * /downloads}.
 */
@RestController
@RequestMapping({"/api/v1", "/downloads"})
class FileCalls {
  private final Projects projects;
  private final Runs runs;
  private final Background background;
  private final ProjectLetterheads letterheads;

  FileCalls(Projects projects, Runs runs, Background background, ProjectLetterheads letterheads) {
    this.letterheads = letterheads;
    this.projects = projects;
    this.runs = runs;
    this.background = background;
  }

  @GetMapping("/projects/{project}/export")
  ResponseEntity<byte[]> export(
      @AuthenticationPrincipal Identity caller, @PathVariable("project") UUID project) {
    return FileResponse.of(
        projects.get(caller.person(), project).name() + ".zip",
        background.await(
            caller.person(),
            Background.Lane.PRINTING,
            () -> projects.export(caller.person(), project)));
  }

  @GetMapping("/runs/{run}/report.pdf")
  ResponseEntity<byte[]> report(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("run") UUID run,
      @RequestParam(name = "lang", defaultValue = "en") String language) {
    return printed(
        caller,
        run,
        language,
        ".pdf",
        (report, locale) -> report.pdf(locale, letterhead(caller, run)));
  }

  @GetMapping("/runs/{run}/report.docx")
  ResponseEntity<byte[]> workingCopy(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("run") UUID run,
      @RequestParam(name = "lang", defaultValue = "en") String language) {
    return printed(
        caller,
        run,
        language,
        ".docx",
        (report, locale) -> report.docx(locale, letterhead(caller, run)));
  }

  @GetMapping("/runs/{run}/workbook.xlsx")
  ResponseEntity<byte[]> workbook(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("run") UUID run,
      @RequestParam(name = "lang", defaultValue = "en") String language) {
    return printed(caller, run, language, ".xlsx", RunReport::workbook);
  }

  @GetMapping("/runs/{run}/tables/{table}.csv")
  ResponseEntity<byte[]> table(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("run") UUID run,
      @PathVariable("table") String key,
      @RequestParam(name = "lang", defaultValue = "en") String language) {
    Table table =
        CsvTables.tables(
                runs.calculation(caller.person(), run).result(), Languages.nearest(language))
            .stream()
            .filter(one -> one.key().equals(key))
            .findFirst()
            .orElseThrow(NotFound::new);
    return file(caller, run, language, "_" + CsvTables.fileName(table), CsvTables.write(table));
  }

  @GetMapping("/runs/{run}/hydrographs.zip")
  ResponseEntity<byte[]> hydrographs(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("run") UUID run,
      @RequestParam(name = "lang", defaultValue = "en") String language) {
    return file(
        caller,
        run,
        language,
        "_hydrographs.zip",
        background.await(
            caller.person(),
            Background.Lane.COMPUTING,
            () -> runs.hydrographs(caller.person(), run, Languages.nearest(language))));
  }

  @GetMapping("/runs/{run}/result.json")
  ResponseEntity<byte[]> result(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("run") UUID run,
      @RequestParam(name = "lang", defaultValue = "en") String language) {
    return file(caller, run, language, ".json", runs.calculation(caller.person(), run).toJson());
  }

  @GetMapping("/runs/{run}/snapshot.zip")
  ResponseEntity<byte[]> snapshot(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("run") UUID run,
      @RequestParam(name = "lang", defaultValue = "en") String language) {
    return file(caller, run, language, ".zip", runs.snapshotZip(caller.person(), run));
  }

  private ResponseEntity<byte[]> printed(
      Identity caller,
      UUID run,
      String language,
      String ending,
      BiFunction<RunReport, Locale, byte[]> print) {
    byte[] content =
        background.await(
            caller.person(),
            Background.Lane.PRINTING,
            () -> print.apply(runs.report(caller.person(), run), Languages.nearest(language)));
    return file(caller, run, language, ending, content);
  }

  private Letterhead letterhead(Identity caller, UUID run) {
    return letterheads
        .printed(caller.person(), runs.get(caller.person(), run).project())
        .letterhead();
  }

  private ResponseEntity<byte[]> file(
      Identity caller, UUID id, String language, String ending, byte[] content) {
    Run run = runs.get(caller.person(), id);
    String stem =
        FileResponse.stem(
            projects.get(caller.person(), run.project()).name(),
            run.name(),
            Text.of("page.run.number", run.number()).in(Languages.nearest(language)));
    return FileResponse.of(stem + ending, content);
  }
}
