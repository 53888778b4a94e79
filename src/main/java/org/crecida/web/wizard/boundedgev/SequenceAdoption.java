package org.crecida.web.wizard.boundedgev;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import java.util.stream.IntStream;
import org.crecida.analysis.boundedgev.BoundedGevAnalysis;
import org.crecida.result.Table;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;
import org.crecida.web.wizard.WizardStep;

/** Makes one sequence's fit the lower curve, as the published procedure does, or undoes that. */
final class SequenceAdoption {
  static final String TABLE = "sequences";

  private SequenceAdoption() {}

  static Component of(Draft draft) {
    return draft
        .value(BoundedGevAnalysis.ADOPTED_SEQUENCE)
        .map(number -> adopted(draft, number))
        .or(
            () ->
                draft
                    .result()
                    .flatMap(result -> result.table(TABLE))
                    .map(fits -> choice(draft, fits)))
        .orElseGet(WizardStep::nothing);
  }

  private static Component choice(Draft draft, Table fits) {
    double[] shapes = fits.numbers("shape");
    ComboBox<Integer> row =
        new ComboBox<>(
            Words.of("bounded-gev.column.sequence"),
            IntStream.range(0, shapes.length).boxed().toList());
    row.setItemLabelGenerator(
        index -> Words.of("bounded-gev.adopt.option", index + 1, shapes[index]));
    row.setValue(0);
    row.setWidth("16rem");
    Runnable adopt =
        () -> draft.set(BoundedGevAnalysis.ADOPTED_SEQUENCE, row.getOptionalValue().orElse(0) + 1);
    var controls = Parts.row(row, Actions.button(Words.of("bounded-gev.adopt"), adopt));
    controls.getStyle().set("align-items", "baseline");
    return Parts.stack(Parts.quiet(Words.of("bounded-gev.adopt.help")), controls);
  }

  private static Component adopted(Draft draft, int number) {
    Notice notice = new Notice(Tone.PLAIN, Words.of("bounded-gev.adopt.done", number));
    notice.add(
        Actions.quiet(
            Words.of("bounded-gev.adopt.undo"),
            () -> draft.set(BoundedGevAnalysis.ADOPTED_SEQUENCE, null)));
    return notice;
  }
}
