package org.crecida.analysis.regional;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.Descriptive;
import org.crecida.stats.LeastSquaresLine;
import org.crecida.study.Variable;
import org.crecida.text.Text;

/**
 * The mean annual flood as a power of the basin's area, by least squares on logarithms.
 *
 * @param points the stations that it was fitted to
 * @param leftOut those with an area that the engineer left out of it
 */
record MeanFloodLine(
    LeastSquaresLine line, List<Member> points, List<Member> leftOut, double confidence) {
  private static final int FEWEST_STATIONS = 4;

  /** An estimate between its bounds, which are NaN where there is none. */
  record Estimate(double value, double lower, double upper) {}

  /** Why these stations give no line, if they give none. */
  static Optional<Text> obstacle(Members members, Settings settings) {
    List<Member> points = withArea(members, settings, false);
    if (members.unit().variable() == Variable.RAINFALL) {
      return Optional.of(Text.of("regional.no-line.rainfall"));
    }
    if (points.size() < FEWEST_STATIONS) {
      return Optional.of(Text.of("regional.no-line.few", FEWEST_STATIONS, points.size()));
    }
    return Descriptive.variance(logarithms(points, Member::area)) > 0
        ? Optional.empty()
        : Optional.of(Text.of("regional.no-line.equal-areas"));
  }

  /** Fits the line, where there is no {@link #obstacle}. */
  static MeanFloodLine fit(Members members, Settings settings) {
    List<Member> points = withArea(members, settings, false);
    return new MeanFloodLine(
        LeastSquaresLine.fit(logarithms(points, Member::area), logarithms(points, Member::mean)),
        points,
        withArea(members, settings, true),
        settings.get(Common.CONFIDENCE));
  }

  double coefficient() {
    return Math.exp(line.intercept());
  }

  double smallestArea() {
    return points.stream().mapToDouble(Member::area).min().orElseThrow();
  }

  double largestArea() {
    return points.stream().mapToDouble(Member::area).max().orElseThrow();
  }

  /** The mean flood of a new basin: the median for its size, with its prediction interval. */
  Estimate mean(double area) {
    double value = Math.exp(line.at(Math.log(area)));
    double margin = margin(area);
    return new Estimate(value, value * Math.exp(-margin), value * Math.exp(margin));
  }

  /** Its T-year flood, whose bounds join the errors of the line and of the curve as independent. */
  Estimate flood(double area, GrowthCurve curve, double returnPeriod) {
    double factor = curve.at(returnPeriod);
    double value = Math.exp(line.at(Math.log(area))) * factor;
    double margin = margin(area);
    DoubleUnaryOperator joined =
        bound -> Math.hypot(margin, curve.isGiven() ? 0 : Math.log(bound / factor));
    return new Estimate(
        value,
        value * Math.exp(-joined.applyAsDouble(curve.band(returnPeriod).lower())),
        value * Math.exp(joined.applyAsDouble(curve.band(returnPeriod).upper())));
  }

  private double margin(double area) {
    return line.predictionMargin(Math.log(area), confidence);
  }

  private static List<Member> withArea(Members members, Settings settings, boolean leftOut) {
    List<String> ids = settings.get(RegionalSettings.REGRESSION_EXCLUDE);
    return members.used().stream()
        .filter(one -> one.area() > 0 && ids.contains(one.id()) == leftOut)
        .toList();
  }

  private static double[] logarithms(List<Member> points, ToDoubleFunction<Member> quantity) {
    return points.stream().mapToDouble(quantity).map(Math::log).toArray();
  }
}
