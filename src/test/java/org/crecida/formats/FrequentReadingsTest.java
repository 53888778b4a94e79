package org.crecida.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readings more often than daily. The expected values are sums and means worked by hand. */
class FrequentReadingsTest {
  /** Rows from a time on, every so many minutes; an empty cell leaves its row out. */
  private static String rows(String start, int minutes, int count, IntFunction<String> cell) {
    return IntStream.range(0, count)
        .filter(at -> !cell.apply(at).isEmpty())
        .mapToObj(
            at ->
                LocalDateTime.parse(start).plusMinutes((long) at * minutes)
                    + ","
                    + cell.apply(at)
                    + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void theMeanIsWeightedByTimeAndThePeakIsATrueOne() {
    Reading reading =
        Read.file(
            "time,flow (m3/s)\n"
                + rows("2020-06-01T00:00", 60, 18, at -> "10")
                + rows("2020-06-01T18:00", 10, 36, at -> "50"));
    assertThat(Read.all(reading))
        .containsExactly(
            "/flow (m3/s): 2020-06-01=20", "/flow (m3/s) max: 2020-06-01=50[daily-peak]");
  }

  @Test
  void aDayWithAGapHasOnlyAFlaggedPeak() {
    assertThat(
            Read.all(
                "time,flow\n"
                    + rows("2020-06-01T00:00", 15, 192, at -> at > 110 && at < 125 ? "" : "4")))
        .containsExactly(
            "/flow: 2020-06-01=4",
            "/flow max: 2020-06-01=4[daily-peak] 2020-06-02=4[daily-peak, partial-day]");
  }

  @Test
  void anHourThatTheClocksRepeatCountsTwice() {
    String twice =
        rows("2018-11-04T00:00", 30, 4, at -> "0")
            + rows("2018-11-04T01:00", 30, 46, at -> at < 2 ? "25" : "0");
    assertThat(Read.all("time,flow\n" + twice).get(0)).isEqualTo("/flow: 2018-11-04=1");
    String zoned =
        rows("2018-11-04T00:00", 30, 4, at -> "EDT,0")
            + rows("2018-11-04T01:00", 30, 46, at -> at < 2 ? "EST,25" : "EST,0");
    assertThat(
            Read.all(
                    "agency_cd,site_no,datetime,tz_cd,1_00060\n"
                        + zoned.replaceAll("(?m)^2018", "USGS,01234500,2018"))
                .get(0))
        .isEqualTo("01234500/1_00060: 2018-11-04=1");
  }

  @Test
  void aDepthBelongsToTheDayThatItClosesAndWindowsCrossMidnight() {
    String text =
        "time,rain (mm)\n"
            + rows("2021-09-13T00:30", 30, 96, at -> at == 47 ? "12" : at == 48 ? "5" : "0");
    for (String stamps : List.of(text, text.replace("14T00:00", "13T24:00"))) {
      Reading reading = Read.file(stamps);
      assertThat(reading.main())
          .extracting(FoundSeries::durationMin)
          .containsExactly(null, 30, 60, 120, 180, 360, 720, 1440);
      assertThat(Read.values(reading.select("rain (mm)", "")))
          .isEqualTo("2021-09-13=12 2021-09-14=5");
      assertThat(Read.values(reading.selectWindow("", "", 60)))
          .isEqualTo("2021-09-13=12 2021-09-14=17");
    }
    assertThat(Read.all(Read.file(text, Read.hint(Hint.DAY_START_HOUR, "8"))).get(0))
        .isEqualTo("/rain (mm): 2021-09-13=17");
    assertThatThrownBy(() -> Read.file(text).selectWindow("", "", 10))
        .hasMessageContaining("no depths in 10 minutes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Fecha;Hora;Gasto~13/06/2020;%d:00;%d",
        "year;month;day;hour;flow~2020;6;13;%d;%d",
        "date;time;flow~2020-06-13;%02d:00:00;%d",
        "date;hora;flow~2020-06-13;%d00;%d"
      })
  void theHourMayHaveItsOwnColumn(String form) {
    String[] parts = form.split("~", -1);
    String text =
        parts[0]
            + IntStream.range(0, 24)
                .mapToObj(hour -> "\n" + parts[1].formatted(hour, hour))
                .collect(Collectors.joining());
    assertThat(Read.file(text).main().stream().map(Read::values))
        .containsExactly("2020-06-13=11.5", "2020-06-13=23[daily-peak]");
  }

  @Test
  void whatIsMeasuredIsAskedAndNotGuessed() {
    String counter = rows("2021-09-13T00:00", 60, 25, at -> String.valueOf(100 + at / 2));
    assertThatThrownBy(() -> Read.all("time,Jaina\n" + counter))
        .isInstanceOf(Ambiguity.class)
        .hasMessageContaining("--readings");
    assertThatThrownBy(() -> Read.all("time,rain\n" + counter))
        .hasMessageContaining("running total");
    assertThat(
            Read.all(
                    Read.file(
                        "time,rain\n" + counter, Read.hint(Hint.READINGS, "cumulative-rainfall")))
                .get(0))
        .isEqualTo("/rain: 2021-09-13=12");
  }

  @Test
  void windowsAgreeWithEverySumOfNeighbours() {
    Random random = new Random(7);
    int[] depths =
        IntStream.range(0, 3 * 288)
            .map(at -> random.nextInt(4) == 0 ? random.nextInt(9) : 0)
            .toArray();
    Reading reading =
        Read.file(
            "time,rain\n"
                + rows("2021-09-13T00:05", 5, depths.length, at -> String.valueOf(depths[at])));
    for (int minutes : List.of(5, 10, 15, 20, 30, 60, 120, 180, 360, 720, 1440)) {
      double[] largest = new double[3];
      for (int end = 0; end < depths.length; end++) {
        largest[end / 288] =
            Math.max(
                largest[end / 288],
                Arrays.stream(depths, Math.max(0, end + 1 - minutes / 5), end + 1).sum());
      }
      assertThat(reading.selectWindow("", "", minutes).values().values()).containsExactly(largest);
    }
  }
}
