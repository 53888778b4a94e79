package org.crecida.web.wizard.confluence;

import static org.crecida.analysis.confluence.ConfluenceAnalysis.MONTHS;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.SERIES_X;
import static org.crecida.analysis.confluence.ConfluenceAnalysis.SERIES_Y;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import java.util.Optional;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.suggestion.GaugePair;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Catalogue;
import org.crecida.web.wizard.Draft;

/** The way of pairing, which takes the two stations' series of that step. */
final class PairingField extends Div {

  PairingField(Draft draft) {
    addClassName("setting");
    Optional<GaugePair> gauges =
        station(draft, SERIES_X)
            .flatMap(
                x ->
                    station(draft, SERIES_Y)
                        .filter(y -> !y.equals(x))
                        .map(y -> new GaugePair(x, y)));
    Step current = draft.entry(SERIES_X).map(one -> one.series().step()).orElse(null);
    RadioButtonGroup<Step> ways = new RadioButtonGroup<>(Words.of("confluence.pair-by"));
    ways.setHelperText(Words.of("confluence.pair-by.help"));
    ways.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    ways.setItems(Step.values());
    ways.setItemLabelGenerator(step -> Words.of("confluence.way." + step.key()));
    ways.setItemEnabledProvider(
        step -> step == current || gauges.filter(both -> both.have(step)).isPresent());
    ways.setValue(current);
    ways.addValueChangeListener(
        event ->
            gauges
                .filter(both -> both.have(event.getValue()))
                .ifPresent(both -> pair(draft, both, event.getValue())));
    add(ways);
  }

  private static Optional<Station> station(Draft draft, Setting<String> series) {
    return draft.entry(series).filter(one -> !one.output()).map(Catalogue.Entry::station);
  }

  private static void pair(Draft draft, GaugePair gauges, Step step) {
    var settings = gauges.pairedBy(step);
    if (draft.analysis().settings().containsKey(MONTHS.key())) {
      settings.remove(MONTHS);
    }
    settings.forEach(draft::set);
  }
}
