package org.crecida.analysis.rainregion;

import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.rainregion.Grouping.Member;
import org.crecida.result.Block;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The findings of the half that works on annual totals. */
record GroupingFindings(Grouping grouping, Unit unit) {
  void addTo(Result.Builder result) {
    List<Text> discordant =
        grouping.members().stream()
            .filter(Member::discordant)
            .map(
                one ->
                    Text.of(
                        grouping.groups().size() == 1
                            ? "rain-region.case.discordant"
                            : "rain-region.case.discordant-in",
                        one.station().name(),
                        Text.fixed(one.discordancy(), 2),
                        one.group().number()))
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

    GroupingTables tables = new GroupingTables(grouping, unit);
    GroupingCharts charts = new GroupingCharts(grouping, unit);
    List<Block> groups = new ArrayList<>(charts.meanRain());
    groups.add(0, Paragraph.verdict("homogeneity", tested() && heterogeneous.isEmpty(), onGroups));
    groups.add(tables.groups());
    groups.add(
        charts.map().<Block>map(map -> map).orElse(Paragraph.of("rain-region.paragraph.no_map")));
    result.section(Part.RESULTS, "rain-region.section.groups", groups);
    List<Block> gauges = new ArrayList<>(charts.variability());
    gauges.add(0, Paragraph.verdict("discordancy", discordant.isEmpty(), onGauges));
    gauges.add(tables.gauges());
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
    result.warnOf(
        "rain-region.warning.discordant-gauge",
        discordant,
        Text.fixed(grouping.critical(), 2),
        discordant.size());
    result.warnOf(
        grouping.groups().size() == 1
            ? "rain-region.one-region.heterogeneous-group"
            : "rain-region.warning.heterogeneous-group",
        heterogeneous);
    List<Text> small =
        grouping.groups().stream()
            .filter(group -> !(group.largestDiscordancy() > grouping.critical()))
            .map(group -> Text.of("rain-region.case.small", group.number(), group.gauges().size()))
            .toList();
    result.warnOf("rain-region.warning.few-gauges", small);
  }
}
