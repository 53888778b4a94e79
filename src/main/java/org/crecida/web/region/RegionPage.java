package org.crecida.web.region;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.analysis.StationCharts;
import org.crecida.analysis.suggestion.RegionOffers;
import org.crecida.engine.AnalysisTypes;
import org.crecida.result.Chart;
import org.crecida.study.Analysis;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.text.Text;
import org.crecida.web.analysis.AnswerList;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Words;
import org.crecida.web.map.Glance;
import org.crecida.web.result.BlocksView;
import org.crecida.web.series.RegionMaximaForm;
import org.crecida.web.wizard.Wizards;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.project.Permission;

/** A region: its map, its answers, its stations and the years that they cover. */
@PermitAll
@Route(value = "projects/:project/regions/:region", layout = Shell.class)
public class RegionPage extends ProjectPage {
  private static final int MOST_WITHOUT_SCROLLING = 40;

  private final Wizards wizards;

  public RegionPage(Desk desk, Wizards wizards) {
    super(desk);
    this.wizards = wizards;
  }

  @Override
  protected Object shown() {
    return List.of(study(), desk().runs().latest(person(), project()));
  }

  @Override
  protected void draw() {
    Region region = study().region(parameter("region")).orElseThrow(NotFound::new);
    List<Station> stations = study().stationsOf(region);
    List<Analysis> analyses =
        study().analyses().stream()
            .filter(one -> region.id().equals(String.valueOf(one.settings().get("region"))))
            .toList();
    Edit edit = edit();
    heading(
        region.name(),
        Words.of("region.page.count", stations.size()),
        onlyIf(
            Permission.EDIT,
            Actions.removal(
                Words.of("page.delete"),
                deletion(region, analyses),
                () -> edit.save(study -> study.withoutRegion(region.id())))),
        onlyIf(
            Permission.EDIT,
            Actions.linkButton(
                Words.of("page.import"),
                addresses().page("import?region=" + region.id()),
                stations.isEmpty())),
        onlyIf(
            Permission.EDIT,
            Actions.button(Words.of("region.page.edit"), () -> RegionForm.edit(this, region))));
    if (stations.isEmpty()) {
      add(Parts.empty(Words.of("region.page.empty")));
    } else {
      Optional<Component> map = Glance.map(this, stations);
      add(
          Glance.of(map.or(() -> Glance.years(stations)), analyses(region, analyses)),
          stations(stations, map.isPresent()));
    }
  }

  private Component analyses(Region region, List<Analysis> analyses) {
    Div section = Parts.section(Words.of("page.analyses"));
    Div starts = Parts.row(new Span(Words.of("region.page.start")));
    List<String> types = RegionOffers.of(study().stationsOf(region));
    for (String type : types) {
      starts.add(
          Actions.button(
              Words.of(AnalysisTypes.title(type)),
              () -> wizards.start(this, type, Map.of("region", region.id()), Map.of())));
    }
    starts.add(
        Actions.link(
            Words.of(types.isEmpty() ? "page.new-analysis" : "region.page.other"),
            addresses().newAnalysis() + "?region=" + region.id()));
    if (!analyses.isEmpty()) {
      section.add(AnswerList.of(this, analyses, desk().runs().latest(person(), project())));
    }
    if (may(Permission.EDIT)) {
      section.add(starts);
    } else if (analyses.isEmpty()) {
      section.add(Parts.quiet(Words.of("region.page.no-analyses")));
    }
    return section;
  }

  /** The table of stations, and their years unless those are on the first screen. */
  private Component stations(List<Station> stations, boolean withYears) {
    List<String> ids =
        stations.stream()
            .flatMap(station -> station.series().stream())
            .map(Series::id)
            .distinct()
            .toList();
    Select<String> series = new Select<>();
    series.setAriaLabel(Words.of("region.setting.series"));
    series.setItems(Stream.concat(Stream.of(StationRow.USUAL), ids.stream()).toList());
    series.setItemLabelGenerator(
        id ->
            id.equals(StationRow.USUAL)
                ? Words.of("region.page.usual-series")
                : Words.of(Series.nameOf(id)));
    series.setValue(StationRow.USUAL);
    series.setWidth("16rem");
    series.setVisible(stations.stream().anyMatch(station -> station.series().size() > 1));
    Div records = Parts.stack(records(stations, StationRow.USUAL, withYears));
    series.addValueChangeListener(
        event -> {
          records.removeAll();
          records.add(
              records(
                  stations,
                  event.getValue(),
                  withYears || !event.getValue().equals(StationRow.USUAL)));
        });
    Div section = Parts.section(Words.of("page.stations"), series);
    if (may(Permission.EDIT) && !RegionMaximaForm.sources(stations).isEmpty()) {
      section.add(
          Parts.row(
              Actions.button(
                  Words.of("series.maxima.all"),
                  () -> new RegionMaximaForm(this, stations).open())));
    }
    section.add(records);
    return section;
  }

  private Component[] records(List<Station> stations, String seriesId, boolean withYears) {
    List<StationRow> rows =
        stations.stream().map(station -> StationRow.of(station, seriesId)).toList();
    StationGrid grid =
        new StationGrid(
            rows, station -> Actions.link(station.name(), addresses().station(station.id())));
    grid.setAllRowsVisible(rows.size() <= MOST_WITHOUT_SCROLLING);
    Component more = Parts.quiet(Words.of("region.page.scroll", rows.size()));
    more.setVisible(!grid.isAllRowsVisible());
    List<Chart> years =
        withYears
            ? StationCharts.yearsCoveredInPages(rows.stream().map(StationRow::coverage).toList())
            : List.of();
    return new Component[] {grid.search(), grid, more, new BlocksView(List.copyOf(years))};
  }

  private static String deletion(Region region, List<Analysis> analyses) {
    return analyses.isEmpty()
        ? Words.of("region.page.delete", region.name())
        : Words.of(
            "region.page.delete-used",
            region.name(),
            Text.some(analyses.stream().map(Analysis::label).toList()));
  }
}
