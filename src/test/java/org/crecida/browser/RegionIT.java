package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.crecida.analysis.region.Basins;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** The region's page, and the wizards of its analyses, in Spanish. */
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

  @Test
  void theHomogeneityWizardNeedsOnlyNext() {
    try (Visitor engineer = Visitor.signedIn("Ingeniero", Languages.SPANISH)) {
      engineer.openExample("sinaloa-regional");
      engineer.startAnalysis("homogeneity");
      engineer.finishWizard("homogeneity");

      // Hosking's lmomRFA gives H1 = 1.07 for these stations.
      assertThat(engineer.answer())
          .matches("La región de 21 estaciones es posiblemente heterogénea: H1 = 1\\.[01]\\d?\\.");
      assertThat(engineer.report("homogeneity")).contains(engineer.answer(), "Badiraguato");
    }
  }

  @Test
  void theEnvelopeWizardKeepsTheFloodsOfAnEarlierStudy() {
    try (Visitor engineer = Visitor.signedIn("Ingeniero", Languages.SPANISH)) {
      engineer.openExample("mexico-envelopes");
      engineer.open(engineer.project() + "/analyses/sinaloa-norte-envelopes/edit/1");
      engineer.finishWizard("envelope");

      // Campos-Aranda (2011), Table 12.
      assertThat(engineer.report("envelope"))
          .contains("Creager C = 39.97", "Badiraguato (9,245 m³/s, estación excluida)");
    }
  }

  @Test
  void theRegionalWizardKeepsGivenPools() {
    try (Visitor engineer = Visitor.signedIn("Ingeniero", Languages.SPANISH)) {
      engineer.openExample("sinaloa-regional");
      engineer.open(engineer.project() + "/analyses/regions-of-influence/edit/1");
      engineer.finishWizard("regional");

      // Campos-Aranda (2014), eq. 13, times lmom's median 100-year factor of 5.0816.
      assertThat(engineer.answer())
          .startsWith("Creciente de 100 años en Los Molinos (501 km²): 1,567 m³/s");
    }
  }
}
