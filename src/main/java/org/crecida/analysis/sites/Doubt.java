package org.crecida.analysis.sites;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.output.PeakKind;
import org.crecida.analysis.output.RegionalFloods;
import org.crecida.result.Warning;
import org.crecida.text.Text;

/** What can be wrong with a site's flood. Each is a warning, which names the sites that have it. */
enum Doubt {
  BELOW_RECORD,
  ESTIMATES_DISAGREE,
  AREA_OUT_OF_RANGE,
  GAUGE_NOT_NEAR,
  AREA_DIFFERS,
  DAILY_MEANS;

  private static final double MOST_SPREAD = 2;

  /** Two measurements of one basin differ by less than this share. */
  private static final double AREA_TOLERANCE = 0.05;

  static List<Doubt> of(Site site, SiteFloods floods) {
    return Arrays.stream(values()).filter(doubt -> doubt.concerns(site, floods)).toList();
  }

  String code() {
    return Text.keyOf(this);
  }

  /** Its name in a table's cell. */
  Text brief() {
    return Text.of("sites.doubt." + code());
  }

  Optional<Warning> warning(SiteFloods floods) {
    List<Site> concerned = floods.sites().stream().filter(site -> concerns(site, floods)).toList();
    if (concerned.isEmpty()) {
      return Optional.empty();
    }
    Text names = Text.some(concerned.stream().map(site -> cite(site, floods)).toList());
    Optional<RegionalFloods> region = floods.sources().region();
    Warning warning =
        switch (this) {
          case AREA_OUT_OF_RANGE ->
              Warning.of(
                  "sites.range.area-out-of-range",
                  names,
                  Text.exact(region.orElseThrow().smallestArea()),
                  Text.exact(region.orElseThrow().largestArea()));
          default -> Warning.of("sites.warning." + code(), names);
        };
    return Optional.of(warning.about(concerned.stream().map(Site::subject).toList()));
  }

  private boolean concerns(Site site, SiteFloods floods) {
    return switch (this) {
      case BELOW_RECORD -> floods.designs(site).stream().anyMatch(Doubt::isBelowRecord);
      case ESTIMATES_DISAGREE -> widestSpread(site, floods) > MOST_SPREAD;
      case AREA_OUT_OF_RANGE -> !site.inRange() && adopts(site, floods, SitesSettings.BY_REGION);
      case GAUGE_NOT_NEAR -> site.gauge().isPresent() && !site.isNear();
      case AREA_DIFFERS ->
          site.others().stream()
              .anyMatch(other -> Math.abs(other.area() / site.area() - 1) > AREA_TOLERANCE);
      case DAILY_MEANS ->
          (adopts(site, floods, SitesSettings.TRANSFER)
                  || adopts(site, floods, SitesSettings.WEIGHTED))
              && PeakKind.of(site.gauge().orElseThrow().gauge().values()) != PeakKind.INSTANTANEOUS;
    };
  }

  /** A site's name with the figure that raises this doubt. */
  private Text cite(Site site, SiteFloods floods) {
    return switch (this) {
      case BELOW_RECORD -> {
        SiteFloods.Design rarest =
            floods.designs(site).stream()
                .filter(Doubt::isBelowRecord)
                .max(Comparator.comparingDouble(SiteFloods.Design::period))
                .orElseThrow();
        yield Text.of(
            "sites.record-against",
            site.name(),
            floods.sources().unit().amount(site.recordFlood().orElseThrow()),
            floods.sources().unit().amount(rarest.stated()),
            Text.exact(rarest.period()));
      }
      case GAUGE_NOT_NEAR ->
          Text.of("result.qualified", site.name(), Text.twoDecimals(site.areaRatio()));
      default -> site.name();
    };
  }

  private static boolean isBelowRecord(SiteFloods.Design design) {
    Site site = design.site();
    int years = site.gauge().map(GaugedFloods::years).orElse(0);
    return years > 0
        && design.period() > 2 * years
        && site.recordFlood().orElse(0) > design.stated();
  }

  private static double widestSpread(Site site, SiteFloods floods) {
    return floods.periods().stream().mapToDouble(site::spread).max().orElseThrow();
  }

  private static boolean adopts(Site site, SiteFloods floods, String method) {
    return floods.periods().stream().anyMatch(t -> site.adopted(t).method().equals(method));
  }
}
