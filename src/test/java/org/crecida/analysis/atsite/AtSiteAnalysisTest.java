package org.crecida.analysis.atsite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.atsite.OneGauge.cell;
import static org.crecida.analysis.atsite.OneGauge.number;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.stats.Records;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.Gumbel;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class AtSiteAnalysisTest {
  private static final String TYPE = AtSiteAnalysis.KEY;
  private static final String SAMPLES = "bootstrap_samples";
  private final OneGauge mocuzari = OneGauge.of(Records.mocuzariPeaks());

  private static double adopted(Result result, String column, int period) {
    return number(result, "adopted", column, "return_period", String.valueOf(period));
  }

  private static void assertRefused(OneGauge gauge, String message, Object... settings) {
    assertThatThrownBy(() -> gauge.run(TYPE, settings))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void opensWithTheGumbelFloodOfCamposAranda2023() {
    Result result = mocuzari.run(TYPE, "models", "gumbel-mom", SAMPLES, 0);
    assertThat(result.answer().get(0).in(Languages.ENGLISH))
        .isEqualTo("100-year flood at River: 5,031\u00a0m³/s.");
    assertThat(cell(result, "adopted", "lower", "return_period", "100")).isEmpty();
    assertThat(result.designValues()).hasSize(10);
    assertThat(result.table("parameters").orElseThrow().note().in(Languages.ENGLISH))
        .doesNotContain("shape", "Pearson");
    assertThat(Text.join(" ", result.answer()).in(Languages.ENGLISH))
        .contains("fails the test of the Gumbel’s shape", "largest value on record, 6,390");
    assertThat(result.table("quantiles").orElseThrow().worthShowing()).isFalse();
    assertThat(Text.join(" ", result.references()).in(Languages.ENGLISH)).doesNotContain("Wang");
  }

  @Test
  void thePercentileBandOfANormalMedianIsTheMeansInClosedForm() {
    Result result =
        mocuzari.run(
            TYPE, "models", "normal-mom", "return_periods", 2, SAMPLES, 4000, "band", "percentile");
    double margin = 1.644854 * 1132.950 / Math.sqrt(61);
    assertThat(adopted(result, "lower", 2)).isCloseTo(1477.266 - margin, within(0.07 * margin));
    assertThat(adopted(result, "upper", 2)).isCloseTo(1477.266 + margin, within(0.07 * margin));
  }

  @Test
  void aBandDependsOnItsSeedButNotOnThreadsOrOtherModels() {
    Result one =
        Replicates.onThreads(1, () -> mocuzari.run(TYPE, SAMPLES, 100, "adopt", "gev-lmom"));
    Result two =
        Replicates.onThreads(2, () -> mocuzari.run(TYPE, SAMPLES, 100, "adopt", "gev-lmom"));
    assertThat(two.tables()).isEqualTo(one.tables());
    assertThat(adopted(mocuzari.run(TYPE, SAMPLES, 100, "models", "gev-lmom"), "upper", 100))
        .isEqualTo(adopted(one, "upper", 100));
    assertThat(
            adopted(
                mocuzari.run(TYPE, SAMPLES, 100, "models", "gev-lmom", "seed", 2), "upper", 100))
        .isNotEqualTo(adopted(one, "upper", 100));
  }

  @Test
  void aModelBoundedBelowTheRecordFloodCountsOnlyIfNamedOrAlone() {
    OneGauge capped = OneGauge.of(Records.floodPlain());
    Result median = capped.run(TYPE, "models", List.of("gpa-lmom", "gev-lmom"), SAMPLES, 0);
    // R's lmom gives 855.78 for the GEV and 774.37 for the Pareto, whose bound is below the 836
    // observed.
    assertThat(adopted(median, "value", 100)).isCloseTo(855.78, within(0.01));
    assertThat(cell(median, "fits", "eligible", "model", "gpa-lmom")).isEqualTo("false");
    assertThat(median.warns("support-excludes-data")).isTrue();
    assertThat(median.table("parameters").orElseThrow().note().in(Languages.ENGLISH))
        .contains("Hosking’s sign");
    assertThat(adopted(capped.run(TYPE, "adopt", "gpa-lmom", SAMPLES, 0), "value", 100))
        .isCloseTo(774.37, within(0.01));
    assertThat(adopted(capped.run(TYPE, "models", "gpa-lmom", SAMPLES, 0), "value", 100))
        .isCloseTo(774.37, within(0.01));
  }

  @Test
  void theParametersOfLogarithmsDoNotTakeTheUnit() {
    Result result = mocuzari.run(TYPE, "models", "lp3-logmom", SAMPLES, 0);
    assertThat(result.table("parameters").orElseThrow().note().in(Languages.ENGLISH))
        .contains("natural logarithms")
        .doesNotContain("Location and scale are in");
  }

  @Test
  void ofEqualErrorsTheFirstListedWins() {
    // In a symmetric sample both are the normal distribution.
    OneGauge symmetric = OneGauge.of(10, 14, 17, 19, 20, 21, 23, 26, 30);
    for (List<String> models :
        List.of(List.of("pe3-lmom", "ln3-lmom"), List.of("ln3-lmom", "pe3-lmom"))) {
      Result result = symmetric.run(TYPE, "models", models, "adopt", "least-error", SAMPLES, 0);
      assertThat(cell(result, "adopted", "model", "return_period", "100")).isEqualTo(models.get(0));
    }
  }

  @Test
  void dryYearsStretchTheReturnPeriods() {
    double[] halfDry = Arrays.copyOf(Records.mocuzariPeaks(), 122);
    Result dry = OneGauge.of(halfDry).run(TYPE, SAMPLES, 0, "return_periods", List.of(2, 200));
    assertThat(adopted(dry, "value", 2)).isZero();
    assertThat(adopted(dry, "value", 200))
        .isCloseTo(adopted(mocuzari.run(TYPE, SAMPLES, 0), "value", 100), withinPercentage(1e-9));
    assertThat(dry.warnings()).extracting(Warning::code).containsOnlyOnce("zero-values");
    assertThat(dry.table("parameters").orElseThrow().note().in(Languages.ENGLISH))
        .contains("except in the models of logarithms");
  }

  @Test
  void samplesWithTooFewFloodsFailAndTooManyFailuresLeaveNoBand() {
    Result sparse =
        OneGauge.of(Arrays.copyOf(Records.peaked(), 40))
            .run(TYPE, "models", "gumbel-mom", "band", "percentile");
    // Binomial(40, 0.25) is below 8 with probability 0.182.
    assertThat(number(sparse, "fits", "bootstrap_failed")).isCloseTo(182, within(40.0));
    assertThat(sparse.warns("bootstrap-failures")).isTrue();
    FrequencyCurve curve = new FrequencyCurve(new Gumbel(1, 1), 0);
    FittedModel any = new FittedModel(Model.GUMBEL_MOM, curve, 2, Optional.empty(), true);
    List<FrequencyCurve> one = List.of(curve);
    assertThat(new Bootstrap(any, 2, one).band(10, 0.9).exists()).isTrue();
    assertThat(new Bootstrap(any, 3, one).band(10, 0.9).exists()).isFalse();
  }

  @Test
  void anImpossibleFitIsListedWithItsCauseBesideTheOthers() {
    Result result =
        OneGauge.of(Records.peaked())
            .run(TYPE, "models", "all", SAMPLES, 0, "return_periods", List.of(1.01, 100));
    assertThat(result.table("fits").orElseThrow().rows()).hasSize(34);
    assertThat(cell(result, "fits", "reason", "model", "kappa-lmom")).isEqualTo("no-solution");
    assertThat(cell(result, "fits", "reason", "model", "gumbel2-mom")).isEqualTo("too-short");
    assertThat(result.warnings())
        .extracting(Warning::code)
        .contains("model-not-fitted", "short-record", "extrapolation", "negative-quantile");
    assertThat(result.warnings())
        .anyMatch(
            warning ->
                warning.message().in(Languages.ENGLISH).contains("above the generalized logistic"));
  }

  @Test
  void aSummaryHasNoGoodnessOfFitAndNoBandWithoutItsLength() {
    OneGauge summary =
        OneGauge.summarized(Map.of("l1", 1246.345, "l2", 259.679, "l3", 0.30509 * 259.679));
    Result result =
        summary.run(TYPE, "models", List.of("gev-lmom", "gumbel-mom"), "adopt", "least-error");
    assertThat(adopted(result, "value", 100)).isCloseTo(3264.0, within(0.1));
    assertThat(cell(result, "adopted", "upper", "return_period", "100")).isEmpty();
    assertThat(cell(result, "fits", "standard_error", "model", "gev-lmom")).isEmpty();
    assertThat(cell(result, "fits", "reason", "model", "gumbel-mom")).isEqualTo("needs-data");
    assertThat(result.warnings())
        .extracting(Warning::code)
        .containsExactlyInAnyOrder("summary-only", "adoption-fallback", "model-not-fitted");
  }

  @Test
  void theModelDrawnForTheMedianIsNotSaidToBeAdopted() {
    Result result = mocuzari.run(TYPE, "models", List.of("gev-lmom", "gumbel-mom"), SAMPLES, 0);
    assertThat(result.blocks())
        .anyMatch(
            block ->
                block instanceof Chart chart
                    && chart.note() instanceof Text.Message note
                    && note.en().startsWith("The model drawn is"));
  }

  @Test
  void refusalsNameTheValueAndTheWayOut() {
    assertRefused(OneGauge.of(5, 6, -7, 8, 9, 10, 11, 12, 13), "negative value −7 in 1953");
    assertRefused(OneGauge.of(5, 6, 0, 8, 9, 10, 11, 12), "has 7 values above 0, but at least 8");
    assertRefused(
        OneGauge.of(5, 5, 0, 5, 5, 5, 5, 5, 5),
        "Every value above 0 of series River [river/peak] is 5");
    assertRefused(
        OneGauge.summarized(Map.of("n", 5.0, "l1", 9.0, "l2", 2.0)), "has 5 values above 0");
    assertRefused(OneGauge.summarized(Map.of("l1", 9.0)), "No model could be fitted");
    assertRefused(
        OneGauge.of(Records.peaked()),
        "“Kappa, L-moments” cannot be fitted",
        "adopt",
        "kappa-lmom");
    assertRefused(mocuzari, "“gev-guess” is not known", "models", "gev-guess");
    assertRefused(mocuzari, "Give a number from 3 to 30", "cyclonic_floods", 31);
    assertRefused(mocuzari, "must be above 1", "return_periods", 1);
  }

  @Test
  void theFirstChartGivesTheRecordMostOfItsHeightAndReachesTheAnswer() {
    Result result = mocuzari.run(TYPE, SAMPLES, 100);
    List<Chart> views =
        result.blocks().stream()
            .filter(block -> block.key().equals("frequency"))
            .map(Chart.class::cast)
            .toList();
    double largest = Arrays.stream(Records.mocuzariPeaks()).max().orElseThrow();
    assertThat(views.get(0).y().max()).isBetween(largest, 2 * largest);
    assertThat(views.get(0).traces().get(0).points())
        .contains(Point.band(100, adopted(result, "lower", 100), adopted(result, "upper", 100)));
    assertThat(views.get(1).y().max())
        .isBetween(adopted(result, "value", 10_000), adopted(result, "upper", 10_000));
  }

  @Test
  void andersonDarlingIsSciPysWhereALowFloodsProbabilityUnderflows() {
    OneGauge gauge =
        OneGauge.of(IntStream.rangeClosed(999, 1099).mapToDouble(x -> x < 1000 ? 1 : x).toArray());
    assertThat(
            number(
                gauge.run(TYPE, "models", "gumbel-lmom", SAMPLES, 0), "fits", "anderson_darling"))
        .isCloseTo(2_346_440_736.05, withinPercentage(1e-6));
  }

  @Test
  void leavingOutTheRecordFloodSaysWhatItWouldHaveGiven() {
    Result result = mocuzari.run(TYPE, SAMPLES, 0, "exclude_years", 1959);
    assertThat(result.warnings().get(0).code()).isEqualTo("largest-left-out");
    assertThat(result.cautions().get(0).in(Languages.ENGLISH))
        .contains("1959: 6,390\u00a0m³/s", "5,911\u00a0m³/s instead of 4,898");
  }

  @Test
  void theDesignReturnPeriodLeadsTheAnswerTheTableAndTheFirstChart() {
    Result result = mocuzari.run(TYPE, SAMPLES, 100, "design_return_period", 10_000);
    assertThat(result.answer().get(0).in(Languages.ENGLISH)).startsWith("10,000-year flood");
    assertThat(DesignValue.headlinePeriodOf(result.designValues())).isEqualTo(10_000);
    assertThat(result.table("adopted").orElseThrow().highlighted()).containsExactly(9);
    assertThat(result.table("comparison").orElseThrow().numbers("return_period"))
        .containsOnly(10_000);
    Double top = ((Chart) result.blocks().get(0)).y().max();
    assertThat(top == null || top > adopted(result, "upper", 10_000)).isTrue();
    assertRefused(
        mocuzari, "200 years is not among the return periods", "design_return_period", 200);
  }

  @Test
  void aDistributionKeepsItsColourOnEveryChart() {
    Map<String, Set<Integer>> colours = new HashMap<>();
    for (Block block : mocuzari.run(TYPE, SAMPLES, 0).blocks()) {
      if (block instanceof Chart chart
          && Set.of("frequency", "ratio_diagram").contains(chart.key())) {
        chart.traces().stream()
            .filter(trace -> trace.colour() >= 0)
            .forEach(
                trace ->
                    colours
                        .computeIfAbsent(
                            trace.label().in(Languages.ENGLISH).split(",", -1)[0],
                            name -> new HashSet<>())
                        .add(trace.colour()));
      }
    }
    assertThat(colours.values())
        .hasSize(7)
        .doesNotHaveDuplicates()
        .allMatch(one -> one.size() == 1);
    assertThat(ModelColours.of(List.of(Model.values()))).doesNotHaveDuplicates();
  }
}
