package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.engine.Answering;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.engine.Ranking;
import org.crecida.formats.project.Example;
import org.crecida.report.brief.Brief;
import org.crecida.report.brief.Concern;
import org.crecida.report.brief.Flood;
import org.crecida.report.brief.HeldRun;
import org.crecida.report.document.DeliverableChapters;
import org.crecida.report.pdf.PageFill;
import org.crecida.result.Calculation;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Trace;
import org.crecida.study.Analysis;
import org.crecida.study.MaximaOf;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.WarningAnswer;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The deliverable of a road: 75 values of 25 sites, with the runs that they rest on. */
class RoadReportTest {
  private static final String ANSWER = "Each will get its own rainfall-runoff estimate.";
  private static List<RunReport> runs = List.of();

  @BeforeAll
  static void runTheRoad() {
    Study study = Example.find("road-crossings").orElseThrow().study();
    Engine engine = new Engine(study);
    runs =
        study.analyses().stream()
            .map(one -> answered(engine.run(one.id(), Progress.IGNORED)))
            .toList();
  }

  @Test
  void eachSiteHasAPageAndTheWholeIsUnderFifty() throws IOException {
    for (Locale locale : List.of(Languages.ENGLISH, Languages.SPANISH)) {
      byte[] pdf = adopting(runs, 0, value -> true).pdf(locale);
      Printed report = Printed.of(pdf);

      assertThat(report.pages()).hasSizeLessThan(50);
      assertThat(report.strays()).isEmpty();
      assertThat(report.text()).doesNotContain("(part 1 of", "(parte 1 de");
      assertThat(report.pagesWith(Text.of("brief.chart.adopted-flood", "").in(locale))).hasSize(25);
      assertThat(report.text()).containsOnlyOnce(ANSWER).contains("a = 11.09");
      for (RunReport run : runs) {
        String opening =
            run.calculation().result().method().get(0).in(locale).replace('\u00a0', ' ');
        assertThat(report.text()).containsOnlyOnce(opening.substring(0, 60));
      }
    }
  }

  @Test
  void noPageIsAThirdEmptyOnEitherPaper() {
    DeliverableChapters chapters =
        new DeliverableChapters(adopting(runs, 0, value -> true), Languages.SPANISH);
    for (Paper paper : Paper.values()) {
      assertThat(PageFill.faults(paper, Languages.SPANISH, chapters::write)).isEmpty();
    }
  }

  @Test
  void theStationsOfTheRegionAreInOneTableThatNamesTheirSeries() throws IOException {
    String text = Printed.of(runs.get(1).pdf(Languages.ENGLISH)).text();
    String data = text.substring(text.lastIndexOf("2 Data"), text.lastIndexOf("3 Settings"));

    assertThat(data)
        .contains("Stations and records used. Series “peak”: Discharge, annual series (m³/s)")
        .containsOnlyOnce("Chico Ruiz")
        .contains("Jaina Sinaloa 8,179 56 1,021 6,991");
  }

  @Test
  void aGaugesFloodStandsBesideItsSiteAndTheRegionsCurveBesideTheGauges() {
    Brief road = brief(adopting(runs, 0, value -> value.quantity().equals("site-km-041")));
    Flood site = road.floods().get(0);

    // The largest of its record is 6,991 m³/s, from 8,179 km².
    assertThat(Text.join(" ", site.findings()).in(Languages.ENGLISH))
        .contains("9,400", "its station, Jaina", "6,991", "0.855");
    assertThat(site.sheet(false, Languages.ENGLISH).rows())
        .anyMatch(row -> row.get(0).contains("Floods at Jaina"));
    assertThat(road.concerns()).allMatch(one -> one.runs().stream().anyMatch(run -> run <= 2));

    Flood gauge = brief(adopting(runs, 2, value -> true)).floods().get(0);
    assertThat(gauge.chart().orElseThrow().traces())
        .extracting(trace -> trace.label().in(Languages.ENGLISH))
        .contains("Floods at Jaina", "Regional floods");
  }

  @Test
  void anExtrapolationGoesWithTheAdoptedPeriodsThatItCovers() {
    // Jaina's 56 years reach 168, so its own answer, of 100 years, is within them.
    assertThat(codes(brief(adopting(runs, 2, value -> value.isAt(100))), 0))
        .doesNotContain("extrapolation");
    Brief all = brief(adopting(runs, 2, value -> true));
    Concern beyond =
        all.concerns().stream()
            .filter(one -> one.code().equals("extrapolation"))
            .findAny()
            .orElseThrow();
    assertThat(all.rest(2).warns("extrapolation")).isFalse();
    assertThat(all.overview(Languages.ENGLISH).sheet().rows())
        .extracting(
            row -> List.of(row.get(row.size() - 1).split(", ", -1)).contains("" + beyond.number()))
        .containsExactly(false, false, true);
  }

  @Test
  void aSiteTakesTheWarningsOfWhatItAdoptsAndOfNoOtherSite() {
    Study study = Example.find("ungauged-bridge").orElseThrow().study();
    Analysis runoff = study.analysis("runoff").orElseThrow();
    Map<String, Object> other = new HashMap<>(runoff.settings());
    other.put("concentration", "temez");
    Map<String, Object> site =
        Map.of("station", "gorge", "others", List.of("runoff", "slow"), "adopt", "slow");
    Engine engine =
        new Engine(
            study
                .with(Analysis.of("slow", runoff.type(), other))
                .with(
                    Analysis.of(
                        "table", "sites", Map.of("sites", List.of(site), "return_periods", 100))));
    List<RunReport> held =
        Stream.of("table", "runoff", "slow")
            .map(id -> answered(engine.run(id, Progress.IGNORED)))
            .toList();

    assertThat(codes(brief(adopting(held, 1, value -> true)), 0))
        .as("that Kirpich's formula is out of range, which only the answer says")
        .contains("time");
    assertThat(brief(adopting(held, 0, value -> true)).concerns())
        .noneMatch(one -> one.runs().contains(1));

    Brief road = brief(adopting(runs, 0, value -> true));
    assertThat(road.concernsOf(0))
        .anyMatch(one -> one.runs().contains(1))
        .noneMatch(one -> one.runs().contains(2));
    assertThat(road.concernsOf(3)).anyMatch(one -> one.runs().contains(2));
  }

  private static List<String> codes(Brief brief, int flood) {
    return brief.concernsOf(flood).stream().map(Concern::code).toList();
  }

  @Test
  void aRegionalSiteIsShownBesideTheGaugesOfItsSize() {
    Study study = runs.get(0).study();
    double area = 1.04 * study.station("guamuchil").orElseThrow().areaKm2();
    Analysis region = study.analysis("region").orElseThrow();
    Map<String, Object> settings = new HashMap<>(region.settings());
    settings.remove("band");
    settings.put("sites", List.of(Map.of("id", "bridge", "area_km2", area)));
    RunReport run =
        answered(
            new Engine(study.with(region.withSettings(settings))).run("region", Progress.IGNORED));

    Flood site =
        brief(adopting(List.of(run, runs.get(3)), 0, DesignValue::ungauged)).floods().get(0);

    assertThat(site.sheet(false, Languages.ENGLISH).rows())
        .anyMatch(row -> row.get(0).contains("Floods at Guamúchil"));
    assertThat(site.sheet(false, Languages.ENGLISH).rows())
        .as("another basin's floods, with no distance from the site's")
        .filteredOn(row -> row.get(0).startsWith("At the station"))
        .noneMatch(row -> row.get(1).contains("%"));
  }

  @Test
  void aRoundedFloodIsNotComparedWithItsOwnSource() {
    Map<String, Object> settings =
        Map.of(
            "sites",
            List.of(Map.of("station", "gorge", "others", List.of("runoff"))),
            "return_periods",
            100,
            "round_up_digits",
            2);
    Engine engine =
        new Engine(
            Example.find("ungauged-bridge")
                .orElseThrow()
                .study()
                .with(Analysis.of("table", "sites", settings)));
    List<RunReport> held =
        List.of(
            answered(engine.run("table", Progress.IGNORED)),
            answered(engine.run("runoff", Progress.IGNORED)));

    assertThat(
            brief(adopting(held, 0, value -> true))
                .floods()
                .get(0)
                .sheet(true, Languages.ENGLISH)
                .rows())
        .isEmpty();

    RunReport storm = answered(engine.run("storm", Progress.IGNORED));
    assertThat(brief(adopting(List.of(storm), 0, value -> true)).floods())
        .as("a daily reading is no depth of another duration")
        .isNotEmpty()
        .noneMatch(
            flood -> Text.join(" ", flood.findings()).in(Languages.ENGLISH).contains("184.3"));
    assertThat(
            Text.join(" ", brief(adopting(List.of(storm), 0, value -> true)).findings(0))
                .in(Languages.ENGLISH))
        .contains("above the 100-year daily rain at La Sierra (184.3");
    assertThat(
            Text.join(" ", brief(adopting(held, 0, value -> true)).findings(0))
                .in(Languages.ENGLISH))
        .contains("the peak of the 100-year storm", "on wet soil");
  }

  @Test
  void aSiteIsShownTheLargestFloodOfAllTheStationsOfItsSize() {
    assertThat(brief(adopting(runs, 0, value -> true)).floods())
        .map(flood -> Text.join(" ", flood.findings()).in(Languages.ENGLISH))
        .anyMatch(words -> words.contains("El Bledal") && words.contains("1,576"))
        .noneMatch(words -> words.contains("Pericos"));
  }

  @Test
  void aFitIsComparedOnlyWithOtherFitsOfTheSameEvent() {
    Flood gauge = brief(adopting(runs, 2, value -> value.isAt(100))).floods().get(0);
    assertThat(gauge.sheet(true, Languages.ENGLISH).rows())
        .isNotEmpty()
        .noneMatch(row -> row.get(1).contains("0.00"));

    DesignValue.Alternative kendall =
        new DesignValue.Alternative(Text.of("joint.other-event", "Kendall"), 5718);
    assertThat(Runs.FLOOD.beside(List.of(kendall)).comparable()).isEmpty();
  }

  @Test
  void theCurveOfOneYearHasNoObservations() {
    Study study = Example.find("synthetic-town").orElseThrow().study();
    RunReport run = answered(new Engine(study).run("paving", Progress.IGNORED));

    Flood flood = brief(adopting(List.of(run), 0, value -> !value.setByRisk())).floods().get(0);

    assertThat(flood.chart().orElseThrow().traces())
        .noneMatch(trace -> trace.mark() == Trace.Mark.POINTS);
  }

  /** England et al. (2018), example 4: the flood of 1921 lay between 80,000 and 103,000 cfs. */
  @Test
  void theLargestFloodMayBeOneThatOnlyTheChronologyHas() {
    Study study = Example.find("historic-floods").orElseThrow().study();
    RunReport run = answered(new Engine(study).run("pueblo", Progress.IGNORED));

    Flood flood = brief(adopting(List.of(run), 0, value -> true)).floods().get(0);

    assertThat(Text.join(" ", flood.findings()).in(Languages.ENGLISH))
        .contains("at least 80,000", "1921");
    assertThat(flood.chart().orElseThrow().traces())
        .as("the floods, at the positions that their history gives them")
        .containsAll(
            ((Chart) run.calculation().result().leadingCharts().get(0))
                .traces().stream()
                    .filter(
                        trace ->
                            Set.of(Trace.Mark.POINTS, Trace.Mark.LINE_AND_POINTS)
                                .contains(trace.mark()))
                    .toList())
        .noneMatch(trace -> trace.label().equals(Text.of("brief.chart.record")));
  }

  @Test
  void onlyAFloodOfTheGaugeIsCalledADailyMean() {
    Study example = Example.find("synthetic-dam").orElseThrow().study();
    Station dam = example.stations().get(0);
    Series daily =
        dam.series().stream().filter(one -> one.step() == Step.DAILY).findFirst().orElseThrow();
    Study study =
        example.with(
            dam.with(Series.of("max", daily.unit(), Step.ANNUAL, new MaximaOf(daily.id(), 0.9))));
    Function<Integer, String> withMarkAt =
        flow -> {
          Map<String, Object> settings =
              Map.of(
                  "series",
                  dam.id() + "/max",
                  "thresholds",
                  List.of(Map.of("from", 1940, "to", 1960, "lower", flow)),
                  "intervals",
                  List.of(Map.of("year", 1949, "lower", flow, "upper", flow + 100)));
          RunReport run =
              answered(Engine.run(study, Analysis.of("marked", "bulletin-17c", settings)));
          return Text.join(" ", brief(adopting(List.of(run), 0, value -> true)).findings(0))
              .in(Languages.ENGLISH);
        };

    assertThat(withMarkAt.apply(9000)).contains("at least 9,000").doesNotContain("daily mean");
    assertThat(withMarkAt.apply(300)).contains("(daily mean)");
  }

  private static RunReport answered(Outcome outcome) {
    Calculation ranked = Ranking.ranked(outcome.calculation());
    Answering answering = new Answering(outcome.analysis().id(), outcome.snapshot());
    List<WarningAnswer> answers =
        ranked.result().warnings().stream()
            .filter(one -> ranked.type().equals("sites") && one.code().equals("area-out-of-range"))
            .map(
                one ->
                    answering.answer(
                        one, one.sentences().get(0), ANSWER, "The author", "2025-03-04"))
            .toList();
    return RunReport.of(
        answering.answered(ranked, answers), outcome.snapshot(), outcome.analysis());
  }

  private static DeliverableReport adopting(
      List<RunReport> held, int run, Predicate<DesignValue> wanted) {
    List<DeliverableReport.Adopted> adopted =
        held.get(run).calculation().result().designValues().stream()
            .filter(wanted)
            .map(
                value ->
                    new DeliverableReport.Adopted(
                        run,
                        value,
                        "By the rule of the table.",
                        List.of(Text.literal("Rounded up."))))
            .toList();
    return new DeliverableReport(
        "Design floods",
        "The road",
        1,
        "The author",
        Runs.TIME,
        "",
        adopted,
        held,
        null,
        "ab".repeat(32));
  }

  private static Brief brief(DeliverableReport report) {
    return new Brief(
        report.adopted(),
        report.runs().stream()
            .map(
                run ->
                    new HeldRun(
                        Text.literal(run.analysis().label()),
                        run.analysis().id(),
                        run.calculation(),
                        run::study))
            .toList());
  }
}
