package org.crecida.web.project;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crecida.study.Region;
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
import org.crecida.web.map.Glance;
import org.crecida.web.map.MapFilesDialog;
import org.crecida.web.region.RegionForm;
import org.crecida.web.review.ReviewLists;
import org.crecida.workspace.project.Drafts;
import org.crecida.workspace.project.Permission;

/** A project at a glance: its map, its answers, what is out of date, and its records. */
@PermitAll
@Route(value = "projects/:project", layout = Shell.class)
public class OverviewPage extends ProjectPage {
  private static final int MOST_LISTED_UNFOLDED = 40;

  private final Drafts drafts;
  private final ReviewLists reviews;
  private final Set<String> ticked = new HashSet<>();

  public OverviewPage(Desk desk, Drafts drafts, ReviewLists reviews) {
    super(desk);
    this.reviews = reviews;
    this.drafts = drafts;
  }

  @Override
  protected void visit() {
    ticked.clear();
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
    reviews.overview(this).ifPresent(this::add);
    if (!study().stations().isEmpty() || !study().analyses().isEmpty()) {
      add(
          Glance.of(
              Glance.picture(this, study().stations()), new AnalysisList(this, drafts, ticked)));
    }
    if (!study().description().isBlank()) {
      add(Parts.quiet(study().description()));
    }
    add(stations(), regions());
  }

  private Component stations() {
    int count = study().stations().size();
    Div section =
        Parts.section(
            Words.of("page.stations"),
            Actions.button(Words.of("map.files"), () -> new MapFilesDialog(this).open()),
            onlyIf(
                Permission.EDIT,
                Actions.button(Words.of("station.new"), () -> new StationForm(this, null).open())),
            onlyIf(
                Permission.EDIT,
                Actions.linkButton(
                    Words.of("page.import"), addresses().page("import"), count == 0)));
    section.add(
        count == 0
            ? Parts.empty(Words.of("project.no-stations"))
            : count <= MOST_LISTED_UNFOLDED
                ? records()
                : Parts.folded(Words.of("project.all-stations", Text.exact(count)), this::records));
    return section;
  }

  private Component records() {
    HtmlTable table =
        HtmlTable.listing(
            Words.of("page.stations"),
            Words.of("column.station"),
            Words.of("station.area_km2"),
            Words.of("project.records"));
    for (Station station : study().stations()) {
      List<Text> records =
          station.series().stream()
              .map(one -> Text.join(" · ", List.of(one.label(), one.description(), one.extent())))
              .toList();
      table.addRow(
          Actions.link(station.name(), addresses().station(station.id())),
          station.areaKm2() == null ? "" : Text.exact(station.areaKm2()),
          records.isEmpty() ? Text.of("study.extent.empty") : Text.join("\n", records));
    }
    return table;
  }

  private Component regions() {
    Div section = Parts.section(Words.of("page.regions"), RegionForm.creating(this));
    UnorderedList list = new UnorderedList();
    for (Region region : study().regions()) {
      list.add(new ListItem(Actions.link(region.name(), addresses().region(region.id()))));
    }
    section.add(study().regions().isEmpty() ? Parts.empty(Words.of("project.no-regions")) : list);
    return section;
  }

  private void delete() {
    desk().projects().delete(person(), project());
    Actions.go(Addresses.HOME);
  }
}
