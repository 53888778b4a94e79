package org.crecida.formats.geo;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.formats.cell.Cells;
import org.crecida.study.Position;
import org.crecida.text.Refusal;

/**
 * What a file's x and y mean. Only datums within a few metres of WGS 84 are taken; another would
 * need a local shift, and is refused by name, as is a projection that is not known here.
 *
 * @param unit in the projection's metres, or 1 for degrees
 * @param falseEasting in the file's unit, as is {@code falseNorthing}
 */
record CoordinateSystem(
    String name,
    Projection projection,
    double meridian,
    double falseEasting,
    double falseNorthing,
    double unit) {
  static final CoordinateSystem DEGREES =
      new CoordinateSystem("WGS 84", (x, y) -> new Position(y, x), 0, 0, 0, 1);

  private static final Pattern NEAR_WGS84 =
      Pattern.compile(
          "wgs(19)?84|worldgeodeticsystem1984|itrf|internationalterrestrial|nad(19)?83"
              + "|northamerican(datum)?1983|etrs|europeanterrestrial|sirgas|geocentricoparalasamerica"
              + "|magna|marcogeocentrico|posgar(19|20)?(94|98|07)|mexicandatum(of)?1993"
              + "|gda(19)?94|gda2020|geocentricdatumofaustralia|nzgd2000|newzealandgeodeticdatum2000"
              + "|rgf(19)?93|reseaugeodesiquefrancais1993");
  private static final String NUMBER =
      "([-+]?\\d{1,20}(?:\\.\\d{0,30})?(?:[eE][-+]?\\d{1,3})?)\\s*[,\\]]";

  /** The system of an EPSG code, as GeoJSON names it. */
  static CoordinateSystem named(String name) {
    Matcher epsg = Pattern.compile("(?i)EPSG.*?[:/](\\d{4,6})$").matcher(Cells.shown(name));
    int code = name.endsWith("CRS84") ? 4326 : epsg.find() ? Integer.parseInt(epsg.group(1)) : 0;
    String called = "EPSG:" + code;
    if ((code / 100 == 326 || code / 100 == 327) && code % 100 >= 1 && code % 100 <= 60) {
      return utm(called, code % 100, code > 32700);
    }
    return switch (code) {
      case 4326, 4269, 4258, 4674, 4483, 6365 -> DEGREES;
      case 3857 -> new CoordinateSystem(called, Projection.webMercator(), 0, 0, 0, 1);
      case 6362, 6372 ->
          new CoordinateSystem(
              called, Projection.lambert(12, 17.5, 29.5, 1), -102, 2_500_000, 0, 1);
      case 4484, 4485, 4486, 4487, 4488, 4489 -> utm(called, code - 4473, false);
      case 6366, 6367, 6368, 6369, 6370, 6371 -> utm(called, code - 6355, false);
      default -> throw Refusal.of("map.refusal.projection", Cells.shown(name));
    };
  }

  /** The system that a .prj file describes, in ESRI's or OGC's first well-known text. */
  static CoordinateSystem described(String text) {
    String name = Cells.shown(quoted(text, "(?:PROJCS|GEOGCS|[A-Z]{1,12}CRS)").orElse("?"));
    Refusal unknown = Refusal.of("map.refusal.projection", name);
    String datum = quoted(text, "DATUM").orElseThrow(() -> unknown);
    if (!NEAR_WGS84.matcher(plain(datum)).find()) {
      throw Refusal.of("map.refusal.datum", Cells.shown(datum));
    }
    List<Double> units = numbers(text, "UNIT").stream().map(Map.Entry::getValue).toList();
    if (!text.contains("GEOGCS")
        || units.isEmpty()
        || !(Math.abs(units.get(0) / Math.toRadians(1) - 1) < 1e-6)
        || numbers(text, "PRIMEM").stream().anyMatch(one -> one.getValue() != 0)
        || Pattern.compile("(?i),\\s*(SOUTH|WEST)\\s*]").matcher(text).find()) {
      throw unknown;
    }
    if (!text.contains("PROJCS")) {
      return DEGREES;
    }
    Map<String, Double> given = new HashMap<>();
    numbers(text, "PARAMETER").forEach(one -> given.put(plain(one.getKey()), one.getValue()));
    Double meridian = given.get("centralmeridian");
    Double easting = given.get("falseeasting");
    Double northing = given.get("falsenorthing");
    if (meridian == null || easting == null || northing == null || units.size() < 2) {
      throw unknown;
    }
    double origin = given.getOrDefault("latitudeoforigin", Double.NaN);
    double first = given.getOrDefault("standardparallel1", origin);
    String method = plain(quoted(text, "PROJECTION").orElse(""));
    boolean webMap =
        method.equals("mercatorauxiliarysphere") || plain(name).endsWith("pseudomercator");
    Projection projection =
        switch (method) {
          case "transversemercator", "gausskruger" ->
              Projection.transverseMercator(origin, given.getOrDefault("scalefactor", Double.NaN));
          case "lambertconformalconic", "lambertconformalconic1sp", "lambertconformalconic2sp" ->
              Projection.lambert(
                  origin,
                  first,
                  given.getOrDefault("standardparallel2", first),
                  given.getOrDefault("scalefactor", 1.0));
          default -> {
            if (!webMap
                || given.getOrDefault("standardparallel1", 0.0) != 0
                || given.getOrDefault("auxiliaryspheretype", 0.0) != 0) {
              throw unknown;
            }
            yield Projection.webMercator();
          }
        };
    return new CoordinateSystem(name, projection, meridian, easting, northing, units.get(1));
  }

  /** Where a pair of coordinates is; empty if it cannot be one of this system. */
  Optional<Position> place(double x, double y) {
    Position at = projection.place((x - falseEasting) * unit, (y - falseNorthing) * unit);
    if (!(Math.abs(at.latitude()) <= 90 && Math.abs(at.longitude()) <= 180)) {
      return Optional.empty();
    }
    if (equals(DEGREES)) {
      return Optional.of(at);
    }
    // Degrees under a projection's name would all fall within a few hundred metres of one spot.
    return Math.abs(x) <= 180 && Math.abs(y) <= 90
        ? Optional.empty()
        : Optional.of(
            new Position(
                rounded(at.latitude()),
                rounded(Math.IEEEremainder(at.longitude() + meridian, 360))));
  }

  private static CoordinateSystem utm(String name, int zone, boolean south) {
    return new CoordinateSystem(
        name,
        Projection.transverseMercator(0, 0.9996),
        6.0 * zone - 183,
        500_000,
        south ? 10_000_000 : 0,
        1);
  }

  /** To a centimetre. */
  private static double rounded(double degrees) {
    return Math.round(degrees * 1e7) / 1e7;
  }

  private static Optional<String> quoted(String text, String keyword) {
    return Pattern.compile("\\b" + keyword + "\\s*\\[\\s*\"([^\"]{0,200})\"")
        .matcher(text)
        .results()
        .findFirst()
        .map(found -> found.group(1));
  }

  /** The name and the number of each element of a keyword, in their order. */
  private static List<Map.Entry<String, Double>> numbers(String text, String keyword) {
    return Pattern.compile("\\b" + keyword + "\\s*\\[\\s*\"([^\"]{0,200})\"\\s*,\\s*" + NUMBER)
        .matcher(text)
        .results()
        .map(found -> Map.entry(found.group(1), Double.valueOf(found.group(2))))
        .toList();
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
