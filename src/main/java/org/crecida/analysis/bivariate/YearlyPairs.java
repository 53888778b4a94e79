package org.crecida.analysis.bivariate;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.Gauge;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.TableBuilder;
import org.crecida.result.Trace;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.stats.bivariate.PairedSample;
import org.crecida.text.Text;

/** Two records of one value a year, paired by year and never by row. */
public record YearlyPairs(Side x, Side y) {
  /** The fewest common years that a bivariate model is fitted to. */
  public static final int FEWEST = 8;

  /** The keys of the two records in tables. */
  public static final List<String> VARIABLES = List.of("x", "y");

  private static final int SHORT = 30;

  /**
   * One of the two records.
   *
   * @param setting the setting that names it, and that a refusal points to
   */
  public record Side(Setting<?> setting, Gauge gauge, Map<Integer, Double> byYear) {
    public Side {
      byYear = Collections.unmodifiableMap(new TreeMap<>(byYear));
    }

    /** The whole of an annual series. */
    public static Side of(Setting<?> setting, Gauge gauge) {
      return new Side(setting, gauge, gauge.byYear());
    }

    /** The values in order of year. */
    public double[] values() {
      return in(byYear.keySet());
    }

    private Side keeping(Collection<Integer> years) {
      Map<Integer, Double> kept = new TreeMap<>();
      years.stream().filter(byYear::containsKey).forEach(year -> kept.put(year, byYear.get(year)));
      return new Side(setting, gauge, kept);
    }

    private double[] in(Collection<Integer> years) {
      return years.stream().mapToDouble(byYear::get).toArray();
    }

    private List<Integer> yearsNotIn(Side other) {
      return byYear.keySet().stream().filter(year -> !other.byYear.containsKey(year)).toList();
    }
  }

  /** The years that both records have, in order. */
  public List<Integer> years() {
    return x.byYear.keySet().stream().filter(y.byYear::containsKey).toList();
  }

  /** How many those are, but no more than an extended record is worth. */
  public int effectiveYears() {
    return Stream.of(x.gauge, y.gauge)
        .filter(Gauge::isExtended)
        .mapToInt(Gauge::effectiveYears)
        .reduce(years().size(), Math::min);
  }

  /** The years that only one of them has. */
  public List<Integer> unpairedYears() {
    return Stream.concat(x.yearsNotIn(y).stream(), y.yearsNotIn(x).stream()).sorted().toList();
  }

  /** Both records in these years alone. */
  public YearlyPairs keeping(Collection<Integer> years) {
    return new YearlyPairs(x.keeping(years), y.keeping(years));
  }

  /** The values that an estimator uses: each whole record, or the common years. */
  public YearlyPairs usedBy(Estimator estimator) {
    return estimator.usesUnpaired() ? this : keeping(years());
  }

  /** The pairs in order of year, and the unpaired values. */
  public PairedSample sample() {
    List<Integer> common = years();
    return PairedSample.of(
        x.in(common), y.in(common), x.in(x.yearsNotIn(y)), y.in(y.yearsNotIn(x)));
  }

  /** Draws records like these from a fit to them. An extended one gets only its effective years. */
  public PairedSample simulate(BivariateFit fit, RandomGenerator random) {
    if (!x.gauge.isExtended() && !y.gauge.isExtended()) {
      return fit.simulate(random);
    }
    int common = effectiveYears();
    YearlyPairs used = usedBy(fit.estimator());
    return fit.model()
        .draw(
            random,
            common,
            Math.min(used.x.yearsNotIn(y).size(), x.gauge.effectiveYears() - common),
            Math.min(used.y.yearsNotIn(x).size(), y.gauge.effectiveYears() - common));
  }

  /** "Huites and Jaina". */
  public Text name() {
    return Text.of("bivariate.pair", x.gauge.name(), y.gauge.name());
  }

  /** The record called {@code x} or {@code y}. */
  public Side side(String variable) {
    return variable.equals("x") ? x : y;
  }

  /** Whether both records measure the same thing, so that only their names tell them apart. */
  public boolean alike() {
    return x.gauge.series().variable() == y.gauge.series().variable();
  }

  /** The shortest words that tell {@code x} or {@code y} from the other: "Volume", or a gauge. */
  public Text label(String variable) {
    Gauge gauge = side(variable).gauge;
    if (!alike()) {
      return gauge.series().variable().label();
    }
    return x.gauge.station().name().equals(y.gauge.station().name())
        ? gauge.name()
        : Text.literal(gauge.station().name());
  }

  /** The label as it stands inside a sentence. */
  public Text inSentence(String variable) {
    return alike() ? label(variable) : label(variable).inSentence();
  }

  /** The label with its unit. */
  public Text heading(String variable) {
    return label(variable).withUnit(side(variable).gauge.unit().symbol());
  }

  /** Refuses too few common years, and a record that is constant over them. */
  public void requireEnough() {
    requireEnough(FEWEST);
  }

  /** The same, for a method that needs this many. */
  public void requireEnough(int fewest) {
    List<Integer> common = years();
    if (common.size() < fewest) {
      throw y.setting.refuse(
          "bivariate.refusal.few-years", x.gauge.cited(), y.gauge.cited(), common.size(), fewest);
    }
    for (Side side : List.of(x, y)) {
      double[] values = side.in(common);
      if (Arrays.stream(values).allMatch(value -> value == values[0])) {
        throw side.setting.refuse(
            "bivariate.refusal.constant", side.gauge.cited(), Text.exact(values[0]));
      }
    }
  }

  /** Warns of fewer than 30 common years, and of years that the estimator cannot use. */
  public void warnOfLength(Estimator estimator, Result.Builder result) {
    warnIfShort(result);
    if (!estimator.usesUnpaired() && !unpairedYears().isEmpty()) {
      result.warn("bivariate.warning.unpaired-dropped", Text.years(unpairedYears()));
    }
  }

  /** Warns of fewer than 30 common years. */
  public void warnIfShort(Result.Builder result) {
    if (effectiveYears() < SHORT) {
      result.warn("bivariate.warning.short-record", effectiveYears(), SHORT);
    }
  }

  /** Adds the columns {@code x} and {@code y}, computed, under their variables' names. */
  public <R> TableBuilder<R> withPair(
      TableBuilder<R> table, Function<R, Double> x, Function<R, Double> y) {
    return table
        .number("bivariate.column.x", x)
        .headed(heading("x"))
        .number("bivariate.column.y", y)
        .headed(heading("y"));
  }

  /** The observed pairs, each named by its year. */
  public Trace observed() {
    List<Integer> years = years();
    double[] x = sample().x();
    double[] y = sample().y();
    return Trace.of(
        Text.of("model.trace.observations"),
        Trace.Mark.POINTS,
        Trace.INK,
        IntStream.range(0, x.length).boxed().toList(),
        i -> Point.of(x[i], y[i]).named(Text.literal(years.get(i).toString())));
  }
}
