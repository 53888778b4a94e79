package org.crecida.hydrology.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RainBlocksTest {

  @Test
  void theWettestWindowIsThatOfASearchThroughFineSteps() {
    Random random = new Random(1);
    for (int storm = 0; storm < 100; storm++) {
      RainBlocks blocks =
          new RainBlocks(
              0.5,
              random
                  .doubles(1 + random.nextInt(storm % 2 == 0 ? 8 : 600))
                  .map(u -> Math.pow(u, 40))
                  .toArray());
      RainBlocks fine = blocks.cut(10);
      int span = 1 + random.nextInt(fine.count());
      double searched =
          IntStream.rangeClosed(span, fine.count())
              .mapToDouble(end -> fine.until(end) - fine.until(end - span))
              .max()
              .orElseThrow();

      assertThat(blocks.greatest(0.05 * span)).isCloseTo(searched, within(1e-12));
    }
  }
}
