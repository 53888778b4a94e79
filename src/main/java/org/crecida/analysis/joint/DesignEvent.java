package org.crecida.analysis.joint;

import java.util.ArrayList;
import java.util.List;
import org.crecida.stats.LeastSquaresLine;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.Isoline;
import org.crecida.stats.bivariate.JointEvent;

/** The pair that one method gives for one return period. */
record DesignEvent(String method, double returnPeriod, double x, double y) {
  static final String UNIVARIATE = "univariate";

  /** Every method's event at every return period, always in the same order. */
  static List<DesignEvent> all(BivariateFit fit, List<Double> periods) {
    BivariateModel model = fit.model();
    LeastSquaresLine line = regression(fit);
    List<DesignEvent> events = new ArrayList<>();
    for (double period : periods) {
      double x = model.x().returnLevel(period);
      double rare = model.conditionalUpperQuantile(1 / period, x);
      double median = model.conditionalUpperQuantile(0.5, x);
      events.add(new DesignEvent(UNIVARIATE, period, x, model.y().returnLevel(period)));
      events.add(new DesignEvent("regression", period, x, line.at(x)));
      events.add(new DesignEvent("conditional", period, x, rare));
      events.add(new DesignEvent("conditional-median", period, x, median));
      for (JointEvent kind : JointEvent.values()) {
        Isoline.Pair pair = new Isoline(model, kind, period).mostLikely();
        events.add(new DesignEvent(kind.id(), period, pair.x(), pair.y()));
      }
    }
    return events;
  }

  /** The least-squares line of y on x over the common years. */
  static LeastSquaresLine regression(BivariateFit fit) {
    return LeastSquaresLine.fit(fit.sample().x(), fit.sample().y());
  }
}
