package org.crecida.web.region;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crecida.study.Station;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/** Stations in a table that sorts by any column and has no column that is empty throughout. */
final class StationGrid extends Grid<StationRow> {
  private static final int MOST_WITHOUT_SCROLLING = 12;

  private final List<StationRow> rows;

  /** The table of these rows, with each station's name as {@code name} shows it. */
  StationGrid(List<StationRow> rows, Function<Station, Component> name) {
    this.rows = rows;
    setItems(rows);
    setSelectionMode(SelectionMode.NONE);
    addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER);
    getElement().setProperty("accessibleName", Words.of("page.stations"));
    setAllRowsVisible(rows.size() <= MOST_WITHOUT_SCROLLING);
    setEmptyStateText(Words.of("region.page.no-match"));
    addComponentColumn(row -> name.apply(row.station()))
        .setHeader(Words.of("column.station"))
        .setComparator(alphabetically(Station::name))
        .setAutoWidth(true)
        .setFlexGrow(3);
    addText("station.code", Station::code);
    addText("station.river", Station::river);
    addNumber("region.column.area_km2", row -> row.station().areaKm2(), Text::exact);
    addNumber("region.page.years", StationRow::years, Text::exact);
    addNumber("region.page.first", StationRow::firstYear, StationGrid::year);
    addNumber("region.page.last", StationRow::lastYear, StationGrid::year);
    addNumber("stations.latitude", row -> row.station().latitude(), StationGrid::degrees);
    addNumber("stations.longitude", row -> row.station().longitude(), StationGrid::degrees);
    addNumber("station.elevation_m", row -> row.station().elevationM(), Text::exact);
  }

  /** A field that narrows the table as one types; hidden if the table is short. */
  TextField search() {
    TextField field = new TextField(Words.of("region.page.search"));
    field.setClearButtonVisible(true);
    field.setValueChangeMode(ValueChangeMode.LAZY);
    field.addValueChangeListener(
        event -> getListDataView().setFilter(row -> row.matches(event.getValue())));
    field.setVisible(rows.size() > MOST_WITHOUT_SCROLLING);
    field.setWidth("18rem");
    return field;
  }

  private void addText(String heading, Function<Station, String> cell) {
    if (rows.stream().anyMatch(row -> !cell.apply(row.station()).isEmpty())) {
      addColumn(row -> cell.apply(row.station()))
          .setHeader(Words.of(heading))
          .setComparator(alphabetically(cell))
          .setAutoWidth(true);
    }
  }

  private void addNumber(
      String heading, Function<StationRow, @Nullable Number> cell, Function<Double, Text> written) {
    Function<StationRow, Optional<Double>> value =
        row -> Optional.ofNullable(cell.apply(row)).map(Number::doubleValue);
    if (rows.stream().anyMatch(row -> value.apply(row).isPresent())) {
      addColumn(row -> value.apply(row).map(written).map(Words::of).orElse(""))
          .setHeader(Words.of(heading))
          .setComparator(
              Comparator.comparingDouble(row -> value.apply(row).orElse(Double.NEGATIVE_INFINITY)))
          .setTextAlign(ColumnTextAlign.END)
          .setAutoWidth(true);
    }
  }

  private static Comparator<StationRow> alphabetically(Function<Station, String> text) {
    return Comparator.comparing(
        row -> text.apply(row.station()), Collator.getInstance(Words.locale()));
  }

  private static Text year(double year) {
    return Text.literal(Numbers.plain(year));
  }

  private static Text degrees(double angle) {
    return Text.literal(Numbers.fixed(angle, 3, Words.locale()));
  }
}
