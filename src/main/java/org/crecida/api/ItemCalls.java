package org.crecida.api;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crecida.api.ProjectJson.StationJson;
import org.crecida.engine.SettingsCheck;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.account.Identity;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The API's stations, regions and analyses, under the keys of {@code project.yaml}. */
@RestController
@RequestMapping("/api/v1/projects/{project}")
class ItemCalls {
  private static final List<String> STATION_KEYS =
      List.of("name", "code", "river", "area_km2", "latitude", "longitude", "elevation_m");
  private static final List<String> REGION_KEYS = List.of("name", "stations");
  private static final List<String> ANALYSIS_KEYS =
      List.of("type", "name", "settings", "notes", "reasons");

  private final Edits edits;

  ItemCalls(Edits edits) {
    this.edits = edits;
  }

  @GetMapping("/stations/{station}")
  ResponseEntity<StationJson> station(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("station") String id) {
    return edits.read(caller, project, study -> study.station(id).map(ProjectJson::station));
  }

  @PatchMapping("/stations/{station}")
  ResponseEntity<Edits.Saved> changeStation(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("station") String id,
      @RequestBody Map<String, @Nullable Object> body,
      HttpServletRequest request) {
    return edits.write(
        caller,
        project,
        request,
        study -> study.station(id).map(ProjectJson::station),
        study -> withStation(study, id, new Patch(body, STATION_KEYS)));
  }

  @GetMapping("/regions/{region}")
  ResponseEntity<Region> region(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("region") String id) {
    return edits.read(caller, project, study -> study.region(id));
  }

  @PatchMapping("/regions/{region}")
  ResponseEntity<Edits.Saved> changeRegion(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("region") String id,
      @RequestBody Map<String, @Nullable Object> body,
      HttpServletRequest request) {
    return edits.write(
        caller,
        project,
        request,
        study -> study.region(id),
        study -> withRegion(study, id, new Patch(body, REGION_KEYS)));
  }

  @GetMapping("/analyses/{analysis}")
  ResponseEntity<Analysis> analysis(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("analysis") String id) {
    return edits.read(caller, project, study -> study.analysis(id));
  }

  @PatchMapping("/analyses/{analysis}")
  ResponseEntity<Edits.Saved> changeAnalysis(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("analysis") String id,
      @RequestBody Map<String, @Nullable Object> body,
      HttpServletRequest request) {
    return edits.write(
        caller,
        project,
        request,
        study -> study.analysis(id),
        study -> withAnalysis(study, id, new Patch(body, ANALYSIS_KEYS)));
  }

  private static Edits.Wanted withStation(Study study, String id, Patch patch) {
    Station old = study.station(id).orElseGet(() -> Station.of(id, "", List.of()));
    return Edits.Wanted.of(
        study.with(
            new Station(
                id,
                patch.text("name", old.name()),
                patch.text("code", old.code()),
                patch.text("river", old.river()),
                patch.number("area_km2", old.areaKm2()),
                patch.number("latitude", old.latitude()),
                patch.number("longitude", old.longitude()),
                patch.number("elevation_m", old.elevationM()),
                old.series())));
  }

  private static Edits.Wanted withRegion(Study study, String id, Patch patch) {
    Region old = study.region(id).orElseGet(() -> new Region(id, "", List.of()));
    Region region =
        new Region(id, patch.text("name", old.name()), patch.texts("stations", old.stations()));
    return Edits.Wanted.of(study.with(region.distinctIn(study)));
  }

  private static Edits.Wanted withAnalysis(Study study, String id, Patch patch) {
    Analysis old =
        study.analysis(id).orElseGet(() -> Analysis.of(id, patch.text("type", ""), Map.of()));
    if (!patch.text("type", old.type()).equals(old.type())) {
      throw new Refusal(Text.of("api.refusal.type", id, old.type()), "type");
    }
    Analysis analysis =
        new Analysis(
            id,
            old.type(),
            patch.text("name", old.name()),
            patch.map("settings", old.settings(), plain -> plain),
            patch.text("notes", old.notes()),
            patch.textsByKey("reasons", old.reasons()));
    SettingsCheck.require(study, analysis);
    return Edits.Wanted.of(study.with(analysis));
  }
}
