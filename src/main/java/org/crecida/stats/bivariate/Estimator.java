package org.crecida.stats.bivariate;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.crecida.stats.LMoments;
import org.crecida.stats.LikelihoodSearch;
import org.crecida.stats.Moments;
import org.crecida.stats.Sample;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Fit;
import org.crecida.stats.distribution.Gev;
import org.crecida.stats.distribution.Gumbel;

/** The ways of fitting a bivariate model. */
public enum Estimator {
  /** Moments for the marginals and Pearson's r for the dependence. */
  MOM,
  /** L-moments for the marginals and Kendall's τ-b for the dependence. */
  LMOM,
  /** Maximum likelihood of all parameters together, unpaired values included. */
  MLE,
  /** Maximum entropy. */
  POME;

  /** The name in project files and tables. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean fitsGev() {
    return this == LMOM || this == MLE;
  }

  public boolean fits(DependenceFamily family) {
    return this != POME || family == DependenceFamily.LOGISTIC;
  }

  /** Whether this estimator is defined for the form. */
  public boolean fits(ModelForm form) {
    return fits(form.dependence()) && (fitsGev() || !form.hasGev());
  }

  /** Whether it uses values that have no partner. */
  public boolean usesUnpaired() {
    return this == MLE;
  }

  /** The fit; empty if a variable is constant over the pairs, or there is no solution. */
  public Optional<BivariateFit> fit(PairedSample sample, ModelForm form) {
    return fit(sample, form, LikelihoodSearch.GLOBAL);
  }

  /** The same, with the search that maximum likelihood is to make. */
  public Optional<BivariateFit> fit(PairedSample sample, ModelForm form, LikelihoodSearch search) {
    if (!fits(form)) {
      throw new IllegalArgumentException(this + " does not fit " + form);
    }
    if (Double.isNaN(sample.correlation())) {
      return Optional.empty();
    }
    PairedSample used = usesUnpaired() ? sample : sample.withoutUnpaired();
    return estimate(used, form, search).map(model -> new BivariateFit(this, form, used, model));
  }

  private Optional<BivariateModel> estimate(
      PairedSample sample, ModelForm form, LikelihoodSearch search) {
    DependenceFamily family = form.dependence();
    return switch (this) {
      case MOM -> byMoments(sample, family);
      case LMOM ->
          joined(
              byLMoments(sample.x(), form.x()),
              byLMoments(sample.y(), form.y()),
              () -> family.withTau(new KendallsCorrelation().correlation(sample.x(), sample.y())));
      case MLE ->
          byMoments(sample, family)
              .flatMap(start -> Likelihood.maximize(sample, form, start, search));
      case POME ->
          joined(
                  asGev(Gumbel.fitByEntropy(Sample.of(sample.x()))),
                  asGev(Gumbel.fitByEntropy(Sample.of(sample.y()))),
                  () -> Logistic.INDEPENDENCE)
              .map(marginals -> MaximumEntropy.associate(marginals, sample));
    };
  }

  private static Optional<BivariateModel> byMoments(PairedSample sample, DependenceFamily family) {
    return joined(
        asGev(Gumbel.fit(Moments.of(sample.allX()))),
        asGev(Gumbel.fit(Moments.of(sample.allY()))),
        () -> family.withCorrelation(sample.correlation()));
  }

  private static Optional<Gev> byLMoments(double[] values, Family family) {
    LMoments lmoments = LMoments.of(values);
    return family == Family.GEV ? Gev.fit(lmoments).distribution() : asGev(Gumbel.fit(lmoments));
  }

  private static Optional<Gev> asGev(Fit<Gumbel> fit) {
    return fit.distribution().map(Gumbel::asGev);
  }

  private static Optional<BivariateModel> joined(
      Optional<Gev> x, Optional<Gev> y, Supplier<Dependence> dependence) {
    return x.flatMap(first -> y.map(second -> new BivariateModel(first, second, dependence.get())));
  }
}
