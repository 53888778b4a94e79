package org.crecida.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.output.OutputSeries;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.References;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;

/** What the analyses of one study will read and give, without running any. For one thread. */
public final class Declarations {
  private final Study study;
  private final References references = new DeclaredReferences();
  private final Map<String, Optional<Station>> series = new HashMap<>();
  private final Map<String, Set<String>> upstream = new HashMap<>();

  public Declarations(Study study) {
    this.study = study;
  }

  /** The series that an analysis gives, without their values; empty if it gives none. */
  public Optional<Station> series(String id) {
    Optional<Station> known = series.get(id);
    if (known == null) {
      series.put(id, Optional.empty()); // what analyses that read each other in a circle find
      known =
          study
              .analysis(id)
              .flatMap(
                  analysis ->
                      AnalysisTypes.find(analysis.type())
                          .flatMap(type -> type.givesSeries(plan(analysis))));
      series.put(id, known);
    }
    return known;
  }

  /** The kinds of output that an analysis gives. */
  public Set<Class<? extends Output>> outputs(String id) {
    Set<Class<? extends Output>> kinds = new HashSet<>();
    study
        .analysis(id)
        .ifPresent(
            analysis ->
                AnalysisTypes.find(analysis.type())
                    .ifPresent(type -> kinds.addAll(type.gives(plan(analysis)))));
    series(id).ifPresent(given -> kinds.add(OutputSeries.class));
    return kinds;
  }

  /** An analysis's own id, and those of all the analyses upstream of it. */
  public Set<String> restsOn(String id) {
    Set<String> found = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(id));
    while (!waiting.isEmpty()) {
      String next = waiting.pop();
      if (found.add(next)) {
        waiting.addAll(upstream.computeIfAbsent(next, this::readBy));
      }
    }
    return found;
  }

  Plan plan(Analysis analysis) {
    return new Plan() {
      @Override
      public Study study() {
        return study;
      }

      @Override
      public <T> Optional<T> value(Setting<T> setting) {
        Object plain = analysis.settings().get(setting.key());
        try {
          return Optional.ofNullable(
              plain == null ? setting.fallback() : setting.shape().read(plain));
        } catch (Refusal invalid) {
          return Optional.empty();
        }
      }

      @Override
      public Optional<Gauge> gauge(String reference) {
        return declaredGauge(reference);
      }
    };
  }

  private Optional<Gauge> declaredGauge(String reference) {
    int slash = reference.indexOf('/');
    if (slash < 0) {
      return Optional.empty();
    }
    String owner = reference.substring(0, slash);
    String producer = study.analysis(owner).isPresent() ? owner : null;
    return (producer == null ? study.station(owner) : series(owner))
        .flatMap(
            station ->
                station
                    .series(reference.substring(slash + 1))
                    .map(one -> new Gauge(reference, station, one, Observations.NONE, producer)));
  }

  private Set<String> readBy(String id) {
    return study
        .analysis(id)
        .map(one -> references.sources(study, one).analyses())
        .orElse(Set.of());
  }
}
