package org.crecida.web.importing;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Hint;
import org.crecida.formats.Reading;
import org.crecida.text.Refusal;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Saving;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/**
 * One file being imported: what was understood, where it goes, and the button that saves it all.
 */
final class Preview extends Div {
  private static final int FEWEST_STATION_COLUMNS = 5;

  /** The button is a long way below the field or the question that holds the import back. */
  private static final String GO_TO_THE_CAUSE =
      """
      requestAnimationFrame(() => {
        const cause = this.querySelector($0 ? '.notice :is(vaadin-button, input)' : '[invalid] input');
        cause?.scrollIntoView({block: 'center'});
        cause?.focus({preventScroll: true});
      });
      """;

  /** What the page was opened for; each is empty if nothing. */
  record Asked(String station, String series, String region) {}

  private final ProjectPage page;
  private final Source source;
  private final StationListInput list;
  private final TextField region;
  private final Asked asked;
  private final Edit edit;
  private final Div understood = Parts.stack();
  private final Details corrections = new Details(Words.of("import.correct"));
  private final RadioButtonGroup<Boolean> many =
      new RadioButtonGroup<>(Words.of("import.mode"), List.of(false, true));
  private final Div where = Parts.section(Words.of("import.where"));
  private final Div destinationView = new Div();
  private final Div problem = new Div();
  private final Map<Boolean, Destination> destinations = new HashMap<>();
  private List<String> sheets = List.of();
  private @Nullable Reading reading;

  Preview(ProjectPage page, Source source, StationListInput list, TextField region, Asked asked) {
    this.region = region;
    this.page = page;
    this.source = source;
    this.list = list;
    this.asked = asked;
    edit = page.edit();
    many.setItemLabelGenerator(
        several -> Words.of(several ? "import.mode.many" : "import.mode.one"));
    many.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            showDestination();
          }
        });
    Div what = Parts.section(Words.of("import.what"));
    what.add(understood, corrections);
    where.add(
        many,
        destinationView,
        problem,
        Parts.row(
            Actions.primary(Words.of("import.save"), this::save),
            Parts.quiet(Words.of("import.save.help"))));
    addClassName("stack");
    add(what, where);
    read();
  }

  private void read() {
    understood.removeAll();
    problem.removeAll();
    reading = null;
    boolean listOnly = false;
    try {
      Reading read = source.values();
      sheets = read.sheets();
      List<FoundSeries> main = read.mainOrRefuse();
      reading = read;
      understood.add(new Understanding(read));
      many.setVisible(main.size() > 1 || !asked.region.isEmpty() || !list.stations().isEmpty());
      if (many.getValue() == null || !many.isVisible()) {
        many.setValue(many.isVisible() && asked.station.isEmpty() && seemsMany(read));
      }
    } catch (Refusal refusal) {
      sheets =
          refusal instanceof Ambiguity doubt && doubt.hint() == Hint.SHEET
              ? doubt.choices()
              : sheets;
      listOnly = source.isStationList();
      understood.add(
          listOnly
              ? Parts.prose(Words.of("import.list.only", source.name()))
              : Corrections.problem(refusal, source, this::read));
    }
    corrections.removeAll();
    corrections.add(Corrections.fields(source, reading, sheets, this::read));
    corrections.setVisible(!listOnly);
    where.setVisible(reading != null || listOnly);
    if (listOnly) {
      list.take(source);
      many.setValue(true);
      many.setVisible(false);
    }
    if (where.isVisible()) {
      showDestination();
    }
  }

  /** Many columns whose headers name no variable are stations; so are any with a station list. */
  private boolean seemsMany(Reading read) {
    return read.hasSeveralStations()
        || !asked.region.isEmpty()
        || !list.stations().isEmpty()
        || (read.main().size() >= FEWEST_STATION_COLUMNS
            && read.main().stream().map(FoundSeries::variable).distinct().count() == 1);
  }

  private Destination destination() {
    return destinations.computeIfAbsent(
        many.getValue(),
        several ->
            several
                ? new ManyStations(edit.seen(), source, this::read, list, region)
                : new OneStation(edit.seen(), source, this::read, asked.station, asked.series));
  }

  private void showDestination() {
    Destination destination = destination();
    if (reading != null) {
      destination.show(reading);
    }
    if (destination.view().getParent().isEmpty()) {
      destinationView.removeAll();
      destinationView.add(destination.view());
    }
  }

  private void save() {
    problem.removeAll();
    try {
      edit.save(
          destination()::into,
          saved -> {
            Notice.done(Words.of("import.done", source.name()));
            return destination().address(page.addresses(), saved);
          });
    } catch (Saving.Unsettled unsettled) {
      unsettled.ask(() -> {});
    } catch (Refusal refusal) {
      problem.add(
          refusal instanceof Ambiguity
              ? new Notice(Tone.ERROR, Words.of("import.refusal.question"))
              : Notice.of(refusal));
      getElement().executeJs(GO_TO_THE_CAUSE, refusal instanceof Ambiguity);
    }
  }
}
