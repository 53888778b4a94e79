package org.crecida.analysis.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crecida.analysis.atsite.OneGauge.number;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.Results;
import org.crecida.analysis.atsite.OneGauge;
import org.crecida.result.DesignValue;
import org.crecida.result.Estimates;
import org.crecida.result.Result;
import org.crecida.stats.distribution.Gumbel;
import org.crecida.text.Languages;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

class TrendAnalysisTest {
  private static final OneGauge RISING = river(40, 2);

  /** Gumbel floods from 1951 on, whose location moves by so much a year. */
  private static OneGauge river(int years, double slope) {
    double[] values = new Gumbel(200, 20).draw(new SplittableRandom(3), years);
    Arrays.setAll(values, i -> values[i] + slope * i);
    return OneGauge.of(values);
  }

  private static Result run(OneGauge river, Object... settings) {
    return river.run(
        "trend", Stream.concat(Stream.of("bootstrap_samples", 0), Stream.of(settings)).toArray());
  }

  private static Map<String, Double> covariate(int from, int to, double perYear) {
    return IntStream.rangeClosed(from, to)
        .boxed()
        .collect(Collectors.toMap(String::valueOf, year -> perYear * (year - 1970)));
  }

  @Test
  void theStationaryFitsAreThoseOfTheAtSiteAnalysis() {
    Result trend = run(RISING);
    Result atSite =
        RISING.run(
            "at-site",
            "models",
            List.of("gev-mle", "gumbel-mle", "ln2-mle"),
            "bootstrap_samples",
            0);

    for (String family : TrendModel.FAMILY_IDS) {
      assertThat(
              number(
                  trend,
                  "quantiles",
                  "value",
                  "model",
                  family + "-stationary",
                  "return_period",
                  "100"))
          .isCloseTo(
              number(
                  atSite, "quantiles", "value", "model", family + "-mle", "return_period", "100"),
              withinPercentage(1e-5));
    }
  }

  @Test
  void aFloodNamesItsYearBesideTheAtSiteOne() {
    Result trend = run(RISING, "reference_year", 2000, "bootstrap_samples", 100);
    Result atSite = RISING.run("at-site", "bootstrap_samples", 0);
    DesignValue flood = trend.designValues().get(0);

    Estimates both =
        Estimates.of(
            flood,
            List.of(
                new Estimates.Offer(Text.literal("Trend"), trend.designValues()),
                new Estimates.Offer(Text.literal("Site"), atSite.designValues())));

    assertThat(both.columns())
        .map(one -> one.name().in(Languages.ENGLISH))
        .containsExactly("Trend (year 2000)", "Site");
    assertThat(flood.statement().in(Languages.ENGLISH)).contains("year 2000", "approximate 90");
    assertThat(flood.value()).isStrictlyBetween(flood.lower(), flood.upper());
    assertThat(trend.answer().get(2).in(Languages.ENGLISH))
        .contains("The risk that " + trend.designValues().get(5).figure().in(Languages.ENGLISH));
  }

  @Test
  void aDesignLifeLevelCanBeAdoptedAndDoesNotLeadTheAnswer() {
    Result trend = run(RISING, "return_periods", List.of(2, 10), "risks", List.of(0.5));

    DesignValue level = trend.designValues().get(2);

    // 1/(1 − 0.5^(1/50)) = 72.6.
    assertThat(level.title().in(Languages.ENGLISH))
        .isEqualTo(
            "Design-life level at River, for a risk of 50\u00a0% from 1991 to 2040, equivalent T = 72.6 years");
    assertThat(level.value()).isEqualTo(number(trend, "design_life", "level"));
    assertThat(DesignValue.headlinePeriodOf(trend.designValues())).isEqualTo(10);
  }

  @Test
  void aCovariateThatIsALineInTimeGivesTimesFloods() {
    Result time = run(RISING, "vary_scale", true, "adopt", "gev-location-scale");
    Result line =
        run(
            RISING,
            "vary_scale",
            true,
            "adopt",
            "gev-location-scale",
            "driver",
            "covariate",
            "covariate_values",
            covariate(1951, 2040, -1e5));

    assertThat(number(line, "design_life", "level", "risk", "0.1"))
        .isCloseTo(number(time, "design_life", "level", "risk", "0.1"), withinPercentage(1e-5));
  }

  @Test
  void eachWarningComesWithItsCause() {
    // A stationary fit takes the rise for spread, so its rarest floods are the higher.
    assertThat(Results.warnings(run(RISING)))
        .containsExactlyInAnyOrder(
            "below-stationary", "trend-extrapolated", "far-extrapolation", "extrapolation");
    assertThat(Results.warnings(run(RISING, "trend_until", 1990)))
        .doesNotContain("trend-extrapolated", "far-extrapolation");
    assertThat(Results.warnings(run(river(25, 0))))
        .containsExactlyInAnyOrder("no-change-found", "short-record", "extrapolation");
    assertThat(Results.warnings(run(river(40, 0), "adopt", "ln2-location")))
        .contains("change-not-significant");
    assertThat(Results.warnings(run(river(40, -4), "adopt", "gumbel-location")))
        .contains("below-stationary", "negative-quantile");
    assertThat(Results.warnings(run(river(40, 6), "driver", "step", "step_year", 1958)))
        .contains("short-period", "residual-trend", "residual-persistence");
    Result partial =
        run(RISING, "driver", "covariate", "covariate_values", covariate(1954, 1995, 1));
    assertThat(Results.warning(partial, "years-without-covariate")).contains("1951–1953");
    assertThat(Results.warning(partial, "covariate-outside-range")).contains("1991–2040");
    assertThat(Results.warning(partial, "covariate-held")).contains("1996–2040");
  }

  @Test
  void badInputIsRefusedWithWhatToDo() {
    refuses("needs at least 15", river(14, 0));
    refuses("Every value above 0", OneGauge.of(DoubleStream.generate(() -> 7).limit(20).toArray()));
    refuses("A step needs its year", RISING, "driver", "step");
    refuses("from 1956 to 1986", RISING, "driver", "step", "step_year", 1987);
    refuses("belongs to the driver “A step”", RISING, "step_year", 1970);
    refuses("Give 1990 or a later year", RISING, "trend_until", 1989);
    refuses("has no values", RISING, "driver", "covariate");
    refuses("[covariate]", RISING, "driver", "covariate", "covariate", "river/peak");
    refuses(
        "Only 10 years",
        RISING,
        "driver",
        "covariate",
        "covariate_values",
        covariate(1981, 2000, 1));
    refuses(
        "can explain nothing",
        RISING,
        "driver",
        "covariate",
        "covariate_values",
        covariate(1951, 1990, 0));
    refuses("more than 200 years", RISING, "reference_year", 2191);
    refuses("not among the models", RISING, "adopt", "gev-location-scale");
    Map<String, Double> runaway = new HashMap<>(covariate(1951, 1990, 1));
    runaway.put("2030", 1e12);
    refuses(
        "no finite value",
        RISING,
        "driver",
        "covariate",
        "covariate_values",
        runaway,
        "adopt",
        "ln2-location");
  }

  private static void refuses(String words, OneGauge river, Object... settings) {
    assertThatThrownBy(() -> run(river, settings))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(words);
  }
}
