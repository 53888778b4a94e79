package org.crecida.hydrology.routing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/** Straight lines between rows of rising x, which follow the end segments beyond them. */
final class Polyline {
  private final double[] xs;
  private final double[] ys;

  <R> Polyline(List<R> rows, ToDoubleFunction<R> x, ToDoubleFunction<R> y) {
    xs = rows.stream().mapToDouble(x).toArray();
    ys = rows.stream().mapToDouble(y).toArray();
  }

  double at(double x) {
    int i = segment(xs.length, row -> x > xs[row]);
    return ys[i] + (x - xs[i]) * (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
  }

  /** The same, but a row's own value is free of rounding. */
  double exactlyAt(double x) {
    int row = Arrays.binarySearch(xs, x);
    return row >= 0 ? ys[row] : at(x);
  }

  /** The first segment whose upper row is not passed, or else the last. */
  static int segment(int rows, IntPredicate passed) {
    int low = 0;
    int high = rows - 2;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (passed.test(middle + 1)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
