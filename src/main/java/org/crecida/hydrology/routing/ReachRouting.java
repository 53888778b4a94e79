package org.crecida.hydrology.routing;

import java.util.Arrays;

/** A flood's passage along a reach. Negative outflows are kept: cutting them would create water. */
public final class ReachRouting implements Passage {
  private final double stepHours;
  private final double hoursPerUnit;
  private final double[] outflows;
  private final double[] storages;

  /** Every subreach starts at {@code initialOutflow}. */
  public ReachRouting(
      double[] inflows, double stepHours, Reach reach, double initialOutflow, double hoursPerUnit) {
    this.stepHours = stepHours;
    this.hoursPerUnit = hoursPerUnit;
    Reach.Coefficients c = reach.coefficients(stepHours);
    storages = new double[inflows.length];
    double[] in = inflows;
    for (int n = 0; n < reach.subreaches(); n++) {
      double[] out = new double[in.length];
      for (int j = 0; j < in.length; j++) {
        out[j] =
            j == 0 ? initialOutflow : c.c1() * in[j] + c.c2() * in[j - 1] + c.c3() * out[j - 1];
        storages[j] +=
            (reach.shortestStep() * in[j] + reach.longestStep() * out[j]) / 2 / hoursPerUnit;
      }
      in = out;
    }
    outflows = in;
  }

  @Override
  public double outflow(int step) {
    return outflows[step];
  }

  @Override
  public double storage(int step) {
    return storages[step];
  }

  @Override
  public double maxOutflow() {
    return Arrays.stream(outflows).max().orElseThrow();
  }

  @Override
  public double hourOfMax() {
    double near = maxOutflow() * (1 - 1e-9);
    return stepHours * Arrays.stream(outflows).takeWhile(flow -> flow < near).count();
  }

  @Override
  public double outflowVolume() {
    double ends = (outflows[0] + outflows[outflows.length - 1]) / 2;
    return (Arrays.stream(outflows).sum() - ends) * stepHours / hoursPerUnit;
  }
}
