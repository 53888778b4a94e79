package org.crecida.browser;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.crecida.study.Region;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kinds of page that no journey passes, for their width, their console and their scan. */
class PageKindsIT {

  @Test
  void aSeriesAndItsForms() {
    try (Visitor ana = Visitor.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openExample("mocuzari");
      ana.open(ana.project() + "/stations/mocuzari/series/peak");
      ana.press("Reject 1942");
      ana.fill("Reason", "Rating in doubt");
      ana.press("Reject");
      ana.sees("Rejected for the whole project");
      ana.look("kind-series");
      ana.lookInTheDark("kind-series-dark");
      ana.press("Add a value");
      ana.press("Save");
      ana.lookInTheDark("kind-series-value-dark");
      lookAndCancel(ana, "kind-series-value");
      ana.press("Edit the series");
      lookAndCancel(ana, "kind-series-facts");
      ana.press("Rename");
      lookAndCancel(ana, "kind-series-rename");

      ana.press("Update from a file");
      ana.fill(ana.say("import.paste"), "year\tq\n1962\t775\n2003\t500\n");
      ana.press(ana.say("import.paste.read"));
      ana.sees("Values added: 1");
      ana.look("kind-import-update");

      ana.click(".project-nav a[href$='/stations/mocuzari']");
      ana.pickFromMenu("More", "Add published statistics");
      ana.fill("Years of record, n", "51");
      ana.fill("Mean, l₁", "3328.333");
      ana.look("kind-summary-form");
      ana.press("Save");
      ana.sees("published statistics of 51 years");
      ana.look("kind-summary");

      ana.openExample("synthetic-basin");
      ana.open(ana.project() + "/stations/centre/series/rain");
      ana.look("kind-daily");
      ana.press(ana.say("series.maxima"));
      ana.look("kind-maxima-form");
      ana.press("Save");
      ana.look("kind-maxima");
    }
  }

  @Test
  void emptyPagesAndAnImportThatAsks(@TempDir Path folder) throws IOException {
    try (Visitor ana = Visitor.signedIn("Ingeniera", Languages.SPANISH)) {
      ana.openProject(Study.of("Vacío", List.of()).with(new Region("norte", "Norte", List.of())));
      ana.look("kind-empty-project");
      ana.click(".project-nav a[href$='/regions/norte']");
      ana.look("kind-empty-region");
      ana.click(".project-nav a[href$='/import']");
      ana.look("kind-empty-import");
      ana.upload(twoSheets(folder.resolve("gastos.xlsx")));
      ana.sees("varias hojas");
      ana.look("kind-import-question");
      ana.press("Gastos");
      ana.click(User.having("vaadin-details-summary", "Corregir la lectura"));
      ana.look("kind-import-corrections");
      ana.open(ana.project() + "/analyses/none/edit/1");
      ana.sees(ana.say("page.error.absent"));
      ana.look("kind-not-found");
    }
  }

  private static void lookAndCancel(Visitor visitor, String name) {
    visitor.look(name);
    visitor.press(visitor.say("page.cancel"));
  }

  private static Path twoSheets(Path file) throws IOException {
    try (Workbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      for (String name : List.of("Gastos", "Copia")) {
        Sheet sheet = book.createSheet(name);
        for (int i = 0; i < 12; i++) {
          Row row = sheet.createRow(i);
          row.createCell(0).setCellValue(1961 + i);
          row.createCell(1).setCellValue(600 + i * 37 % 11 * 50);
        }
      }
      book.write(out);
    }
    return file;
  }
}
