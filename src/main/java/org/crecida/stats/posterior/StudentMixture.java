package org.crecida.stats.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.crecida.stats.Draws;

/** A mixture of Student distributions, from which a chain's moves are proposed. */
final class StudentMixture {
  private static final int ITERATIONS = 5;

  /** The share and the width of one more component, which keeps the tails covered. */
  private static final double GUARD_SHARE = 0.04;

  private static final double GUARD_WIDTH = 2.5;

  /** A component that rests on fewer effective points than this is dropped. */
  private static final double FEWEST_POINTS = 10;

  private final StudentComponent[] components;
  private final double[] shares;

  private StudentMixture(List<StudentComponent> components, List<Double> weights) {
    this.components = components.toArray(StudentComponent[]::new);
    double total = weights.stream().reduce(0.0, Double::sum);
    shares = weights.stream().mapToDouble(weight -> weight / total).toArray();
  }

  /** Equal shares of some components, and of the same made wider. */
  static StudentMixture around(List<StudentComponent> peaks) {
    List<StudentComponent> all = new ArrayList<>(peaks);
    peaks.forEach(peak -> all.add(peak.widened(2)));
    return new StudentMixture(all, all.stream().map(one -> 1.0).toList());
  }

  /**
   * Fits weighted points by expectation and maximization (Hoogerheide et al. 2012), starting from
   * slices of equal weight along the last coordinate. Empty if the points span no volume.
   *
   * @param weights adding up to 1
   */
  static Optional<StudentMixture> fit(List<double[]> points, double[] weights, int count) {
    Optional<StudentComponent> whole = component(points, weights, weights);
    double[][] claims = slices(points, weights, count);
    double[][] pulls = claims;
    StudentMixture mixture = null;
    for (int iteration = 0; iteration < ITERATIONS && whole.isPresent(); iteration++) {
      if (mixture != null) {
        claims = new double[mixture.shares.length][weights.length];
        pulls = new double[mixture.shares.length][weights.length];
        mixture.apportion(points, weights, claims, pulls);
      }
      List<StudentComponent> found = new ArrayList<>();
      List<Double> shares = new ArrayList<>();
      for (int c = 0; c < claims.length; c++) {
        Optional<StudentComponent> one = component(points, claims[c], pulls[c]);
        if (one.isPresent()) {
          found.add(one.get());
          shares.add(sum(claims[c]));
        }
      }
      if (found.isEmpty()) {
        break;
      }
      mixture = new StudentMixture(found, shares);
    }
    return Optional.ofNullable(mixture).map(fitted -> fitted.guardedBy(whole.orElseThrow()));
  }

  /** Kish's effective number of some weighted points. */
  static double effectiveCount(double[] weights) {
    double squares = 0;
    for (double weight : weights) {
      squares += weight * weight;
    }
    double sum = sum(weights);
    return squares > 0 ? sum * sum / squares : 0;
  }

  double[] draw(RandomGenerator random) {
    double left = Draws.uniform(random);
    int c = 0;
    while (c < shares.length - 1 && left > shares[c]) {
      left -= shares[c++];
    }
    return components[c].draw(random);
  }

  /** The density, up to a factor that depends on the dimension alone. */
  double density(double[] point) {
    double sum = 0;
    for (int c = 0; c < shares.length; c++) {
      sum += shares[c] * components[c].density(components[c].nearness(point));
    }
    return sum;
  }

  private StudentMixture guardedBy(StudentComponent whole) {
    List<StudentComponent> all = new ArrayList<>(List.of(components));
    List<Double> weights = new ArrayList<>(Arrays.stream(shares).boxed().toList());
    all.add(whole.widened(GUARD_WIDTH));
    weights.add(GUARD_SHARE);
    return new StudentMixture(all, weights);
  }

  /** Divides each point's weight among the components; a far point pulls less than it weighs. */
  private void apportion(
      List<double[]> points, double[] weights, double[][] claims, double[][] pulls) {
    for (int i = 0; i < weights.length; i++) {
      double total = Double.MIN_NORMAL;
      for (int c = 0; c < shares.length; c++) {
        pulls[c][i] = components[c].nearness(points.get(i));
        claims[c][i] = shares[c] * components[c].density(pulls[c][i]);
        total += claims[c][i];
      }
      for (int c = 0; c < shares.length; c++) {
        claims[c][i] = weights[i] * (claims[c][i] / total);
        pulls[c][i] *= claims[c][i];
      }
    }
  }

  private static double[][] slices(List<double[]> points, double[] weights, int count) {
    int last = points.get(0).length - 1;
    double[][] slices = new double[count][weights.length];
    double passed = 0;
    for (int i :
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> points.get(index)[last]))
            .toList()) {
      slices[Math.min(count - 1, (int) (passed * count))][i] = weights[i];
      passed += weights[i];
    }
    return slices;
  }

  private static Optional<StudentComponent> component(
      List<double[]> points, double[] claims, double[] pulls) {
    if (effectiveCount(claims) < FEWEST_POINTS) {
      return Optional.empty();
    }
    int size = points.get(0).length;
    double total = sum(pulls);
    double[] centre = new double[size];
    double[][] scale = new double[size][size];
    for (int p = 0; p < pulls.length; p++) {
      double[] point = points.get(p);
      double share = pulls[p] / total;
      for (int i = 0; i < size; i++) {
        centre[i] += share * point[i];
      }
    }
    for (int p = 0; p < pulls.length; p++) {
      double[] point = points.get(p);
      double share = pulls[p] / total;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          scale[i][j] += share * (point[i] - centre[i]) * (point[j] - centre[j]);
        }
      }
    }
    return StudentComponent.of(centre, scale);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
