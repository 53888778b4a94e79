package org.crecida.workspace.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.crecida.analysis.Progress;
import org.crecida.engine.Engine;
import org.crecida.engine.Outcome;
import org.crecida.formats.project.Example;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.study.Analysis;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Text;
import org.crecida.workspace.review.AdoptedHydrograph.Ordinate;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.storage.Packed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an adoption makes of a run's value. */
class AdoptionTest {
  private static final Run FIRST = run(1, value("adopted", 2105, "m³/s"));
  private static final Run SECOND = run(2, value("adopted", 2380, "m³/s"));

  @Test
  void floodsAreRoundedByTheirDigitsAndLevelsByTheirDecimals() {
    DesignValue level = value("level", 2108.62, "m").withDecimals(2);
    assertThat(Rounding.values())
        .extracting(rule -> rule.of(value("adopted", 2105, "m³/s")))
        .containsExactly(2110.0, 2200.0, 2110.0, 2100.0);
    assertThat(Rounding.values())
        .extracting(rule -> rule.of(level))
        .containsExactly(2108.7, 2109.0, 2108.6, 2109.0);
    assertThat(Rounding.UP_TO_2.of(value("adopted", Math.nextUp(2100.0), "m³/s"))).isEqualTo(2100);
  }

  @Test
  void roundingUpNeverLowersAndNeverAddsMoreThanOneDigit() {
    Random random = new Random(20);
    for (int i = 0; i < 500; i++) {
      double flood = Math.pow(10, 8 * random.nextDouble() - 3);
      assertThat(Rounding.UP_TO_3.of(value("adopted", flood, "m³/s")) / flood)
          .isBetween(1 - 1e-8, 1.01);
    }
  }

  @Test
  void aRoundedValueIsRoundedAnewFromTheRunThatReplacesItsOwn() {
    Composition draft =
        draft(
            FIRST, new Adoption(FIRST.id(), "adopted@100", "Safe.", Rounding.UP_TO_2, null, false));
    Contents moved = Contents.of(draft.replacing(FIRST.id(), SECOND), List.of(SECOND));

    assertThat(said(moved, 0)).endsWith("2,400 m³/s. Rounded up from 2,380 m³/s.");
    assertThat(moved.lacks()).isEmpty();
  }

  @Test
  void aTypedValueHoldsUpTheSubmissionOnceItsRunIsReplaced() {
    Adoption.Typed typed = new Adoption.Typed(2250.5, "HEC-SSP 2.3", FIRST.id());
    Composition draft =
        draft(FIRST, new Adoption(FIRST.id(), "adopted@100", "Agreed.", null, typed, false));
    Contents before = Contents.of(draft, List.of(FIRST));
    Contents moved = Contents.of(draft.replacing(FIRST.id(), SECOND), List.of(SECOND));

    assertThat(before.lacks()).isEmpty();
    assertThat(said(before, 0))
        .endsWith("Typed in as 2,250.5 m³/s, from “HEC-SSP 2.3”; the run gives 2,105 m³/s.");
    assertThat(said(moved, 0)).contains("the run gives 2,380 m³/s. Not confirmed");
    assertThat(moved.lacks()).hasSize(1);
    assertThat(moved.composition().replacing(SECOND.id(), FIRST)).isEqualTo(draft);
    assertThat(Packed.read(Packed.of(draft), Composition.class)).isEqualTo(draft);
  }

  @Test
  void aLevelNamesItsOwnFloodAndDisownsAnother() {
    Run joint =
        run(
            1,
            value("and-x", 13141, "m³/s"),
            value("and-y", 848.7, "hm³"),
            value("and-level", 108.62, "m").withDecimals(2),
            value("or-x", 18000, "m³/s"),
            value("univariate-x", 16461, "m³/s"),
            value("univariate-y", 995.9, "hm³"));
    Composition draft = draft(joint, new Adoption(joint.id(), "and-level@100", "Highest."));
    String own = "108.62 m. It comes from the flood of 13,141 m³/s and 848.7 hm³.";

    assertThat(said(with(draft, joint, "and-x@100", "and-y@100"), 0)).endsWith(own);
    assertThat(said(with(draft, joint, "univariate-x@100", "univariate-y@100"), 0))
        .endsWith(own + " It does not come from the 16,461 m³/s and 995.9 hm³ also adopted here.");
  }

  @Test
  void whatAnEarlierReleaseStoredIsTakenAsComputedAndKeepsItsFingerprint() {
    String stored =
        """
        {"title":"Dam","summary":"Text.","language":"en","runs":["%1$s"],"response":"",
         "adoptions":[{"run":"%1$s","key":"adopted@100","reason":"Best."}]}"""
            .formatted(FIRST.id());
    Composition old =
        Packed.read(Packed.compress(stored.getBytes(StandardCharsets.UTF_8)), Composition.class);
    String signed = "[\"Dam\",\"Text.\",[\"f1\"],[[0,\"adopted@100\",\"Best.\"]]]";
    Contents contents = Contents.of(old, List.of(FIRST));
    Adoption rounded =
        new Adoption(FIRST.id(), "adopted@100", "Best.", Rounding.UP_TO_2, null, false);

    assertThat(contents.fingerprint())
        .isEqualTo(Packed.sha256(signed.getBytes(StandardCharsets.UTF_8)))
        .isNotEqualTo(contents.adopting(List.of(rounded)).fingerprint());
  }

  @Test
  void theCausesOfAChangeAreToldApart() {
    RunChanges.Side before = side("gumbel-mom", 600, 900, 700);

    assertThat(causes(before, side("gumbel-mom", 600, 900, 700))).isEmpty();
    assertThat(causes(before, side("gev-lmom", 600, 900, 700))).containsExactly("a setting");
    assertThat(causes(before, side("gumbel-mom", 600, 900, 710))).containsExactly("corrected data");
    assertThat(causes(before, side("gumbel-mom", 600, 900, 700, 900)))
        .containsExactly("new data of 2004");
    assertThat(causes(before, side("gumbel-mom", 600, 900, 700, 100, 901)))
        .containsExactly("new years (2004–2005)", "a new record flood");
  }

  @Test
  void anUpdateSaysThatThePatternFloodAndTheVerdictChanged() {
    RunChanges.Side before = routed(1, "2000-08-01", "2000-08-03", 259.9);
    RunChanges.Side after = routed(2, "2020-08-01", "2020-08-31", 250.1);
    Contents old =
        Contents.of(
            draft(before.run(), new Adoption(before.run().id(), "level@10000", "So.")),
            List.of(before.run()));
    Contents now =
        Contents.of(
            draft(after.run(), new Adoption(after.run().id(), "level@10000", "So.")),
            List.of(after.run()));
    Revision approved =
        new Revision(
            1, Revision.State.APPROVED, old.composition(), null, Instant.EPOCH, "Dam", null, null);

    Section section =
        new BeforeAndAfter(
                new Deliverable(FIRST.id(), FIRST.id(), List.of(approved), 0),
                old,
                now,
                run -> run.number() == 1 ? before : after)
            .section(Locale.US);

    assertThat(((Paragraph) section.blocks().get(1)).text().in(Locale.US))
        .contains("pattern flood", "from 2000-08-01 to 2000-08-03, and is now", "2020-08-31");
    assertThat(((Paragraph) section.blocks().get(2)).text().in(Locale.US))
        .containsSubsequence(
            "verdict",
            "below the design flood level (259.90",
            "above the design flood level (250.10");
    assertThat(causes(before, after)).contains("another pattern flood");
    assertThat(causes(after, after)).isEmpty();
  }

  private static RunChanges.Side routed(int number, String start, String end, double designLevel) {
    Study study = Example.find("synthetic-dam").orElseThrow().study();
    Analysis review = study.analysis("review").orElseThrow();
    Map<String, Object> settings = new HashMap<>(review.settings());
    settings.remove("inflow_from");
    settings.putAll(
        Map.of(
            "recorded",
            "dam/discharge",
            "recorded_start",
            start,
            "recorded_end",
            end,
            "scale_to",
            "peaks",
            "design_flood_elevation",
            designLevel,
            "dam_crest_elevation",
            260));
    Outcome outcome =
        new Engine(study.with(review.withSettings(settings))).run("review", Progress.IGNORED);
    Result result = outcome.result();
    return new RunChanges.Side(
        run(number, result.designValues().toArray(DesignValue[]::new)), outcome.snapshot(), result);
  }

  /** Ordinates at steps can miss a crest by a little. */
  @ParameterizedTest
  @CsvSource({
    "synthetic-dam, review, outflow inflow",
    "synthetic-dam, volumes, peak",
    "jaina, hydrographs, peak",
    "ungauged-bridge, runoff, peak",
    "mocuzari, spillway-flood, and-x and-outflow or-x or-outflow kendall-x kendall-outflow"
  })
  void eachPeakHasTheHydrographThatReachesIt(String example, String analysis, String peaks) {
    Result result =
        new Engine(Example.find(example).orElseThrow().study())
            .run(analysis, Progress.IGNORED)
            .calculation()
            .result();
    for (DesignValue value : result.designValues()) {
      AdoptedHydrograph flood = AdoptedHydrograph.of(value, result).orElse(null);
      assertThat(flood != null)
          .as(value.key())
          .isEqualTo(List.of(peaks.split(" ")).contains(value.quantity()));
      if (flood != null) {
        assertThat(flood.ordinates())
            .isSortedAccordingTo(Comparator.comparingDouble(Ordinate::hour));
        assertThat(flood.ordinates().stream().mapToDouble(Ordinate::flow).max().orElseThrow())
            .as(value.key())
            .isCloseTo(value.value(), withinPercentage(1));
      }
    }
  }

  private static List<String> causes(RunChanges.Side before, RunChanges.Side after) {
    return Causes.between(before, after).brief().stream().map(one -> one.in(Locale.US)).toList();
  }

  private static RunChanges.Side side(String model, double... peaks) {
    Series series =
        Series.of(
            "peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, Observations.annual(2001, peaks));
    Study study =
        Study.of("Dam", List.of(Station.of("dam", "Dam", List.of(series))))
            .with(
                Analysis.of(
                    "peaks", "at-site", Map.of("series", "dam/peak", "models", List.of(model))));
    return new RunChanges.Side(FIRST, study, new Result.Builder().build());
  }

  private static Contents with(Composition draft, Run run, String... keys) {
    return Contents.of(draft, List.of(run))
        .adopting(List.of(keys).stream().map(key -> new Adoption(run.id(), key, "So.")).toList());
  }

  private static String said(Contents contents, int adopted) {
    return contents.adopted().get(adopted).statement().in(Locale.US).replace('\u00a0', ' ');
  }

  static Composition draft(Run run, Adoption adoption) {
    return Composition.of("Dam", Locale.US, List.of(run.id()))
        .worded("Dam", "Text.", "")
        .adopting(adoption);
  }

  static DesignValue value(String quantity, double figure, String unit) {
    return DesignValue.of(quantity, Text.literal(quantity), 100, figure, Text.literal(unit));
  }

  static Run run(int number, DesignValue... values) {
    UUID id = new UUID(0, number);
    Run.Outline outline = new Run.Outline(List.of(), List.of(values), 0, null, null, null, 1);
    return new Run(
        id,
        id,
        number,
        "peaks",
        "Peaks",
        "at-site",
        null,
        Run.Status.DONE,
        1,
        Instant.EPOCH,
        null,
        "f" + number,
        outline,
        false);
  }
}
