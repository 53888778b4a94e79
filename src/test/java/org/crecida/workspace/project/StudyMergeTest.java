package org.crecida.workspace.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crecida.workspace.project.StudyEdits.STUDY;
import static org.crecida.workspace.project.StudyEdits.all;
import static org.crecida.workspace.project.StudyEdits.any;
import static org.crecida.workspace.project.StudyEdits.deriving;
import static org.crecida.workspace.project.StudyEdits.excluding;
import static org.crecida.workspace.project.StudyEdits.facts;
import static org.crecida.workspace.project.StudyEdits.members;
import static org.crecida.workspace.project.StudyEdits.rejecting;
import static org.crecida.workspace.project.StudyEdits.removing;
import static org.crecida.workspace.project.StudyEdits.renaming;
import static org.crecida.workspace.project.StudyEdits.setting;
import static org.crecida.workspace.project.StudyEdits.source;
import static org.crecida.workspace.project.StudyEdits.statistic;
import static org.crecida.workspace.project.StudyEdits.unit;
import static org.crecida.workspace.project.StudyEdits.volume;
import static org.crecida.workspace.project.StudyEdits.waterYears;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crecida.study.Analysis;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.workspace.Samples;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.merge.Asked;
import org.crecida.workspace.merge.Merge;
import org.crecida.workspace.merge.Side;
import org.crecida.workspace.merge.Versions;
import org.junit.jupiter.api.Test;

/** Two people's changes to one study. The expected outcome is that of making them in turn. */
class StudyMergeTest {

  private static final UnaryOperator<Study> CONVERTED = unit(Unit.ACRE_FEET, true);
  private static final UnaryOperator<Study> RELABELLED = unit(Unit.ACRE_FEET, false);

  @Test
  void aSourceTypedWhileTheUnitChangesRescalesNothing() {
    keepsBoth(source("Gauging book"), RELABELLED);
    keepsBoth(source("Gauging book"), CONVERTED);
  }

  @Test
  void aValueIsNeverStoredUnderAUnitThatItsAuthorDidNotSee() {
    assertThat(asksOnce(volume(1941, 65), RELABELLED))
        .contains("(acre-ft)", "The numbers stay as they were.", "(hm³)", "64.55 → 65 for 1941");
    assertThat(asksOnce(volume(1941, 65), CONVERTED)).contains("all values converted to acre-ft");
    asksOnce(CONVERTED, volume(1941, 65));
    asksOnce(CONVERTED, RELABELLED);
  }

  @Test
  void aChoiceOfUnitRevertsNoOtherField() {
    assertThat(Asked.answering(Side.MINE, save(volume(1941, 65), all(CONVERTED, source("Book")))))
        .isEqualTo(all(volume(1941, 65), source("Book")).apply(STUDY));
  }

  @Test
  void differentFieldsAreAllKeptWithoutAQuestion() {
    keepsBoth(volume(1941, 65), volume(1942, 81));
    keepsBoth(volume(1941, 65), rejecting("volume", 1942, "Ice"));
    keepsBoth(rejecting("volume", 1942, "Ice"), CONVERTED);
    keepsBoth(waterYears("volume"), CONVERTED);
    keepsBoth(statistic("l1", 62), statistic("max", 170));
    keepsBoth(facts("Mayo", 0), volume(1941, 65));
    keepsBoth(setting("confidence", 0.8), excluding(1984, "Dam break"));
    keepsBoth(volume(1941, 65), volume(1941, 65));
    assertThat(save(facts("Mayo", 0), facts("", 900)).apply(Answers.NONE))
        .isEqualTo(facts("Mayo", 900).apply(STUDY));
    assertThat(save(members("upper", "dam", "spare"), members("dam")).apply(Answers.NONE))
        .isEqualTo(members("dam", "spare").apply(STUDY));
  }

  @Test
  void oneFieldThatBothChangedIsShownBothWays() {
    assertThat(asksOnce(volume(1941, 65), volume(1941, 66)))
        .isEqualTo("Series “Dam · volume”: value for 1941 (hm³) | 66 | 65");
    assertThat(asksOnce(rejecting("volume", 1941, "Too low"), volume(1941, 66)))
        .endsWith("| 66 | 64.55, rejected: “Too low”");
    assertThat(asksOnce(facts("", 900), facts("", 950)))
        .isEqualTo("Station “Dam”: area (km²) | 950 | 900");
    assertThat(asksOnce(setting("confidence", 0.8), setting("confidence", 0.95)))
        .isEqualTo("Analysis “floods”: Confidence level | 0.95 | 0.8");
    assertThat(asksOnce(source("x".repeat(900)), source("Book"))).contains("x".repeat(900));
  }

  @Test
  void manyContestedValuesMakeOneQuestion() {
    Function<Integer, UnaryOperator<Study>> imported =
        value ->
            IntStream.range(1941, 1949)
                .mapToObj(year -> volume(year, value))
                .reduce(all(), StudyEdits::all);

    assertThat(asksOnce(imported.apply(1), imported.apply(2)))
        .startsWith("Series “Dam · volume”: 8 values (hm³) | 2 for 1941; 2 for 1942");
  }

  @Test
  void theNotesThatBothAddToASourceAreBothKept() {
    assertThat(save(source("Yearbook; a.csv"), source("Yearbook; b.csv")).apply(Answers.NONE))
        .isEqualTo(source("Yearbook; b.csv; a.csv").apply(STUDY));
    asksOnce(all(volume(1941, 65), source("Yearbook; a.csv")), CONVERTED);
  }

  @Test
  void whatWasSaidOfOneRecordDoesNotPassToAnother() {
    asksOnce(rejecting("maxima", 2001, "Dam break"), waterYears("maxima"));
    asksOnce(volume(1941, 65), waterYears("volume"));
    asksOnce(excluding(1984, "Dam break"), setting("series", "dam/volume"));
  }

  @Test
  void statisticsThatCannotBothHoldAreAskedTogether() {
    asksOnce(statistic("l1", 120), statistic("max", 100));
  }

  @Test
  void theYearsThatEachLeavesOutAreAllLeftOutWithTheirReasons() {
    Analysis both =
        save(excluding(1984, "Dam break"), excluding(1990, "Ice"))
            .apply(Answers.NONE)
            .analyses()
            .get(0);

    assertThat(both.settings()).containsEntry("exclude_years", List.of(1990L, 1984L));
    assertThat(both.reasons()).isEqualTo(Map.of("1984", "Dam break", "1990", "Ice"));
  }

  @Test
  void aChangeFollowsARenamedSeries() {
    keepsBoth(volume(1941, 65), renaming("volume", "inflow"));
    keepsBoth(setting("series", "dam/volume"), renaming("volume", "inflow"));
    keepsBoth(deriving("more"), renaming("daily", "flow"));
    assertThat(asksOnce(renaming("volume", "mine"), renaming("volume", "theirs")))
        .endsWith("name | “theirs” | “mine”");
  }

  @Test
  void workOnWhatAColleagueRemovedCanBringItBackWhole() {
    assertThat(asksOnce(volume(1941, 65), study -> study.withoutStation("dam")))
        .isEqualTo(
            "Station “Dam” | removed | Series “Dam · volume”: values changed (1): 64.55 → 65 for 1941");
    asksOnce(study -> study.withoutStation("dam"), deriving("more"));
    asksOnce(volume(1941, 65), removing("volume"));
    asksOnce(setting("confidence", 0.8), study -> study.withoutAnalysis(Samples.FLOODS));
    assertThat(
            Asked.answering(Side.MINE, save(deriving("more"), removing("daily")))
                .station("dam")
                .orElseThrow()
                .series())
        .extracting(Series::id)
        .containsExactlyInAnyOrder("volume", "daily", "more", "rain");
  }

  @Test
  void anAnswerLapsesIfTheColleagueChangesTheThingAgain() {
    Merge first = Merge.saving(Answers.NONE);
    StudyMerge.of(first, versions(volume(1941, 65), volume(1941, 66)));
    Merge second = Merge.saving(Answers.NONE.with(first.open().get(0), Side.MINE));

    StudyMerge.of(second, versions(volume(1941, 65), volume(1941, 67)));

    assertThat(Asked.words(second.open())).singleElement().asString().endsWith("| 67 | 65");
  }

  @Test
  void anyTwoChangesCanBeSettledAndNoNumberLeavesItsUnit() {
    Random random = new Random(14);
    int asked = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Versions<Study> studies =
          versions(
              all(any(random), any(random), any(random)),
              all(any(random), any(random), any(random)));
      Function<Answers, Study> save = Asked.merging(merge -> StudyMerge.of(merge, studies));

      Study merged = Asked.answering(() -> random.nextBoolean() ? Side.MINE : Side.THEIRS, save);

      Set<List<Object>> typed = amounts(studies.mine());
      typed.addAll(amounts(studies.theirs()));
      assertThat(typed).as("trial %d", trial).containsAll(amounts(merged));
      if (Asked.by(save).isEmpty()) {
        Versions<Study> swapped = new Versions<>(STUDY, studies.theirs(), studies.mine());
        assertThat(Asked.by(Asked.merging(merge -> StudyMerge.of(merge, swapped))))
            .as("trial %d, saved in the other order", trial)
            .isEmpty();
        for (Side side : Side.values()) {
          Set<List<Object>> entered = amounts(studies.of(side));
          entered.removeAll(amounts(STUDY));
          assertThat(amounts(merged)).as("trial %d", trial).containsAll(entered);
        }
      } else {
        asked++;
      }
    }
    assertThat(asked).as("both outcomes are tried").isBetween(300, 1200);
  }

  /** Each value of the study, with its year and its unit. */
  private static Set<List<Object>> amounts(Study study) {
    Set<List<Object>> amounts = new HashSet<>();
    for (Station station : study.stations()) {
      for (Series series : station.series()) {
        if (series.content() instanceof Observations values) {
          for (Observation one : values) {
            amounts.add(List.of(station.id(), one.year(), one.value(), series.unit()));
          }
        }
      }
    }
    return amounts;
  }

  /** Whichever is saved first, the outcome is that of making {@code first} and then the other. */
  private static void keepsBoth(UnaryOperator<Study> first, UnaryOperator<Study> second) {
    Study both = all(first, second).apply(STUDY);
    assertThat(save(first, second).apply(Answers.NONE)).isEqualTo(both);
    assertThat(save(second, first).apply(Answers.NONE)).isEqualTo(both);
  }

  /** The one question, each of whose answers gives that side's study. */
  private static String asksOnce(UnaryOperator<Study> mine, UnaryOperator<Study> theirs) {
    List<String> questions = Asked.by(save(mine, theirs));
    assertThat(questions).hasSize(1);
    assertThat(Asked.answering(Side.MINE, save(mine, theirs))).isEqualTo(mine.apply(STUDY));
    assertThat(Asked.answering(Side.THEIRS, save(mine, theirs))).isEqualTo(theirs.apply(STUDY));
    return questions.get(0);
  }

  private static Function<Answers, Study> save(
      UnaryOperator<Study> mine, UnaryOperator<Study> theirs) {
    return Asked.merging(merge -> StudyMerge.of(merge, versions(mine, theirs)));
  }

  private static Versions<Study> versions(UnaryOperator<Study> mine, UnaryOperator<Study> theirs) {
    return new Versions<>(STUDY, mine.apply(STUDY), theirs.apply(STUDY));
  }
}
