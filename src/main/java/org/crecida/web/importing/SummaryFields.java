package org.crecida.web.importing;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Map;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Step;
import org.crecida.study.Study;
import org.crecida.study.Summary;
import org.crecida.study.Unit;
import org.crecida.study.Variable;
import org.crecida.study.YearConvention;
import org.crecida.text.Refusal;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.NumberInput;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.series.Fields;

/** What the published statistics in a list of stations are to be called, and their unit. */
final class SummaryFields extends Div {
  private final ComboBox<Unit> unit =
      Fields.unit(Words.of("import.unit"), Unit.CUBIC_METRES_PER_SECOND);
  private final NumberInput duration = Fields.duration(null);
  private final TextField id;

  SummaryFields(Study study) {
    id = Fields.id(Fields.usualId(Step.ANNUAL, Variable.DISCHARGE, study));
    duration.setVisible(false);
    unit.addValueChangeListener(
        event -> {
          if (unit.getValue() != null) {
            duration.setVisible(unit.getValue().variable() == Variable.RAINFALL);
            Fields.propose(id, Step.ANNUAL, unit.getValue().variable(), study);
          }
        });
    addClassName("stack");
    add(
        Parts.form(id, unit, duration),
        new Notice(Tone.CAUTION, Words.of("import.list.statistics")));
  }

  /** The station with these statistics as a new series; they never replace one. */
  Station into(Station station, Summary summary, String source) {
    String name = Fields.idOf(id);
    if (station.series(name).isPresent()) {
      throw Refusal.of("series.refusal.taken", Series.nameOf(name));
    }
    return station.with(
        new Series(
            name,
            unit.getValue(),
            Step.ANNUAL,
            summary,
            YearConvention.CALENDAR,
            Fields.durationOf(duration, unit.getValue()),
            Map.of(),
            source));
  }
}
