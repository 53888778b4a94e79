package org.crecida.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.crecida.analysis.Admission;
import org.crecida.analysis.Extension;
import org.crecida.analysis.Gauge;
import org.crecida.result.Calculation;
import org.crecida.result.Warning;
import org.crecida.study.AnnualMaxima;
import org.crecida.study.Flags;
import org.crecida.study.Ids;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/** What every analysis must say of its data: sources, values left out, and flags. */
final class DataNotes {
  private static final String FLAGGED = "engine.warning.flagged-values";
  private static final String DAILY_MEANS = "engine.warning.daily-means";

  private static final String SOME_MEANS = "engine.some.daily-means";
  private static final String DAILY_PEAKS = "engine.daily-peaks.flagged-values";
  private static final String LARGEST = "engine.warning.largest-left-out";
  private static final String HIGH_YEARS = "engine.high.incomplete-years";

  private static final String EXTENDED = "extension.reader.extended-record";
  private static final String UPSTREAM = "engine.exclusion.upstream";

  /** The warnings that come before all others, since they lower the result. */
  private static final List<String> GRAVEST = List.of(LARGEST, HIGH_YEARS);

  /** More flagged values than this are counted, and not named. */
  private static final int MOST_NAMED = 6;

  private static final int FEWEST_TO_BE_A_COPY = 5;

  private final Map<String, String> reasons;
  private final Map<String, Calculation.Source> sources = new LinkedHashMap<>();
  private final Set<Calculation.Exclusion> exclusions = new LinkedHashSet<>();
  private final Map<String, Set<Text>> cases = new LinkedHashMap<>();

  private final Map<String, Station> byName = new HashMap<>();
  private final Map<Map<Integer, Double>, Gauge> byRecord = new HashMap<>();
  private boolean onlySomeMeans;

  DataNotes(Map<String, String> reasons) {
    this.reasons = reasons;
  }

  /** Notes a series, of which {@code all} are the values before any is left out. */
  void read(
      Gauge gauge,
      Observations all,
      Set<Integer> leftOutYears,
      Admission admission,
      String origin) {
    Series series = gauge.series();
    Text extent =
        series.content() instanceof MaximaOf
            ? Text.join(", ", List.of(series.extent(), series.withContent(all).extent()))
            : series.extent();
    sources.putIfAbsent(
        gauge.reference(),
        new Calculation.Source(
            gauge.reference(), gauge.station().name(), series.description(), extent, origin));
    setAside(gauge, series, all.filter(one -> !admission.replaces(one.year())), admission);
    gauge
        .largestLeftOut()
        .filter(one -> !admission.replaces(one.year()))
        .ifPresent(one -> largest(gauge, series, one));
    Set<Integer> absent = new TreeSet<>(leftOutYears);
    for (Observation one : all) {
      if (absent.remove(one.year())) {
        leftOut(
            String.valueOf(one.year()),
            series.step() == Step.ANNUAL
                ? subject(gauge, series, one)
                : subject(gauge, one.year()));
      }
    }
    for (int year : List.copyOf(absent)) {
      if (admission.knows(year)) {
        absent.remove(year);
        leftOut(String.valueOf(year), subject(gauge, year));
      }
    }
    if (!absent.isEmpty()) {
      note("engine.warning.exclusion-unused", gauge, Text.years(absent));
    }
    flagged(gauge, admission);
    Extension extension = gauge.extension();
    if (extension != null) {
      note(
          EXTENDED,
          Text.of(
              "extension.reader.case",
              gauge.station().name(),
              gauge.values().size(),
              extension.neighbour().name(),
              gauge.effectiveYears()));
    }
  }

  boolean readExtended() {
    return cases.containsKey(EXTENDED);
  }

  /** Notes flows below 0, and a station that repeats another's name or its annual record. */
  void doubts(Gauge gauge) {
    Observations negative = gauge.values().filter(one -> one.value() < 0);
    if (!negative.isEmpty()) {
      note(
          "engine.warning.negative-values",
          gauge,
          Text.years(Arrays.stream(negative.years()).boxed().toList()));
    }
    Station station = gauge.station();
    if (!byName
        .computeIfAbsent(Ids.comparable(station.name()), name -> station)
        .id()
        .equals(station.id())) {
      note("engine.warning.same-name", Text.literal(station.name()));
    }
    if (gauge.step() == Step.ANNUAL && gauge.values().size() >= FEWEST_TO_BE_A_COPY) {
      Gauge first = byRecord.computeIfAbsent(gauge.byYear(), values -> gauge);
      if (!first.station().id().equals(station.id())) {
        note("engine.warning.same-record", Text.join(" = ", List.of(first.name(), gauge.name())));
      }
    }
  }

  void derived(Gauge gauge, AnnualMaxima maxima) {
    Series source =
        gauge.station().series(((MaximaOf) gauge.series().content()).series()).orElseThrow();
    Observations all = gauge.station().valuesOf(source);
    setAside(gauge, source, all, Admission.USUAL);
    Predicate<Observation> used = one -> source.setAside(one).isEmpty();
    Gauge.largestOf(all.filter(used.negate()), all.filter(used))
        .ifPresent(one -> largest(gauge, source, one));
    highYears(gauge, maxima.highLeftOut());
    partialYears(gauge, maxima);
    if (!maxima.shortYears().isEmpty()) {
      exclusions.add(
          new Calculation.Exclusion(
              Text.join(": ", List.of(gauge.name(), Text.years(maxima.shortYears().keySet()))),
              Text.of("engine.exclusion.short-years", withCoverage(maxima.shortYears()))));
      note("engine.warning.incomplete-years", gauge, Text.years(maxima.shortYears().keySet()));
    }
  }

  void leftOut(String key, Text subject) {
    String reason = reasons.getOrDefault(key, "");
    exclusions.add(
        new Calculation.Exclusion(
            subject,
            reason.isBlank() ? Text.of("engine.exclusion.no-reason") : Text.literal(reason)));
  }

  void dropped(Text subject, Text reason) {
    exclusions.add(new Calculation.Exclusion(subject, reason));
  }

  /** Lists the series that were read on this analysis's behalf. */
  void sources(List<Calculation.Source> read) {
    read.forEach(source -> sources.putIfAbsent(source.reference(), source));
  }

  /** What an analysis upstream left out is missing from this one too. */
  void inherited(String analysis, List<Calculation.Exclusion> upstream) {
    for (Calculation.Exclusion one : upstream) {
      boolean placed =
          one.subject() instanceof Text.Message message && message.key().equals(UPSTREAM);
      dropped(placed ? one.subject() : Text.of(UPSTREAM, one.subject(), analysis), one.reason());
    }
  }

  void paired(List<Gauge> gauges) {
    List<Gauge> annual = gauges.stream().filter(gauge -> gauge.step() == Step.ANNUAL).toList();
    if (annual.stream().map(gauge -> gauge.series().years()).distinct().count() > 1) {
      annual.forEach(
          gauge -> note("engine.warning.year-convention", gauge, gauge.series().years().label()));
    }
    for (int i = 0; i < gauges.size(); i++) {
      for (Gauge other : gauges.subList(i + 1, gauges.size())) {
        if (gauges.get(i).sharesEstimatesWith(other)) {
          note(
              "extension.reader.shared-estimates",
              Text.of("bivariate.pair", gauges.get(i).name(), other.name()));
        }
      }
    }
  }

  List<Calculation.Source> sources() {
    return List.copyOf(sources.values());
  }

  List<Calculation.Exclusion> exclusions() {
    return List.copyOf(exclusions);
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    Map<String, Set<Text>> ordered = new LinkedHashMap<>();
    GRAVEST.forEach(message -> ordered.put(message, Set.of()));
    ordered.putAll(cases);
    ordered.values().removeIf(Set::isEmpty);
    if (cases.containsKey(FLAGGED) && cases.containsKey(DAILY_PEAKS)) {
      // The two share a code, which a run gives once.
      Set<Text> both = new LinkedHashSet<>(cases.get(FLAGGED));
      cases
          .get(DAILY_PEAKS)
          .forEach(name -> both.add(Text.of("engine.case", name, Flags.label(Flags.DAILY_PEAK))));
      ordered.put(FLAGGED, both);
      ordered.remove(DAILY_PEAKS);
    }
    String means = onlySomeMeans ? SOME_MEANS : DAILY_MEANS;
    ordered.forEach(
        (message, concerned) ->
            warnings.add(
                message.equals(DAILY_MEANS)
                    ? Warning.of(means, Text.and(concerned))
                    : Warning.of(message, Text.join("; ", concerned))));
    if (cases.containsKey(DAILY_MEANS)
        && !cases.containsKey(FLAGGED)
        && !cases.containsKey(DAILY_PEAKS)) {
      // Programs look for this code whatever the flag; people are told once.
      warnings.add(
          new Warning(Text.codeOf(FLAGGED), Text.of(means, Text.and(cases.get(DAILY_MEANS)))));
    }
    return warnings;
  }

  private void largest(Gauge gauge, Series series, Observation one) {
    note(LARGEST, subject(gauge, series, one));
  }

  /** Names the values above all the maxima, or else the highest one, and counts the rest. */
  private void highYears(Gauge gauge, List<AnnualMaxima.LeftOut> high) {
    long named = Math.max(1, high.stream().filter(AnnualMaxima.LeftOut::highest).count());
    List<Text> years =
        high.stream()
            .limit(named)
            .map(
                one ->
                    Text.of(
                        one.highest() ? "engine.high.above-all" : "engine.high.year",
                        one.year(),
                        gauge.unit().amount(one.largest().value())))
            .toList();
    if (!years.isEmpty()) {
      Text listed = Text.join("; ", years);
      note(
          HIGH_YEARS,
          gauge,
          high.size() > named
              ? Text.of("engine.high.more", listed, high.size() - years.size())
              : listed);
    }
  }

  /** Names the years in use that the usual least coverage would leave out. */
  private void partialYears(Gauge gauge, AnnualMaxima maxima) {
    Map<Integer, Double> partial = new TreeMap<>(maxima.keptYears());
    partial.values().removeIf(share -> share >= MaximaOf.DEFAULT_COVERAGE);
    partial.keySet().retainAll(gauge.values().stream().map(Observation::year).toList());
    if (!partial.isEmpty()) {
      note("engine.warning.partial-years", gauge, Text.some(withCoverage(partial)));
    }
  }

  private static List<Text> withCoverage(Map<Integer, Double> shares) {
    return shares.entrySet().stream()
        .map(
            year ->
                Text.of(
                    "engine.exclusion.short-year",
                    year.getKey(),
                    (int) Math.floor(100 * year.getValue())))
        .toList();
  }

  /** Lists each value set aside; the days of one year that share a reason make one line. */
  private void setAside(Gauge gauge, Series series, Observations all, Admission admission) {
    Map<Map.Entry<Integer, Text>, List<Observation>> groups = new LinkedHashMap<>();
    for (Observation one : all) {
      admission
          .setAside(series, one)
          .ifPresent(
              reason ->
                  groups
                      .computeIfAbsent(Map.entry(one.year(), reason), key -> new ArrayList<>())
                      .add(one));
    }
    groups.forEach(
        (key, group) -> {
          Text subject =
              group.size() == 1
                  ? subject(gauge, series, group.get(0))
                  : Text.join(
                      ": ",
                      List.of(
                          gauge.name(),
                          Text.some(group.stream().map(one -> one.time(series.step())).toList())));
          exclusions.add(new Calculation.Exclusion(subject, key.getValue()));
        });
    Map<String, List<Integer>> years = new TreeMap<>();
    groups.forEach(
        (key, group) -> {
          Observation one = group.get(0);
          boolean historic =
              series.step() == Step.ANNUAL
                  && series.variable() != Variable.RAINFALL
                  && one.flags().contains(Flags.HISTORIC)
                  && series.rejection(one).isEmpty();
          years
              .computeIfAbsent(
                  historic ? "engine.historic.values-set-aside" : "engine.warning.values-set-aside",
                  message -> new ArrayList<>())
              .add(one.year());
        });
    years.forEach((message, concerned) -> note(message, gauge, Text.years(concerned)));
  }

  private void flagged(Gauge gauge, Admission admission) {
    Map<String, List<Observation>> byFlag = new TreeMap<>();
    for (Observation one : gauge.values()) {
      RefiningFlags.without(one).flags().stream()
          .filter(flag -> Flags.castsDoubt(flag) && !admission.expects(flag))
          .forEach(flag -> byFlag.computeIfAbsent(flag, key -> new ArrayList<>()).add(one));
    }
    List<Observation> means = gauge.step() == Step.ANNUAL ? byFlag.remove(Flags.DAILY_MEAN) : null;
    if (means != null) {
      dailyMeans(gauge, means);
    }
    if (byFlag.keySet().equals(Set.of(Flags.DAILY_PEAK))) {
      note(DAILY_PEAKS, gauge.name());
      return;
    }
    List<Text> kinds = explainedEdits(gauge, byFlag.getOrDefault(Flags.EDITED, new ArrayList<>()));
    byFlag.values().removeIf(List::isEmpty);
    byFlag.forEach(
        (flag, values) ->
            kinds.add(
                values.size() > MOST_NAMED
                    ? Text.of("engine.flag-count", Flags.label(flag), Text.exact(values.size()))
                    : Text.of(
                        "engine.flag-times",
                        Flags.label(flag),
                        values.stream().map(one -> one.time(gauge.step())).toList())));
    if (!kinds.isEmpty()) {
      note(FLAGGED, gauge, Text.join("; ", kinds));
    }
  }

  /** Takes from {@code edited} the values whose edit has a reason, and words each with it. */
  private static List<Text> explainedEdits(Gauge gauge, List<Observation> edited) {
    Series typed =
        gauge.series().content() instanceof MaximaOf rule
            ? gauge.station().series(rule.series()).orElseThrow()
            : gauge.series();
    Map<String, List<String>> timesByReason = new LinkedHashMap<>();
    for (Observation one : edited) {
      typed
          .reasonForEdit(one)
          .ifPresent(
              reason ->
                  timesByReason
                      .computeIfAbsent(reason, key -> new ArrayList<>())
                      .add(one.time(gauge.step())));
    }
    edited.removeIf(one -> typed.reasonForEdit(one).isPresent());
    List<Text> words = new ArrayList<>();
    timesByReason.forEach(
        (reason, times) ->
            words.add(
                Text.of(
                    "engine.flag-times",
                    Flags.label(Flags.EDITED),
                    Text.of("study.with-reason", Text.some(times), reason))));
    return words;
  }

  private void dailyMeans(Gauge gauge, List<Observation> means) {
    if (means.size() == gauge.values().size()) {
      note(DAILY_MEANS, gauge.name());
    } else {
      onlySomeMeans = true;
      note(DAILY_MEANS, gauge, Text.years(means.stream().map(Observation::year).toList()));
    }
  }

  private void note(String message, Gauge gauge, Text detail) {
    note(message, Text.of("engine.case", gauge.name(), detail));
  }

  private void note(String message, Text concerned) {
    cases.computeIfAbsent(message, key -> new LinkedHashSet<>()).add(concerned);
  }

  private static Text subject(Gauge gauge, int year) {
    return Text.join(": ", List.of(gauge.name(), Text.year(year)));
  }

  private static Text subject(Gauge gauge, Series series, Observation one) {
    return Text.of(
        "engine.exclusion.value",
        gauge.name(),
        one.time(series.step()),
        Text.exact(one.value()),
        series.unit().symbol());
  }
}
