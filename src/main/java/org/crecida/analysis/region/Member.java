package org.crecida.analysis.region;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.Gauge;
import org.crecida.result.Point;
import org.crecida.stats.LMoments;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.Sample;
import org.crecida.stats.regional.SiteRatios;
import org.crecida.study.Observation;
import org.crecida.study.Summary;
import org.crecida.text.Text;

/**
 * A station in use, with the statistics of its record or summary.
 *
 * @param n the number of values, or the effective years of an extended record; 0 for a summary that
 *     does not say
 * @param cv with divisor n − 1; NaN if unknown, as is any L-moment
 */
public record Member(Gauge gauge, int n, LMoments lmoments, double cv) {
  static Member of(Gauge gauge) {
    if (gauge.summary().isEmpty()) {
      Sample sample = Sample.of(gauge.values().values());
      return new Member(gauge, gauge.effectiveYears(), sample.lmoments(), sample.moments().cv());
    }
    Summary summary = gauge.summary().get();
    ToDoubleFunction<String> given = key -> summary.get(key).orElse(Double.NaN);
    double[] l = Stream.of("l1", "l2", "l3", "l4", "l5").mapToDouble(given).toArray();
    return new Member(
        gauge,
        summary.n().orElse(0),
        new LMoments(l[0], l[1], l[2], l[3], l[4]),
        given.applyAsDouble("cv"));
  }

  public String id() {
    return gauge.station().id();
  }

  public Text name() {
    return Text.literal(gauge.station().name());
  }

  public double mean() {
    return lmoments.l1();
  }

  /** The basin's area in km²; NaN if unknown. */
  public double area() {
    Double area = gauge.station().areaKm2();
    return area == null ? Double.NaN : area;
  }

  public SiteRatios ratios() {
    return SiteRatios.of(n, lmoments);
  }

  /** The values divided by their mean; none for a summary. */
  public DoubleStream scaled() {
    return Arrays.stream(gauge.values().values()).map(value -> value / mean());
  }

  /** Those of these statistics that the station's summary lacks; a record has them all. */
  public List<String> lacking(String... statistics) {
    return gauge.summary().map(summary -> summary.lacking(statistics)).orElse(List.of());
  }

  /** The scaled values at the return periods of Cunnane's plotting positions. */
  public List<Point> onGumbelPaper() {
    double[] sorted = scaled().sorted().toArray();
    double[] probabilities = PlottingPosition.CUNNANE.probabilities(sorted.length);
    return IntStream.range(0, sorted.length)
        .mapToObj(i -> Point.of(1 / (1 - probabilities[i]), sorted[i]))
        .toList();
  }

  /** Those points of {@link #onGumbelPaper} that are estimates from a neighbour. */
  public List<Point> estimatesOnGumbelPaper() {
    return pointsOfOrigin(true);
  }

  /** Those that were observed. */
  public List<Point> observedOnGumbelPaper() {
    return pointsOfOrigin(false);
  }

  private List<Point> pointsOfOrigin(boolean estimated) {
    List<Observation> rising =
        gauge.values().stream().sorted(Comparator.comparingDouble(Observation::value)).toList();
    List<Point> points = onGumbelPaper();
    return IntStream.range(0, points.size())
        .filter(i -> gauge.isEstimated(rising.get(i).year()) == estimated)
        .mapToObj(points::get)
        .toList();
  }

  /** The largest value of a record, or a summary's {@code max}. */
  public static OptionalDouble largestOf(Gauge gauge) {
    return gauge
        .summary()
        .map(summary -> summary.get("max"))
        .orElseGet(() -> Arrays.stream(gauge.values().values()).max());
  }

  public static List<SiteRatios> ratiosOf(List<Member> members) {
    return members.stream().map(Member::ratios).toList();
  }

  /** The stations' names for a message: the first few, and a count of the rest. */
  public static Text namesOf(List<Member> members) {
    return Text.some(members.stream().map(Member::name).toList());
  }
}
