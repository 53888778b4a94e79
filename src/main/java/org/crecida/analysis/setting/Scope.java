package org.crecida.analysis.setting;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.crecida.hydrology.hydrograph.DailyFlow;
import org.crecida.hydrology.hydrograph.FloodSearch;
import org.crecida.study.DenseValues;
import org.crecida.study.Observations;
import org.crecida.study.Step;
import org.crecida.study.YearConvention;
import org.jspecify.annotations.Nullable;

/**
 * The data that a setting is a judgement about. When they change, the judgement stays with the same
 * flood or station, or else is dropped.
 *
 * @param data the settings that name those data: series, lists of series or a region
 * @param inUnits whether the setting's amounts are in the units of the data
 * @param startMonth the setting by which the analysis cuts a daily record into years, if it does
 */
public record Scope(
    Tie tie, List<Setting<?>> data, boolean inUnits, @Nullable Setting<Integer> startMonth) {
  /** Enough for a choice of method that has a default. Any other setting must say more. */
  public static final Scope UNDECLARED = of(Tie.UNDECLARED);

  /** Holds whatever the data are, as a design return period does. */
  public static final Scope ANY_DATA = of(Tie.NONE);

  /** What a judgement belongs to. */
  public enum Tie {
    UNDECLARED,
    NONE,
    STATION,
    RECORD,
    YEARS,
    MEMBERS
  }

  public Scope {
    data = List.copyOf(data);
  }

  /** A fact of the series' station or basin. Of a list of series, one station must remain. */
  public static Scope station(Setting<?>... series) {
    return of(Tie.STATION, series);
  }

  /** A value of exactly these series, or of this region, such as a fitted parameter. */
  public static Scope record(Setting<?>... data) {
    return of(Tie.RECORD, data).inTheirUnits();
  }

  /** Years of these series, or rows with a year. Each stands for that year's largest flood. */
  public static Scope years(Setting<?>... series) {
    return of(Tie.YEARS, series).inTheirUnits();
  }

  /**
   * Entries that each name a station: of a region, of some lists of series or, if no setting is
   * given, of the project. An entry goes when its station does.
   */
  public static Scope members(Setting<?>... data) {
    return of(Tie.MEMBERS, data).inTheirUnits();
  }

  public Scope inTheirUnits() {
    return new Scope(tie, data, true, startMonth);
  }

  /** For amounts that are relative, such as weights. */
  public Scope withoutUnits() {
    return new Scope(tie, data, false, startMonth);
  }

  public Scope startingIn(Setting<Integer> month) {
    return new Scope(tie, data, inUnits, month);
  }

  /** Whether a change of data can undo the setting. */
  public boolean isJudgement() {
    return tie != Tie.UNDECLARED && tie != Tie.NONE;
  }

  /** The flood that a year of a daily record stands for: the day of its highest crest. */
  public static Optional<LocalDate> floodOf(int year, YearConvention years, Observations daily) {
    if (daily.isEmpty()) {
      return Optional.empty();
    }
    DenseValues days = DenseValues.of(daily, Step.DAILY);
    return new FloodSearch(new DailyFlow(days.first(), days.last(), days::at), 1, 0)
        .highestPeak(years.firstSlot(year, Step.DAILY), years.lastSlot(year, Step.DAILY)).stream()
            .mapToObj(day -> DenseValues.date(day, Step.DAILY))
            .findFirst();
  }

  private static Scope of(Tie tie, Setting<?>... data) {
    return new Scope(tie, List.of(data), false, null);
  }
}
