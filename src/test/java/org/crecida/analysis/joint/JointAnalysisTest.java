package org.crecida.analysis.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.atsite.OneGauge.cell;
import static org.crecida.analysis.atsite.OneGauge.number;
import static org.crecida.analysis.bivariate.TwoRecords.annual;
import static org.crecida.analysis.bivariate.TwoRecords.times;
import static org.crecida.study.Unit.ACRE_FEET;
import static org.crecida.study.Unit.CUBIC_FEET_PER_SECOND;
import static org.crecida.study.Unit.CUBIC_HECTOMETRES;
import static org.crecida.study.Unit.CUBIC_METRES_PER_SECOND;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.bivariate.TwoRecords;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.stats.Records;
import org.crecida.stats.Replicates;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class JointAnalysisTest {
  private static final TwoRecords FLOODS =
      TwoRecords.of(
              "joint",
              annual("x", CUBIC_METRES_PER_SECOND, Records.mocuzariPeaks()),
              annual("y", CUBIC_HECTOMETRES, Records.mocuzariVolumes()))
          .with("bootstrap_samples", 0, "return_periods", List.of(100, 1000));
  private static final List<?> RESERVOIR = List.of(List.of(1800, 0, 0), List.of(1810, 720, 10000));

  @Test
  void theAnswerSaysWhichEventItCounts() {
    Result result = FLOODS.with("estimator", "mom", "return_periods", 1000).run();
    // The most likely pair by R's evd is 6811.5 and 744.29.
    assertThat(result.answer().get(0).in(Languages.ENGLISH))
        .startsWith("1,000-year pair, both values exceeded in the same year")
        .contains(
            "6,811\u00a0m³/s and 744.3\u00a0hm³. Each alone, the 1,000-year values are 7,069");
    assertThat(result.answer().get(1).in(Languages.ENGLISH)).contains("Either exceeded", "Kendall");
    assertThat(result.table("isolines").orElseThrow().note())
        .satisfies(note -> assertThat(note.in(Languages.ENGLISH)).contains("can fall below 0"));
  }

  @Test
  void aNamedFloodGetsThePeriodOfItsIsolineAndTheBandReadBackwards() {
    TwoRecords banded = FLOODS.with("estimator", "mom", "bootstrap_samples", 201);
    double upper =
        banded
            .run()
            .table("design_events")
            .orElseThrow()
            .where("return_period", "100")
            .where("method", "univariate")
            .numbers("x_upper")[0];
    // The first is the most likely 1,000-year pair by R's evd.
    Result result =
        banded
            .with(
                "named_floods",
                List.of(
                    List.of("Dam", 6811.5, 744.29),
                    List.of("Edge", upper, 1),
                    List.of("Huge", 1e7, 1e7)))
            .run();
    Table named = result.table("named_floods").orElseThrow();

    assertThat(named.where("event", "and").numbers("return_period")[0])
        .isCloseTo(1000, withinPercentage(0.05));
    assertThat(named.where("event", "x").numbers("lower")[1])
        .isCloseTo(100, withinPercentage(1e-6));
    assertThat(named.where("flood", "3").cells("status")).containsOnly("beyond-range");
    assertThat(result.answer()).anyMatch(one -> one.in(Languages.ENGLISH).contains("“Dam”, of"));
  }

  @Test
  void periodsBeyondThreeTimesTheRecordAreExtrapolations() {
    assertThat(FLOODS.with("return_periods", 183).run().warnings())
        .noneMatch(one -> one.code().equals("extrapolation"));
    assertThat(FLOODS.with("return_periods", 184).run().warnings())
        .anyMatch(one -> one.code().equals("extrapolation"));
  }

  @Test
  void pairsLieOnTheirSidesOfTheUnivariateValues() {
    Table events = FLOODS.run().table("design_events").orElseThrow().where("return_period", "100");
    for (String variable : List.of("x", "y")) {
      assertThat(List.of("and", "kendall", "univariate", "or"))
          .extracting(method -> events.where("method", method).numbers(variable)[0])
          .isSorted();
    }
  }

  @Test
  void withAReservoirTheGoverningFloodIsAdoptedAndItsLevelKeepsItsCentimetres() {
    Result result = FLOODS.with("reservoir", RESERVOIR).run();
    double[] levels =
        result
            .table("critical_pairs")
            .orElseThrow()
            .where("kind", "and")
            .where("return_period", "100")
            .numbers("max_elevation");
    DesignValue level = value(result, "and-level@100");
    assertThat(levels).hasSize(19);
    assertThat(level.value()).isEqualTo(Arrays.stream(levels).max().orElseThrow());
    assertThat(level.amount().in(Languages.ENGLISH)).matches("1,80\\d\\.\\d\\d?\u00a0m");
    assertThat(result.answer().get(0).in(Languages.ENGLISH))
        .contains(level.amount().in(Languages.ENGLISH));
  }

  @Test
  void routingDoesNotDependOnTheUnits() {
    double cfs = 1 / 0.028316846592;
    double acreFeet = 1e6 * cfs / 43560;
    Table metric = FLOODS.with("reservoir", RESERVOIR).run().table("design_floods").orElseThrow();
    Table english =
        FLOODS
            .having(annual("x", CUBIC_FEET_PER_SECOND, times(cfs, Records.mocuzariPeaks())))
            .having(annual("y", ACRE_FEET, times(acreFeet, Records.mocuzariVolumes())))
            .with(
                "reservoir", List.of(List.of(1800, 0, 0), List.of(1810, 720 * acreFeet, 1e4 * cfs)))
            .run()
            .table("design_floods")
            .orElseThrow();
    for (String column : List.of("time_to_peak_h", "max_elevation")) {
      assertThat(english.numbers(column)).containsExactly(metric.numbers(column), within(1e-5));
    }
  }

  @Test
  void swappingTheSeriesSwapsThePairsAndLeavesNoHydrographs() {
    Result plain = FLOODS.run();
    Result swapped = FLOODS.with("series_x", "river/y", "series_y", "river/x").run();
    String[] row = {"method", "and", "return_period", "1000"};
    assertThat(number(swapped, "design_events", "y", row))
        .isCloseTo(number(plain, "design_events", "x", row), withinPercentage(1e-4));
    assertThat(swapped.table("hydrographs")).isEmpty();
  }

  @Test
  void recordsArePairedByYearAndOnlyLikelihoodKeepsTheOthers() {
    Observations late =
        Observations.annual(1981, Arrays.copyOfRange(Records.mocuzariVolumes(), 40, 61));
    TwoRecords unequal = FLOODS.having(Series.of("y", CUBIC_HECTOMETRES, Step.ANNUAL, late));
    Result likelihood = unequal.run();
    assertThat(cell(likelihood, "events", "x", "year", "1981")).isEqualTo("1546.7");
    assertThat(cell(likelihood, "events", "y", "year", "1981")).isEqualTo("188.5");
    assertThat(cell(likelihood, "parameters", "n", "variable", "x")).isEqualTo("61");
    assertThat(warning(likelihood, "short-record")).contains("only 21 years");
    assertThat(likelihood.warns("unpaired-dropped")).isFalse();
    Result moments = unequal.with("estimator", "mom").run();
    assertThat(cell(moments, "parameters", "n", "variable", "x")).isEqualTo("21");
    assertThat(warning(moments, "unpaired-dropped")).contains("1941–1980");
  }

  @Test
  void aYearCanBeLeftOutOfBothRecords() {
    assertThat(warning(FLOODS.run(), "repeated-pair")).contains("1969 = 1998");
    Result result = FLOODS.with("exclude_years", 1998).run();
    assertThat(result.warns("repeated-pair")).isFalse();
    assertThat(result.table("parameters").orElseThrow().cells("n")).containsExactly("60", "60");
  }

  @Test
  void theBootstrapDependsOnTheSeedButNotOnTheThreads() {
    TwoRecords banded = FLOODS.with("bootstrap_samples", 20);
    Table one = Replicates.onThreads(1, banded::run).table("design_events").orElseThrow();
    assertThat(Replicates.onThreads(3, banded::run).table("design_events")).contains(one);
    assertThat(banded.with("seed", 2).run().table("design_events").orElseThrow()).isNotEqualTo(one);
    assertThat(FLOODS.run().table("tests").orElseThrow().cells("p_value")).containsOnly("");
  }

  @Test
  void everyBandIsCalledApproximate() {
    Result result = FLOODS.with("bootstrap_samples", 20).run();
    assertThat(warning(result, "band-not-calibrated"))
        .contains("too narrow above", "can lie lower");
    assertThat(result.answer().get(1).in(Languages.ENGLISH)).contains("approximate 90");
    for (String table : List.of("comparison", "design_events")) {
      assertThat(result.table(table).orElseThrow().note().in(Languages.ENGLISH))
          .contains("approximate 90");
    }
    assertThat(result.designValues())
        .filteredOn(value -> value.upper() != null)
        .isNotEmpty()
        .allMatch(DesignValue::approximateBand);
    assertThat(FLOODS.run().warns("band-not-calibrated")).isFalse();
  }

  @Test
  void warnsOfWhatTheModelCannotExpress() {
    double[] opposed =
        Arrays.stream(Records.mocuzariVolumes()).map(volume -> 700 - volume).toArray();
    Result negative = FLOODS.having(annual("y", CUBIC_HECTOMETRES, opposed)).run();
    assertThat(warning(negative, "no-dependence")).contains("−0.8942", "negative dependence");
    assertThat(warning(negative, "shape-at-limit")).contains("River · y", "0.5");
    assertThat(warning(FLOODS.with("dependence", "mixed").run(), "dependence-at-limit"))
        .contains("Choose the logistic model");
    assertThat(warning(FLOODS.with("estimator", "mom").run(), "better-model"))
        .contains("GEV marginals", "20,32", "7,069");
    List<?> low = List.of(List.of(0, 0, 0), List.of(4, 288, 4000));
    assertThat(warning(FLOODS.with("reservoir", low).run(), "above-table")).contains("4.00\u00a0m");
    assertThat(warning(FLOODS.with("time_to_peak_h", 0.01).run(), "no-hydrograph"))
        .contains("time to peak");
  }

  @Test
  void refusesRecordsThatCannotBeFitted() {
    FLOODS
        .having(annual("y", CUBIC_HECTOMETRES, 1, 2, 3, 4, 5, 6, 7))
        .isRefused("series_y", "7 usable years in common, but a joint model needs at least 8");
    FLOODS.having(annual("y", CUBIC_HECTOMETRES, new double[20])).isRefused("series_y", "constant");
    FLOODS
        .having(
            Series.of("x", CUBIC_METRES_PER_SECOND, Step.ANNUAL, new Summary(Map.of("l1", 9.0))))
        .isRefused("series_x", "only by its statistics");
    Observations day = Observations.of(List.of(Observation.on(LocalDate.of(1950, 1, 1), 3)));
    FLOODS
        .having(Series.of("x", CUBIC_METRES_PER_SECOND, Step.DAILY, day))
        .isRefused("series_x", "is daily");
    FLOODS
        .having(annual("x", CUBIC_METRES_PER_SECOND, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 40, 900))
        .with("marginals", List.of("gev", "gumbel"))
        .isRefused("estimator", "found no solution");
  }

  @Test
  void refusesSettingsThatDoNotGoTogether() {
    FLOODS
        .with("estimator", "mom", "marginals", List.of("gev", "gumbel"))
        .isRefused("marginals", "Gumbel marginals only");
    FLOODS
        .with("estimator", "pome", "dependence", "mixed")
        .isRefused("dependence", "logistic model only");
    FLOODS.with("marginals", "gev").isRefused("marginals", "one distribution for x and one for y");
    FLOODS.with("return_periods", 1).isRefused("return_periods", "above 1");
    FLOODS.with("hydrograph_shape", 0).isRefused("hydrograph_shape", "0 is not allowed");
    FLOODS.with("time_to_peak_h", -2).isRefused("time_to_peak_h", "above 0");
  }

  @Test
  void refusesAReservoirThatCannotBeRouted() {
    refuses("at least 2 rows, and this has 1", List.of(0, 0, 0));
    refuses("first row’s discharge is 5", List.of(0, 0, 5), List.of(1, 1, 9));
    refuses(
        "elevation must be rising, but row 2 has 0 after 0", List.of(0, 0, 0), List.of(0, 1, 9));
    refuses("storage must be rising, but row 2 has 3 after 4", List.of(0, 4, 0), List.of(1, 3, 9));
    refuses("row 3 has 8 after 9", List.of(0, 0, 0), List.of(1, 1, 9), List.of(2, 2, 8));
    FLOODS
        .with("reservoir", RESERVOIR, "initial_elevation", 1811)
        .isRefused("initial_elevation", "runs from 1,800 to 1,810");
    FLOODS
        .with("reservoir", RESERVOIR, "series_x", "river/y", "series_y", "river/x")
        .isRefused("reservoir", "a discharge as the leading series");
  }

  private static void refuses(String words, List<?>... rows) {
    FLOODS.with("reservoir", List.of(rows)).isRefused("reservoir", words);
  }

  @Test
  void theAnswerFollowsTheDesignPeriodAndEvent() {
    Result result =
        FLOODS
            .with("design_return_period", 1000, "design_event", "or", "reservoir", RESERVOIR)
            .run();
    DesignValue level = value(result, "or-level@1000");
    assertThat(result.answer().get(0).in(Languages.ENGLISH))
        .startsWith("1,000-year pair, either value exceeded")
        .contains(level.amount().in(Languages.ENGLISH));
    assertThat(result.answer().get(1).in(Languages.ENGLISH))
        .contains(value(result, "and-level@1000").amount().in(Languages.ENGLISH));
    assertThat(level.headline()).isTrue();
    assertThat(result.designValues().get(0).quantity()).isEqualTo("or-x");
    assertThat(number(result, "summary", "max_elevation", "return_period", "1000"))
        .isEqualTo(level.value());
  }

  @Test
  void aLevelStandsBesideThatOfABetterModel() {
    TwoRecords routed = FLOODS.with("reservoir", RESERVOIR);
    double twoGevs =
        value(routed.with("marginals", List.of("gev", "gev")).run(), "and-level@1000").value();
    DesignValue.Alternative first = value(routed.run(), "and-level@1000").alternatives().get(0);
    assertThat(first.label().in(Languages.ENGLISH)).isEqualTo("Other model: Logistic, GEV–GEV");
    DesignValue.Alternative rarer =
        value(routed.with("return_periods", 10_000).run(), "and-level@10000").alternatives().get(0);
    assertThat(rarer.value()).isGreaterThan(1810);
    assertThat(rarer.label().in(Languages.ENGLISH)).contains("extrapolated");
    assertThat(first.value()).isCloseTo(twoGevs, within(1e-6));
  }

  @Test
  void warnsWhenTheVolumesPullThePeaksFromTheirOwnFit() {
    // R's evd: fbvevd gives 4973.5 with a Gumbel volume, and fgev 6412.9 for the peaks alone.
    assertThat(warning(FLOODS.run(), "marginal-differs"))
        .contains("100-year value, 4,973\u00a0m³/s, is 22\u00a0% below the 6,413")
        .doesNotContain("Volume");
    assertThat(FLOODS.with("estimator", "lmom").run().warns("marginal-differs")).isFalse();
  }

  @Test
  void theJointLikelihoodGivesALargerRarePeakWithoutTheRecordFlood() {
    // R's evd agrees: fbvevd gives 13,664.5 with 1949 and 15,034.6 without.
    TwoRecords rare = FLOODS.with("return_periods", 10_000);
    assertThat(value(rare.run(), "univariate-x@10000").value()).isCloseTo(13_664.5, within(2.0));
    assertThat(value(rare.with("exclude_years", 1949).run(), "univariate-x@10000").value())
        .isCloseTo(15_034.6, within(2.0));
  }

  @Test
  void recordsThatTheScreeningRejectsAreNotCalledRandom() {
    Result result = FLOODS.run();
    assertThat(result.warns("not-random")).isFalse();
    assertThat(warning(result, "screening-failed")).contains("Discharge:", "Volume:", "Pettitt");
    assertThat(result.blocks())
        .filteredOn(block -> block.key().equals("random-verdict"))
        .extracting(block -> ((Paragraph) block).tone())
        .containsExactly(Paragraph.Tone.CAUTION);
  }

  private static DesignValue value(Result result, String key) {
    return result.designValues().stream()
        .filter(one -> one.key().equals(key))
        .findAny()
        .orElseThrow();
  }
}
