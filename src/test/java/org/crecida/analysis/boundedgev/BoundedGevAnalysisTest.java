package org.crecida.analysis.boundedgev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.atsite.OneGauge.cell;
import static org.crecida.analysis.atsite.OneGauge.number;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.crecida.analysis.atsite.OneGauge;
import org.crecida.engine.Engine;
import org.crecida.formats.project.Example;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.stats.Records;
import org.crecida.stats.Replicates;
import org.crecida.stats.distribution.Gev;
import org.crecida.study.Analysis;
import org.crecida.study.Content;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class BoundedGevAnalysisTest {
  private static final String TYPE = BoundedGevAnalysis.KEY;
  private static final Study SINALOA = Example.find("sinaloa-bounded").orElseThrow().study();
  private final OneGauge mocuzari = OneGauge.of(Records.mocuzariPeaks());

  private static Result run(Study study, String station, Map<String, Object> more) {
    Map<String, Object> settings =
        new HashMap<>(
            Map.of("series", station + "/peak", "region", "sinaloa", "bootstrap_samples", 0));
    settings.putAll(more);
    return Engine.run(study, Analysis.of("test", TYPE, settings)).calculation().result();
  }

  private static Study withJaina(Double area, Unit unit, Content content) {
    List<Series> series = List.of(Series.of("peak", unit, Step.ANNUAL, content));
    return SINALOA.with(new Station("jaina", "Jaina", "", "", area, null, null, null, series));
  }

  @Test
  void reproducesHuitesOfCamposAranda2022() {
    Result result =
        run(SINALOA, "huites", Map.of("parameters", List.of(1784.694, 1183.132, -0.4756315)));
    assertThat(number(result, "envelope", "extreme_intercept")).isCloseTo(5.6318354, within(1e-4));
    assertThat(number(result, "join", "value")).isCloseTo(47_079, within(2.0));
  }

  @Test
  void theUpperCurveIsAGevWithTheSameValueAndSlopeThatNeverPassesTheLimit() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 200; trial++) {
      Gev lower = new Gev(1000, 400, trial == 0 ? 0 : random.nextDouble(-0.5, 0));
      double zeros = random.nextDouble(0, 0.5);
      double join = random.nextDouble(50, 1000);
      double limit = lower.returnLevel(join) * random.nextDouble(1.5, 5);
      BoundedCurve curve = new BoundedCurve(lower, zeros, join, limit);
      double[] upper = curve.upperParameters().orElseThrow();
      assertThat(curve.at(5000))
          .isCloseTo(
              new Gev(upper[0], upper[1], upper[2]).returnLevel(5000 * (1 - zeros)),
              withinPercentage(1e-7));
      assertThat(curve.at(join + 0.01) - curve.at(join))
          .isCloseTo(curve.at(join) - curve.at(join - 0.01), withinPercentage(0.1));
      assertThat(curve.at(1e9)).isBetween(curve.at(1e6), limit);
    }
  }

  @Test
  void aRefitThatHasReachedTheLimitIsCutOffAtIt() {
    BoundedCurve curve = new BoundedCurve(new Gev(1000, 300, -0.2), 0, 500, 3500);
    assertThat(curve.at(100)).isCloseTo(3264.0, within(0.05));
    assertThat(new double[] {curve.at(400), curve.at(5000)}).containsOnly(3500);
  }

  @Test
  void stationsInCubicFeetGiveTheSameEnvelopeAndALimitInTheirOwnUnit() {
    double cfs = Math.pow(0.3048, 3);
    Summary inFeet =
        new Summary(
            Map.of(
                "l1",
                1020.786 / cfs,
                "l2",
                481.9577 / cfs,
                "l3",
                231.1959 / cfs,
                "max",
                6991 / cfs));
    Result converted =
        run(withJaina(8179.0, Unit.CUBIC_FEET_PER_SECOND, inFeet), "jaina", Map.of());
    assertThat(number(converted, "join", "upper_limit") * cfs)
        .isCloseTo(
            number(run(SINALOA, "jaina", Map.of()), "join", "upper_limit"), withinPercentage(1e-9));
  }

  @Test
  void yearsLeftOutLeaveTheEnvelopesToo() {
    Study study =
        withJaina(
            8179.0,
            Unit.CUBIC_METRES_PER_SECOND,
            Observations.annual(1941, Records.mocuzariPeaks()));
    Result result = run(study, "jaina", Map.of("exclude_years", 1949));
    assertThat(number(result, "stations", "specific_max", "station", "jaina"))
        .isCloseTo(4935.4 / 8.179, within(1e-9));
  }

  @Test
  void sequencesDoNotDependOnThreadsAndLeaveTheFloodsAlone() {
    Result one = Replicates.onThreads(1, () -> run(SINALOA, "huites", Map.of("sequences", 6)));
    assertThat(
            Replicates.onThreads(2, () -> run(SINALOA, "huites", Map.of("sequences", 6))).tables())
        .isEqualTo(one.tables());
    assertThat(one.table("quantiles"))
        .isEqualTo(run(SINALOA, "huites", Map.of()).table("quantiles"));
    assertThat(cell(one, "sequences", "model", "sequence", "6")).startsWith("gev-l");
  }

  @Test
  void aSequenceNeedsElevenRareFloodsAndItsLargestInRange() {
    double[] uniform = new double[1500];
    Arrays.fill(uniform, 0, 10, 0.995);
    uniform[0] = 1 - 1 / 1700.0;
    assertThat(Sequence.kept(uniform)).isFalse();
    uniform[10] = 0.995;
    assertThat(Sequence.kept(uniform)).isTrue();
    uniform[0] = 1 - 1 / 2100.0;
    assertThat(Sequence.kept(uniform)).isFalse();
  }

  @Test
  void refusalsOfTheCurveNameTheValueAndTheWayOut() {
    assertThatThrownBy(() -> mocuzari.run(TYPE))
        .hasMessageContaining("Choose a region for the envelopes, or give the limit");
    assertThatThrownBy(() -> mocuzari.run(TYPE, "upper_limit", 6390))
        .hasMessageContaining("not above the station’s record flood, 6,390");
    assertThatThrownBy(() -> mocuzari.run(TYPE, "upper_limit", 2e4, "model", "glo-lmom"))
        .hasMessageContaining("“glo-lmom” is not known");
    assertThatThrownBy(() -> run(SINALOA, "badiraguato", Map.of()))
        .hasMessageContainingAll("28,047", "16,781", "Join at less than");
    assertThatThrownBy(() -> run(SINALOA, "huites", Map.of("model", "gev-mle")))
        .hasMessageContaining("needs the record");
    OneGauge dry = OneGauge.of(Arrays.copyOf(Records.peaked(), 20));
    assertThatThrownBy(() -> dry.run(TYPE, "upper_limit", 900, "join_return_period", 2))
        .hasMessageContaining("Join at more than 2 years");
  }

  @Test
  void refusalsOfTheEnvelopesNameTheStation() {
    Summary onlyMean = new Summary(Map.of("l1", 1020.0));
    Study pair = SINALOA.with(new Region("sinaloa", "Two", List.of("huites", "jaina")));
    assertThatThrownBy(() -> run(pair, "huites", Map.of())).hasMessageContaining("has 2 stations");
    assertThatThrownBy(() -> run(SINALOA, "huites", Map.of("national_lowry", 3000)))
        .hasMessageContaining("record flood of Badiraguato");
    assertThatThrownBy(
            () -> run(withJaina(null, Unit.CUBIC_METRES_PER_SECOND, onlyMean), "huites", Map.of()))
        .hasMessageContaining("Jaina has no basin area");
    assertThatThrownBy(
            () ->
                run(withJaina(8179.0, Unit.CUBIC_METRES_PER_SECOND, onlyMean), "huites", Map.of()))
        .hasMessageContaining("Jaina lacks “Largest value”");
    assertThatThrownBy(() -> run(withJaina(8179.0, Unit.MILLIMETRES, onlyMean), "jaina", Map.of()))
        .hasMessageContaining("needs “Discharge”");
  }

  @Test
  void reportsAndDeliverablesLeadWithTheFloodOfTheAnswer() {
    Result result = run(SINALOA, "huites", Map.of());
    assertThat(result.answer().get(0).in(Languages.ENGLISH)).startsWith("1,000-year flood");
    assertThat(DesignValue.headlinePeriodOf(result.designValues())).isEqualTo(1000);
  }

  @Test
  void theAnswerIsOfTheDesignPeriodAndSaysWhenTheLimitCutsItsBand() {
    for (int period : List.of(100, 10_000)) {
      Result result =
          run(SINALOA, "huites", Map.of("design_return_period", period, "bootstrap_samples", 200));
      String answer = Text.join(" ", result.answer()).in(Languages.ENGLISH);
      assertThat(answer).startsWith(Text.exact(period).in(Languages.ENGLISH) + "-year flood");
      assertThat(answer.contains("cut off")).isEqualTo(period == 10_000);
    }
  }
}
