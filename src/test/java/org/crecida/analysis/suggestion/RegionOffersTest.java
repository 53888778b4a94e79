package org.crecida.analysis.suggestion;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.junit.jupiter.api.Test;

class RegionOffersTest {
  private static final Unit MM = Variable.RAINFALL.units().get(0);
  private static final Series RAIN =
      Series.of(
          "rain",
          MM,
          Step.DAILY,
          Observations.of(List.of(Observation.on(LocalDate.of(2001, 1, 1), 3))));

  @Test
  void aRegionIsOfferedWhatItsDataCanFeed() {
    assertThat(offers(RAIN)).containsExactly("rain-region");
    assertThat(offers(RAIN, Series.of("rain-max", MM, Step.ANNUAL, new MaximaOf("rain", 0.9))))
        .containsExactly("rain-region", "design-storm", "homogeneity", "regional");
    assertThat(
            offers(
                Series.of(
                    "peak",
                    Unit.CUBIC_METRES_PER_SECOND,
                    Step.ANNUAL,
                    Observations.annual(1961, 602))))
        .containsExactly("homogeneity", "regional", "envelope");
    assertThat(offers()).isEmpty();
  }

  private static List<String> offers(Series... series) {
    return RegionOffers.of(
        Stream.of("a", "b", "c").map(id -> Station.of(id, id, List.of(series))).toList());
  }
}
