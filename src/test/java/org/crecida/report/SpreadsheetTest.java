package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.formats.project.Example;
import org.crecida.result.Chain;
import org.crecida.result.Column;
import org.crecida.result.Paragraph;
import org.crecida.result.Table;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class SpreadsheetTest {
  private static final int FIRST_ROW = 3;

  private static XSSFWorkbook opened(RunReport run) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(run.workbook(Languages.ENGLISH)));
  }

  /** Each row's cells as they are shown, parted by bars. */
  private static List<String> shown(Sheet sheet) {
    DataFormatter formatter = new DataFormatter(Locale.US);
    List<String> rows = new ArrayList<>();
    for (Row row : sheet) {
      List<String> cells = new ArrayList<>();
      row.forEach(cell -> cells.add(formatter.formatCellValue(cell)));
      rows.add(String.join("|", cells));
    }
    return rows;
  }

  private static Table titled(String key, String title, List<List<Object>> rows) {
    List<Column> columns =
        List.of(
            Runs.column("text", "Text", Column.Kind.TEXT),
            Runs.column("number", "Number", Column.Kind.NUMBER));
    return new Table(
        key, Text.literal(title), null, Table.Prominence.MAIN, columns, rows, List.of(), null);
  }

  @Test
  void theSummaryOfVariantsHasTheWarningsOfTheirBase() throws IOException {
    RunReport run = Runs.with(Paragraph.of("variants.paragraph.same_warnings", "It extrapolates."));

    try (XSSFWorkbook workbook = opened(run)) {
      assertThat(shown(workbook.getSheetAt(0))).anyMatch(row -> row.endsWith("It extrapolates."));
    }
  }

  @Test
  void numbersAreWholeNumbersDatesAreDatesAndTextIsNeverAFormula() throws IOException {
    Table table =
        titled(
            "cells",
            "Cells",
            List.of(
                List.of("=1+1", -1234.56789),
                List.of("1968-09-17", 2000.0),
                List.of("1890-05-01", 1.0)));

    try (XSSFWorkbook workbook = opened(Runs.named("=A1", "@SUM(A1)", table))) {
      Row first = workbook.getSheet("Cells").getRow(FIRST_ROW);
      assertThat(first.getCell(0).getStringCellValue()).isEqualTo("=1+1");
      assertThat(first.getCell(0).getCellStyle().getQuotePrefixed()).isTrue();
      assertThat(first.getCell(1).getNumericCellValue()).isEqualTo(-1234.56789);
      assertThat(new DataFormatter(Locale.US).formatCellValue(first.getCell(1)))
          .isEqualTo("-1,235");
      assertThat(
              workbook
                  .getSheet("Cells")
                  .getRow(FIRST_ROW + 1)
                  .getCell(0)
                  .getLocalDateTimeCellValue()
                  .toLocalDate())
          .isEqualTo("1968-09-17");
      assertThat(workbook.getSheet("Cells").getRow(FIRST_ROW + 2).getCell(0).getStringCellValue())
          .isEqualTo("1890-05-01");
      List<Cell> summary = new ArrayList<>();
      workbook.getSheetAt(0).forEach(row -> row.forEach(summary::add));
      assertThat(summary).noneMatch(cell -> cell.getCellType() == CellType.FORMULA);
      assertThat(summary)
          .extracting(Cell::toString)
          .contains(
              "=A1",
              "@SUM(A1)",
              "5030.4",
              "The record is short.",
              "Dam break upstream",
              Runs.FINGERPRINT);
    }
  }

  @Test
  void aWaterLevelKeepsItsDecimalsAndLongWordsGetTheirRoom() throws IOException {
    Study study = Example.find("mocuzari").orElseThrow().study();
    Analysis joint = study.analysis("spillway-flood").orElseThrow();
    Map<String, Object> settings = new HashMap<>(joint.settings());
    settings.putAll(Map.of("bootstrap_samples", 0, "return_periods", 100));
    Outcome run = Engine.run(study, joint.withSettings(settings));

    try (XSSFWorkbook workbook = opened(RunReport.of(run.calculation(), study, joint))) {
      List<Cell> summary = new ArrayList<>();
      workbook.getSheetAt(0).forEach(row -> row.forEach(summary::add));
      assertThat(shown(workbook.getSheetAt(0)))
          .containsSubsequence("Contents", "Design values", "Settings used")
          .anyMatch(row -> row.contains("See the table “The reservoir”"));
      assertThat(shown(workbook.getSheet("Design values")))
          .anyMatch(row -> row.contains("|104.66|"))
          .noneMatch(row -> row.matches(".*,\\d{3}\\.\\d.*"));
      assertThat(summary)
          .filteredOn(cell -> cell.toString().length() > 150)
          .isNotEmpty()
          .allMatch(cell -> cell.getRow().getHeightInPoints() >= 30);
    }
  }

  @Test
  void sheetsGetLegalAndDistinctNames() throws IOException {
    String title = "Peaks m3/s: a title too long for any sheet";
    try (XSSFWorkbook workbook =
        opened(
            Runs.with(
                titled("a", title, List.of(List.of("a", 1.0))),
                titled("b", title, List.of(List.of("b", 1.0))),
                titled("c", "summary", List.of(List.of("c", 1.0))),
                titled("d", "¿Basta [Gumbel]?", List.of(List.of("d", 1.0)))))) {
      assertThat(workbook)
          .extracting(sheet -> sheet.getSheetName())
          .containsExactly(
              "Summary",
              "Peaks m3 s, a title too long…",
              "Peaks m3 s, a title too… (2)",
              "summary (2)",
              "Basta Gumbel");
    }
  }

  @Test
  void aCopySharesItsSheetAndAnEmptyTableHasNone() throws IOException {
    List<List<Object>> rows = List.of(List.of("a", 1.0), List.of("b", 2.0));
    try (XSSFWorkbook workbook =
        opened(
            Runs.with(
                titled("a", "Depth", rows),
                titled("b", "Outliers", List.of()),
                titled("c", "Intensity", rows),
                titled("d", "Other", List.of(List.of("a", 1.0), List.of("b", 2.000001)))))) {
      assertThat(workbook)
          .extracting(Sheet::getSheetName)
          .containsExactly("Summary", "Depth", "Other");
      assertThat(shown(workbook.getSheet("Summary")))
          .containsSequence("Contents", "Depth · Intensity", "Other", "Outliers. Nothing to list.");
    }
  }

  @Test
  void eachColumnSaysSomethingUnderItsOwnHeading() throws IOException {
    Table table =
        Table.of("result.table.warnings", List.of(1000.0, Double.NaN))
            .text("column.code", period -> "short-record")
            .hidden()
            .term("column.message", period -> "key", key -> Text.literal("Long words. ".repeat(9)))
            .exact("column.return_period", period -> period)
            .term("column.station", period -> period.isNaN() ? "Observed" : "1,000", Text::literal)
            .headed(Text.of("column.return_period"))
            .number("column.upper", period -> null)
            .number("column.value", period -> period)
            .in(Text.literal("mm"))
            .number("column.lower", period -> 900)
            .number("column.time_h", period -> 1200)
            .number("column.lower", period -> 1100)
            .keyed("time_lower")
            .text("report.column.unit", period -> "mm")
            .highlight(period -> period.isNaN())
            .build();

    try (XSSFWorkbook workbook = opened(Runs.with(table))) {
      Sheet sheet = workbook.getSheetAt(1);
      assertThat(shown(sheet).get(FIRST_ROW - 1))
          .isEqualTo(
              "Message|Return period (years)|Value (mm)|Value (mm): Lower bound"
                  + "|Time (h)|Time (h): Lower bound");
      assertThat(sheet.getRow(FIRST_ROW).getCell(1).getNumericCellValue()).isEqualTo(1000);
      Row marked = sheet.getRow(FIRST_ROW + 1);
      assertThat(marked.getCell(1).getStringCellValue()).isEqualTo("Observed");
      assertThat(marked.getCell(0).getCellStyle().getWrapText()).isTrue();
      assertThat(marked.getHeightInPoints()).isGreaterThanOrEqualTo(30);
      assertThat(marked)
          .hasSize(6)
          .allMatch(
              cell -> cell.getCellStyle().getFillPattern() == FillPatternType.SOLID_FOREGROUND);
    }
  }

  @Test
  void theSummaryHasInheritedWarningsAndASmallPValueIsNotZero() throws IOException {
    RunReport run =
        Runs.with(
            Table.of("result.table.warnings", List.of(0.00002, 0.25))
                .number("column.p_value", p -> p)
                .decimals(3)
                .build());
    Chain chain =
        new Chain(
            List.of(
                new Chain.Link(
                    "a", "Rain", Optional.empty(), 1, Set.of(), List.of(Text.literal("It rises."))),
                Chain.Link.of("peaks", "Peaks", run.calculation())));

    try (XSSFWorkbook workbook = opened(run.withChain(chain))) {
      assertThat(shown(workbook.getSheetAt(0)))
          .containsSequence(
              "The record is short.", "From “Rain”, on which this result rests: It rises.");
      assertThat(shown(workbook.getSheetAt(1))).map(String::strip).endsWith("< 0.001", "0.250");
    }
  }

  @Test
  void oneLongRowIsTurnedOnItsSide() throws IOException {
    try (XSSFWorkbook workbook =
        opened(Runs.with(Runs.table("fit", 1, 4, Table.Prominence.MAIN)))) {
      assertThat(shown(workbook.getSheet("The fit")))
          .containsSubsequence("Quantity|Value", "Name|Row0", "Heading3|1,000,003");
    }
  }

  @Test
  void aTableLongerThanTheStreamsWindowIsWhole() throws IOException {
    try (XSSFWorkbook workbook =
        opened(Runs.with(Runs.table("days", 500, 1, Table.Prominence.DATA)))) {
      assertThat(
              workbook
                  .getSheet("The days")
                  .getRow(FIRST_ROW + 499)
                  .getCell(1)
                  .getNumericCellValue())
          .isEqualTo(Runs.cell(499, 0));
    }
  }
}
