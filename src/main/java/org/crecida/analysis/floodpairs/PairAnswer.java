package org.crecida.analysis.floodpairs;

import java.util.Arrays;
import java.util.List;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.result.Result;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.text.Text;

/**
 * The answer of a joint analysis. Its first sentence may be read alone, so it names the event and
 * gives each variable's own value.
 */
record PairAnswer(YearlyPairs pairs, PairBands bands, DesignFloods floods) {

  void addTo(Result.Builder result) {
    double period = floods.headline();
    JointEvent kind = floods.lead().kind();
    PairFlood flood = floods.line(kind, period).adopted();
    Text pair = JointWords.pair(pairs, flood.x(), flood.y());
    result.answer(
        "joint.answer.pair",
        Text.exact(period),
        Text.of("joint.counting." + kind.id()),
        flood.routed()
            ? Text.of(
                "joint.answer.routed",
                pair,
                floods.level(flood.maxElevation()),
                floods.shaping().flow().amount(flood.maxOutflow()))
            : pair,
        JointWords.pair(
            pairs,
            floods.model().marginal("x").returnLevel(period),
            floods.model().marginal("y").returnLevel(period)));
    Band x = bands.of(kind.id(), period, "x");
    if (!flood.routed() && x.exists()) {
      result.answer(
          "joint.answer.bands",
          bands.level(),
          range(x, "x"),
          range(bands.of(kind.id(), period, "y"), "y"));
    }
    List<Text> others =
        Arrays.stream(JointEvent.values()).filter(other -> other != kind).map(this::other).toList();
    result.answer("joint.answer.others", Text.exact(period), Text.join(" ", others));
    result.answer(flood.routed() ? "joint.answer.level" : "joint.answer.likeliest");
  }

  private Text other(JointEvent kind) {
    PairFlood flood = floods.line(kind, floods.headline()).adopted();
    Text name = JointWords.event(kind.id());
    Text pair = JointWords.pair(pairs, flood.x(), flood.y());
    return flood.routed()
        ? Text.of("joint.answer.other-routed", name, pair, floods.level(flood.maxElevation()))
        : Text.of("joint.answer.other", name, pair);
  }

  private Text range(Band band, String variable) {
    return Text.of(
        "result.range", band.lower(), pairs.side(variable).gauge().unit().amount(band.upper()));
  }
}
