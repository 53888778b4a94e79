package org.crecida.web.importing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.Arrival;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.StationMatches;
import org.crecida.study.Ids;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.text.Numbers;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Addresses;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/** Takes many stations at once, from a wide or long table of values and a list of stations. */
final class ManyStations implements Destination {
  private static final int MOST_LISTED = 500;

  /** A station of the files, with its series if the table of values has one. */
  private record Row(
      StationFacts facts, Station station, boolean isNew, @Nullable FoundSeries found) {}

  private final ProjectPage page;
  private final Source source;
  private final Runnable reread;
  private final StationListInput list;
  private final ComboBox<String> column = new ComboBox<>(Words.of("import.many.column"));
  private final TextField region;
  private final SummaryFields statistics;
  private final Div describing = Parts.stack();
  private final Div overview = Parts.stack();
  private final Set<String> skipped = new HashSet<>();
  private final Div view;
  private @Nullable SeriesFields fields;
  private List<Object> described = List.of();
  private List<FoundSeries> all = List.of();
  private boolean wide;
  private String savedRegion = "";

  ManyStations(
      ProjectPage page, Source source, Runnable reread, StationListInput list, TextField region) {
    this.region = region;
    statistics = new SummaryFields(page.study());
    this.page = page;
    this.source = source;
    this.reread = reread;
    this.list = list;
    list.onChange(this::showRows);

    column.setVisible(false);
    column.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            showFields();
          }
        });
    view = Parts.stack(Parts.form(column, region), describing, statistics, list, overview);
    showRows();
  }

  /** The field for the region, which outlives the choice of another file. */
  static TextField regionField(String name) {
    TextField region = new TextField(Words.of("import.many.region"), name, "");
    region.setHelperText(Words.of("import.many.region.help"));
    region.addClassName("wide-field");
    return region;
  }

  @Override
  public Component view() {
    return view;
  }

  @Override
  public void show(Reading reading) {
    all = reading.main();
    wide =
        !reading.hasSeveralStations() && (all.size() > 1 || all.get(0).station().key().isEmpty());
    List<String> names = all.stream().map(FoundSeries::name).distinct().toList();
    // Agencies may head each station's column differently, and then there is nothing to choose.
    boolean choice =
        !wide && all.stream().map(one -> one.station().key()).distinct().count() < all.size();
    String before = column.getValue();
    column.setItems(names);
    column.setValue(before != null && names.contains(before) ? before : names.get(0));
    column.setVisible(choice);
    showFields();
  }

  @Override
  public Study into(Study study) {
    Map<String, Station> stations = new LinkedHashMap<>();
    study.stations().forEach(station -> stations.put(station.id(), station));
    Set<String> members = new LinkedHashSet<>();
    boolean valued = !all.isEmpty();
    Set<String> seen = new HashSet<>();
    for (Row row : rows(study)) {
      if (skipped.contains(row.facts.key())) {
        continue;
      }
      if (!seen.add(row.station.id())) {
        throw Refusal.of("import.refusal.same-station", row.station.name());
      }
      stations.put(row.station.id(), placed(row));
      if (row.found != null || !valued) {
        members.add(row.station.id());
      }
    }
    if (seen.isEmpty()) {
      throw Refusal.of("import.refusal.no-station");
    }
    return withRegion(
        new Study(
            study.name(),
            study.description(),
            List.copyOf(stations.values()),
            study.regions(),
            study.analyses(),
            study.files()),
        members);
  }

  @Override
  public String address(Addresses addresses) {
    return savedRegion.isEmpty() ? addresses.overview() : addresses.region(savedRegion);
  }

  /** A list's statistics stand in for a table of values, and never mix with one. */
  private Optional<Summary> summaryOf(Row row) {
    return Optional.ofNullable(all.isEmpty() ? list.summaries().get(row.facts) : null);
  }

  private Station placed(Row row) {
    try {
      return row.found != null
          ? Objects.requireNonNull(fields).arrival(row.found.orRefuse()).into(row.station)
          : summaryOf(row)
              .map(one -> statistics.into(row.station, one, list.name()))
              .orElse(row.station);
    } catch (Refusal refusal) {
      throw refusal.within(Text.literal(row.station.name()));
    }
  }

  private Study withRegion(Study study, Set<String> members) {
    String name = region.getValue().strip();
    savedRegion = "";
    if (name.isEmpty()) {
      return study;
    }
    Region before =
        study.regions().stream()
            .filter(one -> one.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseGet(
                () ->
                    new Region(
                        Ids.from(name, id -> study.region(id).isPresent()), name, List.of()));
    savedRegion = before.id();
    return study.with(
        new Region(
            before.id(),
            before.name(),
            Stream.concat(before.stations().stream(), members.stream()).distinct().toList()));
  }

  private List<FoundSeries> chosen() {
    return column.isVisible()
        ? all.stream().filter(one -> one.name().equals(column.getValue())).toList()
        : all;
  }

  private List<Row> rows(Study study) {
    StationMatches matches = new StationMatches(study, list.stations());
    List<Row> rows = new ArrayList<>();
    Set<StationFacts> unused = new LinkedHashSet<>(list.stations());
    for (FoundSeries found : chosen()) {
      StationFacts facts = wide ? headed(found, matches) : found.station();
      matches.inList(facts).ifPresent(unused::remove);
      rows.add(new Row(facts, matches.stationFor(facts), matches.inStudy(facts).isEmpty(), found));
    }
    unused.forEach(
        facts ->
            rows.add(
                new Row(facts, matches.stationFor(facts), matches.inStudy(facts).isEmpty(), null)));
    return rows;
  }

  /** The station that a column's header names, with or without what it has in brackets. */
  private static StationFacts headed(FoundSeries found, StationMatches matches) {
    StationFacts whole = StationFacts.of("", found.name());
    boolean known = matches.inList(whole).isPresent() || matches.inStudy(whole).isPresent();
    String name =
        known || found.unit() == null
            ? found.name()
            : found.name().replaceFirst("(?<=.)\\s*[(\\[][^()\\[\\]]*[)\\]]$", "");
    return name.matches("\\d+") ? StationFacts.of(name, "") : StationFacts.of("", name);
  }

  private void showFields() {
    List<FoundSeries> series = chosen();
    if (!series.isEmpty()) {
      FoundSeries first = series.get(0);
      List<Object> kind =
          List.of(first.step(), Objects.toString(first.variable()), Objects.toString(first.unit()));
      SeriesFields current =
          fields != null && kind.equals(described)
              ? fields
              : new SeriesFields(
                  first,
                  SeriesFields.usualId(first, page.study()),
                  null,
                  page.study(),
                  source,
                  reread,
                  this::showFields);
      fields = current;
      described = kind;
      current.fit(first, false);
      // The fields stay in place, or the one in use would lose the keyboard.
      describing
          .getChildren()
          .filter(child -> !child.equals(current))
          .toList()
          .forEach(describing::remove);
      if (describing.getComponentCount() == 0) {
        describing.add(current);
      }
      current.unitNotice(first).ifPresent(describing::add);
    }
    showRows();
  }

  private void showRows() {
    overview.removeAll();
    describing.setVisible(!all.isEmpty());
    statistics.setVisible(all.isEmpty() && !list.summaries().isEmpty());
    if (!all.isEmpty() && !list.summaries().isEmpty()) {
      overview.add(new Notice(Tone.PLAIN, Words.of("import.list.statistics-unused")));
    }
    List<Row> rows = rows(page.study());
    rows.stream()
        .map(Row::found)
        .filter(Objects::nonNull)
        .map(FoundSeries::fault)
        .filter(Ambiguity.class::isInstance)
        .findFirst()
        .ifPresent(doubt -> overview.add(Corrections.problem(doubt, source, reread)));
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
    rows.stream().limit(MOST_LISTED).forEach(row -> addRow(table, row));
    long fresh = rows.stream().filter(Row::isNew).count();
    overview.add(
        Parts.prose(
            Words.of(
                fresh == rows.size() ? "import.many.all-new" : "import.many.count",
                rows.size(),
                fresh,
                rows.size() - fresh)),
        table);
    if (rows.size() > MOST_LISTED) {
      overview.add(Parts.quiet(Words.of("import.more", Text.exact(rows.size() - MOST_LISTED))));
    }
  }

  private void addRow(HtmlTable table, Row row) {
    Checkbox included = new Checkbox(row.station.name(), !skipped.contains(row.facts.key()));
    included.addValueChangeListener(
        event -> {
          skipped.remove(row.facts.key());
          if (!event.getValue()) {
            skipped.add(row.facts.key());
          }
        });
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
        summaryOf(row)
            .map(one -> Series.of("x", Unit.CUBIC_METRES_PER_SECOND, Step.ANNUAL, one).extent())
            .orElse(Text.of("study.extent.empty"));
    Object look = "";
    if (row.found != null && fields != null) {
      try {
        Arrival arrival = fields.arrival(row.found.orRefuse());
        extent = Series.of("x", arrival.unit(), row.found.step(), row.found.values()).extent();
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
        included, row.station.code(), area == null ? "" : Text.exact(area), extent, outcome, look);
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
