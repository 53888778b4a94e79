package org.crecida.analysis.extension;

import static org.crecida.analysis.extension.ExtensionSettings.NEIGHBOURS;
import static org.crecida.analysis.extension.ExtensionSettings.SERIES;
import static org.crecida.analysis.extension.ExtensionSettings.TRANSFORM;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.analysis.Extension;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.output.OutputSeries;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.RecordExtension;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Variable;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * A short record, its candidates, the one that was adopted and the line from that to the record.
 */
record ExtendedRecord(
    Gauge gauge,
    List<Candidate> candidates,
    Candidate adopted,
    RecordExtension line,
    boolean logarithmic,
    boolean regression) {
  static final String ESTIMATED = "estimated";
  private static final int DAY_MINUTES = 1440;

  /** Readers print an estimate with all its digits, as they do any datum. */
  private static final MathContext DIGITS = new MathContext(6);

  static ExtendedRecord of(Inputs inputs, Settings settings) {
    boolean log = settings.get(TRANSFORM).equals(ExtensionSettings.LOG);
    Gauge gauge = read(SERIES, settings.get(SERIES), inputs, log);
    List<Candidate> candidates = new ArrayList<>();
    for (String reference : settings.get(NEIGHBOURS).stream().distinct().toList()) {
      Gauge other = read(NEIGHBOURS, reference, inputs, log);
      if (other.station().id().equals(gauge.station().id())) {
        throw NEIGHBOURS.refuse("extension.refusal.itself", other.cited());
      }
      other.requireVariable(NEIGHBOURS, gauge.series().variable());
      Candidate candidate = Candidate.of(other, gauge, log ? Math::log10 : value -> value);
      requireVaried(SERIES, gauge, candidate.y(), other);
      requireVaried(NEIGHBOURS, other, candidate.x(), gauge);
      candidates.add(candidate);
    }
    Candidate adopted = best(candidates, gauge.values().size());
    inputs.paired(gauge, adopted.gauge());
    boolean regression =
        settings.get(ExtensionSettings.METHOD).equals(ExtensionSettings.REGRESSION);
    return new ExtendedRecord(
        gauge, List.copyOf(candidates), adopted, adopted.line(regression), log, regression);
  }

  double effectiveYears() {
    return adopted.effectiveYears(gauge.values().size());
  }

  /** The station's value for one of the neighbour's. */
  double estimate(double atNeighbour) {
    return logarithmic
        ? Math.pow(10, line.at(Math.log10(atNeighbour)))
        : Math.max(0, line.at(atNeighbour));
  }

  /** The neighbour's values in some years. */
  Observations atNeighbour(List<Integer> years) {
    return adopted.gauge().values().filter(one -> years.contains(one.year()));
  }

  List<Observation> estimates() {
    return atNeighbour(adopted.extra()).stream()
        .map(
            one ->
                Observation.of(
                        one.year(),
                        BigDecimal.valueOf(estimate(one.value())).round(DIGITS).doubleValue())
                    .flagged(ESTIMATED))
        .toList();
  }

  /** The observed and the estimated values, in order of year. */
  Observations values() {
    return Observations.of(Stream.concat(gauge.values().stream(), estimates().stream()).toList());
  }

  boolean isEstimated(Observation value) {
    return adopted.extra().contains(value.year());
  }

  /** The years whose estimates come from outside the neighbour's range in the common years. */
  List<Integer> beyondCommonRange() {
    DoubleSummaryStatistics range = rangeIn(adopted.common());
    return atNeighbour(adopted.extra()).stream()
        .filter(one -> one.value() < range.getMin() || one.value() > range.getMax())
        .map(Observation::year)
        .toList();
  }

  boolean reachesAboveCommonRange() {
    return rangeIn(adopted.extra()).getMax() > rangeIn(adopted.common()).getMax();
  }

  private DoubleSummaryStatistics rangeIn(List<Integer> years) {
    return Arrays.stream(atNeighbour(years).values()).summaryStatistics();
  }

  /**
   * The years, too incomplete to have a maximum, in which the station read more than the estimate.
   */
  List<Integer> belowReadings() {
    Map<Integer, Double> read = new HashMap<>();
    gauge
        .station()
        .maximaOf(gauge.series())
        .ifPresent(
            maxima -> maxima.leftOut().forEach(one -> read.put(one.year(), one.largest().value())));
    return estimates().stream()
        .filter(one -> one.value() < read.getOrDefault(one.year(), 0.0))
        .map(Observation::year)
        .toList();
  }

  /** What the record sets aside goes along, so that its readers know of a historic flood. */
  OutputSeries output() {
    Observations all =
        Observations.of(Stream.concat(values().stream(), gauge.leftOut().stream()).toList());
    return new OutputSeries(
        stationWith(gauge, all),
        Map.of(
            Extension.SERIES, new Extension(gauge, adopted.gauge().station(), effectiveYears())));
  }

  /** The record's station, with the extended series alone. */
  static Station stationWith(Gauge gauge, Observations values) {
    Series source = gauge.series();
    Series extended = source.withId(Extension.SERIES).withName("").withContent(values);
    boolean ofDays =
        source.content() instanceof MaximaOf rule
            && gauge
                .station()
                .series(rule.series())
                .filter(one -> one.step() == Step.DAILY)
                .isPresent();
    // Once it has values of its own, only a duration tells maxima of daily rain from totals.
    boolean unstated = source.variable() == Variable.RAINFALL && source.durationMin() == null;
    return gauge
        .station()
        .withSeries(List.of(ofDays && unstated ? extended.withDuration(DAY_MINUTES) : extended));
  }

  private static Gauge read(Setting<?> setting, String reference, Inputs inputs, boolean log) {
    Gauge gauge = inputs.series(setting, reference);
    gauge.requireStep(setting, Step.ANNUAL);
    gauge.requireRecord(setting);
    gauge.requireObserved(setting);
    for (Observation one : gauge.values()) {
      if (log && !(one.value() > 0)) {
        throw TRANSFORM.refuse(
            "extension.refusal.logarithm",
            gauge.cited(),
            Text.exact(one.value()),
            one.year(),
            Refusal.key("none"));
      }
    }
    return gauge;
  }

  private static void requireVaried(
      Setting<?> setting, Gauge gauge, List<Double> common, Gauge other) {
    if (common.size() >= ExtensionSettings.FEWEST_COMMON && Set.copyOf(common).size() == 1) {
      throw setting.refuse(
          "extension.refusal.constant", gauge.cited(), common.size(), other.cited());
    }
  }

  private static Candidate best(List<Candidate> candidates, int observed) {
    return candidates.stream()
        .filter(one -> one.lack().isEmpty())
        .reduce(
            (best, next) ->
                next.effectiveYears(observed) > best.effectiveYears(observed) ? next : best)
        .orElseThrow(() -> NEIGHBOURS.refuse("extension.refusal.no-neighbour", lacks(candidates)));
  }

  /** Each candidate that is of no use, with why. */
  static Text lacks(List<Candidate> candidates) {
    return Text.join(
        "; ",
        candidates.stream()
            .flatMap(
                one ->
                    one.lack().map(why -> Text.of("engine.case", one.gauge().name(), why)).stream())
            .toList());
  }
}
