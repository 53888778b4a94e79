package org.crecida.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A series as an analysis gets it.
 *
 * @param values those to be used, in order of time; none for a summary
 * @param leftOut those that the analysis or the series leaves out
 * @param producer the id of the analysis whose output this is, if it is one
 * @param extension how it was lengthened from a neighbour, if it was
 */
public record Gauge(
    String reference,
    Station station,
    Series series,
    Observations values,
    Observations leftOut,
    @Nullable String producer,
    @Nullable Extension extension) {

  private static final List<String> USUAL_IDS =
      List.of("peak", "rain", "rain-max", "annual-rain", "lluvia", "lluvia-max", "lluvia-anual");

  /** A series that was not extended. */
  public Gauge(
      String reference,
      Station station,
      Series series,
      Observations values,
      Observations leftOut,
      @Nullable String producer) {
    this(reference, station, series, values, leftOut, producer, null);
  }

  /** A series of which nothing is left out. */
  public Gauge(
      String reference,
      Station station,
      Series series,
      Observations values,
      @Nullable String producer) {
    this(reference, station, series, values, Observations.NONE, producer);
  }

  public Unit unit() {
    return series.unit();
  }

  public Step step() {
    return series.step();
  }

  /** The length of an annual record: its count of values or, if it is extended, their worth. */
  public int effectiveYears() {
    return extension == null ? values.size() : extension.worth(values, leftOut);
  }

  public boolean isExtended() {
    return extension != null;
  }

  /** Whether a year's value is an estimate from a neighbour. */
  public boolean isEstimated(int year) {
    return extension != null && extension.isEstimated(year);
  }

  /** The years in use whose values are such estimates. */
  public List<Integer> estimatedYears() {
    return extension == null
        ? List.of()
        : Arrays.stream(values.years()).filter(this::isEstimated).boxed().toList();
  }

  /** The record that this one was extended from, or else itself. */
  public Gauge observed() {
    return extension == null ? this : extension.observed();
  }

  /** Whether one of two records was extended from the other's station, or both from the same. */
  public boolean sharesEstimatesWith(Gauge other) {
    return borrowsFrom(other) || other.borrowsFrom(this);
  }

  private boolean borrowsFrom(Gauge other) {
    Extension theirs = other.extension;
    return extension != null
        && !reference.equals(other.reference)
        && (extension.neighbour().id().equals(other.station.id())
            || (theirs != null && extension.neighbour().id().equals(theirs.neighbour().id())));
  }

  /** The published statistics of a series that has no values. */
  public Optional<Summary> summary() {
    return series.content() instanceof Summary summary ? Optional.of(summary) : Optional.empty();
  }

  /**
   * The station's name, with the series' unless that goes without saying. It must not depend on the
   * station's other series, which a snapshot lacks.
   */
  public Text name() {
    return series.name().isEmpty() && USUAL_IDS.contains(series.id()) && !isBasinRain()
        ? Text.literal(station.name())
        : Text.of("analysis.gauge", station.name(), series.label());
  }

  /** Its name in a refusal, with its reference for the author of a {@code project.yaml}. */
  public Text cited() {
    return Text.join("", List.of(name(), Refusal.key(reference)));
  }

  /** Whether it is the rain that an analysis found for the basin above its station. */
  public boolean isBasinRain() {
    return extension == null
        ? producer != null && series.id().equals("rain")
        : extension.observed().isBasinRain();
  }

  /** The largest value of the whole record, if it is left out and no value in use equals it. */
  public Optional<Observation> largestLeftOut() {
    return largestOf(leftOut, values);
  }

  /** The largest of the values {@code leftOut}, if it is above all those {@code kept}. */
  public static Optional<Observation> largestOf(Observations leftOut, Observations kept) {
    return leftOut.stream()
        .max(Comparator.comparingDouble(Observation::value))
        .filter(one -> Arrays.stream(kept.values()).allMatch(value -> value < one.value()));
  }

  /** The same series with a value that was left out back in use. */
  public Gauge readmitting(Observation value) {
    Observations more = Observations.of(Stream.concat(values.stream(), Stream.of(value)).toList());
    return withValues(more, leftOut.filter(one -> !one.equals(value)));
  }

  /** The same series with other values in use and left out. */
  public Gauge withValues(Observations used, Observations unused) {
    return new Gauge(reference, station, series, used, unused, producer, extension);
  }

  /** The values of an annual series by year. */
  public SortedMap<Integer, Double> byYear() {
    SortedMap<Integer, Double> byYear = new TreeMap<>();
    values.forEach(one -> byYear.put(one.year(), one.value()));
    return byYear;
  }

  public void requireStep(Setting<?> setting, Step wanted) {
    if (step() != wanted) {
      throw setting.refuse("analysis.refusal.step", cited(), step().label(), wanted.label());
    }
  }

  public void requireVariable(Setting<?> setting, Variable wanted) {
    if (series.variable() != wanted) {
      throw setting.refuse(
          "analysis.refusal.variable", cited(), series.variable().label(), wanted.label());
    }
  }

  /** Refuses a series that is known only by a summary. */
  public void requireRecord(Setting<?> setting) {
    if (summary().isPresent()) {
      throw setting.refuse("analysis.refusal.summary", cited());
    }
  }

  /** Refuses an extended record, for a method in which estimates would pass for observations. */
  public void requireObserved(Setting<?> setting) {
    if (isExtended()) {
      throw setting.refuse("extension.refusal.extended", cited());
    }
  }

  public void requireNotNegative(Setting<?> setting) {
    for (Observation one : values) {
      if (one.value() < 0) {
        throw setting.refuse(
            "analysis.refusal.negative", cited(), Text.exact(one.value()), one.time(step()));
      }
    }
  }

  /** Refuses a record with fewer values than {@code least}, or with all of them equal. */
  public void requireVaried(Setting<?> setting, int least) {
    if (values.size() < least) {
      throw setting.refuse("analysis.refusal.short", cited(), values.size(), least);
    }
    double first = values.get(0).value();
    if (Arrays.stream(values.values()).allMatch(value -> value == first)) {
      throw setting.refuse("analysis.refusal.constant", cited(), Text.exact(first));
    }
  }

  public void requireUnitOf(Setting<?> setting, Gauge other) {
    if (unit() != other.unit()) {
      throw setting.refuse(
          "analysis.refusal.unit", cited(), unit().symbol(), other.cited(), other.unit().symbol());
    }
  }
}
