package org.crecida.analysis.designhydrograph;

import static org.crecida.analysis.designhydrograph.HydrographSettings.DRIVER_FROM;
import static org.crecida.analysis.designhydrograph.HydrographSettings.HYDROGRAPHS_FROM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Inputs;
import org.crecida.analysis.setting.MethodChange;
import org.crecida.analysis.setting.Settings;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Trace;
import org.crecida.result.Trace.Mark;
import org.crecida.study.Variable;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Each sedigraph under the hydrograph of the same storm (Domínguez Esquivel 2000, figures 4.7 to
 * 4.10).
 */
record WaterAndSediment(Design design, EstimatedPeaks sediment, EstimatedPeaks water) {
  static final MethodChange ADDED =
      MethodChange.addition("design-hydrograph.change.hydrographs-from").adding(HYDROGRAPHS_FROM);

  private static final int SEDIMENT_COLOUR = 0;

  /** Empty unless these are sedigraphs, and another analysis is named for their hydrographs. */
  static Optional<WaterAndSediment> of(
      Design design, EstimatedPeaks own, Inputs inputs, Settings settings) {
    boolean driven = settings.find(DRIVER_FROM).isPresent();
    var source = driven ? DRIVER_FROM : HYDROGRAPHS_FROM;
    if (!design.floods().isSediment() || settings.find(source).isEmpty()) {
      return Optional.empty();
    }
    String id = settings.get(source);
    Optional<WaterAndSediment> both =
        inputs
            .analysis(source, id)
            .output(EstimatedPeaks.class)
            .filter(other -> other.unit().variable() == Variable.DISCHARGE)
            .map(other -> new WaterAndSediment(design, own, other));
    if (!driven) {
      EstimatedPeaks other =
          both.map(WaterAndSediment::water)
              .filter(one -> !one.drawn().design().isEmpty())
              .orElseThrow(() -> source.refuse("design-hydrograph.refusal.no-hydrographs", id));
      if (!other.driver().equals(own.driver())) {
        throw source.refuse(
            "design-hydrograph.refusal.other-driver",
            id,
            design.floods().gauge(FloodRole.DRIVER).cited());
      }
      if (Collections.disjoint(other.design().keySet(), own.design().keySet())) {
        throw source.refuse("design-hydrograph.refusal.other-periods", id);
      }
    }
    return both;
  }

  /** A variant for each return period that has both; the report prints the one that leads. */
  List<Chart> designEvents() {
    List<Response> both =
        design.events().stream()
            .filter(
                one ->
                    sediment.drawn().design().containsKey(one.name())
                        && water.drawn().design().containsKey(one.name()))
            .toList();
    List<Chart> charts = new ArrayList<>();
    for (Response event : both) {
      boolean printed =
          both.stream().anyMatch(design::leads) ? design.leads(event) : charts.isEmpty();
      List<Trace> traces =
          List.of(
              ofSediment(
                  "design-hydrograph.trace.sedigraph",
                  Mark.LINE,
                  sediment.drawn().design().get(event.name())),
              ofWater(
                  "design-hydrograph.trace.hydrograph",
                  Mark.LINE,
                  water.drawn().design().get(event.name())));
      charts.add(
          chart("design-hydrograph.chart.water_and_sediment", traces)
              .note(
                  water.driver().equals(sediment.driver())
                      ? "design-hydrograph.note.two-fits"
                      : "design-hydrograph.note.two-axes")
              .variant(Text.of("result.period", Text.exact(event.name())), printed));
    }
    return charts;
  }

  /** A variant for each year that has both estimates; the report prints that of most sediment. */
  List<Chart> pastYears() {
    List<Response> both =
        design.backTest().stream()
            .filter(
                one ->
                    sediment.drawn().past().containsKey(one.name())
                        && water.drawn().past().containsKey(one.name()))
            .toList();
    Optional<Response> largest =
        both.stream().max(Comparator.comparingDouble(one -> design.observed(one, FloodRole.PEAK)));
    List<Chart> charts = new ArrayList<>();
    for (Response past : both) {
      double year = past.name();
      List<Point> flows = water.drawn().observed().getOrDefault(year, List.of());
      List<Point> rates = sediment.drawn().observed().getOrDefault(year, List.of());
      boolean daily = flows.size() > 1 && flows.size() == rates.size();
      // Both records are of the same days, so the sediment keeps its lag behind the water.
      double lag = daily ? flows.get(0).x() - rates.get(0).x() : 0;
      List<Trace> traces =
          List.of(
              ofSediment(
                  "design-hydrograph.trace.sedigraph",
                  Mark.LINE,
                  sediment.drawn().past().get(year)),
              ofSediment("design-hydrograph.trace.observed-sediment", Mark.POINTS, rates)
                  .moved(one -> new Point(one.x() + lag, one.y(), null, null)),
              ofWater(
                  "design-hydrograph.trace.hydrograph", Mark.LINE, water.drawn().past().get(year)),
              ofWater("design-hydrograph.trace.observed-water", Mark.HOLLOW_POINTS, flows));
      charts.add(
          chart("design-hydrograph.chart.past_water_and_sediment", traces)
              .note(
                  daily
                      ? "design-hydrograph.note.moved-together"
                      : "design-hydrograph.note.aligned")
              .variant(Text.year((int) year), largest.equals(Optional.of(past))));
    }
    return charts;
  }

  private Chart chart(String title, List<Trace> traces) {
    return Chart.of(
            title,
            Axis.linear(Text.of("design-hydrograph.column.hour")),
            Axis.linear(sediment.unit().axisLabel()).from(0),
            traces)
        .withSecondAxis(Axis.linear(water.unit().axisLabel()).from(0));
  }

  private static Trace ofSediment(String label, Mark mark, @Nullable List<Point> points) {
    return Trace.of(Text.of(label), mark, SEDIMENT_COLOUR, points == null ? List.of() : points);
  }

  private static Trace ofWater(String label, Mark mark, @Nullable List<Point> points) {
    return Trace.of(Text.of(label), mark, Trace.ACCENT, points == null ? List.of() : points)
        .onSecondAxis();
  }
}
