package org.crecida.analysis.rarity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Words;
import org.crecida.result.Point;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.result.Trace;
import org.crecida.study.Ids;
import org.crecida.text.Text;

/**
 * A flood whose return period the engineer asks for, such as a dam's existing design flood.
 *
 * @param number its row in the setting, from 1, by which tables know it: names are not
 *     fingerprinted
 */
public record NamedFlood(int number, Text name, Settings row) {
  /** The flood, for an analysis of one series. */
  public static final Setting<Double> VALUE =
      Setting.required("column.value", Decimal.POSITIVE).about(Scope.ANY_DATA.inTheirUnits());

  /** The answer tells of this many; the table has them all. */
  public static final int MOST_IN_ANSWER = 3;

  private static final Setting<String> NAME = Setting.required("rarity.flood.name", new Words());
  private static final int COLOUR = Trace.ALERT;

  public static final MethodChange ADDED =
      MethodChange.addition("rarity.change.named-floods").adding(setting(List.of(VALUE)));

  /** The setting {@code named_floods}: rows of a name and these amounts, in the series' units. */
  public static Setting<List<Settings>> setting(
      List<Setting<Double>> amounts, Setting<?>... series) {
    Group row = new Group(Stream.<Setting<?>>concat(Stream.of(NAME), amounts.stream()).toList());
    return Setting.optional("rarity.setting.named_floods", ListOf.of(row))
        .about(Scope.station(series).inTheirUnits());
  }

  public static List<NamedFlood> listed(Settings settings, Setting<List<Settings>> setting) {
    Set<String> names = new HashSet<>();
    List<NamedFlood> floods = new ArrayList<>();
    for (Settings row : settings.find(setting).orElse(List.of())) {
      if (!names.add(Ids.comparable(row.get(NAME)))) {
        throw setting.refuse("rarity.refusal.repeated", row.get(NAME));
      }
      floods.add(new NamedFlood(floods.size() + 1, Text.literal(row.get(NAME)), row));
    }
    return floods;
  }

  /** Begins the table {@code named_floods} with the column {@code flood}. */
  public static <R> TableBuilder<R> table(List<R> rows, Function<R, NamedFlood> of) {
    return Table.of("rarity.table.named_floods", rows)
        .named(
            "rarity.column.flood",
            row -> String.valueOf(of.apply(row).number),
            row -> of.apply(row).name);
  }

  /** The floods' marks on a chart, from points that carry their names. */
  public static Trace marks(List<Point> points) {
    return Trace.of(Text.of("rarity.trace.floods"), Trace.Mark.DIAMONDS, COLOUR, points)
        .withPointLabels();
  }

  /** A dashed line at a flood's height. */
  static Trace level(List<Point> ends) {
    return Trace.of(Text.of("rarity.trace.floods"), Trace.Mark.DASHED, COLOUR, ends)
        .withoutLegend();
  }

  public double amount(Setting<Double> field) {
    return row.get(field);
  }
}
