package org.crecida.analysis.sites;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.analysis.sites.SiteFloods.Design;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** The tables of {@code sites}. */
record SitesTables(SiteFloods floods) {

  /** Beyond this many sites, a row for each return period is too much to print. */
  private static final int MOST_IN_DETAIL = 60;

  private record Row(Site site, Estimate estimate, Quantile flood) {}

  /** A row for each site. */
  Table table() {
    TableBuilder<Site> table =
        bySite("sites.table.table", floods.sites(), site -> site)
            .text("region.site.name", site -> site.station().name())
            .hidden()
            .exact("region.column.area_km2", Site::area)
            .named(
                "sites.row.gauge",
                site -> site.gauge().map(one -> one.floods().method()).orElse(null),
                site -> site.gauge().orElseThrow().name());
    for (double period : floods.periods()) {
      table
          .mixed("column.value", site -> floods.design(site, period).stated())
          .keyed("t" + Numbers.plain(period))
          .headed(Text.of("result.period", Text.exact(period)))
          .in(floods.unit());
    }
    table
        .named(
            "column.method",
            site -> floods.throughout(site).map(Estimate::method).orElse(site.rule()),
            site -> floods.throughout(site).map(Estimate::name).orElseGet(site::ruleName))
        .named(
            "sites.column.warnings",
            site ->
                Optional.of(
                        Doubt.of(site, floods).stream()
                            .map(Doubt::code)
                            .collect(Collectors.joining(" ")))
                    .filter(codes -> !codes.isEmpty())
                    .orElse(null),
            site -> Text.join("; ", Doubt.of(site, floods).stream().map(Doubt::brief).toList()))
        .prominence(Table.Prominence.ANSWER);
    floods.digits().ifPresent(digits -> table.note("sites.note.rounded", digits));
    return table.build();
  }

  /** Each site's estimates in one row, at the return period that the answer opens with. */
  Table sideBySide() {
    double period = floods.headline();
    TableBuilder<Site> table =
        bySite("sites.table.side_by_side", floods.sites(), site -> site)
            .number("sites.column.area_ratio", Site::areaRatio)
            .decimals(2);
    for (String method :
        List.of(SitesSettings.WEIGHTED, SitesSettings.TRANSFER, SitesSettings.BY_REGION)) {
      table.number("sites.by." + method, site -> valueOf(site.by(method), period));
    }
    Predicate<Site> disagree = site -> Doubt.of(site, floods).contains(Doubt.ESTIMATES_DISAGREE);
    return table
        .number("sites.column.other", site -> valueOf(site.firstOther(), period))
        .number(
            "sites.column.spread",
            site -> site.estimates().size() > 1 ? site.spread(period) : Double.NaN)
        .decimals(2)
        .named(
            "sites.column.adopted",
            site -> site.adopted(period).method(),
            site -> site.adopted(period).name())
        .titled(Text.of("sites.side-by-side-at", Text.exact(period), floods.unit()))
        .doubt(disagree)
        .note(
            floods.sites().stream().anyMatch(disagree)
                ? "sites.note.side-by-side"
                : "sites.note.area-ratio",
            Text.of("sites.note.area-ratio"))
        .build();
  }

  Table estimates() {
    List<Row> rows =
        floods.sites().stream()
            .flatMap(
                site ->
                    site.estimates().stream()
                        .flatMap(one -> one.floods().stream().map(at -> new Row(site, one, at))))
            .toList();
    return bySite("sites.table.estimates", rows, Row::site)
        .named("column.method", row -> row.estimate().method(), row -> row.estimate().name())
        .exact("column.return_period", row -> row.flood().returnPeriod())
        .number("column.value", row -> row.flood().value())
        .in(floods.unit())
        .number("column.lower", row -> row.flood().lower())
        .in(floods.unit())
        .number("column.upper", row -> row.flood().upper())
        .in(floods.unit())
        .highlight(
            row ->
                row.site().estimates().size() > 1
                    && row.site().adopted(row.flood().returnPeriod()).equals(row.estimate()))
        .note("sites.note.estimates")
        .prominence(detail())
        .build();
  }

  Table design() {
    List<Design> rows =
        floods.sites().stream().flatMap(one -> floods.designs(one).stream()).toList();
    TableBuilder<Design> table = bySite("sites.table.design", rows, Design::site);
    floods.digits().ifPresent(any -> table.note("sites.note.unrounded"));
    return table
        .exact("column.return_period", Design::period)
        .named("column.method", row -> row.estimate().method(), row -> row.estimate().name())
        .number("column.value", Design::value)
        .in(floods.unit())
        .mixed("sites.column.rounded", Design::rounded)
        .in(floods.unit())
        .mixed("column.specific", row -> row.value() / row.site().area())
        .in(Text.of("sites.per-area", floods.unit()))
        .number("sites.column.area_ratio", row -> row.site().areaRatio())
        .decimals(2)
        .prominence(detail())
        .build();
  }

  private Table.Prominence detail() {
    return floods.sites().size() <= MOST_IN_DETAIL
        ? Table.Prominence.DETAIL
        : Table.Prominence.DATA;
  }

  private static double valueOf(Optional<Estimate> estimate, double period) {
    return estimate.map(one -> one.at(period).value()).orElse(Double.NaN);
  }

  private static <R> TableBuilder<R> bySite(String title, List<R> rows, Function<R, Site> site) {
    return Table.of(title, rows)
        .named("region.column.site", site.andThen(Site::id), site.andThen(Site::name));
  }
}
