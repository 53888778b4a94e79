package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records one below another, with no word "station" to announce them, are never joined unsaid. */
class StackedNamesTest {
  /** The lines are given with bars between them; A, B and C stand for three runs of years. */
  private static Reading read(String lines) {
    return Read.file(
        lines
            .replace("|A", "|1971;40|1972;41|1973;42")
            .replace("|B", "|1981;90|1982;91|1983;92")
            .replace("|C", "|1991;10|1992;11|1993;12")
            .replace('|', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Huites|year;flow|A||Jaina|B",
        "Huites|A||Jaina|B",
        "10037|year;flow|A|10036|year;flow|B",
        "year;flow|Huites|A|Fuente Clara|B",
        "Huites:|A|Jaina:|B",
        "year;flow|A|Jaina|year;flow|B",
        "# Huites|year;flow|A|# Jaina|year;flow|B",
        "Río: Fuerte|year;flow|A|Río: Sinaloa|year;flow|B",
        "Hidrométrica: Huites|year;flow|A|Hidrométrica: Jaina|B",
        "Peak flows at Huites|year;flow|A|Peak flows at Jaina|B",
        "Huites|year;flow|A|La Fuente|B"
      })
  void aNameStartsAnotherRecord(String lines) {
    assertThat(read(lines).main())
        .extracting(Read::values)
        .containsExactly("1971=40 1972=41 1973=42", "1981=90 1982=91 1983=92");
  }

  @Test
  void aNameInAlignedTextMayHaveSeveralWords() {
    assertThat(
            Read.all(
                "HUITES\nAÑO   GASTO\n1971   400\n1972   413\n\nSANTA CRUZ\n1981   900\n1982   913\n"))
        .containsExactly("HUITES/GASTO: 1971=400 1972=413", "SANTA CRUZ/GASTO: 1981=900 1982=913");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Station ID", "estacion_id", "Station number", "Code station", "Poste"})
  void codesAfterTheTimeKeyTheRowsUnderAStationsHeader(String header) {
    assertThat(
            Read.all(
                "year;" + header + ";flow\n1971;9001;4\n1972;9001;5\n1981;9002;8\n1982;9002;9\n"))
        .containsExactly("9001/flow: 1971=4 1972=5", "9002/flow: 1981=8 1982=9");
  }

  @Test
  void aTitleThatTwoStationsShareNamesNeither() {
    assertThat(
            read("Huites|Sinaloa|year;flow|A|Jaina|Sinaloa|year;flow|B|Yaqui|Sonora|year;flow|C")
                .main())
        .extracting(one -> one.station().key())
        .containsExactly("Huites", "Jaina", "Yaqui");
  }

  @Test
  void aStationIsNamedAboveItsVariable() {
    assertThat(
            read("Huites|Flow|year;value|A|Huites|Rain|year;value|A|Jaina|Flow|year;value|B")
                .main())
        .extracting(one -> one.station().key() + "/" + one.name())
        .containsExactly("Huites/Flow", "Huites/Rain", "Jaina/Flow");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year;flow|A|Jaina|B",
        "Huites|year;flow|A|the gauge was moved|B",
        "HUITES|year;flow|A|DATOS ESTIMADOS|B"
      })
  void otherWordsJoinWithAWarning(String lines) {
    Reading reading = read(lines);
    assertThat(Read.only(reading).values()).hasSize(6);
    assertThat(Read.told(reading)).contains("above and below it are one record");
  }

  @Test
  void aNewPageNeedsNoWarning() {
    Reading reading = read("Huites|year;flow|A|Page 2|Huites|year;flow|B");
    assertThat(Read.only(reading).values()).hasSize(6);
    assertThat(Read.told(reading)).doesNotContain("one record");
  }
}
