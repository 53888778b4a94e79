package org.crecida.analysis.boundedgev;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crecida.analysis.atsite.FrequencyCurve;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.atsite.ModelColours;
import org.crecida.analysis.atsite.ModelNames;
import org.crecida.analysis.atsite.ProbabilityPaper;
import org.crecida.result.Axis;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Table;
import org.crecida.result.Trace;
import org.crecida.stats.Descriptive;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.distribution.Model;
import org.crecida.study.Unit;
import org.crecida.text.Text;

/** The lower curve beside the five other models that Campos-Aranda (2022) checks it against. */
final class OtherModels {
  private static final double CHECKED_PERIOD = 1500;
  private static final String LOWER = "lower";
  private static final List<Model> MODELS =
      List.of(Model.LN3_LMOM, Model.LP3_LOGMOM, Model.GLO_LMOM, Model.GPA_LMOM, Model.WAKEBY_LMOM);

  private final Maxima maxima;
  private final FrequencyCurve lower;
  private final Map<String, FrequencyCurve> others = new LinkedHashMap<>();

  private record Flood(String model, double period, double value) {}

  OtherModels(Maxima maxima, FrequencyCurve lower) {
    this.maxima = maxima;
    this.lower = lower;
    for (Model model : MODELS) {
      model
          .fit(maxima.sample())
          .distribution()
          .ifPresent(fit -> others.put(model.id(), new FrequencyCurve(fit, maxima.zeroShare())));
    }
  }

  /** What the unbounded curves give, for a reviewer to compare. */
  List<DesignValue.Alternative> alternatives(double period) {
    return floods(period).stream()
        .map(flood -> new DesignValue.Alternative(name(flood.model()), flood.value()))
        .toList();
  }

  List<Block> blocks() {
    return others.isEmpty() ? List.of(chart()) : List.of(verdict(), chart(), table());
  }

  private Paragraph verdict() {
    Unit unit = maxima.gauge().unit();
    double own = lower.at(CHECKED_PERIOD);
    double median =
        Descriptive.median(
            others.values().stream().mapToDouble(curve -> curve.at(CHECKED_PERIOD)).toArray());
    String message = own >= median ? "bounded-gev.check.not-below" : "bounded-gev.check.below";
    return Paragraph.verdict(
        "model_check",
        own >= median,
        Text.of(message, unit.amount(own), unit.amount(median), others.size()));
  }

  private Table table() {
    List<Flood> floods =
        Stream.of(50.0, 100.0, 500.0, 1000.0, CHECKED_PERIOD)
            .flatMap(period -> floods(period).stream())
            .toList();
    return Table.of("bounded-gev.table.unbounded_models", floods)
        .term("column.model", Flood::model, OtherModels::name)
        .exact("column.return_period", Flood::period)
        .number("column.value", Flood::value)
        .headed(maxima.gauge().unit().axisLabel())
        .highlight(flood -> flood.model().equals(LOWER))
        .pivot("return_period", "value", "model")
        .build();
  }

  private Chart chart() {
    List<Double> periods = ProbabilityPaper.periodsUpTo(CHECKED_PERIOD);
    List<Trace> traces = new ArrayList<>();
    others.forEach(
        (id, curve) ->
            traces.add(
                ProbabilityPaper.curve(
                    name(id),
                    ModelColours.of(Model.byId(id).orElseThrow().family()),
                    periods,
                    curve::at)));
    traces.add(ProbabilityPaper.curve(name(LOWER), Trace.ACCENT, periods, lower::at));
    traces.add(ProbabilityPaper.observations(maxima.plotted(PlottingPosition.CUNNANE)));
    return Chart.of(
        "bounded-gev.chart.unbounded_curves",
        Axis.gumbelPaper(),
        Axis.linear(maxima.gauge().unit().axisLabel()).from(0),
        traces);
  }

  private List<Flood> floods(double period) {
    List<Flood> floods = new ArrayList<>(List.of(new Flood(LOWER, period, lower.at(period))));
    others.forEach((id, curve) -> floods.add(new Flood(id, period, curve.at(period))));
    return floods;
  }

  private static Text name(String id) {
    return id.equals(LOWER) ? Text.of("bounded-gev.trace.unbounded") : ModelNames.ofId(id);
  }
}
