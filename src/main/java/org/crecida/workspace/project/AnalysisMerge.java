package org.crecida.workspace.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.merge.Merge;
import org.crecida.workspace.merge.Side;
import org.crecida.workspace.merge.Versions;

/**
 * Merges an analysis that both sides changed, setting by setting. What was decided of one record
 * must not pass to another, so where they read different data one side's settings are kept whole.
 */
final class AnalysisMerge {

  private final Merge merge;
  private final Text subject;
  private final Versions<Analysis> analysis;
  private final Versions<Study> studies;

  AnalysisMerge(Merge merge, Text subject, Versions<Analysis> analysis, Versions<Study> studies) {
    this.merge = merge;
    this.subject = subject;
    this.analysis = analysis;
    this.studies = studies;
  }

  Analysis analysis() {
    Versions<List<Object>> data = analysis.map(AnalysisMerge::data);
    Versions<List<Object>> method =
        analysis.map(one -> List.of(one.type(), one.settings(), one.reasons()));
    String id = analysis.seen().id();
    if (data.mine().equals(data.theirs())) {
      return new Analysis(id, analysis.mine().type(), name(), settings(), notes(), reasons());
    }
    boolean contested = method.agreed().isEmpty();
    Side side = contested ? askWhole() : method.changedBy(Side.MINE) ? Side.MINE : Side.THEIRS;
    Analysis kept = analysis.of(side);
    // A name that came with data that are dropped is likely to name them.
    String name = contested && data.changedBy(side.other()) ? kept.name() : name();
    return new Analysis(id, kept.type(), name, kept.settings(), notes(), kept.reasons());
  }

  /** What an analysis reads, and how it counts its years. */
  private static List<Object> data(Analysis analysis) {
    Map<String, Object> inputs = new TreeMap<>(analysis.settings());
    inputs
        .keySet()
        .removeIf(
            key ->
                !key.endsWith("year_start_month")
                    && AnalysisChanges.declared(analysis, key).filter(Setting::isInput).isEmpty());
    return List.of(analysis.type(), inputs);
  }

  private Side askWhole() {
    return merge.ask(
        Differences.within(subject, Text.of("merge.settings")),
        analysis,
        side -> {
          ChangeList list = new ChangeList();
          AnalysisChanges.list(
              analysis.seen(), analysis.of(side), studies.seen(), studies.of(side), list);
          return list.changes();
        });
  }

  private Map<String, Object> settings() {
    return Merge.entries(analysis.map(Analysis::settings), this::setting);
  }

  /** The years or stations that each side leaves out are all left out, each with its reason. */
  private Optional<Object> setting(String key, Versions<Optional<Object>> value) {
    Versions<Object> given = value.map(one -> one.orElse(List.of()));
    if (key.contains("exclude")
        && List.of(given.seen(), given.mine(), given.theirs()).stream()
            .allMatch(List.class::isInstance)) {
      List<Object> all = Versions.members(given.map(one -> List.<Object>copyOf((List<?>) one)));
      return all.isEmpty() ? Optional.empty() : Optional.of(all);
    }
    return value.of(
        merge.ask(
            Differences.within(subject, AnalysisChanges.label(analysis.mine(), key)),
            value,
            side ->
                List.of(
                    AnalysisChanges.valueBeside(
                        analysis.of(side),
                        studies.of(side),
                        analysis.of(side.other()),
                        studies.of(side.other()),
                        key))));
  }

  private Map<String, String> reasons() {
    return merge.texts(
        key -> Differences.within(subject, Text.of("difference.fact.reason", key)),
        analysis.map(Analysis::reasons));
  }

  private String name() {
    return merge.text(
        Differences.within(subject, Text.of("difference.fact.name")), analysis.map(Analysis::name));
  }

  private String notes() {
    return merge.text(
        Differences.within(subject, Text.of("difference.fact.notes")),
        analysis.map(Analysis::notes));
  }
}
