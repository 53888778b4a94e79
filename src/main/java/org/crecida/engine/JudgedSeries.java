package org.crecida.engine;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import org.crecida.analysis.Progress;
import org.crecida.analysis.setting.Scope;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A series that a judgement is about, as one version of a study has it.
 *
 * @param station null if the study lacks the reference's owner
 * @param series null if the study lacks the series
 * @param years the years that the analysis counts in it
 */
record JudgedSeries(
    Study study,
    String reference,
    @Nullable Station station,
    @Nullable Series series,
    YearConvention years) {
  /** Two series of a station, such as its peaks and its daily means, may date one flood apart. */
  private static final int SAME_FLOOD_DAYS = 2;

  static JudgedSeries annual(Study study, Station station, Series series) {
    return new JudgedSeries(
        study, station.id() + "/" + series.id(), station, series, series.years());
  }

  String stationId() {
    return station == null ? owner() : station.id();
  }

  /** A station that is missing may be restored. One that takes its id meanwhile is another. */
  boolean isAtStationOf(JudgedSeries former) {
    return station == null
        ? owner().equals(former.owner())
        : former.station != null && station.id().equals(former.station.id());
  }

  /** Whether it is the former series, perhaps renamed or with some values edited. */
  boolean isRecordOf(JudgedSeries former) {
    return isAtStationOf(former)
        && (reference.equals(former.reference)
            || (series != null
                && former.series != null
                && !isOutput()
                && series.isSameRecordAs(former.series)));
  }

  boolean hasUnitOf(JudgedSeries former) {
    return series == null || former.series == null || series.unit() == former.series.unit();
  }

  /** Whether it can record the former's floods, as volumes do those of peaks, and rain does not. */
  boolean sharesFloodsWith(JudgedSeries former) {
    return isAtStationOf(former)
        && (series == null
            || former.series == null
            || (series.variable() == Variable.RAINFALL)
                == (former.series.variable() == Variable.RAINFALL));
  }

  /** The year that has the flood of the former's year; empty if it is now no year's largest. */
  Optional<Integer> yearOfFlood(JudgedSeries former, int year) {
    if (series == null
        || former.series == null
        || years.equals(former.years)
        || (isStoredByYear() && isRecordOf(former))) {
      return Optional.of(year);
    }
    int slack = isRecordOf(former) ? 0 : SAME_FLOOD_DAYS;
    return former
        .dateOfFlood(year)
        .flatMap(
            then ->
                Optional.of(years.yearOf(then))
                    .filter(
                        next ->
                            dateOfFlood(next)
                                .filter(
                                    now -> Math.abs(ChronoUnit.DAYS.between(then, now)) <= slack)
                                .isPresent()));
  }

  /** The day of a year's largest flood, or the first of its month if only that is known. */
  private Optional<LocalDate> dateOfFlood(int year) {
    Series known = Objects.requireNonNull(series);
    if (known.step() == Step.ANNUAL) {
      return values().stream()
          .filter(one -> one.year() == year)
          .findFirst()
          .flatMap(JudgedSeries::dateOf);
    }
    return known.step() == Step.DAILY
        ? Scope.floodOf(year, years, values().filter(one -> known.setAside(one).isEmpty()))
        : Optional.empty();
  }

  private static Optional<LocalDate> dateOf(Observation maximum) {
    YearMonth month = maximum.month();
    return Optional.ofNullable(month == null ? maximum.date() : month.atDay(1));
  }

  /** Another analysis's output has to be computed. */
  private Observations values() {
    try {
      Station holder =
          isOutput()
              ? new Engine(study, RecentOutcomes.SHARED).run(owner(), Progress.IGNORED).outputs()
              : station;
      return holder == null
          ? Observations.NONE
          : holder
              .series(Objects.requireNonNull(series).id())
              .map(holder::valuesOf)
              .orElse(Observations.NONE);
    } catch (Refusal cannotRun) {
      return Observations.NONE;
    }
  }

  /** Values that were entered by year keep their years, whatever those are said to mean. */
  private boolean isStoredByYear() {
    return series != null
        && series.step() == Step.ANNUAL
        && series.content() instanceof Observations
        && !isOutput();
  }

  private boolean isOutput() {
    return study.analysis(owner()).isPresent();
  }

  private String owner() {
    return reference.substring(0, reference.indexOf('/'));
  }
}
