package org.crecida.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crecida.analysis.Progress;
import org.crecida.formats.project.Example;
import org.crecida.result.Table;
import org.crecida.study.Analysis;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.SeriesRenaming;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

/** Judgements through changes of years, stations and regions. */
class JudgementsTest {
  private static final Study BASIN = Example.find("synthetic-basin").orElseThrow().study();
  private static final Study SINALOA = Example.find("sinaloa-bounded").orElseThrow().study();
  private static final YearConvention JUNE = new YearConvention(6, false);

  /** From June, 2001's flood is 2002's, and that of March 2002 is hidden behind it. */
  private static final Map<LocalDate, Double> FLOODS =
      Map.of(
          LocalDate.of(2001, 9, 9),
          900.0,
          LocalDate.of(2002, 3, 3),
          500.0,
          LocalDate.of(2003, 2, 2),
          700.0);

  private static final Series DAILY =
      Series.of(
          "flow",
          Unit.CUBIC_METRES_PER_SECOND,
          Step.DAILY,
          Observations.of(
              LocalDate.of(2000, 1, 1)
                  .datesUntil(LocalDate.of(2005, 1, 1))
                  .map(day -> Observation.on(day, FLOODS.getOrDefault(day, 1.0)))
                  .toList()));
  private static final Series MAXIMA =
      Series.of("max", DAILY.unit(), Step.ANNUAL, new MaximaOf("flow", 0.9));
  private static final Map<String, String> REASONS =
      Map.of("2001", "Dam break", "2002", "Ice", "2003", "Backwater");
  private static final Analysis PEAKS =
      analysis(
          "at-site",
          Map.of("series", "river/max", "exclude_years", List.of(2001, 2002, 2003)),
          REASONS);

  private static Analysis analysis(
      String type, Map<String, Object> settings, Map<String, String> reasons) {
    return new Analysis("judged", type, "Judged", settings, "", reasons);
  }

  private static Study river(Series annual, Analysis analysis) {
    return Study.of("River", List.of(Station.of("river", "River", List.of(DAILY, annual))))
        .with(analysis);
  }

  private static Analysis set(Analysis analysis, String key, Object plain) {
    Map<String, Object> settings = new HashMap<>(analysis.settings());
    settings.put(key, plain);
    return analysis.withSettings(settings);
  }

  private static String told(List<Text> notes) {
    return Text.join("\n", notes).in(Languages.ENGLISH);
  }

  private static Analysis judged(Judgements.Followed followed) {
    return followed.study().analysis("judged").orElseThrow();
  }

  private static Table events(Study study) {
    return new Engine(study).run("events", Progress.IGNORED).result().table("events").orElseThrow();
  }

  @Test
  void aLimitStaysOnItsFloodWhenTheWaterYearChanges() {
    Analysis before =
        set(
            BASIN.analysis("events").orElseThrow(),
            "overrides",
            List.of(Map.of("year", 2018, "end", "2018-09-15")));
    Judgements.Carried after =
        Judgements.carry(BASIN, before, BASIN, set(before, "water_year_start_month", 6));

    Table found = events(BASIN.with(after.analysis()));
    assertThat(found.where("year", "2019").cells("date")).containsExactly("2018-09-09");
    assertThat(found.where("year", "2019").cells("end")).containsExactly("2018-09-15");
    assertThat(found.where("year", "2018").cells("end").get(0)).startsWith("2017");
    assertThat(told(after.words())).contains("2018 is now 2019");
  }

  @Test
  void aReaderOfTheEventsFollowsTheirWaterYear() {
    Study before =
        BASIN.with(
            analysis(
                "at-site",
                Map.of("series", "events/peak", "exclude_years", List.of(2018)),
                Map.of("2018", "Rating")));
    Analysis events = before.analysis("events").orElseThrow();
    Analysis fromJune =
        Judgements.carry(before, events, before, set(events, "water_year_start_month", 6))
            .analysis();

    Analysis reader = judged(Judgements.follow(before, before.with(fromJune)));

    assertThat(reader.settings()).containsEntry("exclude_years", List.of(2019L));
    assertThat(reader.reasons()).isEqualTo(Map.of("2019", "Rating"));
  }

  @Test
  void exclusionsAndRejectionsOfDerivedMaximaMoveWithTheirFloodsOrAreToldInFull() {
    Series rejecting = MAXIMA.withRejected(REASONS);
    Judgements.Followed after =
        Judgements.follow(river(rejecting, PEAKS), river(rejecting.withYears(JUNE), PEAKS));

    Map<String, String> moved = Map.of("2002", "Dam break", "2003", "Backwater");
    assertThat(judged(after).settings()).containsEntry("exclude_years", List.of(2002L, 2003L));
    assertThat(judged(after).reasons()).isEqualTo(moved);
    assertThat(after.study().stations().get(0).series("max").orElseThrow().rejected())
        .isEqualTo(moved);
    assertThat(
            after.notes().stream()
                .map(one -> one.in(Languages.ENGLISH))
                .filter(line -> line.contains("Dropped")))
        .hasSize(2)
        .allMatch(line -> line.contains("Reason given for 2002: “Ice”"));
  }

  @Test
  void yearsThatWereEnteredStayWhenRelabelledRenamedOrDeleted() {
    Series entered =
        MAXIMA.withContent(
            Observations.of(
                IntStream.range(2000, 2005).mapToObj(year -> Observation.of(year, year)).toList()));
    Study before = river(entered, set(PEAKS, "cyclonic_floods", 3));

    for (Study after :
        List.of(
            before.with(before.stations().get(0).with(entered.withYears(JUNE))),
            new SeriesRenaming("river", "max", "peak").applyTo(before),
            before.withoutStation("river"))) {
      assertThat(Judgements.follow(before, after))
          .isEqualTo(new Judgements.Followed(after, List.of()));
    }
  }

  @Test
  void anAmountDoesNotSurviveAChangeOfUnit() {
    Analysis bounded =
        analysis(
            "bounded-gev",
            Map.of("series", "river/max", "upper_limit", 25000, "exclude_years", 2001),
            Map.of());
    Series inFeet = Series.of("max", Unit.CUBIC_FEET_PER_SECOND, Step.ANNUAL, MAXIMA.content());

    Judgements.Followed after = Judgements.follow(river(MAXIMA, bounded), river(inFeet, bounded));

    assertThat(judged(after).settings()).containsOnlyKeys("series", "exclude_years");
    assertThat(told(after.notes())).contains("“Judged”", "25,000");
  }

  @Test
  void aStationThatLeavesItsRegionTakesOnlyItsOwnEntries() {
    Analysis regional =
        analysis(
            "regional",
            Map.of(
                "region",
                "sinaloa",
                "exclude",
                List.of("badiraguato", "choix"),
                "pools",
                Map.of("huites", List.of("jaina", "badiraguato"))),
            Map.of("badiraguato", "False record", "choix", "Regulated"));
    Study before = SINALOA.with(regional);

    Judgements.Followed after = Judgements.follow(before, withoutMember(before, "badiraguato"));

    assertThat(judged(after).settings())
        .containsEntry("exclude", List.of("choix"))
        .containsEntry("pools", Map.of("huites", List.of("jaina")));
    assertThat(judged(after).reasons()).containsOnlyKeys("choix");
    assertThat(told(after.notes())).contains("Reason given for Badiraguato: “False record”");
  }

  @Test
  void aFolderRunsThoughItLeavesOutAStationThatHasLeftTheRegion() {
    Study study = withoutMember(SINALOA, "badiraguato");
    Analysis bounded =
        analysis(
            "bounded-gev",
            Map.of("series", "huites/peak", "region", "sinaloa", "bootstrap_samples", 0),
            Map.of());
    Analysis tested =
        analysis("homogeneity", Map.of("region", "sinaloa", "simulations", 100), Map.of());

    for (Analysis plain : List.of(bounded, tested)) {
      Analysis leaving = set(plain, "exclude", "badiraguato");
      Outcome outcome = Engine.run(study, leaving);
      assertThat(outcome.result().tables()).isEqualTo(Engine.run(study, plain).result().tables());
      assertThat(Engine.run(outcome.snapshot(), leaving).calculation().fingerprint())
          .isEqualTo(outcome.calculation().fingerprint());
      assertThatThrownBy(() -> Engine.run(study, set(plain, "exclude", "badiraguto")))
          .hasMessageContaining("“badiraguto” is not a station");
    }
  }

  @Test
  void aStationLeftOutOfTheEnvelopesSetsNoLimitAndNeedsNoArea() {
    Station old = SINALOA.station("badiraguato").orElseThrow();
    Study study = SINALOA.with(Station.of(old.id(), old.name(), old.series()));
    Analysis all =
        analysis(
            "bounded-gev",
            Map.of("series", "huites/peak", "region", "sinaloa", "bootstrap_samples", 0),
            Map.of(old.id(), "False record"));
    assertThatThrownBy(() -> Engine.run(study, all))
        .hasMessageContainingAll("Badiraguato has no basin area", "exclude it");

    Outcome outcome = Engine.run(study, set(all, "exclude", old.id()));

    assertThat(outcome.result().tables())
        .isEqualTo(Engine.run(withoutMember(SINALOA, old.id()), all).result().tables())
        .isNotEqualTo(Engine.run(SINALOA, all).result().tables());
    assertThat(outcome.calculation().exclusions())
        .extracting(one -> one.reason().in(Languages.ENGLISH))
        .containsExactly("False record");
  }

  private static Study withoutMember(Study study, String id) {
    Region region = study.regions().get(0);
    return study.with(
        new Region(
            region.id(),
            region.name(),
            region.stations().stream().filter(one -> !one.equals(id)).toList()));
  }
}
