package org.crecida.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crecida.study.Stations.withArea;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crecida.analysis.region.Basins;
import org.crecida.browser.DeliverableSteps;
import org.crecida.browser.Pdf;
import org.crecida.browser.User;
import org.crecida.study.Ids;
import org.crecida.study.Observations;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bridge on an ungauged river: from a region's records to the site's floods. */
class RegionalStudyTest {
  private static final String BRIDGE = "Hondo bridge";

  /** Eleven sound records, one of another regime, and one too short to use. */
  private static List<Station> stations() {
    List<String> names =
        List.of(
            "Alamar",
            "Bacoachi",
            "Cajón Verde",
            "Dos Ríos",
            "El Encino",
            "Fresnal",
            "Guayabo",
            "Higueras",
            "Isleta",
            "Jarillas",
            "La Keña",
            "Mezquital",
            "Nogalera");
    List<Station> stations = new ArrayList<>();
    for (Station made : Basins.plus(Basins.gauged(11), regulated(), Basins.gauged(13, 420, 3))) {
      int i = stations.size();
      stations.add(
          new Station(
              Ids.from(names.get(i), id -> false),
              names.get(i),
              "",
              "",
              made.areaKm2(),
              24 + (i * 7 % 13) / 6.0,
              -108 + (i * 5 % 13) / 5.0,
              null,
              made.series()));
    }
    return stations;
  }

  private static Station regulated() {
    Station natural = Basins.gauged(12, 2600, 40);
    Observations damped =
        Observations.of(
            natural.valuesOf(natural.series().get(0)).stream()
                .map(one -> one.withValue(Math.rint(400 + one.value() / 10)))
                .toList());
    return withArea(Basins.station("s12", damped), 2600);
  }

  @Test
  void fromAnImportedRegionToTheFloodsOfAnUngaugedSite(@TempDir Path folder) throws IOException {
    try (User engineer = User.signedIn("Engineer", Languages.ENGLISH)) {
      importRegion(engineer, folder);
      engineer.look("region");
      engineer.press("Regional flood frequency");

      engineer.sees("Nogalera (nogalera) cannot be used");
      engineer.look("regional-unusable");
      engineer.press("Leave out Nogalera");
      engineer.sees("The 12 stations do not form a homogeneous region");
      engineer.choose("Stations left out", "Mezquital");
      engineer.fill(engineer.say("wizard.reason", "Mezquital"), "Regulated by a reservoir.");
      engineer.sees("The 11 stations form a homogeneous region");
      engineer.look("regional-step-1");
      engineer.next();
      engineer.tick("The nearest by flood season and area");
      engineer.look("regional-step-2");
      engineer.next();
      engineer.tick("Station-year");
      engineer.choose("Regional distribution", "GEV, max. likelihood");
      engineer.look("regional-station-year");
      engineer.tick("Weighted L-moments");
      engineer.press("Use Lognormal 3");
      for (int step = 3; step < 7; step++) {
        engineer.look("regional-step-" + step);
        engineer.next();
      }
      engineer.press(engineer.say("wizard.rows.add"));
      engineer.fill(engineer.say("wizard.rows.cell", "Name", 1), BRIDGE);
      engineer.fill(engineer.say("wizard.rows.cell", "Basin area (km²)", 1), "900");
      engineer.finishWizard("regional");

      String answer = engineer.answer();
      assertThat(answer).startsWith("100-year flood at Hondo bridge (900 km²): ");
      assertThat(engineer.report("regional"))
          .contains(
              answer,
              "(Lognormal 3, L-moments)",
              "Regulated by a reservoir.",
              "has 3 usable values");

      engineer.press("Start envelope curves for this region");
      engineer.finishWizard("envelope");
      assertThat(engineer.answer())
          .startsWith("100-year envelopes at Hondo bridge (900 km²): Creager ");
      assertThat(engineer.report("envelope"))
          .contains(engineer.answer(), "Regulated by a reservoir.");
      sideBySide(engineer, figure(answer, "km²\\): "), figure(engineer.answer(), "Creager "));
    }
  }

  /** Makes an empty region, and fills it from a long table of peaks and a list of stations. */
  private static void importRegion(User engineer, Path folder) throws IOException {
    StringBuilder list = new StringBuilder("Name,Area (km2),Latitude,Longitude\n");
    StringBuilder peaks = new StringBuilder("Station,Date,Peak (m3/s)\n");
    for (Station one : stations()) {
      list.append(
          "%s,%s,%s,%s\n".formatted(one.name(), one.areaKm2(), one.latitude(), one.longitude()));
      one.valuesOf(one.series().get(0))
          .forEach(
              peak -> peaks.append("%s,%s,%s\n".formatted(one.name(), peak.day(), peak.value())));
    }
    engineer.openProject(Study.of("Río Hondo", List.of()));
    engineer.press("New region");
    engineer.fill("Name", "North");
    engineer.press("Create");
    engineer.look("region-empty");
    engineer.click("main a[href*='import?region=north']");
    engineer.upload(Files.writeString(folder.resolve("peaks.csv"), peaks));
    engineer.sees(engineer.say("import.list.choose"));
    engineer.upload(Files.writeString(folder.resolve("stations.csv"), list));
    engineer.sees("List of stations: ");
    engineer.look("region-import");
    engineer.press(engineer.say("import.save"));
    engineer.sees("Stations in this region: 13");
  }

  /** Adopts both 100-year floods in one deliverable, and submits it. */
  private static void sideBySide(User engineer, String regional, String envelope) {
    DeliverableSteps.compose(
        engineer,
        "Design flood for Hondo bridge",
        "The regional flood is adopted, and the envelope checks the scour.");
    adopt(engineer, "Regional flood frequency: North", "The central estimate, for the waterway.");
    adopt(engineer, "Regional envelope curves: North", "An upper estimate, for the scour check.");
    assertThat(engineer.texts(".adopted"))
        .hasSize(2)
        .allSatisfy(card -> assertThat(card).contains(regional, envelope));
    engineer.look("bridge-deliverable");
    DeliverableSteps.submit(engineer);

    assertThat(Pdf.text(DeliverableSteps.pdf(engineer, "bridge-deliverable.pdf")))
        .containsSubsequence(
            "Hondo bridge, regional estimate", regional, "Hondo bridge, Creager envelope", envelope)
        .contains(
            "An upper estimate, for the scour check.",
            "and what it is compared with",
            "the same as table 1.");
  }

  private static void adopt(User engineer, String analysis, String reason) {
    engineer.press(engineer.say("deliverable.adopt"));
    engineer.choose(engineer.say("review.column.run"), analysis);
    engineer.fill(engineer.say("review.column.reason"), reason);
    engineer.press(engineer.say("page.save"));
  }

  private static String figure(String answer, String after) {
    return answer.replaceFirst(".*?" + after + "([\\d,.]*\\d).*", "$1");
  }
}
