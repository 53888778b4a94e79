package org.crecida.analysis.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.Results.warnings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.crecida.analysis.output.AdoptedCurve;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.analysis.output.RegionalFloods;
import org.crecida.analysis.output.SitePeaks;
import org.crecida.analysis.region.Basins;
import org.crecida.browser.Pdf;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.formats.project.Example;
import org.crecida.report.RunReport;
import org.crecida.result.DesignValue;
import org.crecida.result.Table;
import org.crecida.study.Analysis;
import org.crecida.study.Flags;
import org.crecida.study.Observations;
import org.crecida.study.Station;
import org.crecida.study.Stations;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;

/** Expected values are the method's closed forms, on what the sources themselves give. */
class SitesAnalysisTest {

  /** Stations of 150 to 5,400 km², of which s2 has 600. */
  private static final Study REGION =
      Basins.study(Basins.gauged(6))
          .with(Analysis.of("region", "regional", Map.of("region", "north", "simulations", 100)))
          .with(atSite("gauge", "s2", 200));

  private static Analysis atSite(String id, String station, int samples) {
    return Analysis.of(
        id,
        "at-site",
        Map.of("series", station + "/peak", "models", "gumbel-lmom", "bootstrap_samples", samples));
  }

  private static Station site(String id, double area) {
    return Stations.withArea(Station.of(id, "Site " + id, List.of()), area);
  }

  /** A site called a1, a2… for each area, all with this gauge unless it is empty. */
  private static Outcome run(Study study, String gauge, Map<String, ?> more, double... areas) {
    List<Station> stations = new ArrayList<>(study.stations());
    List<Map<String, ?>> rows = new ArrayList<>();
    for (double area : areas) {
      String id = "a" + (rows.size() + 1);
      stations.add(site(id, area));
      rows.add(gauge.isEmpty() ? Map.of("station", id) : Map.of("station", id, "gauge", gauge));
    }
    Map<String, Object> settings = new HashMap<>(Map.of("sites", rows));
    settings.putAll(more);
    return Engine.run(
        new Study("Road", "", stations, study.regions(), study.analyses(), List.of()),
        Analysis.of("road", "sites", settings));
  }

  private static Outcome source(String id) {
    return Engine.run(REGION, REGION.analysis(id).orElseThrow());
  }

  private static double value(Outcome outcome, String site, String method) {
    return table(outcome, "estimates")
        .where("site", site)
        .where("method", method)
        .where("return_period", "100")
        .numbers("value")[0];
  }

  @Test
  void theWeightedFloodLeansToTheNarrowerBandAndFadesToTheRegionalOne() {
    Outcome road = run(REGION, "gauge", Map.of("regional", "region"), 600, 750, 300, 900, 901);
    Quantile own = source("gauge").output(AdoptedCurve.class).orElseThrow().at(100).orElseThrow();
    Quantile pooled =
        source("region").output(RegionalFloods.class).orElseThrow().at(600, 100).orElseThrow();
    double ofOwn = Math.pow(Math.log(own.upper() / own.lower()), -2);
    double ofPooled = Math.pow(Math.log(pooled.upper() / pooled.lower()), -2);
    double weighted =
        Math.exp(
            (ofOwn * Math.log(own.value()) + ofPooled * Math.log(pooled.value()))
                / (ofOwn + ofPooled));

    assertThat(value(road, "a1", "weighted")).isCloseTo(weighted, withinPercentage(1e-9));
    assertThat(value(road, "a2", "weighted") / value(road, "a2", "regional"))
        .isCloseTo((1 + weighted / pooled.value()) / 2, withinPercentage(1e-9));
    for (String edge : List.of("a3", "a4")) {
      assertThat(value(road, edge, "weighted")).isEqualTo(value(road, edge, "regional"));
    }
    assertThat(table(road, "table").cells("method"))
        .containsExactly("weighted", "weighted", "weighted", "weighted", "regional");
    assertThat(road.result().warnings())
        .filteredOn(one -> one.code().equals("gauge-not-near"))
        .flatMap(one -> one.sentences().get(0).subjects())
        .containsExactly(DesignValue.site("a5", 901));
    DesignValue adopted = road.result().designValues().get(1);
    assertThat(adopted.subject()).isEqualTo(DesignValue.site("a1", 600));
    assertThat(adopted.alternatives())
        .extracting(DesignValue.Alternative::value)
        .containsExactly(own.value(), pooled.value());
  }

  @Test
  void aStationWithoutABandIsTransferredAndNotWeighted() {
    Outcome road =
        run(REGION.with(atSite("gauge", "s2", 0)), "gauge", Map.of("regional", "region"), 700, 20);

    assertThat(table(road, "table").cells("method")).containsExactly("transfer", "regional");
    assertThat(warning(road, "area-out-of-range")).contains("150 to 5,400", "Site a2");
    assertThat(table(road, "table").cells("warnings").get(1))
        .isEqualTo("area-out-of-range gauge-not-near");
  }

  @Test
  void anotherAnalysisServesASiteThatTheRegressionDoesNotReach() {
    Study bridge = Example.find("ungauged-bridge").orElseThrow().study();
    Study study = bridge.with(site("other", 100));
    double peak =
        Engine.run(bridge, bridge.analysis("runoff").orElseThrow())
            .output(SitePeaks.class)
            .flatMap(peaks -> peaks.at(100))
            .orElseThrow()
            .value();
    for (Station station : REGION.stations()) {
      study = study.with(station);
    }
    study = study.with(REGION.regions().get(0)).with(REGION.analysis("region").orElseThrow());
    List<?> rows =
        List.of(
            Map.of("station", "gorge", "others", "runoff"),
            Map.of("station", "other", "others", "runoff", "adopt", "regional"));

    Outcome road =
        run(study, "", Map.of("regional", "region", "sites", rows, "return_periods", 100));

    assertThat(table(road, "table").cells("method")).containsExactly("runoff", "regional");
    assertThat(table(road, "table").numbers("t100")[0]).isEqualTo(peak);
    assertThat(warning(road, "area-differs")).contains("Site other").doesNotContain("Cañón");
    assertThat(road.calculation().exclusions())
        .anyMatch(one -> one.subject().in(Languages.ENGLISH).contains("The rule at Site other"));
  }

  @Test
  void aRecordFloodAboveARareDesignFloodIsWarnedOfOnlyNearItsStation() {
    Map<String, Double> statistics = Map.of("n", 30.0, "l1", 100.0, "l2", 20.0, "max", 400.0);
    Study study =
        Study.of("", List.of(Stations.withArea(Basins.summary("s2", statistics), 600)))
            .with(atSite("gauge", "s2", 0));

    assertThat(warning(run(study, "gauge", Map.of("exponent", 1), 750, 1200), "below-record"))
        .containsPattern("Site a1 \\(500.m³/s, against 328.3.m³/s for 500 years\\)")
        .doesNotContain("a2");
    assertThat(warnings(run(study, "gauge", Map.of("return_periods", 50), 600)))
        .doesNotContain("below-record");
  }

  @Test
  void dailyMeansAreNotPassedOffAsPeaks() {
    Station peaks = REGION.station("s2").orElseThrow();
    Observations means =
        Observations.of(
            peaks.valuesOf(peaks.series().get(0)).stream()
                .map(one -> one.flagged(Flags.DAILY_MEAN))
                .toList());
    Study study = REGION.with(Stations.withArea(Basins.station("s2", means), 600));

    assertThat(warning(run(study, "gauge", Map.of(), 600), "daily-means")).contains("Site a1");
  }

  @Test
  void roundingGoesUpUnlessTheValueIsRoundAlready() {
    assertThat(SiteFloods.roundUp(1264.12, 2)).isEqualTo(1300);
    assertThat(SiteFloods.roundUp(9901, 2)).isEqualTo(10_000);
    assertThat(SiteFloods.roundUp(0.1 + 0.2, 3)).isEqualTo(0.3);
    assertThat(SiteFloods.roundUp(0, 4)).isZero();
  }

  @Test
  void aSitesNameIsInItsTableButNotInTheFingerprint() {
    Map<String, ?> settings = Map.of("regional", "region", "sites", List.of(List.of("x")));
    Outcome first = run(REGION.with(site("x", 400)), "", settings);
    Outcome renamed =
        run(REGION.with(Stations.withArea(Station.of("x", "Vado", List.of()), 400)), "", settings);

    assertThat(table(renamed, "table").cells("name")).containsExactly("Vado");
    assertThat(renamed.calculation().fingerprint()).isEqualTo(first.calculation().fingerprint());
  }

  @Test
  void fiveHundredSitesAreAllInTheSummaryAndInTheWorkbook() throws IOException {
    Outcome road =
        run(
            REGION,
            "",
            Map.of("regional", "region"),
            IntStream.range(0, 500).mapToDouble(i -> 200 + i).toArray());
    RunReport report = RunReport.of(road.calculation(), road.snapshot(), road.analysis());
    Table table = table(road, "table");

    String words = Pdf.text(report.pdf(Languages.ENGLISH));
    assertThat(words.substring(0, words.lastIndexOf("2 Data")))
        .containsSubsequence(
            IntStream.range(0, 500).mapToObj(i -> "Site a" + (i + 1) + " " + (200 + i)).toList());
    try (Workbook book =
        WorkbookFactory.create(new ByteArrayInputStream(report.workbook(Languages.ENGLISH)))) {
      assertThat(book)
          .anySatisfy(
              sheet -> {
                assertThat(sheet.getRow(0).getCell(0).toString())
                    .isEqualTo(table.title().in(Languages.ENGLISH));
                assertThat(sheet)
                    .filteredOn(row -> String.valueOf(row.getCell(0)).startsWith("Site a"))
                    .hasSize(500);
              });
    }
  }

  @Test
  void refusalsNameThePlaceAndTheCause() {
    Map<String, ?> regional = Map.of("regional", "region");
    refused(REGION, "", Map.of("sites", List.of()), "Give at least 1");
    refused(
        REGION, "", Map.of("sites", List.of(List.of("a1"), List.of("a1"))), "a1 is listed twice");
    refused(REGION, "", Map.of("sites", List.of(List.of("nowhere"))), "no station “nowhere”");
    refused(REGION, "", Map.of(), "no estimate for: Site a1");
    refused(REGION, "gauge", Map.of(), "floods of S2 to Site a1 needs it");
    refused(REGION, "region", regional, "gives no frequency curve");
    refused(REGION, "", Map.of("regional", "gauge"), "has no regression");
    refused(
        REGION,
        "",
        Map.of("regional", "region", "return_periods", 200),
        "“region” has no flood for T = 200");
    refused(
        REGION,
        "",
        Map.of(
            "regional", "region", "sites", List.of(Map.of("station", "a1", "adopt", "transfer"))),
        "Site a1 has no estimate “Transfer”");
    refused(
        REGION.with(Station.of("bare", "Bare", List.of())),
        "",
        Map.of("sites", List.of(List.of("bare"))),
        "area is missing at: Bare");
    Station other = Basins.gauged(7, 500, 30);
    Study elsewhere = REGION.with(atSite("gauge", "s7", 0));
    refused(
        elsewhere.with(Station.of("s7", "S7", other.series())),
        "gauge",
        regional,
        "area is missing at: S7");
    refused(
        elsewhere.with(Basins.in(Unit.CUBIC_FEET_PER_SECOND, other)),
        "gauge",
        regional,
        "but “region” is in m³/s");
  }

  private static void refused(Study study, String gauge, Map<String, ?> settings, String words) {
    assertThatThrownBy(() -> run(study, gauge, settings, 400))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.text().in(Languages.ENGLISH)).contains(words));
  }
}
