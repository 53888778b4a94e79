package org.crecida.web.wizard.homogeneity;

import java.util.List;
import org.crecida.analysis.homogeneity.Homogeneity;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.setting.Common;
import org.crecida.study.Analysis;
import org.crecida.text.Text;
import org.crecida.web.wizard.Offer;
import org.crecida.web.wizard.Wizard;
import org.crecida.web.wizard.WizardStep;
import org.springframework.stereotype.Component;

/** From a group of stations to the verdict on it, leaving stations out on the way. */
@Component
class HomogeneityWizard implements Wizard {
  @Override
  public String type() {
    return "homogeneity";
  }

  @Override
  public Offer offer() {
    return new Offer(
        Offer.Question.UNGAUGED,
        3,
        Text.of("homogeneity.offer.purpose"),
        Text.of("homogeneity.offer.needs"),
        Offer.unlessRegion(2, RegionSteps::isAnnual, "homogeneity.offer.lacks"));
  }

  @Override
  public List<WizardStep> steps() {
    return List.of(
        RegionSteps.titled("homogeneity.step.stations")
            .asking(Members.REGION, Members.SERIES, Members.EXCLUDE)
            .warning("short-record", "no-lmoments", "no-cv")
            .showing("stations", "years_covered", "positions"),
        RegionSteps.excluding("homogeneity.step.ratios")
            .warning("few-stations", "no-discordancy", "no-lmoments")
            .showing("discordancy_verdict", "discordancy", "ratios", "variability"),
        RegionSteps.titled("homogeneity.step.tests")
            .asking(Homogeneity.SIMULATIONS)
            .more(Common.SEED)
            .showing("verdict", "heterogeneity", "langbein_verdict", "langbein_limits"),
        RegionSteps.excluding("homogeneity.step.exclude")
            .showing("verdict", "discordancy_verdict", "variability", "scaled_records", "langbein"),
        RegionSteps.titled("homogeneity.step.fit")
            .answering()
            .showing("ratio_diagram", "goodness_of_fit")
            .warning());
  }

  @Override
  public List<FollowUp> followUps(Analysis finished) {
    return List.of(
        RegionSteps.followUp("regional.title", "regional", finished),
        RegionSteps.followUp("envelope.title", "envelope", finished));
  }
}
