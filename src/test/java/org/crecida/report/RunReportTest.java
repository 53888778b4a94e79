package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.crecida.engine.Engine;
import org.crecida.formats.project.Example;
import org.crecida.result.Axis;
import org.crecida.result.Block;
import org.crecida.result.Column;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class RunReportTest {
  private static Printed printed(Block... blocks) throws IOException {
    return Printed.of(Runs.with(blocks).pdf(Languages.ENGLISH));
  }

  @Test
  void aReviewerFindsEverythingInOrder() throws IOException {
    Printed report =
        printed(
            Runs.table("quantiles", 3, 2, Table.Prominence.MAIN),
            Runs.table("fits", 3, 2, Table.Prominence.DETAIL),
            Runs.table("days", 3, 2, Table.Prominence.DATA));

    assertThat(report.text())
        .containsSubsequence(
            "Calculation report",
            "Peak flow frequency",
            "Río Mayo",
            "March 4, 2025, 23:30 UTC",
            Runs.FINGERPRINT,
            "Contents",
            "1 Summary",
            "with τ₃ = 0.3 and p = 10⁻³",
            "The record is short.",
            "100 5,030 4,310 to 5,790",
            "Checked against the 1990 flood marks.",
            "2 Data",
            "10,719",
            "floods.csv",
            "Mocúzari, 1943 Dam break upstream",
            "3 Settings",
            "Seed 7 Changed Level 0.9 Only the settings",
            "4 Method",
            "Hosking and Wallis (1997).",
            "5 Results",
            "The quantiles",
            "The fits: see table A.1",
            "The days: see the file days.csv",
            "6 Review",
            "Reviewed by",
            Runs.FINGERPRINT,
            "Table A.1. The fits",
            "1941 812.5",
            "1943 † 9,999.0")
        .doesNotContain("DRAFT");
    for (int page = 1; page <= report.pages().size(); page++) {
      assertThat(report.pages().get(page - 1))
          .contains("Page " + page + " of " + report.pages().size());
    }
  }

  @Test
  void theAppendixListsTheIncompleteYearsOfDerivedMaxima() throws IOException {
    Study basin = Example.find("synthetic-basin").orElseThrow().study();
    Analysis storm = Analysis.of("storm", "design-storm", Map.of("series", "centre/rain-max"));
    RunReport report =
        new RunReport(
            Engine.run(basin, storm).calculation(), basin, storm, "The author", Runs.TIME);

    assertThat(Printed.of(report.pdf(Languages.ENGLISH)).text())
        .contains("2018 ‡ 150.4", "‡ The largest value of a year with too few data");
  }

  @Test
  void theHeadingOfAnApproximateBandBeginsWithACapital() throws IOException {
    RunReport run = Runs.with();
    Result result =
        run.calculation().result().withDesignValues(one -> one.atConfidence(0.9).approximate());
    RunReport approximate =
        new RunReport(
            run.calculation().withResult(result),
            run.study(),
            run.analysis(),
            "The author",
            Runs.TIME);

    assertThat(Printed.of(approximate.pdf(Languages.ENGLISH)).text()).contains("Approximate 90");
  }

  @Test
  void numbersFollowTheReadersRegion() throws IOException {
    assertThat(Printed.of(Runs.with().pdf(Languages.SPANISH)).text())
        .contains("Memoria de cálculo", "4 de marzo de 2025", "1941 812.5");
    assertThat(Printed.of(Runs.with().pdf(Languages.nearest("es-CL"))).text())
        .contains("1941 812,5", "5.030");
  }

  @Test
  void theSameRunGivesTheSameBytesWithEmbeddedFontsAndNoPictures() throws IOException {
    RunReport run = Runs.with(Gallery.paper(), Gallery.envelope());
    byte[] pdf = run.pdf(Languages.ENGLISH);

    assertThat(run.pdf(Languages.ENGLISH)).isEqualTo(pdf);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(document.getDocumentInformation().getCreationDate()).isNull();
      for (PDPage page : document.getPages()) {
        assertThat(page.getResources().getXObjectNames()).isEmpty();
        for (COSName font : page.getResources().getFontNames()) {
          assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
        }
      }
      assertThat(document.getDocumentCatalog().getDocumentOutline().children())
          .extracting(PDOutlineItem::getTitle)
          .contains("1 Summary", "5 Results");
    }
  }

  @Test
  void everyKindOfChartStaysWithinTheMarginsAndOnlyPrintedVariantsAppear() throws IOException {
    List<Block> charts = new ArrayList<>(Gallery.charts());
    charts.add(Gallery.annual().variant(Text.literal("on screen only"), false));
    charts.add(
        Gallery.chart("nothing", Axis.gumbelPaper(), Axis.log(Text.literal("y")), List.of()));
    byte[] pdf = Runs.with(charts.toArray(Block[]::new)).pdf(Languages.ENGLISH);
    Files.write(Files.createDirectories(Path.of("target/screenshots")).resolve("charts.pdf"), pdf);

    Printed report = Printed.of(pdf);
    assertThat(report.strays()).isEmpty();
    assertThat(report.text())
        .contains("Figure 10.", "Nothing to draw", "10 20 50 100", "Estación 23", "−0.99")
        .doesNotContain("on screen only");
  }

  @Test
  void aRunOfRowsNamesItsStationOnceAndAgainAtTheTopOfEachPanel() throws IOException {
    Table table =
        Table.of("report.table.annual", IntStream.range(0, 120).boxed().toList())
            .text("column.station", row -> row < 3 ? "Short" : "Long")
            .exact("column.value", row -> 1000 + row + row % 2 / 4.0)
            .build();
    Printed report = printed(table);

    assertThat(report.text())
        .contains("Short 1,000.00 1,001.25 1,002.00 Long 1,003.25 1,004.00", "1,119.25");
    assertThat(report.text().split("Station Value ", -1)).hasSizeGreaterThan(2);
    assertThat(report.text()).doesNotContainPattern("Station Value \\d");
  }

  @Test
  void aLongWideTableRepeatsItsHeadingsAndKeysAndLosesNoCell() throws IOException {
    Printed report = printed(Runs.table("matrix", 70, 13, Table.Prominence.MAIN));

    assertThat(report.text()).contains("(part 2 of 2), continued");
    assertThat(report.pagesWith(" Row")).allMatch(page -> page.contains("Name Heading"));
    assertThat(report.text().split("Row69 ", -1)).hasSize(3);
    assertThat(cellsOf(report)).hasSize(70 * 13).doesNotHaveDuplicates();
  }

  @Test
  void tablesOfAnyShapeKeepTheirCellsTheirCaptionAndTheMargins() throws IOException {
    Random random = new Random(7);
    List<Block> blocks = new ArrayList<>();
    int cells = 0;
    for (int i = 0; i < 14; i++) {
      int rows = 2 + random.nextInt(90);
      int columns = 1 + random.nextInt(5);
      blocks.add(
          random.nextBoolean()
              ? Gallery.annual()
              : Paragraph.verdict(
                  "words", true, Text.literal("word ".repeat(random.nextInt(200)))));
      blocks.add(Runs.table("table" + i, rows, columns, Table.Prominence.MAIN));
      cells += rows * columns;
    }
    Printed report = printed(blocks.toArray(Block[]::new));

    assertThat(report.strays()).isEmpty();
    assertThat(cellsOf(report)).hasSize(cells);
    assertThat(report.pagesWith("The table"))
        .noneMatch(
            page -> page.matches(".*The table\\d+(, continued)? (Name|Heading\\d| )*Crecida.*"));
  }

  @Test
  void usersTextStaysTextHoweverLongOrOdd() throws IOException {
    String notes =
        "<b>(a)\\ {0}</b>\n洪\u0007" + "x".repeat(400) + " line\n".repeat(150) + "the end";
    Table tall =
        new Table(
            "tall",
            Text.literal("Tall"),
            null,
            Table.Prominence.MAIN,
            List.of(Runs.column("why", "Why", Column.Kind.TEXT)),
            List.of(List.of("because ".repeat(1500) + "that is all")),
            List.of(),
            null);

    Printed report =
        Printed.of(Runs.named("Long name ".repeat(40), notes, tall).pdf(Languages.ENGLISH));

    assertThat(report.text()).contains("<b>(a)\\ {0}</b>", "\uFFFD", "the end", "that is all");
    assertThat(report.strays()).isEmpty();
  }

  private static List<String> cellsOf(Printed report) {
    return Pattern.compile("1,0\\d\\d,\\d{3}")
        .matcher(report.text())
        .results()
        .map(found -> found.group())
        .toList();
  }
}
