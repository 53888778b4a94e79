package org.crecida.analysis.confluence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.stats.Sample;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.Combination;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.distribution.Model;
import org.crecida.text.Text;

/** The frequency curves of the reach wanted: the answer, and those that it is checked against. */
final class Curves {
  static final String INDEPENDENCE = "independence";
  static final String COMPLETE_DEPENDENCE = "complete-dependence";

  private final Combination fitted;
  private final Combination independent;
  private final List<Curve> curves = new ArrayList<>();

  /** A frequency curve, which remembers its values because some are costly. */
  static final class Curve {
    private final String key;
    private final DoubleUnaryOperator returnLevel;
    private final Map<Double, Double> known = new HashMap<>();

    private Curve(String key, DoubleUnaryOperator returnLevel) {
      this.key = key;
      this.returnLevel = returnLevel;
    }

    String key() {
      return key;
    }

    Text name() {
      return Curves.name(key);
    }

    /** The T-year value; NaN if the curve could not be fitted. */
    double at(double returnPeriod) {
      return known.computeIfAbsent(returnPeriod, returnLevel::applyAsDouble);
    }
  }

  Curves(
      Target target, ModelEvidence evidence, Estimator estimator, Map<Integer, Double> combined) {
    BivariateModel model = evidence.model();
    fitted = target.distribution(model);
    independent = target.distribution(model.independent());
    curves.add(new Curve("fitted", fitted::returnLevel));
    curves.add(new Curve("direct", direct(estimator, combined)));
    if (target == Target.CONFLUENCE) {
      curves.add(new Curve(INDEPENDENCE, independent::returnLevel));
      curves.add(
          new Curve(
              COMPLETE_DEPENDENCE,
              period -> model.x().returnLevel(period) + model.y().returnLevel(period)));
    }
  }

  static Text name(String key) {
    return Text.of("confluence.curve." + key);
  }

  /** The curve under the model. */
  Curve answer() {
    return curves.get(0);
  }

  /** The answer first, then the others. */
  List<Curve> all() {
    return List.copyOf(curves);
  }

  List<Curve> others() {
    return all().subList(1, curves.size());
  }

  /** The T-year value of the curve with this key. */
  double at(String key, double returnPeriod) {
    return curves.stream()
        .filter(one -> one.key.equals(key))
        .findAny()
        .orElseThrow()
        .at(returnPeriod);
  }

  /** The return period of a flow under the model. */
  double returnPeriod(double flow) {
    return 1 / fitted.exceedance(flow);
  }

  /** The same if the rivers were independent. */
  double returnPeriodIfIndependent(double flow) {
    return 1 / independent.exceedance(flow);
  }

  private static DoubleUnaryOperator direct(Estimator estimator, Map<Integer, Double> combined) {
    Sample sample = Sample.of(combined.values().stream().mapToDouble(value -> value).toArray());
    var gumbel = Model.byId("gumbel-" + estimator.id()).orElseThrow().fit(sample).distribution();
    return period -> gumbel.map(one -> one.returnLevel(period)).orElse(Double.NaN);
  }
}
