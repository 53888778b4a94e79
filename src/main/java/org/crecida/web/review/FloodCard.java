package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.Comparator;
import java.util.List;
import org.crecida.report.brief.Brief;
import org.crecida.report.brief.Concern;
import org.crecida.report.brief.Flood;
import org.crecida.result.DesignValue;
import org.crecida.result.Sheet;
import org.crecida.text.Text;
import org.crecida.web.chart.ChartView;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.result.SentenceView;
import org.crecida.web.result.WarningsView;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.review.Contents.Adopted;
import org.crecida.workspace.run.Run;

/**
 * One adopted flood: its values and reasons, what they are compared with, its warnings and its
 * plot.
 */
final class FloodCard {
  private FloodCard() {}

  static Div of(Sitting sitting, int position) {
    Brief brief = sitting.brief();
    Flood flood = brief.floods().get(position);
    Run run = sitting.contents().runs().get(flood.run());
    Div words = Parts.stack(new H3(Words.of(flood.title())));
    if (flood.adopted().size() == 1) {
      words.add(amount(flood.adopted().get(0).value()));
    }
    flood.notes().forEach(note -> words.add(Parts.quiet(Words.of(note))));
    flood.reasons().forEach(reason -> words.add(Parts.prose(Words.of(reason))));
    words.add(table(flood, false));
    if (flood.hasManyModels()) {
      words.add(Parts.folded(Words.of("brief.models.each"), () -> table(flood, true)));
    }
    List<Text> findings = brief.findings(position);
    if (!findings.isEmpty()) {
      words.add(Parts.prose(Words.of(Text.join(" ", findings))));
    }
    words.add(Parts.quiet(Words.of("deliverable.from", Contents.name(run))));
    if (sitting.editing()) {
      sitting.contents().adopted().stream()
          .filter(
              one ->
                  one.run().id().equals(run.id())
                      && one.value().quantity().equals(flood.quantity()))
          .sorted(Comparator.comparingDouble(one -> one.value().returnPeriod()))
          .forEach(one -> words.add(actions(sitting, one, flood.adopted().size() > 1)));
    }
    Div card = Parts.box("adopted", words);
    flood.chart().ifPresent(chart -> card.add(new ChartView(chart)));
    Div warnings = Parts.box("whole-row");
    warnings.addClassName("stack");
    brief.concernsOf(position).stream()
        .filter(one -> !one.shared())
        .forEach(one -> warnings.add(warning(sitting, one)));
    brief.sharedWith(position).ifPresent(shared -> warnings.add(Parts.quiet(Words.of(shared))));
    warnings.setVisible(warnings.getComponentCount() > 0);
    card.add(warnings);
    return card;
  }

  /** A numbered warning. An answer to it goes to every run that gives it. */
  static Component warning(Sitting sitting, Concern concern) {
    Brief brief = sitting.brief();
    List<Concern> ofItsKind =
        brief.concerns().stream()
            .filter(one -> one.answerable() && one.code().equals(concern.code()))
            .filter(one -> one.open() || one.equals(concern))
            .toList();
    SentenceView.Answerer answerer =
        (sentences, words) -> {
          ofItsKind.stream()
              .filter(one -> sentences.contains(one.part().message()))
              .forEach(one -> answer(sitting, one, words));
          sitting.page().follow();
        };
    return WarningsView.notice(
        concern.open(),
        Parts.quiet(Words.of(brief.heading(concern))),
        new SentenceView(
            concern.part(),
            SentenceView.openBeside(concern.part(), ofItsKind.stream().map(Concern::part).toList()),
            sitting.editing() && concern.answerable() ? answerer : null));
  }

  private static void answer(Sitting sitting, Concern concern, String words) {
    for (int run : concern.runs()) {
      sitting
          .runs()
          .warnings()
          .answer(
              sitting.person(),
              sitting.contents().runs().get(run).id(),
              List.of(concern.part().message()),
              words);
    }
  }

  private static Component table(Flood flood, boolean eachModel) {
    Sheet sheet = flood.sheet(eachModel, Words.locale());
    HtmlTable table = new HtmlTable(Words.of(flood.caption()), sheet.headings());
    for (int row = 0; row < sheet.rows().size(); row++) {
      table.addRow(sheet.rows().get(row), sheet.highlighted().contains(row));
    }
    table.setVisible(!sheet.rows().isEmpty());
    return table;
  }

  private static Component actions(Sitting sitting, Adopted one, boolean named) {
    DesignValue value = one.value();
    Div row = Parts.row();
    if (named) {
      row.add(Parts.quiet(Words.of("brief.period", Text.exact(value.returnPeriod()))));
    }
    row.add(
        Actions.quiet(Words.of("page.edit"), () -> new AdoptionForm(sitting, one).open()),
        Actions.quiet(
            Words.of("deliverable.drop"),
            () ->
                Actions.confirm(
                    Words.of("deliverable.drop"),
                    Words.of("deliverable.drop.help", value.title()),
                    () -> sitting.save(draft -> draft.dropping(one.adoption())))));
    return row;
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
}
