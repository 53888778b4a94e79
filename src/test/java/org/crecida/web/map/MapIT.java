package org.crecida.web.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.crecida.browser.Application;
import org.crecida.browser.Chromium;
import org.crecida.browser.Site;
import org.crecida.browser.User;
import org.crecida.browser.Visitor;
import org.crecida.formats.geo.MapFile;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.junit.jupiter.api.Test;

/** The map in a browser. */
class MapIT {
  private static final Study THREE =
      Study.of(
          "Sinaloa",
          List.of(
              Station.of("west", "<b>West</b>", List.of()).at(25.9, -108.6),
              Station.of("middle", "Middle", List.of()).at(25.5, -108.1),
              Station.of("east", "East", List.of()).at(23.9, -106.4)));

  @Test
  void filesComeInAndARegionIsDrawnAroundItsStations() {
    try (Visitor engineer = Visitor.signedIn("Engineer", Locale.ENGLISH)) {
      Page page = engineer.page();
      engineer.openProject(THREE);
      engineer.look("map-project");
      assertOnFirstScreen(page);

      engineer.press("Map files");
      engineer.upload(Path.of("src/test/resources/geo/utm.zip"));
      engineer.sees("New stations: 2. Already in the project: 0. New outlines: 1.");
      engineer.look("map-import");
      engineer.press("Add to the project");
      engineer.press("Map files");
      engineer.look("map-files");
      MapFile out = MapFile.read("out", engineer.download(User.having("a", "KML"), "map.kml"));
      assertThat(out.stations()).hasSize(5);
      assertThat(out.outlines()).hasSize(1);
      engineer.press("Close");

      engineer.press("New region");
      engineer.fill("Name", "North");
      engineer.press("Draw around stations");
      Locator chooser = page.locator("vaadin-dialog-overlay crecida-map");
      double[] west = pixelOf(chooser, "<b>West</b>");
      double[] middle = pixelOf(chooser, "Middle");
      Mouse mouse = page.mouse();
      mouse.move(west[0] - 9, west[1] - 9);
      mouse.down();
      mouse.move(middle[0] + 9, west[1] - 9);
      mouse.move(middle[0] + 9, middle[1] + 9);
      mouse.move(west[0] - 9, middle[1] + 9);
      mouse.up();
      engineer.sees("2 of 5 chosen");
      double[] east = pixelOf(chooser, "East");
      mouse.click(east[0], east[1]);
      engineer.sees("3 of 5 chosen");
      engineer.look("map-chooser");
      engineer.press("Create");
      engineer.sees("Stations in this region: 3");
      engineer.look("map-region");
      assertOnFirstScreen(page);

      Locator map = page.locator("crecida-map [role=application]");
      for (int i = 0; i < 3; i++) {
        map.press("PageUp");
      }
      assertThat(page.locator("crecida-map [role=status]").innerText()).contains("<b>West</b>");
      map.press("Enter");
      page.waitForURL("**/stations/west");
    }
  }

  @Test
  void tilesComeFromTheServerThatIsNamed() throws IOException {
    Chromium.get();
    ByteArrayOutputStream tile = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), "png", tile);
    List<String> asked = new CopyOnWriteArrayList<>();
    HttpServer tiles =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    String origin = "http://127.0.0.1:" + tiles.getAddress().getPort();
    tiles.createContext(
        "/",
        exchange -> {
          asked.add(
              exchange.getRequestURI()
                  + " from "
                  + exchange.getRequestHeaders().getFirst("Referer"));
          exchange.sendResponseHeaders(200, tile.size());
          tile.writeTo(exchange.getResponseBody());
          exchange.close();
        });
    tiles.start();
    try (Site server =
        new Application(
            "--CRECIDA_TILE_URL=" + origin + "/{z}/{x}/{y}.png",
            "--CRECIDA_TILE_CREDIT=<i>Tiles</i>")) {
      try (Visitor engineer = Visitor.signedIn(server, "Engineer", Locale.ENGLISH)) {
        engineer.openProject(THREE);
        engineer.await("crecida-map img.leaflet-tile-loaded");
        engineer.sees("<i>Tiles</i>");
        assertThat(asked)
            .isNotEmpty()
            .allMatch(one -> one.matches("(/\\d+){3}\\.png from " + server.address("")));
        assertThat(
                engineer
                    .page()
                    .request()
                    .get(server.address("login"))
                    .headers()
                    .get("content-security-policy"))
            .startsWith("default-src 'self' data: blob:;")
            .endsWith("img-src 'self' data: blob: " + origin);
        engineer.expectErrors(); // having asked another host
      }
    } finally {
      tiles.stop(0);
    }
  }

  private static void assertOnFirstScreen(Page page) {
    BoundingBox box = page.locator("main crecida-map[drawn]").boundingBox();
    assertThat(box.y + box.height).isBetween(400.0, 800.0);
  }

  private static double[] pixelOf(Locator map, String name) {
    List<?> at =
        (List<?>)
            map.evaluate(
                "(map, name) => { const { x, y } = map.places.find(one => one.spot.label === name), box = map.getBoundingClientRect(); return [box.x + x + 1, box.y + y + 1]; }",
                name);
    return at.stream().mapToDouble(one -> ((Number) one).doubleValue()).toArray();
  }
}
