package org.crecida.analysis.designhydrograph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.Results.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.engine.Revisions;
import org.crecida.formats.project.Example;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.result.Trace;
import org.crecida.study.Analysis;
import org.crecida.study.Flags;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The floods of 1961–1980 at Jaina are those of Domínguez Esquivel (2000), table 3.3. */
class DesignHydrographTest {
  private static final double[] RAIN = {
    92.6, 90.5, 107.1, 98.7, 37.7, 76.1, 102.1, 44.5, 73.1, 59.3, 115.9, 82.5, 85.0, 73.9, 41.5,
    95.9, 69.9, 95.9, 113.2, 76.1
  };
  private static final double[] VOLUME = {
    148.13, 162.68, 219.78, 100.73, 44.41, 192.41, 157.87, 99.03, 46.83, 93.50, 192.37, 133.39,
    162.02, 118.73, 67.15, 125.71, 139.15, 138.01, 304.72, 103.07
  };
  private static final double[] PEAK = {
    612.6, 886.2, 1031.0, 314.8, 251.7, 639.9, 654.9, 478.9, 163.1, 162.8, 818.5, 746.0, 936.8,
    520.8, 262.6, 529.6, 404.8, 642.7, 1380.5, 261.9
  };
  private static final Study JAINA =
      Study.of(
          "Jaina",
          List.of(
              Station.of(
                  "jaina",
                  "Jaina",
                  List.of(
                      annual("rain", Unit.MILLIMETRES, 1961, RAIN),
                      annual("volume", Unit.CUBIC_HECTOMETRES, 1961, VOLUME),
                      annual("peak", Unit.CUBIC_METRES_PER_SECOND, 1961, PEAK),
                      Series.of(
                          "means",
                          Unit.CUBIC_METRES_PER_SECOND,
                          Step.ANNUAL,
                          Observations.of(
                              Observations.annual(1961, PEAK).stream()
                                  .map(one -> one.flagged(Flags.DAILY_MEAN))
                                  .toList())),
                      annual("fewer", Unit.MILLIMETRES, 1961, Arrays.copyOf(RAIN, 15)),
                      annual("late", Unit.MILLIMETRES, 1974, RAIN),
                      annual(
                          "dry",
                          Unit.MILLIMETRES,
                          1961,
                          Arrays.stream(RAIN).map(mm -> 200 - mm).toArray()),
                      annual(
                          "acre-feet",
                          Unit.ACRE_FEET,
                          1961,
                          Arrays.stream(VOLUME)
                              .map(hm3 -> Unit.CUBIC_HECTOMETRES.convert(hm3, Unit.ACRE_FEET))
                              .toArray()),
                      annual(
                          "cfs",
                          Unit.CUBIC_FEET_PER_SECOND,
                          1961,
                          Arrays.stream(PEAK)
                              .map(flow -> flow / Unit.CUBIC_FEET_PER_SECOND.metric())
                              .toArray())))));
  private static final Map<String, ?> TIMES = Map.of("time_to_peak_days", 2, "base_time_days", 7);

  @Test
  void reproducesTable316WithItsChoices() {
    Map<String, ?> choices =
        Map.of("first_response", "volume", "first_form", "power", "second_form", "quadratic");
    Table hundred = table(run(choices), "design").where("return_period", "100");
    assertThat(hundred.numbers("volume")[0]).isCloseTo(351, within(0.5));
    assertThat(hundred.numbers("peak")[0]).isCloseTo(1785, within(0.5));
  }

  @Test
  void everyHydrographHoldsItsPeakAndVolume() {
    Random random = new Random(1);
    int checked = 0;
    for (int trial = 0; trial < 30; trial++) {
      double step = List.of(24.0, 12.0, 6.0, 1.5).get(trial % 4);
      int toPeak = 1 + random.nextInt(3);
      Result result =
          run(
              Map.of(
                  "estimator",
                  List.of("mom", "lmom", "pome").get(trial % 3),
                  "shape",
                  random.nextBoolean() ? "power" : "scaled",
                  "time_step_hours",
                  step,
                  "time_to_peak_days",
                  toPeak,
                  "base_time_days",
                  toPeak + 2 + random.nextInt(8)));
      Table events = table(result, "design").where("status", "ok");
      for (int row = 0; row < events.rows().size(); row++) {
        String period = events.cells("return_period").get(row);
        double[] flow =
            table(result, "hydrographs").where("return_period", period).numbers("value");
        double peak = events.numbers("peak")[row];
        assertThat(flow).startsWith(0).endsWith(0);
        assertThat(Arrays.stream(flow)).allMatch(value -> value >= 0 && value <= peak);
        assertThat(flow[(int) (24 * toPeak / step)]).isEqualTo(peak);
        assertThat(Arrays.stream(flow).sum() * step * 3600 / 1e6)
            .isCloseTo(events.numbers("volume")[row], withinPercentage(1e-7));
        assertThat(table(result, "routing").numbers("t" + period)).containsExactly(flow);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(200);
  }

  @Test
  void aShapeThatCannotHoldTheVolumeHasNoOrdinates() {
    Result result = run(Map.of("time_to_peak_days", 1, "base_time_days", 2));
    assertThat(table(result, "design").cells("status")).containsOnly("no-shape");
    assertThat(table(result, "hydrographs").rows()).isEmpty();
    assertThat(result.warns("no-shape")).isTrue();
    assertThat(run(Map.of()).warns("no-times")).isTrue();
  }

  @Test
  void eachResponseSolvesItsConditionalProbability() {
    // The textbook form of the logistic conditional, which is accurate at this return period.
    Result result = run(Map.of("first_response", "volume", "return_periods", 10));
    Table pair = table(result, "parameters").where("pair", "driver-volume");
    Table event = table(result, "design");
    double m = pair.numbers("m")[0];
    double a =
        Math.exp(
            (pair.numbers("location_x")[0] - event.numbers("driver")[0])
                / pair.numbers("scale_x")[0]);
    double b =
        Math.exp(
            (pair.numbers("location_y")[0] - event.numbers("volume")[0])
                / pair.numbers("scale_y")[0]);
    double sum = Math.pow(Math.pow(a, m) + Math.pow(b, m), 1 / m);
    assertThat(Math.exp(b - sum) * Math.pow(b / sum, m - 1))
        .isCloseTo(event.numbers("p_first")[0], within(1e-10));
  }

  @Test
  void theShapeDoesNotDependOnTheUnits() {
    Map<String, Object> customary = new HashMap<>(TIMES);
    customary.putAll(Map.of("volume", "jaina/acre-feet", "peak", "jaina/cfs"));
    assertThat(table(run(customary), "design").numbers("shape_factor"))
        .containsExactly(table(run(TIMES), "design").numbers("shape_factor"), within(1e-4));
  }

  @Test
  void usesOnlyYearsWithAllThreeValues() {
    Result result = run(Map.of("driver", "jaina/fewer"));
    assertThat(table(result, "summary").numbers("n")).containsExactly(15);
    assertThat(result.warns("years-dropped")).isTrue();
    assertThat(result.warns("short-record")).isTrue();
  }

  @Test
  void extremeForecastsEndInAStatusAndNeverInAnError() {
    Table forecasts = table(run(Map.of("forecasts", List.of(-1e6, 0, 80, 1e9))), "forecasts");
    assertThat(forecasts.cells("status").subList(0, 2)).doesNotContain("ok");
    assertThat(forecasts.cells("status").get(2)).isEqualTo("ok");
  }

  @Test
  void importedEventsCarryTheirCaveats() {
    assertThat(Text.join(" ", run(TIMES).answer()).in(Languages.ENGLISH))
        .contains("Base flow was neither separated nor added")
        .doesNotContain("daily mean");

    Observations means =
        Observations.of(
            Observations.annual(1961, PEAK).stream()
                .map(one -> one.flagged(Flags.DAILY_MEAN))
                .toList());
    Station jaina =
        JAINA
            .stations()
            .get(0)
            .with(Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, means));
    Map<String, Object> settings =
        Map.of(
            "driver",
            "jaina/rain",
            "volume",
            "jaina/volume",
            "peak",
            "jaina/peak",
            "base_flow",
            "excluded");
    Result result =
        Engine.run(JAINA.with(jaina), Analysis.of("floods", DesignHydrograph.KEY, settings))
            .result();
    assertThat(english(result.answer().subList(0, 1)))
        .contains("peak 1,610 m³/s (daily mean; direct runoff, without base flow)");
    assertThat(result.designValues().subList(0, 2))
        .extracting(value -> value.label().in(Languages.ENGLISH))
        .containsExactly(
            "Peak discharge of the design event at Jaina (daily mean; direct runoff, without base flow)",
            "Volume of the design event at Jaina (direct runoff, without base flow)");
    assertThat(result.warns("flagged-values") && result.warns("daily-means")).isTrue();
    assertThat(result.cautions()).hasSize(result.warnings().size() - 1);
  }

  @Test
  void aSedigraphIsDrawnUnderTheHydrographOfItsStorm() {
    Study jaina = Example.find("jaina").orElseThrow().study();
    Analysis sediment = jaina.analysis("sedigraphs").orElseThrow();
    Result result = Engine.run(jaina, sediment).result();
    List<Trace> forms =
        result.blocks().stream()
            .filter(block -> block.key().equals("second_curve"))
            .map(Chart.class::cast)
            .findFirst()
            .orElseThrow()
            .traces();
    assertThat(table(result, "relations").where("relation", "second").cells("admissible"))
        .as("a form that is drawn falling, or outside 0 to 1, is not admissible")
        .isEqualTo(
            forms.subList(0, 5).stream()
                .map(form -> form.points().stream().map(Point::y).toList())
                .map(y -> y.equals(y.stream().filter(p -> p > 0 && p < 1).sorted().toList()))
                .map(String::valueOf)
                .toList());
    Chart both =
        result.blocks().stream()
            .filter(block -> block.key().equals("water_and_sediment"))
            .map(Chart.class::cast)
            .filter(Chart::printed)
            .findFirst()
            .orElseThrow();
    // Domínguez Esquivel (2000), table 3.16: 1,785 m³/s at 100 years.
    assertThat(
            both.traces().get(1).points().stream().mapToDouble(one -> one.y()).max().orElseThrow())
        .isCloseTo(1785, within(2.0));

    Map<String, Object> otherStorms = new HashMap<>(sediment.settings());
    otherStorms.put("driver", "jaina/peak");
    assertThatThrownBy(() -> Engine.run(jaina, sediment.withSettings(otherStorms)))
        .hasMessageContaining("its hydrographs are of other storms");
  }

  @Test
  void truePeaksAreCrestsAndAreCalledInstantaneous() {
    Study basin = Example.find("synthetic-basin").orElseThrow().study();
    Result result =
        Engine.run(basin, basin.analysis("hydrographs-true-peaks").orElseThrow()).result();

    assertThat(english(result.answer())).contains("(instantaneous; direct runoff");
    assertThat(result.warns("daily-means")).isFalse();
    assertThat(
            Arrays.stream(
                    table(result, "hydrographs").where("return_period", "100").numbers("value"))
                .max()
                .orElseThrow())
        .isCloseTo(
            table(result, "design").where("return_period", "100").numbers("peak")[0], within(1e-9));

    Analysis sediment = basin.analysis("sedigraphs").orElseThrow();
    Map<String, Object> unlike = new HashMap<>(sediment.settings());
    unlike.put("driver_from", "hydrographs-true-peaks");
    assertThatThrownBy(() -> Engine.run(basin, sediment.withSettings(unlike)))
        .hasMessageContaining("(instantaneous) are not of the kind of");
  }

  @Test
  void oneDailyMeanAmongTruePeaksDoesNotRaiseTheCrest() {
    Observations some =
        Observations.of(
            Observations.annual(1961, PEAK).stream()
                .map(one -> one.year() == 1970 ? one.flagged(Flags.DAILY_MEAN) : one)
                .toList());
    Study study =
        JAINA.with(
            JAINA
                .stations()
                .get(0)
                .with(Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, some)));
    Map<String, Object> settings = new HashMap<>(TIMES);
    settings.putAll(
        Map.of(
            "driver",
            "jaina/rain",
            "volume",
            "jaina/volume",
            "peak",
            "jaina/peak",
            "time_step_hours",
            6));
    Result result =
        Engine.run(study, Analysis.of("floods", DesignHydrograph.KEY, settings)).result();

    assertThat(english(result.answer()))
        .contains("daily mean in some years")
        .doesNotContain("its crest is");
    assertThat(result.warns("daily-means")).isTrue();
  }

  @Test
  void measuredEventsSayWhetherTheirPeaksHoldBaseFlow() {
    Study basin = Example.find("synthetic-basin").orElseThrow().study();
    Map<String, Object> total =
        Map.of("driver", "events/rain", "volume", "events/volume", "peak", "events/total_peak");
    Result result = Engine.run(basin, Analysis.of("total", DesignHydrograph.KEY, total)).result();
    assertThat(english(result.answer()))
        .contains("(daily mean; base flow included)", "only one includes base flow");
    assertThat(english(result.cautions())).contains("Basin outlet · rain (filled");
  }

  @Test
  void warnsOfExtrapolationAndOfAStraightLineThatDoesBetter() {
    assertThat(english(run(TIMES).cautions()))
        .contains(
            "above 60 years, three times the 20 years",
            "no confidence band",
            "peak discharge, 246 m³/s against 228.1 m³/s");
    assertThat(run(Map.of("return_periods", List.of(10, 60))).warns("extrapolation")).isFalse();
  }

  @Test
  void theDesignReturnPeriodLeadsHereAndInTheAnalysesDrivenFromHere() {
    Result result = run(Map.of("design_return_period", 1000));
    assertThat(english(result.answer())).startsWith("Flood from the 1,000-year storm");
    assertThat(table(result, "design").highlighted()).containsExactly(7);
    assertThat(DesignValue.headlinePeriodOf(result.designValues())).isEqualTo(1000);
    refused(Map.of("design_return_period", 200), "200 years is not among the return periods");

    Study basin = Example.find("synthetic-basin").orElseThrow().study();
    Analysis floods = basin.analysis("hydrographs").orElseThrow();
    Map<String, Object> rare = new HashMap<>(floods.settings());
    rare.put("design_return_period", 1000);
    Result sediment =
        Engine.run(
                basin.with(floods.withSettings(rare)), basin.analysis("sedigraphs").orElseThrow())
            .result();
    assertThat(english(sediment.answer()))
        .startsWith("Sediment from the 1,000-year event")
        .contains("assumes a time of concentration of a day or more");
    assertThat(english(sediment.method())).doesNotContain("only if");
    assertThat(table(sediment, "back_test").columns().get(1).label().in(Languages.ENGLISH))
        .isEqualTo("Discharge, estimated");
    assertThat(sediment.blocks())
        .filteredOn(block -> block.key().equals("past_water_and_sediment"))
        .isNotEmpty()
        .map(block -> ((Chart) block).traces())
        .as("the observed sediment and discharge begin together")
        .allMatch(traces -> traces.get(1).points().get(0).x() == traces.get(3).points().get(0).x());
  }

  @Test
  void refusesWhatItCannotEstimate() {
    refused(Map.of("driver", "jaina/late"), "have 7 years in common, but this needs at least 8");
    refused(Map.of("driver", "jaina/dry"), "are all but independent (m = 1, below 1.05)");
    refused(
        Map.of("peak", "jaina/cfs"), "is in hm³ and the peak Jaina · cfs [jaina/cfs] is in cfs");
    refused(
        Map.of("time_to_peak_days", 2),
        "[base_time_days]: The time to peak and the base time go together");
    refused(
        Map.of("time_to_peak_days", 1.5, "base_time_days", 7),
        "1.5 days are not a whole number of steps of 24 hours");
    refused(
        Map.of("time_to_peak_days", 7, "base_time_days", 7), "must be shorter than the base time");
    refused(Map.of("return_periods", 1), "it must be above 1");
    refused(Map.of("driver_from", "floods"), "read each other in a circle: floods → floods");
    refused(
        Map.of("driver_from", "other"),
        "gives peaks in m³/s, but the cause Jaina [jaina/rain] is in mm");
  }

  @Test
  void aDailyMeanStaysTheMeanOfTheHighestDayAtAFinerStep() {
    Map<String, Object> settings = new HashMap<>(TIMES);
    settings.putAll(Map.of("peak", "jaina/means", "time_step_hours", 0.25, "return_periods", 100));
    Result result = run(settings);
    Table event = table(result, "design");
    double[] flow = table(result, "routing").numbers("t100");
    double highestDay =
        IntStream.range(0, flow.length - 96)
            .mapToDouble(
                i -> (Arrays.stream(flow, i, i + 97).sum() - (flow[i] + flow[i + 96]) / 2) / 96)
            .max()
            .orElseThrow();
    assertThat(highestDay).isCloseTo(event.numbers("peak")[0], withinPercentage(0.005));
    assertThat(Arrays.stream(flow).sum() * 900 / 1e6)
        .isCloseTo(event.numbers("volume")[0], withinPercentage(1e-7));
    assertThat(event.numbers("crest")).containsExactly(flow[4 * 48]);
    assertThat(result.warns("daily-mean-as-crest")).isFalse();
  }

  @Test
  void anInstantaneousPeakOrADailyOrdinateIsItselfTheCrest() {
    for (Map<String, ?> change :
        List.of(Map.of("peak", "jaina/means"), Map.of("time_step_hours", 6))) {
      Map<String, Object> settings = new HashMap<>(TIMES);
      settings.putAll(change);
      Result result = run(settings);
      assertThat(Arrays.stream(table(result, "routing").numbers("t100")).max())
          .hasValue(table(result, "design").where("return_period", "100").numbers("peak")[0]);
    }
  }

  /** With a base of 5 days the 2-year flood has no shape, and with one of 4 no flood has. */
  @ParameterizedTest
  @CsvSource({
    "means, 6, 7, 1",
    "means, 6, 5, 1",
    "means, 6, 4, 0",
    "means, 24, 7, 0",
    "means, 24, 5, 0",
    "peak, 6, 7, 0"
  })
  void onlyOldRunsThatDrewADailyMeanAsAnInstantAreCorrected(
      String peak, int step, int baseDays, int corrections) {
    Map<String, ?> settings =
        Map.of(
            "driver",
            "jaina/rain",
            "volume",
            "jaina/volume",
            "peak",
            "jaina/" + peak,
            "time_to_peak_days",
            2,
            "base_time_days",
            baseDays,
            "time_step_hours",
            step,
            "shape",
            "scaled",
            "design_return_period",
            2);
    Study study = JAINA.with(Analysis.of("floods", DesignHydrograph.KEY, settings));
    Engine old = new Engine(Revisions.asOf("1.0.0", study));
    assertThat(Revisions.corrections(old.run("floods", Progress.IGNORED).calculation()))
        .hasSize(corrections);
  }

  private static void refused(Map<String, ?> settings, String message) {
    assertThatThrownBy(() -> run(settings))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  private static Result run(Map<String, ?> settings) {
    Map<String, Object> all =
        new HashMap<>(
            Map.of("driver", "jaina/rain", "volume", "jaina/volume", "peak", "jaina/peak"));
    Study study = JAINA.with(Analysis.of("other", DesignHydrograph.KEY, all));
    all.putAll(settings);
    return Engine.run(study, Analysis.of("floods", DesignHydrograph.KEY, all)).result();
  }

  private static Series annual(String id, Unit unit, int first, double[] values) {
    return Series.of(id, unit, Step.ANNUAL, Observations.annual(first, values));
  }

  private static String english(List<Text> sentences) {
    return Text.join(" ", sentences).in(Languages.ENGLISH).replace('\u00a0', ' ');
  }
}
