package org.crecida.analysis.rainrecords;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.output;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warnings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.result.Calculation;
import org.crecida.result.Table;
import org.crecida.study.Analysis;
import org.crecida.study.DenseValues;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;

class RainRecordsTest {
  private static final int FIRST = 1980;

  private static double base(int i) {
    return 800 + 37 * (7 * i % 11);
  }

  /** A fifth wetter than the base in the first eight years, with a little scatter. */
  private static double moved(int i) {
    return base(i) * ((i < 8 ? 1.2 : 1.0) + 0.01 * (5 * i % 7 - 3));
  }

  /** A station whose series {@code rain} starts in 1980; NaN is a gap. */
  private static Station gauge(String id, Step step, int count, IntToDoubleFunction depth) {
    int start = DenseValues.slot(LocalDate.of(FIRST, 1, 1), step);
    Observations.Builder values = new Observations.Builder();
    for (int i = 0; i < count; i++) {
      double value = depth.applyAsDouble(i);
      if (!Double.isNaN(value)) {
        values.add(
            step == Step.ANNUAL
                ? Observation.of(FIRST + i, value)
                : Observation.on(DenseValues.date(start + i, step), value));
      }
    }
    return Station.of(id, id, List.of(Series.of("rain", Unit.MILLIMETRES, step, values.build())));
  }

  private static Station annual(String id, IntToDoubleFunction depth) {
    return gauge(id, Step.ANNUAL, 20, depth);
  }

  /** Treats the first station, with the others as its neighbours. */
  private static Outcome treat(Map<String, ?> settings, Station... stations) {
    Map<String, Object> all = new HashMap<>();
    all.put("series", stations[0].id() + "/rain");
    all.put("neighbours", Arrays.stream(stations).skip(1).map(one -> one.id() + "/rain").toList());
    all.putAll(settings);
    return Engine.run(
        Study.of("Rain", List.of(stations)), Analysis.of("treated", "rain-records", all));
  }

  private static Outcome besideBase(Map<String, ?> settings, IntToDoubleFunction depth) {
    return treat(
        settings,
        annual("own", depth),
        annual("dry", i -> 0.5 * base(i)),
        annual("wet", i -> 1.5 * base(i)));
  }

  private static double number(Outcome outcome, String table, String column) {
    return table(outcome, table).numbers(column)[0];
  }

  @Test
  void findsTheBreakThatScipyTests() {
    Outcome outcome = besideBase(Map.of(), RainRecordsTest::moved);

    // scipy.stats.ttest_ind; the search tries nine splits.
    assertThat(number(outcome, "consistency", "break_year")).isEqualTo(1988);
    assertThat(number(outcome, "consistency", "t")).isCloseTo(-19.98095834, within(1e-7));
    assertThat(number(outcome, "consistency", "p_value"))
        .isCloseTo(9 * 9.7919273e-14, within(1e-19));
    assertThat(number(outcome, "consistency", "slope_before")).isCloseTo(1.19651748, within(1e-8));
    assertThat(number(outcome, "consistency", "factor")).isEqualTo(1);
    assertThat(warnings(outcome)).containsExactly("inconsistent-record");
  }

  @Test
  void correctsEitherSideAndKeepsTheOriginal() {
    double factor = 1.0020442083618917 / 1.1965174754840333;
    Outcome recent = besideBase(Map.of("correction", "to-recent"), RainRecordsTest::moved);
    Outcome early = besideBase(Map.of("correction", "to-early"), RainRecordsTest::moved);

    assertThat(number(recent, "values", "value")).isCloseTo(moved(0) * factor, within(1e-9));
    assertThat(number(recent, "values", "original")).isEqualTo(moved(0));
    assertThat(number(recent, "summary", "corrected")).isEqualTo(8);
    assertThat(output(recent, "annual-total").get(7).flags()).containsExactly("corrected");
    assertThat(output(recent, "completed").get(8).flags()).isEmpty();
    assertThat(output(early, "completed").get(8).value())
        .isCloseTo(moved(8) / factor, within(1e-9));
    assertThat(number(early, "summary", "corrected")).isEqualTo(12);
  }

  @Test
  void aGivenBreakIsAppliedEvenIfNotSignificant() {
    Outcome outcome =
        besideBase(Map.of("correction", "to-early", "break_year", 1996), RainRecordsTest::moved);

    assertThat(number(outcome, "consistency", "p_value"))
        .isCloseTo(0.0885083037, within(1e-9)); // SciPy
    assertThat(number(outcome, "summary", "corrected")).isEqualTo(4);
    assertThat(outcome.result().warnings().get(0).message().in(Languages.ENGLISH))
        .contains("not significant", "was applied");
  }

  @Test
  void roundingIsNoBreakButAnExactStepIs() {
    Outcome steady = besideBase(Map.of("correction", "to-recent"), i -> 1.1 * base(i));
    Outcome stepped =
        besideBase(Map.of("correction", "to-recent"), i -> (i < 9 ? 1.25 : 1) * base(i));

    assertThat(number(steady, "consistency", "p_value")).isEqualTo(1);
    assertThat(number(steady, "summary", "corrected")).isEqualTo(0);
    assertThat(number(stepped, "consistency", "break_year")).isEqualTo(1989);
    assertThat(number(stepped, "consistency", "factor")).isCloseTo(0.8, within(1e-12));
  }

  @Test
  void theBaseDoesNotJumpWhenTheWetNeighbourIsAbsent() {
    Outcome outcome =
        treat(
            Map.of("min_neighbours", 1),
            annual("own", i -> 1000),
            annual("dry", i -> 500),
            annual("wet", i -> i % 2 == 0 ? 1500 : Double.NaN));

    assertThat(table(outcome, "double_mass").numbers("base")).hasSize(20).containsOnly(1000);
  }

  @Test
  void eachMethodFillsByItsFormula() {
    Station own = annual("own", i -> i == 3 ? Double.NaN : 2 * base(i)).at(19, -99);
    Station near = annual("near", RainRecordsTest::base).at(19.1, -99);
    Station far = annual("far", i -> 4 * base(i)).at(18.8, -99);

    // The far gauge is twice as far, so it has a quarter of the weight.
    Map.of("mean", 2.5, "normal-ratio", 2.0, "inverse-distance", 1.6)
        .forEach(
            (method, multiple) -> {
              Outcome outcome = treat(Map.of("fill_method", method), own, near, far);
              assertThat(output(outcome, "completed").get(3).value())
                  .isCloseTo(multiple * base(3), within(1e-6));
              assertThat(output(outcome, "completed").get(3).flags()).containsExactly("filled");
              assertThat(outcome.result().warns("normals-differ")).isEqualTo(multiple != 2);
            });
  }

  @Test
  void aGapStaysWithoutEnoughNeighboursAndIsNeverZero() {
    Outcome outcome =
        treat(
            Map.of(),
            annual("own", i -> i == 3 ? Double.NaN : base(i)).at(19, -99),
            annual("near", RainRecordsTest::base),
            annual("brief", i -> i < 5 ? base(i) : Double.NaN),
            annual("remote", i -> base(i) + 1).at(20, -99));

    assertThat(table(outcome, "neighbours").cells("station")).containsExactly("near");
    assertThat(table(outcome, "values").where("year", "1983").cells("value")).containsExactly("");
    assertThat(output(outcome, "annual-total")).hasSize(19);
    assertThat(outcome.calculation().exclusions()).hasSize(2);
    assertThat(warnings(outcome))
        .containsExactly("neighbour-dropped", "consistency-not-tested", "gaps-remain");
    assertThat(outcome.result().warnings().get(0).message().in(Languages.ENGLISH))
        .contains("brief (4 values in common", "remote (111.2 km");
  }

  @Test
  void monthsAreFilledFromTheGaugeAlone() {
    IntToDoubleFunction pattern = i -> (1 + i % 12) * (10.0 + Math.floorDiv(i, 12));
    Set<Integer> gaps = Set.of(14, 17, 29);
    Station own =
        gauge(
            "own",
            Step.MONTHLY,
            12 * 13,
            i -> gaps.contains(i) ? Double.NaN : pattern.applyAsDouble(i));

    Outcome rational = treat(Map.of("fill_method", "rational"), own);
    Outcome byMean = treat(Map.of("fill_method", "monthly-mean"), own);

    assertThat(table(rational, "values").numbers("value")[17]).isCloseTo(6 * 11, within(1e-9));
    assertThat(table(rational, "methods").where("method", "rational").numbers("rmse")[0])
        .isCloseTo(0, within(1e-9));
    assertThat(table(byMean, "values").numbers("value")[14])
        .isCloseTo(3 * (208 - 11) / 12.0, within(1e-9));
    // June is missing twice, which needs twenty known Junes.
    assertThat(number(byMean, "summary", "missing")).isEqualTo(2);
  }

  @Test
  void aFilledMaximumIsMarkedAndAYearShortOfDaysHasNone() {
    int days = 7 * 365 + 2;
    IntToDoubleFunction storm = i -> i >= days - 37 ? Double.NaN : i == 100 ? 90 : i % 7;
    Outcome outcome =
        treat(
            Map.of(),
            gauge("own", Step.DAILY, days, i -> i == 100 ? Double.NaN : storm.applyAsDouble(i)),
            gauge("a", Step.DAILY, days, storm),
            gauge("b", Step.DAILY, days, storm));

    assertThat(table(outcome, "annual").cells("max"))
        .containsExactly("90", "6", "6", "6", "6", "6", "");
    assertThat(output(outcome, "annual-max").get(0))
        .isEqualTo(Observation.on(LocalDate.of(1980, 4, 10), 90).flagged("filled"));
    assertThat(output(outcome, "annual-total").get(0).flags()).containsExactly("filled");
    assertThat(warnings(outcome)).contains("maximum-filled", "gaps-remain");
    assertThat(Calculation.fromJson(outcome.calculation().toJson()))
        .isEqualTo(outcome.calculation());
  }

  @Test
  void fillingNeverTouchesAKnownValueAndScalesWithTheUnit() {
    for (int seed = 0; seed < 20; seed++) {
      double[] draws =
          new Random(seed).doubles(60).map(u -> u < 0.15 ? Double.NaN : 1000 * u).toArray();
      List<Table> scaled = new ArrayList<>();
      for (double scale : new double[] {1, 25.4}) {
        Outcome outcome =
            treat(
                Map.of("min_neighbours", 1),
                annual("own", i -> scale * draws[i]),
                annual("a", i -> scale * draws[20 + i]),
                annual("b", i -> scale * draws[40 + i]));
        scaled.add(table(outcome, "values"));
      }
      Table observed = scaled.get(0).where("flag", "observed");
      assertThat(observed.cells("value")).isNotEmpty().isEqualTo(observed.cells("original"));
      assertThat(scaled.get(1).where("flag", "filled").numbers("value"))
          .containsExactly(
              Arrays.stream(scaled.get(0).where("flag", "filled").numbers("value"))
                  .map(v -> 25.4 * v)
                  .toArray(),
              within(1e-6));
    }
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    Station own = annual("own", RainRecordsTest::base);
    Station summary =
        own.with(Series.of("rain", Unit.MILLIMETRES, Step.ANNUAL, new Summary(Map.of("n", 30.0))));
    Station inches =
        Station.of(
            "b",
            "b",
            List.of(Series.of("rain", Unit.INCHES, Step.ANNUAL, Observations.annual(FIRST, 1))));

    refused("known only by its statistics", () -> treat(Map.of(), summary));
    refused("negative value −1 in 1980", () -> treat(Map.of(), annual("own", i -> i - 1)));
    refused("no usable value", () -> treat(Map.of(), annual("own", i -> Double.NaN)));
    refused("its own neighbour", () -> treat(Map.of("neighbours", "own/rain"), own));
    refused("same step", () -> treat(Map.of(), own, gauge("b", Step.MONTHLY, 12, i -> 1)));
    refused("one unit", () -> treat(Map.of(), own, inches));
    refused("these have none: own", () -> treat(Map.of("fill_method", "inverse-distance"), own));
    refused("needs a monthly series", () -> treat(Map.of("fill_method", "monthly-mean"), own));
    refused(
        "has 9",
        () -> treat(Map.of("fill_method", "rational"), gauge("own", Step.MONTHLY, 119, i -> 1)));
    refused(
        "from 1983 to 1997", () -> besideBase(Map.of("break_year", 1998), RainRecordsTest::moved));
    refused(
        "every annual total is zero",
        () -> besideBase(Map.of("correction", "to-recent"), i -> i < 8 ? 0 : base(i)));
  }

  private static void refused(String words, Runnable run) {
    assertThatThrownBy(run::run).isInstanceOf(Refusal.class).hasMessageContaining(words);
  }
}
