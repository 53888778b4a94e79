package org.crecida.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;
import org.crecida.analysis.region.Basins;
import org.crecida.stats.Draws;
import org.crecida.study.Station;
import org.crecida.study.Stations;

/**
 * A region of stations {@code s1}, {@code s2}… of 100 to 10,000 km², whose mean floods scatter
 * lognormally about a power of the area.
 *
 * @param growth each station's distribution, with a mean of 1, by its number
 * @param correlation between the normal scores of any two stations' floods of one year
 */
record TrueRegion(
    String name, IntFunction<Parent> growth, int stations, int years, double correlation) {
  /** The standard deviation of the logarithms of the means about the line. */
  private static final double SCATTER = 0.3;

  static final double SITE_AREA = 500;
  static final String SITE_MEAN = "site";
  static final String FIRST_STATION_MEAN = "s1";

  static TrueRegion of(Parent growth, int stations, int years, double correlation) {
    return new TrueRegion(growth.name(), station -> growth, stations, years, correlation);
  }

  /** The GEV with a mean of 1 and this L-CV (Hosking and Wallis 1997, appendix A.6). */
  static Parent gev(double lcv, double k) {
    double gamma = Gamma.gamma(1 + k);
    double scale = lcv * k / ((1 - Math.pow(2, -k)) * gamma);
    return Parent.gev(1 - scale * (1 - gamma) / k, scale, k);
  }

  /** The generalized logistic with a mean of 1 and this L-CV (appendix A.7). */
  static Parent logistic(double lcv, double k) {
    double scale = lcv * Math.sin(k * Math.PI) / (k * Math.PI);
    return Parent.logistic(1 - scale * (1 / k - Math.PI / Math.sin(k * Math.PI)), scale, k);
  }

  String words() {
    return "%s; %d × %d years%s"
        .formatted(name, stations, years, correlation > 0 ? ", ρ = " + correlation : "");
  }

  Trial draw(RandomGenerator random) {
    double[] common = DoubleStream.generate(() -> Draws.normal(random)).limit(years).toArray();
    List<Station> drawn = new ArrayList<>();
    double[] means = new double[stations];
    for (int i = 0; i < stations; i++) {
      double area = 100 * Math.pow(100, i / (stations - 1.0));
      double mean = mean(area, random);
      double[] values =
          Arrays.stream(common)
              .map(
                  z ->
                      Math.sqrt(correlation) * z
                          + Math.sqrt(1 - correlation) * Draws.normal(random))
              .map(Parent.NORMAL::cumulativeProbability)
              .map(growth.apply(i + 1).quantile())
              .map(factor -> mean * factor)
              .toArray();
      means[i] = mean;
      drawn.add(Stations.withArea(Parent.station("s" + (i + 1), values), area));
    }
    return new Trial(
        Basins.study(drawn),
        Map.of(SITE_MEAN, mean(SITE_AREA, random), FIRST_STATION_MEAN, means[0]));
  }

  private double mean(double area, RandomGenerator random) {
    return 12 * Math.pow(area, 0.55) * Math.exp(SCATTER * Draws.normal(random));
  }
}
