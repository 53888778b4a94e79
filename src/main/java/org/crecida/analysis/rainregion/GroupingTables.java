package org.crecida.analysis.rainregion;

import org.crecida.analysis.rainregion.Grouping.Member;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The tables of the groups and their gauges. */
record GroupingTables(Grouping grouping, Unit unit) {
  Table groups() {
    return Table.of("rain-region.table.groups", grouping.groups())
        .exact("rain-region.column.group", RainGroup::number)
        .exact("rain-region.column.gauges", group -> group.gauges().size())
        .number("rain-region.column.mean", RainGroup::mean)
        .in(unit.symbol())
        .number("rain-region.column.cv_mean", RainGroup::cvMean)
        .decimals(3)
        .number("rain-region.column.cv_variance", RainGroup::cvVariance)
        .number("rain-region.column.chi2", RainGroup::chi2)
        .decimals(2)
        .number("column.p_value", RainGroup::pValue)
        .decimals(3)
        .passes("rain-region.column.homogeneous", group -> grouping.homogeneous(group).orElse(null))
        .doubt(group -> !grouping.homogeneous(group).orElse(true))
        .build();
  }

  Table gauges() {
    TableBuilder<Member> table =
        Table.of("rain-region.table.gauges", grouping.members())
            .named(
                "column.station",
                one -> one.station().id(),
                one -> Text.literal(one.station().name()))
            .exact("rain-region.column.group", one -> one.group().number());
    return (grouping.groups().size() == 1 ? table.hidden() : table)
        .exact("rain-region.column.n", one -> one.rain().n())
        .number("rain-region.column.mean", one -> one.rain().mean())
        .in(unit.symbol())
        .number("rain-region.column.cv", one -> one.rain().cv())
        .decimals(3)
        .number("rain-region.column.skew", one -> one.rain().skew())
        .decimals(3)
        .number("rain-region.column.d", Member::discordancy)
        .decimals(2)
        .flag("column.discordant", Member::discordant)
        .doubt(Member::discordant)
        .note("rain-region.note.gauges", Text.fixed(grouping.critical(), 2))
        .build();
  }
}
