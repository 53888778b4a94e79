package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.formats.project.Example;
import org.crecida.result.Column;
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

  private static Table titled(String key, String title, List<List<Object>> rows) {
    List<Column> columns =
        List.of(
            Runs.column("text", "Text", Column.Kind.TEXT),
            Runs.column("number", "Number", Column.Kind.NUMBER));
    return new Table(
        key, Text.literal(title), null, Table.Prominence.MAIN, columns, rows, List.of(), null);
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
      assertThat(summary)
          .extracting(new DataFormatter(Locale.US)::formatCellValue)
          .contains("104.66", "See the table “The reservoir”");
      assertThat(summary)
          .filteredOn(cell -> cell.toString().length() > 150)
          .isNotEmpty()
          .allMatch(cell -> cell.getRow().getHeightInPoints() >= 30);
    }
  }

  @Test
  void sheetsGetLegalAndDistinctNames() throws IOException {
    String title = "Peaks [m3/s]: a title too long for any sheet";
    try (XSSFWorkbook workbook =
        opened(
            Runs.with(
                titled("a", title, List.of()),
                titled("b", title, List.of()),
                titled("c", "summary", List.of())))) {
      assertThat(workbook)
          .extracting(sheet -> sheet.getSheetName())
          .containsExactly(
              "Summary",
              "Peaks  m3 s   a title too long…",
              "Peaks  m3 s   a title too… (2)",
              "summary (2)");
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
