package org.crecida.web.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.crecida.browser.DeliverableSteps;
import org.crecida.browser.User;
import org.crecida.engine.Engine;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a user's file to a design flood, with nothing retyped. */
class ImportPageTest {
  private static final Observations PEAKS =
      (Observations)
          Example.find("mocuzari")
              .orElseThrow()
              .study()
              .stations()
              .get(0)
              .series("peak")
              .orElseThrow()
              .content();

  @TempDir private Path folder;

  @Test
  void aUsgsPeakFileReachesADesignFlood() throws IOException {
    StringBuilder file =
        new StringBuilder(
            """
        #  USGS 01234500 MILL CREEK NEAR EXAMPLE, IN
        agency_cd\tsite_no\tpeak_dt\tpeak_tm\tpeak_va\tpeak_cd\tgage_ht
        5s\t15s\t10d\t6s\t8s\t33s\t8s
        USGS\t01234500\t1881-00-00\t\t\t\t22.90
        USGS\t01234500\t1890-00-00\t\t9200\t7,Bm
        """);
    PEAKS.forEach(
        peak ->
            file.append(
                "USGS\t01234500\t%d-11-05\t\t%s\t%s\n"
                    .formatted(peak.year() - 1, peak.value(), peak.year() == 1950 ? "2" : "")));
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(Study.of("Import", List.of()));
      ana.press("Import data");
      ana.look("import-empty");
      ana.upload(Files.writeString(folder.resolve("peak.txt"), file));
      ana.sees("USGS annual peaks");
      ana.sees("62 values, 1890–2002");
      ana.sees("no discharge");
      ana.look("import-usgs");
      ana.fill(ana.say("station.area_km2"), "100 mi2");
      ana.press("Import");
      ana.sees("MILL CREEK NEAR EXAMPLE, IN · peak");
      ana.sees("years from October, named for the year they end in");
      ana.look("series-annual");
      runDefaultFit(ana);
      assertThat(ana.answer()).contains("100-year", "cfs");
      assertThat(ana.text()).contains("1890").containsIgnoringCase("historic");
      DeliverableSteps.compose(ana, "Bridge", "A bridge.");
      DeliverableSteps.adopt(ana, "The norm.");
      ana.sees("(100 mi²): 9,200 cfs in 1890; 92 cfs/mi²");
      ana.open(ana.project());
      ana.sees("258.9988");
    }
  }

  @Test
  void aSpanishSpreadsheetReachesADesignFlood() throws IOException {
    Path file = folder.resolve("gastos.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        var out = Files.newOutputStream(file)) {
      fill(book.createSheet("Gastos"));
      fill(book.createSheet("Copia"));
      book.write(out);
    }
    try (User ana = User.signedIn("Ingeniera", Languages.SPANISH)) {
      ana.openProject(Study.of("Importación", List.of()));
      ana.press("Importar datos");
      ana.upload(file);
      ana.sees("varias hojas");
      ana.look("import-question");
      ana.press("Gastos");
      ana.sees(ana.say("study.extent.values", 61, 1941, 2002));
      ana.click(User.having("vaadin-details-summary", "Corregir la lectura"));
      ana.look("import-workbook");
      ana.press("Importar");
      ana.sees("Presa Mocúzari · ");
      runDefaultFit(ana);
      assertThat(ana.answer()).contains("100 años", "m³/s");
      // The same figures as the clean record gives.
      Station dam =
          Station.of(
              "dam",
              "Presa Mocúzari",
              List.of(Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, PEAKS)));
      Text clean =
          Engine.run(
                  Study.of("", List.of(dam)),
                  Analysis.of("fit", "at-site", Map.of("series", "dam/peak")))
              .result()
              .answer()
              .get(0);
      assertThat(ana.answer()).isEqualTo(clean.in(Languages.SPANISH).replace('\u00a0', ' '));
    }
  }

  @Test
  void pastedCellsUpdateARecordOnlyAfterTheChangesAreShown() {
    Series peak =
        Series.of(
            "peak",
            Unit.CUBIC_METRES_PER_SECOND,
            Step.ANNUAL,
            Observations.annual(1961, 602, 775, 980));
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(Study.of("Update", List.of(Station.of("jaina", "Jaina", List.of(peak)))));
      ana.open(ana.project() + "/stations/jaina/series/peak");
      ana.press("Update from a file");
      paste(ana, "year\tq\n1962\t775\n1963\toops\n");
      ana.press("Import");
      ana.sees("line 3: “oops”");
      assertThat(ana.value(ana.say("import.paste"))).contains("oops");
      paste(ana, "year\tq\n1962\t775\n1963\t1,234\n1964\t500\n");
      ana.sees("“1,234” is ambiguous");
      ana.press("Decimal point (1,234.5)");
      ana.sees("Values added: 1; changed: 1; the same: 1. Kept, though not in the file: 1.");
      ana.look("import-update");
      ana.press("Import");
      ana.sees("4 values, 1961–1964");
      ana.sees("1,234");
    }
  }

  @Test
  void aStationListAndAWideTableBecomeARegion() throws IOException {
    try (User ana = User.signedIn("Ingeniera", Languages.SPANISH)) {
      ana.openProject(Study.of("Región", List.of()));
      ana.press("Importar datos");
      paste(
          ana,
          "Clave;Nombre;Área (km²);Latitud;Longitud\n10036;Jaina;8179;25,9;-108,0\n10037;Huites;26057;26,9;-108,4\n10040;Santa Cruz;8919;24,5;-106,9\n");
      ana.sees("es una lista de estaciones");
      ana.fill("Agregar a la región", "Sinaloa");
      ana.upload(
          ".import-sources",
          Files.writeString(
              folder.resolve("gastos.csv"),
              "Año,10036,HUITES,Naranjo,Choix\n1961,612,1100,80,1\n1962,886,S/D,95,x\n1963,700,2500,60,2\n"));
      ana.sees("no está en la lista");

      ana.look("import-many");
      ana.press("Importar");
      ana.sees("Choix: gastos.csv, línea 3");
      ana.tick("Choix");
      ana.press("Importar");
      ana.until("the region's page", () -> ana.address().endsWith("/regions/sinaloa"));
      ana.sees("26,057");
      assertThat(ana.text("main")).contains("Jaina", "Huites", "Naranjo").doesNotContain("Choix");
    }
  }

  private static void paste(User user, String cells) {
    user.fill(user.say("import.paste"), cells);
    user.press(user.say("import.paste.read"));
  }

  private static void runDefaultFit(User user) {
    user.press(user.say("station.analyse"));
    user.fill(user.say("question.search"), "at-site");
    user.click("[data-type='at-site'] vaadin-button");
    while (user.offers(user.say("wizard.next"))) {
      user.next();
    }
    user.press(user.say("wizard.run"));
    user.awaitResult();
  }

  /** Two blocks side by side under a title, with decimal commas typed as text and a note below. */
  private static void fill(Sheet sheet) {
    sheet.createRow(0).createCell(0).setCellValue("Estación: Presa Mocúzari");
    Row header = sheet.createRow(2);
    for (int at = 0; at < PEAKS.size(); at++) {
      int column = at / 31 * 3;
      header.createCell(column).setCellValue("AÑO");
      header.createCell(column + 1).setCellValue("Gasto máximo (m³/s)");
      Row row = at < 31 ? sheet.createRow(3 + at) : sheet.getRow(3 + at - 31);
      row.createCell(column).setCellValue(PEAKS.get(at).year());
      row.createCell(column + 1)
          .setCellValue(Numbers.exact(PEAKS.get(at).value(), Locale.forLanguageTag("es-CL")));
    }
    sheet.createRow(35).createCell(0).setCellValue("Fuente: CONAGUA");
  }
}
