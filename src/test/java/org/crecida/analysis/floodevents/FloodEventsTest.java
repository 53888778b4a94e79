package org.crecida.analysis.floodevents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.output;
import static org.crecida.analysis.floodevents.Rivers.GAP;
import static org.crecida.analysis.floodevents.Rivers.JUNE;
import static org.crecida.analysis.floodevents.Rivers.daily;
import static org.crecida.analysis.floodevents.Rivers.gauge;
import static org.crecida.analysis.floodevents.Rivers.river;
import static org.crecida.analysis.floodevents.Rivers.run;
import static org.crecida.analysis.floodevents.Rivers.table;
import static org.crecida.study.Stations.withArea;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.crecida.analysis.IncompleteStations;
import org.crecida.engine.Outcome;
import org.crecida.engine.Ranking;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.study.Attachment;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

/** Expected values are worked from the rules' closed forms unless a test names a paper. */
class FloodEventsTest {
  /** Rises on 3 June, peaks on the 5th and ends on the 8th. */
  private static final double[] SINGLE = {12, 11, 10, 60, 110, 70, 40, 16, 12, 11};

  @Test
  void reproducesTheJainaFloodOf1968() {
    // Domínguez Esquivel (2000), tables B.2, 3.3 and 3.12.
    Study jaina =
        river(
            daily(
                "flow",
                Unit.CUBIC_METRES_PER_SECOND,
                LocalDate.of(1968, 9, 8),
                100.97,
                114.24,
                149.28,
                176.74,
                164.14,
                132.74,
                611.60,
                480.66,
                315.22,
                233.49,
                173.19,
                134.84,
                119.71));
    Table events = table(jaina.with(withArea(jaina.stations().get(0), 8179)), Map.of(), "events");
    assertThat(events.cells("start")).containsExactly("1968-09-13");
    assertThat(events.cells("end")).containsExactly("1968-09-19");
    assertThat(events.numbers("peak")[0]).isCloseTo(478.9, within(0.05));
    assertThat(events.numbers("volume")[0]).isCloseTo(99.03, within(0.01));
  }

  @Test
  void carriesBaseFlowThroughATrainAndCutsAtTheNextFlood() {
    Study train = river(10, 10, 80, 50, 40, 200, 120, 60, 150, 70, 30);
    Map<String, ?> constants = Map.of("base_flow_rise", 10, "recession_constant", 0.5);
    // Under the first flood: 10, 10, 20, 10. The annual one starts from that last value.
    assertThat(table(train, constants, "hydrographs").numbers("base_flow"))
        .containsExactly(10, 10, 20, 10);
    Table events = table(train, constants, "events");
    assertThat(events.cells("kind")).containsExactly("compound");
    assertThat(events.numbers("volume")[0]).isCloseTo((15 + 190 + 100 + 25) * 0.0864, within(1e-9));
  }

  @Test
  void aGapAnywhereInTheFloodLeavesTheYearWithoutAnEvent() {
    for (int missing = 1; missing <= 7; missing++) {
      double[] record = new double[380];
      Arrays.fill(record, 11);
      System.arraycopy(SINGLE, 0, record, 0, SINGLE.length);
      System.arraycopy(SINGLE, 0, record, 365, SINGLE.length);
      record[missing] = GAP;
      Result result = run(river(record), Map.of()).result();
      assertThat(result.table("years").orElseThrow().cells("status"))
          .containsExactly("incomplete", "ok");
      assertThat(result.warns("years-dropped")).isTrue();
    }
  }

  @Test
  void aDroppedYearIsAnExclusionAndItsHighFlowIsNamed() {
    double[] record = new double[380];
    Arrays.fill(record, 11);
    System.arraycopy(new double[] {12, 11, 10, GAP, 500, 70}, 0, record, 0, 6);
    System.arraycopy(SINGLE, 0, record, 365, SINGLE.length);
    Outcome outcome = run(river(record), Map.of());
    assertThat(outcome.calculation().exclusions())
        .extracting(
            one -> Text.join(": ", List.of(one.subject(), one.reason())).in(Languages.ENGLISH))
        .containsExactly("River · flow: 2000: Days missing in the flood");
    assertThat(
            Ranking.weighed(FloodEvents.KEY, outcome.result())
                .weighty()
                .get(0)
                .in(Languages.ENGLISH))
        .contains("reached 500\u00a0m³/s on 5 June 2000, more than in any flood kept");
    assertThat(outcome.result().answer().get(0).in(Languages.SPANISH))
        .contains("el 5 de junio de 2001", "sin gasto base");
  }

  @Test
  void namesEveryStationThatLacksCoordinates() {
    Study study =
        river(SINGLE)
            .with(gauge("a", 1))
            .with(gauge("b", 1).at(25, -107))
            .with(gauge("c", 1))
            .with(
                new Attachment(
                    "basin.geojson",
                    "{\"type\":\"Polygon\",\"coordinates\":[[[-107,25],[-106,25],[-106,26],[-107,25]]]}"
                        .getBytes(StandardCharsets.UTF_8)));
    assertThatThrownBy(
            () ->
                run(
                    study,
                    Map.of(
                        "rain_gauges",
                        List.of("a/rain", "b/rain", "c/rain"),
                        "basin_outline",
                        "basin.geojson")))
        .hasMessageContaining("these have none: a, c.")
        .isInstanceOfSatisfying(
            IncompleteStations.class,
            refusal ->
                assertThat(refusal.stations()).extracting(Station::id).containsExactly("a", "c"));
  }

  @Test
  void missingRainIsFilledFromMeasuredNeighboursAndIsNeverZero() {
    Station near = gauge("near", 0, 0, 9, 30, 0, 4, 2).at(25, -107.1);
    Station lacking = gauge("lacking", 0, 0, 9, GAP, 0, 4, 2);
    Map<String, ?> settings =
        Map.of("rain_gauges", List.of("lacking/rain", "near/rain"), "weights", List.of(1, 0));

    Outcome filled = run(river(SINGLE).with(near).with(lacking.at(25, -107)), settings);
    assertThat(filled.result().table("events").orElseThrow().numbers("rain")[0])
        .isCloseTo(9 + 30 + 4 + 2 / 2.0, within(1e-9));
    assertThat(filled.result().warns("one-neighbour")).isTrue();
    assertThat(filled.calculation().settings())
        .extracting(choice -> choice.label().in(Languages.ENGLISH))
        .contains("Station weights");
    assertThat(output(filled, "rain").get(0).flags()).containsExactly("filled");

    Outcome unplaced = run(river(SINGLE).with(near).with(lacking), settings);
    assertThat(unplaced.result().table("events").orElseThrow().cells("rain")).containsExactly("");
    assertThat(unplaced.result().warns("rain-missing")).isTrue();
    assertThat(output(unplaced, "rain")).isEmpty();
  }

  @Test
  void oneMissingDayOfSedimentEmptiesYieldAndPeak() {
    Study study = river(SINGLE);
    Series load = daily("load", Unit.KILOTONNES_PER_DAY, JUNE, 1, 1, 1, 5, 9, GAP, 2, 1);
    Result result =
        run(study.with(study.stations().get(0).with(load)), Map.of("sediment", "river/load"))
            .result();
    assertThat(result.table("events").orElseThrow().cells("sediment_yield")).containsExactly("");
    assertThat(result.table("events").orElseThrow().cells("sediment_peak")).containsExactly("");
    assertThat(result.warns("sediment-missing")).isTrue();
  }

  @Test
  void outputsKeepTheirUnitsWaterYearAndTheDailyMeanFlag() {
    Outcome outcome =
        run(
            river(daily("flow", Unit.CUBIC_FEET_PER_SECOND, JUNE, SINGLE)),
            Map.of("water_year_start_month", 4));
    assertThat(output(outcome, "total_peak"))
        .containsExactly(new Observation(2001, JUNE.plusDays(4), null, 110, Set.of("daily-mean")));
    assertThat(output(outcome, "peak").get(0).flags()).containsExactly("daily-mean");
    assertThat(output(outcome, "volume").get(0).value())
        .isCloseTo((50 + 100 + 58 + 26) * 86_400.0 / 43_560, within(1e-9));
  }

  @Test
  void bothLimitsPickAnotherFlood() {
    Study two = river(10, 10, 200, 50, 20, 10, 10, 10, 70, 30, 10, 10);
    Map<String, ?> chosen = Map.of("year", 2000, "start", "2000-06-08", "end", "2000-06-11");
    Table events = table(two, Map.of("overrides", List.of(chosen)), "events");
    assertThat(events.numbers("peak")).containsExactly(60);
    assertThat(events.cells("overridden")).containsExactly("true");
  }

  @Test
  void refusesLimitsThatDoNotHoldThePeak() {
    refused(
        override("start", "2000-06-05"),
        "the start 2000-06-05 is not before the peak of 2000-06-05");
    refused(override("end", "2000-06-05"), "the end 2000-06-05 is not after the peak");
    refused(override("storm_start", "2000-07-01"), "the storm cannot start on 2000-07-01");
    refused(
        override("exclude", true),
        "No year of series River · flow [river/flow] has a usable flood");
    Map<String, ?> mistyped = Map.of("year", 2000, "start", "2002-06-03", "end", "2002-06-08");
    refused(Map.of("overrides", List.of(mistyped)), "peaks in the year 2002, not in 2000");
  }

  @Test
  void refusesBadSettingsByName() {
    refused(Map.of("min_coverage", 0.9), "[min_coverage]: No year");
    refused(Map.of("channel_length_km", 20), "[channel_slope]: The channel’s length and slope");
    refused(
        Map.of("channel_profile", List.of(List.of(0, 100), List.of(5, 100))),
        "Point 2 (5 km, 100 m) does not rise");
    List<String> gauges = List.of("a/rain", "b/rain");
    refused(Map.of("rain_gauges", gauges, "weights", List.of(1)), "The weights (1) do not match");
    refused(Map.of("rain_gauges", gauges, "weights", List.of(0, 0)), "Every weight is 0");
    refused(Map.of("rain_gauges", gauges, "weights", List.of(2, -1)), "it must be at least 0");
    refused(
        Map.of("weights", List.of(1), "basin_outline", "x"), "Both weights and a basin outline");
    refused(Map.of("rain_gauges", List.of("a/rain", "inches/rain")), "Use series of one unit");
    refused(Map.of("discharge", "a/rain"), "but this needs “Discharge”");
    refused(Map.of("discharge", "bare/flow"), "Station Bare has no basin area");
    refused(Map.of("discharge", "bare/peak"), "floods are found in daily records");
  }

  @Test
  void everyEventOfARandomRecordIsSound() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      double[] record = new double[2200];
      double flow = 5;
      for (int day = 0; day < record.length; day++) {
        flow = 0.7 * flow + (random.nextDouble() < 0.2 ? 100 * random.nextExponential() : 0);
        record[day] = random.nextDouble() < 0.01 ? GAP : Math.rint(flow);
      }
      Result result = run(river(record), Map.of("recession_days", 2 + seed % 6)).result();
      Table events = result.table("events").orElseThrow();
      for (int row = 0; row < events.rows().size(); row++) {
        Table days =
            result.table("hydrographs").orElseThrow().where("year", events.cells("year").get(row));
        double[] direct = days.numbers("direct");
        double trapezoids = 0;
        for (int day = 1; day < direct.length; day++) {
          trapezoids += (direct[day - 1] + direct[day]) / 2 * 0.0864;
        }
        assertThat(Arrays.stream(direct)).allMatch(value -> value >= 0);
        assertThat(events.numbers("volume")[row]).isCloseTo(trapezoids, within(1e-9));
        assertThat(events.numbers("time_to_peak")[row]).isBetween(1.0, direct.length - 2.0);
        assertThat(events.numbers("total_peak")[row])
            .isEqualTo(Arrays.stream(days.numbers("discharge")).skip(1).max().orElseThrow());
      }
    }
  }

  private static Map<String, ?> override(String key, Object value) {
    return Map.of("overrides", List.of(Map.of("year", 2000, key, value)));
  }

  private static void refused(Map<String, ?> settings, String message) {
    Unit flow = Unit.CUBIC_METRES_PER_SECOND;
    Series peaks = Series.of("peak", flow, Step.ANNUAL, Observations.annual(2000, 5));
    Study study =
        river(SINGLE)
            .with(gauge("a", 1))
            .with(gauge("b", 1))
            .with(Station.of("inches", "", List.of(daily("rain", Unit.INCHES, JUNE, 1))))
            .with(Station.of("bare", "Bare", List.of(daily("flow", flow, JUNE, SINGLE), peaks)));
    assertThatThrownBy(() -> run(study, settings))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
