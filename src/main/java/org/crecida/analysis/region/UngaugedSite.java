package org.crecida.analysis.region;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crecida.analysis.Plausibility;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Scope;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.setting.Words;
import org.crecida.result.DesignValue;
import org.crecida.result.Point;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Ids;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** A place without a record, known by the area of its basin in km². */
public record UngaugedSite(String id, Text name, double area) {
  public static final Setting<String> ID = Setting.optional("region.site.id", new Words());
  public static final Setting<String> NAME = Setting.optional("region.site.name", new Words());

  /** The limit is beyond the Amazon's basin, and short of the pole of Francou and Rodier's K. */
  public static final Setting<Double> AREA =
      Setting.required("region.site.area_km2", Decimal.POSITIVE.upTo(1e7));

  /** With the longitude, it puts the site on the map. No result depends on either. */
  public static final Setting<Double> LATITUDE =
      Setting.optional("stations.latitude", Decimal.between(-90, 90));

  public static final Setting<Double> LONGITUDE =
      Setting.optional("stations.longitude", Decimal.between(-180, 180));

  public static final Setting<List<Settings>> SITES =
      Setting.of(
              "region.setting.sites",
              ListOf.of(Group.of(NAME, AREA, ID, LATITUDE, LONGITUDE)),
              List.of())
          .about(Scope.ANY_DATA);

  /** The sites of the setting. One without an id gets it from its name, and the other way round. */
  public static List<UngaugedSite> listed(Settings settings) {
    List<Settings> rows = settings.get(SITES);
    Set<String> taken = new HashSet<>();
    for (Settings row : rows) {
      if (row.find(ID).isPresent() && !taken.add(row.get(ID))) {
        throw SITES.refuse("region.refusal.repeated-site", row.get(ID));
      }
    }
    Set<String> names = new HashSet<>();
    List<UngaugedSite> sites = new ArrayList<>();
    for (Settings row : rows) {
      String name =
          row.find(NAME)
              .or(() -> row.find(ID))
              .orElseThrow(() -> SITES.refuse("region.refusal.nameless-site", sites.size() + 1));
      if (!names.add(Ids.comparable(name)) && settings.includes(Plausibility.CHECKS)) {
        throw SITES.refuse("analysis.refusal.site-name", name);
      }
      if (row.find(LATITUDE).isPresent() != row.find(LONGITUDE).isPresent()) {
        throw SITES.refuse("map.refusal.half-placed", name);
      }
      String id = row.find(ID).orElseGet(() -> Ids.from(name, taken::contains));
      taken.add(id);
      sites.add(new UngaugedSite(id, Text.literal(name), row.get(AREA)));
    }
    return sites;
  }

  /** The named points of those rows of the setting that have coordinates. */
  public static List<Point> pointsOf(List<Settings> rows) {
    return rows.stream()
        .filter(row -> row.find(LATITUDE).isPresent() && row.find(LONGITUDE).isPresent())
        .map(
            row ->
                Point.of(row.get(LONGITUDE), row.get(LATITUDE))
                    .named(Text.literal(row.find(NAME).or(() -> row.find(ID)).orElse(""))))
        .toList();
  }

  /** The placed sites of any analysis that asks for sites; none if its rows cannot be read. */
  public static List<Point> pointsOf(Analysis analysis) {
    try {
      return pointsOf(SITES.shape().read(analysis.settings().getOrDefault(SITES.key(), List.of())));
    } catch (Refusal toldWhenItIsRun) {
      return List.of();
    }
  }

  /** Gives each site's name for its id, as a table's column needs. */
  public static Function<String, Text> names(List<UngaugedSite> sites) {
    return id -> sites.stream().filter(site -> site.id.equals(id)).findFirst().orElseThrow().name;
  }

  /** Whether its area is from {@code least} to {@code most}, both included. */
  public boolean within(double least, double most) {
    return area >= least && area <= most;
  }

  /** What a design value for it is about. */
  public String subject() {
    return DesignValue.site(id, area);
  }

  /** Its name with its area. */
  public Text label() {
    return Text.of("region.site.label", name, Text.exact(area));
  }

  /** The warning {@code area-out-of-range}, if some site lies outside these areas. */
  public static Optional<Warning> outside(List<UngaugedSite> sites, double least, double most) {
    List<Text> outside =
        sites.stream().filter(site -> !site.within(least, most)).map(UngaugedSite::label).toList();
    return outside.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "region.warning.area-out-of-range",
                Text.some(outside),
                Text.exact(least),
                Text.exact(most)));
  }
}
