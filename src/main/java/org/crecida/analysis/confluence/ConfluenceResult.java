package org.crecida.analysis.confluence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Progress;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.bivariate.Marginals;
import org.crecida.analysis.bivariate.ModelEvidence;
import org.crecida.analysis.bivariate.ModelWords;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section.Part;
import org.crecida.stats.PlottingPosition;
import org.crecida.stats.bivariate.Estimator;
import org.crecida.text.Text;

/** Puts a confluence's curves into words, design values and sections. */
record ConfluenceResult(
    Reaches reaches,
    Pairing pairing,
    ModelEvidence evidence,
    Curves curves,
    List<Double> periods,
    double headline) {

  /** {@code fittedBy} is empty for a model whose parameters were given. */
  void addTo(Result.Builder result, Optional<Estimator> fittedBy, Progress progress) {
    for (int i = 0; i < periods.size(); i++) {
      result.offer(designValue(periods.get(i)));
      progress.accept(0.2 * (i + 1) / periods.size());
    }
    answer(result, fittedBy);
    warnOfNegativeFlow(result);
    Maxima.extrapolation(pairing.pairs().years().size(), periods).ifPresent(result::warn);
    Marginals marginals = new Marginals(evidence, fittedBy.equals(Optional.of(Estimator.MLE)));
    marginals.warning(List.of(headline)).ifPresent(result::warn);
    addSections(result, marginals, progress.part(0.2, 1));
    describeMethod(result, fittedBy);
  }

  /** The reach wanted, in words that can follow "Flood" or "Discharge". */
  private Text wanted() {
    return Text.of(
        "confluence.reach." + reaches.target().key(),
        pairing.pairs().label("x"),
        pairing.pairs().label("y"));
  }

  private DesignValue designValue(double period) {
    Text label = Text.of("confluence.design-value", wanted());
    return DesignValue.of(
            "fitted", label, period, curves.answer().at(period), reaches.unit().symbol())
        .beside(
            curves.others().stream()
                .map(curve -> new DesignValue.Alternative(curve.name(), curve.at(period)))
                .toList());
  }

  private void answer(Result.Builder result, Optional<Estimator> fittedBy) {
    double period = headline;
    result.answer(
        "confluence.answer.flood",
        Text.exact(period),
        wanted(),
        reaches.unit().amount(curves.answer().at(period)));
    if (reaches.target() == Target.CONFLUENCE) {
      result.answer(
          "confluence.answer.between",
          reaches.unit().amount(curves.at(Curves.INDEPENDENCE, period)),
          reaches.unit().amount(curves.at(Curves.COMPLETE_DEPENDENCE, period)));
    } else {
      result.answer("confluence.answer.tributary");
    }
    result.answer("confluence.answer.no-band");
    Text form = ModelWords.form(evidence.form(), evidence.pairs());
    Text association = ModelWords.association(evidence.model().dependence());
    fittedBy.ifPresentOrElse(
        by -> result.answer("bivariate.answer.fitted", form, ModelWords.estimator(by), association),
        () -> result.answer("confluence.answer.given", form, association));
  }

  private void warnOfNegativeFlow(Result.Builder result) {
    List<Integer> years =
        pairing.rows().stream().filter(row -> row.combined() < 0).map(Pairing.Pair::year).toList();
    List<Text> negative =
        periods.stream().filter(period -> curves.answer().at(period) < 0).map(Text::exact).toList();
    List<Text> cases = new ArrayList<>();
    if (!years.isEmpty()) {
      cases.add(Text.of("confluence.negative.years", Text.years(years)));
    }
    if (!negative.isEmpty()) {
      cases.add(Text.of("confluence.negative.periods", Text.join("; ", negative)));
    }
    if (reaches.target() == Target.TRIBUTARY && !cases.isEmpty()) {
      result.warn("confluence.warning.negative-flow", cases);
    }
  }

  private void addSections(Result.Builder result, Marginals marginals, Progress progress) {
    CurveEvidence shown = new CurveEvidence(reaches, pairing, evidence, curves, periods, headline);
    result.section(
        Part.RESULTS, "confluence.section.curve", shown.curvesChart(), shown.quantiles());
    if (reaches.target() == Target.CONFLUENCE) {
      result.section(Part.RESULTS, "confluence.section.equal", shown.equalFrequencies());
    }
    GaugeCheck check = new GaugeCheck(reaches, evidence.pairs());
    result.section(Part.RESULTS, "confluence.section.check", check.against(curves, progress));

    Text way = Text.of("confluence.pairing." + pairing.way(), pairing.rows().size());
    result.section(
        Part.DATA,
        "confluence.section.pairs",
        reaches.target().sketch(pairing.pairs().label("x"), pairing.pairs().label("y")),
        new Paragraph("pairing", way, Paragraph.Tone.PLAIN),
        shown.pairsChart(),
        shown.pairs());
    result.section(
        Part.DATA, "confluence.section.regressions", new RegressionEvidence(pairing).blocks());

    List<Block> model = new ArrayList<>(marginals.charts(PlottingPosition.WEIBULL, periods));
    model.addAll(List.of(evidence.parameters(), evidence.dependence().build(), check.ownFits()));
    result.section(Part.CHECKS, "bivariate.section.model", model);
  }

  private void describeMethod(Result.Builder result, Optional<Estimator> fittedBy) {
    if (!pairing.regressions().isEmpty()) {
      result.method("confluence.method.regressions");
    }
    result.method("bivariate.method.model");
    result.method("bivariate.method.dependence." + evidence.model().dependence().family().id());
    fittedBy.ifPresent(by -> result.method("bivariate.method.by." + by.id()));
    result.method(
        "confluence.method.curve",
        reaches.target() == Target.CONFLUENCE
            ? Text.of("confluence.extreme-curves")
            : Text.literal(""));
    result.method("confluence.method.limits");
    result.cite("reference.dominguez-2000");
  }
}
