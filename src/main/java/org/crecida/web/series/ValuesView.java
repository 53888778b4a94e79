package org.crecida.web.series;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.crecida.result.Chart;
import org.crecida.study.MaximaOf;
import org.crecida.study.Observation;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.web.chart.ChartView;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.Permission;
import org.jspecify.annotations.Nullable;

/** The plot and the table of a series, for the whole record or one year, with its corrections. */
final class ValuesView extends Div {
  /** What the user was looking at, which outlives a change to the series. */
  static final class Place {
    private @Nullable Integer year;
    private int row;
  }

  private final ProjectPage page;
  private final Station station;
  private final Series series;
  private final Observations all;
  private final Place place;
  private final Div plot = Parts.stack();
  private final Div table = new Div();

  ValuesView(ProjectPage page, Station station, Series series, Place place) {
    this.page = page;
    this.station = station;
    this.series = series;
    this.place = place;
    all = station.valuesOf(series);
    addClassName("stack");
    Button adding =
        Actions.button(
            Words.of("series.value.add"), () -> new ValueForm(edit(), series, null).open());
    adding.setVisible(page.may(Permission.EDIT) && series.content() instanceof Observations);
    Div record = Parts.section(Words.of("series.chart.record"), yearChoice());
    record.add(plot);
    record.setVisible(!all.isEmpty());
    Div values = Parts.section(Words.of("series.values"), adding);
    values.add(
        all.isEmpty()
            ? Parts.empty(
                Words.of(
                    series.content() instanceof MaximaOf ? "series.maxima.none" : "series.empty"))
            : table);
    add(record, values);
    show();
  }

  private Component yearChoice() {
    List<Integer> years = Arrays.stream(all.years()).distinct().boxed().toList();
    place.year =
        series.step() == Step.DAILY && place.year != null && years.contains(place.year)
            ? place.year
            : null;
    ComboBox<Integer> year = new ComboBox<>();
    year.setItems(years);
    year.setAriaLabel(Words.of("series.one-year"));
    year.setPlaceholder(Words.of("series.all-years"));
    year.setClearButtonVisible(true);
    year.setValue(place.year);
    year.setVisible(series.step() == Step.DAILY && years.size() > 1);
    year.addValueChangeListener(
        event -> {
          place.year = event.getValue();
          place.row = 0;
          show();
        });
    return year;
  }

  private void show() {
    Integer year = place.year;
    Observations values = year == null ? all : all.filter(one -> one.year() == year);
    Chart chart = TimePlot.of(series, values);
    plot.removeAll();
    plot.add(new ChartView(chart));
    Optional.ofNullable(chart.note())
        .ifPresent(
            note ->
                plot.add(Parts.quiet(Words.of(note) + " " + Words.of("series.chart.choose-year"))));
    ValueTable grid = new ValueTable(series, values);
    if (page.may(Permission.EDIT)) {
      grid.addComponentColumn(one -> actions(one, values))
          .setHeader(Words.of("series.actions"))
          .setWidth("15rem")
          .setFlexGrow(0);
    }
    if (place.row > 3) {
      grid.scrollToIndex(Math.min(place.row, values.size()) - 3);
    }
    table.removeAll();
    table.add(grid);
  }

  private Component actions(Observation value, Observations among) {
    String time = value.time(series.step());
    Optional<String> rejection =
        Stream.of(time, String.valueOf(value.year()), String.valueOf(value.date()))
            .filter(series.rejected()::containsKey)
            .findFirst();
    BiFunction<String, Runnable, Button> action =
        (label, work) -> {
          Button button =
              Actions.quiet(
                  Words.of(label),
                  () -> {
                    place.row = among.indexOf(value);
                    work.run();
                  });
          button.setAriaLabel(Words.of(label) + " " + time);
          return button;
        };
    Button editing = action.apply("page.edit", () -> new ValueForm(edit(), series, value).open());
    editing.setVisible(series.content() instanceof Observations);
    return new Div(
        editing,
        rejection.isPresent()
            ? action.apply("series.restore", () -> restore(edit(), rejection.get()))
            : action.apply("series.reject", () -> reject(value)));
  }

  private void reject(Observation value) {
    SeriesEdit edit = edit();
    String time = value.time(series.step());
    TextField reason = new TextField(Words.of("page.result.reason"));
    reason.setAutofocus(true);
    reason.setWidthFull();
    FormDialog form =
        new FormDialog(
            Words.of("series.reject.title", time),
            Words.of("series.reject"),
            () ->
                edit.save(
                    now -> {
                      Map<String, String> rejected = new HashMap<>(now.rejected());
                      rejected.put(time, FormDialog.required("reason", reason));
                      return now.withRejected(rejected);
                    }),
            Parts.prose(Words.of("series.reject.help", series.unit().amount(value.value()))),
            reason);
    form.field("reason", reason);
    form.open();
  }

  static void restore(SeriesEdit edit, String time) {
    edit.save(
        now -> {
          Map<String, String> rejected = new HashMap<>(now.rejected());
          rejected.remove(time);
          return now.withRejected(rejected);
        });
  }

  private SeriesEdit edit() {
    return SeriesEdit.of(page, station, series);
  }
}
