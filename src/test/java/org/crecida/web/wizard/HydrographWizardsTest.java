package org.crecida.web.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.formats.project.Example;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** From measured floods to sedigraphs, and storms from daily rain or from published fits. */
class HydrographWizardsTest {
  @Test
  void sedigraphsAndAStormFromPublishedFitsInSpanish() {
    try (User user = User.signedIn("Hidróloga", Languages.SPANISH)) {
      user.openProject(records());
      user.startAnalysis("flood-events");
      user.finishWizard("flood-events");
      user.press(user.say("flood-events.next.sedigraphs"));
      user.finishWizard("sedigraphs");
      assertThat(user.answer()).startsWith("Sedimentos de la tormenta de 100 años");
      assertThat(user.report("sedigraphs"))
          .contains("Sedimentogramas de diseño", "carga de lavado");

      user.startAnalysis("design-storm");
      user.look("storms-from-daily-rain");
      user.press(user.say("design-storm.derive"));
      user.press(user.say("page.save"));
      user.sees(user.say("design-storm.table.gauges"));

      user.openExample("rio-bravo-storms");
      user.open(user.project() + "/analyses/matamoros-drainage/edit/4");
      user.press(user.say("design-storm.use-bell"));
      // Bell (1969) gives 0.31 at five minutes, where the default has 0.29.
      assertThat(user.text("[data-table=ratios]")).contains("0.310");
      user.finishWizard("design-storm");
      assertThat(user.report("design-storm")).contains("Hietograma de diseño", "Matamoros");
    }
  }

  private static Study records() {
    Study example = Example.find("synthetic-basin").orElseThrow().study();
    return Study.of(
        example.name(),
        example.stations().stream()
            .map(
                station ->
                    station.withSeries(
                        station.series().stream().filter(one -> one.step() == Step.DAILY).toList()))
            .toList());
  }
}
