package org.crecida.api;

import java.net.URI;
import java.util.Locale;
import java.util.UUID;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.workspace.account.Identity;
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
  private final Runs runs;

  record RunJson(
      UUID id,
      UUID project,
      String analysis,
      String status,
      double progress,
      @Nullable String fingerprint,
      @Nullable String error) {

    static RunJson of(Run run, Locale locale) {
      return new RunJson(
          run.id(),
          run.project(),
          run.analysis(),
          run.status().key(),
          run.progress(),
          run.fingerprint(),
          run.error().map(error -> Refusal.withKeys(error).in(locale)).orElse(null));
    }
  }

  RunCalls(Runs runs) {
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

  @GetMapping("/runs/{run}")
  RunJson get(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("run") UUID run,
      @RequestParam(name = "lang", defaultValue = "en") String language) {
    return RunJson.of(runs.get(caller.person(), run), Languages.nearest(language));
  }
}
