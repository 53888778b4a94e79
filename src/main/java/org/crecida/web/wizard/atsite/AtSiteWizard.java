package org.crecida.web.wizard.atsite;

import static org.crecida.analysis.atsite.AtSiteAnalysis.CYCLONIC_FLOODS;
import static org.crecida.analysis.atsite.AtSiteAnalysis.SERIES;
import static org.crecida.analysis.atsite.ModelChoice.ADOPT;
import static org.crecida.analysis.atsite.ModelChoice.BEST_PER_DISTRIBUTION;
import static org.crecida.analysis.atsite.ModelChoice.MODELS;
import static org.crecida.analysis.atsite.ModelChoice.PLOTTING_POSITION;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.atsite.AtSiteAnalysis;
import org.crecida.analysis.atsite.BandChoice;
import org.crecida.analysis.setting.Common;
import org.crecida.text.Text;
import org.crecida.web.wizard.DataInHand;
import org.crecida.web.wizard.Offer;
import org.crecida.web.wizard.Wizard;
import org.crecida.web.wizard.WizardStep;
import org.springframework.stereotype.Component;

/** From a series of annual maxima to design values with their band. */
@Component
class AtSiteWizard implements Wizard {

  @Override
  public String type() {
    return AtSiteAnalysis.KEY;
  }

  @Override
  public Offer offer() {
    return new Offer(
            Offer.Question.GAUGED,
            1,
            Text.of("at-site.offer.purpose"),
            Text.of("at-site.offer.needs"),
            Offer.unlessSeries(1, SERIES, "at-site.offer.lacks"))
        .recommended(AtSiteWizard::reason);
  }

  @Override
  public List<WizardStep> steps() {
    return List.of(
        WizardStep.titled("at-site.step.series")
            .asking(SERIES, Common.EXCLUDE_YEARS)
            .warning("largest-left-out")
            .showing("verdict", "record", "summary"),
        WizardStep.titled("at-site.step.models")
            .explaining("at-site.method.fitting", "model.formula.")
            .asking(MODELS)
            .askingWith(WizardStep.Place.SIDE, ModelSets::new, MODELS)
            .asking(CYCLONIC_FLOODS)
            .warning("model-not-fitted")
            .showing("ratio_diagram", "gumbel_tests"),
        WizardStep.titled("at-site.step.fits")
            .explaining("at-site.method.fitting", "model.formula.", "at-site.method.judging")
            .asking(PLOTTING_POSITION)
            .showing("frequency", "fits", "observed_fitted"),
        WizardStep.titled("at-site.step.adoption")
            .explaining("at-site.method.judging", "at-site.method.adoption")
            .asking(ADOPT, BEST_PER_DISTRIBUTION)
            .answering()
            .showing("comparison", "standard_errors", "adopted"),
        WizardStep.titled("at-site.step.values")
            .explaining(
                "at-site.band-method.", "at-site.method.median-band", "at-site.method.limits")
            .asking(Common.RETURN_PERIODS, Common.DESIGN_RETURN_PERIOD, Common.CONFIDENCE)
            .more(BandChoice.BAND, Common.BOOTSTRAP_SAMPLES, Common.SEED)
            .askingInUnits(new NamedFloodUnits(SERIES), AtSiteAnalysis.NAMED_FLOODS)
            .answering()
            .showing("frequency", "adopted", "named_floods", "rarity")
            .warning()
            .inFull());
  }

  @Override
  public Map<String, Object> quickly() {
    return Map.of(Common.BOOTSTRAP_SAMPLES.key(), 0);
  }

  @Override
  public boolean repeatable() {
    return true;
  }

  private static Optional<Offer.Reason> reason(DataInHand data) {
    return data.floodRecord()
        .map(
            one ->
                Offer.Reason.of(
                    data.of(one.reference()),
                    one.years() == 0
                        ? "question.why.annual"
                        : one.isShort() ? "question.why.short-record" : "question.why.long-record",
                    one.name(),
                    one.years()));
  }
}
