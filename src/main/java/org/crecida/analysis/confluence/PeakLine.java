package org.crecida.analysis.confluence;

import java.time.YearMonth;
import java.util.List;
import org.crecida.stats.Descriptive;
import org.crecida.stats.LeastSquaresLine;

/**
 * One calendar month's two lines from the largest daily mean to the peak, and the one chosen
 * (Domínguez Esquivel 2000, eq. 2.33–2.38).
 *
 * @param pooled whether the points are those of all the season's months
 * @param ratio the slope of the line through the origin
 */
record PeakLine(
    int month,
    List<Flood> points,
    boolean pooled,
    LeastSquaresLine linear,
    double ratio,
    double ratioError,
    String chosen) {
  static final String LINEAR = "linear";
  static final String PROPORTIONAL = "proportional";

  /** A month's largest daily mean and its instantaneous peak. */
  record Flood(YearMonth month, double mean, double peak) {}

  /** Fits both lines, and takes the one that {@code rule} names, or else that of less error. */
  static PeakLine fit(int month, List<Flood> points, boolean pooled, String rule) {
    double[] means = points.stream().mapToDouble(Flood::mean).toArray();
    double[] peaks = points.stream().mapToDouble(Flood::peak).toArray();
    LeastSquaresLine linear = LeastSquaresLine.fit(means, peaks);
    double ratio =
        points.stream().mapToDouble(one -> one.mean * one.peak).sum()
            / points.stream().mapToDouble(one -> one.mean * one.mean).sum();
    double squares =
        points.stream().mapToDouble(one -> Math.pow(one.peak - ratio * one.mean, 2)).sum();
    double ratioError = Math.sqrt(squares / (points.size() - 1));
    // Errors that differ by rounding alone are a tie, which goes to the simpler line.
    double rounding = 1e-12 * Math.abs(Descriptive.mean(peaks));
    String better = linear.standardError() < ratioError - rounding ? LINEAR : PROPORTIONAL;
    String chosen = rule.equals(LINEAR) || rule.equals(PROPORTIONAL) ? rule : better;
    return new PeakLine(month, points, pooled, linear, ratio, ratioError, chosen);
  }

  /** The peak that goes with a daily mean, which is never less than the mean itself. */
  double peakOf(double mean) {
    return Math.max(mean, chosen.equals(LINEAR) ? linear.at(mean) : ratio * mean);
  }
}
