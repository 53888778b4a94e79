package org.crecida.workspace.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.result.DesignValue;
import org.crecida.text.Text;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.merge.Asked;
import org.crecida.workspace.merge.Merge;
import org.crecida.workspace.merge.Side;
import org.crecida.workspace.merge.Versions;
import org.crecida.workspace.run.Run;
import org.junit.jupiter.api.Test;

/** Two people's changes to one draft. The expected outcome is that of making them in turn. */
class DraftMergeTest {

  private static final Run PEAKS = run(1, "Peaks");
  private static final Run VOLUMES = run(2, "Volumes");
  private static final Run STORM = run(3, "Storm");
  private static final Run NEWER = run(4, "Peaks");
  private static final Run NEWEST = run(5, "Peaks");
  private static final List<Run> RUNS = List.of(PEAKS, VOLUMES, STORM, NEWER, NEWEST);
  private static final Composition SEEN =
      Composition.of("Spillway", Locale.US, List.of(PEAKS.id(), VOLUMES.id()))
          .adopting(adoption(PEAKS, 0, "It fits best."));

  @Test
  void choosingTheRunsKeepsAColleaguesRunValueAndReason() {
    Composition theirs = holding(SEEN, STORM).adopting(adoption(STORM, 0, "The norm asks for it."));

    assertThat(save(SEEN.withRuns(List.of(PEAKS.id())), theirs).apply(Answers.NONE))
        .isEqualTo(theirs.withRuns(List.of(PEAKS.id(), STORM.id())));
  }

  @Test
  void aSummaryWrittenWhileANewerRunComesInNeedsNoQuestion() {
    Composition theirs = SEEN.replacing(PEAKS.id(), NEWER);

    assertThat(save(SEEN.worded("Spillway", "Mine.", ""), theirs).apply(Answers.NONE))
        .isEqualTo(theirs.worded("Spillway", "Mine.", ""));
  }

  @Test
  void aValueAdoptedFromAReplacedRunIsShownByBothRunsAndKeepsItsReason() {
    Composition mine = SEEN.adopting(adoption(PEAKS, 1, "For the dam."));
    Function<Answers, Composition> save = save(mine, SEEN.replacing(PEAKS.id(), NEWER));

    assertThat(Asked.by(save))
        .singleElement()
        .asString()
        .containsSubsequence(
            "| Run 4", "8,000 m³/s", "For the dam.", "| Run 1", "2,000 m³/s", "For the dam.");
    assertThat(Asked.answering(Side.THEIRS, save)).isEqualTo(mine.replacing(PEAKS.id(), NEWER));
    assertThat(Asked.answering(Side.MINE, save)).isEqualTo(mine);
  }

  @Test
  void takingOutARunAsksIfAColleagueHasAdoptedFromIt() {
    Composition mine = SEEN.withRuns(List.of(PEAKS.id()));
    Composition theirs = SEEN.adopting(adoption(VOLUMES, 0, "For the routing."));

    assertThat(Asked.by(save(mine, theirs)))
        .singleElement()
        .asString()
        .contains("For the routing.");
    assertThat(Asked.answering(Side.THEIRS, save(mine, theirs))).isEqualTo(theirs);
    assertThat(Asked.answering(Side.MINE, save(mine, theirs))).isEqualTo(mine);
  }

  @Test
  void valuesThatWereAdoptedTogetherAreOneQuestion() {
    Composition mine = SEEN.adopting(curve("Mine.", Rounding.UP_TO_2));
    Composition theirs = SEEN.adopting(curve("Theirs.", null));

    assertThat(Asked.by(save(mine, theirs)))
        .singleElement()
        .asString()
        .containsSubsequence("and 1 more", "Theirs.", "Mine.", "Rounded up, to 2 digits");
    assertThat(Asked.answering(Side.MINE, save(mine, theirs))).isEqualTo(mine);
    assertThat(Asked.answering(Side.THEIRS, save(mine, theirs))).isEqualTo(theirs);
  }

  @Test
  void aValueTypedWhileItsRunIsReplacedMovesUnconfirmed() {
    Adoption.Typed typed = new Adoption.Typed(1100, "HEC-SSP", PEAKS.id());
    Composition mine =
        SEEN.adopting(new Adoption(PEAKS.id(), "adopted@100", "It fits best.", null, typed, false));
    Function<Answers, Composition> save = save(mine, SEEN.replacing(PEAKS.id(), NEWER));

    assertThat(Asked.by(save)).singleElement().asString().contains("HEC-SSP", "not confirmed");
    assertThat(Asked.answering(Side.THEIRS, save).adoptions())
        .singleElement()
        .matches(Adoption::unconfirmed);
  }

  @Test
  void undoingAMoveRestoresATypedValueAndKeepsWhatWasAdoptedSince() {
    Adoption.Typed typed = new Adoption.Typed(1100, "HEC-SSP", PEAKS.id());
    Composition was =
        SEEN.adopting(new Adoption(PEAKS.id(), "adopted@100", "Agreed.", null, typed, false));
    Composition became = was.replacing(PEAKS.id(), NEWER);
    List<Adoption> since = curve("Later.", Rounding.UP_TO_3);

    assertThat(
            DraftMerge.of(
                Merge.undoing(Answers.NONE),
                new Versions<>(became, was, became.adopting(since)),
                RUNS))
        .isEqualTo(was.adopting(since));
  }

  @Test
  void twoReasonsForOneValueAreBothShown() {
    assertThat(
            Asked.by(
                save(
                    SEEN.adopting(adoption(PEAKS, 0, "Mine.")),
                    SEEN.adopting(adoption(PEAKS, 0, "Theirs.")))))
        .singleElement()
        .asString()
        .endsWith("| “Theirs.” | “Mine.”");
  }

  @Test
  void anyTwoChangesCanBeSettledAndNoReasonIsLostOrMovedUnasked() {
    Random random = new Random(14);
    int asked = 0;
    for (int trial = 0; trial < 3000; trial++) {
      Composition mine = edit(edit(SEEN, random), random);
      Composition theirs = edit(edit(SEEN, random), random);
      Function<Answers, Composition> save = save(mine, theirs);

      Composition merged =
          Asked.answering(() -> random.nextBoolean() ? Side.MINE : Side.THEIRS, save);

      assertThat(Contents.of(merged, RUNS).adopted()).hasSameSizeAs(merged.adoptions());
      if (Asked.by(save).isEmpty()) {
        List<Adoption> written =
            Stream.concat(mine.adoptions().stream(), theirs.adoptions().stream())
                .filter(one -> one.reason().startsWith("Typed"))
                .toList();
        assertThat(merged.adoptions()).as("trial %d", trial).containsAll(written);
      } else {
        asked++;
      }
    }
    assertThat(asked).as("both outcomes are tried").isBetween(300, 2700);
  }

  private static Composition edit(Composition draft, Random random) {
    Run run = RUNS.get(random.nextInt(RUNS.size()));
    List<UUID> order = new ArrayList<>(draft.runs());
    return switch (random.nextInt(6)) {
      case 0 -> holding(draft, run);
      case 1 -> draft.withRuns(order.stream().filter(id -> !id.equals(run.id())).toList());
      case 2 ->
          order.contains(PEAKS.id())
              ? draft.replacing(PEAKS.id(), random.nextBoolean() ? NEWER : NEWEST)
              : draft;
      case 3 -> draft.worded("Spillway", "Summary " + random.nextInt(2), "");
      case 4 -> {
        Collections.reverse(order);
        yield draft.withRuns(order);
      }
      default ->
          holding(draft, run)
              .adopting(adoption(run, random.nextInt(2), "Typed " + random.nextInt(9)));
    };
  }

  private static Function<Answers, Composition> save(Composition mine, Composition theirs) {
    return Asked.merging(merge -> DraftMerge.of(merge, new Versions<>(SEEN, mine, theirs), RUNS));
  }

  private static List<Adoption> curve(String reason, Rounding rounding) {
    return VOLUMES.designValues().stream()
        .map(one -> new Adoption(VOLUMES.id(), one.key(), reason, rounding, null, false))
        .toList();
  }

  private static Composition holding(Composition draft, Run run) {
    return draft.withRuns(Stream.concat(draft.runs().stream(), Stream.of(run.id())).toList());
  }

  private static Adoption adoption(Run run, int value, String reason) {
    return new Adoption(run.id(), run.designValues().get(value).key(), reason);
  }

  /** A run whose floods of 100 and 1,000 years are 1,000 and 2,000 times its number. */
  private static Run run(int number, String analysis) {
    UUID id = new UUID(0, number);
    Text unit = Text.literal("m³/s");
    List<DesignValue> values =
        List.of(
            DesignValue.of("adopted", Text.literal(analysis), 100, 1000.0 * number, unit),
            DesignValue.of("adopted", Text.literal(analysis), 1000, 2000.0 * number, unit));
    return new Run(
        id,
        id,
        number,
        analysis,
        analysis,
        "at-site",
        null,
        Run.Status.DONE,
        1,
        Instant.EPOCH,
        null,
        null,
        new Run.Outline(List.of(), values, 0, null, null, null, 0),
        false);
  }
}
