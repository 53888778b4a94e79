package org.crecida.api;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.crecida.formats.Limits;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.workspace.Background;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.account.Identity;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The API's series. */
@RestController
@RequestMapping("/api/v1/projects/{project}/stations/{station}/series/{series}")
class SeriesCalls {
  private final Edits edits;
  private final Background background;

  SeriesCalls(Edits edits, Background background) {
    this.edits = edits;
    this.background = background;
  }

  @GetMapping
  ResponseEntity<SeriesJson> get(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("station") String station,
      @PathVariable("series") String id) {
    return edits.read(caller, project, study -> find(study, station, id, SeriesJson::withValues));
  }

  @GetMapping("/values.csv")
  ResponseEntity<byte[]> csv(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("station") String station,
      @PathVariable("series") String id) {
    ResponseEntity<byte[]> read =
        edits.read(caller, project, study -> find(study, station, id, SeriesJson::csv));
    return ResponseEntity.ok()
        .headers(FileResponse.headers(station + "_" + id + ".csv"))
        .headers(read.getHeaders())
        .body(read.getBody());
  }

  @PatchMapping
  ResponseEntity<Edits.Saved> change(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("station") String station,
      @PathVariable("series") String id,
      @RequestBody Map<String, @Nullable Object> body,
      HttpServletRequest request) {
    return edits.write(
        caller,
        project,
        request,
        study -> find(study, station, id, (owner, series) -> SeriesJson.of(series)),
        study -> {
          Station owner = study.station(station).orElseThrow(NotFound::new);
          return Edits.Wanted.of(study.with(owner.with(SeriesPatch.apply(owner, id, body))));
        });
  }

  /** The types of a form are not taken, since the server would read the file as its fields. */
  @PostMapping(
      path = "/values",
      consumes = {"application/octet-stream", "application/zip", "text/*"})
  ResponseEntity<Edits.Saved> upload(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("station") String station,
      @PathVariable("series") String id,
      HttpServletRequest request) {
    return edits.write(
        caller,
        project,
        request,
        study -> find(study, station, id, (owner, series) -> SeriesJson.of(series)),
        study -> {
          Station owner = study.station(station).orElseThrow(NotFound::new);
          SeriesUpload upload = new SeriesUpload(request.getParameterMap());
          byte[] content = bytesOf(upload.file(), request);
          return background.await(
              caller.person(),
              Background.Lane.COMPUTING,
              () -> upload.into(study, owner, id, content));
        });
  }

  private static byte[] bytesOf(String file, HttpServletRequest request) {
    try {
      return Limits.bytesOf(file, request.getInputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> Optional<T> find(
      Study study, String station, String id, BiFunction<Station, Series, T> shown) {
    return study
        .station(station)
        .flatMap(owner -> owner.series(id).map(series -> shown.apply(owner, series)));
  }
}
