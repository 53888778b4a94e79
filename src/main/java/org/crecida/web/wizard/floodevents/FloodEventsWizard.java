package org.crecida.web.wizard.floodevents;

import static org.crecida.analysis.floodevents.EventSettings.BASE_FLOW_RISE;
import static org.crecida.analysis.floodevents.EventSettings.BASIN_OUTLINE;
import static org.crecida.analysis.floodevents.EventSettings.CHANNEL_LENGTH;
import static org.crecida.analysis.floodevents.EventSettings.CHANNEL_PROFILE;
import static org.crecida.analysis.floodevents.EventSettings.CHANNEL_SLOPE;
import static org.crecida.analysis.floodevents.EventSettings.CONCENTRATION_DAYS;
import static org.crecida.analysis.floodevents.EventSettings.DISCHARGE;
import static org.crecida.analysis.floodevents.EventSettings.MAX_DISTANCE;
import static org.crecida.analysis.floodevents.EventSettings.MIN_COVERAGE;
import static org.crecida.analysis.floodevents.EventSettings.MIN_DIP;
import static org.crecida.analysis.floodevents.EventSettings.OVERRIDES;
import static org.crecida.analysis.floodevents.EventSettings.PEAK_DISCHARGE;
import static org.crecida.analysis.floodevents.EventSettings.RAIN_GAUGES;
import static org.crecida.analysis.floodevents.EventSettings.RECESSION_CONSTANT;
import static org.crecida.analysis.floodevents.EventSettings.RECESSION_DAYS;
import static org.crecida.analysis.floodevents.EventSettings.SEDIMENT;
import static org.crecida.analysis.floodevents.EventSettings.WATER_YEAR_START_MONTH;
import static org.crecida.analysis.floodevents.EventSettings.WEIGHTS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crecida.analysis.atsite.AtSiteAnalysis;
import org.crecida.analysis.designhydrograph.DesignHydrograph;
import org.crecida.analysis.designhydrograph.HydrographSettings;
import org.crecida.analysis.floodevents.FloodEvents;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.suggestion.BasinRecords;
import org.crecida.study.Analysis;
import org.crecida.text.Text;
import org.crecida.web.wizard.DataInHand;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.Offer;
import org.crecida.web.wizard.Wizard;
import org.crecida.web.wizard.WizardStep;
import org.crecida.web.wizard.field.Options;
import org.springframework.stereotype.Component;

/** From daily records to one flood a year. */
@Component
class FloodEventsWizard implements Wizard {
  @Override
  public String type() {
    return FloodEvents.KEY;
  }

  @Override
  public Offer offer() {
    return new Offer(
            Offer.Question.HYDROGRAPH,
            3,
            Text.of("flood-events.offer.purpose"),
            Text.of("flood-events.offer.needs"),
            Offer.unlessSeries(1, DISCHARGE, "flood-events.offer.lacks"))
        .recommended(FloodEventsWizard::reason)
        .recommendedFor(
            Offer.Question.GAUGED,
            data ->
                data.floodRecord().or(data::shortDailyFlow).isPresent()
                    ? Optional.empty()
                    : reason(data));
  }

  @Override
  public List<WizardStep> steps() {
    FloodReview review = new FloodReview();
    return List.of(
        WizardStep.titled("flood-events.step.record")
            .asking(DISCHARGE, PEAK_DISCHARGE, SEDIMENT, WATER_YEAR_START_MONTH, MIN_COVERAGE)
            .showing("record")
            .warning("years-dropped", "peaks-missing", "sediment-missing")
            .showing("peak_ratios"),
        WizardStep.titled("flood-events.step.times")
            .explaining("flood-events.method.limits")
            .asking(
                CHANNEL_LENGTH, CHANNEL_SLOPE, RECESSION_DAYS, CONCENTRATION_DAYS, CHANNEL_PROFILE)
            .warning("fast-basin")
            .showing("profile", "channel", "summary"),
        WizardStep.titled("flood-events.step.rain")
            .explaining("flood-events.method.storm", "flood-events.method.filling")
            .asking(RAIN_GAUGES, BASIN_OUTLINE, WEIGHTS)
            .more(MAX_DISTANCE)
            .warning(
                "equal-weights", "outline-area", "rain-missing", "rain-filled", "one-neighbour")
            .showing("map", "gauges", "volume_rain"),
        WizardStep.titled("flood-events.step.floods")
            .explaining(
                "flood-events.method.limits",
                "flood-events.method.base-flow",
                "flood-events.method.true-peaks")
            .askingWith(
                WizardStep.Place.SIDE,
                review::fields,
                draft -> !new Overrides(draft).unexplained().isEmpty(),
                OVERRIDES)
            .more(MIN_DIP, BASE_FLOW_RISE, RECESSION_CONSTANT)
            .showingOwn(
                draft -> review.closeUp(),
                FloodReview.CHART,
                FloodReview.EVENTS,
                FloodReview.HYDROGRAPHS)
            .warning("long-flood", "runoff-exceeds-rain", "override-unused", "higher-peak")
            .showing("record"),
        WizardStep.titled("flood-events.step.events")
            .explaining(
                "flood-events.method.base-flow",
                "flood-events.method.sediment",
                "flood-events.method.caveats")
            .answering()
            .warning()
            .showing("events", "true_peaks"));
  }

  @Override
  public Map<String, Object> suggest(Draft draft) {
    return draft
        .entry(DISCHARGE)
        .or(
            () ->
                Options.of(DISCHARGE.shape(), draft).keys().stream()
                    .findFirst()
                    .flatMap(draft.catalogue()::find))
        .map(outlet -> BasinRecords.at(outlet.station(), draft.study()))
        .orElse(Map.of());
  }

  @Override
  public List<FollowUp> followUps(Analysis finished) {
    Map<String, Object> settings = finished.settings();
    if (settings.getOrDefault(RAIN_GAUGES.key(), List.of()).equals(List.of())) {
      return List.of(FollowUp.onSeries(AtSiteAnalysis.KEY, finished, "total_peak"));
    }
    FollowUp water = design("flood-events.next.hydrographs", finished.id(), "volume", "peak");
    return settings.containsKey(SEDIMENT.key())
        ? List.of(
            water,
            design(
                "flood-events.next.sedigraphs", finished.id(), "sediment_yield", "sediment_peak"))
        : List.of(water);
  }

  private static FollowUp design(String label, String events, String volume, String peak) {
    return new FollowUp(
        Text.of(label),
        DesignHydrograph.KEY,
        Map.of(
            HydrographSettings.DRIVER.key(), events + "/rain",
            HydrographSettings.VOLUME.key(), events + "/" + volume,
            HydrographSettings.PEAK.key(), events + "/" + peak));
  }

  private static Optional<Offer.Reason> reason(DataInHand data) {
    return data.heldOrBeside(((Reference) DISCHARGE.shape()).offered())
        .findFirst()
        .map(one -> Offer.Reason.of(data.of(one.reference()), "question.why.daily", one.name()));
  }
}
