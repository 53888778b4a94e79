package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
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
import org.crecida.web.result.EstimatesView;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.review.Contents.Adopted;

/** What was adopted and why, each value beside what the other models give. */
final class AdoptedValues {
  private static final int MOST_UNFOLDED = 6;

  private AdoptedValues() {}

  static Component section(Sitting sitting) {
    boolean offered = !AdoptionForm.offering(sitting.contents()).isEmpty();
    Button adopt =
        Actions.button(Words.of("deliverable.adopt"), () -> new AdoptionForm(sitting, null).open());
    adopt.setVisible(sitting.editing() && offered);
    Div section = Parts.section(Words.of("review.table.adopted"), adopt);
    sitting.contents().adopted().forEach(one -> section.add(card(sitting, one)));
    sitting.contents().estimates().forEach(all -> section.add(new EstimatesView(all)));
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
        value.alternatives().stream()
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

  private static Component card(Sitting sitting, Adopted one) {
    DesignValue value = one.value();
    Button change =
        Actions.quiet(Words.of("page.edit"), () -> new AdoptionForm(sitting, one).open());
    Button drop =
        Actions.quiet(
            Words.of("deliverable.drop"),
            () ->
                Actions.confirm(
                    Words.of("deliverable.drop"),
                    Words.of("deliverable.drop.help", value.title()),
                    () -> sitting.save(draft -> draft.dropping(one.adoption()))));
    Div own =
        Parts.stack(
            new H3(Words.of(value.title())),
            amount(value),
            Parts.quiet(Words.of(Text.join(" ", one.notes()))),
            Parts.prose(Words.of("deliverable.reason", one.reason())),
            Parts.quiet(Words.of("deliverable.from", Contents.name(one.run()))),
            sitting.whileEditing(Parts.row(change, drop)));
    return Parts.box("adopted", own, alternatives(value, MOST_UNFOLDED));
  }

  private static Component amount(DesignValue value) {
    Double lower = value.lower();
    Double upper = value.upper();
    Text level = value.level().orElse(null);
    if (lower == null || upper == null || level == null) {
      return Parts.box("amount", new Span(Words.of(value.amount())));
    }
    return new Div(
        Parts.box("amount", new Span(Words.of("result.amount", value.figure(), value.unit()))),
        Parts.quiet(
            Words.of("result.band-with-level", value.bound(lower), value.bound(upper), level)));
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
