package org.crecida.web.importing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crecida.formats.Arrival;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Reading;
import org.crecida.formats.Reduction;
import org.crecida.formats.StationFacts;
import org.crecida.formats.StationMatches;
import org.crecida.study.Flags;
import org.crecida.study.Ids;
import org.crecida.study.Observations;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Addresses;
import org.crecida.web.frame.BuiltInWords;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.project.StationPage;

/** Takes some columns of a file into one station, new or existing. */
final class OneStation implements Destination {

  private static final int MOST_BY_DEFAULT = 4;

  private final Study seen;
  private final Source source;
  private final Runnable reread;
  private final String askedSeries;
  private final StationChoice target;
  private final ComboBox<String> fileStation = new ComboBox<>(Words.of("import.station.in-file"));
  private final MultiSelectComboBox<String> columns =
      BuiltInWords.multiSelect(Words.of("import.columns"));
  private final Div facts = Parts.stack();
  private final Div shown = Parts.stack();
  private final Map<List<Object>, SeriesCard> cards = new HashMap<>();
  private final List<SeriesCard> chosen = new ArrayList<>();
  private final Div view;
  private List<FoundSeries> all = List.of();
  private List<FoundSeries> main = List.of();
  private List<String> proposed = List.of();
  private String titled = "";

  private String savedStation = "";
  private List<String> savedSeries = List.of();

  /** The station and the series that the page was opened for are empty if there are none. */
  OneStation(Study seen, Source source, Runnable reread, String askedStation, String askedSeries) {
    this.seen = seen;
    this.source = source;
    this.reread = reread;
    this.askedSeries = askedSeries;
    target = new StationChoice(seen, askedStation, this::showCards);
    checked().values().forEach(field -> field.setManualValidation(true));

    columns.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    columns.addClassName("wide-field");

    columns.addValueChangeListener(event -> when(event.isFromClient(), this::showCards));
    fileStation.addValueChangeListener(
        event ->
            when(
                event.isFromClient(),
                () -> {
                  target.forgetName();
                  showColumns();
                }));
    Div form = Parts.form(fileStation);
    form.add(target.fields());
    form.add(columns);
    view = Parts.stack(form, facts, shown);
  }

  @Override
  public Component view() {
    return view;
  }

  @Override
  public void show(Reading reading) {
    all =
        Source.offered(
            reading.series().stream()
                .filter(one -> one.fault() != null || !one.values().isEmpty())
                .toList());
    main = Source.offered(reading.main());
    titled = reading.placeInTitles().orElse("");
    List<String> stations = all.stream().map(one -> one.station().key()).distinct().toList();
    String before = fileStation.getValue();
    Station asked = target.shown();
    fileStation.setItems(stations);
    fileStation.setValue(
        before != null && stations.contains(before)
            ? before
            : all.stream()
                .map(FoundSeries::station)
                .filter(one -> one.isCalled(asked.code()) || one.isCalled(asked.name()))
                .map(StationFacts::key)
                .findFirst()
                .orElse(stations.get(0)));
    fileStation.setVisible(stations.size() > 1);
    showColumns();
  }

  @Override
  public Study into(Study study) {
    checked().values().forEach(field -> field.setInvalid(false));
    try {
      return placedIn(study);
    } catch (Refusal refusal) {
      refusal
          .field()
          .map(checked()::get)
          .ifPresent(
              field -> {
                field.setErrorMessage(Words.of(refusal.text()));
                field.setInvalid(true);
              });
      throw refusal;
    }
  }

  private Map<String, HasValidation> checked() {
    Map<String, HasValidation> fields = new HashMap<>(target.checked());
    fields.put("columns", columns);
    return fields;
  }

  private Study placedIn(Study study) {
    if (chosen.isEmpty()) {
      throw new Refusal(Text.of("import.refusal.no-column"), "columns");
    }
    Station station = facts().completing(target.in(study));
    List<String> ids = new ArrayList<>();
    for (SeriesCard card : chosen) {
      Arrival arrival = card.arrival();
      if (ids.contains(arrival.id())) {
        throw Refusal.of("import.refusal.same-name", Series.nameOf(arrival.id()));
      }
      ids.add(arrival.id());
      station = card.into(station);
    }
    savedStation = station.id();
    savedSeries = ids;
    return study.with(station);
  }

  @Override
  public String address(Addresses addresses, Study saved) {
    return addresses.nearest(
        saved, savedStation, savedSeries.size() == 1 ? savedSeries.get(0) : "");
  }

  private void showColumns() {
    List<String> names = ofFileStation(all).stream().map(FoundSeries::name).toList();
    List<String> usual = ofFileStation(main).stream().map(FoundSeries::name).toList();
    // Another choice of roles brings other columns, which are then proposed anew.
    List<String> before =
        usual.equals(proposed)
            ? names.stream().filter(columns.getValue()::contains).toList()
            : List.of();
    proposed = usual;
    Station asked = target.shown();
    List<String> called =
        ofFileStation(main).stream()
            .filter(
                one ->
                    Ids.from(one.name(), taken -> false)
                            .equals(askedSeries.isEmpty() ? asked.id() : askedSeries)
                        || isAsked(one))
            .map(FoundSeries::name)
            .toList();
    columns.setItems(names);
    boolean durations = ofFileStation(main).stream().allMatch(one -> one.durationMin() != null);
    int most =
        askedSeries.isEmpty() && (durations || usual.size() <= MOST_BY_DEFAULT) ? usual.size() : 1;
    columns.setValue(
        !before.isEmpty()
            ? before
            : !called.isEmpty() ? called : usual.stream().limit(most).toList());
    columns.setVisible(names.size() > 1);
    target.propose(facts(), titled);
    showCards();
  }

  private void showCards() {
    target.fit(facts());
    showFacts();
    List<FoundSeries> wanted =
        ofFileStation(all).stream().filter(one -> columns.getValue().contains(one.name())).toList();
    chosen.clear();
    shown.removeAll();
    for (FoundSeries found : wanted) {
      List<Object> key = List.of(found.name(), found.step(), Objects.toString(found.unit()));
      SeriesCard card =
          cards.computeIfAbsent(
              key,
              unused ->
                  new SeriesCard(
                      found, suggestedId(found, wanted), target::shown, seen, source, reread));
      card.show(found);
      chosen.add(card);
      shown.add(card);
    }
  }

  private void showFacts() {
    facts.removeAll();
    Station told = facts().completing(Station.of("new", "", List.of()));
    if (!Words.of(StationPage.facts(told)).isEmpty()) {
      facts.add(Parts.quiet(Words.of("import.station.facts", StationPage.facts(told))));
    }
    List<String> others =
        ofFileStation(main).stream()
            .map(FoundSeries::name)
            .filter(one -> !columns.getValue().contains(one))
            .toList();
    if (!others.isEmpty()) {
      facts.add(new Notice(Tone.PLAIN, Words.of("import.columns.others", Text.some(others))));
    }
    String code = target.shown().code();
    if (!code.isEmpty() && !told.code().isEmpty() && !facts().isCalled(code)) {
      facts.add(
          new Notice(
              Tone.CAUTION,
              Words.of("import.station.other-code", told.code(), target.shown().name(), code)));
    }
    facts.setVisible(facts.getComponentCount() > 0);
  }

  /** Whether the series to be updated is plainly of this one's kind, among several that are not. */
  private boolean isAsked(FoundSeries found) {
    return target
        .shown()
        .series(askedSeries)
        .filter(
            series ->
                found.reduction() == Reduction.PEAK
                    ? series.content() instanceof Observations values
                        && values.stream().anyMatch(one -> one.flags().contains(Flags.DAILY_PEAK))
                    : series.step() == found.step()
                        && (found.durationMin() != null
                            ? found.durationMin().equals(series.durationMin())
                            : ofFileStation(main).stream()
                                        .filter(one -> one.step() == found.step())
                                        .count()
                                    == 1
                                && found.reduction() == Reduction.NONE))
        .isPresent();
  }

  private String suggestedId(FoundSeries found, List<FoundSeries> among) {
    // Daily totals must not overwrite one of their own windows.
    if (found.reduction() == Reduction.TOTAL && !askedSeries.isEmpty()) {
      return askedSeries.replaceFirst("-\\d+min$", "");
    }
    if (!askedSeries.isEmpty() && among.size() == 1) {
      return askedSeries;
    }
    String usual = SeriesFields.usualId(found, seen);
    String own = Ids.from(StationMatches.withoutUnit(found.name()), taken -> false);
    boolean alone =
        among.stream().map(one -> SeriesFields.usualId(one, seen)).filter(usual::equals).count()
            == 1;
    return alone && target.shown().series(own).isEmpty() ? usual : own;
  }

  private List<FoundSeries> ofFileStation(List<FoundSeries> series) {
    return series.stream()
        .filter(one -> one.station().key().equals(fileStation.getValue()))
        .toList();
  }

  private StationFacts facts() {
    return ofFileStation(all).stream()
        .map(FoundSeries::station)
        .findFirst()
        .orElse(StationFacts.NONE);
  }

  private static void when(boolean condition, Runnable work) {
    if (condition) {
      work.run();
    }
  }
}
