package org.crecida.web.frame;

import java.util.UUID;
import org.crecida.study.Study;

/** The addresses of a project's pages. */
public record Addresses(UUID project) {
  public static final String HOME = "";

  public String overview() {
    return "projects/" + project;
  }

  /** A page directly under the project, such as {@code members} or {@code deliverables}. */
  public String page(String path) {
    return overview() + "/" + path;
  }

  public String station(String station) {
    return page("stations/" + station);
  }

  public String series(String station, String series) {
    return station(station) + "/series/" + series;
  }

  /** The page of a series, or of what held it if a colleague's deletion stood. */
  public String nearest(Study study, String station, String series) {
    return study
        .station(station)
        .map(one -> one.series(series).isPresent() ? series(station, series) : station(station))
        .orElse(overview());
  }

  public String region(String region) {
    return page("regions/" + region);
  }

  /** Takes the query {@code series} or {@code region}, to start on, or {@code search}. */
  public String newAnalysis() {
    return page("new-analysis");
  }

  public String analysis(String analysis) {
    return page("analyses/" + analysis);
  }

  /** A step of an analysis's wizard, from 1. */
  public String wizard(String analysis, int step) {
    return analysis(analysis) + "/edit/" + step;
  }

  public String run(UUID run) {
    return page("runs/" + run);
  }
}
