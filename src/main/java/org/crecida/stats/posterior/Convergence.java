package org.crecida.stats.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crecida.stats.Descriptive;

/**
 * Whether chains agree, and how many independent draws they are worth, from their halves (Gelman et
 * al. 2013, sections 11.4 and 11.5). Both are NaN for chains that never moved.
 */
public record Convergence(double rHat, double effectiveSamples) {
  public static final double GREATEST_R_HAT = 1.01;
  public static final int FEWEST_SAMPLES = 1000;

  /** Correlation that lasts this long is taken to last to the end, which errs on the safe side. */
  private static final int LONGEST_LAG = 500;

  /** Of one quantity's draws in some chains of one length. */
  public static Convergence of(List<double[]> chains) {
    int length = chains.get(0).length / 2;
    List<double[]> halves = new ArrayList<>();
    for (double[] chain : chains) {
      halves.add(Arrays.copyOfRange(chain, 0, length));
      halves.add(Arrays.copyOfRange(chain, chain.length - length, chain.length));
    }
    double[] means = halves.stream().mapToDouble(Descriptive::mean).toArray();
    double within = Descriptive.mean(halves.stream().mapToDouble(Descriptive::variance).toArray());
    double total = within * (length - 1) / length + Descriptive.variance(means);
    double sum = 1 - (within - autocovariance(halves, means, 1)) / total;
    for (int lag = 2; lag + 1 < length; lag += 2) {
      double both = autocovariance(halves, means, lag) + autocovariance(halves, means, lag + 1);
      double pair = 2 - (2 * within - both) / total;
      if (!(pair >= 0)) {
        break;
      }
      if (lag == LONGEST_LAG) {
        sum += pair * (length - lag) / 2;
        break;
      }
      sum += pair;
    }
    return new Convergence(Math.sqrt(total / within), halves.size() * length / (1 + 2 * sum));
  }

  public boolean converged() {
    return reaches(FEWEST_SAMPLES);
  }

  /** Whether the chains agree, and are worth so many independent draws. */
  boolean reaches(double samples) {
    return rHat <= GREATEST_R_HAT && effectiveSamples >= samples;
  }

  private static double autocovariance(List<double[]> halves, double[] means, int lag) {
    double sum = 0;
    for (int h = 0; h < means.length; h++) {
      double[] half = halves.get(h);
      for (int i = lag; i < half.length; i++) {
        sum += (half[i] - means[h]) * (half[i - lag] - means[h]);
      }
    }
    return sum / ((double) means.length * halves.get(0).length);
  }
}
