package org.crecida.analysis.designhydrograph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.analysis.output.PeakKind;
import org.crecida.hydrology.hydrograph.Hydrograph;
import org.crecida.hydrology.hydrograph.Triangle;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.stats.distribution.Gev;
import org.crecida.text.Text;

/** The charts of the design events, the back test and the forecasts. */
final class HydrographCharts {
  private final Design design;
  private final PastFloods floods;

  HydrographCharts(Design design) {
    this.design = design;
    floods = design.floods();
  }

  List<Chart> hydrographs(UnaryOperator<Text> withBaseFlow) {
    return together(
            "design-hydrograph.chart.design_hydrographs",
            design.events(),
            period -> Text.of("result.period", Text.exact(period)))
        .map(chart -> withTimes(chart.titled(withBaseFlow.apply(floods.worded("curves")))))
        .stream()
        .toList();
  }

  List<Chart> forecasts() {
    return together(
            "design-hydrograph.chart.forecast",
            design.forecasts(),
            floods.unit(FloodRole.DRIVER)::amount)
        .stream()
        .toList();
  }

  /** The design values beside each response's own frequency curve. */
  List<Chart> frequencies() {
    return design.events().isEmpty()
        ? List.of()
        : List.of(frequency(FloodRole.PEAK), frequency(FloodRole.VOLUME));
  }

  List<Chart> backTest() {
    List<Chart> charts =
        new ArrayList<>(List.of(agreement(FloodRole.PEAK), agreement(FloodRole.VOLUME)));
    List<Response> drawn =
        design.backTest().stream().filter(one -> one.hydrograph().isPresent()).toList();
    double largest =
        drawn.stream().mapToDouble(one -> design.observed(one, FloodRole.PEAK)).max().orElse(0);
    for (Response past : drawn) {
      charts.add(
          pastYear(past).variant(year(past), design.observed(past, FloodRole.PEAK) == largest));
    }
    return charts;
  }

  private Optional<Chart> together(
      String title, List<Response> responses, DoubleFunction<Text> name) {
    List<Trace> traces = new ArrayList<>();
    for (Response one : responses) {
      if (one.hydrograph().isPresent()) {
        boolean leads = design.headline().filter(one::equals).isPresent();
        traces.add(line(name.apply(one.name()), leads ? Trace.ACCENT : traces.size(), one));
      }
    }
    if (design.crestAbovePeak()) {
      design
          .headline()
          .filter(responses::contains)
          .ifPresent(
              one ->
                  one.hydrograph()
                      .ifPresent(
                          flood -> {
                            traces.add(dailyMean(flood, name.apply(one.name())));
                            traces.add(crest(flood, name.apply(one.name())));
                          }));
    }
    return traces.isEmpty() ? Optional.empty() : Optional.of(inTime(title, traces));
  }

  /** A flood's daily mean, across the 24 hours that it is the mean of. */
  private Trace dailyMean(Hydrograph flood, Text name) {
    Hydrograph.Window day = flood.highest(24);
    return Trace.of(
        Text.of(
            "design-hydrograph.trace.daily-mean",
            name,
            floods.unit(FloodRole.PEAK).amount(day.mean())),
        Mark.LINE_AND_POINTS,
        Trace.ALERT,
        List.of(Point.of(day.start(), day.mean()), Point.of(day.start() + 24, day.mean())));
  }

  private Trace crest(Hydrograph flood, Text name) {
    Hydrograph.Ordinate crest = flood.crest();
    return Trace.of(
        Text.of(
            "design-hydrograph.trace.crest",
            name,
            floods.unit(FloodRole.PEAK).amount(crest.flow())),
        Mark.DIAMONDS,
        Trace.INK,
        List.of(Point.of(crest.hour(), crest.flow())));
  }

  private Chart withTimes(Chart chart) {
    Triangle base = design.triangle().orElseThrow();
    Chart timed =
        chart.note(
            "design-hydrograph.note.times",
            base.hour(base.rise()) / 24,
            base.hour(base.steps()) / 24);
    return floods
        .peakInWords()
        .map(
            kind ->
                chart.note(
                    "design-hydrograph.note.times-and-kind",
                    Objects.requireNonNull(timed.note()),
                    kind))
        .orElse(timed);
  }

  private Chart frequency(FloodRole response) {
    double longest = design.events().get(design.events().size() - 1).name();
    Gev marginal = design.chain().marginal(response);
    List<Double> periods =
        ProbabilityPaper.periodsUpTo(longest).stream()
            .filter(t -> marginal.upperQuantile(1 / t) > 0)
            .toList();
    List<Trace> traces =
        List.of(
            ProbabilityPaper.curve(
                Text.of("design-hydrograph.trace.marginal"),
                Trace.MUTED,
                periods,
                t -> marginal.upperQuantile(1 / t)),
            Trace.of(
                Text.of("design-hydrograph.trace.design"),
                Mark.LINE_AND_POINTS,
                Trace.ACCENT,
                design.events(),
                one -> Point.of(one.name(), one.value(response))));
    return Chart.of(
            "design-hydrograph.chart.frequency",
            Axis.gumbelPaper(),
            Axis.linear(floods.labelWithUnit(response)),
            traces)
        .titled(Text.of("design-hydrograph.beside-marginal", floods.label(response)))
        .variant(floods.label(response), true);
  }

  private Chart agreement(FloodRole response) {
    double top = Arrays.stream(floods.values(response)).max().orElseThrow();
    List<Trace> traces =
        List.of(
            Trace.equalLine(Trace.MUTED, top),
            Trace.of(
                Text.of("design-hydrograph.trace.years"),
                Mark.POINTS,
                Trace.ACCENT,
                design.backTest(),
                one ->
                    Point.of(design.observed(one, response), one.value(response))
                        .named(year(one))));
    Function<String, Axis> axis =
        name -> Axis.linear(Text.of(name).withUnit(floods.unit(response).symbol()));
    return Chart.of(
            "design-hydrograph.chart.agreement",
            axis.apply("design-hydrograph.trace.observed"),
            axis.apply("design-hydrograph.trace.estimated"),
            traces)
        .titled(Text.of("design-hydrograph.against-observed", floods.label(response)))
        .variant(floods.label(response), true);
  }

  /** What is known of a past flood, with its peak at the hour of the estimate's. */
  List<Point> observed(Response past) {
    Triangle base = design.triangle().orElseThrow();
    double peakHour = base.hour(base.rise());
    return design
        .measured()
        .flatMap(source -> source.observed((int) past.name()))
        .map(flood -> points(flood.delayed(peakHour - flood.crest().hour())))
        .orElse(List.of(Point.of(peakHour, design.observed(past, FloodRole.PEAK))));
  }

  private Chart pastYear(Response past) {
    List<Point> observed = observed(past);
    Mark mark = observed.size() > 1 ? Mark.LINE_AND_POINTS : Mark.DIAMONDS;
    Text estimated = Text.of("design-hydrograph.trace.estimated");
    List<Trace> traces = new ArrayList<>();
    boolean belowPeak = observed.size() > 1 && floods.peakKind() != PeakKind.DAILY_MEAN;
    traces.add(
        Trace.of(
            Text.of(
                belowPeak
                    ? "design-hydrograph.trace.observed-means"
                    : "design-hydrograph.trace.observed"),
            mark,
            Trace.INK,
            observed));
    if (belowPeak) {
      Point peak =
          Point.of(
              past.hydrograph().orElseThrow().crest().hour(),
              design.observed(past, FloodRole.PEAK));
      traces.add(
          Trace.of(
              Text.of("design-hydrograph.trace.observed-peak"),
              Mark.DIAMONDS,
              Trace.INK,
              List.of(peak)));
    }
    traces.add(line(estimated, Trace.ACCENT, past));
    if (design.crestAbovePeak()) {
      traces.add(dailyMean(past.hydrograph().orElseThrow(), estimated.inSentence()));
    }
    return inTime("design-hydrograph.chart.past_year", traces)
        .titled(Text.of("design-hydrograph.estimate-of", year(past)))
        .note(
            design.crestAbovePeak()
                ? "design-hydrograph.note.aligned-mean"
                : "design-hydrograph.note.aligned");
  }

  private Chart inTime(String title, List<Trace> traces) {
    return Chart.of(
        title,
        Axis.linear(Text.of("design-hydrograph.column.hour")),
        Axis.linear(floods.unit(FloodRole.PEAK).axisLabel()).from(0),
        traces);
  }

  private static Trace line(Text label, int colour, Response response) {
    return Trace.of(label, Mark.LINE, colour, estimated(response));
  }

  static List<Point> estimated(Response response) {
    return points(response.hydrograph().orElseThrow());
  }

  private static List<Point> points(Hydrograph flood) {
    return flood.ordinates().stream().map(one -> Point.of(one.hour(), one.flow())).toList();
  }

  private static Text year(Response past) {
    return Text.year((int) past.name());
  }
}
