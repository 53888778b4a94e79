package org.crecida.analysis.joint;

import java.util.Optional;
import org.crecida.analysis.floodpairs.PairModel;
import org.crecida.stats.bivariate.BivariateModel;
import org.crecida.stats.bivariate.Isoline;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.stats.distribution.Distribution;

/** A bivariate extreme value distribution as the source of design pairs. */
record ExtremeValuePairs(BivariateModel model) implements PairModel {

  private record Curve(Isoline isoline) implements Contour {
    @Override
    public Optional<Isoline.Pair> onRay(double d) {
      return Optional.of(isoline.onRay(d));
    }

    @Override
    public Isoline.Pair at(double position) {
      return isoline.at(position);
    }

    @Override
    public Optional<Isoline.Pair> atY(double y) {
      return isoline.atY(y);
    }

    @Override
    public Isoline.Pair mostLikely() {
      return isoline.mostLikely();
    }
  }

  @Override
  public Distribution marginal(String variable) {
    return variable.equals("x") ? model.x() : model.y();
  }

  @Override
  public double probability(JointEvent kind, double x, double y) {
    return model.probability(kind, x, y);
  }

  @Override
  public double conditionalUpperQuantile(double exceedance, double returnPeriod) {
    return model.conditionalUpperQuantile(exceedance, model.x().returnLevel(returnPeriod));
  }

  @Override
  public Contour isoline(JointEvent kind, double returnPeriod) {
    return new Curve(new Isoline(model, kind, returnPeriod));
  }
}
