package org.crecida.analysis.designhydrograph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.bivariate.ModelFits;
import org.crecida.analysis.bivariate.ModelSettings;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Result;
import org.crecida.stats.Descriptive;
import org.crecida.stats.Roots;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.Dependence;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.bivariate.ModelForm;
import org.crecida.stats.distribution.Gev;

/** A logistic model for each of the three pairs, so that every variable has two marginals. */
record PairModels(PastFloods floods, List<Pair> pairs) {
  /** Probabilities are kept this far from 0 and 1, so that their logarithms exist. */
  static final double MARGIN = 1e-12;

  private static final double LEAST_ASSOCIATION = 1.05;
  private static final double WEAK_ASSOCIATION = 1.5;

  /** Two variables and their model. */
  record Pair(FloodRole x, FloodRole y, BivariateModel model) {
    String key() {
      return x.key() + "-" + y.key();
    }

    double m() {
      return model.dependence().association();
    }
  }

  /** A variable's probability in each year: marginal in its pair with another, or given it. */
  record Probability(String key, List<Double> byYear) {
    double[] values() {
      return byYear.stream().mapToDouble(Double::doubleValue).toArray();
    }

    double correlation(Probability other) {
      return Descriptive.correlation(values(), other.values());
    }
  }

  static PairModels fit(PastFloods floods, Settings settings, Result.Builder result) {
    return new PairModels(
        floods,
        List.of(
            fit(floods, FloodRole.DRIVER, FloodRole.VOLUME, settings, result),
            fit(floods, FloodRole.VOLUME, FloodRole.PEAK, settings, result),
            fit(floods, FloodRole.DRIVER, FloodRole.PEAK, settings, result)));
  }

  /** The model of a pair, with {@code first} as its x. */
  BivariateModel of(FloodRole first, FloodRole second) {
    Pair pair =
        pairs.stream()
            .filter(one -> Set.of(one.x(), one.y()).equals(Set.of(first, second)))
            .findFirst()
            .orElseThrow();
    return pair.x() == first ? pair.model() : pair.model().swapped();
  }

  Probability marginal(FloodRole of, FloodRole with) {
    Gev marginal = of(of, with).x();
    double[] values = floods.values(of);
    return probability(of.key() + "_with_" + with.key(), i -> marginal.cdf(values[i]));
  }

  Probability conditional(FloodRole of, FloodRole given) {
    BivariateModel model = of(given, of);
    double[] values = floods.values(of);
    double[] conditions = floods.values(given);
    return probability(
        of.key() + "_given_" + given.key(), i -> model.conditionalCdf(values[i], conditions[i]));
  }

  /** The six marginal probabilities, then the six conditional ones. */
  List<Probability> probabilities() {
    List<Probability> marginals = new ArrayList<>();
    List<Probability> conditionals = new ArrayList<>();
    for (FloodRole one : FloodRole.values()) {
      for (FloodRole other : FloodRole.values()) {
        if (one != other) {
          marginals.add(marginal(one, other));
          conditionals.add(conditional(one, other));
        }
      }
    }
    return Stream.concat(marginals.stream(), conditionals.stream()).toList();
  }

  /**
   * The response y for which F(driver given y) has this value. The unknown is the condition, so
   * this is not a conditional quantile. Without a root, it is the nearer end of the search.
   */
  double response(FloodRole response, double driver, double probability) {
    BivariateModel model = of(FloodRole.DRIVER, response);
    double far = Dependence.FARTHEST;
    double reduced = Math.max(-far, Math.min(far, model.x().reducedVariate(driver)));
    DoubleUnaryOperator rising =
        variate -> Math.log(probability) - model.dependence().logConditional(variate, reduced);
    double lowest = -30;
    double root = Roots.ofRising(rising, reduced, 1, lowest, far);
    if (Double.isNaN(root)) {
      root = rising.applyAsDouble(lowest) > 0 ? lowest : far;
    }
    return model.y().atReducedVariate(root);
  }

  private Probability probability(String key, IntToDoubleFunction ofYear) {
    return new Probability(
        key,
        IntStream.range(0, floods.years().size())
            .mapToObj(i -> Math.max(MARGIN, Math.min(1 - MARGIN, ofYear.applyAsDouble(i))))
            .toList());
  }

  private static Pair fit(
      PastFloods floods, FloodRole x, FloodRole y, Settings settings, Result.Builder result) {
    YearlyPairs years = floods.pairs(x, y);
    Settings given = settings.get(HydrographSettings.PARAMETERS).get(x.key() + "-" + y.key());
    BivariateModel model;
    if (given == null) {
      Estimator estimator = ModelSettings.estimator(settings);
      model = ModelFits.fit(years, estimator, ModelForm.LOGISTIC_GUMBEL, result).model();
    } else {
      years.requireEnough();
      model = ModelSettings.givenModel(given);
      ModelFits.warnings(model.dependence(), years).forEach(result::warn);
    }
    Pair pair = new Pair(x, y, model);
    if (x == FloodRole.DRIVER && pair.m() < LEAST_ASSOCIATION) {
      throw (given == null ? y.setting() : HydrographSettings.PARAMETERS)
          .refuse(
              "design-hydrograph.refusal.independent", years.name(), pair.m(), LEAST_ASSOCIATION);
    }
    if (x == FloodRole.DRIVER && pair.m() < WEAK_ASSOCIATION) {
      result.warn(
          "design-hydrograph.warning.weak-dependence",
          floods.label(y).inSentence(),
          pair.m(),
          WEAK_ASSOCIATION);
    }
    return pair;
  }
}
