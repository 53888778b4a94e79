package org.crecida.web.wizard.volumeduration;

import static org.crecida.analysis.volumeduration.VolumeSettings.CYCLONIC_FLOODS;
import static org.crecida.analysis.volumeduration.VolumeSettings.DISCHARGE;
import static org.crecida.analysis.volumeduration.VolumeSettings.EXCLUDE_YEARS;
import static org.crecida.analysis.volumeduration.VolumeSettings.MAX_DURATION;
import static org.crecida.analysis.volumeduration.VolumeSettings.MIN_COVERAGE;
import static org.crecida.analysis.volumeduration.VolumeSettings.PEAK;
import static org.crecida.analysis.volumeduration.VolumeSettings.PEAK_POSITION;
import static org.crecida.analysis.volumeduration.VolumeSettings.PEAK_RATIO;
import static org.crecida.analysis.volumeduration.VolumeSettings.START_MONTH;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crecida.analysis.atsite.BandChoice;
import org.crecida.analysis.atsite.ModelChoice;
import org.crecida.analysis.output.PeakKind;
import org.crecida.analysis.screening.Screening;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.volumeduration.VolumeDurationAnalysis;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.text.Text;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.DataInHand;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.Offer;
import org.crecida.web.wizard.Wizard;
import org.crecida.web.wizard.WizardStep;
import org.springframework.stereotype.Component;

/** From a daily record, through the curves of its durations, to design hydrographs. */
@Component
class VolumeDurationWizard implements Wizard {
  @Override
  public String type() {
    return VolumeDurationAnalysis.KEY;
  }

  @Override
  public Offer offer() {
    return new Offer(
            Offer.Question.HYDROGRAPH,
            2,
            Text.of("volume-duration.offer.purpose"),
            Text.of("volume-duration.offer.needs"),
            Offer.unlessSeries(1, DISCHARGE, "volume-duration.offer.lacks"))
        .recommended(VolumeDurationWizard::reason);
  }

  @Override
  public List<WizardStep> steps() {
    return List.of(
        WizardStep.titled("volume-duration.step.record")
            .asking(DISCHARGE, START_MONTH, MIN_COVERAGE, EXCLUDE_YEARS)
            .warning("years-dropped", "flood-at-year-limit", "largest-left-out")
            .showing("daily", "months", "years"),
        WizardStep.titled("volume-duration.step.duration")
            .explaining("volume-duration.method.maxima")
            .asking(MAX_DURATION)
            .warning("gap-near-maximum")
            .showing("largest", "maxima"),
        WizardStep.titled("volume-duration.step.models")
            .explaining("at-site.method.fitting", "model.formula.")
            .asking(
                ModelChoice.MODELS,
                ModelChoice.ADOPT,
                ModelChoice.BEST_PER_DISTRIBUTION,
                CYCLONIC_FLOODS)
            .more(ModelChoice.PLOTTING_POSITION)
            .warning("model-not-fitted", "models-differ")
            .showing("verdict", "duration_fits", "fits"),
        WizardStep.titled("volume-duration.step.curves")
            .explaining("volume-duration.method.mending")
            .asking(Common.RETURN_PERIODS, Common.DESIGN_RETURN_PERIOD)
            .warning("large-mend", "curves-cross", "volume-falls")
            .showing("frequency", "means", "volumes", "quantiles"),
        WizardStep.titled("volume-duration.step.peak")
            .explaining("volume-duration.method.peak", "volume-duration.method.fuller")
            .asking(PEAK, PEAK_RATIO)
            .warning("daily-means-only", "peak-raised", "peak-below-mean", "year-convention")
            .showing("peaks", "design"),
        WizardStep.titled("volume-duration.step.hydrographs")
            .explaining("volume-duration.method.blocks", "volume-duration.method.limits")
            .asking(PEAK_POSITION)
            .more(Common.CONFIDENCE, BandChoice.BAND, Common.BOOTSTRAP_SAMPLES, Common.SEED)
            .answering()
            .showing("beside_record", "design")
            .warning()
            .inFull());
  }

  @Override
  public Map<String, Object> quickly() {
    return Map.of(Common.BOOTSTRAP_SAMPLES.key(), 0);
  }

  @Override
  public Map<String, Object> suggest(Draft draft) {
    Catalogue catalogue = draft.catalogue();
    Map<String, Object> settings = new HashMap<>();
    draft
        .entry(DISCHARGE)
        .or(
            () ->
                catalogue.references(VolumeDurationWizard::isDaily).stream()
                    .findFirst()
                    .flatMap(catalogue::find))
        .filter(entry -> isDaily(entry.series()))
        .ifPresent(
            daily -> {
              settings.put(DISCHARGE.key(), daily.owner() + "/" + daily.series().id());
              dryMonth(daily.values()).ifPresent(month -> settings.put(START_MONTH.key(), month));
              if (!draft.has(PEAK_RATIO)) {
                peaks(daily, catalogue).ifPresent(peaks -> settings.put(PEAK.key(), peaks));
              }
            });
    return settings;
  }

  /** The station's record of instantaneous peaks, if it has just one that is long enough to fit. */
  private static Optional<String> peaks(Catalogue.Entry daily, Catalogue catalogue) {
    List<String> found =
        catalogue.references(((Reference) PEAK.shape()).offered()).stream()
            .filter(
                reference ->
                    catalogue
                        .find(reference)
                        .filter(one -> one.owner().equals(daily.owner()))
                        .filter(one -> one.series().unit() == daily.series().unit())
                        .filter(one -> one.values().size() >= Screening.SHORT_RECORD)
                        .filter(one -> PeakKind.of(one.values()) == PeakKind.INSTANTANEOUS)
                        .isPresent())
            .toList();
    return found.stream().findFirst().filter(only -> found.size() == 1);
  }

  /** The driest month to start the year in, if the turn of the calendar year is a wet season. */
  private static Optional<Integer> dryMonth(Observations flows) {
    Map<Integer, Double> means =
        flows.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.day().getMonthValue(),
                    Collectors.averagingDouble(Observation::value)));
    double usual = means.values().stream().mapToDouble(Double::doubleValue).average().orElse(0);
    return Math.max(means.getOrDefault(12, 0.0), means.getOrDefault(1, 0.0)) > usual
        ? Optional.of(Collections.min(means.entrySet(), Map.Entry.comparingByValue()).getKey())
        : Optional.empty();
  }

  private static boolean isDaily(Series series) {
    return ((Reference) DISCHARGE.shape()).offered().test(series);
  }

  private static Optional<Offer.Reason> reason(DataInHand data) {
    return data.heldOrBeside(VolumeDurationWizard::isDaily)
        .filter(one -> one.entry().values().size() >= 365 * Screening.SHORT_RECORD)
        .findFirst()
        .map(
            one ->
                Offer.Reason.of(data.of(one.reference()), "volume-duration.offer.why", one.name()));
  }
}
