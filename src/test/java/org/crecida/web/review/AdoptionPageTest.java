package org.crecida.web.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.crecida.browser.DeliverableSteps;
import org.crecida.browser.Pdf;
import org.crecida.browser.User;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adopting many values at once, and bringing them up to date a year later. */
class AdoptionPageTest {
  private static final String TITLE = "Spillway";

  @TempDir Path folder;

  @Test
  void aCurveIsAdoptedWithOneReasonAndUpdatedInUnderTenClicks() throws IOException {
    try (User author = User.signedIn("Engineer", Languages.ENGLISH);
        User reviewer = User.signedIn("Revisora", Languages.SPANISH)) {
      List<Analysis> fits = List.of(gumbel("Peaks", "peak"), gumbel("Volumes", "volume"));
      Study example = Example.find("mocuzari").orElseThrow().study();
      author.openProject(new Study("Dam", "", example.stations(), List.of(), fits, List.of()));
      run(author, "peaks", "volumes");
      author.share(reviewer, "reviewer");
      DeliverableSteps.compose(author, TITLE, "The floods for the spillway.");
      adoptPeaksRoundedAndTypeAVolume(author);
      DeliverableSteps.submit(author);
      DeliverableSteps.openFromInbox(reviewer, TITLE);
      DeliverableSteps.approve(reviewer);

      Path file =
          Files.writeString(
              folder.resolve("floods.csv"),
              "year,peak (m3/s),volume (hm3)\n2003,9000,400\n2004,700,80\n");
      List<Runnable> clicks =
          List.of(
              () -> author.click(".project-nav a[href$='/import']"),
              () -> author.upload(file),
              () -> author.choose(author.say("column.station"), "Mocúzari"),
              () -> author.press(author.say("import.save")),
              () -> author.click(User.having(".project-nav a", TITLE)),
              () -> author.press(author.say("update.start")),
              () -> author.press(author.say("update.run")),
              () -> author.press(author.say("update.move")));
      clicks.forEach(Runnable::run);
      assertThat(clicks.size() + 1)
          .as("with the click that opens the list of stations")
          .isLessThan(10);

      author.sees("Adopted values that change: 2 of 3.");
      author.look("update-moved");
      String why = "new years (2003–2004); a new record flood";
      assertThat(author.text(".before-and-after"))
          .contains("5,100 m³/s, rounded", why, "9,000 m³/s in 2003, above the 6,390 m³/s of 1949");
      assertThat(
              new String(
                  author.download("a[href$='changes.csv']", "changes.csv"), StandardCharsets.UTF_8))
          .contains(",100,5100,m³/s,", why, "typed in and not yet confirmed");
      author.sees("Confirm or change “");
      author.press(author.say("update.confirm"));
      author.press(author.say("page.save"));
      DeliverableSteps.submit(author);
      assertThat(Pdf.text(DeliverableSteps.pdf(author, "update.pdf")))
          .contains("Before and after", "record flood", "Rounded up from", "HEC-SSP 2.3")
          .doesNotContain("Not confirmed");

      assertThat(packaged(author)).contains("changes.csv", "Before and after");

      JsonNode revision = read(author).path("revisions").path(0);
      assertThat(revision.path("updates").isTextual()).isTrue();
      assertThat(revision.path("adopted").path(0).path("rounding").asText()).isEqualTo("up-to-2");
      assertThat(revision.path("adopted").path(2).path("source").asText()).isEqualTo("HEC-SSP 2.3");
    }
  }

  @Test
  void aLevelNamesItsFloodAndAHydrographIsPrintedWithItsOrdinates() throws IOException {
    try (User author = User.signedIn("Proyectista", Languages.SPANISH)) {
      author.openExample("synthetic-dam");
      run(author, "review");
      DeliverableSteps.compose(author, "Presa", "Revisión del vertedor.");
      author.press(author.say("deliverable.adopt"));
      author.choose(author.say("review.column.run"), "(corrida 1)");
      author.tick("Gasto máximo de entrada");
      author.tick(author.say("adoption.with-hydrograph"));
      author.fill(author.say("review.column.reason"), "Lo pide la norma.");
      author.look("adopt-hydrograph");
      author.press(author.say("page.save"));

      author.sees("Resulta de la creciente de");
      author.sees(author.say("adoption.hydrographs"));
      author.look("adopted-hydrograph");
      assertThat(Pdf.text(DeliverableSteps.pdf(author, "hydrograph.pdf")))
          .contains("Resulta de la creciente de", "Ordenadas: Gasto máximo de entrada");
      assertThat(packaged(author))
          .contains("hydrographs/1-review-inflow-T10000.csv")
          .anyMatch(name -> name.startsWith("Ordenadas"));
      JsonNode inflow = read(author).path("revisions").path(0).path("adopted").path(1);
      assertThat(inflow.path("hydrograph").findValues("flow")).hasSizeGreaterThan(20);
    }
  }

  /** Campos-Aranda (2023) gives 5,031 m³/s at 100 years by this fit. */
  private static void adoptPeaksRoundedAndTypeAVolume(User author) {
    author.press(author.say("deliverable.adopt"));
    author.choose(author.say("review.column.run"), "Peaks");
    author.press(author.say("adoption.whole"));
    author.fill(author.say("review.column.reason"), "The published fit.");
    author.look("adopt-whole");
    author.press(author.say("page.save"));

    // An exception without its own reason is refused, so the form stays open.
    author.press(author.say("page.edit"));
    author.tick(author.say("adoption.type"));
    author.fill(author.say("adoption.figure"), "7500");
    author.fill(author.say("adoption.source"), "An earlier study");
    author.press(author.say("page.save"));
    author.tick(author.say("adoption.together", 2));
    author.choose(author.say("adoption.rounding"), author.say("adoption.rounding.up", 2));
    author.press(author.say("page.save"));
    author.sees("Rounded up from 5,031 m³/s.");

    author.press(author.say("deliverable.adopt"));
    author.tick(author.say("adoption.type"));
    author.fill(author.say("adoption.figure"), "-650");
    author.fill(author.say("adoption.source"), "HEC-SSP 2.3");
    author.fill(author.say("review.column.reason"), "Agreed with the agency.");
    author.press(author.say("page.save"));
    author.sees("cannot be negative");
    author.fill(author.say("adoption.figure"), "650");
    author.look("adopt-typed");
    author.press(author.say("page.save"));
  }

  /** The names of the review package's files, and of its workbook's sheets. */
  private static List<String> packaged(User author) throws IOException {
    List<String> names = new ArrayList<>();
    byte[] bytes = author.download("a[href$='package.zip']", "package.zip");
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
        if (entry.getName().equals("tables.xlsx")) {
          try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(zip.readAllBytes()))) {
            book.forEach(sheet -> names.add(sheet.getSheetName()));
          }
        }
      }
    }
    return names;
  }

  private static JsonNode read(User author) {
    String id = author.address().replaceFirst(".*/", "");
    return author.api().get("api/v1/deliverables/" + id).expect(200).json();
  }

  private static void run(User author, String... analyses) {
    for (String id : analyses) {
      author.open(author.project() + "/analyses/" + id);
      author.press(author.say("wizard.run"));
      author.awaitResult();
    }
  }

  private static Analysis gumbel(String name, String series) {
    Map<String, ?> settings =
        Map.of(
            "series",
            "mocuzari/" + series,
            "models",
            List.of("gumbel-mom"),
            "return_periods",
            List.of(100, 1000));
    return Analysis.of(series + "s", "at-site", settings).renamed(series + "s", name);
  }
}
