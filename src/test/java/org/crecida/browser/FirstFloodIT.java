package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.crecida.text.Languages;
import org.crecida.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial: from a column of peaks to a design flood and its report, with Next alone. */
class FirstFloodIT {
  @TempDir Path folder;

  @Test
  void aColumnOfPeaksBecomesAReportThatSurvivesARestart() throws IOException {
    Chromium.get();
    try (Server server = Server.inNewFolder(Map.of())) {
      server.start();
      String answer;
      String project;
      String report;
      try (Visitor engineer = new Visitor(server, Languages.ENGLISH)) {
        engineer.signIn("admin");
        report = study(engineer, "Mocúzari dam");
        answer = engineer.answer();
        project = engineer.project();
      }
      server.kill();
      server.start();
      try (Visitor engineer = new Visitor(server, Languages.ENGLISH)) {
        engineer.signIn("admin");
        engineer.press("Mocúzari dam");
        assertThat(engineer.project()).isEqualTo(project);
        assertThat(engineer.text()).contains(answer, "61 values, 1941–2002");
        engineer.click(engineer.page().locator("main a[href*='/analyses/']"));
        engineer.awaitResult();
        assertThat(engineer.report("first-again")).isEqualTo(report);
      }
    }
  }

  @Test
  void theSameStudyInSpanish() throws IOException {
    try (Visitor engineer = Visitor.signedIn("Proyectista", Languages.SPANISH)) {
      engineer.open("");
      assertThat(study(engineer, "Presa Mocúzari"))
          .contains("Memoria de cálculo", "Periodo de retorno");
    }
  }

  /** Does the study, checks the downloads against the screen, and returns the report's words. */
  private String study(Visitor engineer, String name) throws IOException {
    engineer.press(engineer.say("home.new"));
    engineer.fill(engineer.say("page.name"), name);
    engineer.press(engineer.say("page.create"));
    engineer.press(engineer.say("station.new"));
    engineer.fill(engineer.say("page.name"), "Mocúzari");
    engineer.fill(engineer.say("station.area_km2"), "10719");
    engineer.press(engineer.say("page.create"));
    engineer.click(engineer.page().locator("main a[href*='/import']"));
    engineer.upload(peaks());
    engineer.sees(engineer.say("import.what"));
    engineer.look("first-import");
    engineer.press(engineer.say("import.save"));
    engineer.startAnalysis("at-site");
    engineer.finishWizard("first");

    Locator curve =
        engineer.page().locator("[data-chart=frequency] crecida-chart[drawn] canvas[role]");
    assertThat(curve.boundingBox().height).isGreaterThan(200);
    String report = engineer.report("first");
    assertThat(report).contains(engineer.answer());
    Locator table = engineer.page().locator("[data-table=adopted]");
    String csv =
        new String(
            engineer.download(table.getByText("CSV"), "first-adopted.csv"), StandardCharsets.UTF_8);
    List<CSVRecord> rows =
        CSVParser.parse(
                csv, CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get())
            .getRecords();
    List<String> shown =
        table.locator("tbody tr").allInnerTexts().stream().map(Visitor::spaced).toList();
    assertThat(shown).hasSameSizeAs(rows).hasSize(10);
    for (int i = 0; i < rows.size(); i++) {
      CSVRecord row = rows.get(i);
      String figures =
          Stream.of("value", "lower", "upper")
              .map(
                  column ->
                      Numbers.fixed(Double.parseDouble(row.get(column)), 0, Languages.ENGLISH))
              .collect(Collectors.joining(" "));
      assertThat(shown.get(i)).contains(figures);
      assertThat(report).contains(figures);
    }
    assertThat(engineer.answer()).contains("5,911 m³/s");
    return report;
  }

  /** The example's peaks alone, as a hydrologist would have them. */
  private Path peaks() throws IOException {
    Stream<String> rows =
        Files.readAllLines(Path.of("projects/mocuzari/data/floods.csv")).stream()
            .skip(1)
            .map(row -> row.substring(0, row.lastIndexOf(',')));
    return Files.write(
        folder.resolve("mocuzari.csv"),
        Stream.concat(Stream.of("Year,Peak (m3/s)"), rows).toList());
  }
}
