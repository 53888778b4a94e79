package org.crecida.coverage;

import static org.crecida.coverage.Row.Claim.APPROXIMATE;
import static org.crecida.coverage.Row.Claim.WRONG_MODEL;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.crecida.coverage.Row.Claim;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.Isoline;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.stats.bivariate.Logistic;
import org.crecida.stats.bivariate.PairedSample;
import org.crecida.stats.distribution.Gev;
import org.crecida.study.Study;

/**
 * The bands of the design events of two records. The true pair is read from the true model's
 * isoline, which the acceptance cases check against R's evd.
 */
final class JointExperiments {
  private static final int YEARS = 30;

  private JointExperiments() {}

  static List<Experiment> all() {
    return List.of(
        joint("gumbel", "Gumbel", 0, "gumbel", APPROXIMATE),
        joint("gev", "GEV, k = −0.2", -0.2, "gev", APPROXIMATE),
        joint("auto-for-gev", "GEV, k = −0.2", -0.2, "auto", WRONG_MODEL));
  }

  private static Experiment joint(
      String id, String name, double shape, String marginal, Claim claim) {
    Gev parent = new Gev(100, 30, shape);
    BivariateModel model = new BivariateModel(parent, parent, new Logistic(2));
    Isoline.Pair pair = new Isoline(model, JointEvent.AND, 100).mostLikely();
    return new Experiment(
        "joint/" + id,
        name + "; logistic, m = 2; " + YEARS + " years",
        random -> record(model, random),
        "joint",
        Map.of(
            "series_x",
            "x/peak",
            "series_y",
            "y/peak",
            "marginals",
            List.of(marginal, marginal),
            "return_periods",
            List.of(100),
            "bootstrap_samples",
            200),
        List.of(
            row("x of the 100-year “and” pair", claim, "and", pair.x()),
            row("100-year x alone", claim, "univariate", parent.returnLevel(100))));
  }

  private static Row row(String band, Claim claim, String method, double truth) {
    return new Row(
        band,
        claim,
        Row.between("x_lower", "x_upper", "design_events", "method", method),
        trial -> truth);
  }

  private static Trial record(BivariateModel model, RandomGenerator random) {
    PairedSample sample = model.draw(random, YEARS, 0, 0);
    return new Trial(
        Study.of(
            "Coverage", List.of(Parent.station("x", sample.x()), Parent.station("y", sample.y()))));
  }
}
