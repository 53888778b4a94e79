package org.crecida.engine;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.study.Study;

/**
 * Outcomes that engines may reuse for an analysis upstream. One is handed out only for a study that
 * has the same of everything that could bear on it, words included. It keeps the few last used, and
 * the collector takes them when memory is short. Any thread may use it.
 */
public final class RecentOutcomes {
  /** Those of this process's runs and previews. */
  public static final RecentOutcomes SHARED = new RecentOutcomes(32);

  private final int most;
  private final Deque<SoftReference<Kept>> latestFirst = new ArrayDeque<>();

  /** An outcome, with the analyses that it rests on and what its study had of all that it needs. */
  private record Kept(Outcome outcome, Set<String> analyses, List<Object> basis) {
    boolean standsIn(Study study, String id) {
      return outcome.analysis().id().equals(id)
          && basis.equals(basisOf(study, outcome.snapshot(), analyses));
    }
  }

  RecentOutcomes(int most) {
    this.most = most;
  }

  /** What running this analysis of the study would give, if that is known. */
  public Optional<Outcome> find(Study study, String id) {
    for (SoftReference<Kept> reference : all()) {
      Kept kept = reference.get();
      if (kept != null && kept.standsIn(study, id)) {
        putFirst(reference);
        return Optional.of(kept.outcome());
      }
    }
    return Optional.empty();
  }

  void keep(Study study, Outcome outcome) {
    String id = outcome.analysis().id();
    if (find(study, id).isEmpty()) {
      Set<String> analyses = new HashSet<>(new Declarations(study).restsOn(id));
      outcome.snapshot().analyses().forEach(read -> analyses.add(read.id()));
      putFirst(
          new SoftReference<>(
              new Kept(outcome, analyses, basisOf(study, outcome.snapshot(), analyses))));
    }
  }

  private synchronized List<SoftReference<Kept>> all() {
    return List.copyOf(latestFirst);
  }

  private synchronized void putFirst(SoftReference<Kept> reference) {
    latestFirst.removeIf(other -> other.equals(reference) || other.get() == null);
    latestFirst.addFirst(reference);
    if (latestFirst.size() > most) {
      latestFirst.removeLast();
    }
  }

  /**
   * More than the snapshot: a run can look through the series of a station that it read, ask
   * whether a station exists, and print the name of a region that it did not need.
   */
  private static List<Object> basisOf(Study study, Study snapshot, Set<String> analyses) {
    Set<String> stations =
        snapshot.stations().stream().map(Station::id).collect(Collectors.toSet());
    List<Analysis> upstream =
        study.analyses().stream().filter(one -> analyses.contains(one.id())).toList();
    return List.of(
        study.name(),
        study.description(),
        study.revisions(),
        upstream,
        // Equal maps can differ in their order, which the rows of a table may follow.
        upstream.stream().map(one -> one.settings().toString()).toList(),
        study.regions(),
        study.files().stream().filter(file -> snapshot.file(file.path()).isPresent()).toList(),
        study.stations().stream()
            .map(one -> stations.contains(one.id()) ? one : one.withSeries(List.of()))
            .toList());
  }
}
