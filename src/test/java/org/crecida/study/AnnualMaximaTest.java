package org.crecida.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** Expected values are counted from the calendar. */
class AnnualMaximaTest {
  private static final Map<LocalDate, Double> FLOODS =
      Map.of(LocalDate.of(2020, 12, 30), 500.0, LocalDate.of(2021, 1, 2), 480.0);

  @Test
  void floodsThreeDaysApartFallInTheirOwnCalendarYears() {
    AnnualMaxima maxima = maxima(daily(day -> true), YearConvention.CALENDAR, 0.9);
    assertThat(maxima.values().years()).containsExactly(2020, 2021);
    assertThat(maxima.values().values()).containsExactly(500, 480);
    assertThat(maxima.shortYears())
        .containsOnly(Map.entry(2019, 184 / 365.0), Map.entry(2022, 181 / 365.0));
    assertThat(maxima.values()).allMatch(one -> one.flags().contains(Flags.DAILY_MEAN));
  }

  @Test
  void aWaterYearHoldsBothAndIsNamedForItsEndOrItsStart() {
    Observations byEnd = maxima(daily(day -> true), new YearConvention(10, false), 0.9).values();
    assertThat(byEnd.years()).containsExactly(2020, 2021);
    assertThat(byEnd.values()).containsExactly(10, 500);
    assertThat(maxima(daily(day -> true), new YearConvention(10, true), 0.9).values().years())
        .containsExactly(2019, 2020);
  }

  @Test
  void aSeasonalGaugeHasMaximaOnlyAtALowerCoverage() {
    Series seasonal = daily(day -> day.getMonthValue() >= 3 && day.getMonthValue() <= 10);
    assertThat(maxima(seasonal, YearConvention.CALENDAR, 0.9).values()).isEmpty();
    assertThat(maxima(seasonal, YearConvention.CALENDAR, 0.6).values().years())
        .containsExactly(2020, 2021);
  }

  @Test
  void aRejectedDayIsNoMaximum() {
    Series rejected = daily(day -> true).withRejected(Map.of("2020-12-30", "Typing error"));
    assertThat(maxima(rejected, YearConvention.CALENDAR, 0.9).values().values())
        .containsExactly(10, 480);
  }

  @Test
  void anIncompleteYearWithAHighValueIsKnownWithTheCoverageThatKeepsIt() {
    Series cut = daily(day -> day.getYear() != 2020 || day.getMonthValue() > 3);
    AnnualMaxima maxima = maxima(cut, YearConvention.CALENDAR, 0.9);
    assertThat(maxima.leftOut())
        .extracting(one -> one.largest().value())
        .containsExactly(10.0, 500.0, 10.0);
    assertThat(maxima.highLeftOut()).hasSize(1);
    AnnualMaxima.LeftOut lost = maxima.highLeftOut().get(0);
    assertThat(lost.standing(cut.unit()).in(Languages.ENGLISH))
        .matches("2020 \\(500.m³/s, above every maximum kept\\)");
    assertThat(lost.percent()).isEqualTo(75); // 275 of 366 days
    assertThat(maxima(cut, YearConvention.CALENDAR, 0.75).values().years()).contains(2020);
  }

  @Test
  void aValueLeftOutIsHighAboveTheMedianOfTheMaximaKept() {
    Series cut = daily(day -> day.getYear() != 2021 || day.getMonthValue() == 1);
    // 2019, 2020 and 2022 are kept, with 10, 500 and 10.
    assertThat(maxima(cut, YearConvention.CALENDAR, 0.4).highLeftOut())
        .singleElement()
        .matches(one -> one.year() == 2021 && !one.highest());
    // Only 2020 is.
    assertThat(maxima(cut, YearConvention.CALENDAR, 0.9).highLeftOut()).isEmpty();
  }

  @Test
  void keepingAHighYearKeepsOutTheLowOnesThatComeWithIt() {
    // 2020 has 31 days and its flood; 2019 and 2022 have half a year each, and none.
    Series cut =
        daily(day -> day.getYear() != 2020 || day.getMonthValue() == 12)
            .withRejected(Map.of("2021-01-02", "Typing error"));
    Series derived = Series.of("peak", cut.unit(), Step.ANNUAL, new MaximaOf("daily", 0.9));
    Station station = Station.of("gauge", "Gauge", List.of(cut, derived));
    AnnualMaxima maxima = station.maximaOf(derived).orElseThrow();
    Series kept = maxima.keeping(maxima.highLeftOut().get(0), derived, one -> one.percent() + " %");
    assertThat(kept.rejected()).containsOnly(Map.entry("2019", "50 %"), Map.entry("2022", "49 %"));
    assertThat(station.valuesOf(kept).filter(one -> kept.setAside(one).isEmpty()).values())
        .containsExactly(500, 10);
    assertThat(kept.extent().in(Languages.ENGLISH)).endsWith("at least 8\u00a0% of their data");
  }

  private static Series daily(Predicate<LocalDate> measured) {
    List<Observation> days =
        LocalDate.of(2019, 7, 1)
            .datesUntil(LocalDate.of(2022, 7, 1))
            .filter(measured)
            .map(day -> Observation.on(day, FLOODS.getOrDefault(day, 10.0)))
            .toList();
    return Series.of("daily", Unit.CUBIC_METRES_PER_SECOND, Step.DAILY, Observations.of(days));
  }

  private static AnnualMaxima maxima(Series daily, YearConvention years, double coverage) {
    Series derived =
        Series.of("peak", daily.unit(), Step.ANNUAL, new MaximaOf("daily", coverage))
            .withYears(years);
    return Station.of("gauge", "Gauge", List.of(daily, derived)).maximaOf(derived).orElseThrow();
  }
}
