package org.crecida.web.importing;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Arrival;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.StationFacts;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.text.Numbers;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/**
 * The stations that an import would touch, each with what it would get and a tick to leave it out.
 */
final class StationRows extends Div {
  private static final int MOST_LISTED = 500;

  private final StationListInput list;
  private final Set<String> skipped = new HashSet<>();

  /**
   * A station of the files.
   *
   * @param found its series, if the table of values has one
   * @param summary its published statistics, if the list has them and there is no such table
   */
  record Row(
      StationFacts facts,
      Station station,
      boolean isNew,
      @Nullable FoundSeries found,
      @Nullable Summary summary) {

    /** Two columns may name one station, and each still has its own tick. */
    String key() {
      return facts.key() + "/" + (found == null ? "" : found.name());
    }
  }

  StationRows(StationListInput list) {
    this.list = list;
    addClassName("stack");
  }

  boolean includes(Row row) {
    return !skipped.contains(row.key());
  }

  /** {@code fields} describe the table of values, if there is one. */
  void show(List<Row> rows, @Nullable SeriesFields fields) {
    String title = Words.of("page.stations");
    HtmlTable table =
        HtmlTable.listing(
            title,
            Words.of("column.station"),
            Words.of("station.code"),
            Words.of("station.area_km2"),
            Words.of("page.record"),
            Words.of("import.many.outcome"),
            "");
    table.addClassName("station-rows");
    rows.stream().limit(MOST_LISTED).forEach(row -> addRow(table, row, fields));
    long fresh = rows.stream().filter(Row::isNew).count();
    removeAll();
    add(
        Parts.prose(
            Words.of(
                fresh == rows.size() ? "import.many.all-new" : "import.many.count",
                rows.size(),
                fresh,
                rows.size() - fresh)),
        table);
    if (rows.size() > MOST_LISTED) {
      add(Parts.quiet(Words.of("import.more", Text.exact(rows.size() - MOST_LISTED))));
    }
  }

  private void addRow(HtmlTable table, Row row, @Nullable SeriesFields fields) {
    Div outcome =
        Parts.row(
            Parts.badge(
                Words.of(row.isNew ? "import.many.new" : "import.many.existing"),
                row.isNew ? Tone.GOOD : Tone.PLAIN));
    if (!list.stations().isEmpty()
        && row.isNew
        && list.stations().stream()
            .noneMatch(listed -> listed.label().equals(row.station.name()))) {
      outcome.add(Parts.badge(Words.of("import.many.unlisted"), Tone.CAUTION));
    }
    Object extent =
        row.summary == null
            ? Text.of("study.extent.empty")
            : Series.of("x", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, row.summary).extent();
    Object look = "";
    if (row.found != null && fields != null) {
      try {
        Arrival arrival = fields.arrival(row.found.orRefuse());
        Unit own = Objects.requireNonNullElse(arrival.found().unit(), arrival.unit());
        extent =
            Text.join(
                " · ",
                List.of(
                    Series.of("x", own, row.found.step(), row.found.values()).extent(),
                    own.symbol()));
        arrival
            .update(row.station)
            .ifPresent(
                update ->
                    outcome.add(
                        Parts.badge(
                            Words.of("import.many.update", update.added(), update.changed()),
                            update.changed() > 0 ? Tone.CAUTION : Tone.PLAIN)));
        if (!row.found.notes().isEmpty()) {
          outcome.add(
              Parts.badge(Words.of("import.many.notes", row.found.notes().size()), Tone.CAUTION));
        }
        look = lookButton(arrival, row.station);
      } catch (Refusal refusal) {
        extent = refusal instanceof Ambiguity ? Text.literal(Numbers.NONE) : Notice.of(refusal);
      }
    }
    Double area = row.station.areaKm2();
    table.addRow(
        tick(row), row.station.code(), area == null ? "" : Text.exact(area), extent, outcome, look);
  }

  private Checkbox tick(Row row) {
    Checkbox included = new Checkbox(row.station.name(), includes(row));
    included.addValueChangeListener(
        event -> {
          skipped.remove(row.key());
          if (!event.getValue()) {
            skipped.add(row.key());
          }
        });
    return included;
  }

  private static Button lookButton(Arrival arrival, Station station) {
    Button button =
        Actions.quiet(
            Words.of("import.many.look"),
            () -> {
              Dialog dialog = new Dialog(new SeriesPreview(arrival, station));
              dialog.setHeaderTitle(station.name());
              dialog.setWidth("min(56rem, 95vw)");
              dialog.getFooter().add(Actions.button(Words.of("page.close"), dialog::close));
              dialog.open();
            });
    button.setAriaLabel(Words.of("import.many.look") + " " + station.name());
    return button;
  }
}
