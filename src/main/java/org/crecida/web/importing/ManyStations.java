package org.crecida.web.importing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Reading;
import org.crecida.formats.StationFacts;
import org.crecida.formats.StationMatches;
import org.crecida.study.Ids;
import org.crecida.study.Region;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Addresses;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.importing.StationRows.Row;
import org.jspecify.annotations.Nullable;

/** Takes many stations at once, from a wide or long table of values and a list of stations. */
final class ManyStations implements Destination {

  private final Study seen;
  private final Source source;
  private final Runnable reread;
  private final StationListInput list;
  private final ComboBox<Integer> column = new ComboBox<>(Words.of("import.many.column"));
  private final TextField region;
  private final SummaryFields statistics;
  private final Div describing = Parts.stack();
  private final Div overview = Parts.stack();
  private final StationRows table;
  private final Div view;
  private @Nullable SeriesFields fields;
  private List<Object> described = List.of();
  private List<FoundSeries> all = List.of();
  private List<SeriesGroup> groups = List.of();
  private boolean wide;
  private String savedRegion = "";

  ManyStations(
      Study seen, Source source, Runnable reread, StationListInput list, TextField region) {
    this.region = region;
    statistics = new SummaryFields(seen);
    this.seen = seen;
    this.source = source;
    this.reread = reread;
    this.list = list;
    table = new StationRows(list);
    list.onChange(this::showRows);

    column.setVisible(false);
    column.addClassName("wide-field");
    column.setHelperText(Words.of("import.many.column.help"));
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
    all = Source.offered(reading.main());
    wide =
        !reading.hasSeveralStations() && (all.size() > 1 || all.get(0).station().key().isEmpty());
    if (reading.hasSeveralStations()) {
      all = source.withColumnsAsStations(all, new StationMatches(seen, list.stations()));
    }
    groups = SeriesGroup.of(all, wide);
    Integer before = column.getValue();
    column.setItems(IntStream.range(0, groups.size()).boxed().toList());
    column.setItemLabelGenerator(at -> at < groups.size() ? groups.get(at).label() : "");
    column.setValue(before != null && before < groups.size() ? before : 0);
    column.setVisible(groups.size() > 1);
    showFields();
  }

  @Override
  public Study into(Study study) {
    Map<String, Station> stations = new LinkedHashMap<>();
    study.stations().forEach(station -> stations.put(station.id(), station));
    Set<String> members = new LinkedHashSet<>();
    boolean valued = !all.isEmpty();
    Set<String> taken = new HashSet<>();
    for (Row row : rows(study)) {
      if (!table.includes(row)) {
        continue;
      }
      if (!taken.add(row.station().id())) {
        throw Refusal.of("import.refusal.same-station", row.station().name());
      }
      stations.put(row.station().id(), placed(row));
      if (row.found() != null || !valued) {
        members.add(row.station().id());
      }
    }
    if (taken.isEmpty()) {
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
  public String address(Addresses addresses, Study saved) {
    return savedRegion.isEmpty() ? addresses.overview() : addresses.region(savedRegion);
  }

  private Station placed(Row row) {
    try {
      FoundSeries found = row.found();
      Summary summary = row.summary();
      if (found != null) {
        SeriesFields current = Objects.requireNonNull(fields);
        return current.into(row.station(), found, current.arrival(found.orRefuse()));
      }
      return summary == null ? row.station() : statistics.into(row.station(), summary, list.name());
    } catch (Refusal refusal) {
      throw refusal.within(Text.literal(row.station().name()));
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

  private SeriesGroup group() {
    return groups.get(Objects.requireNonNullElse(column.getValue(), 0));
  }

  private List<FoundSeries> chosen() {
    return groups.isEmpty() ? List.of() : group().series();
  }

  private List<Row> rows(Study study) {
    StationMatches matches = new StationMatches(study, list.stations());
    List<Row> rows = new ArrayList<>();
    Set<StationFacts> unused = new LinkedHashSet<>(list.stations());
    for (FoundSeries found : chosen()) {
      StationFacts facts = wide ? matches.headed(found.name()) : found.station();
      matches.inList(facts).ifPresent(unused::remove);
      rows.add(
          new Row(facts, matches.stationFor(facts), matches.inStudy(facts).isEmpty(), found, null));
    }
    // A list's statistics stand in for a table of values, and never mix with one.
    unused.forEach(
        facts ->
            rows.add(
                new Row(
                    facts,
                    matches.stationFor(facts),
                    matches.inStudy(facts).isEmpty(),
                    null,
                    all.isEmpty() ? list.summaries().get(facts) : null)));
    return rows;
  }

  private void showFields() {
    List<FoundSeries> series = chosen();
    if (!series.isEmpty()) {
      SeriesGroup group = group();
      FoundSeries first = group.described();
      List<Object> kind =
          Arrays.asList(
              first.step(), group.variable(), first.unit(), first.reduction(), first.durationMin());
      SeriesFields current =
          fields != null && kind.equals(described)
              ? fields
              : new SeriesFields(
                  first,
                  group.variable(),
                  SeriesFields.usualId(first.statedIn(group.variable().units().get(0)), seen),
                  null,
                  seen,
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
      current.unitNotice(first, group.withoutUnit()).ifPresent(describing::add);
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
    List<Row> rows = rows(seen);
    rows.stream()
        .map(Row::found)
        .filter(Objects::nonNull)
        .map(FoundSeries::fault)
        .filter(Ambiguity.class::isInstance)
        .findFirst()
        .ifPresent(doubt -> overview.add(Corrections.problem(doubt, source, reread)));
    table.show(rows, fields);
    overview.add(table);
  }
}
