package org.crecida.analysis.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crecida.analysis.evidence.Evidence.Rules;
import org.crecida.analysis.evidence.Years.Kind;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.censored.Interval;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.text.Refusal;
import org.junit.jupiter.api.Test;

class EvidenceTest {
  private static final Observations PEAKS =
      Observations.of(
          List.of(
              Observation.of(1900, 900).flagged("historic"),
              Observation.of(1910, 700).flagged("historic"),
              Observation.of(1920, 100),
              Observation.of(1921, 50).flagged("less-than"),
              Observation.of(1922, 400).flagged("greater-than"),
              Observation.of(1923, 990).flagged("dam-failure"),
              Observation.of(1925, 800).flagged("highest-since-1890"),
              Observation.of(1926, 120).flagged("known-regulation"),
              Observation.of(1927, 130).flagged("known-regulation").flagged("basin-changed")));

  private static Chronology of(Rules rules, Map<String, ?> settings) {
    Series series = Series.of("peak", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, PEAKS);
    Evidence evidence =
        Evidence.of(
            Settings.bind(
                List.of(Threshold.SETTING, FloodIntervals.SETTING, Common.EXCLUDE_YEARS), settings),
            rules);
    return evidence.checked(
        evidence.preview("a/peak", Station.of("a", "A", List.of(series)), series));
  }

  @Test
  void aThresholdThatTheGaugeOftenPassesIsDoubted() {
    Map<String, ?> tooLow = Map.of("thresholds", List.of(List.of(1800, 1899, 110)));
    Map<String, ?> sound = Map.of("thresholds", List.of(List.of(1800, 1899, 900)));

    ThresholdCheck check = ThresholdCheck.mostDoubtful(of(Rules.PLAIN, tooLow)).orElseThrow();

    assertThat(check).isEqualTo(new ThresholdCheck(110, 100, 0, 7, 5));
    // All five floods above it fall among 7 of the 107 years.
    assertThat(check.pValue())
        .isCloseTo(7.0 * 6 * 5 * 4 * 3 / 107 / 106 / 105 / 104 / 103, withinPercentage(1e-6));
    assertThat(ThresholdCheck.mostDoubtful(of(Rules.PLAIN, sound))).isEmpty();
  }

  @Test
  void flagsGiveIntervalsAndOnlyPeakFqReadsThresholdsIntoThem() {
    Chronology plain = of(Rules.PLAIN, Map.of());
    Chronology peakFq = of(Rules.PEAKFQ, Map.of());

    assertThat(plain.used())
        .extracting(Years::from)
        .containsExactly(1920, 1921, 1922, 1923, 1925, 1926, 1927);
    assertThat(plain.used()).extracting(Years::perceived).containsOnly(Interval.from(0));
    assertThat(peakFq.used().subList(1, 4))
        .extracting(Years::from, Years::flow, Years::perceived)
        .containsExactly(
            tuple(1921, new Interval(0, 50), Interval.from(50)),
            tuple(1922, Interval.from(400), new Interval(0, 400)),
            tuple(1925, Interval.exactly(800), Interval.from(0)));
    assertThat(peakFq.gaps()).containsExactly(1924);
  }

  @Test
  void theLaterThresholdWinsAndMillenniaAreOneEntry() {
    Chronology chronology =
        of(
            Rules.PEAKFQ,
            Map.of(
                "thresholds",
                    List.of(
                        List.of(-18_000, 1919, 2000),
                        List.of(1895, 1905, 600),
                        List.of(1906, 1919, 0)),
                "exclude_years", List.of(1897)));

    assertThat(chronology.used().subList(0, 7))
        .extracting(Years::from, Years::to, Years::kind)
        .containsExactly(
            tuple(-18_000, 1894, Kind.BELOW_THRESHOLD),
            tuple(1895, 1896, Kind.BELOW_THRESHOLD),
            tuple(1898, 1899, Kind.BELOW_THRESHOLD),
            tuple(1900, 1900, Kind.EXACT),
            tuple(1901, 1905, Kind.BELOW_THRESHOLD),
            tuple(1910, 1910, Kind.EXACT),
            tuple(1920, 1920, Kind.EXACT));
  }

  @Test
  void eachYearIsProposedItsLowestThreshold() {
    assertThat(of(Rules.PEAKFQ, Map.of()).proposals())
        .containsExactly(
            new Proposal(1891, 1899, 800.0, "highest-since"),
            new Proposal(1900, 1919, 700.0, "historic"),
            new Proposal(1924, 1924, 800.0, "highest-since"),
            new Proposal(1926, 1927, null, "known-regulation"));
  }

  @Test
  void aWrongEntryIsRefusedByItsYears() {
    Map.of(
            Map.of("thresholds", List.of(List.of(1910, 1900, 5))), "from 1910 to 1900 ends before",
            Map.of("thresholds", List.of(List.of(1900, 1910, 5, 5))),
                "From 1900 to 1910, the upper",
            Map.of("thresholds", List.of(List.of(-18_073, 1910, 5))), "from -18073 to 1927",
            Map.of("intervals", List.of(List.of(1924))), "1924 has neither end",
            Map.of("intervals", List.of(List.of(1924, 9, 8))), "1924 cannot be at least 9",
            Map.of("intervals", List.of(List.of(1924, 9), List.of(1924, 8))), "1924 has two rows",
            Map.of("intervals", List.of(List.of(1850, 900))), "No perception threshold covers 1850")
        .forEach(
            (settings, words) ->
                assertThatThrownBy(() -> of(Rules.PEAKFQ, settings))
                    .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.text().in(Locale.ENGLISH)).contains(words)));
    assertThat(
            of(Rules.PLAIN, Map.of("intervals", List.of(List.of(1850, 900))))
                .floodsWithoutThreshold())
        .containsExactly(1850);
  }
}
