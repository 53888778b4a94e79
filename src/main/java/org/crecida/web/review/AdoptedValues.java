package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.Comparator;
import java.util.List;
import org.crecida.result.Departure;
import org.crecida.result.DesignValue;
import org.crecida.result.DesignValue.Alternative;
import org.crecida.result.Sheet;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;

/** What was adopted and why, each value beside what the other models give. */
final class AdoptedValues {

  private AdoptedValues() {}

  static Component section(Sitting sitting) {
    boolean offered = !AdoptionForm.offering(sitting.contents()).isEmpty();
    Button adopt =
        Actions.button(Words.of("deliverable.adopt"), () -> new AdoptionForm(sitting, null).open());
    adopt.setVisible(sitting.editing() && offered);
    Div section = Parts.section(Words.of("review.table.adopted"), adopt);
    if (!sitting.contents().runs().isEmpty()) {
      section.add(new RecomputeCheck(sitting.page(), sitting.contents().runs()));
    }
    section.add(
        new Live<>(
            () -> sitting.brief().concerns(),
            (concerns, box) -> {
              if (!sitting.contents().adopted().isEmpty()) {
                box.add(new FloodList(sitting));
              }
            }));
    if (sitting.contents().adopted().isEmpty()) {
      String advice = offered ? "deliverable.adopted.advice" : "deliverable.adopted.not-offered";
      section.add(Parts.empty(Words.of(sitting.editing() ? advice : "deliverable.adopted.none")));
    }
    return section;
  }

  /**
   * The range of the other models, and their table, which is folded if it has more rows than so
   * many.
   */
  static Component alternatives(DesignValue value, int mostUnfolded) {
    List<Alternative> others =
        value.comparable().stream()
            .filter(other -> other.value() != value.value())
            .sorted(Comparator.comparingDouble(Alternative::value).reversed())
            .toList();
    if (others.isEmpty()) {
      return Parts.quiet(Words.of("deliverable.others.none"));
    }
    Div box = Parts.stack();
    if (others.size() > 1) {
      box.add(
          Parts.quiet(
              Words.of(
                  "deliverable.others.range",
                  others.size(),
                  beside(value, others.get(others.size() - 1)),
                  beside(value, others.get(0)))));
    }
    box.add(
        others.size() <= Math.max(1, mostUnfolded)
            ? table(value, others)
            : Parts.folded(Words.of("deliverable.others.show"), () -> table(value, others)));
    return box;
  }

  private static Component table(DesignValue value, List<Alternative> others) {
    HtmlTable table =
        new HtmlTable(
            Words.of("deliverable.others"),
            List.of(
                new Sheet.Heading(Words.of("deliverable.others"), false),
                new Sheet.Heading(Words.of(value.unit()), true),
                new Sheet.Heading(Words.of("deliverable.others.difference"), true)));
    for (Alternative other : others) {
      Departure departure = new Departure(value, other.value());
      table.addRow(other.label(), departure.figure(), departure.text());
    }
    return table;
  }

  private static Text beside(DesignValue value, Alternative other) {
    Departure departure = new Departure(value, other.value());
    return Text.of(
        "difference.remark",
        Text.of("result.amount", departure.figure(), value.unit()),
        departure.text());
  }
}
