package org.crecida.hydrology.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.crecida.stats.Replicates;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Gev;
import org.junit.jupiter.api.Test;

class LangbeinTest {
  /**
   * The limits are meant to leave out about one station in twenty of a homogeneous Gumbel region.
   */
  @Test
  void theLimitsHoldTheirLevel() {
    var random = new Replicates(1, 5).stream(0);
    int outside = 0;
    for (int region = 0; region < 500; region++) {
      outside +=
          Langbein.of(
                  IntStream.range(0, 10)
                      .mapToObj(i -> Sample.of(new Gev(1, 0.7, 0).draw(random, 25 + 3 * i)))
                      .map(sample -> new Langbein.Site(sample.size(), sample.moments().cv()))
                      .toList())
              .outside();
    }

    assertThat(outside / 5000.0).isBetween(0.035, 0.06);
  }

  /** Closed form: one or more of ten stations fall outside with a chance of 1 − 0.95¹⁰. */
  @Test
  void oneStationOutsideHasItsBinomialProbability() {
    List<Langbein.Site> sites = new ArrayList<>(Collections.nCopies(9, new Langbein.Site(40, 0.5)));
    sites.add(new Langbein.Site(40, 0.2));
    Langbein test = Langbein.of(sites);

    assertThat(test.outside()).isEqualTo(1);
    assertThat(test.probability()).isCloseTo(1 - Math.pow(0.95, 10), within(1e-12));
    assertThat(Langbein.returnPeriod(test.reducedVariate(test.regionalCv())))
        .isCloseTo(10, within(1e-9));
  }
}
