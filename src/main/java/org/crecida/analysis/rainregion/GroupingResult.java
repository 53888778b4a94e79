package org.crecida.analysis.rainregion;

import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.rainregion.Grouping.Member;
import org.crecida.result.Block;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.result.Table;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The findings and tables of the half that works on annual totals. */
record GroupingResult(Grouping grouping, Unit unit) {
  void addTo(Result.Builder result) {
    List<Text> discordant =
        grouping.members().stream()
            .filter(Member::discordant)
            .map(
                one ->
                    Text.of(
                        "rain-region.case.discordant",
                        one.station().name(),
                        Text.fixed(one.discordancy(), 2)))
            .toList();
    List<Text> heterogeneous =
        grouping.groups().stream()
            .filter(group -> !grouping.homogeneous(group).orElse(true))
            .map(
                group ->
                    Text.of(
                        "rain-region.case.heterogeneous",
                        group.number(),
                        Text.pStatement(group.pValue())))
            .toList();
    Text onGroups = onGroups(heterogeneous);
    Text onGauges =
        discordant.isEmpty()
            ? Text.of("rain-region.verdict.no-discordant")
            : Text.of(
                discordant.size() == 1
                    ? "rain-region.verdict.one-discordant"
                    : "rain-region.verdict.discordant",
                discordant);
    result.answer("rain-region.answer.pair", onGroups, onGauges);
    warn(result, discordant, heterogeneous);

    GroupingCharts charts = new GroupingCharts(grouping, unit);
    List<Block> groups = new ArrayList<>(charts.meanRain());
    groups.add(0, Paragraph.verdict("homogeneity", tested() && heterogeneous.isEmpty(), onGroups));
    groups.add(groups());
    groups.add(
        charts.map().<Block>map(map -> map).orElse(Paragraph.of("rain-region.paragraph.no_map")));
    result.section(Part.RESULTS, "rain-region.section.groups", groups);
    List<Block> gauges = new ArrayList<>(charts.variability());
    gauges.add(0, Paragraph.verdict("discordancy", discordant.isEmpty(), onGauges));
    gauges.add(gauges());
    result.section(Part.RESULTS, "rain-region.section.gauges", gauges);
    result.method("rain-region.method.groups");
    result.cite("rain-region.reference.feltz-miller");
  }

  private boolean tested() {
    return grouping.groups().stream().anyMatch(group -> grouping.homogeneous(group).isPresent());
  }

  private Text onGroups(List<Text> heterogeneous) {
    if (!tested()) {
      return Text.of("rain-region.verdict.untested");
    }
    int gauges = grouping.members().size();
    if (grouping.groups().size() == 1) {
      return Text.of(
          heterogeneous.isEmpty()
              ? "rain-region.verdict.one-homogeneous"
              : "rain-region.verdict.one-heterogeneous",
          gauges,
          Text.pStatement(grouping.groups().get(0).pValue()));
    }
    return heterogeneous.isEmpty()
        ? Text.of("rain-region.verdict.all-homogeneous", gauges, grouping.groups().size())
        : Text.of(
            heterogeneous.size() == 1
                ? "rain-region.verdict.one-group-fails"
                : "rain-region.verdict.some-heterogeneous",
            gauges,
            grouping.groups().size(),
            heterogeneous);
  }

  private void warn(Result.Builder result, List<Text> discordant, List<Text> heterogeneous) {
    if (!discordant.isEmpty()) {
      result.warn(
          "rain-region.warning.discordant-gauge", discordant, Text.fixed(grouping.critical(), 2));
    }
    if (!heterogeneous.isEmpty()) {
      result.warn("rain-region.warning.heterogeneous-group", heterogeneous);
    }
    List<Text> small =
        grouping.groups().stream()
            .filter(group -> !(group.largestDiscordancy() > grouping.critical()))
            .map(group -> Text.of("rain-region.case.small", group.number(), group.gauges().size()))
            .toList();
    if (!small.isEmpty()) {
      result.warn("rain-region.warning.few-gauges", small);
    }
  }

  private Table groups() {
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
        .flag(
            "rain-region.column.homogeneous",
            group -> grouping.homogeneous(group).orElse(null),
            Text.of("homogeneity.passes"),
            Text.of("homogeneity.fails"))
        .doubt(group -> !grouping.homogeneous(group).orElse(true))
        .build();
  }

  private Table gauges() {
    return Table.of("rain-region.table.gauges", grouping.members())
        .term(
            "column.station",
            one -> one.station().id(),
            StationNames.of(grouping.members().stream().map(Member::station)))
        .exact("rain-region.column.group", one -> one.group().number())
        .exact("rain-region.column.n", one -> one.rain().n())
        .number("rain-region.column.mean", one -> one.rain().mean())
        .in(unit.symbol())
        .number("rain-region.column.cv", one -> one.rain().cv())
        .decimals(3)
        .number("rain-region.column.skew", one -> one.rain().skew())
        .decimals(2)
        .number("rain-region.column.d", Member::discordancy)
        .decimals(2)
        .flag("column.discordant", Member::discordant)
        .doubt(Member::discordant)
        .note("rain-region.note.gauges", Text.fixed(grouping.critical(), 2))
        .build();
  }
}
