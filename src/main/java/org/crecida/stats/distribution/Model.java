package org.crecida.stats.distribution;

import java.util.Arrays;
import java.util.Optional;
import org.crecida.stats.LMoments;
import org.crecida.stats.Moments;
import org.crecida.stats.Sample;

/** A family of distributions with a method of fitting it, such as {@code gev-lmom}. */
public enum Model {
  NORMAL_MOM(2),
  NORMAL_LMOM(2),
  LN2_MOM(2),
  LN2_LMOM(2),
  LN2_MLE(2),
  LN3_MOM(3),
  LN3_LMOM(3),
  EXPONENTIAL_MOM(2),
  EXPONENTIAL_LMOM(2),
  GAMMA_MOM(2),
  GAMMA_LMOM(2),
  GAMMA_MLE(2),
  PE3_MOM(3),
  PE3_LMOM(3),
  LP3_LOGMOM(3),
  LP3_REALMOM(3),
  GUMBEL_MOM(2),
  GUMBEL_LMOM(2),
  GUMBEL_MLE(2),
  GUMBEL_POME(2),
  GEV_MOM(3),
  GEV_LMOM(3),
  GEV_LH1(4),
  GEV_LH2(5),
  GEV_LH3(6),
  GEV_LH4(7),
  GEV_SEXTILES(3),
  GEV_MLE(3),
  GLO_LMOM(3),
  GPA_LMOM(3),
  KAPPA_LMOM(4),
  WAKEBY_LMOM(5),
  GUMBEL2_MOM(5),
  GUMBEL2_MLE(5);

  private final Family family;
  private final Method method;
  private final int order;

  /** The order is that of the highest moment used, and so also the fewest values that will do. */
  Model(int order) {
    int separator = name().indexOf('_');
    this.family = Family.valueOf(name().substring(0, separator));
    this.method = Method.valueOf(name().substring(separator + 1));
    this.order = order;
  }

  /** The model of this id, if there is one. */
  public static Optional<Model> byId(String id) {
    return Arrays.stream(values()).filter(model -> model.id().equals(id)).findFirst();
  }

  /** The model that fits this family by this method, if there is one. */
  public static Optional<Model> of(Family family, Method method) {
    return byId(family.id() + "-" + method.id());
  }

  /** The name in project files and tables, such as {@code gev-lmom}. */
  public String id() {
    return family.id() + "-" + method.id();
  }

  public Family family() {
    return family;
  }

  public Method method() {
    return method;
  }

  /** Fits to L-moments alone, as the {@code lmom} methods can. */
  public Fit<?> fit(LMoments lmoments) {
    return fit(Sample.summarized(lmoments));
  }

  /** Fits with the default options. */
  public Fit<?> fit(Sample sample) {
    return fit(sample, FitOptions.DEFAULT);
  }

  /** Fits the model, or tells why that cannot be done. */
  public Fit<?> fit(Sample sample, FitOptions options) {
    Optional<FitFailure> obstacle =
        sample.hasValues() ? obstacleInValues(sample) : obstacleInSummary(sample);
    return obstacle.isPresent() ? Fit.failed(obstacle.get()) : estimate(sample, options);
  }

  private Optional<FitFailure> obstacleInValues(Sample sample) {
    if (sample.size() < order) {
      return Optional.of(FitFailure.TOO_SHORT);
    }
    boolean takesLogarithms = family == Family.LP3 || this == LN2_MLE || this == GAMMA_MLE;
    if (takesLogarithms && !(sample.value(0) > 0)) {
      return Optional.of(FitFailure.NOT_POSITIVE);
    }
    double sd = sample.moments().sd();
    return sd > 0 && Double.isFinite(sd) ? Optional.empty() : Optional.of(FitFailure.OUT_OF_RANGE);
  }

  private Optional<FitFailure> obstacleInSummary(Sample sample) {
    Moments m = sample.moments();
    LMoments l = sample.lmoments();
    double[] statistics =
        switch (method) {
          case MOM -> new double[] {m.mean(), m.sd(), m.skew()};
          case LMOM, LH1, LH2 -> new double[] {l.l1(), l.l2(), l.l3(), l.l4(), l.l5()};
          default -> new double[0];
        };
    if (statistics.length < order) {
      return Optional.of(FitFailure.NEEDS_VALUES);
    }
    for (int i = 0; i < order; i++) {
      if (Double.isNaN(statistics[i])) {
        return Optional.of(FitFailure.NEEDS_STATISTIC);
      }
    }
    return Optional.empty();
  }

  private Fit<?> estimate(Sample sample, FitOptions options) {
    Moments moments = sample.moments();
    LMoments lmoments = sample.lmoments();
    return switch (this) {
      case NORMAL_MOM -> Normal.fit(moments);
      case NORMAL_LMOM -> Normal.fit(lmoments);
      case LN2_MOM -> LogarithmicFits.lognormal(moments);
      case LN2_LMOM -> LogarithmicFits.lognormal(lmoments);
      case LN2_MLE -> LogarithmicFits.lognormalByLikelihood(sample);
      case LN3_MOM -> Lognormal3.fit(moments);
      case LN3_LMOM -> Lognormal3.fit(lmoments);
      case EXPONENTIAL_MOM -> GeneralizedPareto.exponential(moments);
      case EXPONENTIAL_LMOM -> GeneralizedPareto.exponential(lmoments);
      case GAMMA_MOM -> Gamma2.fit(moments);
      case GAMMA_LMOM -> Gamma2.fit(lmoments);
      case GAMMA_MLE -> Gamma2.fitByLikelihood(sample);
      case PE3_MOM -> Pearson3.fit(moments);
      case PE3_LMOM -> Pearson3.fit(lmoments);
      case LP3_LOGMOM -> LogarithmicFits.logPearsonByLogMoments(sample);
      case LP3_REALMOM -> LogarithmicFits.logPearsonByRealMoments(sample);
      case GUMBEL_MOM -> Gumbel.fit(moments);
      case GUMBEL_LMOM -> Gumbel.fit(lmoments);
      case GUMBEL_MLE -> Gumbel.fitByLikelihood(sample);
      case GUMBEL_POME -> Gumbel.fitByEntropy(sample);
      case GEV_MOM -> Gev.fit(moments);
      case GEV_LMOM, GEV_LH1, GEV_LH2, GEV_LH3, GEV_LH4 -> GevFits.byLhMoments(sample, order - 3);
      case GEV_SEXTILES -> GevFits.bySextiles(sample);
      case GEV_MLE -> Gev.fitByLikelihood(sample);
      case GLO_LMOM -> GeneralizedLogistic.fit(lmoments);
      case GPA_LMOM -> GeneralizedPareto.fit(lmoments);
      case KAPPA_LMOM -> Kappa.fit(lmoments);
      case WAKEBY_LMOM -> Wakeby.fit(lmoments);
      case GUMBEL2_MOM -> GumbelMixtureFits.byMoments(sample, options);
      case GUMBEL2_MLE -> GumbelMixtureFits.byLikelihood(sample, options);
    };
  }
}
