package org.crecida.analysis.rainrecords;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.result.Point;

/** How a method does when it estimates each known value as if that were missing. */
final class Trial {
  private final FillMethod method;
  private final double[] known;
  private final double[] estimates;

  Trial(FillMethod method, double[] record, IntToDoubleFunction estimator) {
    this.method = method;
    double[] all =
        IntStream.range(0, record.length)
            .mapToDouble(i -> Double.isNaN(record[i]) ? Double.NaN : estimator.applyAsDouble(i))
            .toArray();
    int[] tried = IntStream.range(0, all.length).filter(i -> !Double.isNaN(all[i])).toArray();
    known = Arrays.stream(tried).mapToDouble(i -> record[i]).toArray();
    estimates = Arrays.stream(tried).mapToDouble(i -> all[i]).toArray();
  }

  FillMethod method() {
    return method;
  }

  int n() {
    return known.length;
  }

  double bias() {
    return errors().sum() / n();
  }

  double rmse() {
    return Math.sqrt(errors().map(error -> error * error).sum() / n());
  }

  /** Each estimate against its known value. */
  Stream<Point> points() {
    return IntStream.range(0, n()).mapToObj(i -> Point.of(known[i], estimates[i]));
  }

  private DoubleStream errors() {
    return IntStream.range(0, n()).mapToDouble(i -> estimates[i] - known[i]);
  }
}
