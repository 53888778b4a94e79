package org.crecida.web.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.crecida.browser.User;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** The series page: corrections, rejections, annual maxima and published statistics. */
class SeriesPageTest {
  @Test
  void aValueIsAddedEditedRejectedAndRemoved() {
    Series peak =
        Series.of(
            "peak",
            Unit.CUBIC_METRES_PER_SECOND,
            Step.ANNUAL,
            Observations.annual(1961, 602, 775, 980));
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(Study.of("Series", List.of(Station.of("jaina", "Jaina", List.of(peak)))));
      ana.open(ana.project() + "/stations/jaina/series/peak");
      ana.press("Add a value");
      ana.fill("Year", "1963");
      ana.fill("Discharge (m³/s)", "1,250.5");
      ana.press("Save");
      ana.sees("already has a value for 1963");
      ana.look("series-value");
      ana.fill("Year", "1966");
      ana.press("Save");
      ana.sees("4 values, 1961–1966");
      ana.sees("Edited by hand, and so not as in the source: 1966.");
      ana.press("Reject 1962");
      ana.fill("Reason", "<b>Rating</b> in doubt");
      ana.press("Reject");
      ana.sees("Rejected for the whole project: <b>Rating</b> in doubt");
      ana.look("series-rejected");
      ana.press("Undo rejection 1962");
      assertThat(ana.text()).doesNotContain("in doubt");
      ana.press("Edit 1963");
      ana.fill("Discharge (m³/s)", "890");
      ana.press("Save");
      ana.sees(ana.say("page.required"));
      ana.fill("Reason", "Two digits were swapped");
      ana.press("Save");
      ana.sees("edited by hand · Two digits were swapped");
      ana.press("Edit 1961");
      ana.press("Remove the value");
      ana.press("Remove the value");
      ana.sees("3 values, 1962–1966");
      ana.sees("1961 (602) removed by hand");
      ana.press("Edit the series");
      ana.choose("Variable and unit", "cfs");
      ana.look("series-facts");
      ana.press("Save");
      // 775 / 0.3048³
      ana.sees("27,369");
      ana.press("Rename");
      ana.fill(ana.say("series.id"), "Annual crest");
      ana.look("series-rename");
      ana.press("Save");
      assertThat(ana.address()).endsWith("/series/annual-crest");
      ana.sees("27,369");

      ana.press("Delete");
      ana.press("Delete");
      ana.sees("This station has no data yet");
      ana.pickFromMenu("More", "Add published statistics");
      ana.fill("Years of record, n", "51");
      ana.fill("Mean, l₁", "3328.333");
      ana.look("series-summary-form");
      ana.press("Save");
      ana.sees("published statistics of 51 years");
      ana.look("series-summary");
    }
  }

  @Test
  void aCenturyOfDaysGivesItsAnnualMaximaAndListsTheShortYears() {
    Random random = new Random(1);
    Observations.Builder days = new Observations.Builder();
    LocalDate.of(1920, 1, 1)
        .datesUntil(LocalDate.of(2020, 3, 1))
        .filter(day -> day.getYear() / 3 != 650)
        .forEach(
            day -> {
              Observation flow =
                  Observation.on(
                      day,
                      Math.rint(
                              100
                                  * Math.exp(
                                      2
                                          + Math.sin(day.getDayOfYear() / 58.0)
                                          + 0.7 * random.nextGaussian()))
                          / 100);
              days.add(
                  day.getYear() == 1990 && day.getMonthValue() == 3
                      ? flow.flagged("estimated")
                      : flow);
            });
    Series daily = Series.of("discharge", Unit.CUBIC_METRES_PER_SECOND, Step.DAILY, days.build());
    try (User ana = User.signedIn("Ingeniera", Languages.SPANISH)) {
      ana.openProject(Study.of("Diario", List.of(Station.of("jaina", "Jaina", List.of(daily)))));
      ana.open(ana.project() + "/stations/jaina/series/discharge");
      ana.look("series-daily");
      ana.choose("Mostrar un año", "1990");
      ana.sees("1990-01-01");
      ana.press("Máximos anuales");
      ana.sees("Se omiten por falta de datos: 1950–1952, 2020.");
      ana.look("series-maxima-form");
      ana.press("Guardar");
      ana.sees("Jaina · máximo anual de gasto");
      ana.sees("Años omitidos");
      ana.sees("Valor máximo (m³/s)");
      ana.look("series-maxima");
    }
  }
}
