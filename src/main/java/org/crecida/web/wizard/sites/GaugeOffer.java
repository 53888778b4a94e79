package org.crecida.web.wizard.sites;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.sites.SitesSettings;
import org.crecida.study.Analysis;
import org.crecida.study.Ids;
import org.crecida.study.Station;
import org.crecida.study.Variable;
import org.crecida.text.Text;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.Options;

/** An analysis that gives a frequency curve of discharge, with its station. */
record GaugeOffer(Analysis analysis, Station station) {

  static List<GaugeOffer> all(Draft draft) {
    return Options.of(SitesSettings.GAUGE.shape(), draft).keys().stream()
        .flatMap(id -> draft.study().analysis(id).stream())
        .flatMap(
            analysis ->
                draft.catalogue().find(String.valueOf(analysis.settings().get("series"))).stream()
                    .filter(entry -> entry.series().variable() == Variable.DISCHARGE)
                    .map(entry -> new GaugeOffer(analysis, entry.station())))
        .toList();
  }

  /** Those on the site's river first, and then by the likeness of their areas. */
  static List<GaugeOffer> rankedFor(Station site, List<GaugeOffer> offers) {
    return offers.stream()
        .sorted(
            Comparator.comparing((GaugeOffer one) -> !one.sharesRiverWith(site))
                .thenComparingDouble(
                    one -> one.ratio(site).map(Math::log).map(Math::abs).orElse(Double.MAX_VALUE)))
        .toList();
  }

  /** Those that a pasted cell names: by the analysis's name or id, or else by the station's. */
  static List<GaugeOffer> called(String cell, List<GaugeOffer> offers) {
    List<GaugeOffer> byAnalysis =
        offers.stream().filter(one -> isAmong(cell, one.id(), one.analysis.label())).toList();
    return byAnalysis.isEmpty()
        ? offers.stream()
            .filter(one -> isAmong(cell, one.station.id(), one.station.name(), one.station.code()))
            .toList()
        : byAnalysis;
  }

  String id() {
    return analysis.id();
  }

  /** The site's area over this station's, if both are known. */
  Optional<Double> ratio(Station site) {
    return Optional.ofNullable(site.areaKm2())
        .flatMap(area -> Optional.ofNullable(station.areaKm2()).map(own -> area / own));
  }

  /** What tells whether it suits a site. */
  Text likenessTo(Station site) {
    return Text.join(
        " · ",
        Stream.of(
                ratio(site).map(ratio -> Text.of("sites.ratio", Text.twoDecimals(ratio))),
                Optional.of(Text.of("sites.same-river")).filter(words -> sharesRiverWith(site)))
            .flatMap(Optional::stream)
            .toList());
  }

  private boolean sharesRiverWith(Station site) {
    return site.id().equals(station.id())
        || (!site.river().isBlank() && river(site).equals(river(station)));
  }

  private static String river(Station station) {
    return Ids.comparable(station.river()).replaceAll("^(rio|river) | river$", "");
  }

  private static boolean isAmong(String cell, String... names) {
    return Stream.of(names).map(Ids::comparable).anyMatch(Ids.comparable(cell)::equals);
  }
}
