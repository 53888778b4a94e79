package org.crecida.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.crecida.analysis.Admission;
import org.crecida.analysis.Extension;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.Output;
import org.crecida.analysis.Plan;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.Progress;
import org.crecida.analysis.Varied;
import org.crecida.analysis.output.OutputSeries;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.variants.Variation;
import org.crecida.result.Calculation;
import org.crecida.study.Analysis;
import org.crecida.study.AnnualMaxima;
import org.crecida.study.Attachment;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Hands an analysis what it asks for, and remembers it for the snapshot. */
final class StudyInputs implements Inputs {
  private final Study study;
  private final UnreadableSeries unreadable;
  private final Analysis analysis;
  private final boolean checking;
  private final Function<String, Outcome> runner;
  private final BiFunction<Analysis, Progress, Outcome> variantRunner;
  private final Snapshot read;
  private final DataNotes notes;
  private final Map<String, Series> seriesRead = new HashMap<>();
  private final Map<String, String> upstream = new TreeMap<>();
  private final Map<String, Text> worded = new HashMap<>();
  private final Map<Class<?>, Output> given = new LinkedHashMap<>();
  private Function<Setting<?>, Optional<Text>> units = setting -> Optional.empty();

  StudyInputs(
      Study study,
      UnreadableSeries unreadable,
      Analysis analysis,
      boolean checking,
      Function<String, Outcome> runner,
      BiFunction<Analysis, Progress, Outcome> variantRunner) {
    this.variantRunner = variantRunner;
    this.checking = checking;
    this.study = study;
    this.unreadable = unreadable;
    this.analysis = analysis;
    this.runner = runner;
    read = new Snapshot(study, analysis);
    notes = new DataNotes(analysis.reasons());
  }

  @Override
  public Gauge series(Setting<?> setting, String reference, Collection<Integer> leftOutYears) {
    return series(setting, reference, leftOutYears, Admission.USUAL);
  }

  @Override
  public Gauge series(
      Setting<?> setting, String reference, Collection<Integer> leftOutYears, Admission admission) {
    unreadable.requireReadable(reference);
    int slash = reference.indexOf('/');
    if (slash < 0) {
      throw setting.refuse("engine.refusal.reference", reference);
    }
    String owner = reference.substring(0, slash);
    String producer = study.analysis(owner).isPresent() ? owner : null;
    Station station =
        producer == null ? stationOrRefusal(setting, owner) : outputsOf(setting, owner);
    String id = reference.substring(slash + 1);
    Series series =
        station
            .series(id)
            .orElseThrow(
                () ->
                    setting.refuse(
                        "engine.refusal.series",
                        nameOf(owner),
                        id,
                        listed(station.series(), one -> Text.literal(one.id()))));
    if (producer == null) {
      read.series(station, series);
    }
    seriesRead.put(reference, series);
    Optional<AnnualMaxima> maxima = station.maximaOf(series);
    Observations all = maxima.map(AnnualMaxima::values).orElseGet(() -> station.valuesOf(series));
    if (all.isEmpty() && series.content() instanceof MaximaOf rule) {
      throw setting.refuse(
          "engine.refusal.no-complete-year",
          reference,
          Text.exact(rule.minCoverage()),
          Refusal.key("min_coverage"));
    }
    Set<Integer> leftOut = Set.copyOf(leftOutYears);
    Predicate<Observation> used =
        one ->
            !leftOut.contains(one.year())
                && !admission.replaces(one.year())
                && admission.setAside(series, one).isEmpty();
    Gauge gauge =
        new Gauge(
            reference,
            station,
            series,
            all.filter(used),
            all.filter(used.negate()),
            producer,
            producer == null ? null : extensionOf(setting, owner, id));
    notes.read(
        gauge,
        all,
        leftOut,
        admission,
        producer == null ? station.sourceOf(series) : study.analysis(owner).orElseThrow().label());
    maxima.ifPresent(derived -> notes.derived(gauge, derived));
    if (checking) {
      Plausibility.requirePossible(setting, gauge);
      notes.doubts(gauge);
    }
    return gauge;
  }

  @Override
  public List<Station> region(Setting<?> setting, String id) {
    Region region =
        study
            .region(id)
            .orElseThrow(
                () ->
                    setting.refuse(
                        "engine.refusal.region",
                        id,
                        listed(study.regions(), one -> named(one.name(), one.id()))));
    read.region(region);
    List<Station> stations = study.stationsOf(region);
    stations.forEach(unreadable::requireListed);
    return stations;
  }

  @Override
  public Optional<Station> station(String id) {
    Optional<Station> station = study.station(id);
    station.ifPresent(unreadable::requireListed);
    station.ifPresent(read::station);
    return station;
  }

  @Override
  public byte[] file(Setting<?> setting, String path) {
    Attachment file =
        study.file(path).orElseThrow(() -> setting.refuse("engine.refusal.file", path));
    read.file(file);
    return file.content();
  }

  @Override
  public Upstream analysis(Setting<?> setting, String id) {
    Outcome outcome = outcomeOf(setting, id);
    return new Upstream(
        id,
        outcome.analysis().type(),
        outcome.result(),
        outcome.given(),
        outcome.analysis().label());
  }

  @Override
  public Varied varied(Setting<?> setting, String id, Setting<?> vary, List<String> keys) {
    if (study.analysis(id).filter(one -> !Variation.canVary(one)).isPresent()) {
      throw setting.refuse("variants.refusal.of-variants", nameOf(id));
    }
    Outcome base = outcomeOf(setting, id);
    notes.sources(base.calculation().sources());
    Map<String, Setting<?>> declared = new LinkedHashMap<>();
    AnalysisTypes.get(base.analysis().type())
        .settings()
        .forEach(one -> declared.put(one.key(), one));
    List<Setting<?>> varied = new ArrayList<>();
    for (String key : keys) {
      Setting<?> known = declared.get(key);
      if (known == null) {
        throw vary.refuse("setting.refusal.unknown", key, declared.keySet());
      }
      varied.add(known);
    }
    return new VariantRuns(
        study,
        base,
        List.copyOf(varied),
        analysis.reasons(),
        read,
        (variant, progress) -> variantOf(base, variant, progress));
  }

  @Override
  public void word(Setting<?> setting, Text words) {
    worded.put(setting.key(), words);
  }

  @Override
  public void nameUnits(Function<Setting<?>, Optional<Text>> unitOf) {
    units = unitOf;
  }

  @Override
  public Plan plan(Setting<?> setting, String id) {
    Analysis other =
        study.analysis(id).orElseThrow(() -> setting.refuse("engine.refusal.no-such", id));
    Declarations declared = new Declarations(study);
    declared.restsOn(id).stream()
        .flatMap(one -> study.analysis(one).stream())
        .forEach(read::declared);
    return declared.plan(other);
  }

  @Override
  public void give(Output output) {
    if (given.putIfAbsent(output.getClass(), output) != null) {
      throw new IllegalStateException(analysis.type() + " gave twice: " + output.getClass());
    }
  }

  @Override
  public void leaveOut(String key, Text subject) {
    notes.leftOut(key, subject);
  }

  @Override
  public Text drop(Text subject, Text reason) {
    notes.dropped(subject, reason);
    return Text.of("engine.case", subject, reason);
  }

  @Override
  public void paired(Gauge... gauges) {
    notes.paired(List.of(gauges));
  }

  Optional<Series> seriesRead(String reference) {
    return Optional.ofNullable(seriesRead.get(reference));
  }

  /**
   * A setting as it was used: in the analysis's own words if it gave any, or else with its units.
   */
  Calculation.Choice worded(Calculation.Choice used, Setting<?> setting, Settings settings) {
    Text words = worded.get(used.key());
    return words == null
        ? new SettingUnits(study, settings, seriesRead, units).addTo(used, setting)
        : new Calculation.Choice(used.key(), used.label(), words, used.changed(), used.table());
  }

  List<Output> given() {
    return List.copyOf(given.values());
  }

  Optional<Station> givenSeries() {
    return Optional.ofNullable((OutputSeries) given.get(OutputSeries.class))
        .map(OutputSeries::station);
  }

  DataNotes notes() {
    return notes;
  }

  /** What was read, with the revisions of the analyses upstream and these of its own. */
  Study snapshot(Map<String, Integer> revisions) {
    read.revisions(revisions);
    return read.study();
  }

  Map<String, String> upstream() {
    return Collections.unmodifiableMap(upstream);
  }

  private Station stationOrRefusal(Setting<?> setting, String id) {
    return study
        .station(id)
        .orElseThrow(
            () ->
                setting.refuse(
                    "engine.refusal.station",
                    id,
                    listed(study.stations(), one -> named(one.name(), one.id()))));
  }

  private Station outputsOf(Setting<?> setting, String id) {
    Station outputs = outcomeOf(setting, id).outputs();
    if (outputs == null) {
      throw setting.refuse("engine.refusal.no-outputs", nameOf(id), analysis.label());
    }
    return outputs;
  }

  private @Nullable Extension extensionOf(Setting<?> setting, String analysisId, String series) {
    return analysis(setting, analysisId)
        .output(OutputSeries.class)
        .map(given -> given.extensions().get(series))
        .orElse(null);
  }

  private Outcome outcomeOf(Setting<?> setting, String id) {
    try {
      Outcome outcome = runner.apply(id);
      upstream.put(id, outcome.calculation().fingerprint());
      read.all(outcome.snapshot());
      notes.inherited(outcome.analysis().label(), outcome.calculation().exclusions());
      return outcome;
    } catch (Refusal refusal) {
      throw setting.refuse("engine.refusal.upstream", nameOf(id), refusal.text());
    }
  }

  private Outcome variantOf(Outcome base, Analysis variant, Progress progress) {
    Outcome outcome = variantRunner.apply(variant, progress);
    Calculation found = outcome.calculation();
    upstream.putAll(found.upstream());
    read.all(outcome.snapshot());
    notes.sources(found.sources());
    found.exclusions().stream()
        .filter(one -> !base.calculation().exclusions().contains(one))
        .forEach(one -> notes.dropped(Text.of("variants.left-out", one.subject()), one.reason()));
    return outcome;
  }

  private Text nameOf(String id) {
    return named(
        study
            .analysis(id)
            .map(Analysis::label)
            .or(() -> study.station(id).map(Station::name))
            .orElse(id),
        id);
  }

  /** A name, with the id that only the author of a {@code project.yaml} is shown. */
  private static Text named(String name, String id) {
    return name.equals(id) ? Text.literal(id) : Text.join("", List.of(name, Refusal.key(id)));
  }

  private static <T> Text listed(List<T> items, Function<T, Text> name) {
    return items.isEmpty()
        ? Text.of("engine.nothing")
        : Text.some(items.stream().map(name).toList());
  }
}
