package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crecida.engine.AnalysisTypes;
import org.crecida.result.Block;
import org.crecida.result.Calculation;
import org.crecida.result.Chart;
import org.crecida.result.Table;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.web.result.ResultView;
import org.crecida.web.result.WarningsView;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.review.Topic;
import org.crecida.workspace.run.Run;

/** A revision's runs in the order of its report, each with its whole result folded under it. */
final class RunList {
  private RunList() {}

  static Component section(Sitting sitting) {
    Div section =
        Parts.section(
            Words.of("deliverable.runs"),
            sitting.whileEditing(
                Actions.button(Words.of("deliverable.runs.choose"), () -> askForRuns(sitting))));
    List<Run> runs = sitting.contents().runs();
    if (runs.isEmpty()) {
      section.add(Parts.empty(Words.of("deliverable.runs.none")));
    }
    Supplier<Component> cards =
        () ->
            Parts.stack(
                IntStream.range(0, runs.size())
                    .mapToObj(place -> card(sitting, runs.get(place), place))
                    .toArray(Component[]::new));
    section.add(
        sitting.brief().isLong()
            ? Parts.folded(Words.of("brief.runs", runs.size()), cards)
            : cards.get());
    return section;
  }

  private static void askForRuns(Sitting sitting) {
    RunChoice choice = new RunChoice(sitting.page(), sitting.contents().runs());
    new FormDialog(
            Words.of("deliverable.runs.choose"),
            Words.of("page.save"),
            () -> sitting.save(draft -> draft.withRuns(choice.chosen())),
            choice,
            Parts.quiet(Words.of("deliverable.runs.choose.help")))
        .open();
  }

  private static Component card(Sitting sitting, Run run, int place) {
    Discussion discussion = new Discussion(sitting);
    Text name = Contents.name(run);
    Button up = Actions.quiet(Words.of("deliverable.runs.up"), () -> moveUp(sitting, place));
    up.setVisible(sitting.editing() && place > 0);
    Div card =
        Parts.box(
            "run-card",
            Parts.box(
                "block-heading",
                new H3(Words.of(name)),
                discussion.button(Topic.of(run.id()), name),
                up),
            Parts.quiet(
                Words.of(AnalysisTypes.title(run.type()))
                    + " · "
                    + ReviewLists.signed(run.author(), run.createdAt())),
            Parts.prose(Words.of(Text.join(" ", run.outline().answer()))),
            Parts.folded(
                Words.of("deliverable.runs.result"), () -> result(sitting, run, discussion)));
    card.getElement().setAttribute("data-held-run", run.id().toString());
    return card;
  }

  private static Component result(Sitting sitting, Run run, Discussion discussion) {
    Calculation calculation = sitting.calculation(run);
    return new ResultView(
        calculation,
        sitting.runs().notes(sitting.person(), run.id()),
        block -> List.of(discussion.button(Topic.of(run.id(), block), title(block))),
        List.of(new WarningsView(calculation.result().warnings())));
  }

  private static Text title(Block block) {
    return block instanceof Table table ? table.title() : ((Chart) block).title();
  }

  private static void moveUp(Sitting sitting, int place) {
    List<UUID> order = new ArrayList<>(sitting.revision().composition().runs());
    Collections.swap(order, place, place - 1);
    sitting.save(draft -> draft.withRuns(order));
  }
}
