package org.crecida.formats.geo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crecida.formats.Archive;
import org.crecida.formats.StationFacts;
import org.crecida.study.Position;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** utm.zip was written by pyshp, and its coordinates and projections.txt computed by PROJ. */
class MapFileTest {
  private static final Path FILES = Path.of("src/test/resources/geo");
  private static final String POINT =
      "{\"type\":\"Feature\",%s\"properties\":{%s},\"geometry\":{\"type\":\"Point\",\"coordinates\":[%s]}}";

  static Stream<String> projections() throws IOException {
    return Files.readAllLines(FILES.resolve("projections.txt")).stream().skip(1);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("projections")
  void projectedCoordinatesComeBackWithinTwoCentimetres(String line) {
    String[] cells = line.split("\\|", 6);
    Position expected = new Position(Double.parseDouble(cells[2]), Double.parseDouble(cells[1]));
    List<CoordinateSystem> systems = new ArrayList<>(List.of(CoordinateSystem.described(cells[5])));
    if (cells[0].matches("32...|63..|3857|4326")) {
      systems.add(CoordinateSystem.named("urn:ogc:def:crs:EPSG::" + cells[0]));
    }
    for (CoordinateSystem system : systems) {
      Position found =
          system.place(Double.parseDouble(cells[3]), Double.parseDouble(cells[4])).orElseThrow();
      assertThat(found.distanceKm(expected)).as(line).isCloseTo(0, within(2e-5));
    }
  }

  @Test
  void aZipOfShapefilesGivesStationsAndAnOutlineWithItsHole() throws IOException {
    MapFile file = utm();
    assertThat(file.stations())
        .containsExactly(
            new StationFacts("10018", "Puente Cañedo", "", 4086.5, 24.81, -107.39, null),
            new StationFacts("10079", "Badiraguato", "", null, 25.34, -107.54, null));
    assertThat(file.outlines()).extracting(BasinOutline::name).containsExactly("Río Humaya");
    assertThat(file.outlines().get(0).polygons())
        .singleElement()
        .satisfies(rings -> assertThat(rings).hasSize(2));
    assertThat(file.outlines().get(0).rings().get(1)).contains(new Position(25.1, -107.2));
    assertThat(file.notes().get(0).in(Locale.ENGLISH)).contains("WGS_1984_UTM_Zone_13N");
  }

  @Test
  void whatGoesOutComesBackAndAddsNothing() throws IOException {
    Station odd =
        new Station(
            "odd", "<b>&\"Ñ\"]]>", "007", "Río Mayo", 12345678.0, -0.0001, 1.5, -3.0, List.of());
    Study study = MapImport.of(utm(), Study.of("Study", List.of(odd))).study();
    MapFile own = MapFile.of(study);
    assertThat(own.stations()).hasSize(3);
    for (byte[] content : List.of(own.geoJson(), own.kml())) {
      MapFile read = MapFile.read("out", content);
      assertThat(read).isEqualTo(own);
      assertThat(MapImport.of(read, study).study()).isEqualTo(study);
    }
    assertThat(MapImport.of(utm(), study).study()).isEqualTo(study);
    assertThat(own.outlines().get(0).rings())
        .extracting(ring -> BasinOutline.turning(ring) > 0)
        .containsExactly(true, false);
  }

  @Test
  void aStationGainsCoordinatesButKeepsThoseThatItHas() throws IOException {
    Station unplaced = Station.of("a", "puente canedo", List.of());
    Station placed = Station.of("b", "Badiraguato", List.of()).at(25, -107);
    MapImport change = MapImport.of(utm(), Study.of("Study", List.of(unplaced, placed)));
    assertThat(change.study().stations())
        .extracting(Station::latitude)
        .containsExactly(24.81, 25.0);
    assertThat(change.added()).isZero();
    assertThat(change.elsewhere()).containsExactly("Badiraguato");
  }

  @Test
  void aShapefileThatCannotBePlacedIsRefusedByName() throws IOException {
    refused(
        changed("prj", text -> text.replace("D_WGS_1984", "D_North_American_1927")),
        "The datum “D_North_American_1927”");
    refused(
        changed(
            "prj",
            text ->
                text.replace("Transverse_Mercator", "Albers")
                    .replace("WGS_1984_UTM_Zone_13N", "Equal_Area")),
        "system “Equal_Area” cannot");
    refused(changed("prj", text -> null), "is not a longitude and a latitude");
    refused(changed("dbf", text -> null), "estaciones.shp has no .dbf");
    refused(changed("shp", text -> text.substring(0, 120)), "estaciones.shp is damaged");
  }

  @Test
  void aDamagedShapefileIsReadOrRefused() throws IOException {
    Random random = new Random(15);
    for (int i = 0; i < 300; i++) {
      byte[] zip =
          changed(
              List.of("shp", "dbf", "prj").get(i % 3),
              text -> {
                StringBuilder damaged = new StringBuilder(text);
                damaged.setCharAt(random.nextInt(text.length()), (char) random.nextInt(256));
                return damaged.toString();
              });
      try {
        assertThat(MapFile.read("in", zip).stations()).hasSizeLessThanOrEqualTo(2);
      } catch (Refusal refusal) {
        assertThat(refusal).hasMessageStartingWith("in: ");
      }
    }
  }

  @Test
  void badTextFilesAreRefusedWithTheirCause() {
    String named = "\"name\":\"A\"";
    String crs = "\"crs\":{\"properties\":{\"name\":\"EPSG:%d\"}},";
    Map.of(
            POINT.formatted("", named, "24.8,-107.4"),
            "in that order",
            POINT.formatted("", "\"id\":1", "-107.4,24.8"),
            "Feature 1 is a point without a name",
            POINT.formatted(crs.formatted(26713), named, "258000,2745000"),
            "“EPSG:26713” cannot",
            POINT.formatted(crs.formatted(32613), named, "-107.4,24.8"),
            "does not fit “EPSG:32613”",
            "{\n\"type\":",
            "Line 2 is not valid JSON",
            "{\"type\":\"LineString\",\"coordinates\":[[0,0],[1,1]]}",
            "no points or polygons",
            "<!DOCTYPE kml [<!ENTITY a \"A\">]><kml>&a;</kml>",
            "declares a DOCTYPE",
            "<kml><Placemark><name>A</name><Point><coordinates>-107,4,24,8</coordinates></Point></Placemark></kml>",
            "is not a longitude",
            "<kml>\n<Placemark></kml>",
            "Line 2 is not valid XML",
            "year,peak",
            "This is not GeoJSON")
        .forEach((text, cause) -> refused(text.getBytes(UTF_8), cause));
  }

  private static void refused(byte[] content, String cause) {
    assertThatThrownBy(() -> MapFile.read("in", content))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("in: ")
        .hasMessageContaining(cause);
  }

  private static MapFile utm() throws IOException {
    return MapFile.read("utm.zip", Files.readAllBytes(FILES.resolve("utm.zip")));
  }

  /** The zip with each file of this ending changed, or dropped for null. */
  private static byte[] changed(String ending, UnaryOperator<String> change) throws IOException {
    Archive zip = Archive.open("utm.zip", Files.readAllBytes(FILES.resolve("utm.zip")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String path : zip.paths()) {
        String text = new String(zip.read(path), StandardCharsets.ISO_8859_1);
        text = path.endsWith(ending) ? change.apply(text) : text;
        if (text != null) {
          out.putNextEntry(new ZipEntry(path));
          out.write(text.getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return bytes.toByteArray();
  }
}
