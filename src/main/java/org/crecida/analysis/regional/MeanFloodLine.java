package org.crecida.analysis.regional;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.crecida.analysis.Plan;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.analysis.output.RegionalFloods;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Settings;
import org.crecida.stats.Descriptive;
import org.crecida.stats.LeastSquaresLine;
import org.crecida.study.Station;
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

  /** Whether a plan's stations will give a line of discharges. */
  static boolean isExpected(Plan plan) {
    Set<String> leftOut = new HashSet<>(plan.value(Members.EXCLUDE).orElse(List.of()));
    leftOut.addAll(plan.value(RegionalSettings.REGRESSION_EXCLUDE).orElse(List.of()));
    List<Double> areas =
        plan.value(Members.REGION).flatMap(plan.study()::region).stream()
            .flatMap(region -> plan.study().stationsOf(region).stream())
            .filter(one -> !leftOut.contains(one.id()))
            .filter(
                one ->
                    Members.seriesOf(one, plan.value(Members.SERIES))
                        .filter(series -> series.variable() == Variable.DISCHARGE)
                        .isPresent())
            .map(Station::areaKm2)
            .filter(Objects::nonNull)
            .toList();
    return areas.size() >= FEWEST_STATIONS && Set.copyOf(areas).size() > 1;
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

  /** The stations that the line cannot take, though the engineer has not left them out. */
  static List<Member> withoutArea(Members members, Settings settings) {
    List<String> ids = settings.get(RegionalSettings.REGRESSION_EXCLUDE);
    return members.used().stream()
        .filter(one -> Double.isNaN(one.area()) && !ids.contains(one.id()))
        .toList();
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

  /** The floods that it gives with this curve. */
  RegionalFloods times(GrowthCurve curve) {
    List<Quantile> growth = new ArrayList<>();
    for (double period : curve.periods()) {
      double factor = curve.at(period);
      growth.add(
          (curve.isGiven() ? new Band(factor, factor) : curve.band(period)).around(period, factor));
    }
    return new RegionalFloods(
        points.get(0).gauge().unit(),
        line,
        growth,
        confidence,
        curve.isApproximate(),
        Stream.concat(basins(points, true), basins(leftOut, false)).toList());
  }

  /** The flood of a new basin at one of the curve's return periods. */
  Quantile flood(double area, GrowthCurve curve, double returnPeriod) {
    return times(curve).at(area, returnPeriod).orElseThrow();
  }

  private static Stream<RegionalFloods.Basin> basins(List<Member> stations, boolean fitted) {
    return stations.stream().map(one -> new RegionalFloods.Basin(one.gauge(), one.area(), fitted));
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
