package org.crecida.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crecida.result.Block;
import org.crecida.result.Calculation;
import org.crecida.result.Paragraph;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Table;
import org.crecida.result.YearSpans;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;

/**
 * A whole calculation: the answer beside its chart, the results, and what it rests on. The checks
 * and the data are folded, save a check that failed.
 */
public final class ResultView extends Div {

  /**
   * The calculation, with the engineer's notes, and with links or buttons beside its blocks.
   *
   * @param byAnswer what stands with the answer beside the leading chart, such as the warnings
   */
  public ResultView(
      Calculation calculation,
      String notes,
      Function<Block, List<Component>> actions,
      List<Component> byAnswer,
      Component... underAnswer) {
    addClassName("stack");
    Result result = calculation.result();
    List<Block> leading = result.leadingCharts();
    Div words = Parts.stack(answer(result));
    words.add(byAnswer);
    Div lead = Parts.box("lead", words);
    if (!leading.isEmpty()) {
      lead.add(new BlocksView(leading, actions, true));
    }
    add(lead);
    List<Block> answering = List.copyOf(result.tables().stream().filter(Table::isAnswer).toList());
    if (!answering.isEmpty()) {
      add(new BlocksView(answering, actions, true));
    }
    if (!notes.isBlank()) {
      add(new Notice(Tone.PLAIN, Words.of("page.result.notes", notes)));
    }
    add(underAnswer);
    Div basis = Parts.section(Words.of("page.result.basis"));
    for (Section.Part part :
        List.of(Section.Part.RESULTS, Section.Part.CHECKS, Section.Part.DATA)) {
      for (Section section : result.sections()) {
        List<Block> blocks =
            section.blocks().stream()
                .filter(block -> block.worthShowing() && !leading.contains(block))
                .filter(block -> !answering.contains(block))
                .toList();
        if (section.part() != part || blocks.isEmpty()) {
          continue;
        }
        String title = Words.of(section.title());
        if (part == Section.Part.RESULTS) {
          add(section(title, new BlocksView(blocks, actions, true)));
        } else {
          Details fold = Parts.folded(title, () -> new BlocksView(blocks, actions, true));
          fold.setOpened(blocks.stream().anyMatch(ResultView::isFailedCheck));
          basis.add(fold);
        }
      }
    }
    basis.add(sources(calculation));
    if (!calculation.exclusions().isEmpty()) {
      basis.add(exclusions(calculation.exclusions()));
    }
    basis.add(
        Parts.folded(Words.of("page.result.settings"), () -> settings(calculation.settings())),
        Parts.folded(Words.of("page.result.method"), () -> method(result)),
        Parts.row(
            Parts.quiet(Words.of("page.result.fingerprint", calculation.version())),
            Parts.code(calculation.fingerprint())));
    add(basis);
  }

  public static Component answer(Result result) {
    return Parts.box(
        "answer",
        result.answer().stream().map(Words::of).map(Parts::prose).toArray(Component[]::new));
  }

  public static Component exclusions(List<Calculation.Exclusion> exclusions) {
    String title = Words.of("page.result.left-out");
    HtmlTable table = HtmlTable.listing(title, title, Words.of("page.result.reason"));
    YearSpans.of(exclusions).forEach(one -> table.addRow(one.subject(), one.reason()));
    return table;
  }

  /** Settings with their values; those that differ from their defaults are marked. */
  public static Component settings(List<Calculation.Choice> choices) {
    HtmlTable table =
        HtmlTable.listing(
            Words.of("page.result.settings"),
            Words.of("page.result.setting"),
            Words.of("column.value"),
            "");
    for (Calculation.Choice choice : choices) {
      table.addRow(
          choice.label(),
          valueOf(choice),
          choice.changed() ? Parts.badge(Words.of("page.result.changed"), Tone.PLAIN) : "");
    }
    return table;
  }

  /** A setting's value as a table's cell: in words, or as a table of its own. */
  public static Object valueOf(Calculation.Choice choice) {
    return choice.table() == null ? YearSpans.of(choice) : new TableView(choice.table());
  }

  private static boolean isFailedCheck(Block block) {
    return block instanceof Paragraph verdict && verdict.tone() == Paragraph.Tone.CAUTION;
  }

  private static Component sources(Calculation calculation) {
    List<Calculation.Source> sources = calculation.sources();
    String title = Words.of("page.result.sources", sources.size());
    Supplier<Component> listed =
        () -> {
          HtmlTable table =
              HtmlTable.listing(
                  title,
                  Words.of("column.station"),
                  Words.of("page.series"),
                  Words.of("page.record"),
                  Words.of("page.result.origin"));
          sources.forEach(
              one -> table.addRow(one.station(), one.description(), one.extent(), one.origin()));
          return table;
        };
    return sources.isEmpty()
        ? new Div()
        : sources.size() > 5 ? Parts.folded(title, listed) : listed.get();
  }

  private static Component method(Result result) {
    Div method = Parts.stack(new MethodView(result.method()));
    result.references().forEach(text -> method.add(Parts.quiet(Words.of(text))));
    return method;
  }

  private static Div section(String title, Component content) {
    Div section = Parts.section(title);
    section.add(content);
    return section;
  }
}
