package org.crecida.analysis.homogeneity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.hydrology.region.Langbein;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.stats.Descriptive;
import org.crecida.stats.distribution.Kappa;
import org.crecida.stats.regional.Heterogeneity;
import org.crecida.stats.regional.SiteRatios;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The tables of the homogeneity tests. */
final class HomogeneityTables {
  private final Homogeneity tests;
  private final Members members;

  HomogeneityTables(Homogeneity tests) {
    this.tests = tests;
    members = tests.members();
  }

  Table stations() {
    Text unit = members.unit().symbol();
    List<Member> byArea =
        members.used().stream().sorted(Comparator.comparingDouble(Member::area)).toList();
    return byStation("homogeneity.table.stations", byArea)
        .exact("region.column.area_km2", Member::area)
        .exact("column.n", HomogeneityTables::length)
        .headed(lengthHeading())
        .text("homogeneity.column.period", HomogeneityTables::period)
        .number("region.column.mean", Member::mean)
        .in(unit)
        .number("homogeneity.column.max", one -> Member.largestOf(one.gauge()).orElse(Double.NaN))
        .in(unit)
        .prominence(
            byArea.stream().allMatch(one -> one.gauge().summary().isPresent())
                ? members.prominence()
                : Table.Prominence.DETAIL)
        .build();
  }

  Table region() {
    List<Member> used = members.used();
    boolean counted = used.stream().allMatch(one -> one.n() > 0);
    SiteRatios average =
        counted ? tests.average() : new SiteRatios(0, Double.NaN, Double.NaN, Double.NaN);
    return Table.of("homogeneity.table.region", List.of(average))
        .exact("region.column.stations", row -> used.size())
        .exact("region.column.station_years", row -> counted ? row.n() : Double.NaN)
        .number("homogeneity.weighted.t2", SiteRatios::t2)
        .decimals(3)
        .number("homogeneity.weighted.t3", SiteRatios::t3)
        .decimals(3)
        .number("homogeneity.weighted.t4", SiteRatios::t4)
        .decimals(3)
        .number("homogeneity.column.mean_t2", row -> unweighted(SiteRatios::t2))
        .decimals(3)
        .number("homogeneity.column.mean_t3", row -> unweighted(SiteRatios::t3))
        .decimals(3)
        .number("homogeneity.column.mean_t4", row -> unweighted(SiteRatios::t4))
        .decimals(3)
        .exact("homogeneity.column.critical_discordancy", row -> tests.criticalDiscordancy())
        .headed(
            Text.of(
                tests.hasDiscordancy()
                    ? "homogeneity.column.critical_discordancy"
                    : "homogeneity.critical-unused"))
        .term(
            "homogeneity.column.verdict",
            row -> tests.verdict().map(Verdict::key).orElse(null),
            Verdict::label)
        .headed(
            Text.of(
                tests.heterogeneity().isPresent()
                    ? "homogeneity.column.verdict"
                    : "homogeneity.table.langbein_summary"))
        .term(
            "homogeneity.column.best_distribution",
            row -> tests.best().map(best -> best.family().id()).orElse(null),
            ModelNames::ofFamily)
        .titled(
            Text.of(
                Double.isNaN(average.t2())
                    ? "homogeneity.section.heterogeneity"
                    : "homogeneity.table.region"))
        .prominence(Double.isNaN(average.t2()) ? Table.Prominence.NONE : Table.Prominence.DETAIL)
        .build();
  }

  Table ratios() {
    TableBuilder<Member> table = byStation("homogeneity.table.ratios", members.used());
    List<Text> extended =
        members.used().stream()
            .filter(one -> one.gauge().isExtended())
            .map(
                one ->
                    Text.of(
                        "homogeneity.note.extended",
                        one.name(),
                        one.gauge().values().size(),
                        one.gauge().estimatedYears().size(),
                        one.n()))
            .toList();
    if (!extended.isEmpty()) {
      table.note(Text.join(" ", extended));
    }
    return table
        .exact("column.n", HomogeneityTables::length)
        .headed(lengthHeading())
        .number("region.column.mean", Member::mean)
        .in(members.unit().symbol())
        .hidden()
        .number("homogeneity.column.cv", Member::cv)
        .decimals(3)
        .number("homogeneity.column.t2", one -> one.ratios().t2())
        .decimals(3)
        .number("homogeneity.column.t3", one -> one.ratios().t3())
        .decimals(3)
        .number("homogeneity.column.t4", one -> one.ratios().t4())
        .decimals(3)
        .number("homogeneity.column.discordancy", tests::discordancy)
        .decimals(2)
        .flag("column.discordant", one -> tests.hasDiscordancy() ? tests.isDiscordant(one) : null)
        .titled(
            Text.of(
                tests.hasDiscordancy()
                    ? "homogeneity.table.ratios"
                    : members.used().stream().allMatch(one -> Double.isNaN(one.ratios().t2()))
                        ? "homogeneity.cv-alone"
                        : "homogeneity.ratios-alone"))
        .doubt(tests::isDiscordant)
        .prominence(members.prominence())
        .build();
  }

  Table kappa(Heterogeneity found) {
    return Table.of("homogeneity.table.kappa", List.of(found.parent()))
        .number("column.location", Kappa::location)
        .number("column.scale", Kappa::scale)
        .number("homogeneity.column.shape", Kappa::shape)
        .decimals(4)
        .number("homogeneity.column.shape2", Kappa::shape2)
        .decimals(4)
        .note("homogeneity.note.kappa")
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  Table heterogeneity(Heterogeneity found) {
    List<Heterogeneity.Measure> measures = found.measures();
    return Table.of("homogeneity.table.heterogeneity", List.of(0, 1, 2))
        .term(
            "homogeneity.column.measure",
            i -> "h" + (i + 1),
            key -> Text.of("homogeneity.measure." + key))
        .number("homogeneity.column.observed", i -> measures.get(i).observed())
        .number("homogeneity.column.simulated_mean", i -> measures.get(i).simulatedMean())
        .number("homogeneity.column.simulated_sd", i -> measures.get(i).simulatedSd())
        .number("column.value", i -> measures.get(i).standardized())
        .headed(Text.literal("H"))
        .decimals(2)
        .term(
            "homogeneity.column.verdict",
            i -> verdictOf(measures.get(i).standardized()),
            Verdict::label)
        .highlight(i -> i == 0)
        .note("homogeneity.note.heterogeneity")
        .build();
  }

  Table goodnessOfFit() {
    return Table.of("homogeneity.table.goodness_of_fit", tests.candidates())
        .term("column.distribution", one -> one.family().id(), ModelNames::ofFamily)
        .number("homogeneity.column.t4", Homogeneity.Candidate::t4)
        .headed(Text.of("homogeneity.tau4"))
        .decimals(3)
        .number("homogeneity.column.z", Homogeneity.Candidate::z)
        .decimals(2)
        .passes("homogeneity.column.accepted", one -> Double.isNaN(one.z()) ? null : one.accepted())
        .highlight(one -> tests.best().equals(Optional.of(one)))
        .note("homogeneity.note.fit", Text.fixed(tests.average().t4(), 3))
        .build();
  }

  Table langbein(Langbein test) {
    Text years = Text.of("homogeneity.years");
    return byStation("homogeneity.table.langbein", members.used())
        .number("homogeneity.column.reduced_variate", one -> test.reducedVariate(one.cv()))
        .decimals(2)
        .number("column.return_period", one -> Langbein.returnPeriod(test.reducedVariate(one.cv())))
        .decimals(2)
        .number("column.lower", one -> test.lower(one.n()))
        .in(years)
        .decimals(2)
        .number("column.upper", one -> test.upper(one.n()))
        .in(years)
        .decimals(2)
        .flag("column.outside", one -> test.isOutside(one.n(), one.cv()))
        .doubt(one -> test.isOutside(one.n(), one.cv()))
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  Table langbeinSummary(Langbein test) {
    return Table.of("homogeneity.table.langbein_summary", List.of(test))
        .number("homogeneity.column.regional_cv", Langbein::regionalCv)
        .exact("column.outside", Langbein::outside)
        .number("column.p_value", Langbein::probability)
        .decimals(3)
        .term("homogeneity.column.verdict", row -> Verdict.of(row).key(), Verdict::label)
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  private Text lengthHeading() {
    return Text.of(members.anyExtended() ? "homogeneity.effective-years" : "column.n");
  }

  private TableBuilder<Member> byStation(String title, List<Member> rows) {
    return Table.of(title, rows).term("column.station", Member::id, members::name);
  }

  private double unweighted(ToDoubleFunction<SiteRatios> ratio) {
    return Descriptive.mean(
        members.used().stream().map(Member::ratios).mapToDouble(ratio).toArray());
  }

  private static @Nullable String verdictOf(double h) {
    return Double.isNaN(h) ? null : Verdict.ofH(h).key();
  }

  private static double length(Member member) {
    return member.n() > 0 ? member.n() : Double.NaN;
  }

  private static @Nullable String period(Member member) {
    int[] years = member.gauge().values().years();
    return years.length == 0 ? null : years[0] + "–" + years[years.length - 1];
  }
}
