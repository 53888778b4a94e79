package org.crecida.web.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crecida.browser.User;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Columns keep their names and units, sets of files their good ones, and loggers their storms. */
class ImportColumnsTest {
  @TempDir private Path folder;

  private static User importing(Locale locale) {
    User ana = User.signedIn("Ana", locale);
    ana.openProject(Study.of("Import", List.of()));
    ana.press(ana.say("page.import"));
    return ana;
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("data.csv"), text);
  }

  @Test
  void eachColumnKeepsItsUnitAndItsWholeName() throws IOException {
    try (User ana = importing(Languages.ENGLISH)) {
      ana.upload(
          file(
              "year,El Sauz,El Limón (Sonora) (cfs),El Limón (Jalisco) (cfs)\n1971,80,21000,5\n1972,95,35314.7,6\n"));
      ana.tick("Several stations");
      ana.sees("No unit is stated for El Sauz");
      ana.look("import-units");
      ana.tick("El Limón (Jalisco)");
      ana.press("Import");
      ana.sees("Imported");
      ana.open(ana.project() + "/stations/el-limon-sonora/series/peak");
      ana.sees("El Limón (Sonora)");
      ana.sees("1,000");
      ana.open(ana.project());
      assertThat(ana.text("main")).doesNotContain("Jalisco");
    }
  }

  @Test
  void namesThatDifferInBracketsStayApartUnderATitlesUnit() throws IOException {
    try (User ana = importing(Languages.ENGLISH)) {
      ana.upload(
          file(
              "Gastos (m³/s)\nAño;Choix;El Paso (Sonora);El Paso (Jalisco)\n1971;8;210;5\n1972;9;353;6\n"));
      ana.tick("Several stations");
      ana.tick("El Paso (Jalisco)");
      ana.press("Import");
      ana.sees("Imported");
      ana.open(ana.project() + "/stations/el-paso-sonora/series/peak");
      ana.sees("353");
      ana.open(ana.project());
      assertThat(ana.text("main")).contains("El Paso (Sonora)").doesNotContain("Jalisco");
    }
  }

  @Test
  void aLoggersRainBecomesMaximaByDuration() throws IOException {
    StringBuilder readings = new StringBuilder("date,rain (mm)\n");
    for (int hour = 1; hour <= 72; hour++) {
      readings
          .append(LocalDateTime.of(2020, 7, 1, 0, 0).plusHours(hour))
          .append(hour % 5 == 0 ? ",4\n" : ",0\n");
    }
    try (User ana = importing(Languages.ENGLISH)) {
      ana.upload(file(readings.toString()));
      ana.choose("Days start at", "08:00");
      ana.sees("Minutes: 60, 120");
      ana.fill("Name of the new station", "Choix");
      ana.press("Import");
      ana.sees("Imported");
      ana.open(ana.project() + "/stations/choix");
      ana.sees("rain-60min-max");
    }
  }

  @Test
  void rainThatIsHeadedAsMaximaIsNotNamedAsTotals() throws IOException {
    try (User ana = importing(Languages.ENGLISH)) {
      ana.upload(file("año,Lluvia máxima (mm)\n1971,80\n1972,95\n"));
      ana.sees("annual maximum");
    }
  }

  @Test
  void aColumnCanBeTakenForSomethingElse() throws IOException {
    try (User ana = importing(Languages.ENGLISH)) {
      ana.upload(file("year,Jaina,Huites\n1971,80,210\n1972,95,353\n"));
      ana.sees("2 annual series");
      ana.choose("Column “Huites”", "Not read");
      ana.sees("1 annual series");
    }
  }

  @Test
  void aTableOfStationsKeepsThemAmongOtherFiles() throws IOException {
    Path zip = folder.resolve("region.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> file :
          Map.of(
                  "flows.csv", "year,Jaina (m3/s),Naranjo (m3/s)\n1971,80,210\n1972,95,353\n",
                  "list.csv", "Name,Area (km2)\nJaina,8179\nNaranjo,2064\n",
                  "mocorito.csv", "date,rain (mm)\n2020-07-01,4\n2020-07-02,0\n")
              .entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    try (User ana = importing(Languages.ENGLISH)) {
      ana.upload(zip);
      ana.sees("files read: 3 of 3");
      assertThat(ana.texts(".station-rows tbody tr"))
          .hasSize(2)
          .allMatch(row -> row.contains("1971"));
      ana.press("Import");
      ana.sees("Imported");
      ana.open(ana.project() + "/stations/naranjo/series/peak");
      ana.sees("353");
    }
  }

  @Test
  void aZipKeepsItsGoodFilesAndAsksEachQuestionOfItsOwnFile() throws IOException {
    Path zip = folder.resolve("rios.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> file :
          Map.of(
                  "Choix.csv", "Año;Gasto\n1961;5\n1962;x\n",
                  "Huites.csv", "Año;Gasto\n1961;1,234\n1962;2,468\n",
                  "Jaina.csv", "Año;Gasto\n1961;612.5\n1962;1.125\n",
                  "Naranjo.csv", "Año;Caudal máximo\n1961;80\n1962;95\n",
                  "lista.csv", "Nombre;Área (km²)\nJaina;8179\nHuites;26057\n")
              .entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(
            file.getValue()
                .getBytes(Charset.forName(file.getKey().startsWith("N") ? "macroman" : "utf-8")));
      }
    }
    try (User ana = importing(Languages.SPANISH)) {
      ana.upload(zip);
      ana.sees("Choix.csv, línea 3");
      ana.look("import-zip");
      ana.press("Año");
      ana.press(ana.say("import.choice.comma"));
      ana.sees("archivos leídos: 4 de 5");
      ana.fill("Agregar a la región", "Sinaloa");
      ana.press("Importar");
      ana.until("the region's page", () -> ana.address().endsWith("/regions/sinaloa"));
      ana.sees("26,057");
      assertThat(ana.text("main")).contains("Jaina", "Huites", "Naranjo").doesNotContain("Choix");
    }
  }
}
