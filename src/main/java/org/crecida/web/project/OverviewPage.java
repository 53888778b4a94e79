package org.crecida.web.project;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Addresses;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.Downloads;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Words;
import org.crecida.web.region.RegionForm;
import org.crecida.web.review.ReviewLists;
import org.crecida.workspace.project.Drafts;
import org.crecida.workspace.project.Permission;

/** A project at a glance: its latest design values, what is out of date, and its records. */
@PermitAll
@Route(value = "projects/:project", layout = Shell.class)
public class OverviewPage extends ProjectPage {
  private final Drafts drafts;
  private final ReviewLists reviews;

  public OverviewPage(Desk desk, Drafts drafts, ReviewLists reviews) {
    super(desk);
    this.reviews = reviews;
    this.drafts = drafts;
  }

  @Override
  protected Object shown() {
    return List.of(study(), desk().runs().latest(person(), project()), reviews.of(this));
  }

  @Override
  protected void draw() {
    heading(
        study().name(),
        "",
        onlyIf(
            Permission.MANAGE,
            Actions.removal(
                Words.of("page.delete"), Words.of("project.delete", study().name()), this::delete)),
        Actions.downloadButton(Words.of("project.export"), Downloads.export(project()), false),
        onlyIf(
            Permission.EDIT,
            Actions.button(
                Words.of("page.edit"),
                () -> new ProjectForm("project.edit", "page.save", study(), edit()::save).open())));
    if (!study().description().isBlank()) {
      add(Parts.quiet(study().description()));
    }
    reviews.overview(this).ifPresent(this::add);
    if (!study().stations().isEmpty() || !study().analyses().isEmpty()) {
      add(new AnalysisList(this, drafts));
    }
    // Under a long list of stations, the regions would be out of sight.
    if (study().stations().size() > 2) {
      add(regions(), stations());
    } else {
      add(stations(), regions());
    }
  }

  private Component stations() {
    boolean none = study().stations().isEmpty();
    Div section =
        Parts.section(
            Words.of("page.stations"),
            onlyIf(
                Permission.EDIT,
                Actions.button(Words.of("station.new"), () -> new StationForm(this, null).open())),
            onlyIf(
                Permission.EDIT,
                Actions.linkButton(Words.of("page.import"), addresses().page("import"), none)));
    HtmlTable table =
        HtmlTable.listing(
            Words.of("page.stations"),
            Words.of("column.station"),
            Words.of("station.area_km2"),
            Words.of("project.records"));
    for (Station station : study().stations()) {
      List<Text> records =
          station.series().stream()
              .map(
                  one ->
                      Text.join(
                          " · ", List.of(Series.nameOf(one.id()), one.description(), one.extent())))
              .toList();
      table.addRow(
          Actions.link(station.name(), addresses().station(station.id())),
          station.areaKm2() == null ? "" : Text.exact(station.areaKm2()),
          records.isEmpty() ? Text.of("study.extent.empty") : Text.join("\n", records));
    }
    section.add(none ? Parts.empty(Words.of("project.no-stations")) : table);
    return section;
  }

  private Component regions() {
    Div section = Parts.section(Words.of("page.regions"), RegionForm.creating(this));
    HtmlTable table =
        HtmlTable.listing(
            Words.of("page.regions"), Words.of("page.name"), Words.of("page.stations"));
    study()
        .regions()
        .forEach(
            region ->
                table.addRow(
                    Actions.link(region.name(), addresses().region(region.id())),
                    region.stations().size()));
    section.add(study().regions().isEmpty() ? Parts.empty(Words.of("project.no-regions")) : table);
    return section;
  }

  private void delete() {
    desk().projects().delete(person(), project());
    Actions.go(Addresses.HOME);
  }
}
