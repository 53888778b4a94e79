package org.crecida.web.wizard.sites;

import static org.crecida.analysis.sites.SitesSettings.ADOPT;
import static org.crecida.analysis.sites.SitesSettings.EXPONENT;
import static org.crecida.analysis.sites.SitesSettings.REGIONAL;
import static org.crecida.analysis.sites.SitesSettings.RETURN_PERIODS;
import static org.crecida.analysis.sites.SitesSettings.ROUND_UP_DIGITS;
import static org.crecida.analysis.sites.SitesSettings.SITES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.output.SitePeaks;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.sites.SitesAnalysis;
import org.crecida.analysis.sites.SitesSettings;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.wizard.DataInHand;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.Offer;
import org.crecida.web.wizard.Wizard;
import org.crecida.web.wizard.WizardStep;
import org.crecida.web.wizard.field.Options;
import org.springframework.stereotype.Component;

/** From a list of structures to one table of their design floods. */
@Component
class SitesWizard implements Wizard {

  private static final int FEWEST_FOR_A_TABLE = 3;

  @Override
  public String type() {
    return SitesAnalysis.KEY;
  }

  @Override
  public Offer offer() {
    return new Offer(
            Offer.Question.UNGAUGED,
            0,
            Text.of("sites.offer.purpose"),
            Text.of("sites.offer.needs"),
            SitesWizard::lacks)
        .recommended(SitesWizard::forManySites);
  }

  @Override
  public List<WizardStep> steps() {
    return List.of(
        WizardStep.titled("sites.step.sites")
            .askingWith(WizardStep.Place.WIDE, SitesField::new, SITES),
        WizardStep.titled("sites.step.regional")
            .explaining("sites.method.regional")
            .asking(REGIONAL)
            .showing("flood_by_area")
            .warning("area-out-of-range"),
        WizardStep.titled("sites.step.gauges")
            .explaining("sites.method.regional", "sites.method.transfer", "sites.method.weighted")
            .asking(EXPONENT)
            .askingWith(WizardStep.Place.WIDE, GaugesField::new, SITES)
            .showing("exponent_used")
            .warning("gauge-not-near", "area-differs", "daily-means"),
        WizardStep.titled("sites.step.adopt")
            .explaining("sites.method.recommended", "sites.method.largest", "sites.method.limits")
            .asking(ADOPT)
            .askingWith(
                WizardStep.Place.SIDE, ExceptionsField::new, ExceptionsField::lacksReason, SITES)
            .warning("below-record", "estimates-disagree")
            .showing("side_by_side", "by_site"),
        WizardStep.titled("sites.step.table")
            .asking(RETURN_PERIODS, ROUND_UP_DIGITS)
            .answering()
            .warning()
            .showing("table", "specific"));
  }

  @Override
  public Optional<com.vaadin.flow.component.Component> mending(Draft draft, Refusal refusal) {
    return refusal
        .field()
        .filter(RETURN_PERIODS.key()::equals)
        .flatMap(key -> MissingPeriods.offer(draft));
  }

  /** The stations that can only be sites, and the project's regression if it has just one. */
  @Override
  public Map<String, Object> suggest(Draft draft) {
    Map<String, Object> settings = new HashMap<>();
    List<Station> sites = withoutRecords(draft.study());
    if (!sites.isEmpty()) {
      settings.put(
          SITES.key(),
          sites.stream().map(one -> Map.of(SitesSettings.STATION.key(), one.id())).toList());
    }
    List<String> regressions = Options.of(REGIONAL.shape(), draft).keys();
    if (regressions.size() == 1) {
      settings.put(REGIONAL.key(), regressions.get(0));
    }
    return settings;
  }

  private static Optional<Text> lacks(Draft draft) {
    return Stream.of(
                REGIONAL.shape(), SitesSettings.GAUGE.shape(), Reference.giving(SitePeaks.class))
            .allMatch(source -> Options.of(source, draft).keys().isEmpty())
        ? Optional.of(Text.of("sites.offer.lacks"))
        : Optional.empty();
  }

  private static Optional<Offer.Reason> forManySites(DataInHand data) {
    int count = withoutRecords(data.catalogue().study()).size();
    return count >= FEWEST_FOR_A_TABLE
            && !Options.of(REGIONAL.shape(), data.blank(SitesAnalysis.KEY)).keys().isEmpty()
        ? Optional.of(Offer.Reason.of(data, "sites.why", count))
        : Optional.empty();
  }

  private static List<Station> withoutRecords(Study study) {
    return study.stations().stream()
        .filter(one -> one.series().isEmpty() && one.areaKm2() != null)
        .toList();
  }
}
