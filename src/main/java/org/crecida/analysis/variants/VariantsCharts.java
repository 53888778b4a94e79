package org.crecida.analysis.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** The picture of a comparison: each variant's curve, or a bar where there is one return period. */
final class VariantsCharts {
  private static final String TITLE = "variants.chart.comparison";
  private static final double HEADROOM = 1.25;

  /** The quantity that a variant answers with, by rising return period. */
  private record Curve(Compared of, List<DesignValue> values) {}

  private VariantsCharts() {}

  /** None for an analysis without design values. A variant in another unit is left out. */
  static List<Chart> of(List<Compared> all) {
    DesignValue lead = all.get(0).headline().orElse(null);
    if (lead == null) {
      return List.of();
    }
    List<Curve> curves =
        all.stream()
            .flatMap(
                one ->
                    one
                        .answerBeside(all.get(0))
                        .filter(answer -> answer.unit().equals(lead.unit()))
                        .map(answer -> curve(one, answer))
                        .stream())
            .toList();
    boolean oneThing =
        curves.stream().allMatch(one -> one.values().get(0).label().equals(lead.label()));
    Axis y = Axis.linear(Text.of("column.value").withUnit(lead.unit()));
    boolean level = lead.decimals() != null;
    if (curves.stream().anyMatch(one -> one.values().size() > 1)) {
      Chart chart = lines(curves, level ? y : y.from(0));
      return List.of(oneThing ? chart.titled(Text.of("variants.titled", lead.label())) : chart);
    }
    // No axis shows the return period, so the title does.
    Chart chart = marks(curves, y, level ? Trace.Mark.DIAMONDS : Trace.Mark.BARS);
    boolean onePeriod =
        lead.hasPeriod()
            && curves.stream()
                .allMatch(one -> one.values().get(0).returnPeriod() == lead.returnPeriod());
    if (oneThing) {
      return List.of(
          chart.titled(Text.of("variants.titled", onePeriod ? lead.title() : lead.label())));
    }
    Text atPeriod = Text.of("variants.answer.at-period", Text.exact(lead.returnPeriod()));
    return List.of(onePeriod ? chart.titled(Text.of("variants.titled", atPeriod)) : chart);
  }

  private static Curve curve(Compared variant, DesignValue answer) {
    return new Curve(
        variant,
        variant.designValues().stream()
            .filter(one -> one.quantity().equals(answer.quantity()))
            .sorted(Comparator.comparingDouble(DesignValue::returnPeriod))
            .toList());
  }

  private static Chart lines(List<Curve> curves, Axis y) {
    List<Trace> traces = new ArrayList<>();
    band(curves.get(0)).ifPresent(traces::add);
    for (int i = 0; i < curves.size(); i++) {
      traces.add(
          Trace.of(
              curves.get(i).of().name(),
              Trace.Mark.LINE_AND_POINTS,
              i == 0 ? Trace.ACCENT : i,
              curves.get(i).values(),
              one -> Point.of(one.returnPeriod(), one.value())));
    }
    // A wide band is cut short, or it would flatten the curves that are being compared.
    double top = HEADROOM * highest(curves, DesignValue::value);
    boolean wide = top > 0 && highest(curves.subList(0, 1), DesignValue::upper) > top;
    Chart chart = Chart.of(TITLE, Axis.gumbelPaper(), wide ? y.to(top) : y, traces);
    return wide ? chart.note("variants.note.cut") : chart;
  }

  private static double highest(List<Curve> curves, Function<DesignValue, @Nullable Double> part) {
    return curves.stream()
        .flatMap(curve -> curve.values().stream())
        .mapToDouble(value -> Objects.requireNonNullElse(part.apply(value), 0.0))
        .max()
        .orElse(0);
  }

  private static Optional<Trace> band(Curve base) {
    return base.values().stream()
        .flatMap(one -> one.level().stream())
        .findFirst()
        .map(
            level ->
                Trace.of(
                    Text.of("variants.trace.band", level),
                    Trace.Mark.BAND,
                    Trace.ACCENT,
                    base.values().stream()
                        .filter(one -> one.lower() != null && one.upper() != null)
                        .toList(),
                    one -> new Point(one.returnPeriod(), one.lower(), one.upper(), null)));
  }

  private static Chart marks(List<Curve> curves, Axis y, Trace.Mark mark) {
    List<Point> points =
        IntStream.range(0, curves.size())
            .mapToObj(
                i -> {
                  DesignValue value = curves.get(i).values().get(0);
                  return Point.of(i, value.value()).named(value.title());
                })
            .toList();
    return Chart.of(
        TITLE,
        Axis.categories(
            Text.of(VariantsTables.VARIANT), curves.stream().map(one -> one.of().name()).toList()),
        y,
        List.of(Trace.of(Text.of("column.value"), mark, Trace.ACCENT, points).withoutLegend()));
  }
}
