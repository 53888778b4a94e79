package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crecida.study.Stations.withArea;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.crecida.study.Ids;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.text.Languages;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar with a 512 MB heap, in a browser. */
class PackagedServerIT {
  private static final Server SERVER = Server.inNewFolder(Map.of());
  private static final int GAUGES = 50;

  private static final List<LocalDate> DAYS =
      LocalDate.of(1921, 1, 1).datesUntil(LocalDate.of(2021, 1, 1)).toList();

  @BeforeAll
  static void start() {
    Chromium.get();
    SERVER.start();
  }

  @AfterAll
  static void stop() {
    SERVER.kill();
  }

  @Test
  void aColumnOfPeaksBecomesAReport(@TempDir Path folder) throws IOException {
    try (Visitor engineer = new Visitor(SERVER, Languages.ENGLISH)) {
      engineer.signIn(SERVER.newAccount("Engineer"));
      String report = FirstFloodTest.study(engineer, "Mocúzari dam", folder);
      Locator curve =
          engineer.page().locator("[data-chart=frequency] crecida-chart[drawn] canvas[role]");
      assertThat(curve.boundingBox().height).isGreaterThan(200);
      String answer = engineer.answer();
      String project = engineer.project();

      engineer.open("");
      engineer.press("Mocúzari dam");
      assertThat(engineer.project()).isEqualTo(project);
      assertThat(engineer.text()).contains(answer, "61 values, 1941–2002");
      engineer.click("main a[href*='/analyses/']");
      engineer.awaitResult();
      assertThat(engineer.report("first-again")).isEqualTo(report);
    }
  }

  @Test
  void fiftyGaugesWithACenturyOfDaysGiveTheirFloodsAndAReport() {
    try (Visitor user = Visitor.signedIn(SERVER, "Hydrologist", Languages.ENGLISH)) {
      user.openProject(century());
      user.startAnalysis("flood-events");
      for (int step = 1; step < 5; step++) {
        user.next();
      }
      user.press(user.say("wizard.run"));
      user.awaitResult();
      user.look("long-records-result");
      assertThat(user.text()).contains("Years with a measured flood: 100 of 100");
      assertThat(user.report("long-records")).contains("Gauge 50");
    }
  }

  /** The gauges share their storms and each lacks a day in a hundred; the river drains them. */
  private static Study century() {
    Random random = new Random(1);
    double[] storms =
        random.doubles(DAYS.size()).map(u -> u < 0.8 ? 0 : -12 * Math.log((1 - u) / 0.2)).toArray();
    Observations.Builder flow = new Observations.Builder();
    double stored = 0;
    for (int day = 0; day < DAYS.size(); day++) {
      flow.add(Observation.on(DAYS.get(day), Math.rint(10 + stored)));
      stored = 0.6 * stored + 4 * storms[day];
    }
    List<Station> stations = new ArrayList<>();
    stations.add(withArea(station("River", Unit.CUBIC_METRES_PER_SECOND, flow), 3000));
    for (int gauge = 1; gauge <= GAUGES; gauge++) {
      Observations.Builder rain = new Observations.Builder();
      for (int day = 0; day < DAYS.size(); day++) {
        if (random.nextInt(100) > 0) {
          rain.add(
              Observation.on(
                  DAYS.get(day), Math.round(storms[day] * (5 + 10 * random.nextDouble())) / 10.0));
        }
      }
      stations.add(
          station("Gauge " + gauge, Unit.MILLIMETRES, rain)
              .at(25 + random.nextDouble() / 2, -107 + random.nextDouble() / 2));
    }
    return Study.of("A synthetic century", stations);
  }

  private static Station station(String name, Unit unit, Observations.Builder values) {
    return Station.of(
        Ids.from(name, id -> false),
        name,
        List.of(Series.of("daily", unit, Step.DAILY, values.build())));
  }
}
