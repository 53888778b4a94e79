package org.crecida.web.review;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import org.crecida.result.DesignValue;
import org.crecida.result.Estimates;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.workspace.review.Adoption;
import org.crecida.workspace.review.Composition;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.review.Contents.Adopted;
import org.crecida.workspace.review.Wording;
import org.crecida.workspace.run.Run;
import org.jspecify.annotations.Nullable;

/** Adopts a design value of one of the draft's runs, or changes an adoption. */
final class AdoptionForm extends FormDialog {
  private final Select<Run> run = new Select<>();
  private final ComboBox<DesignValue> value = new ComboBox<>(Words.of("review.column.label"));
  private final Div evidence = Parts.stack();

  AdoptionForm(Sitting sitting, @Nullable Adopted existing) {
    super(Words.of("deliverable.adopt"), Words.of("page.save"));
    setWidth("min(46rem, 95vw)");
    List<Run> offering = offering(sitting.contents());
    run.setLabel(Words.of("review.column.run"));
    run.setItems(offering);
    run.setItemLabelGenerator(one -> Words.of(Contents.name(one)));
    run.addValueChangeListener(event -> offer(event.getValue(), sitting.contents().adopted()));
    value.setItemLabelGenerator(one -> Words.of(one.title()) + ": " + Words.of(one.amount()));
    value.addValueChangeListener(
        event -> {
          evidence.removeAll();
          value
              .getOptionalValue()
              .ifPresent(
                  one ->
                      evidence.add(
                          AdoptedValues.alternatives(
                              Estimates.of(one, Contents.offers(offering))
                                  .besideOtherRuns(offering.indexOf(run.getValue())),
                              0)));
        });
    field("value", value);
    TextArea reason = field(Wording.REASON.field(), new TextArea(Words.of("review.column.reason")));
    reason.setHelperText(Words.of("deliverable.reason.help"));
    reason.setMinRows(3);
    run.setValue(
        offering.stream()
            .filter(
                one ->
                    existing != null
                        ? one.id().equals(existing.run().id())
                        : sitting.contents().adopted().stream()
                            .noneMatch(taken -> taken.run().id().equals(one.id())))
            .findFirst()
            .orElse(offering.get(0)));
    if (existing != null) {
      value.setValue(existing.value());
      reason.setValue(existing.reason());
    }
    fill(
        () -> sitting.save(draft -> adopt(draft, existing, reason.getValue())),
        run,
        value,
        evidence,
        reason);
  }

  /** The runs that give design values. */
  static List<Run> offering(Contents contents) {
    return contents.runs().stream().filter(one -> !one.designValues().isEmpty()).toList();
  }

  private Composition adopt(Composition draft, @Nullable Adopted existing, String reason) {
    DesignValue chosen =
        value.getOptionalValue().orElseThrow(() -> new Refusal(Text.of("page.required"), "value"));
    if (reason.isBlank()) {
      throw new Refusal(Text.of("page.required"), Wording.REASON.field());
    }
    Adoption adoption = new Adoption(run.getValue().id(), chosen.key(), reason);
    if (existing != null && existing.adoption().sameValue(adoption)) {
      return draft.adopting(adoption);
    }
    if (draft.adoptions().stream().anyMatch(adoption::sameValue)) {
      throw new Refusal(Text.of("review.refusal.adopted-twice", chosen.title()), "value");
    }
    return (existing == null ? draft : draft.dropping(existing.adoption())).adopting(adoption);
  }

  /**
   * Proposes a value not yet adopted, at the run's own design period or else that of the last one.
   */
  private void offer(Run chosen, List<Adopted> adopted) {
    List<DesignValue> values = chosen.designValues();
    value.setItems(values);
    double period =
        adopted.isEmpty() || values.stream().anyMatch(DesignValue::headline)
            ? DesignValue.headlinePeriodOf(values)
            : DesignValue.nearestPeriod(
                values.stream().map(DesignValue::returnPeriod).toList(),
                adopted.get(adopted.size() - 1).value().returnPeriod());
    values.stream()
        .filter(one -> one.isAt(period))
        .filter(
            one ->
                adopted.stream()
                    .noneMatch(
                        taken ->
                            taken.adoption().sameValue(new Adoption(chosen.id(), one.key(), ""))))
        .findFirst()
        .ifPresent(value::setValue);
  }
}
