package org.crecida.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.crecida.analysis.Plan;
import org.crecida.analysis.setting.Borrowed;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.variants.Variation;
import org.crecida.study.Analysis;
import org.crecida.study.MaximaOf;
import org.crecida.study.References;
import org.crecida.study.Series;
import org.crecida.study.Sources;
import org.crecida.study.Station;
import org.crecida.study.Study;

/** What analyses read, by the {@link Reference} shapes of their types' settings. */
public final class DeclaredReferences implements References {
  @Override
  public Sources sources(Study study, Analysis analysis) {
    Found found = new Found(study, new Declarations(study).plan(analysis), analysis);
    ReferenceWalk.through(
        analysis,
        (setting, reference, name) -> {
          if (!setting.shape().holds(Borrowed.class::isInstance)) {
            found.add(setting, reference, name);
          }
          return name;
        });
    Variation.of(study, analysis).stream()
        .flatMap(variation -> variation.analyses().stream())
        .forEach(variant -> found.addAll(sources(study, variant)));
    return new Sources(found.series, found.stations, found.regions, found.analyses, found.files);
  }

  @Override
  public Analysis withSeries(Analysis analysis, UnaryOperator<String> replacement) {
    return analysis.withSettings(
        ReferenceWalk.through(
            analysis,
            (setting, reference, name) ->
                namesSeries(reference, name) ? replacement.apply(name) : name));
  }

  private static boolean namesSeries(Reference reference, String name) {
    return name.contains("/")
        && (reference.target() == Reference.Target.SERIES
            || reference.target() == Reference.Target.SERIES_OR_ID);
  }

  private static final class Found {
    private final Study study;
    private final Plan plan;
    private final List<Station> members;
    private final Set<String> series = new HashSet<>();
    private final Set<String> stations = new HashSet<>();
    private final Set<String> regions = new HashSet<>();
    private final Set<String> analyses = new HashSet<>();
    private final Set<String> files = new HashSet<>();

    Found(Study study, Plan plan, Analysis analysis) {
      this.study = study;
      this.plan = plan;
      members = membersOf(String.valueOf(analysis.settings().get("region")));
    }

    void add(Setting<?> setting, Reference reference, String name) {
      if (namesSeries(reference, name)) {
        addSeries(name.substring(0, name.indexOf('/')), name.substring(name.indexOf('/') + 1));
        return;
      }
      switch (reference.target()) {
        case SERIES -> {}
        case SERIES_ID, SERIES_OR_ID -> members.forEach(member -> addSeries(member, name));
        case REGION -> addRegion(setting, reference, name);
        case STATION -> stations.add(name);
        case ANALYSIS -> analyses.add(name);
        case FILE -> files.add(name);
      }
    }

    void addAll(Sources more) {
      series.addAll(more.series());
      stations.addAll(more.stations());
      regions.addAll(more.regions());
      analyses.addAll(more.analyses());
      files.addAll(more.files());
    }

    /** The stations of a region that does not bear on the result are not read. */
    private void addRegion(Setting<?> setting, Reference reference, String id) {
      regions.add(id);
      if (setting.applies().test(plan)) {
        for (Station member : membersOf(id)) {
          stations.add(member.id());
          Optional.ofNullable(reference.taken())
              .flatMap(taken -> taken.apply(plan, member))
              .ifPresent(one -> addSeries(member, one));
        }
      }
    }

    private void addSeries(String owner, String id) {
      if (study.analysis(owner).isPresent()) {
        analyses.add(owner);
      } else {
        stations.add(owner);
        series.add(owner + "/" + id);
        study.station(owner).ifPresent(station -> addSeries(station, id));
      }
    }

    private void addSeries(Station station, String id) {
      series.add(station.id() + "/" + id);
      if (station.series(id).map(Series::content).orElse(null) instanceof MaximaOf rule) {
        series.add(station.id() + "/" + rule.series());
      }
    }

    private List<Station> membersOf(String region) {
      return study.region(region).map(study::stationsOf).orElse(List.of());
    }
  }
}
