package org.crecida.stats.posterior;

/**
 * How well a distribution would foretell the sample's years; lower is better.
 *
 * @param dic of Spiegelhalter et al. (2002); infinite if the mean parameters exclude a flood
 * @param waic of Watanabe (2010), with one term for each year
 * @param effectiveParameters the sum of the variances of the years' log-likelihoods
 */
public record InformationCriteria(double dic, double waic, double effectiveParameters) {

  static InformationCriteria of(Posterior posterior, CensoredLikelihood likelihood) {
    int size = likelihood.size();
    int draws = posterior.size();
    // Sums are taken from the first draw's terms, which keeps their digits.
    double[] origin = new double[size];
    likelihood.terms(posterior.draw(0), origin);
    double[] terms = new double[size];
    double[] sums = new double[size];
    double[] squares = new double[size];
    double[] ratios = new double[size];
    for (int draw = 0; draw < draws; draw++) {
      likelihood.terms(posterior.draw(draw), terms);
      for (int i = 0; i < size; i++) {
        double excess = terms[i] - origin[i];
        sums[i] += excess;
        squares[i] += excess * excess;
        ratios[i] += Elementary.exp(excess);
      }
    }
    double meanLog = 0;
    double logMean = 0;
    double variance = 0;
    for (int i = 0; i < size; i++) {
      int years = likelihood.years(i);
      meanLog += years * (origin[i] + sums[i] / draws);
      logMean += years * (origin[i] + Elementary.log(ratios[i] / draws));
      variance += years * (squares[i] - sums[i] * sums[i] / draws) / (draws - 1);
    }
    return new InformationCriteria(
        2 * likelihood.at(posterior.meanParameters()) - 4 * meanLog,
        2 * (variance - logMean),
        variance);
  }
}
