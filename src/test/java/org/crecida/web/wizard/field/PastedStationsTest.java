package org.crecida.web.wizard.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crecida.analysis.region.Basins;
import org.crecida.analysis.region.GivenValues;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Shape;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.text.Refusal;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.junit.jupiter.api.Test;

class PastedStationsTest {
  private static List<Map<String, Object>> paste(Shape<?> beside, String text) {
    Draft draft =
        new Draft(
            new Catalogue(
                Basins.study(
                    List.of(
                        Station.of("choix", "Choix", List.of()),
                        Station.of("la-tina", "La Tina", List.of()),
                        Station.of("jaina", "Jaina", List.of()))),
                "new"),
            Analysis.of("new", "envelope", Map.of("region", "north")),
            Draft.Host.NONE);
    return new PastedRows(
            List.of(
                Setting.required("column.station", Reference.STATION),
                Setting.required("column.value", beside)),
            Setting::label,
            draft)
        .read(text);
  }

  @Test
  void aTableOfFloodsTakesItsReturnPeriodsFromItsHeader() {
    var curve = GivenValues.byReturnPeriod("region.flood");

    List<Map<String, Object>> rows =
        paste(curve, "Station\t10\t100\nLa Tina\t256\t1,825.5\nchoix\t\t1669\n");

    assertThat(rows.stream().map(row -> row.get("station"))).containsExactly("la-tina", "choix");
    assertThat(rows.stream().map(row -> curve.read(Objects.requireNonNull(row.get("value")))))
        .containsExactly(Map.of(10.0, 256.0, 100.0, 1825.5), Map.of(100.0, 1669.0));
    assertThatThrownBy(() -> paste(curve, "La Tina\t256\t825\n")).isInstanceOf(Refusal.class);
  }

  @Test
  void aFirstLineOfStationsIsNoHeader() {
    assertThat(paste(ListOf.of(Reference.STATION), "Choix\tLa Tina\tJaina\n"))
        .containsExactly(Map.of("station", "choix", "value", List.of("la-tina", "jaina")));
  }
}
