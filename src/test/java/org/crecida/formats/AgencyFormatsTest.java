package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.List;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.junit.jupiter.api.Test;

/** Made-up records in each agency's layout. Years and flags follow the legends of those layouts. */
class AgencyFormatsTest {
  static final String USGS_PEAKS =
      """
      # Sites in this file include:
      #  USGS 01234500 MILL CREEK NEAR EXAMPLE, IN
      agency_cd\tsite_no\tpeak_dt\tpeak_tm\tpeak_va\tpeak_cd\tgage_ht\tgage_ht_cd\tyear_last_pk
      5s\t15s\t10d\t6s\t8s\t33s\t8s\t27s\t4s
      USGS\t01234500\t1881-00-00\t\t\t\t22.90\tBm
      USGS\t01234500\t1890-00-00\t\t52000\t7,Bm\t\t\t1828
      USGS\t01234500\t1921-11-00\t\t31000\tBd
      USGS\t01234500\t2003-02-23\t19:30\t6990\t\t15.08\t7
      USGS\t01234500\t2003-12-12\t\t1510\t2,5,8
      """;
  static final String USGS_DAILY =
      """
      #    USGS 01234500 MILL CREEK NEAR EXAMPLE, IN
      agency_cd\tsite_no\tdatetime\t11_00060_00003\t11_00060_00003_cd\t12_00065_00003
      5s\t15s\t20d\t14n\t10s\t14n
      USGS\t01234500\t2015-01-01\t342\tA\t1.2
      USGS\t01234500\t2015-01-02\tIce\tP
      USGS\t01234500\t2015-01-03\t335\tA:e
      #
      agency_cd\tsite_no\tdatetime\t21_00060_00003\t21_00060_00003_cd
      5s\t15s\t20d\t14n\t10s
      USGS\t07654300\t2015-01-01\t1.250\tP
      """;
  static final String WATSTORE =
      """
      Z01234500                       USGS
      H01234500       4030001001500003131087SW10250004100    100.00  1000.00
      N01234500       MILL CREEK NEAR EXAMPLE, NEBR.
      301234500       19350531   530027
      301234500       19461018    394                7.173
      301234500       1976       0.00
      301234500       19770601                       2.25
      301234500       1980         454B              2.254
      307654300       19610521    750
      """;
  static final String NRFA =
      """
      [STATION NUMBER]
      99001
      [END]
      [AM Details]
      Year Type,Water Year,Oct
      [End]
      [AM Rejected]
      1971,1971
      2002,2003
      [END]
      [AM Values]
      12 Jan 1970,   31.125,    1.040
      01 Dec 1970,   42.500,     .970
      03 Feb 1972,   27.375
      01 Oct 1973,   50.000
      05 Mar 1974,     .875
      05 Mar 1975, -9999.000
      1976-10-01 06:15:00Z,12.000,1.0
      [END]
      """;
  static final String GRDC =
      """
      # Title:                 GRDC STATION DATA FILE
      # Field delimiter:       ;
      # GRDC-No.:              9900001
      # River:                 EXAMPLE
      # Station:               OLD BRIDGE
      # Latitude (dec. °):       50.500000
      # Longitude (de. °):       -14.250000
      # Catchment area (km²):    51000.000
      # Altitude (m.a.s.l):         -999.0
      # Next d/s station:      9900002
      # DATA
      YYYY-MM-DD;hh:mm; Original; Calculated; Flag
      1887-11-01;--:--;     70.500;   -999.000; -999
      1887-11-02;--:--;   -999.000;     71.000;    1
      1887-11-03;--:--;     72.000;   -999.000;   99
      """;
  static final String CANADA =
      " ID,PARAM,Date,Flow,SYM\r\n09XX001,1,1987/01/01,4.125,B\r\n09XX001,2,1987/01/01,1.5,\r\n09XX001,1,1987/01/02,4,\r\n\r\nDISCLAIMER\r\n\"NOTICE: as is, with commas\"\r\n";
  static final String SMN =
      """
      ESTACION  : 99164
      NOMBRE    : EL EJEMPLO
      LATITUD   : 024.500°
      LONGITUD  : -107.250°
      ALTITUD   : 1,240 msnm
      EMISION   : 06/04/2020

                 PRECIP  EVAP   TMAX   TMIN
        FECHA     (MM)   (MM)   (°C)   (°C)
      01/09/1978  0     Nulo    32     24
      02/09/1978  Nulo   5.1    35     24
      03/09/1978  12.5   Nulo    32     22
      --------------------------------------
      """;
  static final String WATER_DATA =
      """
      x,y,monitoring_location_id,parameter_code,value,unit_of_measure,time,water_year,year,month,day,qualifier
      -86.5,40.25,USGS-01234500,00060,1510,ft^3/s,2003-12-12,2004,2003,12,12,"['ESTIMATED', 'LESSTHAN']"
      -86.5,40.25,USGS-01234500,00065,15.1,ft,2003-12-12,2004,2003,12,12,
      -86.5,40.25,USGS-01234500,00060,52000,ft^3/s,1890-01-01,1890,1890,,,HISTORIC
      """;
  static final String WATER_DATA_JSON =
      """
      {"type": "FeatureCollection", "features": [
       {"properties": {"monitoring_location_id": "USGS-01234500", "parameter_code": "00060", "value": "1510", "time": "2003-12-12",
         "water_year": 2004, "year": 2003, "month": 12, "day": 12, "qualifier": ["ESTIMATED", "LESSTHAN"]},
        "geometry": {"coordinates": [-86.5, 40.25]}},
       {"properties": {"monitoring_location_id": "USGS-01234500", "parameter_code": "00060", "value": "52000", "time": "1890-01-01",
         "water_year": 1890, "year": 1890, "month": null, "day": null, "qualifier": ["HISTORIC"]}, "geometry": null}]}
      """;

  @Test
  void usgsPeaksKeepWaterYearsPartialDatesAndCodes() {
    Reading reading = Read.file(USGS_PEAKS);
    FoundSeries peaks = Read.only(reading);
    assertThat(Read.values(peaks))
        .isEqualTo(
            "1890=52000[date-uncertain, highest-since-1828, historic] 1922=31000[date-uncertain] 2003=6990 2004=1510[estimated, greater-than, regulated]");
    assertThat(peaks.values().get(0).date()).isNull();
    assertThat(peaks.values().get(1).month()).isEqualTo(YearMonth.of(1921, 11));
    assertThat(peaks.station())
        .isEqualTo(StationFacts.of("01234500", "MILL CREEK NEAR EXAMPLE, IN"));
    assertThat(peaks.unit()).isEqualTo(Unit.CUBIC_FEET_PER_SECOND);
    assertThat(peaks.years()).isEqualTo(new YearConvention(10, false));
    assertThat(Read.told(reading))
        .contains("line 5 was left out (no discharge)", "highest since 1828");
  }

  @Test
  void everyUsgsFormatKeepsHighestSinceAndTellsKnownRegulationApart() {
    for (String file :
        List.of(
            """
            agency_cd\tsite_no\tpeak_dt\tpeak_va\tpeak_cd\tyear_last_pk
            USGS\t01234500\t1940-03-01\t900\t5\t1 875
            USGS\t01234500\t1941-03-01\t80\t6\t
            """,
            """
            monitoring_location_id,parameter_code,value,water_year,qualifier,peak_since
            USGS-01234500,00060,900,1940,UNKNOWNREGULATION,1875.0
            USGS-01234500,00060,80,1941,REGULATED,
            """,
            "301234500       19400301    9005                       1875\n301234500       19410301     806\n",
            "year,peak,flag\n1940,900,regulated highest-since-1875\n1941,80,regulated known-regulation\n")) {
      assertThat(Read.values(file))
          .isEqualTo(
              "1940=900[highest-since-1875, regulated] 1941=80[known-regulation, regulated]");
      assertThat(Read.told(Read.file(file))).doesNotContain("highest-since", "known-regulation");
    }
  }

  @Test
  void usgsDailyValuesGiveEachSite() {
    Reading reading = Read.file(USGS_DAILY);
    assertThat(Read.values(reading.select("", "01234500")))
        .isEqualTo("2015-01-01=342 2015-01-03=335[estimated]");
    assertThat(Read.values(reading.select("", "7654300")))
        .isEqualTo("2015-01-01=1.25[provisional]");
    assertThatThrownBy(() -> reading.select("", ""))
        .hasMessageContaining("01234500, 07654300. Name one with the key source_station");
  }

  @Test
  void usgsWaterDataInventsNoDay() {
    for (String text : List.of(WATER_DATA, WATER_DATA_JSON)) {
      FoundSeries peaks = Read.only(text);
      assertThat(Read.values(peaks))
          .isEqualTo("1890=52000[historic] 2004=1510[estimated, less-than]");
      assertThat(peaks.values().get(0).date()).isNull();
      assertThat(peaks.station())
          .isEqualTo(new StationFacts("01234500", "", "", null, 40.25, -86.5, null));
    }
  }

  @Test
  void watstoreCodesTouchTheirValue() {
    FoundSeries peaks = Read.file(WATSTORE).select("", "01234500");
    assertThat(Read.values(peaks))
        .isEqualTo(
            "1935=5300[estimated, historic] 1947=394 1976=0 1980=45[date-uncertain, less-than]");
    assertThat(peaks.station())
        .isEqualTo(
            new StationFacts(
                "01234500", "MILL CREEK NEAR EXAMPLE, NEBR.", "", 259.0, 40.5, -100.25, 304.8));
    assertThat(Read.values(Read.file(WATSTORE).select("", "07654300"))).isEqualTo("1961=750");
  }

  @Test
  void nrfaYearsAreNamedForTheirStartAndTurnAtNine() {
    assertThat(Read.values(NRFA))
        .isEqualTo("1969=31.125 1970=42.5 1971=27.375[rejected] 1972=50 1973=0.875 1975=12");
    assertThat(Read.only(NRFA).years()).isEqualTo(new YearConvention(10, true));
  }

  @Test
  void grdcGivesCalculatedValuesWhereItHasThem() {
    assertThat(Read.values(GRDC))
        .isEqualTo("1887-11-01=70.5 1887-11-02=71[corrected] 1887-11-03=72[rejected]");
    assertThat(Read.values(Read.file(GRDC).select("Original", "")))
        .isEqualTo("1887-11-01=70.5 1887-11-03=72[rejected]");
    assertThat(Read.only(GRDC).station())
        .isEqualTo(
            new StationFacts("9900001", "OLD BRIDGE", "EXAMPLE", 51000.0, 50.5, -14.25, null));
  }

  @Test
  void canadaGivesFlowsAndNotLevels() {
    assertThat(Read.values(CANADA)).isEqualTo("1987-01-01=4.125[backwater] 1987-01-02=4");
  }

  @Test
  void smnHasTwoLayoutsAndNuloIsNoDryDay() {
    String newer =
        " ESTACIÓN  : 99164 \nFECHA\t\tPRECIP\tEVAP\tTMAX\tTMIN\n\t\t(mm)\t(mm)\t(°C )\t(°C)\n1978-09-01\t0\tNULO\t20\t9\n1978-09-02\tNULO\t1\t20\t9\n1978-09-03\t12.5\tNULO\t20\t9\n";
    for (String text : List.of(SMN, newer)) {
      assertThat(Read.values(text)).isEqualTo("1978-09-01=0 1978-09-03=12.5");
      assertThat(Read.only(text).unit()).isEqualTo(Unit.MILLIMETRES);
    }
    assertThat(Read.only(SMN).station())
        .isEqualTo(new StationFacts("99164", "EL EJEMPLO", "", null, 24.5, -107.25, 1240.0));
  }

  @Test
  void sihHasTwoLayouts() {
    String top =
        "Comisión Nacional del Agua\nSubdirección General Técnica\nEstación: El Ejemplo, Sin.\nClave: EJMSI\n\n";
    for (String table :
        List.of(
            "Fecha, Nivel(m), Gasto(m³/s)\n2010/01/01,23.00,-\n2010/01/02,-,1.50\n",
            "Estacion,Fecha,Nivel(m),Gasto en Rio(m3/s)\nEJMSI,2010-01-01,23.00,\nEJMSI,2010-01-02,-,1.50\n")) {
      FoundSeries flows = Read.only(top + table);
      assertThat(Read.values(flows)).isEqualTo("2010-01-02=1.5");
      assertThat(flows.unit()).isEqualTo(Unit.CUBIC_METRES_PER_SECOND);
      assertThat(flows.station().code()).isEqualTo("EJMSI");
    }
  }

  @Test
  void aStationListKeepsCodesAsTextAndReadsAngles() {
    String list =
        "Clave;Nombre de la estación;Área (km²);Latitud;Longitud O\n01001;Jaina;8.179;25° 54';108° 01' 30\"\n10037;Huites;26057,5;26,9;108,35\n";
    assertThat(
            StationList.read("list.csv", list.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE))
        .containsExactly(
            new StationFacts("01001", "Jaina", "", 8179.0, 25.9, -108.025, null),
            new StationFacts("10037", "Huites", "", 26057.5, 26.9, -108.35, null));
    assertThatThrownBy(
            () ->
                StationList.read(
                    "list.csv",
                    "name,latitude\nJaina,108\n".getBytes(StandardCharsets.UTF_8),
                    ReadOptions.NONE))
        .hasMessageContaining("line 2: “108” is not possible in the column “latitude”");
  }
}
