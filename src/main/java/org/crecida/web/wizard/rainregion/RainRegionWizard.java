package org.crecida.web.wizard.rainregion;

import static org.crecida.analysis.rainregion.RainRegion.MAXIMA;
import static org.crecida.analysis.rainregion.RainRegion.REGION;
import static org.crecida.analysis.rainregion.RainRegion.TOTALS;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.crecida.analysis.rainregion.RainRegion;
import org.crecida.analysis.setting.Common;
import org.crecida.analysis.setting.Setting;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Variable;
import org.crecida.text.Text;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.Offer;
import org.crecida.web.wizard.Wizard;
import org.crecida.web.wizard.WizardStep;

/**
 * From a set of rain gauges to homogeneous groups, and to maxima that are fit for a design storm.
 */
@org.springframework.stereotype.Component
class RainRegionWizard implements Wizard {
  private static final Predicate<Series> RAINFALL =
      series -> series.variable() == Variable.RAINFALL;

  @Override
  public String type() {
    return "rain-region";
  }

  @Override
  public Offer offer() {
    return new Offer(
        Offer.Question.RAIN,
        2,
        Text.of("rain-region.offer.purpose"),
        Text.of("rain-region.offer.needs"),
        Offer.unlessSeries(2, RAINFALL, "rain-region.offer.lacks"));
  }

  @Override
  public Map<String, Object> suggest(Draft draft) {
    Study study = draft.study();
    Optional<Region> region =
        draft
            .value(REGION)
            .flatMap(study::region)
            .or(
                () ->
                    study.regions().stream()
                        .filter(one -> gauges(study.stationsOf(one)) > 1)
                        .max(Comparator.comparingLong(one -> gauges(study.stationsOf(one)))));
    List<Station> stations = region.map(study::stationsOf).orElse(study.stations());
    Predicate<Series> maxima =
        series ->
            series.step() == Step.ANNUAL
                && (series.holdsRainMaxima() || series.id().contains("max"));
    Map<String, Object> settings = new HashMap<>();
    region.ifPresent(one -> settings.put(REGION.key(), one.id()));
    settings.put(TOTALS.key(), series(stations, maxima.negate(), region.isPresent()));
    settings.put(
        MAXIMA.key(),
        series(
            stations,
            maxima.and(series -> !(series.content() instanceof Summary)),
            region.isPresent()));
    settings.values().removeIf(List.of()::equals);
    return settings;
  }

  @Override
  public List<WizardStep> steps() {
    return List.of(
        WizardStep.titled("rain-region.step.gauges")
            .asking(REGION, TOTALS, MAXIMA)
            .more(Common.SIGNIFICANCE)
            .warning("gauge-dropped")
            .showing("mean_rain", "years_covered"),
        needing(TOTALS, "rain-region.step.classes")
            .asking(RainRegion.CLASS_LIMITS)
            .showing("mean_rain", "homogeneity", "groups"),
        needing(TOTALS, "rain-region.step.discordant")
            .asking(RainRegion.EXCLUDE)
            .showing("discordancy")
            .warning("few-gauges")
            .showing("cv", "gauges"),
        needing(TOTALS, "rain-region.step.map").showing("positions", "no_map"),
        needing(MAXIMA, "rain-region.step.independence")
            .showing("independence", "correlogram_chart", "trend_verdict", "trend", "serial"),
        needing(MAXIMA, "rain-region.step.distance")
            .showing("spatial_verdict")
            .warning("few-pairs")
            .showing("correlation_distance", "spatial_models"),
        WizardStep.titled("rain-region.step.summary").answering().warning());
  }

  @Override
  public List<FollowUp> followUps(Analysis finished) {
    return List.of(new FollowUp(Text.of("rain-region.offer.examine"), "rain-records", Map.of()));
  }

  /** A step that is passed, and says why if it is opened, when it has no series to look at. */
  private static WizardStep needing(Setting<List<String>> series, String title) {
    Predicate<Draft> given = draft -> draft.has(series);
    return WizardStep.titled(title)
        .onlyWhen(given)
        .showingOwn(
            draft ->
                given.test(draft)
                    ? WizardStep.nothing()
                    : Parts.empty(Words.of("rain-region.offer.skipped", series.label())));
  }

  private static long gauges(List<Station> stations) {
    return stations.stream()
        .filter(station -> station.series().stream().anyMatch(RAINFALL))
        .count();
  }

  /**
   * One rainfall series of each station that has one like the first station's: by its id alone if
   * every station of the region has it.
   */
  private static List<String> series(
      List<Station> stations, Predicate<Series> wanted, boolean inRegion) {
    Predicate<Series> fits = RAINFALL.and(wanted);
    Optional<Series> model =
        stations.stream().flatMap(station -> station.series().stream()).filter(fits).findFirst();
    if (model.isEmpty()) {
      return List.of();
    }
    Series first = model.get();
    Predicate<Series> alike =
        fits.and(
            one ->
                one.unit() == first.unit()
                    && (!one.holdsRainMaxima()
                        || Objects.equals(one.durationMin(), first.durationMin())));
    if (inRegion
        && stations.stream()
            .allMatch(station -> station.series(first.id()).filter(alike).isPresent())) {
      return List.of(first.id());
    }
    return stations.stream()
        .flatMap(
            station ->
                station.series().stream()
                    .filter(alike)
                    .limit(1)
                    .map(one -> station.id() + "/" + one.id()))
        .toList();
  }
}
