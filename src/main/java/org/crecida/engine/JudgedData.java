package org.crecida.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.Plan;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.study.Analysis;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.YearConvention;

/** The data that an analysis names in one version of a study. */
final class JudgedData {
  private final Study study;
  private final Analysis analysis;
  private final Declarations declared;
  private final Plan plan;
  private final Map<String, Station> stations = new HashMap<>();

  JudgedData(Study study, Analysis analysis) {
    this.study = study;
    this.analysis = analysis;
    declared = new Declarations(study);
    plan = declared.plan(analysis);
    study.stations().forEach(station -> stations.put(station.id(), station));
  }

  Study study() {
    return study;
  }

  /** What a setting names, as it is written. */
  List<String> names(Setting<?> data) {
    return Entries.items(analysis.settings().get(data.key())).stream()
        .map(Object::toString)
        .toList();
  }

  static boolean isRegion(Setting<?> data) {
    return referenceOf(data).target() == Reference.Target.REGION;
  }

  /** Whether a setting reads a region that the study lacks, and which may yet be restored. */
  boolean lacksRegionOf(Setting<?> data) {
    Object region = analysis.settings().get("region");
    return region != null
        && study.region(region.toString()).isEmpty()
        && names(data).stream().anyMatch(name -> !name.contains("/"));
  }

  /** The series that a setting names, or those that it takes from each station of a region. */
  List<JudgedSeries> series(Setting<?> data, Scope scope) {
    Reference reference = referenceOf(data);
    return names(data).stream()
        .flatMap(
            name -> {
              if (name.contains("/")) {
                return List.of(name).stream();
              }
              return isRegion(data)
                  ? members(name).stream().map(id -> id + "/" + takenFrom(id, reference))
                  : members(String.valueOf(analysis.settings().get("region"))).stream()
                      .map(id -> id + "/" + name);
            })
        .map(name -> resolve(name, scope))
        .toList();
  }

  private String takenFrom(String station, Reference region) {
    return Optional.ofNullable(region.taken())
        .flatMap(
            taken ->
                Optional.ofNullable(stations.get(station)).flatMap(one -> taken.apply(plan, one)))
        .orElse("");
  }

  private List<String> members(String region) {
    return study.region(region).map(one -> one.stations()).orElse(List.of());
  }

  private JudgedSeries resolve(String reference, Scope scope) {
    String owner = reference.substring(0, reference.indexOf('/'));
    Optional<Station> station =
        Optional.ofNullable(stations.get(owner)).or(() -> declared.series(owner));
    Optional<Series> series =
        station.flatMap(one -> one.series(reference.substring(owner.length() + 1)));
    YearConvention years =
        Optional.ofNullable(scope.startMonth())
            .flatMap(plan::value)
            .map(month -> new YearConvention(month, false))
            .or(() -> series.filter(one -> one.step() == Step.ANNUAL).map(Series::years))
            .orElse(YearConvention.CALENDAR);
    return new JudgedSeries(study, reference, station.orElse(null), series.orElse(null), years);
  }

  private static Reference referenceOf(Setting<?> data) {
    Shape<?> shape = data.shape() instanceof ListOf<?> list ? list.item() : data.shape();
    return (Reference) shape;
  }
}
