package org.crecida.web.wizard.sites;

import static org.crecida.analysis.sites.SitesSettings.ADOPT;
import static org.crecida.analysis.sites.SitesSettings.EXPONENT;
import static org.crecida.analysis.sites.SitesSettings.REGIONAL;
import static org.crecida.analysis.sites.SitesSettings.RETURN_PERIODS;
import static org.crecida.analysis.sites.SitesSettings.ROUND_UP_DIGITS;
import static org.crecida.analysis.sites.SitesSettings.SITES;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.sites.SitesAnalysis;
import org.crecida.text.Text;
import org.crecida.web.wizard.Offer;
import org.crecida.web.wizard.Wizard;
import org.crecida.web.wizard.WizardStep;
import org.springframework.stereotype.Component;

/** From a list of structures to one table of their design floods. */
@Component
class SitesWizard implements Wizard {

  @Override
  public String type() {
    return SitesAnalysis.KEY;
  }

  @Override
  public Offer offer() {
    return new Offer(
        Offer.Question.UNGAUGED,
        5,
        Text.of("sites.offer.purpose"),
        Text.of("sites.offer.needs"),
        draft -> Optional.empty());
  }

  @Override
  public List<WizardStep> steps() {
    return List.of(
        WizardStep.titled("sites.step.sites").asking(SITES).showing("map"),
        WizardStep.titled("sites.step.regional").asking(REGIONAL).showing("flood_by_area"),
        WizardStep.titled("sites.step.gauges").asking(EXPONENT).showing("exponent_used"),
        WizardStep.titled("sites.step.adopt").asking(ADOPT).showing("side_by_side", "by_site"),
        WizardStep.titled("sites.step.table")
            .asking(RETURN_PERIODS, ROUND_UP_DIGITS)
            .answering()
            .showing("table")
            .warning());
  }
}
