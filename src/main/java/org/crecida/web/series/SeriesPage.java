package org.crecida.web.series;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.formats.Oddities;
import org.crecida.result.Sheet;
import org.crecida.study.AnnualMaxima;
import org.crecida.study.Flags;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observations;
import org.crecida.study.Readers;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.project.Permission;

/** One series: its plot and values, its derivation, or its published statistics. */
@PermitAll
@Route(value = "projects/:project/stations/:station/series/:series", layout = Shell.class)
public class SeriesPage extends ProjectPage {
  private ValuesView.Place place = new ValuesView.Place();

  public SeriesPage(Desk desk) {
    super(desk);
  }

  @Override
  protected void visit() {
    place = new ValuesView.Place();
  }

  @Override
  protected Object shown() {
    return study().station(parameter("station")).orElseThrow(NotFound::new);
  }

  @Override
  protected void draw() {
    Station station = study().station(parameter("station")).orElseThrow(NotFound::new);
    Series series = station.series(parameter("series")).orElseThrow(NotFound::new);
    heading(
        station.name() + " · " + Words.of(series.label()),
        Words.of(facts(station, series)),
        actions(station, series));
    add(Parts.row(Actions.link(Words.of("series.to-station"), addresses().station(station.id()))));
    if (series.content() instanceof Summary summary) {
      add(statistics(summary));
      return;
    }
    List<Text> oddities =
        Oddities.of(
            station.valuesOf(series).filter(one -> series.setAside(one).isEmpty()), series.step());
    oddities.forEach(oddity -> add(new Notice(Tone.CAUTION, Words.of(oddity))));
    Optional<AnnualMaxima> maxima = station.maximaOf(series);
    if (maxima.stream()
        .flatMap(derived -> derived.values().stream())
        .anyMatch(one -> one.flags().contains(Flags.DAILY_MEAN))) {
      add(new Notice(Tone.CAUTION, Words.of("series.maxima.daily-mean")));
    }
    Optional<ShortYears> shortYears =
        maxima
            .filter(derived -> !derived.shortYears().isEmpty())
            .map(derived -> new ShortYears(this, station, series, derived));
    shortYears.flatMap(ShortYears::notice).ifPresent(this::add);
    edits(station.valuesOf(series), series.step()).ifPresent(this::add);
    add(new ValuesView(this, station, series, place));
    if (!series.rejected().isEmpty()) {
      add(rejections(station, series));
    }
    shortYears.ifPresent(years -> add(years.table()));
  }

  private Optional<Notice> edits(Observations values, Step step) {
    List<String> times =
        values.stream()
            .filter(one -> one.flags().contains(Flags.EDITED))
            .map(one -> one.time(step))
            .toList();
    return times.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Notice(
                Tone.PLAIN,
                Words.of("series.edited", Text.some(times)) + " ",
                Actions.link(Words.of("series.edited.log"), addresses().page("activity"))));
  }

  private Component[] actions(Station station, Series series) {
    String reference = station.id() + "/" + series.id();
    List<Component> actions = new ArrayList<>();

    Edit edit = edit();
    actions.add(
        Actions.removal(
            Words.of("page.delete"),
            Words.of(deletion(station, series)),
            () -> delete(edit, station, series)));
    actions.add(
        Actions.quiet(
            Words.of("series.rename"), () -> new RenameForm(this, station, series).open()));
    actions.add(Actions.button(Words.of("series.edit"), () -> form(station, series).open()));
    if (series.content() instanceof Observations) {
      actions.add(
          Actions.linkButton(
              Words.of("series.update"),
              addresses().page("import?station=" + station.id() + "&series=" + series.id()),
              false));
      if (series.step() != Step.ANNUAL) {
        actions.add(
            Actions.button(
                Words.of("series.maxima"),
                () -> new MaximaForm(this, station, series, null).open()));
      }
    }
    actions.add(
        Actions.linkButton(
            Words.of("station.analyse"), addresses().newAnalysis() + "?series=" + reference, true));
    return may(Permission.EDIT) ? actions.toArray(Component[]::new) : new Component[0];
  }

  private FormDialog form(Station station, Series series) {
    if (series.content() instanceof MaximaOf rule) {
      return new MaximaForm(this, station, station.series(rule.series()).orElseThrow(), series);
    }
    return series.content() instanceof Summary
        ? new SummaryForm(this, station, series)
        : new FactsForm(this, station, series);
  }

  /** The question before deleting, with the analyses that read the series or its maxima. */
  private Text deletion(Station station, Series series) {
    List<String> derived =
        station.series().stream()
            .filter(one -> isDerivedFrom(one, series))
            .map(Series::id)
            .toList();
    Text question =
        Text.of(
            derived.isEmpty() ? "series.delete" : "series.delete-with-maxima",
            series.label(),
            derived.stream().map(station::labelOf).toList());
    List<String> gone = Stream.concat(Stream.of(series.id()), derived.stream()).toList();
    List<Text> readers =
        Readers.of(study(), station, gone).stream()
            .map(one -> Text.of("difference.quoted", one.label()))
            .toList();
    return readers.isEmpty()
        ? question
        : Text.of("series.delete.in-use", question, Text.some(readers));
  }

  private void delete(Edit edit, Station station, Series series) {
    Station rest =
        station.withSeries(
            station.series().stream()
                .filter(one -> !one.id().equals(series.id()) && !isDerivedFrom(one, series))
                .toList());
    edit.save(
        study -> study.with(rest), saved -> addresses().nearest(saved, station.id(), series.id()));
  }

  private static boolean isDerivedFrom(Series one, Series source) {
    return one.content() instanceof MaximaOf rule && rule.series().equals(source.id());
  }

  private static Text facts(Station station, Series series) {
    List<Text> facts = new ArrayList<>(List.of(series.description(), series.extent()));
    if (series.step() == Step.ANNUAL && !(series.content() instanceof Summary)) {
      facts.add(series.years().label());
    }
    String source = station.sourceOf(series);
    if (!source.isEmpty()) {
      facts.add(Text.of("series.from", source));
    }
    return Text.join(" · ", facts);
  }

  private static Component statistics(Summary summary) {
    String title = Words.of("series.summary");
    HtmlTable table =
        new HtmlTable(
            title,
            List.of(
                new Sheet.Heading(Words.of("series.summary.statistic"), false),
                new Sheet.Heading(Words.of("column.value"), true)));
    summary
        .statistics()
        .forEach(
            (key, value) -> table.addRow(Text.of("series.statistic." + key), Text.exact(value)));
    Div section = Parts.section(title);
    section.add(table, Parts.quiet(Words.of("series.summary.use")));
    return section;
  }

  private Component rejections(Station station, Series series) {
    String title = Words.of("series.rejected");
    HtmlTable table =
        HtmlTable.listing(
            title,
            Words.of(series.step() == Step.ANNUAL ? "column.year" : "column.date"),
            Words.of("page.result.reason"),
            "");
    series
        .rejected()
        .forEach(
            (time, reason) ->
                table.addRow(
                    time,
                    reason,
                    onlyIf(
                        Permission.EDIT,
                        Actions.quiet(
                            Words.of("series.restore"),
                            () ->
                                ValuesView.restore(SeriesEdit.of(this, station, series), time)))));
    Div section = Parts.section(title);
    section.add(table);
    return section;
  }
}
