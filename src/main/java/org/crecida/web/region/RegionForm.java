package org.crecida.web.region;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridMultiSelectionModel;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crecida.study.Ids;
import org.crecida.study.Region;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.web.map.MapView;
import org.crecida.web.map.StudyMap;
import org.crecida.workspace.project.Permission;
import org.jspecify.annotations.Nullable;

/** Asks for the name and the stations of a new region, or of one that exists. */
public final class RegionForm extends FormDialog {
  private RegionForm(ProjectPage page, @Nullable Region existing) {
    super(
        Words.of(existing == null ? "region.page.new" : "region.page.edit"),
        Words.of(existing == null ? "page.create" : "page.save"));
    setWidth("min(62rem, 95vw)");
    Edit edit = page.edit();
    Study study = page.study();
    TextField name =
        field(
            "name",
            new TextField(Words.of("page.name"), existing == null ? "" : existing.name(), ""));
    name.setAutofocus(true);
    List<String> before = existing == null ? List.of() : existing.stations();
    List<StationRow> rows =
        study.stations().stream().map(station -> StationRow.of(station, StationRow.USUAL)).toList();
    StationGrid grid = new StationGrid(rows, station -> new Span(station.name()));
    Component chooser = chooser(study, grid, rows, before);
    fill(
        () -> {
          String given = required("name", name);
          String id =
              existing == null
                  ? Ids.from(given, taken -> study.region(taken).isPresent())
                  : existing.id();
          Set<String> chosen =
              grid.getSelectedItems().stream()
                  .map(row -> row.station().id())
                  .collect(Collectors.toSet());
          // Results keep a region's order, so those that stay keep their places.
          List<String> stations =
              Stream.concat(before.stream(), study.stations().stream().map(Station::id))
                  .distinct()
                  .filter(chosen::contains)
                  .toList();
          edit.save(
              seen -> seen.with(new Region(id, given, stations).distinctIn(seen)),
              saved ->
                  saved.region(id).isPresent()
                      ? page.addresses().region(id)
                      : page.addresses().overview());
        },
        name,
        rows.isEmpty() ? Parts.quiet(Words.of("region.page.no-stations-yet")) : chooser);
  }

  /**
   * A button that asks for a new region and then opens its page; hidden from those who cannot edit.
   */
  public static Button creating(ProjectPage page) {
    return page.onlyIf(
        Permission.EDIT,
        Actions.button(Words.of("region.page.new"), () -> new RegionForm(page, null).open()));
  }

  static void edit(ProjectPage page, Region region) {
    new RegionForm(page, region).open();
  }

  private static Component chooser(
      Study study, StationGrid grid, List<StationRow> rows, List<String> chosen) {
    var selection =
        (GridMultiSelectionModel<StationRow>) grid.setSelectionMode(Grid.SelectionMode.MULTI);
    // The header's own box would drop the chosen stations that a search hides.
    selection.setSelectAllCheckboxVisibility(
        GridMultiSelectionModel.SelectAllCheckboxVisibility.HIDDEN);
    selection.updateSelection(
        rows.stream()
            .filter(row -> chosen.contains(row.station().id()))
            .collect(Collectors.toSet()),
        Set.of());
    Span count = new Span(Words.of("region.page.chosen", chosen.size(), rows.size()));
    count.getElement().setAttribute("aria-live", "polite");
    selection.addSelectionListener(
        event ->
            count.setText(
                Words.of("region.page.chosen", event.getAllSelectedItems().size(), rows.size())));
    Supplier<Set<StationRow>> listed =
        () -> grid.getListDataView().getItems().collect(Collectors.toSet());
    Div tools =
        Parts.row(
            grid.search(),
            Actions.quiet(
                Words.of("region.page.choose-listed"),
                () -> selection.updateSelection(listed.get(), Set.of())),
            Actions.quiet(
                Words.of("region.page.drop-listed"),
                () -> selection.updateSelection(Set.of(), listed.get())),
            count);
    tools.getStyle().set("align-items", "baseline");
    Div chooser = Parts.stack(tools, grid);
    StudyMap.choice(study, Set.copyOf(chosen))
        .ifPresent(
            map ->
                chooser.addComponentAsFirst(
                    Parts.box("small-map", chooserOn(new MapView(map), study, selection, rows))));
    return chooser;
  }

  /** Drawing around stations chooses them, and pressing one chooses or drops it. */
  private static MapView chooserOn(
      MapView map,
      Study study,
      GridMultiSelectionModel<StationRow> selection,
      List<StationRow> rows) {
    Map<String, StationRow> byId =
        rows.stream().collect(Collectors.toMap(row -> row.station().id(), row -> row));
    selection.addSelectionListener(
        event ->
            StudyMap.choice(
                    study,
                    event.getAllSelectedItems().stream()
                        .map(row -> row.station().id())
                        .collect(Collectors.toSet()))
                .ifPresent(map::show));
    return map.onEnclose(
            study.stations(),
            inside ->
                selection.updateSelection(
                    inside.stream().map(one -> byId.get(one.id())).collect(Collectors.toSet()),
                    Set.of()))
        .onPress(
            study.stations(),
            station -> {
              StationRow row = Objects.requireNonNull(byId.get(station.id()));
              if (selection.isSelected(row)) {
                selection.deselect(row);
              } else {
                selection.select(row);
              }
            });
  }
}
