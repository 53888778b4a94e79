package org.crecida.analysis.atsite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.atsite.OneGauge.number;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.TDistribution;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Table;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Records;
import org.crecida.stats.distribution.Gev;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class BandsTest {
  private static final String TYPE = AtSiteAnalysis.KEY;
  private static final String SAMPLES = "bootstrap_samples";
  private final OneGauge mocuzari = OneGauge.of(Records.mocuzariPeaks());

  /** In a normal sample, l2·√π is nearly as efficient as s, so the pivot is nearly Student's. */
  @Test
  void theCalibratedBandOfANormalMedianIsStudentsInterval() {
    double[] record = {82, 91, 95, 99, 101, 104, 110, 118};
    Result result =
        OneGauge.of(record).run(TYPE, "models", "normal-lmom", "return_periods", 2, SAMPLES, 20000);
    double margin =
        new TDistribution(7).inverseCumulativeProbability(0.95)
            * Descriptive.sd(record)
            / Math.sqrt(8);
    assertThat(number(result, "adopted", "upper") - 100).isCloseTo(margin, withinPercentage(4));
    assertThat(100 - number(result, "adopted", "lower")).isCloseTo(margin, withinPercentage(4));
  }

  @Test
  void theMethodsOfAFamilyShareItsBand() {
    Result result = mocuzari.run(TYPE, "models", List.of("gev-lmom", "gev-mle"), SAMPLES, 200);
    assertThat(number(result, "comparison", "upper", "model", "gev-mle"))
        .isEqualTo(number(result, "comparison", "upper", "model", "gev-lmom"));
    assertThat(result.warns("band-not-calibrated")).isFalse();
    assertThat(result.designValues()).noneMatch(DesignValue::approximateBand);
  }

  @Test
  void everyCalibratedBandHoldsItsModelsValueEvenOnShortWildRecords() {
    for (int seed = 0; seed < 6; seed++) {
      double[] record = new Gev(500, 250, -0.6).draw(new SplittableRandom(seed), 8);
      Table rows =
          OneGauge.of(record)
              .run(TYPE, "models", "all", SAMPLES, 40, "return_periods", List.of(1.5, 100))
              .table("quantiles")
              .orElseThrow();
      for (int i = 0; i < rows.rows().size(); i++) {
        if (!rows.cells("model").get(i).matches("(kappa|wakeby).*")) {
          double value = rows.numbers("value")[i];
          assertThat(rows.numbers("lower")[i]).isLessThanOrEqualTo(value);
          // An upper bound that overflows is an empty cell.
          assertThat(rows.numbers("upper")[i] < value).isFalse();
        }
      }
    }
  }

  @Test
  void aFarUpperBoundIsExplainedInWords() {
    Result result = mocuzari.run(TYPE, "models", "gev-lmom");
    assertThat(result.answer().get(result.answer().size() - 1).in(Languages.ENGLISH))
        .matches("A record of 61 years cannot rule out 2\\.\\d times the estimate. Historic .*");
  }

  @Test
  void aPercentileBandIsLabelledApproximateWhereverItIsAdopted() {
    OneGauge moments = OneGauge.summarized(Map.of("n", 30.0, "l1", 900.0, "cv", 0.5, "skew", 1.0));
    for (Result result :
        List.of(
            mocuzari.run(TYPE, "models", "gev-lmom", "band", "percentile", SAMPLES, 50),
            mocuzari.run(TYPE, "models", List.of("gev-lmom", "wakeby-lmom"), SAMPLES, 50),
            moments.run(TYPE, "models", "gumbel-mom", SAMPLES, 50),
            mocuzari.run("bounded-gev", "upper_limit", 40000, "band", "percentile", SAMPLES, 50))) {
      assertThat(result.warns("band-not-calibrated")).isTrue();
      assertThat(result.answer().get(0).in(Languages.ENGLISH)).contains("approximate 90");
      assertThat(result.answer().get(0).in(Languages.SPANISH))
          .contains("banda de confianza aproximada de 90");
      assertThat(result.designValues())
          .allMatch(value -> value.amount().in(Languages.ENGLISH).contains("approximate 90"));
    }
  }

  @Test
  void anApproximateBandThatIsNotAdoptedIsOnlyNoted() {
    Result result = mocuzari.run(TYPE, "models", "wakeby-lmom", "adopt", "gev-lmom", SAMPLES, 50);
    assertThat(result.warns("band-not-calibrated")).isFalse();
    assertThat(result.table("comparison").orElseThrow().note().in(Languages.ENGLISH))
        .contains("approximate: Wakeby");
  }

  @Test
  void belowItsJoinABoundedCurveHasTheBandOfItsGev() {
    Result bounded = mocuzari.run("bounded-gev", "upper_limit", 40000, SAMPLES, 200);
    Result plain = mocuzari.run(TYPE, "models", "gev-lmom", SAMPLES, 200);
    assertThat(number(bounded, "quantiles", "upper", "return_period", "100"))
        .isEqualTo(number(plain, "adopted", "upper", "return_period", "100"));
    assertThat(number(bounded, "quantiles", "upper", "return_period", "10000"))
        .isLessThanOrEqualTo(40000);
  }
}
