package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A column is told by its values as well as its header, and the user has the last word. */
class ColumnRolesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Dos Banderas",
        "Los Calificadores",
        "Vado Cd. Mante",
        "La Escala",
        "Nivel Alto Viejo",
        "Fuente",
        "Red Flag",
        "hour",
        "day",
        "Mes"
      })
  void aStationMayBeCalledAnything(String name) {
    assertThat(Read.all("year;Jaina;" + name + "\n1961;5;153\n1962;6;398\n1963;7;121\n"))
        .containsExactly(
            "/Jaina: 1961=5 1962=6 1963=7", "/" + name + ": 1961=153 1962=398 1963=121");
  }

  @Test
  void headersOfDurationsGiveThem() {
    assertThat(
            Read.file("año;5 min;hora;P 24 h (mm);día\n1961;5;14;70;28\n1962;6;20;90;30\n").main())
        .extracting(FoundSeries::durationMin)
        .containsExactly(5, 60, 1440, 1440);
  }

  @Test
  void codesTakenForFlagsAreToldAndCanBeAskedFor() {
    String text = "year,peak,flag\n1961,50,1\n1962,60,2\n1963,70,1\n";
    Reading reading = Read.file(text);
    assertThat(reading.roles())
        .extracting(FoundColumn::role)
        .containsExactly(ColumnRole.YEAR, ColumnRole.VALUES, ColumnRole.FLAGS);
    assertThat(Read.told(reading))
        .contains("“flag” holds numbers, but gives no series. It was taken as: Flags");
    assertThat(Read.values(Read.file(text, ReadOptions.NONE.wanting("flag")).select("flag", "")))
        .isEqualTo("1961=1 1962=2 1963=1");
    assertThat(Read.values(text, ReadOptions.NONE.withRole("C", ColumnRole.IGNORED)))
        .isEqualTo("1961=50 1962=60 1963=70");
    assertThat(Read.told(Read.file(text, ReadOptions.NONE.withRole("other", ColumnRole.IGNORED))))
        .contains("A role was given for the column “other”");
  }

  @Test
  void theUserCanNameTheColumnOfStations() {
    assertThat(
            Read.all(
                Read.file(
                    "year,peak,where\n1961,5,up\n1962,6,down\n",
                    ReadOptions.NONE.withRole("where", ColumnRole.STATION))))
        .containsExactly("up/peak: 1961=5", "down/peak: 1962=6");
  }

  @Test
  void anImpossibleDepthIsLeftOutAndListed() {
    Reading reading =
        Read.file("date,rain (mm)\n1990-01-13,5\n1990-01-14,99999\n1990-01-15,1825\n");
    assertThat(Read.values(Read.only(reading))).isEqualTo("1990-01-13=5 1990-01-15=1825");
    assertThat(Read.told(reading)).contains("line 3 was left out (no rain has had that depth");
    FoundSeries stated =
        Read.only("date,Jaina\n1990-01-13,5\n1990-01-14,9999\n").statedIn(Unit.MILLIMETRES);
    assertThat(Read.values(stated)).isEqualTo("1990-01-13=5");
    assertThat(stated.notes()).hasSize(1);
  }
}
