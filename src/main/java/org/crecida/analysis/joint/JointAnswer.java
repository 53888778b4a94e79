package org.crecida.analysis.joint;

import java.util.Arrays;
import java.util.List;
import org.crecida.analysis.atsite.Band;
import org.crecida.analysis.bivariate.ModelWords;
import org.crecida.analysis.bivariate.YearlyPairs;
import org.crecida.analysis.joint.JointBootstrap.Bounded;
import org.crecida.result.Result;
import org.crecida.stats.bivariate.BivariateFit;
import org.crecida.stats.bivariate.JointEvent;
import org.crecida.text.Text;

/**
 * The answer of a joint analysis. Its first sentence may be read alone, so it names the event and
 * gives each variable's own value.
 */
record JointAnswer(
    YearlyPairs pairs, BivariateFit fit, JointBootstrap bootstrap, DesignFloods floods) {

  void addTo(Result.Builder result) {
    double period = floods.headline();
    JointEvent kind = floods.lead().kind();
    Flood flood = floods.line(kind, period).adopted();
    DesignEvent alone = bootstrap.event(DesignEvent.UNIVARIATE, period).event();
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
        JointWords.pair(pairs, alone.x(), alone.y()));
    List<Text> others =
        Arrays.stream(JointEvent.values()).filter(other -> other != kind).map(this::other).toList();
    result.answer("joint.answer.others", Text.exact(period), Text.join(" ", others));
    Bounded bands = bootstrap.event(kind.id(), period);
    if (flood.routed()) {
      result.answer("joint.answer.level");
    } else if (bands.x().exists()) {
      result.answer(
          "joint.answer.bands", bootstrap.level(), range(bands.x(), "x"), range(bands.y(), "y"));
    }
    result.answer(
        "bivariate.answer.fitted",
        ModelWords.form(fit.form()),
        ModelWords.estimator(fit.estimator()),
        ModelWords.association(fit.model().dependence()));
  }

  private Text other(JointEvent kind) {
    Flood flood = floods.line(kind, floods.headline()).adopted();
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
