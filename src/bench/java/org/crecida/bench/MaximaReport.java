package org.crecida.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.crecida.stats.LikelihoodSearch;
import org.crecida.stats.Replicates;

/**
 * Counts the seeded records on which a fit by maximum likelihood ends below a brute-force search,
 * for the table in {@code docs/validation.md}. It fails if today's search does so on any.
 */
public final class MaximaReport {

  private static final Replicates RECORDS = new Replicates(1000, 3);
  private static final double TOLERANCE = 1e-3;

  /** One record, and the greatest log-likelihood that each search finds for it. */
  interface Trial {
    double product(LikelihoodSearch search);

    double bruteForce(RandomGenerator random);
  }

  private record Heights(double local, double global, double bruteForce) {}

  private MaximaReport() {}

  public static void main(String[] arguments) {
    System.out.println(
        "| fit | revision 1 is lower | today's is lower | the brute force is lower |");
    System.out.println("| --- | --- | --- | --- |");
    long missed =
        row("gumbel2-mle", MixtureTrial::new)
            + row("bivariate, a GEV marginal or two", random -> new BivariateTrial(random, true))
            + row("bivariate, Gumbel marginals", random -> new BivariateTrial(random, false));
    System.exit(missed == 0 ? 0 : 1);
  }

  private static long row(String name, Function<RandomGenerator, Trial> draw) {
    List<Heights> all =
        RECORDS.map(
            random -> {
              Trial trial = draw.apply(random);
              return new Heights(
                  trial.product(LikelihoodSearch.LOCAL),
                  trial.product(LikelihoodSearch.GLOBAL),
                  trial.bruteForce(random));
            },
            progress -> {});
    long missed = below(all, Heights::global);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %d |%n",
        name,
        below(all, Heights::local),
        missed,
        below(all, Heights::bruteForce));
    return missed;
  }

  /** The records on which one search ends below the best of the three. */
  private static long below(List<Heights> all, Function<Heights, Double> search) {
    return all.stream()
        .filter(
            one -> {
              double best = Math.max(one.bruteForce, Math.max(one.local, one.global));
              return !(search.apply(one) > best - TOLERANCE);
            })
        .count();
  }
}
