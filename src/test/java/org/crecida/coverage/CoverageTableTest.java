package org.crecida.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Prints the coverage table of docs/validation.md, and fails if a calibrated band misses too seldom
 * or too often. It takes minutes, so it runs only when asked for.
 */
@EnabledIfSystemProperty(named = "coverage", matches = ".+")
class CoverageTableTest {
  @Test
  void print() {
    String wanted = System.getProperty("coverage").replaceFirst("^all$", "");
    int records = Integer.getInteger("records", 1150);
    List<Experiment> chosen =
        Experiment.all().stream().filter(one -> one.id().matches("(" + wanted + ").*")).toList();
    assertThat(chosen).as("experiments that start with %s", wanted).isNotEmpty();

    SoftAssertions softly = new SoftAssertions();
    System.out.println("| experiment | truth | band | claim | records | below, % | above, % |");
    System.out.println("| --- | --- | --- | --- | ---: | ---: | ---: |");
    for (Experiment experiment : chosen) {
      List<Tally> tallies = experiment.run(records);
      for (int i = 0; i < tallies.size(); i++) {
        Row row = experiment.rows().get(i);
        Tally tally = tallies.get(i);
        System.out.println(experiment.heading(row) + tally.figures());
        if (row.claim() == Row.Claim.CALIBRATED) {
          for (int misses : List.of(tally.below(), tally.above())) {
            softly
                .assertThat(tally.percent(misses))
                .as(experiment.heading(row))
                .isBetween(Tally.FEWEST_MISSES, Tally.MOST_MISSES);
          }
        }
      }
    }
    softly.assertAll();
  }
}
