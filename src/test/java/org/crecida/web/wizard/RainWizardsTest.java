package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.crecida.browser.User;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/**
 * The wizards of the two rain analyses, by Next alone but for one decision each, to their reports.
 */
class RainWizardsTest {
  private static final int FIRST_YEAR = 1990;
  private static final int YEARS = 24;

  /**
   * Eight gauges that share their storms. The first caught 30 % too much until it was moved in
   * 2000, and lacks the summer of 2006; the last four stand in much wetter hills.
   */
  private static Study valley() {
    Random random = new Random(7);
    List<LocalDate> days =
        LocalDate.of(FIRST_YEAR, 1, 1).datesUntil(LocalDate.of(FIRST_YEAR + YEARS, 1, 1)).toList();
    double[] storms =
        random
            .doubles(days.size())
            .map(u -> u < 0.75 ? 0 : -9 * Math.log((1 - u) / 0.25))
            .toArray();
    List<Station> stations = new ArrayList<>();
    for (int g = 0; g < 8; g++) {
      Observations.Builder values = new Observations.Builder();
      for (int i = 0; i < days.size(); i++) {
        LocalDate day = days.get(i);
        double scale = g >= 4 ? 2 : g == 0 && day.getYear() < 2000 ? 1.3 : 1;
        double depth = storms[i] * scale * Math.exp((0.1 + 0.03 * g) * random.nextGaussian());
        if (g > 0 || day.getYear() != 2006 || Math.abs(day.getMonthValue() - 7) > 1) {
          values.add(Observation.on(day, Math.round(10 * depth) / 10.0));
        }
      }
      List<Series> series =
          List.of(
              Series.of("rain", Unit.MILLIMETRES, Step.DAILY, values.build()),
              Series.of("max", Unit.MILLIMETRES, Step.ANNUAL, new MaximaOf("rain", 0.9)));
      stations.add(
          Station.of("g" + g, "Gauge " + (char) ('A' + g), series)
              .at(19 + 0.07 * (g % 3), -99 + 0.06 * g));
    }
    return Study.of("Synthetic valley", stations)
        .with(new Region("valley", "Valley", stations.stream().map(Station::id).toList()));
  }

  @Test
  void aRecordIsCorrectedAndFilled() {
    try (User user = User.signedIn("Hydrologist", Languages.ENGLISH)) {
      user.openProject(valley());
      user.startAnalysis("rain-records");
      user.sees("lacks 92 of its 8,766 values, in 2006");
      user.look("rain-records-step-1");
      user.next();
      user.sees("Gauge B · rain, 10 km");
      user.look("rain-records-step-2");
      user.next();
      user.sees("departs from its neighbours in 2000");
      user.tick(user.say("rain-records.correction.to-recent"));
      user.finishWizard("rain-records");

      assertThat(user.answer()).contains("92 of 92 missing values filled");
      assertThat(user.report("rain-records"))
          .contains("The values before 2000 were multiplied by 0.7", "Filled");
    }
  }

  @Test
  void aFitThatBorrowsNothingLeadsToAnExtensionAndThatToAStorm() {
    try (User user = User.signedIn("Hydrologist", Languages.ENGLISH)) {
      user.openExample("synthetic-recorders");
      user.open(user.project() + "/analyses/entropy/edit/6");
      user.finishWizard("entropy");
      user.press(user.say("warnings.start", user.say("extension.title")));
      user.finishWizard("extension");
      assertThat(user.answer()).contains("The record of Ranch grows from 14 to 20 years");
      user.press(user.say("design-storm.title"));
      user.finishWizard("extended-storm");
      assertThat(user.report("extended-storm")).containsIgnoringWhitespaces("Ranch has 20 values");
    }
  }

  @Test
  void gaugesAreGroupedAndTheirMaximaScreened() {
    try (User user = User.signedIn("Hidróloga", Languages.SPANISH)) {
      user.openProject(valley());
      user.startAnalysis("rain-region");
      user.look("rain-region-step-1");
      user.next();
      user.fill(user.say("rain-region.setting.class_limits"), "1300");
      user.finishWizard("rain-region");

      assertThat(user.answer()).contains("Las 8 estaciones forman 2 grupos");
      assertThat(user.report("rain-region"))
          .contains("Correlograma", "Potencia inversa", "Gauge H");
    }
  }
}
