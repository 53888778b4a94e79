package org.crecida.study;

import java.time.YearMonth;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.crecida.text.Messages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One record of a station.
 *
 * @param durationMin the duration that a rainfall series' depths belong to, if stated
 * @param rejected the engineer's reason for each year or ISO date that no analysis may use
 * @param source where the data came from, in the user's words or as a file's name; may be empty
 * @param name the user's own, in any words; empty if it goes by its id
 * @param edited the engineer's reason for the value typed by hand at each year or ISO date
 */
public record Series(
    String id,
    Unit unit,
    Step step,
    Content content,
    YearConvention years,
    @Nullable Integer durationMin,
    Map<String, String> rejected,
    String source,
    String name,
    Map<String, String> edited) {

  public Series {
    name = name.strip();
    // An analysis's outputs are named for its columns, such as total_peak.
    Ids.require(id.replace('_', '-'));
    rejected = Collections.unmodifiableMap(new TreeMap<>(rejected));
    edited = Collections.unmodifiableMap(stillEdited(edited, content, step));
    if (durationMin != null && (durationMin < 1 || unit.variable() != Variable.RAINFALL)) {
      throw new Refusal(
          Text.of("study.refusal.duration", durationMin, Refusal.key("duration_min")),
          "duration_min");
    }
    if (content instanceof Observations values) {
      if (step != Step.ANNUAL && !values.allDated()) {
        throw Refusal.of("study.refusal.undated", id, step.label());
      }
      Optional<Observation> repeat = values.firstRepeat(step);
      if (repeat.isPresent()) {
        throw Refusal.of("study.refusal.repeated-time", id, repeat.get().time(step));
      }
    }
  }

  /** A series with no reasons for edits. */
  public Series(
      String id,
      Unit unit,
      Step step,
      Content content,
      YearConvention years,
      @Nullable Integer durationMin,
      Map<String, String> rejected,
      String source,
      String name) {
    this(id, unit, step, content, years, durationMin, rejected, source, name, Map.of());
  }

  /** A series that goes by its id. */
  public Series(
      String id,
      Unit unit,
      Step step,
      Content content,
      YearConvention years,
      @Nullable Integer durationMin,
      Map<String, String> rejected,
      String source) {
    this(id, unit, step, content, years, durationMin, rejected, source, "");
  }

  public static Series of(String id, Unit unit, Step step, Content content) {
    return new Series(id, unit, step, content, YearConvention.CALENDAR, null, Map.of(), "");
  }

  /**
   * A series' id in a sentence: the usual ids, and their maxima, are translated, and any other
   * stays as it is.
   */
  public static Text nameOf(String id) {
    String message = "study.series-id." + id.replace('_', '-');
    if (Messages.has(message)) {
      return Text.of(message);
    }
    String source = message.replaceFirst("-max$", "");
    return Messages.has(source)
        ? Text.of("study.series-maxima", Text.of(source))
        : Text.literal(id);
  }

  /** What pages and reports call it: its name, or else {@linkplain #nameOf its id in words}. */
  public Text label() {
    return name.isEmpty() ? nameOf(id) : Text.literal(name);
  }

  public Variable variable() {
    return unit.variable();
  }

  /** Whether this is known to be annual maxima of rain: it states a duration, or derives them. */
  public boolean holdsRainMaxima() {
    return step == Step.ANNUAL
        && variable() == Variable.RAINFALL
        && (durationMin != null || content instanceof MaximaOf);
  }

  /** Whether this is known to be yearly totals of rain, as {@code rain-records} names them. */
  public boolean holdsRainTotals() {
    return isAnnualRain("annual-total") && !holdsRainMaxima();
  }

  /** Whether this is known to be maxima of rain, be it only by the name that it was given. */
  public boolean cannotBeRainTotals() {
    return holdsRainMaxima() || isAnnualRain("annual-max");
  }

  private boolean isAnnualRain(String name) {
    return step == Step.ANNUAL && variable() == Variable.RAINFALL && id.equals(name);
  }

  public Series withId(String newId) {
    return new Series(
        newId, unit, step, content, years, durationMin, rejected, source, name, edited);
  }

  public Series withName(String words) {
    return new Series(id, unit, step, content, years, durationMin, rejected, source, words, edited);
  }

  /** Whether the other is this very series, but for its id and its name. */
  public boolean isSameRecordAs(Series other) {
    return withId(other.id).withName(other.name).equals(other);
  }

  public Series withContent(Content replacement) {
    return new Series(
        id, unit, step, replacement, years, durationMin, rejected, source, name, edited);
  }

  public Series withYears(YearConvention convention) {
    return new Series(
        id, unit, step, content, convention, durationMin, rejected, source, name, edited);
  }

  public Series withDuration(int minutes) {
    return new Series(id, unit, step, content, years, minutes, rejected, source, name, edited);
  }

  public Series withSource(String words) {
    return new Series(id, unit, step, content, years, durationMin, rejected, words, name, edited);
  }

  public Series withRejected(Map<String, String> reasons) {
    return new Series(id, unit, step, content, years, durationMin, reasons, source, name, edited);
  }

  /** The same with these reasons, of which it keeps those of values flagged as edited. */
  public Series withEdited(Map<String, String> reasons) {
    return new Series(id, unit, step, content, years, durationMin, rejected, source, name, reasons);
  }

  /** Why a value was typed by hand, if that was said. It may be a year's maximum of this series. */
  public Optional<String> reasonForEdit(Observation value) {
    YearMonth month = value.month();
    return Optional.ofNullable(
        step == Step.ANNUAL || value.date() != null
            ? edited.get(value.time(step))
            : month == null ? null : edited.get(month.atDay(1).toString()));
  }

  /** A reason goes when its value does, or when a file confirms the value. */
  private static Map<String, String> stillEdited(
      Map<String, String> reasons, Content content, Step step) {
    Map<String, String> kept = new TreeMap<>();
    if (!reasons.isEmpty()
        && content instanceof Observations values
        && (step == Step.ANNUAL || values.allDated())) {
      for (Observation one : values.filter(value -> value.flags().contains(Flags.EDITED))) {
        String reason = reasons.getOrDefault(one.time(step), "");
        if (!reason.isBlank()) {
          kept.put(one.time(step), reason);
        }
      }
    }
    return kept;
  }

  /** Why an analysis of gauged values leaves this one out; empty for one that it uses. */
  public Optional<Text> setAside(Observation value) {
    Optional<Text> rejection = rejection(value);
    return rejection.isEmpty() && value.flags().contains(Flags.HISTORIC)
        ? Optional.of(Text.of("study.set-aside.historic"))
        : rejection;
  }

  /** Why the engineer or the source rejects this value, if either does. */
  public Optional<Text> rejection(Observation value) {
    if (!rejected.isEmpty()) {
      String reason = rejected.get(String.valueOf(value.year()));
      if (reason == null && value.date() != null) {
        reason = rejected.get(value.day().toString());
      }
      if (reason != null) {
        return Optional.of(Text.of("study.set-aside.engineer", reason));
      }
    }
    return value.flags().contains(Flags.REJECTED)
        ? Optional.of(Text.of("study.set-aside.source"))
        : Optional.empty();
  }

  /** What the series is, in words: "Discharge, annual (m³/s)". */
  public Text description() {
    return durationMin == null
        ? Text.of(
            content instanceof MaximaOf ? "study.series-of-maxima" : "study.series",
            variable().label(),
            step.label(),
            unit.symbol())
        : Text.of(
            "study.series-of-duration",
            variable().label(),
            step.label(),
            unit.symbol(),
            durationMin);
  }

  /** How much there is of it: "61 values, 1941–2002". */
  public Text extent() {
    if (content instanceof MaximaOf maxima) {
      return maxima.minCoverage() == MaximaOf.DEFAULT_COVERAGE
          ? Text.of("study.extent.maxima", nameOf(maxima.series()))
          : Text.of(
              "study.extent.maxima-covered",
              nameOf(maxima.series()),
              Text.percent(maxima.minCoverage()));
    }
    if (content instanceof Observations values) {
      return values.isEmpty()
          ? Text.of("study.extent.empty")
          : Text.of(
              "study.extent.values",
              Text.exact(values.size()),
              values.get(0).year(),
              values.get(values.size() - 1).year());
    }
    OptionalInt count = ((Summary) content).n();
    return count.isPresent()
        ? Text.of("study.extent.summary-of", count.getAsInt())
        : Text.of("study.extent.summary");
  }
}
