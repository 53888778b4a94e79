package org.crecida.stats.copula;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.crecida.stats.Ensemble;
import org.crecida.stats.Replicates;

/** The ways of fitting a copula to ranks (Genest and Favre 2007). */
public enum CopulaEstimator {
  /** Maximum pseudo-likelihood. */
  MPL,
  /** The inversion of Kendall's τ. */
  TAU;

  /** The name in project files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Copula fit(CopulaFamily family, RankedPairs ranks) {
    return this == MPL ? family.likeliest(ranks) : family.withTau(ranks.tau());
  }

  /**
   * The p-value of the Cramér-von Mises statistic by parametric bootstrap (Genest, Rémillard and
   * Beaudoin 2009); NaN without replicates.
   *
   * @param worth how many independent pairs the record is worth. Replicates have that many, and are
   *     compared with the record by their mean squared difference
   */
  public double pValue(
      CopulaFamily family,
      RankedPairs ranks,
      int worth,
      Replicates replicates,
      DoubleConsumer progress) {
    Copula fitted = fit(family, ranks);
    return Ensemble.of(
            replicates,
            random -> {
              RankedPairs again = ranks.simulate(fitted, worth, random);
              return Optional.of(again.cramerVonMises(fit(family, again)) / worth);
            },
            progress)
        // Without the allowance, rounding would decide for a replicate with the record's own ranks.
        .pValue(Double::doubleValue, (1 - 1e-9) * ranks.cramerVonMises(fitted) / ranks.size());
  }
}
