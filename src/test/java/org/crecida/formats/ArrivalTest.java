package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.study.YearConvention;
import org.junit.jupiter.api.Test;

/** A file's series becoming a station's, new or updated. */
class ArrivalTest {
  private static final Unit FLOW = Unit.CUBIC_METRES_PER_SECOND;
  private static final Station JAINA =
      Station.of(
          "jaina",
          "Jaina",
          List.of(
              Series.of(
                      "peak",
                      FLOW,
                      Step.ANNUAL,
                      Observations.of(
                          List.of(
                              Observation.of(1961, 5),
                              Observation.of(1962, 6).flagged("historic"),
                              Observation.of(1963, 7))))
                  .withRejected(Map.of("1961", "why"))));

  private static Arrival of(String text, YearConvention years, boolean replacing) {
    return new Arrival(Read.only(text), "peak", FLOW, years, null, "new.csv", replacing);
  }

  @Test
  void anUpdateListsItsChangesAndKeepsWhatTheFileLacks() {
    Arrival arrival = of("year,q\n1962,6\n1963,7.5\n1964,8\n", YearConvention.CALENDAR, false);
    RecordUpdate update = arrival.update(JAINA).orElseThrow();
    assertThat(List.of(update.added(), update.changed(), update.unchanged(), update.kept()))
        .containsExactly(1, 1, 1, 1);
    Series updated = arrival.into(JAINA).series().get(0);
    assertThat(((Observations) updated.content()).values()).containsExactly(5, 6, 7.5, 8);
    assertThat(((Observations) updated.content()).get(1).flags()).containsExactly("historic");
    assertThat(updated.rejected()).containsKey("1961");
  }

  @Test
  void maximaCiteTheFilesThatTheirSeriesHasNow() {
    Series daily =
        Series.of(
                "flow",
                FLOW,
                Step.DAILY,
                Read.only("date,q\n1970-01-05,1\n1970-01-06,1\n").values())
            .withSource("old.csv");
    Series maxima = Series.of("max", FLOW, Step.ANNUAL, new MaximaOf("flow", 0));
    Station station =
        JAINA.withSeries(
            List.of(
                daily,
                maxima,
                maxima.withId("copied").withSource("old.csv"),
                maxima.withId("own").withSource("Yearbook")));
    for (boolean replacing : List.of(false, true)) {
      FoundSeries found = Read.only("date,q\n1971-01-05,2\n1971-01-06,2\n");
      Station updated =
          new Arrival(found, "flow", FLOW, YearConvention.CALENDAR, null, "new.csv", replacing)
              .into(station);
      String now = replacing ? "new.csv" : "old.csv; new.csv";
      assertThat(updated.series())
          .map(updated::sourceOf)
          .containsExactly(now, now, now, "Yearbook");
    }
  }

  @Test
  void aReplacementIsConvertedToTheUnitOfTheSeries() {
    Series replaced =
        of("year,q (cfs)\n1970,1000\n", YearConvention.CALENDAR, true).into(JAINA).series().get(0);
    assertThat(((Observations) replaced.content()).values())
        .containsExactly(new double[] {28.316846592}, within(1e-12));
  }

  @Test
  void otherYearsOrAnotherStepAreNotMerged() {
    assertThatThrownBy(
            () -> of("year,q\n1970,1\n", new YearConvention(10, false), false).into(JAINA))
        .hasMessageContaining("has calendar years");
    assertThatThrownBy(
            () -> of("date,q\n1970-01-05,1\n", YearConvention.CALENDAR, false).into(JAINA))
        .hasMessageContaining("of another kind");
  }

  @Test
  void stationsMatchByCodeOrNameButNotAgainstTheirCode() {
    Study study = Study.of("", List.of(StationFacts.of("010036", "").completing(JAINA)));
    StationMatches matches =
        new StationMatches(
            study, List.of(new StationFacts("10037", "Huites", "", 26057.0, null, null, null)));
    assertThat(matches.stationFor(StationFacts.of("10036", "")).id()).isEqualTo("jaina");
    assertThat(matches.stationFor(StationFacts.of("99", "Jaina")).id()).isEqualTo("jaina-2");
    assertThat(matches.stationFor(StationFacts.of("", "HUITES")).areaKm2()).isEqualTo(26057.0);
  }
}
