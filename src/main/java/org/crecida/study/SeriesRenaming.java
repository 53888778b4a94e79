package org.crecida.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives a series another id, in its station and wherever an analysis or a derived series names it.
 */
public record SeriesRenaming(String station, String from, String to) {
  public Study applyTo(Study study) {
    Station owner = study.station(station).orElseThrow();
    Study renamed =
        study.with(owner.withSeries(owner.series().stream().map(this::renamed).toList()));
    for (Analysis analysis : study.analyses()) {
      Map<String, String> reasons = new LinkedHashMap<>();
      analysis.reasons().forEach((key, reason) -> reasons.put(followed(key), reason));
      renamed =
          renamed.with(
              new Analysis(
                  analysis.id(),
                  analysis.type(),
                  analysis.name(),
                  Readers.DECLARED.withSeries(analysis, this::followed).settings(),
                  analysis.notes(),
                  reasons));
    }
    return renamed;
  }

  /**
   * The analyses that cannot follow this series to any other id, because they take the same id from
   * every station of a region.
   */
  public List<Analysis> leftBehind(Study study) {
    Optional<Station> owner = study.station(station);
    if (owner.isEmpty()) {
      return List.of();
    }
    SeriesRenaming trial =
        new SeriesRenaming(
            station,
            from,
            Ids.from("renamed", id -> id.equals(from) || owner.get().series(id).isPresent()));
    Study after = trial.applyTo(study);
    return study.analyses().stream().filter(one -> !trial.isFollowedBy(one, study, after)).toList();
  }

  private boolean isFollowedBy(Analysis analysis, Study before, Study after) {
    Set<String> wanted =
        Readers.DECLARED.sources(before, analysis).series().stream()
            .map(this::followed)
            .collect(Collectors.toSet());
    return wanted.equals(
        Readers.DECLARED.sources(after, after.analysis(analysis.id()).orElseThrow()).series());
  }

  private Series renamed(Series series) {
    if (series.content() instanceof MaximaOf rule && rule.series().equals(from)) {
      return series.withContent(new MaximaOf(to, rule.minCoverage()));
    }
    return series.id().equals(from) ? series.withId(to) : series;
  }

  private String followed(String reference) {
    return reference.equals(station + "/" + from) ? station + "/" + to : reference;
  }
}
