package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form of a table must give the values of the clean table that it was written from. */
class TableFormsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,peak\n1961,602\n1962,1234.5\n1963,77.25\n1964,980\n",
        "AÑO;GASTO (m³/s)\r\n1961;602\r\n1962;1.234,5\r\n1963;77,25\r\n1964;980",
        "Year\tPeak\r1964\t980\r1963\t77.25\r1962\t1,234.5\r1961\t602\r",
        "sep=;\nyear;peak\n1961;602\n1962;1\u00a0234,5\n1963;77,25\n1964;980\n;\n;\n",
        "\"year\",\"peak\"\n\"1961\",\"602\"\n\"1962\",\"1,234.5\"\n\"1963\",\"77.25\"\n\"1964\",\"980\"\n",
        "Tabla 1. Gastos máximos, 1961 a 1964\n\nAño    Gasto máximo\n1961          602\n1962      1 234.5\n1963        77.25\n1964          980\nMedia       723.4\nFuente: CONAGUA, 2010",
        "1961 602\n1962 1 234.5\n1963 77.25\n1964 980\n",
        "1961 602\n1962 1234,5\n1963 77,25\n1964 980\n",
        "1961,602\n1962,1234.5\n1963,77.25\n1964,980\n",
        "602,1961\n1234.5,1962\n77.25,1963\n980,1964\n",
        "Año Gasto Año Gasto\n1961 602 1963 77.25\n1962 1 234.5 1964 980\n",
        "1961 602 1963 77.25\n1962 1 234.5 1964 980\n",
        "Año,Q,,Año,Q\n1961,602,,1964,980\n1962,1234.5\n1963,77.25\n",
        "Q;Año;Q;Año\n602;1961;77.25;1963\n1234.5;1962;980;1964\n",
        "1961\t602\t1964\t980\n1962\t1234.5\n1963\t77.25\n",
        "Año hidrológico,Q\n1960-61,602\n1961/62,1234.5\n1962–1963,77.25\n1963-64,980\n",
        "1960-61;602\n1961-62;1234,5\n1962-63;77,25\n1963-64;980\n",
        ",,\n,Presa El Cajón,\n,No.,Año,Gasto,Notas\n,,,(m3/s)\n,1,1961,602\n,2,1962,1234.5,ciclón\n,,\n,3,1963,77.25\n,4,1964,980\n,Total,,2893.75\n",
        "Año,1961,1962,1963,1964\nGasto,602,1234.5,77.25,980\n",
        "| year | peak |\n|---|---|\n| 1961 | 602 |\n| 1962 | 1234.5 |\n| 1963 | 77.25 |\n| 1964 | 980 |\n",
        "year,peak\n1960,NA\n1961.0,6.02e2\n1962,1234.5\n1963,77.25\n1964,980\n1965,S/D\n1966,-\n1967,NULO\n1968,-9999\n1969,\n",
        "1 1961 602\n2 1962 1234.5\n3 1963 77.25\n4 1964 980\n",
        "Año;Q\n1.961;602\n1.962;1.234,5\n1.963;77,25\n1.964;980\n",
        "year,discharge,discharge_symbol\n1961,602,Ice\n1962,1234.5\n1963,77.25\n1964,980\n",
        "Jahr;HQ\n1961;602\n1962;1234,5\n1963;77,25\n1964;980\n",
        "Fecha,2024-01-31\nyear,peak\n1961,602\n1962,1234.5\nyear,peak\n1963,77.25\n1964,980\n",
        "year,date,peak\n1961,1961-10-02,602\n1962,1963-01-16,1234.5\n1963,,77.25\n1964,1964-05,980\n",
        "Año,Mes,Día,Gasto\n1961,ago,3,602\n1962,SET,14,1234.5\n1963,10,1,77.25\n1964,Julio,9,980\n",
        "year,stage (m),peak\n1961,1.1,602\n1962,2.2,1234.5\n1963,0.4,77.25\n1964,1.5,980\n"
      })
  void annualForms(String text) {
    assertThat(Read.values(text)).isEqualTo("1961=602 1962=1234.5 1963=77.25 1964=980");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,rain\n1990-01-30,0\n1990-01-31,12.5\n1990-02-01,3\n",
        "FECHA;LLUVIA\n30/01/1990;0\n31/01/1990;12,5\n01/02/1990;3\n",
        "Fecha,p\n1/30/1990,0\n1/31/1990,12.5\n2/1/1990,3\n",
        "date,rain\n30.01.1990,0\n31.01.1990,12.5\n01.02.1990,3\n",
        "date,rain\n32903,0\n32904,12.5\n32905,3\n",
        "32903\t0\n32904\t12.5\n32905\t3\n",
        "time,rain\n19900130,0\n19900131,12.5\n19900201,3\n",
        "fecha,p\n30 de enero de 1990,0\n31-ENE-90,12.5\n\"Feb 1, 1990\",3\n",
        "Date Rain\n30 Jan 1990 0\n31 Jan 1990 12.5\n1 Feb 1990 3\n",
        "1990-01-30 08:00 0\n1990-01-31 08:00 12.5\n1990-02-01 08:00 3\n",
        "date,time,rain\n1990/01/30,08:00,0\n1990/01/31,08:00,12.5\n1990/02/01,08:00,3\n",
        "Dia,Mes,Ano,P\n30,ENE,1990,0\n31,ENE,1990,12.5\n1,FEB,1990,3\n30,FEB,1990,\n",
        "1990 1 30 0\n1990 1 31 12.5\n1990 2 1 3\n",
        "Lluvia diaria, año 1990\nDía;Ene;Feb;Mar\n1;;3;\n30;0;-;\n31;12,5;;\nTotal;12,5;3;0\n",
        "Año,Día,ENERO,FEBRERO,MARZO\n1990,1,,3\n,30,0\n,31,12.5\n",
        "year,month,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n1990,1,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,0,12.5\n1990,2,3\n"
      })
  void dailyForms(String text) {
    assertThat(Read.values(text)).isEqualTo("1990-01-30=0 1990-01-31=12.5 1990-02-01=3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,rain\n1990-11-01,5\n1990-12-01,6.5\n1991-01-01,7\n",
        "month,rain\n1990-11,5\n1990-12,6.5\n1991-01,7\n",
        "mes;p\nnov-90;5\ndic-90;6,5\nene-91;7\n",
        "year,month,rain\n1990,11,5\n1990,12,6.5\n1991,1,7\n",
        "Año,Ene,Feb,Mar,Abr,May,Jun,Jul,Ago,Sep,Oct,Nov,Dic,Anual\n1990,,,,,,,,,,,5,6.5,11.5\n1991,7,,,,,,,,,,,,7\nMedia,7,,,,,,,,,,5,6.5,9\n",
        "year,1,2,3,4,5,6,7,8,9,10,11,12\n1990,,,,,,,,,,,5,6.5\n1991,7\n",
        "Año   Oct   Nov   Dic   Ene\n1989-90 -     -     -     -\n1990-91 -     5   6.5     7\n",
        "Mes,1989,1990,1991,1992\nEne,,,7\nFeb\nMar\nAbr\nMay\nJun\nJul\nAgo\nSep\nOct\nNov,,5\nDic,,6.5\n"
      })
  void monthlyForms(String text) {
    assertThat(Read.values(text)).isEqualTo("1990-11-01=5 1990-12-01=6.5 1991-01-01=7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,Jaina,Huites\n1961,5,70\n1962,6,\n1963,7,90\n1964,8,95\n",
        "estación,año,gasto\nJaina,1961,5\nJaina,1962,6\n,1963,7\n,1964,8\nHuites,1961,70\nHuites,1963,90\nHuites,1964,95\n",
        "río;año;gasto\nJaina;1961;5\nHuites;1961;70\nJaina;1962;6\nJaina;1963;7\nHuites;1963;90\nJaina;1964;8\nHuites;1964;95\n",
        "station,1961,1962,1963,1964\nJaina,5,6,7,8\nHuites,70,,90,95\n",
        "Año   Jaina   Huites\n1961      5       70\n1962      6\n1963      7       90\n1964      8       95\n",
        "Jaina,,Huites,\nAño,Q,Año,Q\n1961,5,1961,70\n1962,6,1963,90\n1963,7,1964,95\n1964,8\n"
      })
  void severalStations(String text) {
    List<FoundSeries> found = Read.file(text).main();
    assertThat(found.stream().map(Read::values))
        .containsExactly("1961=5 1962=6 1963=7 1964=8", "1961=70 1963=90 1964=95");
    assertThat(found.get(1).station().key() + found.get(1).name()).contains("Huites");
  }

  @Test
  void aBlankSeparatesThousandsOnlyInRowsWithTooManyCells() {
    Reading reading = Read.file("Año Qp Vol\n1941 602 164.5\n1942 1 234.5 47\n1943 880 347\n");
    assertThat(reading.main().stream().map(Read::values))
        .containsExactly("1941=602 1942=1234.5 1943=880", "1941=164.5 1942=47 1943=347");
  }

  @Test
  void stationsAreNeitherMergedNorTakenForTotals() {
    assertThat(
            Read.file("code,year,q\n36,1961,5\n36,1962,6\n37,1963,7\n37,1964,8\n").main().stream()
                .map(Read::values))
        .containsExactly("1961=5 1962=6", "1963=7 1964=8");
    assertThat(
            Read.file("río,año,q\nMedia Luna,1961,5\nJaina,1961,7\n").main().stream()
                .map(Read::values))
        .containsExactly("1961=5", "1961=7");
  }

  @Test
  void eachBlockOfAYearbookHasItsYearInItsCorner() {
    assertThat(Read.values("1990,Ene,Feb,Mar\n1,5\n1991,Ene,Feb,Mar\n2,,6\n"))
        .isEqualTo("1990-01-01=5 1991-02-02=6");
  }

  @Test
  void anEmptyCellOfAlignedColumnsIsFoundByItsPosition() {
    Reading reading = Read.file("year      a      b\n1961    5.5    7.5\n1962           8.5\n");
    assertThat(reading.main().stream().map(Read::values))
        .containsExactly("1961=5.5", "1961=7.5 1962=8.5");
  }

  @Test
  void everyEncodingGivesTheSameHeader() {
    String text = "Año;Precipitación (mm)\n1961;5\n1962;6\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
        byte[] bytes = (mark + text).getBytes(Charset.forName(charset));
        assertThat(Read.only(DataFiles.read("f", bytes, ReadOptions.NONE)).name())
            .isEqualTo("Precipitación (mm)");
      }
    }
  }

  @Test
  void unitsComeFromTheHeaderTheRowBelowOrTheTitle() {
    assertThat(Read.only("year,Q [ft³/s]\n1961,5\n").unit()).isEqualTo(Unit.CUBIC_FEET_PER_SECOND);
    assertThat(Read.only("year,rain_in\n1961,5\n").unit()).isEqualTo(Unit.INCHES);
    assertThat(Read.only("year,V\n,Mm³\n1961,5\n").unit()).isEqualTo(Unit.CUBIC_HECTOMETRES);
    assertThat(Read.only("Gastos en m3/seg\naño,Jaina\n1961,5\n").unit())
        .isEqualTo(Unit.CUBIC_METRES_PER_SECOND);
    assertThat(Read.only("Dates as dd/mm/yyyy\nyear,Jaina\n1961,5\n").unit()).isNull();
    assertThat(Read.values("year,Q (l/s)\n1961,1100\n")).isEqualTo("1961=1.1");
    assertThat(Read.values("año,Volumen (miles de m³)\n1961,1100\n")).isEqualTo("1961=1.1");
  }

  @Test
  void flagsComeFromTheirColumnAndFromSigns() {
    assertThat(
            Read.values(
                "year,peak,flag\n1961,5,Histórico\n1962,<6,estimated regulated\n1963,7*,\n"))
        .isEqualTo("1961=5[historic] 1962=6[estimated, less-than, regulated] 1963=7[marked]");
  }

  /** The marks are known before any change of unit, and a tidal reach has real negative flows. */
  @Test
  void missingMarksAreGapsAndARealNegativeStays() {
    Reading reading =
        Read.file(
            "date,Q (l/s)\n2000-01-01,120\n2000-01-02,-999999\n2000-01-03,-999\n2000-01-04,Ice\n2000-01-05,-3.5\n2000-01-06,140\n");
    assertThat(Read.values(Read.only(reading)))
        .isEqualTo("2000-01-01=0.12 2000-01-05=-0.0035 2000-01-06=0.14");
    assertThat(Read.told(reading))
        .contains("“-999999” (", "“-999” (", "“Ice” (", "Negative values are kept");
  }

  @Test
  void anImpossibleDayIsListedAndNotRolledIntoMarch() {
    Reading reading = Read.file("Dia,Mes,Ano,Q\n28,FEB,1981,5\n29,FEB,1981,6\n2,MAR,1981,7\n");
    assertThat(Read.values(Read.only(reading))).isEqualTo("1981-02-28=5 1981-03-02=7");
    assertThat(Read.told(reading))
        .contains("line 3 was left out (no such date in the calendar): 29 FEB 1981 6");
  }

  @Test
  void aValueManyTimesTheOthersIsKeptAndPointedOut() {
    Reading reading = Read.file("year,q\n1961,31\n1962,31040\n1963,32\n1964,40\n");
    assertThat(Read.told(reading))
        .contains("31040, in 1962, is 776 times the next largest value (40)");
  }

  @Test
  void aTitleThatNamesAPlaceIsOnlyProposed() {
    Reading reading =
        Read.file(
            "COMISIÓN NACIONAL DEL AGUA,\n\"Presa Mocúzari, Sonora\",\nAño,Gasto\n1995,602\n1996,S/D\n1997,880\n");
    assertThat(reading.placeInTitles()).contains("Presa Mocúzari, Sonora");
    assertThat(Read.only(reading).station()).isEqualTo(StationFacts.NONE);
    assertThat(Read.told(reading)).contains("Taken as missing values: “S/D” (1996).");
    assertThat(Read.file("Annual floods,\nyear,peak\n1995,602\n").placeInTitles()).isEmpty();
  }
}
