package org.crecida.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.account.Identity;
import org.crecida.workspace.project.Projects;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.Runs;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The API's runs. Their files are in {@link FileCalls}. */
@RestController
@RequestMapping("/api/v1")
class RunCalls {
  private static final int LONGEST_PAGE = 200;
  private static final int FARTHEST = 1_000_000;

  private final Runs runs;
  private final Projects projects;

  /** Some runs, with the offset of the page that follows, if one does. */
  record Page(List<RunJson> runs, @Nullable Integer next) {}

  record RunJson(
      UUID id,
      UUID project,
      String analysis,
      String status,
      double progress,
      @Nullable String fingerprint,
      @Nullable String error,
      int number,
      String author,
      @JsonProperty("created_at") String createdAt,
      @JsonProperty("out_of_date") boolean outOfDate) {

    static RunJson of(Run run, Locale locale) {
      return new RunJson(
          run.id(),
          run.project(),
          run.analysis(),
          run.status().key(),
          run.progress(),
          run.fingerprint(),
          run.error().map(error -> Refusal.withKeys(error).in(locale)).orElse(null),
          run.number(),
          run.author().username(),
          run.createdAt().toString(),
          run.outOfDate());
    }
  }

  RunCalls(Runs runs, Projects projects) {
    this.projects = projects;
    this.runs = runs;
  }

  @PostMapping("/projects/{project}/analyses/{analysis}/runs")
  ResponseEntity<RunJson> start(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("analysis") String analysis) {
    Run run = runs.start(caller.person(), project, analysis);
    return ResponseEntity.accepted()
        .location(URI.create("/api/v1/runs/" + run.id()))
        .body(RunJson.of(run, Languages.ENGLISH));
  }

  @GetMapping("/projects/{project}/analyses/{analysis}/runs")
  Page list(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("analysis") String analysis,
      @RequestParam(name = "offset", defaultValue = "0") String offset,
      @RequestParam(name = "limit", defaultValue = "50") String limit,
      @RequestParam(name = "lang", defaultValue = "en") String language) {
    if (projects.study(caller.person(), project).analysis(analysis).isEmpty()) {
      throw new NotFound();
    }
    int start = count("offset", offset, 0, FARTHEST);
    int end = start + count("limit", limit, 1, LONGEST_PAGE);
    List<Run> found = runs.history(caller.person(), project, analysis, end + 1);
    return new Page(
        found.stream()
            .limit(end)
            .skip(start)
            .map(run -> RunJson.of(run, Languages.nearest(language)))
            .toList(),
        found.size() > end ? Integer.valueOf(end) : null);
  }

  private static int count(String key, String given, int least, int most) {
    int count = given.matches("\\d{1,9}") ? Integer.parseInt(given) : -1;
    if (count < least || count > most) {
      throw Patch.refusal(key, Text.of("api.refusal.count", given, least, Text.exact(most)));
    }
    return count;
  }

  @GetMapping("/runs/{run}")
  RunJson get(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("run") UUID run,
      @RequestParam(name = "lang", defaultValue = "en") String language) {
    return RunJson.of(runs.get(caller.person(), run), Languages.nearest(language));
  }
}
