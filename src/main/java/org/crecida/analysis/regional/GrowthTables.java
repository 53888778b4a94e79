package org.crecida.analysis.regional;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.result.Table;
import org.crecida.result.TableBuilder;
import org.crecida.stats.distribution.Family;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/** The tables of the growth curve, and of the floods that it gives at stations and sites. */
final class GrowthTables {
  private final Members members;
  private final GrowthCurve curve;
  private final Text unit;
  private final double headline;

  private record StationFlood(Member station, double period) {}

  private record SiteFlood(UngaugedSite site, double period, Quantile flood) {}

  GrowthTables(Members members, GrowthCurve curve, double headline) {
    this.headline = headline;
    this.members = members;
    this.curve = curve;
    unit = members.unit().symbol();
  }

  /** Adds the columns that describe a pooled fit. */
  static <R> TableBuilder<R> withFit(TableBuilder<R> table, Function<R, PooledFit> of) {
    return table
        .exact("region.column.station_years", of.andThen(PooledFit::stationYears))
        .number("regional.column.l2", of.andThen(fit -> fit.lmoments().l2()))
        .number("regional.column.l3", of.andThen(fit -> fit.lmoments().l3()))
        .number("regional.column.t3", of.andThen(fit -> fit.lmoments().t3()))
        .decimals(3)
        .term(
            "column.model",
            of.andThen(fit -> fit.distribution().isPresent() ? fit.model().id() : null),
            ModelNames::ofId)
        .number("column.standard_error", of.andThen(PooledFit::standardError));
  }

  Table regionalFit() {
    Map<String, Double> parameters = curve.fit().distribution().orElseThrow().parameters();
    return withFit(Table.of("regional.table.regional_fit", List.of(curve.fit())), fit -> fit)
        .number("regional.column.correlation", fit -> curve.correlation())
        .headed(
            Text.of(
                curve.independenceAssumed()
                    ? "regional.correlation-assumed"
                    : "regional.column.correlation"))
        .decimals(3)
        .number("column.location", fit -> parameters.get("location"))
        .number("column.scale", fit -> parameters.get("scale"))
        .number("column.shape", fit -> parameters.get("shape"))
        .decimals(4)
        .titled(
            Text.of(curve.isPooled() ? "regional.table.regional_fit" : "regional.fit-not-adopted"))
        .note(
            curve.fit().model().family() == Family.PE3
                ? "regional.note.pearson"
                : "regional.note.sign")
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  Table growthCurve() {
    return Table.of("regional.table.growth_curve", curve.periods())
        .exact("column.return_period", period -> period)
        .number("column.value", curve::at)
        .headed(Text.of("regional.column.growth"))
        .number("column.lower", period -> curve.band(period).lower())
        .number("column.upper", period -> curve.band(period).upper())
        .number("regional.column.relative_rmse", curve::relativeRmse)
        .decimals(3)
        .highlight(period -> period == headline)
        .note(
            curve.isGiven()
                ? "regional.note.given"
                : curve.isCalibrated() ? "regional.note.calibrated" : "regional.note.bounds",
            curve.level(),
            Text.exact(CalibratedBand.SHORTEST_PERIOD))
        .build();
  }

  Table stationFloods() {
    TableBuilder<StationFlood> table = floodsAtStations("regional.table.station_floods");
    List<Member> known =
        members.used().stream()
            .filter(one -> Member.largestOf(one.gauge().observed()).isPresent())
            .toList();
    List<Member> above =
        known.stream()
            .filter(
                one ->
                    Member.largestOf(one.gauge().observed()).orElseThrow()
                        > curve.at(headline) * one.mean())
            .toList();
    if (!above.isEmpty()) {
      double expected =
          known.stream().mapToDouble(one -> 1 - Math.pow(1 - 1 / headline, one.n())).sum();
      table.note(
          "regional.note.above",
          Text.exact(headline),
          above.size(),
          known.size(),
          Text.fixed(expected, 1),
          Member.namesOf(above));
    }
    return table
        .pivot("return_period", "value", "station")
        .prominence(members.prominence())
        .build();
  }

  Table stationBands() {
    return floodsAtStations("regional.table.station_bands")
        .number("column.lower", row -> curve.band(row.station(), row.period()).lower())
        .in(unit)
        .number("column.upper", row -> curve.band(row.station(), row.period()).upper())
        .in(unit)
        .highlight(row -> row.period() == headline)
        .note("regional.note.stations", curve.level())
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  private TableBuilder<StationFlood> floodsAtStations(String title) {
    List<StationFlood> rows =
        members.used().stream()
            .flatMap(one -> curve.periods().stream().map(period -> new StationFlood(one, period)))
            .toList();
    return Table.of(title, rows)
        .term("column.station", row -> row.station().id(), members::name)
        .exact("column.return_period", StationFlood::period)
        .number("column.value", row -> curve.at(row.period()) * row.station().mean())
        .headed(members.unit().variable().label())
        .in(unit);
  }

  Table regression(MeanFloodLine line) {
    return Table.of("regional.table.regression", List.of(line))
        .number("regional.column.coefficient", MeanFloodLine::coefficient)
        .number("regional.column.exponent", row -> row.line().slope())
        .number("regional.column.r", row -> row.line().correlation())
        .decimals(3)
        .number("regional.column.standard_error", row -> row.line().standardError())
        .exact("region.column.stations", row -> row.points().size())
        .exact("region.column.min_area_km2", MeanFloodLine::smallestArea)
        .exact("region.column.max_area_km2", MeanFloodLine::largestArea)
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  Table sites(List<UngaugedSite> sites, MeanFloodLine line) {
    Predicate<UngaugedSite> inRange = site -> site.within(line.smallestArea(), line.largestArea());
    return Table.of("regional.table.sites", sites)
        .term("region.column.site", UngaugedSite::id, UngaugedSite.names(sites))
        .exact("region.column.area_km2", UngaugedSite::area)
        .number("region.column.mean", site -> line.mean(site.area()).value())
        .in(unit)
        .number("column.lower", site -> line.mean(site.area()).lower())
        .in(unit)
        .number("column.upper", site -> line.mean(site.area()).upper())
        .in(unit)
        .flag("region.column.in_range", inRange::test)
        .doubt(inRange.negate())
        .prominence(Table.Prominence.DETAIL)
        .build();
  }

  Table siteFloods(List<UngaugedSite> sites, MeanFloodLine line) {
    List<SiteFlood> rows =
        sites.stream()
            .flatMap(
                site ->
                    curve.periods().stream()
                        .map(t -> new SiteFlood(site, t, line.flood(site.area(), curve, t))))
            .toList();

    double least =
        rows.stream()
            .filter(row -> row.period() == headline)
            .mapToDouble(row -> row.flood().value())
            .min()
            .orElseThrow();
    int decimals = Numbers.decimalsFor(least);
    return Table.of("regional.table.site_floods", rows)
        .term("region.column.site", row -> row.site().id(), UngaugedSite.names(sites))
        .exact("column.return_period", SiteFlood::period)
        .number("column.value", row -> row.flood().value())
        .headed(members.unit().variable().label())
        .in(unit)
        .decimals(decimals)
        .number("column.lower", row -> row.flood().lower())
        .in(unit)
        .decimals(decimals)
        .number("column.upper", row -> row.flood().upper())
        .in(unit)
        .decimals(decimals)
        .highlight(row -> row.period() == headline)
        .note(curve.isGiven() ? "regional.note.sites-given" : "regional.note.sites", curve.level())
        .build();
  }
}
