package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks written by Apache POI, in both of Excel's formats. */
class WorkbooksTest {
  static byte[] book(boolean xlsx, Map<String, List<List<Object>>> sheets) {
    try (Workbook book = xlsx ? new XSSFWorkbook() : new HSSFWorkbook()) {
      CellStyle dates = book.createCellStyle();
      dates.setDataFormat(book.createDataFormat().getFormat("dd/mm/yyyy"));
      new TreeMap<>(sheets)
          .forEach(
              (name, rows) -> {
                var sheet = book.createSheet(name);
                for (int at = 0; at < rows.size(); at++) {
                  Row row = sheet.createRow(at + 1);
                  for (int column = 0; column < rows.get(at).size(); column++) {
                    fill(row.createCell(column + 1), rows.get(at).get(column), dates);
                  }
                }
              });
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void fill(Cell cell, Object value, CellStyle dates) {
    if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else if (value instanceof LocalDate date) {
      cell.setCellValue(date);
      cell.setCellStyle(dates);
    } else if (value.toString().startsWith("=")) {
      cell.setCellFormula(value.toString().substring(1));
    } else {
      cell.setCellValue(value.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void datesNumbersAndFormulasNeedNoQuestion(boolean xlsx) {
    for (Object last : List.of(2.468, "=C3*2")) {
      byte[] file =
          book(
              xlsx,
              Map.of(
                  "Datos",
                  List.of(
                      List.of("Fecha", "Gasto"),
                      List.of(LocalDate.of(1990, 4, 3), 1.234),
                      List.of(LocalDate.of(1990, 4, 4), last)),
                  "Notas",
                  List.of(List.of("Medido en 1990"))));
      Reading reading = DataFiles.read("f", file, ReadOptions.NONE);
      assertThat(Read.values(Read.only(reading))).isEqualTo("1990-04-03=1.234 1990-04-04=2.468");
      assertThat(Read.told(reading)).contains("the sheet “Datos” was read");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void severalSheetsOfDataAreAQuestion(boolean xlsx) {
    byte[] file =
        book(
            xlsx,
            Map.of(
                "A",
                List.of(List.of("year", "q"), List.of(1961, 5)),
                "B",
                List.of(List.of("year", "q"), List.of(1961, "oops"))));
    assertThatThrownBy(() -> DataFiles.read("f", file, ReadOptions.NONE))
        .isInstanceOf(Ambiguity.class)
        .hasMessageContaining("the key sheet")
        .hasMessageContaining("A, B");
    assertThat(Read.values(Read.only(DataFiles.read("f", file, Read.hint(Hint.SHEET, "a")))))
        .isEqualTo("1961=5");
    assertThatThrownBy(() -> Read.only(DataFiles.read("f", file, Read.hint(Hint.SHEET, "B"))))
        .hasMessageContaining("f, sheet “B”, row 3: “oops”");
  }

  @Test
  void aDgaReportGivesAStationForEachSheet() {
    Function<String, List<List<Object>>> sheet =
        code ->
            List.of(
                List.of("DIRECCION GENERAL DE AGUAS", "", "Página:", 1),
                List.of("Estación:", "EL EJEMPLO"),
                List.of("Codigo BNA:", code, "Altitud (msnm):", 900),
                List.of(
                    "Latitud S:",
                    "33° 30' 00''",
                    "Longitud W:",
                    "70° 15' 00''",
                    "Área de Drenaje (km2): ",
                    0),
                List.of("", "AÑO", "FECHA", "", "MAXIMA EN 24 HS. PRECIPITACION (mm)"),
                List.of("", 1990, "03/08", "", 52),
                List.of("", 1991, "07/05", "", 56.5));
    FoundSeries rain =
        DataFiles.read(
                "f",
                book(false, Map.of("A", sheet.apply("05700001-1"), "B", sheet.apply("05700002-2"))),
                ReadOptions.NONE)
            .select("", "05700002-2");
    assertThat(Read.values(rain)).isEqualTo("1990=52 1991=56.5");
    assertThat(rain.values().get(0).date()).isEqualTo(LocalDate.of(1990, 8, 3));
    assertThat(rain.unit()).isEqualTo(Unit.MILLIMETRES);
    assertThat(rain.station())
        .isEqualTo(new StationFacts("05700002-2", "EL EJEMPLO", "", null, -33.5, -70.25, 900.0));
  }
}
