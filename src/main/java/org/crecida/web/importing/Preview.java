package org.crecida.web.importing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crecida.formats.Ambiguity;
import org.crecida.formats.FileSet;
import org.crecida.formats.Hint;
import org.crecida.formats.Reading;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Saving;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.series.Fields;
import org.jspecify.annotations.Nullable;

/**
 * A file, or several, being imported: what was understood, where it goes, and the button that saves
 * it all.
 */
final class Preview extends Div {
  private static final int MOST_REFUSED = 20;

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
  private final Map<String, List<String>> sheets = new HashMap<>();
  private final ColumnList columns;
  private final Component dayStart;
  private final ComboBox<String> file;
  private final Div fields = Parts.stack();
  private @Nullable Reading reading;

  Preview(ProjectPage page, Source source, StationListInput list, TextField region, Asked asked) {
    this.region = region;
    this.page = page;
    this.source = source;
    this.list = list;
    this.asked = asked;
    edit = page.edit();
    columns = new ColumnList(source, this::read);
    dayStart = Corrections.dayStart(source, this::read);
    file =
        Fields.choice(Words.of("import.file"), source.files(), source.files().get(0), name -> name);
    file.addClassName("wide-field");
    file.addValueChangeListener(
        event -> Optional.ofNullable(event.getValue()).ifPresent(chosen -> showCorrections()));
    many.setItemLabelGenerator(
        several -> Words.of(several ? "import.mode.many" : "import.mode.one"));
    many.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            showDestination();
          }
        });
    Div what = Parts.section(Words.of("import.what"));
    if (source.files().size() > 1) {
      corrections.add(Parts.stack(Parts.form(file), columns, fields));
      what.add(understood, dayStart, corrections);
    } else {
      corrections.add(fields);
      what.add(understood, dayStart, columns, corrections);
    }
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
    try {
      Reading read = source.values();
      read.mainOrRefuse();
      reading = read;
    } catch (Refusal refusal) {
      if (refused().isEmpty()) {
        understood.add(Notice.of(refusal));
      }
    }
    boolean listed = showRefused();
    boolean listOnly = listed && reading == null;
    source.files().stream()
        .limit(MOST_REFUSED)
        .flatMap(one -> Corrections.encoding(source, one, this::read).stream())
        .findFirst()
        .ifPresent(understood::add);
    if (reading != null) {
      // The list of stations gives no values, yet it was read.
      int files = source.outcomes().size();
      Text format =
          listed
              ? Text.of("formats.format.files", files - refused().size() + 1, files)
              : reading.format();
      understood.addComponentAsFirst(new Understanding(reading, format, refused().size()));
      dayStart.setVisible(reading.isReduced());
      many.setVisible(
          Source.offered(reading.main()).size() > 1
              || !asked.region.isEmpty()
              || !list.stations().isEmpty());
      if (many.getValue() == null || !many.isVisible()) {
        many.setValue(many.isVisible() && asked.station.isEmpty() && seemsMany(reading));
      }
    } else {
      dayStart.setVisible(false);
    }
    showCorrections();
    corrections.setVisible(!listOnly);
    where.setVisible(reading != null || listOnly);
    if (listOnly) {
      many.setValue(true);
      many.setVisible(false);
    }
    if (where.isVisible()) {
      showDestination();
    }
  }

  private List<FileSet.Outcome> refused() {
    return source.outcomes().stream().filter(one -> one.refusal() != null).toList();
  }

  /**
   * Says why each refused file gave no values; true if one is a list of stations, which is taken.
   */
  private boolean showRefused() {
    boolean listed = false;
    for (FileSet.Outcome outcome : refused().stream().limit(MOST_REFUSED).toList()) {
      Refusal refusal = Objects.requireNonNull(outcome.refusal());
      if (refusal instanceof Ambiguity doubt && doubt.hint() == Hint.SHEET) {
        sheets.put(outcome.file(), doubt.choices());
      }
      Optional<Source> stations = listed ? Optional.empty() : source.asStationList(outcome.file());
      stations.ifPresent(list::take);
      listed |= stations.isPresent();
      if (stations.isEmpty()) {
        understood.add(Corrections.problem(refusal, source, this::read));
      } else if (reading == null) {
        understood.add(Parts.prose(Words.of("import.list.only", outcome.file())));
      }
    }
    if (refused().size() > MOST_REFUSED) {
      List<Text> rest =
          refused().stream()
              .skip(MOST_REFUSED)
              .map(one -> Objects.requireNonNull(one.refusal()).text())
              .toList();
      understood.add(Parts.folded(Words.of("import.more", rest.size()), () -> Parts.bullets(rest)));
    }
    return listed;
  }

  private void showCorrections() {
    String chosen = file.getValue();
    source.reading(chosen).ifPresent(read -> sheets.put(chosen, read.sheets()));
    columns.show(chosen);
    fields.removeAll();
    fields.add(
        Corrections.fields(source, chosen, sheets.getOrDefault(chosen, List.of()), this::read));
  }

  private boolean seemsMany(Reading read) {
    return read.hasSeveralStations()
        || !asked.region.isEmpty()
        || !list.stations().isEmpty()
        || Source.seemsWide(read);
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

  /** A project that was started from this file has its name only until it has a station's. */
  private Study named(Study study) {
    return study.name().matches(Pattern.quote(source.name()) + "( \\(\\d+\\))?")
            && study.stations().size() == 1
        ? study.described(study.stations().get(0).name(), study.description())
        : study;
  }

  private void save() {
    problem.removeAll();
    try {
      edit.save(
          study -> named(destination().into(study)),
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
