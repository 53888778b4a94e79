package org.crecida.stats.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crecida.stats.Descriptive;
import org.crecida.stats.LMoments;
import org.crecida.stats.Records;
import org.crecida.stats.distribution.Gumbel;
import org.junit.jupiter.api.Test;

class RandomnessTestsTest {
  private final double[] peaks = Records.mocuzariPeaks();

  @Test
  void waldWolfowitzIsThatOfCamposAranda2023WhateverTheOrigin() {
    assertThat(Persistence.waldWolfowitz(peaks).score()).isCloseTo(0.147, within(0.001));
    double[] shifted = Arrays.stream(peaks).map(x -> x + 1e9).toArray();
    assertThat(Persistence.waldWolfowitz(shifted).score()).isCloseTo(0.147, within(0.001));
  }

  @Test
  void gumbelChecksAreThoseOfCamposAranda2023() {
    GumbelCheck shape = GumbelCheck.shape(LMoments.of(peaks), 61).orElseThrow();
    GumbelCheck plot = GumbelCheck.probabilityPlot(peaks);
    assertThat(shape.statistic()).isCloseTo(-2.695, within(0.006));
    assertThat(plot.statistic()).isCloseTo(0.9588, within(1e-4));
    assertThat(List.of(shape.passed(), plot.passed())).containsOnly(false);
  }

  @Test
  void pValuesAreThoseOfScipy() {
    assertThat(Trend.spearman(peaks).statistic()).isCloseTo(0.3800206246866443, within(1e-12));
    assertThat(Trend.spearman(peaks).pValue()).isCloseTo(0.002520533789379014, within(1e-12));
    assertThat(VarianceChange.bartlett(peaks).pValue()).isCloseTo(0.08556221, within(1e-7));
    assertThat(VarianceChange.brownForsythe(peaks).pValue()).isCloseTo(0.6563386, within(1e-7));
  }

  @Test
  void aSteadyRiseHasItsStatisticsInClosedForm() {
    double[] rising = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    assertThat(Trend.spearman(rising).pValue()).isZero();
    assertThat(Trend.kendall(rising).score()).isCloseTo(44 / Math.sqrt(125), within(1e-12));
    assertThat(Shift.pettitt(rising).valuesBefore()).isEqualTo(5);
    assertThat(Shift.pettitt(rising).outcome().statistic()).isEqualTo(25);
    assertThat(Trend.senSlope(Arrays.stream(rising).map(x -> 2 * x).toArray(), rising))
        .isEqualTo(0.5);
  }

  @Test
  void theSlopeOfALongRecordIsStillTheMedianOfAllPairs() {
    double[] years = IntStream.range(0, 1001).asDoubleStream().toArray();
    double[] x = new Gumbel(100, 30).draw(new SplittableRandom(6), years.length);
    double[] slopes =
        IntStream.range(0, x.length)
            .boxed()
            .flatMapToDouble(j -> IntStream.range(0, j).mapToDouble(i -> (x[j] - x[i]) / (j - i)))
            .toArray();
    assertThat(Trend.senSlope(years, x)).isCloseTo(Descriptive.median(slopes), within(1e-12));
  }

  @Test
  void aFormulaThatDividesByZeroGivesNoOutcome() {
    double[] step = {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.7, 0.7, 0.7};
    double[] spike = {0.1, 0.1, 0.1, 0.1, 0.9, 0.1, 0.1, 0.1, 0.1};
    assertThat(
            List.of(
                VarianceChange.bartlett(step),
                VarianceChange.brownForsythe(step),
                Shift.cramer(step, 3),
                Persistence.waldWolfowitz(spike)))
        .noneMatch(TestOutcome::defined)
        .noneMatch(outcome -> outcome.rejects(0.05));
  }

  @Test
  void soundRecordsAreRejectedAboutOnceInTwenty() {
    List<Function<double[], TestOutcome>> tests =
        List.of(
            Persistence::vonNeumann,
            Persistence::waldWolfowitz,
            Persistence::anderson,
            Persistence::sneyers,
            Trend::kendall,
            Trend::spearman,
            x -> Shift.cramer(x, 25),
            x -> Shift.pettitt(x).outcome(),
            VarianceChange::brownForsythe);
    SplittableRandom random = new SplittableRandom(2);
    double[][] records = new double[1000][];
    Arrays.setAll(records, i -> new Gumbel(100, 30).draw(random, 50));
    for (var test : tests) {
      assertThat(Arrays.stream(records).filter(record -> test.apply(record).rejects(0.05)).count())
          .isBetween(15L, 75L);
    }
  }
}
