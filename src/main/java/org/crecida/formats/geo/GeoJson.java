package org.crecida.formats.geo;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crecida.formats.Encodings;
import org.crecida.formats.StationFacts;
import org.crecida.study.Position;
import org.crecida.text.Numbers;
import org.crecida.text.Refusal;

/** GeoJSON (RFC 7946), and the {@code crs} member that GIS programs still write. */
final class GeoJson {
  private static final ObjectMapper JSON = new ObjectMapper();

  private GeoJson() {}

  static void read(byte[] content, Features features) {
    JsonNode root;
    try {
      root = JSON.readTree(Encodings.decode(content).replace("\uFEFF", ""));
    } catch (JsonProcessingException e) {
      throw Refusal.of(
          "map.refusal.json", e.getLocation() == null ? 1 : e.getLocation().getLineNr());
    }
    features.use(
        root.hasNonNull("crs")
            ? CoordinateSystem.named(root.at("/crs/properties/name").asText("?"))
            : CoordinateSystem.DEGREES);
    Iterable<JsonNode> all = root.has("features") ? root.path("features") : List.of(root);
    for (JsonNode feature : all) {
      geometry(feature.has("geometry") ? feature.path("geometry") : feature, features);
      Map<String, String> attributes = new LinkedHashMap<>();
      for (var property : feature.path("properties").properties()) {
        JsonNode value = property.getValue();
        attributes.put(
            property.getKey(),
            value.isNumber() && Double.isFinite(value.doubleValue())
                ? Numbers.plain(value.doubleValue())
                : value.asText(""));
      }
      features.end(attributes);
    }
  }

  static byte[] write(MapFile file) {
    ObjectNode root = JSON.createObjectNode().put("type", "FeatureCollection");
    ArrayNode features = root.putArray("features");
    for (StationFacts station : file.stations()) {
      ObjectNode feature = features.addObject().put("type", "Feature");
      feature.putPOJO("properties", attributesOf(station));
      feature
          .putObject("geometry")
          .put("type", "Point")
          .putArray("coordinates")
          .add(station.longitude())
          .add(station.latitude());
    }
    for (BasinOutline outline : file.outlines()) {
      ObjectNode feature = features.addObject().put("type", "Feature");
      feature.putObject("properties").put("name", outline.name());
      ArrayNode polygons =
          feature.putObject("geometry").put("type", "MultiPolygon").putArray("coordinates");
      for (List<List<Position>> polygon : outline.polygons()) {
        ArrayNode rings = polygons.addArray();
        for (int i = 0; i < polygon.size(); i++) {
          List<Position> ring = new ArrayList<>(polygon.get(i));
          // An outer ring runs anticlockwise, and a hole clockwise.
          if ((BasinOutline.turning(ring) > 0) != (i == 0)) {
            Collections.reverse(ring);
          }
          ArrayNode corners = rings.addArray();
          ring.forEach(at -> corners.addArray().add(at.longitude()).add(at.latitude()));
        }
      }
    }
    return (root + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** What is known of a station, under the labels that are read back. */
  static Map<String, Object> attributesOf(StationFacts station) {
    Map<String, Object> attributes = new LinkedHashMap<>();
    attributes.put("name", station.name());
    attributes.put("code", station.code());
    attributes.put("river", station.river());
    attributes.put("area_km2", Objects.requireNonNullElse(station.areaKm2(), ""));
    attributes.put("elevation_m", Objects.requireNonNullElse(station.elevationM(), ""));
    attributes.values().removeIf(""::equals);
    return attributes;
  }

  private static void geometry(JsonNode geometry, Features features) {
    JsonNode coordinates = geometry.path("coordinates");
    switch (geometry.path("type").asText()) {
      case "Point" -> features.point(position(coordinates, features));
      case "MultiPoint" -> coordinates.forEach(one -> features.point(position(one, features)));
      case "Polygon" -> polygon(coordinates, features);
      case "MultiPolygon" -> coordinates.forEach(one -> polygon(one, features));
      case "GeometryCollection" ->
          geometry.path("geometries").forEach(one -> geometry(one, features));
      default -> {
        // A line is neither a station nor an outline.
      }
    }
  }

  private static void polygon(JsonNode rings, Features features) {
    features.polygon(
        rings
            .valueStream()
            .map(ring -> ring.valueStream().map(pair -> position(pair, features)).toList())
            .toList());
  }

  private static Position position(JsonNode pair, Features features) {
    return features.position(number(pair.path(0)), number(pair.path(1)));
  }

  private static double number(JsonNode node) {
    return node.isNumber() ? node.doubleValue() : Double.NaN;
  }
}
