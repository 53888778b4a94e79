package org.crecida.analysis.evidence;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.censored.Interval;
import org.crecida.text.Text;

/** The floods that the engineer gives: ranges, open ones, and exact ones that the series lacks. */
public final class FloodIntervals {
  public static final Setting<Integer> YEAR = Setting.required("column.year", Threshold.ANY_YEAR);
  public static final Setting<Double> LOWER =
      Setting.optional("evidence.interval.lower", Decimal.atLeast(0)).about(Threshold.A_FLOW);
  public static final Setting<Double> UPPER =
      Setting.optional("evidence.interval.upper", Decimal.atLeast(0)).about(Threshold.A_FLOW);

  /** An analysis lists it {@code about} its series' record. */
  public static final Setting<List<Settings>> SETTING =
      Setting.of(
          "evidence.setting.intervals",
          ListOf.of(Group.of(YEAR, LOWER, UPPER, Threshold.SOURCE)),
          List.of());

  private FloodIntervals() {}

  static SortedMap<Integer, Interval> byYear(List<Settings> rows) {
    SortedMap<Integer, Interval> byYear = new TreeMap<>();
    for (Settings row : rows) {
      Text year = Text.year(row.get(YEAR));
      if (row.find(LOWER).isEmpty() && row.find(UPPER).isEmpty()) {
        throw SETTING.refuse("evidence.refusal.no-ends", year);
      }
      double lower = row.find(LOWER).orElse(0.0);
      double upper = row.find(UPPER).orElse(Double.POSITIVE_INFINITY);
      if (lower > upper) {
        throw SETTING.refuse(
            "evidence.refusal.interval", year, Text.exact(lower), Text.exact(upper));
      }
      if (byYear.put(row.get(YEAR), new Interval(lower, upper)) != null) {
        throw SETTING.refuse("evidence.refusal.repeated", year);
      }
    }
    return byYear;
  }
}
