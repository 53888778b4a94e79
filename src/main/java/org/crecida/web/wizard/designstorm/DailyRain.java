package org.crecida.web.wizard.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.PARAMETERS;
import static org.crecida.analysis.designstorm.StormSettings.SERIES;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import org.crecida.analysis.designstorm.StormSettings;
import org.crecida.study.MaximaOf;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Variable;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.series.RegionMaximaForm;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.WizardStep;

/** Derives annual maxima, without leaving the wizard, at the stations that have only daily rain. */
final class DailyRain {
  private DailyRain() {}

  /** Those stations, each with nothing but its daily and annual rain. */
  static List<Station> withoutMaxima(Draft draft) {
    return draft.stations().stream()
        .map(
            station ->
                station.withSeries(
                    station.series().stream()
                        .filter(
                            one ->
                                one.variable() == Variable.RAINFALL && one.step() != Step.MONTHLY)
                        .toList()))
        .filter(
            station ->
                !RegionMaximaForm.sources(List.of(station)).isEmpty()
                    && maximaOf(station).isEmpty())
        .toList();
  }

  /** The offer, while the draft has no station. */
  static Component offer(Draft draft) {
    List<Station> stations = withoutMaxima(draft);
    if (stations.isEmpty() || draft.has(SERIES) || draft.has(PARAMETERS)) {
      return WizardStep.nothing();
    }
    return new Notice(
        Tone.PLAIN,
        Words.of(
            "design-storm.derive.help", Text.some(stations.stream().map(Station::name).toList())),
        Parts.row(
            Actions.primary(
                Words.of("design-storm.derive"),
                () ->
                    draft.addData(
                        page -> new RegionMaximaForm(page, stations),
                        () -> choose(draft, stations)))));
  }

  /** Takes the new maxima that are long enough; if none is, all, so that the refusal says why. */
  private static void choose(Draft draft, List<Station> stations) {
    List<String> derived =
        stations.stream()
            .flatMap(before -> draft.study().station(before.id()).stream())
            .flatMap(
                station -> maximaOf(station).map(one -> station.id() + "/" + one.id()).stream())
            .toList();
    List<String> usable =
        derived.stream()
            .filter(
                one ->
                    draft.catalogue().find(one).orElseThrow().values().size()
                        >= StormSettings.FEWEST_YEARS)
            .toList();
    if (!derived.isEmpty()) {
      draft.set(SERIES, usable.isEmpty() ? derived : usable);
    }
  }

  private static Optional<Series> maximaOf(Station station) {
    return station.series().stream()
        .filter(
            one ->
                StormSettings.couldBeDailyMaxima(one)
                    && one.content() instanceof MaximaOf rule
                    && station
                        .series(rule.series())
                        .filter(source -> source.step() == Step.DAILY)
                        .isPresent())
        .findFirst();
  }
}
