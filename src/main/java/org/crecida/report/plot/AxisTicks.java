package org.crecida.report.plot;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.crecida.result.Axis;
import org.crecida.text.Numbers;

/** The sets of ticks that suit an axis, from coarse to fine. */
final class AxisTicks {
  /** Enough for the first steps of a zoom; beyond them the screen makes its own. */
  private static final int MOST_NUMBERS = 120;

  private static final int MOST_DATES = 1500;
  private static final int MOST_RULED_DECADES = 7;
  private static final int MOST_NORMAL_DECADES = 12;
  private static final List<Double> DIGITS = List.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0);
  private static final List<Double> ROUND = List.of(1.0, 2.0, 5.0);

  private final Axis axis;
  private final Extent extent;
  private final Locale locale;

  AxisTicks(Axis axis, Extent extent, Locale locale) {
    this.axis = axis;
    this.extent = extent;
    this.locale = locale;
  }

  List<List<Ruler.Tick>> sets() {
    Stream<List<Ruler.Tick>> sets =
        switch (axis.scale()) {
          case LINEAR, YEAR -> even(extent.min(), extent.max());
          case LOG -> logarithmic();
          case GUMBEL, NORMAL -> returnPeriods();
          case DATE -> dates();
          case CATEGORY -> Stream.of(categories());
          case HIDDEN -> Stream.empty();
        };
    return sets.filter(set -> !set.isEmpty()).distinct().toList();
  }

  List<Double> minor() {
    boolean ruled =
        axis.scale() == Axis.Scale.GUMBEL
            ? extent.length() < 2.3 * MOST_RULED_DECADES
            : !Positions.hasZero(axis.scale()) && extent.length() < MOST_RULED_DECADES;
    return ruled ? ticks(decades(DIGITS, 1)).stream().map(Ruler.Tick::at).toList() : List.of();
  }

  private List<Ruler.Tick> categories() {
    return IntStream.range(0, axis.categories().size())
        .mapToObj(i -> new Ruler.Tick(i, axis.categories().get(i).in(locale)))
        .toList();
  }

  private Stream<List<Ruler.Tick>> even(double from, double to) {
    double finest = Math.max((to - from) / MOST_NUMBERS, axis.scale() == Axis.Scale.YEAR ? 1 : 0);
    return Stream.iterate(
            Positions.roundStep(Math.max(finest, (to - from) / 2)),
            step -> step.doubleValue() >= finest,
            step -> Positions.roundStep(step.doubleValue() * 0.39))
        .map(step -> multiples(step, from, to));
  }

  private List<Ruler.Tick> multiples(BigDecimal step, double from, double to) {
    long first = (long) Math.ceil(from / step.doubleValue() - 1e-9);
    long last = (long) Math.floor(to / step.doubleValue() + 1e-9);
    return LongStream.rangeClosed(first, last)
        .mapToDouble(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
        .mapToObj(value -> new Ruler.Tick(Positions.of(axis.scale(), value), written(value, step)))
        .toList();
  }

  private String written(double value, BigDecimal step) {
    if (axis.scale() == Axis.Scale.YEAR) {
      return Numbers.plain(value).replace('-', '−');
    }
    return Math.abs(step.scale()) > 9
        ? Numbers.rounded(value, locale)
        : Numbers.fixed(value, Math.max(0, step.scale()), locale);
  }

  private Stream<List<Ruler.Tick>> logarithmic() {
    Stream<List<Ruler.Tick>> wide =
        Stream.of(
                decades(List.of(1.0), 10),
                decades(List.of(1.0), 5),
                decades(List.of(1.0), 2),
                decades(List.of(1.0), 1),
                decades(ROUND, 1))
            .map(this::ticks);
    Stream<List<Ruler.Tick>> narrow =
        extent.length() < 1
            ? even(Math.pow(10, extent.min()), Math.pow(10, extent.max()))
            : Stream.of(List.of(1.0, 2.0, 3.0, 5.0, 7.0), DIGITS)
                .filter(digits -> extent.length() < 1.5)
                .map(digits -> ticks(decades(digits, 1)));
    return Stream.concat(wide, narrow);
  }

  /** Long labels crowd the far end of the paper first, so that end is thinned first. */
  private Stream<List<Ruler.Tick>> returnPeriods() {
    DoublePredicate decade = t -> Math.log10(t) == Math.rint(Math.log10(t));
    Stream<DoubleStream> sparse =
        Stream.of(3, 2, 1)
            .map(every -> DoubleStream.concat(DoubleStream.of(2), decades(List.of(1.0), every)));
    Stream<DoubleStream> dense =
        Stream.of(10.0, 100.0, 1e3, 1e4, 1e5, Double.MAX_VALUE)
            .flatMap(
                limit ->
                    Stream.of(
                            DoubleStream.of(1.01),
                            DoubleStream.of(1.01, 1.1),
                            DoubleStream.of(1.01, 1.1, 1.5))
                        .map(
                            low ->
                                DoubleStream.concat(
                                    low,
                                    decades(ROUND, 1).filter(t -> t < limit || decade.test(t)))));
    return Stream.concat(sparse, dense).map(this::ticks);
  }

  private DoubleStream decades(List<Double> leads, int every) {
    double perDecade = axis.scale() == Axis.Scale.GUMBEL ? Math.log(10) : 1;
    boolean normal = axis.scale() == Axis.Scale.NORMAL;
    int first = normal ? 0 : (int) Math.floor(extent.min() / perDecade) - 1;
    int last =
        normal ? MOST_NORMAL_DECADES : (int) Math.min(307, Math.ceil(extent.max() / perDecade));
    return IntStream.rangeClosed(first, last)
        .filter(exponent -> exponent % every == 0)
        .boxed()
        .flatMapToDouble(
            exponent ->
                leads.stream()
                    .mapToDouble(
                        lead ->
                            BigDecimal.valueOf(lead).scaleByPowerOfTen(exponent).doubleValue()));
  }

  private List<Ruler.Tick> ticks(DoubleStream values) {
    return values
        .sorted()
        .filter(value -> within(Positions.of(axis.scale(), value)))
        .mapToObj(
            value ->
                new Ruler.Tick(Positions.of(axis.scale(), value), Numbers.rounded(value, locale)))
        .toList();
  }

  private boolean within(double position) {
    return position >= extent.min() - 1e-9 && position <= extent.max() + 1e-9;
  }

  private Stream<List<Ruler.Tick>> dates() {
    LocalDate first = LocalDate.ofEpochDay((long) Math.floor(extent.min()));
    Stream<List<Ruler.Tick>> years =
        Stream.of(500, 100, 50, 20, 10, 5, 2, 1)
            .map(
                n ->
                    dates(
                        LocalDate.of(first.getYear() / n * n, 1, 1), n, ChronoUnit.YEARS, "uuuu"));
    Stream<List<Ruler.Tick>> months =
        Stream.of(6, 3, 2, 1)
            .map(n -> dates(first.withDayOfYear(1), n, ChronoUnit.MONTHS, "MMM uuuu"));
    Stream<List<Ruler.Tick>> days =
        Stream.of(14, 7, 4, 2, 1).map(n -> dates(first, n, ChronoUnit.DAYS, "d MMM uuuu"));
    return Stream.of(
            years, months, extent.length() < MOST_DATES ? days : Stream.<List<Ruler.Tick>>empty())
        .flatMap(sets -> sets);
  }

  private List<Ruler.Tick> dates(LocalDate start, int count, ChronoUnit unit, String pattern) {
    if (extent.length() / count / (double) unit.getDuration().toDays() > MOST_DATES) {
      return List.of();
    }
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, locale);
    return Stream.iterate(
            start, day -> (double) day.toEpochDay() <= extent.max(), day -> day.plus(count, unit))
        .filter(day -> within((double) day.toEpochDay()))
        .map(day -> new Ruler.Tick((double) day.toEpochDay(), format.format(day).replace(".", "")))
        .toList();
  }
}
