package org.crecida.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Varied;
import org.crecida.analysis.setting.OneOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.variants.Variation;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Sources;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Runs one analysis again with other values, for a comparison, whose snapshot gets all they read.
 */
final class VariantRuns implements Varied {
  private final Study study;
  private final Outcome base;
  private final List<Setting<?>> varied;
  private final Map<String, String> reasons;
  private final Snapshot read;
  private final BiFunction<Analysis, Progress, Outcome> runner;
  private final Declarations declared;

  /**
   * @param reasons the comparison's own, for what its variants leave out
   * @param runner computes an analysis that stands in for the study's own of that id
   */
  VariantRuns(
      Study study,
      Outcome base,
      List<Setting<?>> varied,
      Map<String, String> reasons,
      Snapshot read,
      BiFunction<Analysis, Progress, Outcome> runner) {
    this.study = study;
    this.base = base;
    this.varied = varied;
    this.reasons = reasons;
    this.read = read;
    this.runner = runner;
    declared = new Declarations(study);
    keepSourcesOf(base.analysis(), new HashSet<>());
  }

  @Override
  public String label() {
    return base.analysis().label();
  }

  @Override
  public List<Setting<?>> settings() {
    return varied;
  }

  @Override
  public Variant base() {
    return variant(base.analysis(), base.result(), null, List.of());
  }

  @Override
  public Variant with(Map<String, Object> values, Progress progress) {
    SettingsCheck.require(study, varied, values);
    Analysis written = Variation.applied(base.analysis(), keys(), values);
    keepSourcesOf(written, new HashSet<>());
    if (checked(written).plain(varied).equals(base().values())) {
      return base();
    }
    List<Text> leftBehind = new ArrayList<>();
    Analysis fitted = fitted(written, values, leftBehind);
    keepSourcesOf(fitted, new HashSet<>());
    try {
      return variant(written, runner.apply(fitted, progress).result(), null, leftBehind);
    } catch (Refusal refusal) {
      return variant(written, null, refusal.text(), leftBehind);
    }
  }

  /** As a wizard would leave it: without what was said of other data, or no longer applies. */
  private Analysis fitted(Analysis written, Map<String, Object> values, List<Text> leftBehind) {
    List<String> keys = keys();
    Judgements.Carried carried = Judgements.carry(study, base.analysis(), study, written);
    carried.notes().stream()
        .filter(note -> !keys.contains(note.key()))
        .forEach(note -> leftBehind.add(note.text()));
    Analysis moved = Variation.applied(carried.analysis(), keys, values);
    Plan before = declared.plan(base.analysis());
    Plan after = declared.plan(moved);
    Map<String, Object> settings = new LinkedHashMap<>(moved.settings());
    AnalysisTypes.get(moved.type()).settings().stream()
        .filter(one -> !keys.contains(one.key()) && !one.required())
        .filter(one -> one.applies().test(before) && !one.applies().test(after))
        .forEach(one -> settings.remove(one.key()));
    Map<String, String> all = new LinkedHashMap<>(moved.reasons());
    all.putAll(reasons);
    return Judgements.with(moved, settings, all);
  }

  private Variant variant(
      Analysis analysis, @Nullable Result result, @Nullable Text refusal, List<Text> leftBehind) {
    Settings settings = checked(analysis);
    List<Text> words = new ArrayList<>();
    for (Setting<?> setting : varied) {
      Text value = settings.describe(setting, study).orElse(Text.of("variants.not-given"));
      boolean speaksForItself =
          varied.size() == 1
              || (settings.find(setting).isPresent()
                  && (setting.shape() instanceof Reference || setting.shape() instanceof OneOf));
      words.add(speaksForItself ? value : Text.join(": ", List.of(setting.label(), value)));
    }
    return new Variant(
        settings.plain(varied),
        List.copyOf(words),
        result == null ? null : Ranking.weighed(analysis.type(), result),
        refusal,
        List.copyOf(leftBehind));
  }

  private Settings checked(Analysis analysis) {
    Map<String, Object> values = new HashMap<>(analysis.settings());
    values.keySet().retainAll(keys());
    return Settings.bind(varied, values);
  }

  private List<String> keys() {
    return varied.stream().map(Setting::key).toList();
  }

  /**
   * A refused run leaves no snapshot, and judgements are carried by data that no run may read. So
   * all that is named is kept, and the comparison recomputes alike and goes out of date with it.
   */
  private void keepSourcesOf(Analysis analysis, Set<String> seen) {
    Sources sources = new DeclaredReferences().sources(study, analysis);
    sources.stations().forEach(id -> study.station(id).ifPresent(read::station));
    sources.regions().forEach(id -> study.region(id).ifPresent(read::region));
    sources.files().forEach(path -> study.file(path).ifPresent(read::file));
    for (String reference : sources.series()) {
      String[] ids = reference.split("/", 2);
      study
          .station(ids[0])
          .ifPresent(station -> station.series(ids[1]).ifPresent(one -> read.series(station, one)));
    }
    for (Analysis upstream : study.analyses()) {
      if (sources.analyses().contains(upstream.id()) && seen.add(upstream.id())) {
        read.analysis(upstream);
        AnalysisTypes.find(upstream.type())
            .ifPresent(
                type ->
                    read.revisions(
                        Map.of(
                            type.key(),
                            Revisions.named(study, type.key(), Revisions.latest(type)))));
        keepSourcesOf(upstream, seen);
      }
    }
  }
}
