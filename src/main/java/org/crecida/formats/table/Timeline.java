package org.crecida.formats.table;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Hint;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Grid;
import org.crecida.formats.cell.Times;
import org.crecida.study.Observation;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The step of a block's rows, and the time that each stands for. */
final class Timeline {
  private static final int SHORTEST_YEAR_GAP = 200;

  private final Grid grid;
  private final RowTimes rows;
  private final Findings findings;
  private final boolean labelled;
  private final Step step;

  /** The times of a block in which {@code station} tells each row's station. */
  Timeline(
      Grid grid, RowTimes rows, Findings findings, IntUnaryOperator station, boolean frequent) {
    this.grid = grid;
    this.rows = rows;
    this.findings = findings;
    labelled = rows.timed().stream().anyMatch(rows::hasLabel);
    step = findings.options().step().orElseGet(() -> frequent ? Step.DAILY : guessStep(station));
  }

  Step step() {
    return step;
  }

  boolean byDate() {
    return !labelled && findings.options().step().isEmpty();
  }

  /** The row's time; null for a day that the calendar lacks, which tables of 31 rows have. */
  @Nullable Observation at(int row) {
    int month = rows.month(row);
    int day = rows.day(row);
    if (step == Step.ANNUAL) {
      return annual(row, month, day);
    }
    if (rows.isUnclear(row) || month > 12) {
      throw refuse(row, "formats.refusal.time");
    }
    if (month == 0 || (step == Step.DAILY && day == 0)) {
      throw new Refusal(
          grid.origin()
              .at(grid.line(row), "formats.refusal.coarse-time", rows.written(row), step.label()),
          Hint.STEP.key());
    }
    int year =
        calendarYear(row)
            .orElseThrow(
                () ->
                    new Ambiguity(
                        grid.origin()
                            .at(grid.line(row), "formats.ask.start-month", rows.written(row)),
                        Hint.YEAR_START_MONTH));
    if (!Times.exists(year, month, Math.max(1, day))) {
      return null;
    }
    return Times.day(year, month, step == Step.MONTHLY ? 1 : day);
  }

  private Observation annual(int row, int month, int day) {
    if (rows.isUnclear(row)) {
      findings.note(
          grid.origin().at(grid.line(row), "formats.note.unclear-date", rows.written(row)));
    }
    Optional<Integer> known = calendarYear(row);
    if (known.isEmpty() || rows.isUnclear(row)) {
      return Times.annual(rows.label(row), 0, 0, 0);
    }
    int year = known.get();
    if (!Times.partlyExists(year, month, day)) {
      throw refuse(row, "formats.refusal.no-such-date");
    }
    if (!rows.hasLabel(row) || (rows.hasDayColumn() && !rows.areWaterYears())) {
      return Times.peak(
          findings.options().years().orElse(YearConvention.CALENDAR), year, month, day);
    }
    if (Math.abs(year - rows.label(row)) > 1) {
      findings.note(grid.origin().at(grid.line(row), "formats.note.other-year", rows.written(row)));
    }
    return Times.annual(rows.label(row), year, month, day);
  }

  /** Nothing for a month of a water year whose first month nobody has stated. */
  private Optional<Integer> calendarYear(int row) {
    if (rows.year(row) != DateCell.NO_YEAR) {
      return Optional.of(rows.year(row));
    }
    Optional<YearConvention> years = findings.options().years();
    if (!rows.areWaterYears() && (years.isEmpty() || step != Step.ANNUAL || rows.hasDayColumn())) {
      return Optional.of(rows.label(row));
    }
    return years.map(
        convention ->
            convention.firstDay(rows.label(row)).getYear()
                + (rows.month(row) < convention.startMonth() ? 1 : 0));
  }

  private Step guessStep(IntUnaryOperator station) {
    if (rows.timed().stream().allMatch(row -> rows.month(row) == 0)) {
      return Step.ANNUAL;
    }
    int count = rows.timed().cardinality();
    long years = distinct(row -> (long) station.applyAsInt(row) << 32 | rows.label(row));
    boolean anyDay = rows.timed().stream().anyMatch(row -> rows.day(row) > 0);
    if (labelled ? 4 * years > 3L * count : years == count && count > 1 && spacedByYears()) {
      return Step.ANNUAL;
    }
    boolean firsts = rows.timed().stream().allMatch(row -> rows.day(row) <= 1);
    boolean lasts =
        rows.timed().stream()
            .allMatch(row -> !Times.exists(rows.label(row), rows.month(row), rows.day(row) + 1));
    return !anyDay || ((firsts || lasts) && count > 2) ? Step.MONTHLY : Step.DAILY;
  }

  private boolean spacedByYears() {
    IntSummaryStatistics days =
        rows.timed().stream()
            .map(row -> rows.label(row) * 372 + rows.month(row) * 31 + rows.day(row))
            .summaryStatistics();
    return days.getMax() - days.getMin() >= SHORTEST_YEAR_GAP;
  }

  private long distinct(IntToLongFunction key) {
    long[] keys = rows.timed().stream().mapToLong(key).sorted().toArray();
    return IntStream.range(0, keys.length)
        .filter(at -> at == 0 || keys[at] != keys[at - 1])
        .count();
  }

  private Refusal refuse(int row, String key) {
    return grid.origin().refuse(grid.line(row), key, rows.written(row));
  }
}
