package org.crecida.stats.posterior;

import java.util.List;
import java.util.stream.IntStream;

/** The draws of several chains of one length, and how well each parameter has mixed. */
final class Chains {
  static final int COUNT = 4;

  private final List<double[][]> draws;
  private final List<Convergence> convergence;

  /** Each chain is an array of draws for each parameter. */
  Chains(List<double[][]> draws) {
    this.draws = draws;
    convergence =
        IntStream.range(0, draws.get(0).length).mapToObj(i -> Convergence.of(of(i))).toList();
  }

  List<Convergence> convergence() {
    return convergence;
  }

  /** One parameter's draws in each chain. */
  List<double[]> of(int parameter) {
    return draws.stream().map(chain -> chain[parameter]).toList();
  }

  /** The same, one chain after another; zeros for a shape that the family lacks. */
  double[] pooled(int parameter) {
    int length = draws.get(0)[0].length;
    double[] all = new double[draws.size() * length];
    for (int chain = 0; chain < draws.size() && parameter < convergence.size(); chain++) {
      System.arraycopy(draws.get(chain)[parameter], 0, all, chain * length, length);
    }
    return all;
  }
}
