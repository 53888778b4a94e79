package org.crecida.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crecida.analysis.Progress;
import org.crecida.browser.Pdf;
import org.crecida.formats.project.Example;
import org.crecida.report.RunReport;
import org.crecida.result.Calculation;
import org.crecida.result.Chain;
import org.crecida.result.Result;
import org.crecida.result.Warning;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.junit.jupiter.api.Test;

/** Mocúzari's 61 peaks have a trend and a shift, and reach to 183 years. */
class RankingTest {
  private static final Study MOCUZARI = Example.find("mocuzari").orElseThrow().study();

  @Test
  void anExtrapolationWeighsOnlyIfTheDesignValueIsOne() {
    assertThat(weighty(run(100, false))).containsExactly("trend", "shift", "heavier-than-gumbel");
    assertThat(weighty(run(1000, false)))
        .containsExactly("extrapolation", "trend", "shift", "heavier-than-gumbel");
  }

  @Test
  void aStoredRunOfTheFirstReleaseIsRankedWithItsCorrectionFirst() {
    byte[] stored = run(100, true).calculation().toJson();

    Result result = Ranking.ranked(Calculation.fromJson(stored)).result();

    assertThat(new String(stored, StandardCharsets.UTF_8)).doesNotContain("\"weight\":");
    assertThat(result.alsoWarning(List.of(new Warning("unknown", Text.literal("?")))).ranked())
        .map(Warning::code)
        .startsWith(
            "method-corrected",
            "unknown",
            "trend",
            "shift",
            "heavier-than-gumbel",
            "extrapolation");
  }

  @Test
  void aCautionOfTheAnswerIsAWarningThatCanBeAnswered() {
    Outcome outcome = new Engine(MOCUZARI).run("peaks-as-published", Progress.IGNORED);
    Calculation ranked = Ranking.ranked(Calculation.fromJson(outcome.calculation().toJson()));
    Warning caution =
        ranked.result().warnings().stream()
            .filter(one -> one.code().equals("heavier-than-gumbel"))
            .findFirst()
            .orElseThrow();
    Answering answering = new Answering("peaks-as-published", outcome.snapshot());

    Result answered =
        answering
            .answered(
                ranked,
                List.of(
                    answering.answer(
                        caution,
                        caution.sentences().get(0),
                        "As published.",
                        "The author",
                        "2025-03-04")))
            .result();

    assertThat(Text.join(" ", answered.weighty()).in(Languages.ENGLISH))
        .containsSubsequence("its tail is heavier", "As published.");
    assertThat(Text.join(" ", answered.answer()).in(Languages.ENGLISH))
        .contains("5,031")
        .doesNotContain("its tail is heavier");
    assertThat(Ranking.ranked(ranked)).isEqualTo(ranked);
  }

  @Test
  void weighingLeavesTheTableOfWarningsAsItIs() {
    Result result = run(100, false).result();

    assertThat(Ranking.weighed("at-site", result).tablesWithWarnings(Languages.ENGLISH))
        .isEqualTo(result.tablesWithWarnings(Languages.ENGLISH));
  }

  @Test
  void theReportsSummaryHasTheWeightyWarningsAndNoNote() {
    Outcome outcome = run(100, true);

    String text =
        Pdf.text(
                RunReport.of(
                        Ranking.ranked(outcome.calculation()),
                        outcome.snapshot(),
                        outcome.analysis())
                    .pdf(Languages.ENGLISH))
            .replaceAll("\\s+", " ");

    assertThat(text.substring(0, text.indexOf("of less weight.")))
        .containsSubsequence("100-year", "has been corrected", "has a trend", "The mean shifts")
        .doesNotContain("are extrapolations");
    assertThat(text).contains("are extrapolations");
  }

  private static List<String> weighty(Outcome outcome) {
    return Ranking.ranked(outcome.calculation()).result().ranked().stream()
        .filter(one -> !one.isNote())
        .map(Warning::code)
        .toList();
  }

  private static Outcome run(int design, boolean firstRelease) {
    Study study =
        Study.of("Dam", MOCUZARI.stations())
            .with(
                Analysis.of(
                    "peaks",
                    "at-site",
                    Map.of(
                        "series",
                        "mocuzari/peak",
                        "models",
                        List.of("gumbel-mom"),
                        "design_return_period",
                        design,
                        "bootstrap_samples",
                        firstRelease ? 100 : 0)));
    return new Engine(firstRelease ? Revisions.asOf(Revisions.FIRST_RELEASE, study) : study)
        .run("peaks", Progress.IGNORED);
  }

  @Test
  void anAnalysisThatIsOnlyDrawnHandsDownNoWarning() {
    List<Text> warned = List.of(Text.literal("It rises."));
    Chain chain =
        new Chain(
            List.of(
                new Chain.Link("events", "Events", Optional.empty(), 1, Set.of(), warned),
                new Chain.Link("water", "Water", Optional.empty(), 1, Set.of("events"), warned),
                new Chain.Link("mud", "Mud", Optional.empty(), 0, Set.of("events", "water"))));
    Function<String, List<String>> warningBy =
        setting -> {
          Analysis mud =
              new Analysis(
                  "mud", "design-hydrograph", "Mud", Map.of(setting, "water"), "", Map.of());
          Study study =
              new Study("Study", "", List.of(), List.of(), List.of(mud), List.of(), Map.of());
          return Ranking.bearingOn(mud, study, chain).links().stream()
              .map(Chain.Link::analysis)
              .toList();
        };

    assertThat(warningBy.apply("hydrographs_from")).containsExactly("events", "mud");
    assertThat(warningBy.apply("driver_from")).containsExactly("events", "mud", "water");
  }
}
