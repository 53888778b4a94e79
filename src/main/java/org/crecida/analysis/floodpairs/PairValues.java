package org.crecida.analysis.floodpairs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.floodpairs.DesignFloods.Line;
import org.crecida.analysis.floodpairs.DesignFloods.Rival;
import org.crecida.result.DesignValue;
import org.crecida.result.DesignValue.Alternative;
import org.crecida.result.Result;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.text.Text;

/** The design values of a joint analysis, each beside what other models and events give. */
record PairValues(YearlyPairs pairs, PairBands bands, DesignFloods floods) {

  /** Offers the values of the event that the answer counts first, and each variable's own last. */
  void offer(
      Result.Builder result,
      List<Rival> rivals,
      BiFunction<String, Double, List<Alternative>> alone) {
    floods.lines().stream()
        .sorted(Comparator.comparing(line -> line.kind() != floods.lead().kind()))
        .forEach(line -> offer(result, line, rivals));
    for (double period : floods.periods()) {
      for (String variable : YearlyPairs.VARIABLES) {
        result.offer(marginal(variable, period).beside(alone.apply(variable, period)));
      }
    }
  }

  /** The bands belong to the most likely pair, so a governing one has none. */
  private void offer(Result.Builder result, Line line, List<Rival> rivals) {
    boolean routed = line.adopted().routed();
    for (String variable : YearlyPairs.VARIABLES) {
      boolean x = variable.equals("x");
      Band band = routed ? Band.NONE : bands.of(line.kind().id(), line.returnPeriod(), variable);
      result.offer(
          bands.within(
              band,
              value(
                  line,
                  rivals,
                  variable,
                  pairs.label(variable),
                  unit(variable),
                  x ? PairFlood::x : PairFlood::y)));
    }
    if (routed) {
      Text level = Text.of("joint.column.max_elevation");
      Text outflow = Text.of("joint.column.max_outflow");
      Text length = floods.shaping().elevationUnit();
      result.offer(
          value(line, rivals, "level", level, length, PairFlood::maxElevation).withDecimals(2));
      result.offer(value(line, rivals, "outflow", outflow, unit("x"), PairFlood::maxOutflow));
    }
  }

  private DesignValue value(
      Line line,
      List<Rival> rivals,
      String key,
      Text name,
      Text unit,
      ToDoubleFunction<PairFlood> quantity) {
    double period = line.returnPeriod();
    List<Alternative> others = new ArrayList<>();
    for (Rival rival : rivals) {
      PairFlood flood = rival.floods().line(line.kind(), period).adopted();
      Text model = Text.of("joint.other-model", rival.name());
      // The reservoir's table has no bearing on the pair's own two values.
      boolean beyond = !YearlyPairs.VARIABLES.contains(key) && floods.isAboveTable(flood);
      Text label = beyond ? Text.of("joint.above-table", model) : model;
      others.add(new Alternative(label, quantity.applyAsDouble(flood)));
    }
    for (JointEvent kind : JointEvent.values()) {
      if (kind != line.kind()) {
        others.add(
            new Alternative(
                Text.of("joint.other-event", JointWords.event(kind.id()).inSentence()),
                quantity.applyAsDouble(floods.line(kind, period).adopted())));
      }
    }
    String kind = line.kind().id();
    return DesignValue.of(
            kind + "-" + key,
            label(name, kind),
            period,
            quantity.applyAsDouble(line.adopted()),
            unit)
        .beside(others);
  }

  private DesignValue marginal(String variable, double period) {
    String method = DesignPair.UNIVARIATE;
    DesignValue alone =
        DesignValue.of(
            method + "-" + variable,
            label(pairs.label(variable), method),
            period,
            floods.model().marginal(variable).returnLevel(period),
            unit(variable));
    return bands
        .within(bands.of(method, period, variable), alone)
        .about(pairs.side(variable).gauge().reference());
  }

  private Text unit(String variable) {
    return pairs.side(variable).gauge().unit().symbol();
  }

  private static Text label(Text quantity, String method) {
    return Text.of("joint.design-value." + method, quantity);
  }
}
