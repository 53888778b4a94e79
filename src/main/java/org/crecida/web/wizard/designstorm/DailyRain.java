package org.crecida.web.wizard.designstorm;

import static org.crecida.analysis.designstorm.StormSettings.PARAMETERS;
import static org.crecida.analysis.designstorm.StormSettings.SERIES;

import com.vaadin.flow.component.Component;
import java.util.List;
import org.crecida.analysis.designstorm.StormSettings;
import org.crecida.analysis.suggestion.DerivedMaxima;
import org.crecida.study.Station;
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

  /** The offer, while the draft has no station. */
  static Component offer(Draft draft) {
    List<Station> stations = DerivedMaxima.lackingAt(draft.stations());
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
                station ->
                    DerivedMaxima.ofDailyRain(station)
                        .map(one -> station.id() + "/" + one.id())
                        .stream())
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
}
