package org.crecida.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.crecida.coverage.Row.Claim;
import org.junit.jupiter.api.Test;

/**
 * The quick version of {@link CoverageTableTest}: the first few records of the same experiments.
 */
class CoverageTest {
  private static final int RECORDS = 12;

  /** The chance that a band which just meets the rule fails a check here. */
  private static final double FALSE_ALARM = 0.002;

  /** So few records say little of one row, so those of one analysis and quantity are pooled. */
  @Test
  void calibratedBandsMissAsOftenAsTheySayAndTheOthersWarn() {
    Map<String, Tally> pooled = new TreeMap<>();
    for (Experiment experiment : Experiment.all()) {
      boolean calibrated =
          experiment.rows().stream().anyMatch(row -> row.claim() == Claim.CALIBRATED);
      List<Tally> tallies = experiment.run(calibrated ? RECORDS : 2);
      for (int i = 0; i < tallies.size(); i++) {
        Row row = experiment.rows().get(i);
        Tally tally = tallies.get(i);
        assertThat(tally.banded()).as("bands of %s", experiment.heading(row)).isPositive();
        if (row.claim() == Claim.CALIBRATED) {
          pooled.merge(experiment.type() + ", " + row.band(), tally, Tally::plus);
        } else if (row.claim() == Claim.APPROXIMATE) {
          assertThat(tally.warned())
              .as("warnings of %s", experiment.heading(row))
              .isEqualTo(tally.banded());
        }
      }
    }
    assertThat(pooled)
        .isNotEmpty()
        .allSatisfy(
            (band, tally) ->
                assertThat(List.of(tally.below(), tally.above()))
                    .as("misses of %s in %d records", band, tally.banded())
                    .allSatisfy(
                        misses ->
                            assertThat(misses)
                                .isBetween(
                                    count(tally, Tally.FEWEST_MISSES, FALSE_ALARM),
                                    count(tally, Tally.MOST_MISSES, 1 - FALSE_ALARM))));
  }

  @Test
  void everyRowIsPublishedAndMeetsItsClaim() throws IOException {
    List<String> page = Files.readAllLines(Path.of("docs/validation.md"));
    for (Experiment experiment : Experiment.all()) {
      for (Row row : experiment.rows()) {
        String heading = experiment.heading(row);
        List<String> lines = page.stream().filter(line -> line.startsWith(heading)).toList();
        assertThat(lines).as(heading).hasSize(1);
        String[] figures = lines.get(0).substring(heading.length()).split("\\|", -1);
        assertThat(Integer.parseInt(figures[0].replace(",", "").strip()))
            .as("records of %s", heading)
            .isGreaterThanOrEqualTo(1000);
        if (row.claim() == Claim.CALIBRATED) {
          for (String misses : List.of(figures[1], figures[2])) {
            assertThat(Double.parseDouble(misses))
                .as(heading)
                .isBetween(Tally.FEWEST_MISSES, Tally.MOST_MISSES);
          }
        }
      }
    }
  }

  private static int count(Tally tally, double percent, double probability) {
    return new BinomialDistribution(null, tally.banded(), percent / 100)
        .inverseCumulativeProbability(probability);
  }
}
