package org.crecida.web.wizard.bulletin;

import static org.crecida.analysis.bulletin.BulletinSettings.LOW_OUTLIERS;
import static org.crecida.analysis.bulletin.BulletinSettings.SERIES;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.crecida.text.Text;
import org.crecida.web.frame.TypedNumbers;
import org.crecida.web.frame.Words;
import org.crecida.web.wizard.Draft;

/** The test, no test, or the engineer's own threshold, which starts from the one in force. */
final class LowOutliersField extends Div {
  private static final String OWN = "own";
  private static final List<String> WAYS = List.of("mgbt", "none", OWN);

  LowOutliersField(Draft draft) {
    addClassNames("setting", "stack");
    getElement().setAttribute("data-setting", LOW_OUTLIERS.key());
    Object value = draft.plain(LOW_OUTLIERS).orElseThrow();
    boolean own = !WAYS.contains(value.toString());
    RadioButtonGroup<String> way = new RadioButtonGroup<>(Words.of(LOW_OUTLIERS.label()));
    way.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    LOW_OUTLIERS.help().ifPresent(help -> way.setHelperText(Words.of(help)));
    way.setItems(WAYS);
    way.setItemLabelGenerator(key -> Words.of("bulletin-17c.low-outliers." + key));
    way.setValue(own ? OWN : value.toString());
    Text label = Text.of("bulletin-17c.column.low_outlier_threshold");
    TextField flow =
        new TextField(
            Words.of(
                draft
                    .series(SERIES)
                    .map(one -> label.withUnit(one.unit().symbol()))
                    .orElse(label)));
    flow.setValue(own ? TypedNumbers.write(value, Words.locale()) : "");
    flow.setVisible(own);
    Runnable write =
        () ->
            draft.set(
                LOW_OUTLIERS,
                flow.isVisible()
                    ? TypedNumbers.readOrKeep(flow.getValue(), Words.locale())
                    : way.getValue());
    flow.addValueChangeListener(event -> write.run());
    way.addValueChangeListener(
        event -> {
          flow.setVisible(event.getValue().equals(OWN));
          if (flow.isVisible() && flow.isEmpty()) {
            flow.setValue(inForce(draft));
          }
          write.run();
        });
    add(way, flow);
  }

  private static String inForce(Draft draft) {
    return draft
        .result()
        .flatMap(result -> result.table("summary"))
        .map(summary -> summary.numbers("low_outlier_threshold")[0])
        .filter(Double::isFinite)
        .map(flow -> TypedNumbers.write(flow, Words.locale()))
        .orElse("");
  }
}
