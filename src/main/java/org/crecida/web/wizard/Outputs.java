package org.crecida.web.wizard;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.crecida.analysis.AnalysisType;
import org.crecida.analysis.Progress;
import org.crecida.engine.AnalysisTypes;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;

/**
 * The series that a study's analyses give to others. Finding them means running those analyses, so
 * each runs only when it is asked for, and once for as long as the data stay the same.
 */
final class Outputs {
  private static final int MOST_KEPT = 32;
  private static final Deque<SoftReference<Outputs>> RECENT = new ArrayDeque<>();

  private final Study basis;
  private final Map<String, Optional<Output>> found = new ConcurrentHashMap<>();

  /**
   * What one analysis gives.
   *
   * @param restsOn its own id, and those of the analyses that it reads
   */
  record Output(Station station, List<String> restsOn) {}

  private Outputs(Study basis) {
    this.basis = basis;
  }

  /** A stored study shares its series between readings, so that comparing two is quick. */
  static synchronized Outputs of(Study study) {
    List<Analysis> givers = study.analyses().stream().filter(Outputs::givesSeries).toList();
    Study basis = new Study("", "", study.stations(), study.regions(), givers, study.files());
    if (givers.isEmpty()) {
      return new Outputs(basis);
    }
    for (SoftReference<Outputs> kept : RECENT) {
      Outputs outputs = kept.get();
      if (outputs != null && outputs.basis.equals(basis)) {
        return outputs;
      }
    }
    Outputs outputs = new Outputs(basis);
    RECENT.addFirst(new SoftReference<>(outputs));
    if (RECENT.size() > MOST_KEPT) {
      RECENT.removeLast();
    }
    return outputs;
  }

  /** Empty for an analysis that gives no series, or cannot run. */
  Optional<Output> find(String analysis) {
    return basis.analysis(analysis).isEmpty()
        ? Optional.empty()
        : found.computeIfAbsent(analysis, this::run);
  }

  private Optional<Output> run(String analysis) {
    try {
      Outcome outcome = new Engine(basis).run(analysis, Progress.IGNORED);
      List<String> restsOn = outcome.snapshot().analyses().stream().map(Analysis::id).toList();
      return Optional.ofNullable(outcome.outputs()).map(station -> new Output(station, restsOn));
    } catch (Refusal cannotRun) {
      return Optional.empty();
    }
  }

  private static boolean givesSeries(Analysis analysis) {
    return AnalysisTypes.find(analysis.type())
        .filter(AnalysisType.WithOutputs.class::isInstance)
        .isPresent();
  }
}
