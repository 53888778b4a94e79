package org.crecida.analysis.suggestion;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Variable;
import org.junit.jupiter.api.Test;

/** Stations stand on one meridian, where a tenth of a degree is 11.1 km. */
class SuggestionsTest {
  private static final Series RAIN = series("rain", Variable.RAINFALL, Step.DAILY);
  private static final Series RAIN_MAX =
      Series.of("rain-max", RAIN.unit(), Step.ANNUAL, new MaximaOf("rain", 0.9));
  private static final Series TOTALS = series("total", Variable.RAINFALL, Step.ANNUAL);
  private static final Series PEAK = series("peak", Variable.DISCHARGE, Step.ANNUAL);
  private static final Series FLOW = series("flow", Variable.DISCHARGE, Step.DAILY);

  @Test
  void aBasinReachesThreeRootsOfItsAreaAndSixtyKilometresMore() {
    Station outlet = new Station("out", "", "", "", 400.0, 25.0, -107.0, null, List.of(FLOW));
    Study study =
        Study.of(
            "",
            List.of(
                outlet,
                at("km111", 26.0, RAIN),
                at("km122", 26.1, RAIN),
                at("annual", 25.1, TOTALS)));

    assertThat(BasinRecords.at(outlet, study))
        .isEqualTo(Map.of("rain_gauges", List.of("km111/rain")));
  }

  @Test
  void neighboursAreAlikeNearestFirstAndOneToAStation() {
    Station own = at("own", 25, RAIN);
    Study study =
        Study.of(
            "",
            List.of(
                own,
                Station.of("unplaced", "", List.of(RAIN)),
                at("km67", 25.6, RAIN),
                at("km22", 25.2, RAIN.withId("other"), RAIN),
                at("annual", 25.1, TOTALS)));
    RainNeighbours neighbours = new RainNeighbours(study, own, RAIN);

    assertThat(neighbours.nearestFirst())
        .containsExactly("km22/other", "km22/rain", "km67/rain", "unplaced/rain");
    assertThat(neighbours.within(60)).containsExactly("km22/rain", "unplaced/rain");
  }

  @Test
  void dailyMeansArePairedOnlyWithMonthlyPeaksOrForWantOfAnythingElse() {
    Series monthly = series("monthly", Variable.DISCHARGE, Step.MONTHLY);

    assertThat(paired(FLOW, PEAK)).isEqualTo(Map.of("series_x", "x/peak", "series_y", "y/peak"));
    assertThat(paired(FLOW))
        .isEqualTo(Map.of("series_x", "x/flow", "series_y", "y/flow", "months", List.of(8)));
    assertThat(paired(PEAK, monthly, FLOW))
        .containsEntry("series_x", "x/flow")
        .containsEntry("peaks_y", "y/monthly");
    assertThat(paired(RAIN)).isEmpty();
  }

  @Test
  void annualTotalsAreNeverTakenForDailyMaxima() {
    Station derived = at("derived", 25, RAIN, TOTALS, RAIN_MAX);

    assertThat(derived.series())
        .filteredOn(one -> DerivedMaxima.isOfDailyRain(derived, one))
        .containsExactly(RAIN_MAX);
    assertThat(
            DerivedMaxima.lackingAt(
                List.of(derived, at("daily", 25, RAIN, TOTALS), at("river", 25, FLOW))))
        .extracting(Station::id)
        .containsExactly("daily");
  }

  @Test
  void aRainRegionTakesItsTotalsAndItsMaximaApart() {
    Study study =
        Study.of("", List.of(at("a", 25, RAIN, RAIN_MAX), at("b", 26, RAIN, RAIN_MAX)))
            .with(new Region("north", "North", List.of("a", "b")));

    assertThat(RainRegionRecords.of(study, Optional.empty()))
        .isEqualTo(
            Map.of("region", "north", "totals", List.of("rain"), "maxima", List.of("rain-max")));
  }

  @Test
  void recordsOfTheSameFloodsComeFromOneOwner() {
    Study study =
        Study.of(
            "",
            List.of(
                at("a", 25, PEAK),
                at("b", 26, PEAK, series("volume", Variable.VOLUME, Step.ANNUAL))));
    assertThat(FloodRecords.firstPeaksAndVolumes(study)).containsExactly("b/peak", "b/volume");

    Map<String, Variable> offered = new LinkedHashMap<>();
    offered.put("gauge/total", Variable.RAINFALL);
    offered.put("a/peak", Variable.DISCHARGE);
    offered.put("b/peak", Variable.DISCHARGE);
    offered.put("b/volume", Variable.VOLUME);
    assertThat(
            FloodRecords.together(
                    List.of(Variable.RAINFALL, Variable.DISCHARGE, Variable.VOLUME), offered)
                .values())
        .containsExactlyInAnyOrder("gauge/total", "b/peak", "b/volume");
  }

  private static Map<String, Object> paired(Series... both) {
    return GaugePair.first(List.of(at("x", 25, both), at("y", 26, both)));
  }

  private static Station at(String id, double latitude, Series... series) {
    return Station.of(id, id, List.of(series)).at(latitude, -107);
  }

  private static Series series(String id, Variable variable, Step step) {
    return Series.of(
        id,
        variable.units().get(0),
        step,
        Observations.of(List.of(Observation.on(LocalDate.of(2001, 8, 1), 3))));
  }
}
