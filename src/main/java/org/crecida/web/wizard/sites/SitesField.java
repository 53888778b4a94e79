package org.crecida.web.wizard.sites;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.crecida.analysis.setting.Setting;
import org.crecida.analysis.setting.Settings;
import org.crecida.analysis.sites.SitesSettings;
import org.crecida.result.Chart;
import org.crecida.study.Station;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.web.map.MapView;
import org.crecida.web.map.StudyMap;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.field.CheckedField;

/** Which stations are the sites: pasted, which creates them, or chosen from a list or the map. */
final class SitesField extends Div implements CheckedField {

  private final Draft draft;
  private final SiteRows rows;
  private final SiteTable table;
  private final ComboBox<Station> another = new ComboBox<>(Words.of("sites.add"));
  private final Div place = Parts.box("small-map");
  private final Div problem = Parts.box("problem");
  private Optional<MapView> map = Optional.empty();

  SitesField(Draft draft) {
    this.draft = draft;
    rows = new SiteRows(draft);
    table = new SiteTable(rows, List.of(Words.of("station.river"), ""), this::cells);
    addClassName("stack");
    another.setItemLabelGenerator(Station::name);
    another.setWidth("20rem");
    another.addValueChangeListener(
        event -> Optional.ofNullable(event.getValue()).ifPresent(one -> choose(List.of(one))));
    Div tools = Parts.row(Actions.button(Words.of("wizard.rows.paste"), this::paste), another);
    tools.getStyle().set("align-items", "baseline");
    problem.getElement().setAttribute("aria-live", "polite");
    add(tools, problem, place, table);
    draw();
  }

  @Override
  public boolean check() {
    boolean none = rows.all().isEmpty();
    problem.setText(none ? Words.of("sites.none") : "");
    return !none;
  }

  private void draw() {
    Set<String> chosen = Set.copyOf(rows.ids());
    List<Station> stations = draft.study().stations();
    another.setItems(stations.stream().filter(one -> !chosen.contains(one.id())).toList());
    problem.setText("");
    table.draw();
    Optional<Chart> chart = StudyMap.choice(draft.study(), chosen);
    place.setVisible(chart.isPresent());
    if (chart.isPresent() && map.isEmpty()) {
      map =
          Optional.of(
              new MapView(chart.get())
                  .onPress(stations, this::toggle)
                  .onEnclose(stations, this::choose));
      place.removeAll();
      place.add(map.get());
    } else {
      map.ifPresent(shown -> chart.ifPresent(shown::show));
    }
  }

  private List<?> cells(Settings row) {
    Button remove = Actions.quiet("", () -> drop(row.get(SitesSettings.STATION)));
    remove.setIcon(VaadinIcon.CLOSE_SMALL.create());
    remove.setAriaLabel(Words.of("sites.remove", rows.nameOf(row)));
    return List.of(rows.stationOf(row).map(Station::river).orElse(""), remove);
  }

  private void toggle(Station station) {
    if (rows.ids().contains(station.id())) {
      drop(station.id());
    } else {
      choose(List.of(station));
    }
  }

  private void choose(List<Station> stations) {
    rows.add(stations.stream().map(Station::id).toList(), Map.of());
    draw();
  }

  private void drop(String station) {
    rows.remove(station);
    draw();
  }

  private void paste() {
    AtomicReference<PastedSites> read = new AtomicReference<>();
    draft.addData(
        page -> form(page, read::set),
        () -> {
          // Saving may have been given up over a colleague's change.
          Optional.ofNullable(read.get())
              .ifPresent(
                  sites ->
                      rows.add(
                          sites.ids().stream()
                              .filter(id -> draft.study().station(id).isPresent())
                              .toList(),
                          sites.gauges()));
          map = Optional.empty();
          draw();
        });
  }

  private Dialog form(ProjectPage page, Consumer<PastedSites> read) {
    Edit edit = page.edit();
    TextArea cells = new TextArea(Words.of("wizard.rows.pasted"));
    cells.setHelperText(
        Words.of(
            "wizard.rows.pasted.help", PastedSites.COLUMNS.stream().map(Setting::label).toList()));
    cells.setMinHeight("12rem");
    cells.setMaxHeight("24rem");
    cells.setAutofocus(true);
    return new FormDialog(
        Words.of(SitesSettings.SITES.label()),
        Words.of("sites.paste.add"),
        () -> {
          PastedSites sites = PastedSites.read(cells.getValue(), edit.seen(), draft);
          read.accept(sites);
          edit.save(study -> sites.study());
        },
        Parts.prose(Words.of("sites.paste.about")),
        cells);
  }
}
