package org.crecida.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.miachm.sods.OfficeAnnotation;
import com.github.miachm.sods.Sheet;
import com.github.miachm.sods.SpreadSheet;
import com.healthmarketscience.jackcess.ColumnBuilder;
import com.healthmarketscience.jackcess.DataType;
import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import com.healthmarketscience.jackcess.Table;
import com.healthmarketscience.jackcess.TableBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Access databases written by Jackcess, sheets written by SODS, zips and code pages. */
class ContainersTest {
  @TempDir private Path folder;

  private static Reading read(byte[] content) {
    return DataFiles.read("f", content, ReadOptions.NONE);
  }

  private static byte[] zip(Charset names, String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (int at = 0; at < namesAndTexts.length; at += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[at]));
        zip.write(namesAndTexts[at + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static Table table(Database database, String name, Stream<String> columns)
      throws IOException {
    TableBuilder table = new TableBuilder(name);
    columns.forEach(
        column ->
            table.addColumn(
                new ColumnBuilder(
                    column, column.startsWith("pk") ? DataType.INT : DataType.FLOAT)));
    return table.toTable(database);
  }

  private byte[] bandas(String peakColumn, float peak) throws IOException {
    Path file = Files.createTempFile(folder, "station", ".mdb");
    try (Database database = DatabaseBuilder.create(Database.FileFormat.V2000, file.toFile())) {
      Table daily =
          table(
              database,
              "DD10999",
              Stream.concat(
                  Stream.of("pk_anio", "pk_mes"),
                  IntStream.rangeClosed(1, 31).mapToObj("ngasto_d%02d"::formatted)));
      daily.addRowFromMap(
          new HashMap<>(
              Map.of(
                  "pk_anio",
                  1975,
                  "pk_mes",
                  9,
                  "ngasto_d01",
                  0f,
                  "ngasto_d17",
                  486.3f,
                  "ngasto_d18",
                  -9999f,
                  "ngasto_d31",
                  7f)));
      daily.addRow(1381, 1, 5f);
      Table annual =
          table(
              database,
              "DA10999",
              Stream.of(
                  "pk_anio", "nmes_max", "ndia_max", peakColumn, "nlectura_max", "ngasto_min"));
      annual.addRow(1975, 9, 17, peak, 4.2f, 0.1f);
      annual.addRow(1976, null, null, 310.5f, 3.1f, 0.2f);
      table(database, "LI10999", Stream.of("nlectura"));
      database.createLinkedTable("DD10998", folder.resolve("other.mdb").toString(), "DD10998");
    }
    return Files.readAllBytes(file);
  }

  @Test
  void aBandasFileGivesItsDailyMeansAndItsPeaks() throws IOException {
    byte[] file = bandas("ngasto_max", 702.1f);
    Reading reading = read(file);
    assertThat(reading.main())
        .extracting(Read::values)
        .containsExactly("1975=702.1 1976=310.5", "1975-09-01=0 1975-09-17=486.3");
    assertThat(reading.main())
        .allMatch(
            one ->
                one.unit() == Unit.CUBIC_METRES_PER_SECOND && one.station().code().equals("10999"));
    assertThat(reading.main().get(0).values().get(0).date()).isEqualTo(LocalDate.of(1975, 9, 17));
    assertThat(Read.told(reading))
        .contains("1975-09-31: 7", "1381", "LI10999", "never followed: DD10998", "“ngasto_max”")
        .doesNotContain("below a daily mean");
    assertThat(DataFiles.read("f", file, Read.hint(Hint.STEP, "daily")).select("", "").step())
        .isEqualTo(Step.DAILY);
    assertThatThrownBy(() -> read(Arrays.copyOf(file, 9000)))
        .hasMessageContaining("Access database that is damaged");
  }

  @Test
  void aDoubtfulPeakIsNeverTakenInSilence() throws IOException {
    assertThat(Read.told(read(bandas("ngasto_max", 4.2f))))
        .contains("below a daily mean of the same year in 1975");
    Reading unnamed = read(bandas("nvalor", 702.1f));
    assertThat(Read.only(unnamed).step()).isEqualTo(Step.DAILY);
    assertThat(Read.told(unnamed)).contains("No one column is named as the annual peak");
    assertThat(Read.values(unnamed.select("nvalor", ""))).isEqualTo("1975=702.1 1976=310.5");
  }

  @Test
  void anOpenDocumentSheetGivesItsStoredValues() throws IOException {
    Sheet sheet = new Sheet("Datos", 6, 4);
    sheet
        .getRange(1, 2, 3, 2)
        .setValues(
            "Fecha",
            "Gasto (m³/s)",
            LocalDate.of(1990, 4, 3),
            1.234,
            LocalDate.of(1990, 4, 4),
            1.234);
    sheet
        .getRange(1, 3)
        .setAnnotation(new OfficeAnnotation("cfs", LocalDateTime.of(2020, 1, 1, 0, 0)));
    Sheet hidden = new Sheet("Copia", 2, 2);
    hidden.getRange(0, 0, 2, 2).setValues("year", "q", 1961, 5);
    hidden.hideSheet();
    SpreadSheet book = new SpreadSheet();
    book.appendSheet(hidden);
    book.appendSheet(sheet);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    book.save(bytes);
    FoundSeries found = Read.only(read(bytes.toByteArray()));
    assertThat(found.name()).isEqualTo("Gasto (m³/s)");
    assertThat(Read.values(found)).isEqualTo("1990-04-03=1.234 1990-04-04=1.234");
  }

  private static byte[] ods(String rows) throws IOException {
    return zip(
        UTF_8,
        "mimetype",
        "application/vnd.oasis.opendocument.spreadsheet",
        "content.xml",
        "<d xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0'><table name='A'>"
            + rows
            + "</table></d>");
  }

  @Test
  void repeatedCellsKeepTheirPlacesAndTheirLimit() throws IOException {
    String head =
        "<table-row number-rows-repeated='3'><c/></table-row><table-row><c><p>year</p></c><c><p>El<s/>Sauz</p></c><c><p>Jaina</p></c></table-row>";
    String row =
        "<table-row><c o:value='1961'/><c o:value='7' number-columns-repeated='2'/><c number-columns-repeated='16000'/></table-row>";
    String error =
        "<table-row><c o:value='1962'/><c/><c formula='of:=1/0' o:value='0'><p>#DIV/0!</p></c></table-row>";
    Reading reading =
        read(
            ods(head + row + error + "<table-row number-rows-repeated='1048000'><c/></table-row>"));
    assertThat(Read.values(reading.select("El Sauz", ""))).isEqualTo("1961=7");
    assertThatThrownBy(() -> reading.select("Jaina", "")).hasMessageContaining("row 6: “#DIV/0!”");
    assertThatThrownBy(
            () ->
                read(
                    ods(
                        "<table-row number-rows-repeated='1000000'><c o:value='1' number-columns-repeated='1000'/></table-row>")))
        .hasMessageContaining("passes the limit");
  }

  @Test
  void oneBadFileOfAZipLosesNoOtherAndNoTwoAreSpliced() throws IOException {
    byte[] zip =
        zip(
            Charset.forName("cp850"),
            "ríos/El Limón.csv",
            "year,q\n1961,5\n1962,6\n",
            "ríos/bad.csv",
            "year,q\n1961,5\n1962,oops\n",
            "ríos/old.csv",
            "Estación: Jaina\nyear,q\n1950,1\n1951,2\n",
            "ríos/new.csv",
            "Estación: Jaina\nyear,q\n1990,3\n1991,4\n",
            "__MACOSX/._bad.csv",
            "x");
    Reading reading = read(zip);
    assertThat(reading.main())
        .extracting(one -> one.station().key() + "/" + one.name() + " " + Read.values(one))
        .containsExactly(
            "El Limón/q 1961=5 1962=6", "Jaina/new: q 1990=3 1991=4", "Jaina/old: q 1950=1 1951=2");
    assertThat(Read.told(reading))
        .contains("not read: ríos/bad.csv, line 3: “oops”")
        .doesNotContain("MACOSX");
    assertThat(
            Read.values(DataFiles.read("f", zip, Read.hint(Hint.MEMBER, "old.csv")).select("", "")))
        .isEqualTo("1950=1 1951=2");
    assertThatThrownBy(() -> DataFiles.read("f", zip, Read.hint(Hint.MEMBER, "x.csv")))
        .hasMessageContaining("no one file called “x.csv”");
  }

  @Test
  void aZipOfNoUseOrPastItsLimitsIsRefused() throws IOException {
    String[] many =
        IntStream.range(0, 2 * Limits.ENTRIES + 2).mapToObj(String::valueOf).toArray(String[]::new);
    assertThatThrownBy(() -> read(zip(UTF_8, many))).hasMessageContaining("10,000 entries");
    assertThatThrownBy(() -> read(zip(UTF_8, "a.txt", "Hello", "b.txt", "")))
        .hasMessageContainingAll("no file could be read", "a.txt", "b.txt");
    assertThatThrownBy(() -> read(zip(UTF_8, "dam/project.yaml", "name: Dam")))
        .hasMessageContaining("whole project");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,false",
    "cp850,true",
    "macroman,true",
    "utf-8,false",
    "utf-16,false",
    "utf-16le,false",
    "utf-16be,false",
    "x-UTF-32LE-BOM,false"
  })
  void namesSurviveTheirEncoding(String encoding, boolean unsure) {
    for (String name : List.of("El Limón", "Río Cañas", "SAN JOSÉ DE LA PEÑA", "São João")) {
      Reading reading =
          read(("Año;" + name + "\n1961;5\n1962;6\n").getBytes(Charset.forName(encoding)));
      assertThat(Read.only(reading).name()).isEqualTo(name);
      assertThat(Read.told(reading).contains("encoding is not certain")).isEqualTo(unsure);
    }
  }

  @Test
  void anUnknownCodePageIsToldAndCanBeChosen() {
    byte[] file = "year;Расход\n1961;5\n1962;6\n".getBytes(Charset.forName("windows-1251"));
    assertThat(Read.told(read(file))).contains("encoding is not certain");
    assertThat(Encodings.doubts(file)).containsEntry("windows-1251", "Расход");
    Reading chosen = DataFiles.read("f", file, Read.hint(Hint.ENCODING, "cp1251"));
    assertThat(Read.only(chosen).name()).isEqualTo("Расход");
    assertThat(Read.told(chosen)).isEmpty();
    assertThatThrownBy(() -> Read.hint(Hint.ENCODING, "no such")).hasMessageContaining("cp850");
  }
}
