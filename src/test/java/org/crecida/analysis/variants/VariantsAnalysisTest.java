package org.crecida.analysis.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.Results.warnings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.engine.Judgements;
import org.crecida.engine.Outcome;
import org.crecida.engine.Ranking;
import org.crecida.formats.project.Example;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.result.Sheet;
import org.crecida.result.Table;
import org.crecida.study.Analysis;
import org.crecida.study.Readers;
import org.crecida.study.Series;
import org.crecida.study.SeriesRenaming;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class VariantsAnalysisTest {
  private static final Station DAM =
      Example.find("mocuzari").orElseThrow().study().stations().get(0);
  private static final Series PEAK = DAM.series("peak").orElseThrow();
  private static final Analysis BASE =
      new Analysis(
          "base",
          "at-site",
          "Spillway",
          Map.of(
              "series",
              "upper/peak",
              "models",
              List.of("gumbel-mom"),
              "bootstrap_samples",
              0,
              "exclude_years",
              List.of(1949)),
          "",
          Map.of("1949", "Doubtful rating"));
  private static final Study RIVER =
      Study.of(
              "River",
              List.of(
                  Station.of("upper", "Upper", DAM.series()),
                  Station.of("lower", "Lower", DAM.series()),
                  Station.of(
                      "young",
                      "Young",
                      List.of(
                          PEAK.withContent(DAM.valuesOf(PEAK).filter(one -> one.year() > 1999))))))
          .with(BASE);

  /** Campos-Aranda (2022), Tables 7 and 8. Table 7 repeats Santa Cruz's row for Jaina. */
  @Test
  void stationsGiveThePublishedBoundedFloods() {
    Study study = Example.find("sinaloa-bounded").orElseThrow().study();
    Outcome outcome = new Engine(study).run("stations-as-published", Progress.IGNORED);
    Table values = table(outcome, "values");
    assertThat(Sheet.of(table(outcome, "variants"), Languages.ENGLISH).headings())
        .map(Sheet.Heading::text)
        .containsExactly("Variant", "Value (m³/s)");
    assertThat(Ranking.weighed("variants", outcome.result()).notes()).isEmpty();

    assertThat(values.where("return_period", "1000").numbers("value"))
        .containsExactly(new double[] {60445, 16124, 18804, 10037, 10193, 2172, 3417}, within(3.0));
    assertThat(Sheet.of(values, Languages.ENGLISH).rows().get(2).get(0)).isEqualTo("Jaina · peak");
    assertThat(values.where("return_period", "5000").numbers("value"))
        .containsExactly(new double[] {78459, 23072, 27090, 13890, 13608, 2700, 4718}, within(3.0));
  }

  /** Domínguez Esquivel (2000), Table 2.18: same-day pairs, and then same-month pairs. */
  @Test
  void pairingsGiveThePublishedMeanErrors() {
    Study study = acceptanceCase("papaloapan-confluence");
    List<String> keys = List.of("series_x", "series_y", "parameters");
    Outcome outcome =
        Engine.run(
            study, beside(study, "canton-day-printed", "canton-month-printed", keys, "check"));

    assertThat(table(outcome, "compared_check").where("curve", "fitted").numbers("mean_error"))
        .containsExactly(new double[] {357, 482}, within(1.0));
  }

  /** Domínguez Esquivel (2000), Tables 3.10 and 3.11: likelihood, and then maximum entropy. */
  @Test
  void estimatorsGiveThePublishedMeanErrors() {
    Study study = acceptanceCase("jaina-hydrographs");
    Map<String, Object> one = study.analysis("floods-mle").orElseThrow().settings();
    Map<String, Object> other = study.analysis("floods-printed").orElseThrow().settings();
    List<String> keys =
        Stream.concat(one.keySet().stream(), other.keySet().stream())
            .filter(key -> !Objects.equals(one.get(key), other.get(key)))
            .toList();
    Outcome outcome =
        Engine.run(study, beside(study, "floods-mle", "floods-printed", keys, "summary"));

    assertThat(table(outcome, "compared_summary").numbers("mean_error_peak"))
        .containsExactly(new double[] {259.3, 236.9}, within(0.15));
  }

  /** 5,031 m³/s is the whole record's flood in Campos-Aranda (2023), Table 3. */
  @Test
  void aYearLeftOutAtOneStationStaysInAtAnother() {
    Outcome outcome = run("series", "lower/peak");
    Table answers = table(outcome, "variants");
    double base =
        table(Engine.run(RIVER, BASE), "adopted").where("return_period", "100").numbers("value")[0];

    assertThat(answers.cells("variant")).containsExactly("upper/peak", "lower/peak");
    assertThat(answers.numbers("value")).containsExactly(new double[] {base, 5031}, within(0.5));
    assertThat(answers.numbers("change_percent")[1])
        .isCloseTo(100 * (5031 / base - 1), within(0.02));
    assertThat(warning(outcome, "left-behind")).contains("Lower", "1949", "Doubtful rating");
    assertThat(outcome.result().designValues()).isEmpty();
  }

  @Test
  void aBlankValueIsTheDefaultAndTheBaseIsListedOnce() {
    Table answers = table(run("exclude_years", List.of(1949), "", List.of()), "variants");

    assertThat(answers.cells("variant")).containsExactly("[1949]", "[]");
    assertThat(answers.numbers("value")[1]).isCloseTo(5031, within(0.5));
  }

  @Test
  void aRefusedVariantIsARowAndItsRecordIsInTheSnapshot() {
    Outcome outcome = run("series", "young/peak", "lower/peak");
    Study stored =
        ProjectFolder.unzip("snapshot.zip", ProjectFolder.zip(outcome.snapshot())).study();

    assertThat(table(outcome, "variants").cells("refused"))
        .containsExactly("false", "true", "false");
    assertThat(Sheet.of(table(outcome, "variants"), Languages.ENGLISH).rows().get(1))
        .anyMatch(cell -> cell.startsWith("Refused."));
    assertThat(stored.station("young").orElseThrow().series()).hasSize(1);
    Outcome again = new Engine(stored).run("trial", Progress.IGNORED);
    assertThat(again.calculation().fingerprint()).isEqualTo(outcome.calculation().fingerprint());
    assertThat(warning(again, "variant-refused")).isEqualTo(warning(outcome, "variant-refused"));
  }

  @Test
  void aSettingWithNoSayIsNotTakenForRobustness() {
    assertThat(warnings(run("seed", 2))).contains("no-effect");
    assertThat(warnings(run("models", List.of("gev-lmom")))).doesNotContain("no-effect");
  }

  @Test
  void aQuantityInAnotherUnitHasNoChangeFromTheBase() {
    Outcome outcome = run("series", "upper/volume");

    assertThat(table(outcome, "variants").cells("change_percent")).containsOnly("");
    assertThat(Sheet.of(table(outcome, "variants"), Languages.ENGLISH).rows().get(1))
        .anyMatch(cell -> cell.contains("hm³"));
  }

  @Test
  void anAnalysisWithoutDesignValuesIsComparedByItsFindings() {
    Study study = RIVER.with(Analysis.of("base", "screening", Map.of("series", "upper/peak")));
    Outcome outcome = Engine.run(study, trial("significance", 0.1));

    assertThat(Sheet.of(table(outcome, "variants"), Languages.ENGLISH).rows().get(0))
        .containsExactly(
            "0.05 (base)",
            new Engine(study)
                .run("base", Progress.IGNORED)
                .result()
                .answer()
                .get(0)
                .in(Languages.ENGLISH));
  }

  @Test
  void aSeriesNamedOnlyInAVariantIsReadAndFollowsARenaming() {
    Study study = RIVER.with(trial("series", "lower/peak"));

    assertThat(Readers.of(study, study.station("lower").orElseThrow(), List.of("peak")))
        .map(Analysis::id)
        .containsExactly("trial");
    assertThat(new SeriesRenaming("lower", "peak", "floods").applyTo(study).analysis("trial"))
        .contains(trial("series", "lower/floods"));
  }

  @Test
  void aVariantsYearsGoWhenItsBaseTurnsToAnotherStation() {
    Study before = RIVER.with(trial("exclude_years", List.of(1960)));
    Judgements.Followed followed =
        Judgements.follow(before, before.with(BASE.withSettings(Map.of("series", "lower/peak"))));

    assertThat(followed.study().analysis("trial")).contains(trial("exclude_years", ""));
    assertThat(followed.notes().get(0).in(Languages.ENGLISH)).contains("trial", "1960");
    assertThat(Judgements.follow(before, before).study()).isEqualTo(before);
  }

  @Test
  void badInputIsRefusedByItsPlaceAndCause() {
    assertThatThrownBy(() -> run("estimatr", "mom")).hasMessageContainingAll("[vary]", "estimatr");
    assertThatThrownBy(() -> run("confidence", 0.8, 7))
        .hasMessageContainingAll("[values]", "variant 2", "[confidence]");
    assertThatThrownBy(() -> run("series", "nowhere/peak")).hasMessageContaining("nowhere/peak");
    assertThatThrownBy(() -> run("confidence", 0.9)).hasMessageContaining("none differs");
    assertThatThrownBy(() -> run(List.of("seed", "band"), Map.of("sed", 2)))
        .hasMessageContaining("by key");
    Analysis ofItself =
        Analysis.of("trial", "variants", Map.of("analysis", "trial", "vary", "vary", "values", 1));
    assertThatThrownBy(() -> Engine.run(RIVER, ofItself))
        .hasMessageContaining("is itself a comparison");
  }

  private static Outcome run(Object vary, Object... values) {
    return Engine.run(RIVER, trial(vary, values));
  }

  private static Analysis trial(Object vary, Object... values) {
    return Analysis.of(
        "trial", "variants", Map.of("analysis", "base", "vary", vary, "values", List.of(values)));
  }

  /** One analysis with another's values as its variant. */
  private static Analysis beside(
      Study study, String base, String other, List<String> keys, String table) {
    Variation variation = new Variation(study.analysis(base).orElseThrow(), keys, List.of());
    List<Object> values =
        variation.plain(List.of(variation.valuesOf(study.analysis(other).orElseThrow())));
    return Analysis.of(
        "trial",
        "variants",
        Map.of("analysis", base, "vary", keys, "values", values, "tables", table));
  }

  private static Study acceptanceCase(String name) {
    return ProjectFolder.read(Path.of("src/test/resources/acceptance", name)).study();
  }
}
