package org.crecida.analysis.floodevents;

import java.time.LocalDate;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.DenseValues;
import org.crecida.study.Step;

/** What the engineer fixed for one year, in place of the rules. Days are epoch days. */
record Adjustment(
    Optional<Integer> start,
    Optional<Integer> end,
    Optional<Integer> stormStart,
    Optional<Double> baseFlow,
    boolean excluded) {

  static final Adjustment NONE = of(Settings.DEFAULTS);

  static SortedMap<Integer, Adjustment> byYear(Settings settings) {
    SortedMap<Integer, Adjustment> byYear = new TreeMap<>();
    for (Settings row : settings.get(EventSettings.OVERRIDES)) {
      int year = row.get(EventSettings.YEAR);
      if (byYear.put(year, of(row)) != null) {
        throw EventSettings.OVERRIDES.refuse("flood-events.refusal.year-twice", year);
      }
    }
    return byYear;
  }

  private static Adjustment of(Settings row) {
    return new Adjustment(
        row.find(EventSettings.START).map(Adjustment::day),
        row.find(EventSettings.END).map(Adjustment::day),
        row.find(EventSettings.STORM_START).map(Adjustment::day),
        row.find(EventSettings.BASE_FLOW),
        row.find(EventSettings.EXCLUDE).orElse(false));
  }

  /** Whether it moves a limit or the base flow. */
  boolean changesFlood() {
    return start.isPresent() || end.isPresent() || stormStart.isPresent() || baseFlow.isPresent();
  }

  private static int day(LocalDate date) {
    if (date.getYear() < 1 || date.getYear() > 9999) {
      throw EventSettings.OVERRIDES.refuse("setting.refusal.not-a-date", date);
    }
    return DenseValues.slot(date, Step.DAILY);
  }
}
