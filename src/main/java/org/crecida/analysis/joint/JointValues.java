package org.crecida.analysis.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.bivariate.Marginals;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.joint.DesignFloods.Line;
import org.crecida.analysis.joint.JointBootstrap.Bounded;
import org.crecida.result.DesignValue;
import org.crecida.result.DesignValue.Alternative;
import org.crecida.result.Result;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.text.Text;

/** The design values of a joint analysis, each beside what other models and events give. */
record JointValues(
    YearlyPairs pairs,
    JointBootstrap bootstrap,
    DesignFloods floods,
    ModelComparison models,
    Marginals marginals) {

  private record Rival(Text name, DesignFloods floods) {}

  /** Offers the values of the event that the answer counts first. */
  void offer(Result.Builder result, List<BivariateFit> fits, Progress progress) {
    List<Rival> rivals = new ArrayList<>();
    for (BivariateFit fit : fits) {
      Progress own =
          progress.part((double) rivals.size() / fits.size(), (rivals.size() + 1.0) / fits.size());
      rivals.add(
          new Rival(
              Text.of("joint.other-model", ModelComparison.name(fit.form())),
              floods.under(fit.model(), own)));
    }
    floods.lines().stream()
        .sorted(Comparator.comparing(line -> line.kind() != floods.lead().kind()))
        .forEach(line -> offer(result, line, rivals));
    for (double period : floods.periods()) {
      Bounded alone = bootstrap.event(DesignEvent.UNIVARIATE, period);
      result.offer(marginal("x", period, alone.event().x(), alone.x()));
      result.offer(marginal("y", period, alone.event().y(), alone.y()));
    }
  }

  /** The bands belong to the most likely pair, so a governing one has none. */
  private void offer(Result.Builder result, Line line, List<Rival> rivals) {
    Bounded bands = bootstrap.event(line.kind().id(), line.returnPeriod());
    boolean routed = line.adopted().routed();
    for (String variable : YearlyPairs.VARIABLES) {
      boolean x = variable.equals("x");
      Band band = routed ? Band.NONE : x ? bands.x() : bands.y();
      result.offer(
          bootstrap.within(
              band,
              value(
                  line,
                  rivals,
                  variable,
                  pairs.label(variable),
                  unit(variable),
                  x ? Flood::x : Flood::y)));
    }
    if (routed) {
      Text level = Text.of("joint.column.max_elevation");
      Text outflow = Text.of("joint.column.max_outflow");
      Text length = floods.shaping().elevationUnit();
      result.offer(
          value(line, rivals, "level", level, length, Flood::maxElevation).withDecimals(2));
      result.offer(value(line, rivals, "outflow", outflow, unit("x"), Flood::maxOutflow));
    }
  }

  private DesignValue value(
      Line line,
      List<Rival> rivals,
      String key,
      Text name,
      Text unit,
      ToDoubleFunction<Flood> quantity) {
    double period = line.returnPeriod();
    List<Alternative> others = new ArrayList<>();
    for (Rival rival : rivals) {
      Flood flood = rival.floods().line(line.kind(), period).adopted();
      Text label =
          floods.isAboveTable(flood) ? Text.of("joint.above-table", rival.name()) : rival.name();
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

  private DesignValue marginal(String variable, double period, double value, Band band) {
    List<Alternative> others =
        new ArrayList<>(
            models.alternatives(
                model -> (variable.equals("x") ? model.x() : model.y()).returnLevel(period)));
    others.add(new Alternative(Text.of("joint.fitted-alone"), marginals.alone(variable, period)));
    String method = DesignEvent.UNIVARIATE;
    DesignValue alone =
        DesignValue.of(
            method + "-" + variable,
            label(pairs.label(variable), method),
            period,
            value,
            unit(variable));
    return bootstrap
        .within(band, alone)
        .beside(others)
        .about(pairs.side(variable).gauge().reference());
  }

  private Text unit(String variable) {
    return pairs.side(variable).gauge().unit().symbol();
  }

  private static Text label(Text quantity, String method) {
    return Text.of("joint.design-value." + method, quantity);
  }
}
