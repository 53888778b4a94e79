package org.crecida.web.project;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.List;
import org.crecida.study.Analysis;
import org.crecida.study.Readers;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Words;
import org.crecida.web.series.SummaryForm;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.project.Permission;

/** A station: its facts and its series. */
@PermitAll
@Route(value = "projects/:project/stations/:station", layout = Shell.class)
public class StationPage extends ProjectPage {

  public StationPage(Desk desk) {
    super(desk);
  }

  @Override
  protected void draw() {
    Station station = study().station(parameter("station")).orElseThrow(NotFound::new);
    Edit edit = edit();
    heading(
        station.name(),
        Words.of(facts(station)),
        onlyIf(
            Permission.MANAGE,
            Actions.removal(
                Words.of("page.delete"),
                Words.of(deletion(station)),
                () -> edit.save(study -> study.withoutStation(station.id())))),
        onlyIf(
            Permission.EDIT,
            Actions.button(Words.of("page.edit"), () -> new StationForm(this, station).open())));
    String importing = addresses().page("import?station=" + station.id());
    Div series =
        Parts.section(
            Words.of("station.series"),
            onlyIf(
                Permission.EDIT,
                Actions.button(
                    Words.of("series.summary.new"), () -> new SummaryForm(this, station).open())),
            onlyIf(
                Permission.EDIT,
                Actions.linkButton(
                    Words.of("page.import"), importing, station.series().isEmpty())));
    series.add(
        station.series().isEmpty() ? Parts.empty(Words.of("station.empty")) : listed(station));
    add(series);
  }

  private Component listed(Station station) {
    HtmlTable table =
        HtmlTable.listing(
            Words.of("station.series"),
            Words.of("page.series"),
            Words.of("station.kind"),
            Words.of("page.record"),
            "");
    for (Series series : station.series()) {
      String analysing = addresses().newAnalysis() + "?series=" + station.id() + "/" + series.id();
      table.addRow(
          Actions.link(
              Words.of(Series.nameOf(series.id())), addresses().series(station.id(), series.id())),
          series.description(),
          series.extent(),
          onlyIf(Permission.EDIT, Actions.link(Words.of("station.analyse"), analysing)));
    }
    return table;
  }

  /** The question before deleting, with the analyses that name its series or one of its regions. */
  private Text deletion(Station station) {
    Text question = Text.of("station.delete", station.name());
    List<String> readers = Readers.of(study(), station).stream().map(Analysis::label).toList();
    return readers.isEmpty()
        ? question
        : Text.of("station.delete.in-use", question, Text.some(readers));
  }

  /** What is known of a station besides its name, in one line. */
  public static Text facts(Station station) {
    List<Text> facts = new ArrayList<>();
    if (!station.code().isEmpty()) {
      facts.add(Text.of("station.fact.code", station.code()));
    }
    if (!station.river().isEmpty()) {
      facts.add(Text.of("station.fact.river", station.river()));
    }
    if (station.areaKm2() != null) {
      facts.add(Text.of("station.fact.area", Text.exact(station.areaKm2())));
    }
    if (station.latitude() != null && station.longitude() != null) {
      facts.add(
          Text.of(
              "station.fact.position",
              Text.exact(station.latitude()),
              Text.exact(station.longitude())));
    }
    if (station.elevationM() != null) {
      facts.add(Text.of("station.fact.elevation", Text.exact(station.elevationM())));
    }
    return Text.join(" · ", facts);
  }
}
