package org.crecida.web.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.crecida.analysis.region.Basins;
import org.crecida.browser.User;
import org.crecida.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapPagesTest {
  @Test
  void aProjectShowsItsYearsUntilAFilePlacesItsStation(@TempDir Path folder) throws IOException {
    try (User engineer = User.signedIn("Engineer", Locale.ENGLISH)) {
      engineer.openProject(Study.of("Mayo", List.of(Basins.gauged(1, 100, 20))));
      engineer.await(".glance [data-chart=years_covered] crecida-chart");

      engineer.press("Map files");
      engineer.upload(Files.writeString(folder.resolve("broken.kml"), "<kml>"));
      engineer.sees("broken.kml: Line 1 is not valid XML");
      engineer.upload(
          Files.writeString(
              folder.resolve("mayo.kml"),
              """
              <kml><Placemark><name>S1</name><Point><coordinates>-109,27,0</coordinates></Point></Placemark>
              <Placemark><name>Basin</name><Polygon><outerBoundaryIs><LinearRing>
              <coordinates>-109,27 -108,27 -108,28</coordinates>
              </LinearRing></outerBoundaryIs></Polygon></Placemark></kml>
              """));
      engineer.sees("New stations: 0. Already in the project: 1. New outlines: 1.");
      engineer.press("Add to the project");
      engineer.await(".glance crecida-map");
      assertThat(engineer.texts("crecida-chart")).isEmpty();

      engineer.press("Map files");
      engineer.sees("Outline: Basin");
      engineer.press("Delete");
      engineer.sees("Delete the outline “Basin”?");
      engineer.press("Delete");
      engineer.press("Map files");
      engineer.sees("Download stations and outlines");
      assertThat(engineer.text()).doesNotContain("Outline: Basin");
    }
  }
}
