package org.crecida.formats.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.crecida.formats.Archive;
import org.crecida.formats.Encodings;
import org.crecida.formats.Limits;
import org.crecida.formats.StationFacts;
import org.crecida.study.Attachment;
import org.crecida.study.Position;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * What a map file holds, in degrees of WGS 84.
 *
 * @param notes what was converted, assumed or left out in reading it
 */
public record MapFile(List<StationFacts> stations, List<BasinOutline> outlines, List<Text> notes) {

  /** Reads GeoJSON, KML, KMZ or a zip of shapefiles, whatever its name says it is. */
  public static MapFile read(String name, byte[] content) {
    Limits.requireFileSize(name, content.length);
    Features features = new Features(name);
    Archive zip = Archive.isZip(content) ? Archive.open(name, content) : null;
    try {
      if (zip != null) {
        unzip(zip, features);
      } else {
        String start = Encodings.decode(Arrays.copyOf(content, Math.min(content.length, 200)));
        switch (start.replace("\uFEFF", "").strip().chars().findFirst().orElse(0)) {
          case '{' -> GeoJson.read(content, features);
          case '<' -> Kml.read(content, features);
          default ->
              throw Refusal.of(
                  Shapefile.isOne(content) ? "map.refusal.unzipped" : "map.refusal.format");
        }
      }
      return features.file();
    } catch (Refusal refusal) {
      throw refusal.within(Text.literal(name));
    }
  }

  /** A study's stations that have coordinates, and the outlines among its files. */
  public static MapFile of(Study study) {
    List<StationFacts> stations =
        study.stations().stream()
            .filter(one -> Position.of(one).isPresent())
            .map(
                one ->
                    new StationFacts(
                        one.code(),
                        one.name(),
                        one.river(),
                        one.areaKm2(),
                        one.latitude(),
                        one.longitude(),
                        one.elevationM()))
            .toList();
    return new MapFile(
        stations,
        study.files().stream().flatMap(file -> outlinesOf(file).stream()).toList(),
        List.of());
  }

  /** The outlines of a project's file; none if it is not sound GeoJSON. */
  public static List<BasinOutline> outlinesOf(Attachment file) {
    Features features = new Features(file.path());
    try {
      GeoJson.read(file.content(), features);
      return features.outlines();
    } catch (Refusal anotherKindOfFile) {
      return List.of();
    }
  }

  /** The file as RFC 7946 has it. */
  public byte[] geoJson() {
    return GeoJson.write(this);
  }

  public byte[] kml() {
    return Kml.write(this);
  }

  private static void unzip(Archive zip, Features features) {
    List<String> paths =
        zip.paths().stream().filter(path -> !path.startsWith("__MACOSX/")).toList();
    boolean found = false;
    for (String path : paths) {
      switch (path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
        case "shp" -> Shapefile.read(zip, path, features);
        case "kml" -> Kml.read(zip.read(path), features);
        case "geojson" -> GeoJson.read(zip.read(path), features);
        default -> {
          continue;
        }
      }
      found = true;
    }
    if (!found) {
      throw Refusal.of("map.refusal.format");
    }
  }
}
