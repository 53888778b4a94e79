package org.crecida.web.review;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crecida.result.DesignValue;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.workspace.review.Contents.Adopted;
import org.crecida.workspace.review.DesignEvent;
import org.crecida.workspace.run.Run;

/**
 * Some of a run's design values, as the rows and the return periods of its table. Of several kinds
 * of design event, the one that the run's answer counts is offered and the others are folded.
 */
final class ValueChoice extends Div {
  private final List<DesignValue> free;
  private final CheckboxGroup<String> leading;
  private final CheckboxGroup<String> others;
  private final CheckboxGroup<Double> periods = new CheckboxGroup<>(Words.of("adoption.periods"));

  /** Offers the values that are not {@code adopted} yet, so no exception is overwritten. */
  ValueChoice(Run run, List<Adopted> adopted, Runnable changed) {
    addClassName("stack");
    Set<String> taken =
        adopted.stream()
            .filter(one -> one.run().id().equals(run.id()))
            .map(one -> one.value().key())
            .collect(Collectors.toSet());
    List<DesignValue> all = run.designValues();
    free = all.stream().filter(one -> !taken.contains(one.key())).toList();
    String kind = DesignEvent.of(all.get(0)).kind();
    List<DesignValue> main = free.stream().filter(one -> isOf(kind, one)).toList();
    List<DesignValue> rest = free.stream().filter(one -> !isOf(kind, one)).toList();
    leading = quantities("adoption.quantities", main);
    others = quantities("adoption.other-events", rest);
    if (free.isEmpty()) {
      add(Parts.quiet(Words.of("adoption.all-taken")));
      return;
    }
    periods.setItems(free.stream().map(DesignValue::returnPeriod).distinct().sorted().toList());
    periods.setItemLabelGenerator(period -> Words.of(Text.exact(period)));
    periods.setVisible(free.stream().anyMatch(DesignValue::hasPeriod));
    propose(main, proposedPeriod(all, adopted), !kind.isEmpty());
    List.of(leading, others, periods)
        .forEach(group -> group.addValueChangeListener(event -> changed.run()));

    Button whole = Actions.button(Words.of("adoption.whole"), this::chooseWhole);
    whole.setVisible(main.size() > 1);
    Details fold = new Details(Words.of("adoption.other-events.fold"), others);
    fold.setVisible(!rest.isEmpty());
    add(Parts.row(whole), leading, fold, periods);
  }

  /** In the run's order. */
  List<DesignValue> chosen() {
    return free.stream()
        .filter(one -> !one.hasPeriod() || periods.getValue().contains(one.returnPeriod()))
        .filter(
            one ->
                leading.getValue().contains(one.quantity())
                    || others.getValue().contains(one.quantity()))
        .toList();
  }

  private void chooseWhole() {
    leading.setValue(leading.getListDataView().getItems().collect(Collectors.toSet()));
    periods.setValue(periods.getListDataView().getItems().collect(Collectors.toSet()));
  }

  /** An event's peak, volume and level go together; otherwise the first value goes alone. */
  private void propose(List<DesignValue> main, double period, boolean wholeEvent) {
    Set<String> proposed =
        main.stream()
            .filter(one -> one.isAt(period))
            .limit(wholeEvent ? main.size() : 1)
            .map(DesignValue::quantity)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (!proposed.isEmpty()) {
      leading.setValue(proposed);
      periods.setValue(Set.of(period));
    }
  }

  /** The run's own design period, or else that of the value last adopted. */
  private static double proposedPeriod(List<DesignValue> values, List<Adopted> adopted) {
    return adopted.isEmpty()
            || !adopted.get(adopted.size() - 1).value().hasPeriod()
            || values.stream().anyMatch(DesignValue::headline)
        ? DesignValue.headlinePeriodOf(values)
        : DesignValue.nearestPeriod(
            values.stream().map(DesignValue::returnPeriod).toList(),
            adopted.get(adopted.size() - 1).value().returnPeriod());
  }

  private static boolean isOf(String kind, DesignValue value) {
    return DesignEvent.of(value).kind().equals(kind);
  }

  private static CheckboxGroup<String> quantities(String label, List<DesignValue> values) {
    Map<String, String> names = new LinkedHashMap<>();
    values.forEach(one -> names.putIfAbsent(one.quantity(), Words.of(one.label())));
    CheckboxGroup<String> boxes = new CheckboxGroup<>(Words.of(label));
    boxes.setItems(List.copyOf(names.keySet()));
    boxes.setItemLabelGenerator(quantity -> names.getOrDefault(quantity, quantity));
    boxes.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
    boxes.getStyle().set("max-height", "13rem").set("overflow-y", "auto");
    boxes.setVisible(!names.isEmpty());
    return boxes;
  }
}
