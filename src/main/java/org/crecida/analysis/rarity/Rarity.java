package org.crecida.analysis.rarity;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.output.AdoptedCurve.Quantile;
import org.crecida.result.TableBuilder;
import org.crecida.stats.distribution.Gumbel;
import org.crecida.text.Text;

/**
 * The return period of one flood, with its band. A period under {@link #SHORTEST} is 0, and one
 * over {@link #LONGEST} is infinite.
 *
 * @param lower NaN, as is {@code upper}, if there is no band
 * @param impossible whether the flood is at or above the model's upper bound
 */
public record Rarity(double period, double lower, double upper, boolean impossible) {
  /** The left edge of Gumbel paper. */
  static final double SHORTEST = 1.01;

  /** No record tells one period beyond this from another. */
  static final double LONGEST = 1e6;

  /** Between knots this far apart on Gumbel paper, a straight line is within 1 % of a period. */
  private static final double KNOT_SPACING = 0.25;

  private static final int BISECTIONS = 60;

  /** The return periods at which a band must be known to be inverted, with the tabled ones. */
  static List<Double> knots(Collection<Double> tabled) {
    Set<Double> knots = new TreeSet<>(List.of(SHORTEST, LONGEST));
    for (double y = variate(SHORTEST) + KNOT_SPACING; y < variate(LONGEST); y += KNOT_SPACING) {
      knots.add(periodAt(y));
    }
    tabled.stream().filter(period -> period > SHORTEST && period < LONGEST).forEach(knots::add);
    return List.copyOf(knots);
  }

  /**
   * Where a frequency curve and the edges of its band reach a value. The upper edge reaches it
   * first, and so gives the shortest period.
   */
  static Rarity onCurve(double value, DoubleUnaryOperator curve, List<Quantile> band) {
    boolean impossible = value >= curve.applyAsDouble(Double.POSITIVE_INFINITY);
    return new Rarity(
        impossible ? Double.POSITIVE_INFINITY : reaching(value, curve),
        reaching(value, band, Quantile::upper),
        reaching(value, band, Quantile::lower),
        impossible);
  }

  /** From an annual probability and the bounds of its band, which may be NaN. */
  public static Rarity ofProbability(
      double estimate, double least, double most, boolean impossible) {
    return new Rarity(inRange(1 / estimate), inRange(1 / most), inRange(1 / least), impossible);
  }

  /** Adds {@code return_period}, {@code lower}, {@code upper} and {@code status} to a table. */
  public static <R> TableBuilder<R> addColumns(
      TableBuilder<R> table, List<R> rows, Function<R, Rarity> of) {
    int decimals =
        rows.stream()
            .map(of)
            .mapToInt(one -> Math.max(decimals(one.period), decimals(one.lower)))
            .max()
            .orElse(0);
    table
        .number("column.return_period", row -> cell(of.apply(row).period))
        .decimals(decimals)
        .number("rarity.column.lower", row -> cell(of.apply(row).lower))
        .decimals(decimals)
        .number("rarity.column.upper", row -> cell(of.apply(row).upper))
        .decimals(decimals)
        .term(
            "rarity.column.status",
            row -> of.apply(row).status(),
            key -> Text.of("rarity.status." + key, Text.exact(SHORTEST), Text.exact(LONGEST)));
    return rows.stream().allMatch(row -> of.apply(row).status().equals("within"))
        ? table.hidden()
        : table;
  }

  public boolean hasBand() {
    return !Double.isNaN(lower) && !Double.isNaN(upper);
  }

  /** Whether the period is a number, and not just under or over the range. */
  boolean inRange() {
    return !Double.isNaN(cell(period));
  }

  /** "a return period of 480 years (90 % band: 95 to 12,000 years)", or why there is none. */
  public Text inWords(Text level) {
    Text estimate =
        impossible
            ? Text.of("rarity.words.above-bound")
            : Text.of("rarity.words.period", years(period));
    if (!hasBand() || (lower == upper && lower == period && !inRange())) {
      return estimate;
    }
    return Text.of("rarity.words.with-band", estimate, level, years(lower), years(upper));
  }

  private String status() {
    if (impossible) {
      return "above-bound";
    }
    if (!inRange()) {
      return period == 0 ? "below-range" : "beyond-range";
    }
    return Double.isInfinite(upper) ? "open-above" : lower == 0 ? "open-below" : "within";
  }

  private static Text years(double period) {
    if (period == 0) {
      return Text.of("rarity.words.under", Text.exact(SHORTEST));
    }
    return period > LONGEST
        ? Text.of("rarity.words.over", Text.exact(LONGEST))
        : Text.fixed(period, decimals(period));
  }

  /** No record tells a fraction of a year in a period of ten or more. */
  private static int decimals(double period) {
    return period > 0 && period < 10 ? 1 : 0;
  }

  private static double cell(double period) {
    return period >= SHORTEST && period <= LONGEST ? period : Double.NaN;
  }

  private static double inRange(double period) {
    return period < SHORTEST ? 0 : period > LONGEST ? Double.POSITIVE_INFINITY : period;
  }

  /** By bisection, since a curve is flat over its dry years and may overflow far out. */
  private static double reaching(double value, DoubleUnaryOperator curve) {
    if (curve.applyAsDouble(SHORTEST) > value) {
      return 0;
    }
    if (curve.applyAsDouble(LONGEST) < value) {
      return Double.POSITIVE_INFINITY;
    }
    double below = variate(SHORTEST);
    double above = variate(LONGEST);
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (below + above) / 2;
      if (curve.applyAsDouble(periodAt(middle)) < value) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return Math.max(SHORTEST, Math.min(LONGEST, periodAt(above)));
  }

  private static double reaching(
      double value, List<Quantile> band, ToDoubleFunction<Quantile> edge) {
    for (int i = 0; i < band.size(); i++) {
      double here = edge.applyAsDouble(band.get(i));
      if (Double.isNaN(here)) {
        return Double.NaN;
      }
      if (here >= value) {
        if (i == 0) {
          return 0;
        }
        double before = edge.applyAsDouble(band.get(i - 1));
        double from = variate(band.get(i - 1).returnPeriod());
        double to = variate(band.get(i).returnPeriod());
        return periodAt(from + (to - from) * (value - before) / (here - before));
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static double variate(double period) {
    return Gumbel.upperReducedVariate(1 / period);
  }

  private static double periodAt(double variate) {
    return 1 / Gumbel.reducedExceedance(variate);
  }
}
