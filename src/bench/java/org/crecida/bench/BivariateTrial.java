package org.crecida.bench;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.crecida.stats.LikelihoodSearch;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.DependenceFamily;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.bivariate.Logistic;
import org.crecida.stats.bivariate.ModelForm;
import org.crecida.stats.bivariate.PairedSample;
import org.crecida.stats.distribution.Family;
import org.crecida.stats.distribution.Gev;

/** A random pair of records for the bivariate model by maximum likelihood. */
final class BivariateTrial implements MaximaReport.Trial {

  private static final List<Integer> LENGTHS = List.of(8, 8, 9, 10, 11, 12, 15, 20, 30, 50);

  private final PairedSample sample;
  private final ModelForm form;
  private final double[] x;
  private final double[] y;

  /** A fifth have unpaired values. With {@code gev}, most forms are logistic with two GEVs. */
  BivariateTrial(RandomGenerator random, boolean gev) {
    int n = LENGTHS.get(random.nextInt(LENGTHS.size()));
    int unpaired = random.nextInt(5) == 0 ? 6 : 1;
    BivariateModel parent =
        new BivariateModel(
            new Gev(3, 1, random.nextDouble(-0.4, 0.2)),
            new Gev(3, 1, random.nextDouble(-0.4, 0.2)),
            new Logistic(Math.exp(random.nextDouble(0, 1.5))));
    sample = parent.draw(random, n, random.nextInt(unpaired), random.nextInt(unpaired));
    x = sample.allX();
    y = sample.allY();
    List<ModelForm> forms = ModelForm.all().stream().filter(one -> one.hasGev() == gev).toList();
    form =
        gev && random.nextBoolean()
            ? new ModelForm(DependenceFamily.LOGISTIC, Family.GEV, Family.GEV)
            : forms.get(random.nextInt(forms.size()));
  }

  @Override
  public double product(LikelihoodSearch search) {
    return Estimator.MLE
        .fit(sample, form, search)
        .map(BivariateFit::logLikelihood)
        .orElse(Double.NEGATIVE_INFINITY);
  }

  @Override
  public double bruteForce(RandomGenerator random) {
    int starts = form.hasGev() && sample.size() <= 15 ? 50 : 12;
    return SimplexSearch.greatest(this::logLikelihood, () -> start(random), starts);
  }

  private double[] start(RandomGenerator random) {
    double[] point = new double[form.parameterCount()];
    Arrays.setAll(point, i -> random.nextDouble(-1.6, 1.6));
    point[0] = x[random.nextInt(x.length)];
    point[2] = y[random.nextInt(y.length)];
    return point;
  }

  /** In the order location and ln scale of x, the same of y, the association, and any shapes. */
  private double logLikelihood(double[] point) {
    double[] shapes = new double[2];
    if (form.x() == Family.GEV) {
      shapes[0] = SimplexSearch.between(-0.9, 0.5, point[5]);
    }
    if (form.y() == Family.GEV) {
      shapes[1] = SimplexSearch.between(-0.9, 0.5, point[point.length - 1]);
    }
    double[] logA = logExponents(x, point[0], Math.exp(point[1]), shapes[0]);
    double[] logB = logExponents(y, point[2], Math.exp(point[3]), shapes[1]);
    double sum = marginalPart(logA, point[1], shapes[0]) + marginalPart(logB, point[3], shapes[1]);
    double strength = SimplexSearch.between(0, 1, point[4]);
    double m = Math.pow(50, strength);
    for (int i = 0; i < sample.size() && !Double.isNaN(sum); i++) {
      sum +=
          form.dependence() == DependenceFamily.LOGISTIC
              ? logistic(logA[i], logB[i], m)
              : mixed(Math.exp(logA[i]), Math.exp(logB[i]), strength);
    }
    return sum;
  }

  /** ln(−ln F) of each value; NaN beyond the bound. */
  private static double[] logExponents(double[] values, double location, double scale, double k) {
    double[] logs = new double[values.length];
    for (int i = 0; i < logs.length; i++) {
      double z = (values[i] - location) / scale;
      logs[i] = k == 0 ? -z : Math.log1p(-k * z) / k;
    }
    return logs;
  }

  /** ln |da/dx| of every value, and −a of the unpaired ones. */
  private double marginalPart(double[] logs, double logScale, double k) {
    double sum = 0;
    for (int i = 0; i < logs.length; i++) {
      sum += (1 - k) * logs[i] - logScale - (i < sample.size() ? 0 : Math.exp(logs[i]));
    }
    return sum;
  }

  /** The logarithm of ∂²exp(−ℓ)/∂a∂b. */
  private static double logistic(double logA, double logB, double m) {
    double logL = Math.max(logA, logB) + Math.log(1 + Math.exp(-m * Math.abs(logA - logB))) / m;
    double l = Math.exp(logL);
    return -l + (m - 1) * (logA + logB - 2 * logL) + Math.log(1 + (m - 1) / l);
  }

  private static double mixed(double a, double b, double theta) {
    double sum = a + b;
    double byA = 1 - theta * b * b / (sum * sum);
    double byB = 1 - theta * a * a / (sum * sum);
    return theta * a * b / sum - sum + Math.log(byA * byB + 2 * theta * a * b / (sum * sum * sum));
  }
}
