package org.crecida.analysis.bulletin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crecida.analysis.evidence.Chronology;
import org.crecida.analysis.evidence.Years;
import org.crecida.stats.Descriptive;
import org.crecida.stats.censored.CensoredSample;
import org.crecida.stats.censored.Interval;
import org.crecida.stats.censored.MultipleGrubbsBeck;

/**
 * The floods so small that they are kept only as "less than the low-outlier threshold".
 *
 * @param critical the flow below which a flood is a low outlier; 0 if there is none
 * @param threshold what is then known of such a flood: that it was less than this
 * @param tested the lower half of the sample, if the Multiple Grubbs-Beck test was made
 */
record LowOutliers(
    Chronology chronology, Way way, double critical, double threshold, List<Tested> tested) {
  private static final int FEWEST_TESTED = 10;
  private static final int FEWEST_ABOVE_ZERO = 6;

  /** Where PeakFQ starts a low outlier's interval, in cfs. */
  private static final double LEAST_FLOW = 1e-6;

  /** How the critical flow was found. */
  enum Way {
    GIVEN,
    NONE,
    TOO_FEW,
    SINGLE_TEST,
    MULTIPLE_TEST
  }

  record Tested(int rank, int year, double value, MultipleGrubbsBeck.Rank outcome) {}

  private record Flood(int year, double value) {}

  /** By the setting {@code low_outliers}. */
  static LowOutliers of(Chronology chronology, Object setting) {
    if (setting instanceof Double flow) {
      return new LowOutliers(chronology, Way.GIVEN, flow, flow, List.of());
    }
    if (!setting.equals(BulletinSettings.TEST)) {
      return none(chronology);
    }
    List<Flood> sample = sample(chronology);
    double[] logs = sample.stream().mapToDouble(one -> chronology.log(one.value())).toArray();
    int zeros = (int) sample.stream().filter(one -> one.value() == 0).count();
    if (logs.length < FEWEST_TESTED || logs.length - zeros < FEWEST_ABOVE_ZERO) {
      return onlyZeros(chronology, Way.TOO_FEW, List.of());
    }
    if (zeros >= logs.length / 2) {
      return bySingleTest(chronology, sample, Arrays.copyOfRange(logs, zeros, logs.length));
    }
    MultipleGrubbsBeck test = MultipleGrubbsBeck.of(logs);
    List<Tested> tested =
        IntStream.range(0, test.ranks().size())
            .mapToObj(
                i ->
                    new Tested(
                        i + 1, sample.get(i).year(), sample.get(i).value(), test.ranks().get(i)))
            .toList();
    int outliers = Math.max(zeros, test.outliers());
    double least = sample.get(outliers).value();
    return outliers == 0
        ? onlyZeros(chronology, Way.MULTIPLE_TEST, tested)
        : new LowOutliers(chronology, Way.MULTIPLE_TEST, least, least, tested);
  }

  static LowOutliers none(Chronology chronology) {
    return onlyZeros(chronology, Way.NONE, List.of());
  }

  boolean holds(Years years) {
    return years.flow().upper() < critical;
  }

  int count() {
    return chronology.count(this::holds);
  }

  /** Whether the sample itself chose which of its floods to censor. */
  boolean foundByTest() {
    return way != Way.GIVEN && way != Way.NONE && count() > 0;
  }

  /** The logarithms of each year's flow interval, with the low outliers censored. */
  CensoredSample floods() {
    Interval low = new Interval(Math.min(chronology.ofCfs(LEAST_FLOW), threshold / 2), threshold);
    return CensoredSample.of(
        chronology.used(), one -> logs(holds(one) ? low : one.flow()), Years::count);
  }

  /** The logarithms of each year's perception threshold, raised to the critical flow. */
  CensoredSample ranges() {
    return CensoredSample.of(
        chronology.used(),
        one ->
            logs(
                new Interval(Math.max(critical, one.perceived().lower()), one.perceived().upper())),
        Years::count);
  }

  private Interval logs(Interval flows) {
    return new Interval(chronology.log(flows.lower()), chronology.log(flows.upper()));
  }

  /** A dry year has no logarithm, so it is censored whatever else is. */
  private static LowOutliers onlyZeros(Chronology chronology, Way way, List<Tested> tested) {
    double least =
        chronology.count(one -> one.flow().upper() == 0) == 0
            ? 0
            : Arrays.stream(chronology.sample().exact())
                .filter(flow -> flow > 0)
                .min()
                .orElseThrow();
    return new LowOutliers(chronology, way, least, least, tested);
  }

  /** The Grubbs-Beck test at 10 %, with the critical value that Bulletin 17B tabulates. */
  private static LowOutliers bySingleTest(
      Chronology chronology, List<Flood> sample, double[] logs) {
    double size = Math.log10(logs.length);
    double deviations = -0.9043 + 3.345 * Math.sqrt(size) - 0.4046 * size;
    double critical =
        Math.min(
            Math.pow(10, Descriptive.mean(logs) - deviations * Descriptive.sd(logs)),
            sample.get(sample.size() - 1).value());
    double threshold =
        sample.stream()
            .mapToDouble(Flood::value)
            .filter(flow -> flow >= critical)
            .min()
            .orElseThrow();
    return new LowOutliers(chronology, Way.SINGLE_TEST, critical, threshold, List.of());
  }

  /** The exact floods that are not historic, and the other years known to be no larger than all. */
  private static List<Flood> sample(Chronology chronology) {
    List<Years> systematic = chronology.only(one -> !one.historic()).used();
    Predicate<Years> exact = one -> one.flow().isExact();
    double least =
        systematic.stream().filter(exact).mapToDouble(one -> one.flow().lower()).min().orElse(0);
    return systematic.stream()
        .filter(exact.or(one -> one.flow().upper() <= least))
        .flatMap(
            one ->
                IntStream.rangeClosed(one.from(), one.to())
                    .mapToObj(year -> new Flood(year, one.flow().upper())))
        .sorted(Comparator.comparingDouble(Flood::value))
        .toList();
  }
}
