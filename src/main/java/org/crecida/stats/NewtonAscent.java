package org.crecida.stats;

import java.util.Arrays;

/**
 * Maximizes a smooth function of a few well-scaled variables inside a box, by damped Newton steps.
 * It allocates nothing after construction, and serves one thread.
 */
public final class NewtonAscent {
  private static final int MAX_ITERATIONS = 200;
  private static final int MAX_HALVINGS = 30;
  private static final double NEGLIGIBLE_GAIN = 1e-11;
  private static final double HAIR = 1e-10;

  /** A function with its analytic derivatives. */
  @FunctionalInterface
  public interface Objective {
    /**
     * Returns the value at {@code point}, or −∞ outside the domain, and fills the gradient and the
     * lower triangle of the Hessian ({@code hessian[i][j]}, j ≤ i).
     */
    double evaluate(double[] point, double[] gradient, double[][] hessian);
  }

  private final Objective objective;
  private final double[] lowest;
  private final double[] highest;
  private final double longestStep;
  private final int size;
  private final double[] gradient;
  private final double[][] hessian;
  private final double[][] factor;
  private final double[] step;
  private final double[] trial;
  private final boolean[] held;
  private double value = Double.NaN;

  /** No variable leaves its limits, nor moves by more than {@code longestStep} at a time. */
  public NewtonAscent(Objective objective, double[] lowest, double[] highest, double longestStep) {
    this.objective = objective;
    this.lowest = lowest.clone();
    this.highest = highest.clone();
    this.longestStep = longestStep;
    size = lowest.length;
    gradient = new double[size];
    hessian = new double[size][size];
    factor = new double[size][size];
    step = new double[size];
    trial = new double[size];
    held = new boolean[size];
  }

  /** Moves {@code point} uphill, and tells whether it reached a maximum. */
  public boolean climb(double[] point) {
    for (int i = 0; i < size; i++) {
      point[i] = inside(i, point[i]);
    }
    value = objective.evaluate(point, gradient, hessian);
    for (int iteration = 0; iteration < MAX_ITERATIONS && Double.isFinite(value); iteration++) {
      double gain = chooseStep(point);
      if (gain < NEGLIGIBLE_GAIN) {
        // Too close for values to tell points apart, yet this step doubles the correct digits.
        for (int i = 0; i < size; i++) {
          point[i] = inside(i, point[i] + (Math.abs(step[i]) < 1e-4 ? step[i] : 0));
        }
        return true;
      }
      if (Double.isNaN(gain) || !advance(point)) {
        return gain < 1e-7;
      }
    }
    return false;
  }

  /** The value where the last climb ended. */
  public double value() {
    return value;
  }

  /** Sets the Newton step of the variables that no limit holds, and returns its slope. */
  private double chooseStep(double[] point) {
    for (int i = 0; i < size; i++) {
      held[i] = leaves(i, point[i], gradient[i]);
    }
    boolean changed = true;
    while (changed) {
      if (!solve()) {
        return Double.NaN;
      }
      changed = false;
      for (int i = 0; i < size; i++) {
        if (!held[i] && leaves(i, point[i], step[i])) {
          held[i] = true;
          changed = true;
        }
      }
    }
    double gain = 0;
    for (int i = 0; i < size; i++) {
      gain += gradient[i] * step[i];
    }
    return gain;
  }

  private boolean leaves(int i, double position, double direction) {
    return (position <= lowest[i] && direction <= 0) || (position >= highest[i] && direction >= 0);
  }

  private boolean solve() {
    // Levenberg's shift, raised until the shifted Hessian is negative definite.
    double shift = 0;
    while (!factorize(shift)) {
      shift = Math.max(1e-2, 4 * shift);
      if (shift > 1e30) {
        return false;
      }
    }
    for (int i = 0; i < size; i++) {
      double sum = held[i] ? 0 : gradient[i];
      for (int j = 0; j < i; j++) {
        sum -= factor[i][j] * step[j];
      }
      step[i] = sum / factor[i][i];
    }
    for (int i = size - 1; i >= 0; i--) {
      double sum = step[i];
      for (int j = i + 1; j < size; j++) {
        sum -= factor[j][i] * step[j];
      }
      step[i] = sum / factor[i][i];
    }
    return true;
  }

  /** Cholesky's factor of shift·I − H, with the identity in the rows of held variables. */
  private boolean factorize(double shift) {
    for (int i = 0; i < size; i++) {
      if (held[i]) {
        Arrays.fill(factor[i], 0);
        factor[i][i] = 1;
        continue;
      }
      for (int j = 0; j <= i; j++) {
        double sum = held[j] ? 0 : (i == j ? shift : 0) - hessian[i][j];
        for (int k = 0; k < j; k++) {
          sum -= factor[i][k] * factor[j][k];
        }
        if (i == j && !(sum > 0)) {
          return false;
        }
        factor[i][j] = i == j ? Math.sqrt(sum) : sum / factor[j][j];
      }
    }
    return true;
  }

  /** Follows the step as far as the first limit, halving it until the value rises. */
  private boolean advance(double[] point) {
    double length = 1;
    for (int i = 0; i < size; i++) {
      if (step[i] != 0) {
        double room = step[i] > 0 ? highest[i] - point[i] : point[i] - lowest[i];
        // Passing the limit by a hair makes the variable land exactly on it.
        length = Math.min(length, Math.min(room + 1e-9, longestStep) / Math.abs(step[i]));
      }
    }
    for (int halving = 0; halving < MAX_HALVINGS; halving++, length /= 2) {
      for (int i = 0; i < size; i++) {
        trial[i] = inside(i, point[i] + length * step[i]);
      }
      double reached = objective.evaluate(trial, gradient, hessian);
      if (reached > value) {
        value = reached;
        System.arraycopy(trial, 0, point, 0, size);
        return true;
      }
    }
    return false;
  }

  /** A position within rounding of a limit is put on it: a step so short would gain nothing. */
  private double inside(int i, double position) {
    if (position < lowest[i] + HAIR) {
      return lowest[i];
    }
    return position > highest[i] - HAIR ? highest[i] : position;
  }
}
