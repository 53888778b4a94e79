package org.crecida.analysis.floodevents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.analysis.Results.output;
import static org.crecida.analysis.Results.table;
import static org.crecida.analysis.Results.warning;
import static org.crecida.analysis.Results.warnings;
import static org.crecida.analysis.floodevents.Rivers.GAP;
import static org.crecida.analysis.floodevents.Rivers.JUNE;
import static org.crecida.study.Unit.CUBIC_FEET_PER_SECOND;
import static org.crecida.study.Unit.CUBIC_METRES_PER_SECOND;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.analysis.suggestion.BasinRecords;
import org.crecida.engine.Outcome;
import org.crecida.result.Table;
import org.crecida.study.Flags;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** Peaks from instantaneous readings, on a flood small enough to work out by hand. */
class TruePeaksTest {
  private static final double[] MEANS = {10, 10, 60, 100, 50, 20, 10, 10, 10, 10, 10};
  private static final Map<String, String> WITH_PEAKS = Map.of("peak_discharge", "river/max");

  @Test
  void thePeakIsTheLargestReadingAndTheVolumeThatOfTheMeans() {
    Outcome outcome = run(readings(10, 11, 170, 150, 70, 30, 12));
    Table events = table(outcome, "events");

    assertThat(events.numbers("total_peak")).containsExactly(170);
    assertThat(events.numbers("peak")).containsExactly(160);
    assertThat(events.numbers("volume")[0]).isCloseTo((50 + 90 + 40 + 10) * 0.0864, within(1e-12));
    assertThat(table(outcome, "true_peaks").cells("date")).containsExactly("2000-06-03");
    assertThat(events.columns().get(events.indexOf("date")).label().in(Languages.ENGLISH))
        .isEqualTo("Day of the highest mean");
    assertThat(output(outcome, "peak").get(0).flags()).isEmpty();
    assertThat(outcome.result().answer().get(0).in(Languages.ENGLISH)).contains("(instantaneous;");
    assertThat(warnings(outcome)).doesNotContain("flagged-values");
  }

  @Test
  void aDatedAnnualPeakInAnotherUnitServesToo() {
    Observations peak = Observations.of(List.of(Observation.on(JUNE.plusDays(3), 5000)));
    Outcome outcome = run(Series.of("max", CUBIC_FEET_PER_SECOND, Step.ANNUAL, peak));

    assertThat(table(outcome, "events").numbers("total_peak")[0]).isCloseTo(141.584, within(1e-3));
  }

  @Test
  void aFloodWithoutItsReadingsKeepsItsMeanAndSaysSo() {
    double[] means = new double[365 + MEANS.length];
    double[] readings = new double[means.length];
    for (int i = 0; i < means.length; i++) {
      means[i] = i % 365 < MEANS.length ? MEANS[i % 365] : 10;
      readings[i] = i == 365 + 2 ? GAP : 1.5 * means[i];
    }
    Outcome outcome = Rivers.run(with(Rivers.river(means), readings(readings)), WITH_PEAKS);

    assertThat(table(outcome, "events").cells("peak_kind"))
        .containsExactly("instantaneous", "daily-mean");
    assertThat(output(outcome, "total_peak").stream().map(Observation::flags))
        .containsExactly(Set.of(), Set.of(Flags.DAILY_MEAN));
    assertThat(warning(outcome, "peaks-missing")).contains("2001");
  }

  @Test
  void aHigherReadingInAnotherFloodIsWarnedOf() {
    assertThat(warning(run(readings(10, 11, 80, 150, 70, 30, 12, 10, 10, 200)), "higher-peak"))
        .contains("10 June 2000", "200");
    assertThat(warnings(run(readings(10, 11, 80, 150, 70, 30, 12, 10, 10, 20))))
        .doesNotContain("higher-peak");
  }

  @Test
  void seriesThatCannotBeThePeaksOrTheMeansAreRefused() {
    Series undated =
        Series.of("max", CUBIC_METRES_PER_SECOND, Step.ANNUAL, Observations.annual(2000, 150));
    Study study = with(Rivers.river(MEANS), readings(MEANS));

    assertThatThrownBy(() -> run(undated))
        .hasMessageContaining("no instantaneous value with its day");
    for (Series low : Stream.of(readings(MEANS), readings(1, 1, 6, 10, 5, 2)).toList()) {
      assertThatThrownBy(() -> run(low)).hasMessageContaining("gives no flood a peak above");
    }
    assertThatThrownBy(() -> Rivers.run(study, Map.of("discharge", "river/max")))
        .hasMessageContaining("would overstate the volumes");
  }

  @Test
  void theStationsLargestReadingsAreProposed() {
    Study study = with(Rivers.river(MEANS), readings(MEANS));

    assertThat(BasinRecords.at(study.stations().get(0), study)).containsAllEntriesOf(WITH_PEAKS);
  }

  private static Series readings(double... values) {
    Series plain = Rivers.daily("max", CUBIC_METRES_PER_SECOND, JUNE, values);
    return plain.withContent(
        Observations.of(
            ((Observations) plain.content())
                .stream().map(one -> one.flagged(Flags.DAILY_PEAK)).toList()));
  }

  private static Study with(Study river, Series peaks) {
    return river.with(river.stations().get(0).with(peaks));
  }

  private static Outcome run(Series peaks) {
    return Rivers.run(with(Rivers.river(MEANS), peaks), WITH_PEAKS);
  }
}
