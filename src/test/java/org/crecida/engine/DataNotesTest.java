package org.crecida.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crecida.analysis.Results.warning;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.crecida.formats.project.Example;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.result.Result;
import org.crecida.study.Analysis;
import org.crecida.study.Flags;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** What every analysis says of its data, seen through a screening. */
class DataNotesTest {
  private static final Observations FLOODS =
      Observations.annual(1981, 40, 88, 94, 97, 99, 101, 103, 107, 115, 260, 75, 130);
  private static final Series PEAKS =
      Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, FLOODS);

  @Test
  void theLargestValueIsNamedHoweverItIsLeftOut() {
    for (Result result :
        List.of(
            screen(List.of(1990), PEAKS),
            screen(List.of(), PEAKS.withRejected(Map.of("1990", "Doubtful"))),
            screen(List.of(), flagged(Flags.HISTORIC, 1990, 1990)))) {
      assertThat(result.warnings().get(0).code()).isEqualTo("largest-left-out");
      assertThat(warning(result, "largest-left-out")).contains("River, 1990: 260\u00a0m³/s");
    }
    assertThat(screen(List.of(1992), PEAKS).warns("largest-left-out")).isFalse();
  }

  @Test
  void aFewFlaggedValuesAreNamedAndManyAreCounted() {
    assertThat(warning(screen(List.of(), flagged("estimated", 1984, 1985)), "flagged-values"))
        .contains("River (estimated: 1984, 1985)");
    assertThat(warning(screen(List.of(), flagged("estimated", 1984, 1990)), "flagged-values"))
        .contains("River (estimated: 7 values)");
  }

  @Test
  void maximaAreCalledDailyMeansOnlyAsFarAsTheyAre() {
    assertThat(warning(screen(List.of(), flagged(Flags.DAILY_MEAN, 1981, 1992)), "daily-means"))
        .startsWith("The maxima are daily means (River).");
    Result mixed = screen(List.of(), flagged(Flags.DAILY_MEAN, 1984, 1986));
    assertThat(List.of(warning(mixed, "daily-means"), warning(mixed, "flagged-values")))
        .allMatch(words -> words.startsWith("Some maxima are daily means: River (1984–1986)."));
  }

  @Test
  void theReasonForAnEditGoesWithItsValueThroughAFolderAndIntoTheRun() {
    Series typed =
        flagged(Flags.EDITED, 1984, 1985)
            .withEdited(Map.of("1984", "New rating", "1990", "Never edited"));
    Study study = Study.of("Study", List.of(Station.of("river", "River", List.of(typed))));
    Series read =
        ProjectFolder.unzip("study.zip", ProjectFolder.zip(study))
            .study()
            .stations()
            .get(0)
            .series()
            .get(0);

    assertThat(read.edited()).isEqualTo(Map.of("1984", "New rating"));
    assertThat(warning(screen(List.of(), read), "flagged-values"))
        .contains("River (edited by hand: 1984, “New rating”; edited by hand: 1985)");
    assertThat(read.withContent(FLOODS).edited()).isEmpty();
  }

  @Test
  void aMaximumHasTheReasonOfItsDay() {
    Series daily = rain(LocalDate.of(2011, 1, 1));
    Observations days =
        Observations.of(
            ((Observations) daily.content())
                .stream().map(one -> one.value() > 150 ? one.flagged(Flags.EDITED) : one).toList());
    Series typed = daily.withContent(days).withEdited(Map.of("2010-02-01", "From the chart"));

    assertThat(warning(screen(List.of(), maxima(), typed), "flagged-values"))
        .contains("edited by hand: 2010, “From the chart”");
  }

  @Test
  void anIncompleteYearWithTheStormOfRecordIsNamed() {
    Series daily = rain(LocalDate.of(2010, 3, 1));
    assertThat(warning(screen(List.of(), maxima(), daily), "incomplete-years"))
        .startsWith("Incomplete years with a high value")
        .contains("River (2010: 150.4\u00a0mm, above every maximum kept)");
  }

  @Test
  void anIncompleteYearThatIsKeptIsNamedWithItsShare() {
    // January to September are 273 of 365 days.
    Series lenient = maxima().withContent(new MaximaOf("rain", 0.7));
    assertThat(
            warning(screen(List.of(), lenient, rain(LocalDate.of(2010, 10, 1))), "partial-years"))
        .contains("River (2010\u00a0(74\u00a0%))");
    assertThat(
            screen(List.of(2010), lenient, rain(LocalDate.of(2010, 10, 1))).warns("partial-years"))
        .isFalse();
  }

  @Test
  void aRejectedDayThatWouldBeTheLargestMaximumIsNamed() {
    Series daily = rain(LocalDate.of(2011, 1, 1)).withRejected(Map.of("2010-02-01", "Doubtful"));
    assertThat(warning(screen(List.of(), maxima(), daily), "largest-left-out"))
        .contains("2010-02-01: 150.4\u00a0mm");
  }

  private static Series maxima() {
    return Series.of("rain-max", Unit.MILLIMETRES, Step.ANNUAL, new MaximaOf("rain", 0.9));
  }

  @Test
  void whatAnAnalysisUpstreamLeftOutIsListedDownstream() {
    Study study =
        Example.all(Languages.ENGLISH).stream()
            .filter(one -> one.id().equals("synthetic-basin"))
            .findFirst()
            .orElseThrow()
            .study();
    Analysis events =
        study.analyses().stream()
            .filter(one -> one.type().equals("flood-events"))
            .findFirst()
            .orElseThrow();
    Analysis check = Analysis.of("check", "screening", Map.of("series", events.id() + "/peak"));

    assertThat(Engine.run(study, check).calculation().exclusions())
        .extracting(one -> one.subject().in(Languages.ENGLISH))
        .anyMatch(
            subject -> subject.contains("2009") && subject.endsWith("in “" + events.label() + "”"));
  }

  /** From 2000 on, with one storm a year, and the largest on 1 February 2010. */
  private static Series rain(LocalDate end) {
    List<Observation> days =
        LocalDate.of(2000, 1, 1)
            .datesUntil(end)
            .map(
                day ->
                    Observation.on(
                        day,
                        day.getDayOfYear() != 32
                            ? 0
                            : day.getYear() == 2010 ? 150.4 : day.getYear() - 1950))
            .toList();
    return Series.of("rain", Unit.MILLIMETRES, Step.DAILY, Observations.of(days));
  }

  private static Series flagged(String flag, int from, int to) {
    return PEAKS.withContent(
        Observations.of(
            FLOODS.stream()
                .map(one -> one.year() >= from && one.year() <= to ? one.flagged(flag) : one)
                .toList()));
  }

  private static Result screen(List<Integer> leftOut, Series... series) {
    Study study = Study.of("Study", List.of(Station.of("river", "River", List.of(series))));
    return Engine.run(
            study,
            Analysis.of(
                "check",
                "screening",
                Map.of("series", "river/" + series[0].id(), "exclude_years", leftOut)))
        .result();
  }
}
