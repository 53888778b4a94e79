package org.crecida.web.wizard.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crecida.analysis.floodevents.EventSettings;
import org.crecida.analysis.joint.JointAnalysis;
import org.crecida.analysis.region.Basins;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.analysis.setting.Group;
import org.crecida.analysis.setting.ListOf;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Analysis;
import org.crecida.study.Unit;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedRowsTest {
  private static List<Map<String, Object>> paste(Setting<?> table, String text) {
    Draft draft =
        new Draft(
            new Catalogue(Basins.study(List.of()), "new"),
            Analysis.of("new", "joint", Map.of()),
            Draft.Host.NONE);
    Group row = (Group) ((ListOf<?>) table.shape()).item();
    Function<Setting<?>, Text> labels =
        column ->
            JointAnalysis.unitOf(column, Unit.CUBIC_METRES_PER_SECOND, Unit.CUBIC_HECTOMETRES)
                .map(column.label()::withUnit)
                .orElse(column.label());
    return new PastedRows(row.fields(), labels, draft).read(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "100\t900\n106.5\t1279\t30",
        "100 900\n106,5 1279 30",
        "100, 900,\n106.5, 1,279, 30",
        "100,900,\n106.5,1279,30",
        "Storage, Elevation, Discharge\n900, 100,\n1279, 106.5, 30",
        "Storage,Elevation,Discharge\n900,100,\n\"1,279\",106.5,30",
        "Elevation (m) Storage (hm3) Discharge (m3/s)\n100 900\n106.5 1279 30",
        "Gasto (m³/s);Cota (msnm);Área (ha);Capacidad (Mm3)\n-;100;5;900\n30;106,5;7;1.279",
        "Elevación\tAlmacenamiento en m3\tDescarga\n100\t900000000\t\n106.5\t1,279,000,000\t30",
        "Nivel\tVolumen\tQ\nm\tmiles de m3\tl/s\n\n100\t900000\t\n106.5\t1279000\t30000",
        "hm3\tm\tm3/s\n900\t100\n1279\t106.5\t30"
      })
  void aReservoirIsReadByItsHeaderAndInItsUnits(String text) {
    assertThat(paste(JointAnalysis.RESERVOIR, text))
        .containsExactly(
            Map.of("elevation", 100.0, "storage", 900.0),
            Map.of("elevation", 106.5, "storage", 1279.0, "discharge", 30.0));
  }

  @Test
  void customaryUnitsAreConvertedByTheirDefinitions() {
    assertThat(
            paste(
                JointAnalysis.RESERVOIR,
                "Stage (ft)\tStorage (acre-ft)\tOutflow (cfs)\n100\t1000\t1000"))
        .containsExactly(
            Map.of("elevation", 30.48, "storage", 1.23348183755, "discharge", 28.316846592));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Elevation;Area;Discharge | no column “Storage”",
        "a;b;c | no column “Elevation”",
        "Elevation;Storage;Volume | Both “Storage” and “Volume”",
        "Elevation;Storage (m3/s);Discharge | “Storage (m3/s)” cannot be converted",
        "Elevation;Storage (x1000 m3);Discharge | cannot be converted to that of “Storage (hm³)”",
        "Elevation;Storage x1000 m3;Discharge | cannot be converted",
        "Elevation;Storage (barrels);Discharge | cannot be converted",
        "100;9oo;0 | Line 1: Storage [storage]: “9oo” is not a number",
        "100;900;0;4 | 4 cells",
        "100,5;900;0 | 106.5"
      })
  void whatCannotBeReadIsRefusedWithItsCause(String first, String cause) {
    assertThatThrownBy(() -> paste(JointAnalysis.RESERVOIR, first + "\n106.5;1279;30"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Puente Viejo,12.5",
        "Puente Viejo, 12.5",
        "Area km2\tSite\n12.5\tPuente Viejo",
        "Obra\tSuperficie (ha)\nPuente Viejo\t1250"
      })
  void sitesAreReadAlike(String text) {
    assertThat(paste(UngaugedSite.SITES, text))
        .containsExactly(Map.of("name", "Puente Viejo", "area_km2", 12.5));
  }

  @Test
  void aProfileInMetresBecomesKilometres() {
    assertThat(paste(EventSettings.CHANNEL_PROFILE, "Cota (m)\tCadenamiento (m)\n210\t2500"))
        .containsExactly(Map.of("distance_km", 2.5, "elevation_m", 210.0));
  }
}
