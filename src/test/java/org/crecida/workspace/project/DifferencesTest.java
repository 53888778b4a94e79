package org.crecida.workspace.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crecida.study.Stations.withArea;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.crecida.study.Analysis;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.SeriesRenaming;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.crecida.workspace.Samples;
import org.crecida.workspace.storage.Packed;
import org.junit.jupiter.api.Test;

/** The words for what differs between two studies. */
class DifferencesTest {
  private static final Study SEEN = Samples.whole();
  private static final Station UPPER = SEEN.station("upper").orElseThrow();

  @Test
  void differencesNameTheItemTheValueAndTheSetting() {
    Series peak = UPPER.series().get(0);
    List<Observation> values = new ArrayList<>(UPPER.valuesOf(peak).subList(1, 20));
    values.set(0, values.get(0).flagged("estimated"));
    values.add(Observation.of(2001, 1234.5));
    Analysis floods = SEEN.analysis(Samples.FLOODS).orElseThrow();
    Map<String, Object> settings = new LinkedHashMap<>(floods.settings());
    settings.put("confidence", 0.95);
    Study after =
        SEEN.with(
                withArea(UPPER, 900)
                    .with(
                        peak.withContent(Observations.of(values))
                            .withRejected(Map.of("1990", "Ice jam"))))
            .with(new Region("basin", "The basin", List.of("lower")))
            .with(
                new Analysis(
                    floods.id(),
                    floods.type(),
                    "",
                    settings,
                    "",
                    Map.of("1984", "Dam break", "1985", "Dam break", "1986", "Dam break")));

    assertThat(words(SEEN, after, Languages.ENGLISH))
        .containsExactly(
            "Station “Upper gauge”: area (km²): 850 → 900",
            "Series “Upper gauge · peak”: values changed (1): 655 → 655 (estimated) for 1982",
            "Series “Upper gauge · peak”: values added (1): 1,234.5 for 2001",
            "Series “Upper gauge · peak”: values removed (1): 410 for 1981",
            "Series “Upper gauge · peak”: reason for rejecting 1990: (none) → “Ice jam”",
            "Region “The basin”: stations taken out (1): Upper gauge",
            "Analysis “floods”: Confidence level: 0.9 (default) → 0.95",
            "Analysis “floods”: reason for leaving out 1984–1986: (none) → “Dam break”");
    assertThat(words(SEEN, Samples.without(SEEN, "upper"), Languages.SPANISH))
        .containsExactly(
            "Región «The basin»: estaciones retiradas (1): Upper gauge",
            "Estación «Upper gauge»: se eliminó");
    assertThat(Differences.between(SEEN, Samples.whole())).isEmpty();
  }

  @Test
  void aYearOfNewDaysIsGivenByItsDates() {
    List<Observation> days =
        LocalDate.of(2019, 12, 31)
            .datesUntil(LocalDate.of(2021, 1, 1))
            .map(day -> Observation.on(day, 7))
            .toList();
    Series flow =
        Series.of("flow", Unit.CUBIC_METRES_PER_SECOND, Step.DAILY, Observations.of(days));
    Study before = SEEN.with(UPPER.with(flow.withContent(Observations.of(days.subList(0, 1)))));

    assertThat(words(before, SEEN.with(UPPER.with(flow)), Languages.ENGLISH))
        .containsExactly(
            "Series “Upper gauge · flow”: values added (366): 2020-01-01 to 2020-12-31");
  }

  @Test
  void aRenamedSeriesIsFollowedThroughLaterEdits() {
    Study edited =
        new SeriesRenaming("upper", "peak", "crest").applyTo(Samples.withPeak(SEEN, 1984, 9999));
    assertThat(Differences.between(SEEN, edited, Set.of(ItemKey.series("upper", "peak"))))
        .extracting(one -> one.text().in(Languages.ENGLISH))
        .containsExactly(
            "Series “Upper gauge · crest”: renamed from “peak”",
            "Series “Upper gauge · crest”: values changed (1): 1,210 → 9,999 for 1984");
    assertThat(words(SEEN, edited, Languages.ENGLISH)).noneMatch(line -> line.endsWith("removed"));
  }

  @Test
  void anotherRecordInASeriesPlaceIsNoRenaming() {
    Series other =
        Series.of(
            "crest", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, Observations.annual(1981, 5, 6));
    List<Series> replaced =
        UPPER.series().stream().map(one -> one.id().equals("peak") ? other : one).toList();
    assertThat(words(SEEN, SEEN.with(UPPER.withSeries(replaced)), Languages.ENGLISH))
        .contains("Series “Upper gauge · peak”: removed")
        .noneMatch(line -> line.contains("renamed"));
  }

  @Test
  void everyItemSurvivesItsStoredForm() {
    Items.of(SEEN)
        .values()
        .forEach(
            item ->
                assertThat(Packed.read(Packed.of(StoredItem.of(item)), StoredItem.class).item())
                    .isEqualTo(item));
  }

  private static List<String> words(Study before, Study after, Locale locale) {
    return Differences.between(before, after).stream().map(one -> one.text().in(locale)).toList();
  }
}
