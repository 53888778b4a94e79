package org.crecida.analysis.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.Results.warnings;
import static org.crecida.analysis.bivariate.TwoRecords.annual;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.bivariate.TwoRecords;
import org.crecida.engine.Engine;
import org.crecida.formats.project.Example;
import org.crecida.result.Result;
import org.crecida.stats.Records;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Model;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CopulaAnalysisTest {
  private static final double[] PEAKS = Records.mocuzariPeaks();
  private static final double[] VOLUMES = Records.mocuzariVolumes();

  private static TwoRecords floods(String type, double[] peaks, double[] volumes) {
    return TwoRecords.of(
            type,
            annual("x", Unit.CUBIC_METRES_PER_SECOND, peaks),
            annual("y", Unit.CUBIC_HECTOMETRES, volumes))
        .with("bootstrap_samples", 0, "return_periods", 100);
  }

  private static TwoRecords floods(double[] peaks, double[] volumes) {
    return floods("copula", peaks, volumes);
  }

  @Test
  void gumbelHougaardFromTauIsTheLogisticModelByLMoments() {
    Object[] shared = {
      "y_values",
      List.of(300, 900),
      "named_floods",
      List.of(Map.of("name", "1949", "x", 6390, "y", 636))
    };
    Result copula =
        floods(PEAKS, VOLUMES)
            .with(shared)
            .with("estimator", "tau", "copulas", "gumbel-hougaard")
            .run();
    Result joint =
        floods("joint", PEAKS, VOLUMES)
            .with(shared)
            .with("estimator", "lmom", "marginals", List.of("gev", "gev"))
            .run();

    assertThat(warnings(copula)).contains("screening-failed");
    assertThat(copula.blocks()).anyMatch(block -> block.key().equals("random-verdict"));

    for (String key : List.of("critical_pairs", "design_floods", "isoline_points")) {
      assertThat(table(copula, key).numbers("x"))
          .containsExactly(table(joint, key).numbers("x"), within(1e-3));
      assertThat(table(copula, key).numbers("y"))
          .containsExactly(table(joint, key).numbers("y"), within(1e-4));
    }
    assertThat(table(copula, "named_floods").numbers("return_period"))
        .containsExactly(table(joint, "named_floods").numbers("return_period"), within(1e-6));
  }

  @Test
  void itRoutesThroughAnotherAnalysissReservoirAndHandsOnItsFloods() {
    Study example = Example.find("mocuzari").orElseThrow().study();
    Map<String, Object> settings =
        Map.of(
            "series_x",
            "mocuzari/peak",
            "series_y",
            "mocuzari/volume",
            "reservoir_from",
            "spillway-flood",
            "copulas",
            "joe",
            "return_periods",
            100,
            "bootstrap_samples",
            0);
    Analysis copula = Analysis.of("pairs", "copula", settings);
    Analysis routing =
        Analysis.of(
            "level", "routing", Map.of("inflow_from", "pairs", "reservoir_from", "spillway-flood"));

    assertThat(table(Engine.run(example.with(copula), routing), "summary").numbers("max_elevation"))
        .containsExactly(
            table(Engine.run(example, copula), "summary").numbers("max_elevation"), within(0.02));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void recordsThatDetermineEachOtherAreWarnedOf(int sign) {
    double[] peaks = Arrays.copyOf(PEAKS, 12);
    double[] volumes = Arrays.stream(peaks).map(peak -> 700 + sign * peak / 10).toArray();
    Result result =
        floods(peaks, volumes)
            .with("return_periods", List.of(2, 1e6), "bootstrap_samples", 20)
            .run();

    assertThat(warnings(result)).contains("dependence-at-limit", "short-record");
    assertThat(result.warns("model-not-fitted")).isEqualTo(sign < 0);
    assertThat(table(result, "comparison").cells("x")).doesNotContain("");
  }

  @Test
  void everyAtSiteModelServesAsAMarginal() {
    for (Model model : Model.values()) {
      model
          .fit(Sample.of(PEAKS))
          .distribution()
          .ifPresent(
              alone -> {
                Result result =
                    floods(PEAKS, VOLUMES)
                        .with("marginals", List.of(model.id(), "gumbel-lmom"), "copulas", "frank")
                        .run();
                assertThat(table(result, "design_events").cells("y")).doesNotContain("");
                assertThat(table(result, "design_events").numbers("x")[0])
                    .isCloseTo(alone.returnLevel(100), within(1e-6));
              });
    }
  }

  @Test
  void aCopulaWithoutAnUpperTailNamesOneThatHas() {
    Result result = floods(PEAKS, VOLUMES).with("adopt", "clayton", "bootstrap_samples", 40).run();

    assertThat(warning(result, "no-tail-dependence")).contains("Compare with Gumbel-Hougaard");
    assertThat(warnings(result)).contains("poor-fit", "better-model");
  }

  @Test
  void aDensityThatIsInfiniteAtItsBoundDrawsThePairToTheLimit() {
    double[] skewed = Arrays.stream(VOLUMES).map(volume -> Math.pow(volume / 100, 3)).toArray();
    Result result =
        floods(PEAKS, skewed)
            .with("marginals", List.of("gev-lmom", "gamma-mom"), "copulas", "clayton")
            .run();

    assertThat(warning(result, "pair-at-limit")).contains("volume");
  }

  @Test
  void whatCannotBeFittedIsRefusedWithItsCause() {
    double[] dry = VOLUMES.clone();
    dry[3] = 0;
    double[] opposed = Arrays.stream(PEAKS).map(peak -> 1e5 / peak).toArray();

    floods(PEAKS, dry).isRefused("series_y", "has 0 in 1944");
    floods(PEAKS, Arrays.copyOf(VOLUMES, 9)).isRefused("series_y", "at least 10");
    floods(PEAKS, opposed).with("adopt", "joe").isRefused("adopt", "no positive dependence");
    floods(PEAKS, opposed).with("copulas", "joe").isRefused("copulas", "Choose Frank");
    floods(PEAKS, VOLUMES).with("marginals", "gev-lmom").isRefused("marginals", "Write two");
    floods(PEAKS, VOLUMES).with("return_periods", 1.5).isRefused("return_periods", "2");
  }
}
