package org.crecida.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.crecida.browser.DeliverableSteps;
import org.crecida.browser.Pdf;
import org.crecida.browser.User;
import org.crecida.stats.Records;
import org.crecida.text.Languages;
import org.crecida.web.wizard.joint.JointWizardTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A dam review in Spanish: from an untidy spreadsheet to an approved report. */
class DamReviewTest {
  private static final String TITLE = "Revisión hidrológica del vertedor de Mocúzari";
  private static final String SUMMARY = "Creciente de diseño y nivel máximo del embalse.";
  private static final String PEAKS = "Gastos de diseño";
  private static final String ROUTING = "Tránsito por un embalse hipotético";
  private static final String OUTLIER = "Valor atípico.";
  private static final String COPY = "Repite el gasto y el volumen de 1969.";
  private static final String QUESTION =
      "¿Por qué se excluye 1949? Es la mayor creciente y no hay indicio de error.";

  @TempDir Path folder;

  @Test
  void aQuestionedExclusionIsRevisedAndApproved() throws IOException {
    try (User author = User.signedIn("Proyectista", Languages.SPANISH);
        User reviewer = User.signedIn("Revisora", Languages.SPANISH)) {
      importFloods(author, spreadsheet());
      screen(author);
      fitPeaksWithout1949(author);
      String first = route(author);
      submit(author, reviewer);
      question(reviewer);
      String second = revise(author);
      assertThat(second).isNotEqualTo(first);

      DeliverableSteps.awaitState(reviewer, "submitted");
      assertThat(reviewer.text(".scrutiny")).contains(COPY).doesNotContain(OUTLIER);
      reviewer.look("dam-second-revision");
      reviewer.press(reviewer.say("deliverable.resolve"));
      DeliverableSteps.approve(reviewer);
      assertThat(Pdf.text(DeliverableSteps.pdf(reviewer, "dam-approved.pdf")))
          .contains(TITLE, QUESTION, "Revisora", COPY, second, "Mocúzari · gasto máximo, 1999")
          .doesNotContain("BORRADOR", first);
    }
  }

  /** Titles, a blank row, remarks, a year without data, a number typed as text, and a footer. */
  private Path spreadsheet() throws IOException {
    Path file = folder.resolve("Avenidas Mocúzari (copia).xlsx");
    try (Workbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = book.createSheet("Avenidas");
      addRow(sheet, 0, "PRESA ADOLFO RUIZ CORTINES (MOCÚZARI), SON.");
      sheet.addMergedRegion(new CellRangeAddress(0, 0, 1, 4));
      addRow(sheet, 1, "Avenidas máximas anuales de entrada");
      addRow(sheet, 3, "AÑO", "Gasto máximo (m3/s)", "Volumen (hm3)", "Observaciones");
      for (int year = 1941; year <= 2002; year++) {
        int i = year - (year < 1996 ? 1941 : 1942);
        if (year == 1996) {
          addRow(sheet, year - 1937, year, "s/d", "s/d", "sin registro");
        } else if (year == 1949) {
          addRow(
              sheet,
              year - 1937,
              year,
              "6,390.00 ",
              Records.mocuzariVolumes()[i],
              "máxima registrada");
        } else {
          addRow(
              sheet, year - 1937, year, Records.mocuzariPeaks()[i], Records.mocuzariVolumes()[i]);
        }
      }
      addRow(sheet, 67, "Promedio", 1477.3, 158.7);
      addRow(sheet, 69, "Fuente: Aldama et al. (2006)");
      book.write(out);
    }
    return file;
  }

  private static void addRow(Sheet sheet, int index, Object... cells) {
    Row row = sheet.createRow(index);
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Number number) {
        row.createCell(i + 1).setCellValue(number.doubleValue());
      } else {
        row.createCell(i + 1).setCellValue(cells[i].toString());
      }
    }
  }

  private static void importFloods(User author, Path spreadsheet) {
    author.open("");
    author.press(author.say("home.new"));
    author.fill(author.say("page.name"), "Presa Mocúzari");
    author.press(author.say("page.create"));
    author.look("dam-empty-project");
    author.click(".project-nav a[href$='/import']");
    author.upload(spreadsheet);
    author.fill(author.say("import.station.name"), "Mocúzari");
    author.look("dam-import");
    author.press(author.say("import.save"));
    author.sees("61 datos, 1941–2002");
    author.look("dam-station");
  }

  private static void screen(User author) {
    author.startAnalysis("screening");
    author.next();
    author.sees("1999");
    run(author, "Revisión de los gastos");
    assertThat(author.answer()).contains("61", "Pettitt");
  }

  private static void fitPeaksWithout1949(User author) {
    author.press(author.say("screening.follow-up"));
    author.choose(author.say("setting.exclude_years"), "1949");
    author.fill(author.say("wizard.reason", "1949 (6,390)"), OUTLIER);
    run(author, PEAKS);
    author.sees(OUTLIER);
  }

  /** The year left out carries over with its reason. Returns the answer. */
  private static String route(User author) {
    author.press(author.say("joint.follow-up"));
    author.sees("60 años en común");
    while (!author.address().endsWith("/7")) {
      author.next();
    }
    JointWizardTest.pasteReservoir(author);
    run(author, ROUTING);
    author.look("dam-routing");
    assertThat(author.answer()).startsWith("Pareja de 100 años").contains("embalse a");
    author.sees(OUTLIER);
    return author.answer();
  }

  private static void submit(User author, User reviewer) {
    author.click(".project-nav a[href$='/members']");
    author.press(author.say("team.members.add"));
    author.choose(author.say("team.members.person"), "(" + reviewer.username() + ")");
    author.tick(author.say("workspace.role.reviewer.help"));
    author.press(author.say("page.save"));

    DeliverableSteps.compose(author, TITLE, SUMMARY + " Se adoptan 4,898 m³/s.");
    DeliverableSteps.adopt(author, "Es la mediana de seis modelos que ajustan de forma parecida.");
    author.press(author.say("deliverable.adopt"));
    author.choose(author.say("review.column.run"), ROUTING);
    author.sees("Nivel máximo, pareja con ambos valores");
    author.tick("100");
    author.tick("10,000");
    author.fill(
        author.say("review.column.reason"), "Es la pareja crítica que más eleva el embalse.");
    author.look("dam-adopt");
    author.press(author.say("page.save"));
    DeliverableSteps.submit(author);
  }

  /** The reviewer asks from the very place that lists the exclusion. */
  private static void question(User reviewer) {
    DeliverableSteps.openFromInbox(reviewer, TITLE);
    String card = User.having(".scrutiny .run-card", PEAKS);
    assertThat(reviewer.text(card)).contains("1949", OUTLIER);
    reviewer.click(card + " .block-heading vaadin-button");
    reviewer.fill(reviewer.say("review.column.comment"), QUESTION);
    reviewer.press(reviewer.say("deliverable.comment.send"));
    reviewer.look("dam-question");
    reviewer.press(reviewer.say("deliverable.request-changes"));
    reviewer.fill(
        reviewer.say("deliverable.request-changes.note"), "Restituya la creciente de 1949.");
    reviewer.press(reviewer.say("deliverable.request-changes"));
  }

  /** Restores 1949 and leaves out the repeated 1999 in both analyses. Returns the new answer. */
  private static String revise(User author) {
    DeliverableSteps.awaitState(author, "draft");
    author.sees(QUESTION);
    for (String analysis : new String[] {PEAKS, ROUTING}) {
      author.click(User.having(".project-nav a", analysis));
      author.press(author.say("page.analysis.settings"));
      if (analysis.equals(ROUTING)) {
        author.next();
      }
      author.choose(author.say("setting.exclude_years"), "1949");
      author.choose(author.say("setting.exclude_years"), "1999");
      author.fill(author.say("wizard.reason", "1999 (813.1)"), COPY);
      run(author, analysis);
      author.sees(COPY);
    }
    String answer = author.answer();
    DeliverableSteps.openFromInbox(author, TITLE);
    author.look("dam-returned");
    author.press(author.say("deliverable.newer.use", 4));
    author.sees(author.say("review.uneven"));
    assertThat(Pdf.text(DeliverableSteps.pdf(author, "dam-uneven.pdf")))
        .contains(author.say("review.uneven"));
    author.press(author.say("deliverable.newer.use", 5));
    assertThat(author.text()).doesNotContain(author.say("review.uneven"));
    author.sees("El resumen cita 4,898, que es un resultado de la corrida 2");
    author.press(author.say("deliverable.edit-text"));
    author.fill(author.say("review.field.summary"), SUMMARY);
    author.press(author.say("page.save"));
    assertThat(author.text()).doesNotContain("El resumen cita");
    author.press(author.say("deliverable.answer"));
    author.fill(author.say("deliverable.answer.words"), "Se restituye 1949 y se excluye 1999.");
    author.press(author.say("deliverable.answer"));
    DeliverableSteps.submit(author);
    return answer;
  }

  /** Goes by Next to the wizard's last step, names the analysis and runs it. */
  private static void run(User author, String name) {
    while (!author.isAsked(author.say("wizard.name"))) {
      author.next();
    }
    author.fill(author.say("wizard.name"), name);
    author.press(author.say("wizard.run"));
    author.awaitResult();
  }
}
