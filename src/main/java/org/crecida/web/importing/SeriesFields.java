package org.crecida.web.importing;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crecida.formats.Arrival;
import org.crecida.formats.FoundSeries;
import org.crecida.study.Series;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Languages;
import org.crecida.text.Text;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.NumberInput;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.series.Fields;
import org.jspecify.annotations.Nullable;

/** What a file's series is to be called and what its unit is. */
final class SeriesFields extends Div {
  private final TextField id;
  private final ComboBox<Unit> stated;
  private final ComboBox<Unit> kept;
  private final NumberInput duration = Fields.duration(null);
  private final Div years = Parts.box("wide-field");
  private final Source source;
  private final Runnable reread;
  private final @Nullable Unit inFile;

  /** Fields for a series that is new, or that {@code existing} is to be updated from. */
  SeriesFields(
      FoundSeries found,
      String suggestedId,
      @Nullable Series existing,
      Source source,
      Runnable reread,
      Runnable changed) {
    this.source = source;
    this.reread = reread;
    inFile = found.unit();
    Unit assumed =
        existing != null
            ? existing.unit()
            : Objects.requireNonNullElse(found.variable(), Variable.DISCHARGE).units().get(0);
    Unit unit = Objects.requireNonNullElse(found.unit(), assumed);
    id = Fields.id(suggestedId);
    stated = Fields.unit(Words.of("import.unit"), unit);
    kept =
        Fields.choice(
            Words.of("import.keep-in"),
            unit.variable().units(),
            unit,
            one -> Words.of(one.symbol()));
    stated.addValueChangeListener(
        event -> {
          kept.setItems(stated.getValue().variable().units());
          kept.setValue(stated.getValue());
        });
    kept.addValueChangeListener(
        event -> Optional.ofNullable(kept.getValue()).ifPresent(chosen -> changed.run()));
    id.addValueChangeListener(event -> changed.run());
    addClassName("form");
    add(id, stated, kept, duration, years);
  }

  /** The usual name of such a series, which regional analyses look for in every station. */
  static String usualId(FoundSeries found, Study study) {
    Text id = Text.of("import.id." + kindOf(found));
    // A name that the project already uses wins over the user's language: regions match by name.
    return Stream.of(Words.of(id), id.in(Languages.ENGLISH), id.in(Languages.SPANISH))
        .filter(name -> study.stations().stream().anyMatch(one -> one.series(name).isPresent()))
        .findFirst()
        .orElse(Words.of(id));
  }

  private static String kindOf(FoundSeries found) {
    Variable variable = Objects.requireNonNullElse(found.variable(), Variable.DISCHARGE);
    return found.step().key() + "." + variable.key();
  }

  /** Shows the fields that apply; an existing series keeps its own unit and duration. */
  void fit(FoundSeries found, boolean updating) {
    kept.setVisible(!updating && stated.getValue().variable().units().size() > 1);
    duration.setVisible(
        !updating
            && stated.getValue().variable() == Variable.RAINFALL
            && found.step() == Step.ANNUAL);
    years.removeAll();
    years.setVisible(found.step() == Step.ANNUAL);
    ComboBox<YearConvention> convention = Fields.years(source.yearsOf(found));
    convention.setReadOnly(found.years() != null);
    convention.setWidthFull();
    convention.addValueChangeListener(
        event -> {
          if (event.getValue() != null) {
            source.say(event.getValue());
            reread.run();
          }
        });
    years.add(convention);
  }

  /** What the user must know about the unit, if the file and the field do not agree on it. */
  Optional<Notice> unitNotice(FoundSeries found) {
    Text chosen = stated.getValue().axisLabel();
    if (inFile == stated.getValue()) {
      return Optional.empty();
    }
    Text written = inFile == null ? Text.literal(found.otherUnit()) : inFile.symbol();
    boolean silent = inFile == null && found.otherUnit().isEmpty();
    return Optional.of(
        new Notice(
            Tone.CAUTION,
            silent
                ? Words.of("import.unit.assumed", chosen)
                : Words.of("import.unit.overruled", written, chosen)));
  }

  /**
   * The series as described. Unless the user overruled the file, its own unit is converted from.
   */
  Arrival arrival(FoundSeries found) {
    boolean own = found.unit() != null && inFile == stated.getValue();
    return new Arrival(
        own ? found : found.statedIn(stated.getValue()),
        Fields.idOf(id),
        kept.getValue(),
        source.yearsOf(found),
        duration.isVisible() ? Fields.durationOf(duration, kept.getValue()) : null,
        source.name(),
        false);
  }
}
