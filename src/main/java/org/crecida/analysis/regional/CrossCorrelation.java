package org.crecida.analysis.regional;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.crecida.analysis.region.Member;
import org.crecida.stats.Descriptive;

/** The average correlation between the annual maxima of a region's stations. */
final class CrossCorrelation {
  private static final int FEWEST_COMMON_YEARS = 10;

  private CrossCorrelation() {}

  /** The mean of Pearson's r over the pairs with enough common years; empty if there is none. */
  static OptionalDouble of(List<Member> members) {
    return average(members, Descriptive::correlation);
  }

  /**
   * The same for the floods' normal scores, which are what a simulation correlates: 2·sin(π·r/6) of
   * Spearman's r. Pearson's r of skewed floods is lower, and lowest when no great flood was seen.
   */
  static OptionalDouble ofScores(List<Member> members) {
    return average(
        members,
        (x, y) ->
            2
                * Math.sin(
                    Math.PI
                        / 6
                        * Descriptive.correlation(Descriptive.ranks(x), Descriptive.ranks(y))));
  }

  private static OptionalDouble average(
      List<Member> members, ToDoubleBiFunction<double[], double[]> measure) {
    List<int[]> years = members.stream().map(one -> one.gauge().values().years()).toList();
    List<double[]> values = members.stream().map(one -> one.gauge().values().values()).toList();
    return IntStream.range(0, members.size())
        .boxed()
        .flatMapToDouble(
            i ->
                IntStream.range(0, i)
                    .mapToDouble(
                        j ->
                            between(
                                years.get(i), values.get(i), years.get(j), values.get(j), measure)))
        .filter(Double::isFinite)
        .average();
  }

  private static double between(
      int[] years,
      double[] values,
      int[] otherYears,
      double[] otherValues,
      ToDoubleBiFunction<double[], double[]> measure) {
    double[] x = new double[years.length];
    double[] y = new double[years.length];
    int common = 0;
    for (int i = 0; i < years.length; i++) {
      int at = Arrays.binarySearch(otherYears, years[i]);
      if (at >= 0) {
        x[common] = values[i];
        y[common] = otherValues[at];
        common++;
      }
    }
    return common < FEWEST_COMMON_YEARS
        ? Double.NaN
        : measure.applyAsDouble(Arrays.copyOf(x, common), Arrays.copyOf(y, common));
  }
}
