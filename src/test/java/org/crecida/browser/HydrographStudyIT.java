package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A whole study: from the synthetic basin's daily rain and flow to its floods by keyboard alone,
 * and on to its design hydrographs and storms. The figures are those of its example, which the
 * acceptance cases check.
 */
class HydrographStudyIT {
  private static final Path DATA = Path.of("projects", "synthetic-basin", "data");

  @Test
  void fromDailyRecordsToFloodsByKeyboardAndOnToHydrographsAndStorms(@TempDir Path files)
      throws IOException {
    try (Visitor user = Visitor.signedIn("Hydrologist", Languages.ENGLISH);
        User colleague = User.signedIn("Colleague", Languages.ENGLISH)) {
      Keyboard keyboard = new Keyboard(user);
      bringTheRecords(user, keyboard, files);
      describeTheBasin(user, keyboard);
      reviewTheFloods(user, keyboard);
      user.share(colleague, "editor");
      colleague.open(user.address());
      designTheHydrographs(colleague);
      designTheStorms(colleague);
    }
  }

  private static void bringTheRecords(Visitor user, Keyboard keyboard, Path files)
      throws IOException {
    user.open("");
    keyboard.press("home.new");
    keyboard.submit(user.say("page.name"), "Synthetic basin");
    goTo(user, keyboard, "a[href$='/import']");
    keyboard.upload(
        "import.choose",
        columns(files.resolve("outlet.csv"), "Discharge (m3/s),Sediment (kt/d)", 1));
    keyboard.type(user.say("import.station.name"), "Basin outlet");
    user.look("study-import-outlet");
    keyboard.press("import.save");
    keyboard.press("page.edit");
    keyboard.submit(user.say("station.area_km2"), "3580");

    goTo(user, keyboard, "a[href$='/import']");
    keyboard.upload(
        "import.choose",
        columns(
            files.resolve("rain.csv"), "Lower (mm),West (mm),Centre (mm),North (mm),East (mm)", 3));
    String places =
        """
        name,latitude,longitude
        Lower,24.05,-105.02
        West,24.42,-104.93
        Centre,24.3,-104.72
        North,24.61,-104.55
        East,24.28,-104.25
        """;
    keyboard.upload("import.list.choose", Files.writeString(files.resolve("gauges.csv"), places));
    user.look("study-import-gauges");
    keyboard.press("import.save");
  }

  /** Writes the dates and some neighbouring columns of the daily records under these headings. */
  private static Path columns(Path file, String headings, int first) throws IOException {
    int count = headings.split(",", -1).length;
    List<String> lines = new ArrayList<>(List.of("Date," + headings));
    Files.readAllLines(DATA.resolve("daily.csv")).stream()
        .skip(1)
        .map(line -> List.of(line.split(",", -1)))
        .forEach(
            cells ->
                lines.add(
                    cells.get(0) + "," + String.join(",", cells.subList(first, first + count))));
    return Files.write(file, lines);
  }

  private static void describeTheBasin(Visitor user, Keyboard keyboard) {
    start(user, keyboard, "flood-events");
    user.sees("There is no event in 2009");
    next(user, keyboard, "events-1");
    keyboard.type(user.say("flood-events.setting.channel_length_km"), "130");
    keyboard.type(user.say("flood-events.setting.channel_slope"), "0.00417");
    user.sees("less than a day");
    next(user, keyboard, "events-2");
    user.sees("rain stations count equally");
    keyboard.upload("wizard.upload", DATA.resolve("basin.geojson"));
    user.sees("The outline encloses 3,580 km²");
    next(user, keyboard, "events-3");
  }

  private static void reviewTheFloods(Visitor user, Keyboard keyboard) {
    goToFlood(user, keyboard, 2015);
    String start = user.say("flood-events.override.start");
    keyboard.type(start, "2015-08-25");
    user.sees("the start 2015-08-25 is not before the peak");
    keyboard.type(start, "2015-08-19");
    keyboard.press("flood-events.review.earlier", start);
    keyboard.type(user.say("flood-events.override.storm_start"), "2015-08-16");
    user.sees("flood from 2015-08-18");

    goToFlood(user, keyboard, 2007);
    keyboard.type(user.say("flood-events.override.end"), "2007-08-28");
    user.sees("to 2007-08-28");
    user.look("study-events-4-moved");
    keyboard.press("flood-events.review.next");
    keyboard.keys("Enter");
    user.sees("Flood of 2009");
    keyboard.tick("flood-events.review.exclude");
    keyboard.activate(user.page().locator(".steps a").last());
    keyboard.press("wizard.run");
    user.sees(user.say("wizard.reason-needed", 2009));
    keyboard.type(user.say("wizard.reason", 2009), "The gauge was out of service.");
    next(user, keyboard, "events-4");

    run(user, keyboard, "events");
    assertThat(report(user, keyboard, "events"))
        .contains("Flood of 2007", "Flood of 2015", "The gauge was out of service.");
  }

  private static void designTheHydrographs(User user) {
    user.press(user.say("flood-events.next.hydrographs"));
    for (int step = 1; step <= 4; step++) {
      user.next();
    }
    user.fill(user.say("design-hydrograph.setting.time_step_hours"), "6");
    user.next();
    user.fill(user.say("setting.return_periods"), "10; 100; 1000");
    user.finishWizard("study-hydrographs");
    assertThat(user.report("study-hydrographs"))
        .contains("peak 1,099 m³/s (daily mean; direct", "281.9 hm³", "The maxima are daily means");
    user.click("[data-table=routing] vaadin-details-summary");
    byte[] csv = user.download("[data-table=routing] a[download]", "routing.csv");
    List<String> lines = new String(csv, StandardCharsets.UTF_8).lines().toList();
    assertThat(lines).hasSize(1 + 7 * 4 + 1);
    assertThat(lines.get(0)).endsWith("hour,t10,t100,t1000");
    double flows =
        lines.stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
            .sum();
    assertThat(flows * 6 * 3600 / 1e6).isCloseTo(281.94, within(0.01));
  }

  private static void designTheStorms(User user) {
    for (String gauge : List.of("centre", "north")) {
      user.click(".project-nav a[href$='/stations/" + gauge + "']");
      user.click("main a[href$='/series/rain']");
      user.press(user.say("series.maxima"));
      user.press(user.say("page.save"));
    }
    user.startAnalysis("design-storm");
    for (int step = 1; step <= 3; step++) {
      user.next();
    }
    user.sees("Give the ratio of the 1-hour to the 24-hour depth");
    user.fill(user.say("design-storm.setting.hour_ratio"), "0.4");
    user.finishWizard("study-storms");
    assertThat(user.report("study-storms")).contains("Design hyetograph: ", "170.6");
  }

  private static void goToFlood(Visitor user, Keyboard keyboard, int year) {
    keyboard.reach(user.page().locator(".stepper vaadin-select-value-button"));
    keyboard.keys("Enter");
    user.page().keyboard().type(String.valueOf(year));
    keyboard.keys("Enter");
    user.sees("Flood of " + year);
  }

  private static void goTo(Visitor user, Keyboard keyboard, String link) {
    keyboard.activate(user.page().locator(".project-nav " + link));
  }

  private static void start(Visitor user, Keyboard keyboard, String type) {
    goTo(user, keyboard, "a[href$='/new-analysis']");
    user.fill(user.say("question.search"), type);
    keyboard.activate(user.page().locator("[data-type='" + type + "'] vaadin-button"));
  }

  private static void next(Visitor user, Keyboard keyboard, String picture) {
    user.look("study-" + picture);
    String before = user.address();
    keyboard.press("wizard.skip-evidence");
    keyboard.keys("Enter");
    user.until("the step after " + picture, () -> !user.address().equals(before));
    user.settle();
  }

  private static void run(Visitor user, Keyboard keyboard, String name) {
    user.look("study-" + name + "-last");
    keyboard.press("wizard.run");
    user.awaitResult();
    user.look("study-" + name + "-result");
  }

  private static String report(Visitor user, Keyboard keyboard, String name) {
    Locator link = user.control(user.say("page.run.pdf")).first();
    return Pdf.text(keyboard.download(link, "study-" + name + ".pdf"));
  }
}
