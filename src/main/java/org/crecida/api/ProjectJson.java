package org.crecida.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.UUID;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.workspace.project.Project;
import org.jspecify.annotations.Nullable;

/** A project as the API shows it, under the keys of {@code project.yaml} and without its values. */
record ProjectJson(
    UUID id,
    String name,
    String description,
    String role,
    List<StationJson> stations,
    List<Region> regions,
    List<Analysis> analyses) {

  record StationJson(
      String id,
      String name,
      String code,
      String river,
      @JsonProperty("area_km2") @Nullable Double areaKm2,
      @Nullable Double latitude,
      @Nullable Double longitude,
      @JsonProperty("elevation_m") @Nullable Double elevationM,
      List<SeriesJson> series) {}

  static ProjectJson of(Project project, Study study) {
    return new ProjectJson(
        project.id(),
        study.name(),
        study.description(),
        project.role().key(),
        study.stations().stream().map(ProjectJson::station).toList(),
        study.regions(),
        study.analyses());
  }

  static StationJson station(Station station) {
    return new StationJson(
        station.id(),
        station.name(),
        station.code(),
        station.river(),
        station.areaKm2(),
        station.latitude(),
        station.longitude(),
        station.elevationM(),
        station.series().stream().map(SeriesJson::of).toList());
  }
}
