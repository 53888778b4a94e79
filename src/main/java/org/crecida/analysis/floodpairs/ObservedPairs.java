package org.crecida.analysis.floodpairs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.screening.Screening;
import org.crecida.result.Axis;
import org.crecida.result.Chart;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.Trace;
import org.crecida.stats.Descriptive;
import org.crecida.text.Text;

/** What the two records show by themselves, and how a model's probabilities follow them. */
public record ObservedPairs(YearlyPairs pairs) {

  /** Both records against time, gaps left open. */
  public Chart timeChart() {
    return Chart.of(
            "joint.chart.records",
            Axis.years(),
            Axis.linear(pairs.heading("x")),
            List.of(
                inTime("x", Trace.ACCENT),
                inTime("y", 0).onSecondAxis(),
                leftOut("x", Trace.ACCENT),
                leftOut("y", 0).onSecondAxis()))
        .withSecondAxis(Axis.linear(pairs.heading("y")));
  }

  private Trace leftOut(String variable, int colour) {
    Trace marks = Screening.leftOut(pairs.side(variable).gauge());
    return Trace.of(
        Text.of("engine.case", marks.label(), JointWords.name(pairs, variable)),
        marks.mark(),
        colour,
        marks.points());
  }

  private Trace inTime(String variable, int colour) {
    List<Point> points = new ArrayList<>();
    pairs
        .side(variable)
        .byYear()
        .forEach(
            (year, value) -> {
              if (!points.isEmpty() && points.get(points.size() - 1).x() < year - 1) {
                points.add(Point.of(year - 1, Double.NaN));
              }
              points.add(Point.of(year, value));
            });
    return Trace.of(pairs.label(variable), Trace.Mark.LINE_AND_POINTS, colour, points);
  }

  /** The joint probabilities of the common years, in their order. */
  public Chart probabilityChart(double[] empirical, double[] fitted) {
    List<Integer> years = pairs.years();
    Trace floods =
        Trace.of(
            Text.of("model.trace.observations"),
            Trace.Mark.POINTS,
            Trace.INK,
            IntStream.range(0, years.size()).boxed().toList(),
            i -> Point.of(empirical[i], fitted[i]).named(Text.literal(years.get(i).toString())));
    return Chart.of(
            "joint.chart.probabilities",
            probabilityAxis("joint.column.empirical"),
            probabilityAxis("joint.column.fitted"),
            List.of(diagonal("result.equal-line"), floods))
        .note(
            "joint.note.probabilities", Text.fixed(Descriptive.correlation(fitted, empirical), 3));
  }

  /** What the screening of each record finds against its randomness. */
  public List<Text> screened() {
    return YearlyPairs.VARIABLES.stream()
        .flatMap(
            variable ->
                Screening.ifUsable(pairs.side(variable).gauge())
                    .filter(screening -> !screening.random())
                    .map(
                        screening ->
                            Text.of("joint.screened", pairs.label(variable), screening.signs()))
                    .stream())
        .toList();
  }

  public void warnOfRepeats(Result.Builder result) {
    Map<List<Double>, List<Integer>> yearsByPair = new LinkedHashMap<>();
    for (int year : pairs.years()) {
      List<Double> pair =
          Stream.of(pairs.x(), pairs.y()).map(side -> side.byYear().get(year)).toList();
      yearsByPair.computeIfAbsent(pair, key -> new ArrayList<>()).add(year);
    }
    List<Text> repeats =
        yearsByPair.values().stream()
            .filter(years -> years.size() > 1)
            .map(years -> Text.join(" = ", years))
            .toList();
    if (!repeats.isEmpty()) {
      result.warn("joint.warning.repeated-pair", Text.join("; ", repeats));
    }
  }

  public static Axis probabilityAxis(String label) {
    return Axis.linear(Text.of(label)).from(0).to(1);
  }

  public static Trace diagonal(String label) {
    return Trace.of(
        Text.of(label), Trace.Mark.DASHED, Trace.MUTED, List.of(Point.of(0, 0), Point.of(1, 1)));
  }
}
