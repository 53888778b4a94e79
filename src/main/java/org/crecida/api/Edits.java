package org.crecida.api;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.engine.Judgements;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.account.Identity;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.project.Projects;
import org.crecida.workspace.project.StudyVersions;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/**
 * Reads and writes the items of a study. An ETag names a version of the whole study, and If-Match
 * makes that version the one which the caller saw, as an open form does on the pages.
 */
@Component
class Edits {
  /** A proxy that compresses an answer marks its ETag as weak. */
  private static final Pattern ETAG = Pattern.compile("(?:W/)?\"(\\d{1,9})\"");

  private final Projects projects;
  private final StudyVersions versions;

  /** The study that a call wants, with what the caller should know of how it was made. */
  record Wanted(Study study, List<Text> notes) {
    static Wanted of(Study study) {
      return new Wanted(study, List.of());
    }
  }

  /** The item as it now is; null if somebody else has removed it or changed its id. */
  record Saved(@Nullable Object saved, List<String> notes) {}

  /** The state of the study is not what a condition of the call asks for. */
  static final class Unmet extends Refusal {
    private static final long serialVersionUID = 1L;

    Unmet(Text text) {
      super(text);
    }
  }

  Edits(Projects projects, StudyVersions versions) {
    this.projects = projects;
    this.versions = versions;
  }

  <T> ResponseEntity<T> read(Identity caller, UUID project, Function<Study, Optional<T>> item) {
    StudyVersions.Version now = versions.latest(caller.person(), project);
    return ResponseEntity.ok()
        .eTag(etag(now))
        .body(item.apply(now.study()).orElseThrow(NotFound::new));
  }

  /**
   * Creates or changes an item. The caller's role is checked before {@code change} reads a body.
   */
  ResponseEntity<Saved> write(
      Identity caller,
      UUID project,
      HttpServletRequest request,
      Function<Study, Optional<?>> item,
      Function<Study, Wanted> change) {
    int latest = versions.toEdit(caller.person(), project);
    String match = request.getHeader(HttpHeaders.IF_MATCH);
    Study seen =
        (match == null || match.equals("*") ? Optional.of(latest) : numberOf(match))
            .flatMap(number -> versions.find(caller.person(), project, number))
            .orElseThrow(() -> new Unmet(Text.of("api.refusal.etag", String.valueOf(match))));
    boolean existed = item.apply(seen).isPresent();
    if (existed ? "*".equals(request.getHeader(HttpHeaders.IF_NONE_MATCH)) : "*".equals(match)) {
      throw new Unmet(Text.of(existed ? "api.refusal.exists" : "api.refusal.absent"));
    }
    Wanted wanted = change.apply(seen);
    Judgements.Followed followed =
        projects.saveAndTell(caller.person(), project, seen, wanted.study(), Answers.NONE);
    StudyVersions.Version now = versions.latest(caller.person(), project);
    Locale locale = Problems.locale(request);
    return ResponseEntity.status(existed ? HttpStatus.OK : HttpStatus.CREATED)
        .eTag(etag(now))
        .body(
            new Saved(
                item.apply(now.study()).orElse(null),
                Stream.concat(wanted.notes().stream(), followed.notes().stream())
                    .map(note -> note.in(locale))
                    .distinct()
                    .toList()));
  }

  private static String etag(StudyVersions.Version version) {
    return "\"" + version.number() + "\"";
  }

  private static Optional<Integer> numberOf(String etag) {
    Matcher found = ETAG.matcher(etag);
    return found.matches() ? Optional.of(Integer.valueOf(found.group(1))) : Optional.empty();
  }
}
