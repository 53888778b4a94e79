package org.crecida.web.wizard.sites;

import static org.crecida.analysis.sites.SitesSettings.GAUGE;
import static org.crecida.analysis.sites.SitesSettings.OTHERS;
import static org.crecida.analysis.sites.SitesSettings.STATION;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crecida.analysis.output.SitePeaks;
import org.crecida.analysis.setting.Reference;
import org.crecida.analysis.setting.Settings;
import org.crecida.study.Analysis;
import org.crecida.web.frame.BuiltInWords;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.Options;

/**
 * Each site's station, with the area ratio, and its other estimates. None is ever chosen unasked.
 */
final class GaugesField extends Div {

  private final Draft draft;
  private final SiteRows rows;
  private final List<GaugeOffer> offers;
  private final List<String> others;

  GaugesField(Draft draft) {
    this.draft = draft;
    rows = new SiteRows(draft);
    offers = GaugeOffer.all(draft);
    others =
        Stream.concat(
                Options.of(Reference.giving(SitePeaks.class), draft).keys().stream(),
                rows.all().stream().flatMap(row -> row.find(OTHERS).orElse(List.of()).stream()))
            .distinct()
            .toList();
    addClassName("stack");
    if (offers.isEmpty()) {
      add(Parts.quiet(Words.of("sites.no-gauges")));
    }
    int columns = others.isEmpty() ? 1 : 2;
    SiteTable table =
        new SiteTable(
            rows,
            List.of(Words.of(GAUGE.label()), Words.of(OTHERS.label())).subList(0, columns),
            row -> others.isEmpty() ? List.of(gauge(row)) : List.of(gauge(row), others(row)));
    table.draw();
    add(table);
  }

  private Component gauge(Settings row) {
    Map<String, String> likeness = new LinkedHashMap<>();
    rows.stationOf(row)
        .ifPresent(
            site ->
                GaugeOffer.rankedFor(site, offers)
                    .forEach(one -> likeness.put(one.id(), Words.of(one.likenessTo(site)))));
    row.find(GAUGE).ifPresent(id -> likeness.putIfAbsent(id, ""));
    ComboBox<String> box = new ComboBox<>();
    box.setItems(List.copyOf(likeness.keySet()));
    box.setItemLabelGenerator(
        id -> {
          String words = likeness.getOrDefault(id, "");
          return words.isEmpty() ? nameOf(id) : nameOf(id) + " · " + words;
        });
    if (!others.isEmpty()) {
      // Beside a second column the field is too narrow for the end of its label.
      box.addValueChangeListener(event -> box.setHelperText(likeness.get(event.getValue())));
    }
    box.setValue(row.find(GAUGE).orElse(null));
    box.setClearButtonVisible(true);
    box.setMinWidth(others.isEmpty() ? "26rem" : "14rem");
    box.getStyle().set("--vaadin-combo-box-overlay-width", "30rem");
    box.setAriaLabel(Words.of("sites.cell", GAUGE.label(), rows.nameOf(row)));
    box.addValueChangeListener(event -> rows.set(row.get(STATION), GAUGE, event.getValue()));
    return box;
  }

  private Component others(Settings row) {
    MultiSelectComboBox<String> box = BuiltInWords.multiSelect("");
    box.setItems(others);
    box.setMinWidth("15rem");
    box.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    box.setItemLabelGenerator(this::nameOf);
    box.setValue(row.find(OTHERS).orElse(List.of()));
    box.getStyle().set("--vaadin-multi-select-combo-box-overlay-width", "24rem");
    box.setAriaLabel(Words.of("sites.cell", OTHERS.label(), rows.nameOf(row)));
    box.addValueChangeListener(
        event ->
            rows.set(
                row.get(STATION),
                OTHERS,
                event.getValue().isEmpty() ? null : List.copyOf(event.getValue())));
    return box;
  }

  private String nameOf(String analysis) {
    return draft.study().analysis(analysis).map(Analysis::label).orElse(analysis);
  }
}
