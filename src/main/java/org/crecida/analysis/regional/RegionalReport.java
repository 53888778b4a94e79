package org.crecida.analysis.regional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.homogeneity.Homogeneity;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.analysis.region.LocalFloods;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.study.Unit;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/**
 * Writes the findings into a result: the answer, the sections, the design values and the method.
 */
final class RegionalReport {
  private static final int MOST_SITES_IN_ANSWER = 3;
  private static final int MOST_STATIONS_IN_ANSWER = 5;

  private final Members members;
  private final Contrast contrast;
  private final GrowthCurve curve;
  private final Settings settings;
  private final Result.Builder result;
  private final double headline;

  RegionalReport(
      Members members,
      Contrast contrast,
      GrowthCurve curve,
      Settings settings,
      double headline,
      Result.Builder result) {
    this.members = members;
    this.contrast = contrast;
    this.curve = curve;
    this.settings = settings;
    this.result = result;
    this.headline = headline;
  }

  /** The sites come first, in the answer and among the results. */
  void sites(List<UngaugedSite> sites, MeanFloodLine line) {
    if (sites.isEmpty()) {
      return;
    }
    for (UngaugedSite site : sites.subList(0, Math.min(sites.size(), MOST_SITES_IN_ANSWER))) {
      Quantile flood = line.flood(site.area(), curve, headline);
      result.answer(
          "regional.answer.site",
          Text.exact(headline),
          site.label(),
          members.unit().amount(flood.value()),
          band(
              curve.level(),
              new Band(flood.lower(), flood.upper()),
              Numbers.decimalsFor(flood.value())));
    }
    GrowthTables tables = new GrowthTables(members, curve, headline);
    result.section(
        Section.Part.RESULTS,
        "regional.section.sites",
        tables.siteFloods(sites, line),
        tables.sites(sites, line));
    UngaugedSite.outside(sites, line.smallestArea(), line.largestArea()).ifPresent(result::warn);
    for (UngaugedSite site : sites) {
      for (double period : curve.periods()) {
        Quantile flood = line.flood(site.area(), curve, period);
        DesignValue value =
            designValue("site-" + site.id(), site.name(), period, flood.value())
                .between(flood.lower(), flood.upper())
                .about(site.subject());
        result.offer(curve.isApproximate() ? value.approximate() : value);
      }
    }
  }

  void pools(List<Season> seasons) {
    ContrastTables tables = new ContrastTables(members, contrast);
    boolean whole = settings.get(RegionalSettings.POOLING).equals(RegionalSettings.WHOLE_REGION);
    List<Block> blocks =
        new ArrayList<>(
            FloodCalendar.charts(
                seasons,
                whole ? List.of() : contrast.cases().stream().map(Contrast.Case::pool).toList()));
    if (whole) {
      blocks.add(0, wholeRegionPools());
    } else {
      blocks.addAll(
          0, PoolMaps.of(members, contrast.cases().stream().map(Contrast.Case::pool).toList()));
    }
    if (!seasons.isEmpty()) {
      blocks.add(tables.seasonality(seasons));
    }
    blocks.addAll(
        List.of(
            tables.pools(whole),
            tables.poolMembers(
                settings.get(RegionalSettings.POOLING).equals(RegionalSettings.SEASONALITY))));
    result.section(Section.Part.CHECKS, "regional.section.pools", blocks);

    List<Block> compared =
        new ArrayList<>(new ContrastCharts(contrast, members.unit()).all(headline));
    if (contrast.errorsAt(headline).length > 0) {
      compared.add(
          0,
          Paragraph.of(
              "regional.contrast_verdict",
              Text.exact(headline),
              Math.round(contrast.medianAbsoluteError(headline)),
              contrast.errorsAt(headline).length));
    }
    compared.addAll(
        List.of(
            tables.summary(settings.includes(RegionalRevisions.MEAN_GROWTH)), tables.contrast()));
    result.section(Section.Part.CHECKS, "regional.section.contrast", compared);

    List<Member> partlyDated =
        seasons.stream()
            .filter(one -> one.dates().size() < one.station().n())
            .map(Season::station)
            .toList();
    if (!partlyDated.isEmpty()
        && settings.get(RegionalSettings.POOLING).equals(RegionalSettings.SEASONALITY)
        && settings.get(RegionalSettings.AREA_WEIGHT) < 1) {
      result.warn("regional.warning.undated-floods", Member.namesOf(partlyDated));
    }
  }

  void growth(Homogeneity homogeneity) {
    result.answer(
        curve.isGiven() ? "regional.answer.given-growth" : "regional.answer.growth",
        Text.exact(headline),
        Text.fixed(curve.at(headline), 2),
        band(curve.level(headline), curve.band(headline), 2),
        curve.origin(),
        members.used().size());
    homogeneity.doubt().ifPresent(result::answer);
    GrowthTables tables = new GrowthTables(members, curve, headline);
    result.section(
        Section.Part.RESULTS,
        "regional.section.growth",
        GrowthCharts.growthCurve(members.used(), contrast, curve),
        tables.growthCurve(),
        tables.regionalFit());
    homogeneity.candidates().stream()
        .filter(one -> one.family() == curve.fit().model().family() && !one.accepted())
        .forEach(
            one ->
                result.warn(
                    "regional.warning.poor-fit",
                    ModelNames.of(one.family()),
                    Text.twoDecimals(one.z()),
                    ModelNames.of(homogeneity.best().orElse(one).family())));
    curve.warnings(headline).forEach(result::warn);
    contrast.warnings().forEach(result::warn);
    result.method("regional.method.index-flood");
    result.method(
        settings.get(RegionalSettings.METHOD).equals(RegionalSettings.STATION_YEAR)
            ? "regional.method.station-year"
            : "regional.method.weighted." + settings.get(RegionalSettings.WEIGHTING));
    result.method("regional.method.distribution");
    result.method("model.formula." + curve.fit().model().family().id());
    result.method(
        "regional.method.contrast",
        Text.of("regional.method.pool." + settings.get(RegionalSettings.POOLING)));
    result.method("regional.method.curve." + settings.get(RegionalSettings.GROWTH_CURVE));
    if (curve.hasBand()) {
      result.method(
          curve.isCalibrated() ? "regional.method.calibrated" : "regional.method.bounds",
          Text.exact(curve.replicates()),
          Text.twoDecimals(curve.basis().usedCorrelation()));
    }
    if (curve.replicatesOfShortRecords() > 0) {
      result.method("regional.method.short-records", GrowthCurve.SHORT_RECORD);
      result.method(
          "regional.method.calibrated",
          Text.exact(curve.replicatesOfShortRecords()),
          Text.twoDecimals(curve.basis().usedCorrelation()));
    }
    result.cite("reference.campos-2014", "reference.hosking-wallis-1997");
    if (curve.isCalibrated() || curve.replicatesOfShortRecords() > 0) {
      if (!curve.isPooled()) {
        result.method("regional.method.band-of-records");
      }
      result.cite("at-site.reference.weerahandi-1993");
    }
  }

  void meanFlood(List<UngaugedSite> sites, MeanFloodLine line) {
    GrowthTables tables = new GrowthTables(members, curve, headline);
    result.section(
        Section.Part.RESULTS,
        "regional.section.line",
        Paragraph.of(
            "regional.equation",
            line.coefficient(),
            line.line().slope(),
            members.unit().symbol(),
            line.points().size(),
            Text.fixed(line.line().correlation(), 2)),
        GrowthCharts.meanFlood(line, sites, members.unit()),
        tables.regression(line));
    result.method("regional.method.line");
  }

  void gauged() {
    answerShortRecords();
    GrowthTables tables = new GrowthTables(members, curve, headline);
    result.section(
        Section.Part.RESULTS,
        "regional.section.stations",
        curve.isCalibrated()
            ? List.of(tables.stationFloods(), tables.stationBands())
            : List.of(tables.stationFloods()));
    Map<String, LocalFloods> locals = new HashMap<>();
    contrast
        .cases()
        .forEach(one -> one.local().ifPresent(local -> locals.put(one.station().id(), local)));
    // A summary lists only the first of many stations.
    for (Member station :
        members.used().stream().sorted(Comparator.comparing(one -> !curve.isShort(one))).toList()) {
      for (double period : curve.periods()) {
        List<DesignValue.Alternative> own =
            Stream.ofNullable(locals.get(station.id()))
                .map(
                    local ->
                        new DesignValue.Alternative(
                            Text.of("regional.column.local"),
                            local.values().get(curve.periods().indexOf(period))))
                .toList();
        Band band = curve.band(station, period);
        DesignValue value =
            designValue(
                    "station-" + station.id(),
                    station.name(),
                    period,
                    curve.at(period) * station.mean())
                .between(band.lower(), band.upper())
                .beside(own)
                .about(station.gauge().reference());
        result.offer(band.exists() && curve.isApproximate() ? value.approximate() : value);
      }
    }
  }

  private void answerShortRecords() {
    List<Member> all = curve.shortRecords();
    int named = Math.min(all.size(), MOST_STATIONS_IN_ANSWER);
    for (Member station : all.subList(0, named)) {
      double flood = curve.at(headline) * station.mean();
      result.answer(
          station.gauge().isExtended()
              ? "regional.answer.short-extended"
              : "regional.answer.short-record",
          Text.exact(headline),
          station.name(),
          station.n(),
          members.unit().amount(flood),
          band(curve.level(), curve.band(station, headline), Numbers.decimalsFor(flood)));
    }
    if (named < all.size()) {
      result.answer("regional.answer.more-short", Member.namesOf(all.subList(named, all.size())));
    }
    if (curve.replicatesOfShortRecords() > 0) {
      result.answer("regional.answer.short-band");
    }
  }

  private Paragraph wholeRegionPools() {
    IntSummaryStatistics years =
        contrast.cases().stream().mapToInt(one -> one.fit().stationYears()).summaryStatistics();
    return Paragraph.of(
        "regional.whole_pools",
        members.used().size() - 1,
        years.getMin() == years.getMax()
            ? Text.exact(years.getMin())
            : Text.of("result.range", Text.exact(years.getMin()), Text.exact(years.getMax())));
  }

  private DesignValue designValue(String quantity, Text place, double period, double value) {
    Unit unit = members.unit();
    return DesignValue.of(
        quantity,
        Text.of("regional.design-value", unit.variable().label(), place),
        period,
        value,
        unit.symbol());
  }

  private static Text band(Text level, Band band, int decimals) {
    return Double.isFinite(band.lower() + band.upper())
        ? Text.of(
            "regional.answer.band",
            level,
            Text.fixed(band.lower(), decimals),
            Text.fixed(band.upper(), decimals))
        : Text.literal("");
  }
}
