package org.crecida.analysis.floodpairs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.rarity.NamedFlood;
import org.crecida.analysis.rarity.Rarity;
import org.crecida.analysis.setting.Decimal;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Point;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.text.Text;

/** The return periods of the pairs that the engineer names: as each kind of event, and alone. */
record NamedPairs(List<NamedFlood> floods, YearlyPairs pairs, PairModel model, PairBands bands) {
  static final Setting<Double> X = Setting.required("joint.named.x", Decimal.POSITIVE);
  static final Setting<Double> Y = Setting.required("joint.named.y", Decimal.POSITIVE);

  private record Row(NamedFlood flood, String event, Text words, Rarity rarity) {}

  List<Point> points() {
    return floods.stream()
        .map(one -> Point.of(one.amount(X), one.amount(Y)).named(one.name()))
        .toList();
  }

  void answer(Result.Builder result, JointEvent kind) {
    for (NamedFlood flood : floods.stream().limit(NamedFlood.MOST_IN_ANSWER).toList()) {
      result.answer(
          "joint.answer.named",
          flood.name(),
          JointWords.pair(pairs, flood.amount(X), flood.amount(Y)),
          Text.of("joint.counting." + kind.id()),
          asEvent(flood, kind).rarity.inWords(bands.level()));
    }
  }

  void addSection(Result.Builder result, JointEvent lead) {
    if (!floods.isEmpty()) {
      result.section(Section.Part.RESULTS, "rarity.section", table(lead));
    }
  }

  private Table table(JointEvent lead) {
    List<Row> rows = new ArrayList<>();
    for (NamedFlood flood : floods) {
      for (JointEvent kind : JointEvent.values()) {
        rows.add(asEvent(flood, kind));
      }
      double x = flood.amount(X);
      double y = flood.amount(Y);
      rows.add(
          alone(
              flood,
              "x",
              rarity(
                  one -> one.marginal("x").exceedance(x), x >= model.marginal("x").upperBound())));
      rows.add(
          alone(
              flood,
              "y",
              rarity(
                  one -> one.marginal("y").exceedance(y), y >= model.marginal("y").upperBound())));
    }
    var table =
        NamedFlood.table(rows, Row::flood)
            .exact("bivariate.column.x", row -> row.flood.amount(X))
            .headed(pairs.heading("x"))
            .exact("bivariate.column.y", row -> row.flood.amount(Y))
            .headed(pairs.heading("y"))
            .named("joint.named.event", Row::event, Row::words);
    return Rarity.addColumns(table, rows, Row::rarity)
        .highlight(row -> row.event.equals(lead.id()))
        .note(bands.hasBands() ? "rarity.note.band" : "rarity.note.no-band", bands.level())
        .build();
  }

  private Row alone(NamedFlood flood, String variable, Rarity rarity) {
    return new Row(
        flood, variable, Text.of("joint.named.alone", JointWords.name(pairs, variable)), rarity);
  }

  private Row asEvent(NamedFlood flood, JointEvent kind) {
    double x = flood.amount(X);
    double y = flood.amount(Y);
    boolean aboveX = x >= model.marginal("x").upperBound();
    boolean aboveY = y >= model.marginal("y").upperBound();
    return new Row(
        flood,
        kind.id(),
        JointWords.event(kind.id()),
        rarity(
            one -> one.probability(kind, x, y),
            kind == JointEvent.AND ? aboveX || aboveY : aboveX && aboveY));
  }

  /** The band is read from the refitted models that give the design events theirs. */
  private Rarity rarity(ToDoubleFunction<PairModel> probability, boolean impossible) {
    ToDoubleFunction<PairModel> chance = one -> Math.max(0, probability.applyAsDouble(one));
    Band band = bands.of(chance);
    return Rarity.ofProbability(
        chance.applyAsDouble(model), band.lower(), band.upper(), impossible);
  }
}
