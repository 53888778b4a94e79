package org.crecida.analysis.evidence;

import java.util.List;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Whole;
import org.crecida.analysis.setting.Words;
import org.crecida.stats.censored.Interval;
import org.crecida.text.Text;

/** The range of floods that would have been measured or remembered in some years, had they come. */
public record Threshold(int from, int to, Interval perceived) {
  /** A year of history or of the geological record, which may be negative. */
  static final Whole ANY_YEAR = new Whole(-999_999, 9999);

  /** Marks the field of a row that is in the unit of the series. */
  public static final Scope A_FLOW = Scope.ANY_DATA.inTheirUnits();

  public static final Setting<Integer> FROM = Setting.required("evidence.threshold.from", ANY_YEAR);
  public static final Setting<Integer> TO = Setting.required("evidence.threshold.to", ANY_YEAR);
  public static final Setting<Double> LOWER =
      Setting.required("evidence.threshold.lower", Decimal.atLeast(0)).about(A_FLOW);
  public static final Setting<Double> UPPER =
      Setting.optional("evidence.threshold.upper", Decimal.POSITIVE).about(A_FLOW);
  public static final Setting<String> SOURCE =
      Setting.optional("evidence.entry.source", new Words());

  /** An analysis lists it {@code about} its series' record. */
  public static final Setting<List<Settings>> SETTING =
      Setting.of(
          "evidence.setting.thresholds",
          ListOf.of(Group.of(FROM, TO, LOWER, UPPER, SOURCE)),
          List.of());

  static Threshold of(Settings row) {
    int from = row.get(FROM);
    int to = row.get(TO);
    double lower = row.get(LOWER);
    double upper = row.find(UPPER).orElse(Double.POSITIVE_INFINITY);
    if (from > to) {
      throw SETTING.refuse("evidence.refusal.period", Text.year(from), Text.year(to));
    }
    if (upper <= lower) {
      throw SETTING.refuse(
          "evidence.refusal.threshold",
          Text.year(from),
          Text.year(to),
          Text.exact(lower),
          Text.exact(upper));
    }
    return new Threshold(from, to, new Interval(lower, upper));
  }

  public boolean holds(int year) {
    return from <= year && year <= to;
  }
}
