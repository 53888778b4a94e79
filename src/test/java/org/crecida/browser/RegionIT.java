package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.crecida.analysis.region.Basins;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** The region's page, with a grid that the browser scrolls and sorts. */
class RegionIT {
  @Test
  void aRegionIsChosenFromTwoHundredStationsRenamedAndDeleted() {
    List<Station> stations =
        IntStream.rangeClosed(1, 200)
            .mapToObj(
                i ->
                    new Station(
                        "s" + i,
                        "Estación " + i,
                        String.valueOf(10_000 + i),
                        i % 4 == 0 ? "Río Fuerte" : "Río Mayo",
                        35.0 * i,
                        23 + i * 37 % 200 / 50.0,
                        -109 + i * 71 % 200 / 45.0,
                        null,
                        Basins.gauged(i, 35.0 * i, 12 + i * 13 % 50).series()))
            .toList();
    try (Visitor engineer = Visitor.signedIn("Ingeniera", Languages.SPANISH)) {
      engineer.openProject(Study.of("Noroeste", stations));
      engineer.press("Nueva región");
      engineer.fill("Nombre", "Fuerte");
      engineer.fill("Buscar por nombre, clave o río", "rio fuerte");
      engineer.press("Elegir las mostradas");
      engineer.sees("50 de 200 elegidas");
      engineer.look("region-form");
      engineer.press("Crear");
      engineer.sees("Estaciones de esta región: 50");

      engineer.press("Editar nombre y estaciones");
      engineer.fill("Nombre", "Fuerte y Mayo");
      engineer.press("Elegir las mostradas");
      engineer.press("Guardar");
      engineer.sees("Estaciones de esta región: 200");
      var byArea = engineer.page().locator("main vaadin-grid-sorter").getByText("Área (km²)");
      engineer.click(byArea);
      engineer.click(byArea);
      engineer.sees("Estación 200");
      engineer.look("region-200");

      engineer.press("Eliminar");
      engineer.sees("¿Enviar la región «Fuerte y Mayo» a la papelera?");
      engineer.press("Eliminar");
      engineer.sees(engineer.say("project.no-regions"));
      assertThat(engineer.page().locator(".project-nav").innerText())
          .contains("(200)")
          .doesNotContain("Fuerte");
    }
  }
}
