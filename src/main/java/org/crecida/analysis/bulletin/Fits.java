package org.crecida.analysis.bulletin;

import static org.crecida.analysis.bulletin.BulletinSettings.LOW_OUTLIERS;
import static org.crecida.analysis.bulletin.BulletinSettings.REGIONAL_SKEW;
import static org.crecida.analysis.bulletin.BulletinSettings.REGIONAL_SKEW_MSE;
import static org.crecida.analysis.bulletin.BulletinSettings.SERIES;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.analysis.evidence.Threshold;
import org.crecida.analysis.evidence.Years;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.censored.CensoredSample;
import org.crecida.stats.censored.ExpectedMoments;
import org.crecida.stats.censored.PearsonMoments;
import org.crecida.stats.censored.QuantileLimits;
import org.crecida.stats.censored.SkewError;
import org.crecida.text.Text;

/**
 * Log-Pearson III by expected moments, with each skew that the settings allow.
 *
 * @param exact how many floods are still exact once the low outliers are censored
 * @param regionalSkew NaN if none is given
 * @param regionalYears how many years of this record the regional skew is worth; NaN if unknown
 */
record Fits(
    LowOutliers low,
    int exact,
    SkewError error,
    Map<Skew, PearsonMoments> bySkew,
    Skew skew,
    double regionalSkew,
    double regionalError,
    double regionalYears) {

  private static final int FEWEST_LEFT = 5;

  /** Refuses a sample that cannot be fitted, with the station's skew or with that to be adopted. */
  static Fits of(LowOutliers low, Settings settings) {
    Skew skew = Skew.of(settings);
    CensoredSample floods = low.floods();
    requireFittable(low, floods.exact());
    ExpectedMoments algorithm = new ExpectedMoments(floods);
    SkewError error = new SkewError(low.ranges(), low.foundByTest());
    double regionalSkew = settings.find(REGIONAL_SKEW).orElse(Double.NaN);
    double regionalError = settings.find(REGIONAL_SKEW_MSE).orElse(0.0);
    Map<Skew, PearsonMoments> bySkew = new EnumMap<>(Skew.class);
    algorithm.fit().ifPresent(fit -> bySkew.put(Skew.STATION, fit));
    PearsonMoments station = bySkew.get(Skew.STATION);
    double years = Double.NaN;
    if (station != null && !Double.isNaN(regionalSkew)) {
      algorithm.fitWithSkew(regionalSkew).ifPresent(fit -> bySkew.put(Skew.REGIONAL, fit));
      if (regionalError > 0) {
        years =
            floods.size()
                * error.censoringFactor(station)
                * error.meanSquare(station)
                / regionalError;
        algorithm.fit(regionalSkew, years).ifPresent(fit -> bySkew.put(Skew.WEIGHTED, fit));
      }
    }
    if (!bySkew.containsKey(skew)) {
      throw SERIES.refuse("bulletin-17c.refusal.not-converged", low.chronology().gauge().cited());
    }
    return new Fits(
        low, floods.exact().length, error, bySkew, skew, regionalSkew, regionalError, years);
  }

  static double flood(PearsonMoments logarithms, double returnPeriod) {
    return Math.pow(10, logarithms.upperQuantile(1 / returnPeriod));
  }

  Chronology chronology() {
    return low.chronology();
  }

  PearsonMoments station() {
    return Objects.requireNonNull(bySkew.get(Skew.STATION));
  }

  PearsonMoments adopted() {
    return Objects.requireNonNull(bySkew.get(skew));
  }

  /** The adopted T-year flood. */
  double at(double returnPeriod) {
    return flood(adopted(), returnPeriod);
  }

  /** The flood that the adopted curve never passes; NaN if it has none worth the name. */
  double upperBound() {
    PearsonMoments fit = adopted();
    return fit.skew() < -0.01 ? Math.pow(10, fit.mean() - 2 * fit.sd() / fit.skew()) : Double.NaN;
  }

  /** The year whose flood is known to have reached the highest flow. */
  Years largest() {
    return Collections.max(
        chronology().used(), Comparator.comparingDouble(one -> one.flow().lower()));
  }

  /** The mean square error of a skew; NaN for the weighted one, and for one that is not stated. */
  double meanSquareError(Skew of) {
    return switch (of) {
      case STATION -> error.meanSquare(station());
      case WEIGHTED -> Double.NaN;
      case REGIONAL -> regionalError > 0 ? regionalError : Double.NaN;
    };
  }

  QuantileLimits limits(double confidence) {
    return new QuantileLimits(
        adopted(),
        error.ranges(),
        moments ->
            switch (skew) {
              case STATION -> 1;
              case WEIGHTED -> regionalError / (regionalError + error.meanSquare(moments));
              case REGIONAL -> 0;
            },
        regionalError,
        confidence);
  }

  private static void requireFittable(LowOutliers low, double[] exact) {
    if (exact.length < FEWEST_LEFT) {
      throw LOW_OUTLIERS.refuse(
          "bulletin-17c.refusal.few-left", exact.length, Text.number(low.critical()), FEWEST_LEFT);
    }
    if (Arrays.stream(exact).allMatch(one -> one == exact[0])) {
      throw (low.count() > 0 ? LOW_OUTLIERS : SERIES)
          .refuse("bulletin-17c.refusal.constant", Text.number(Math.pow(10, exact[0])));
    }
    List<Integer> blind =
        low.chronology().used().stream()
            .filter(one -> one.perceived().upper() <= low.critical())
            .flatMap(one -> IntStream.rangeClosed(one.from(), one.to()).boxed())
            .toList();
    if (!blind.isEmpty()) {
      throw Threshold.SETTING.refuse(
          "bulletin-17c.refusal.upper-threshold", Text.years(blind), Text.number(low.critical()));
    }
  }
}
