package org.crecida.web.wizard.homogeneity;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.analysis.region.UnusableStations;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.Wizard;
import org.crecida.web.wizard.WizardStep;

/** What the wizards that work on a region's annual maxima have in common. */
public final class RegionSteps {
  private static final int MOST_SINGLE_OFFERS = 10;
  private static final Set<String> TYPES = Set.of("homogeneity", "regional", "envelope");

  private RegionSteps() {}

  /** A step that offers to leave out whichever stations keep the analysis from running. */
  public static WizardStep titled(String message) {
    return WizardStep.titled(message).showingOwn(RegionSteps::offerToExclude);
  }

  /** A step in which stations are left out, with their reasons, beside the evidence. */
  public static WizardStep excluding(String message) {
    return titled(message).asking(Members.EXCLUDE);
  }

  /**
   * Offers to start a type on a finished analysis's stations and sites, unless the region has one.
   */
  public static List<Wizard.FollowUp> following(
      Analysis finished, Study study, String type, String label) {
    if (!TYPES.contains(finished.type())
        || ofSameRegion(finished, study).stream().anyMatch(other -> other.type().equals(type))) {
      return List.of();
    }
    Map<String, Object> settings = new HashMap<>(finished.settings());
    settings
        .keySet()
        .retainAll(
            Set.of(
                Members.REGION.key(),
                Members.SERIES.key(),
                Members.EXCLUDE.key(),
                UngaugedSite.SITES.key()));
    return List.of(new Wizard.FollowUp(Text.of(label), type, settings).designedAs(finished));
  }

  /** The study's analyses of annual maxima that have this one's region. */
  static List<Analysis> ofSameRegion(Analysis analysis, Study study) {
    Object region = analysis.settings().get(Members.REGION.key());
    return study.analyses().stream()
        .filter(
            other ->
                TYPES.contains(other.type())
                    && region != null
                    && region.equals(other.settings().get(Members.REGION.key())))
        .toList();
  }

  private static Component offerToExclude(Draft draft) {
    if (!(draft.refusal().orElse(null) instanceof UnusableStations unusable)) {
      return WizardStep.nothing();
    }
    List<UnusableStations.Fault> faults = unusable.faults();
    if (faults.size() + draft.value(Members.EXCLUDE).orElse(List.of()).size()
        >= draft.stations().size()) {
      // Leaving them out would leave nothing: it is the settings that must change.
      return WizardStep.nothing();
    }
    Div offers = Parts.row();
    if (faults.size() > 1) {
      offers.add(
          Actions.button(
              Words.of("region.leave-out-all", faults.size()), () -> exclude(draft, faults)));
    }
    for (UnusableStations.Fault fault :
        faults.subList(0, Math.min(faults.size(), MOST_SINGLE_OFFERS))) {
      offers.add(
          Actions.button(
              Words.of("region.leave-out", fault.station().name()),
              () -> exclude(draft, List.of(fault))));
    }
    return offers;
  }

  /** The first sentence of each cause, without its advice, becomes the reason. */
  private static void exclude(Draft draft, List<UnusableStations.Fault> faults) {
    List<String> excluded = new ArrayList<>(draft.value(Members.EXCLUDE).orElse(List.of()));
    for (UnusableStations.Fault fault : faults) {
      draft.setReason(
          fault.station().id(), Words.of(fault.cause()).replaceFirst("(?<=\\.) \\p{Lu}.*", ""));
      excluded.add(fault.station().id());
    }
    draft.set(Members.EXCLUDE, excluded.stream().distinct().toList());
  }
}
