package org.crecida.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crecida.result.Block;
import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.result.Warning;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;

/** A whole calculation: the answer, its warnings, the results, the checks, and what it rests on. */
public final class ResultView extends Div {

  /** The calculation, with the engineer's notes, and with links or buttons beside its blocks. */
  public ResultView(
      Calculation calculation,
      String notes,
      Function<Block, List<Component>> actions,
      Component... underAnswer) {
    addClassName("stack");
    Result result = calculation.result();
    add(answer(result));
    warnings(result.warnings()).ifPresent(this::add);
    if (!notes.isBlank()) {
      add(new Notice(Tone.PLAIN, Words.of("page.result.notes", notes)));
    }
    add(underAnswer);
    for (Section.Part part :
        List.of(Section.Part.RESULTS, Section.Part.CHECKS, Section.Part.DATA)) {
      result.sections().stream()
          .filter(section -> section.part() == part)
          .filter(section -> section.blocks().stream().anyMatch(Block::worthShowing))
          .forEach(
              section ->
                  add(
                      section(
                          Words.of(section.title()),
                          new BlocksView(section.blocks(), actions, true))));
    }
    Div basis = section(Words.of("page.result.basis"), sources(calculation));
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

  public static Optional<Component> warnings(List<Warning> warnings) {
    if (warnings.isEmpty()) {
      return Optional.empty();
    }
    Notice notice =
        new Notice(
            Tone.CAUTION,
            Words.of("page.result.warnings"),
            Parts.bullets(warnings.stream().map(Warning::message).distinct().toList()));
    notice.addClassName("warnings");
    return Optional.of(notice);
  }

  public static Component exclusions(List<Calculation.Exclusion> exclusions) {
    String title = Words.of("page.result.left-out");
    HtmlTable table = HtmlTable.listing(title, title, Words.of("page.result.reason"));
    exclusions.forEach(one -> table.addRow(one.subject(), one.reason()));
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
    return choice.table() == null ? choice.value() : new TableView(choice.table());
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
    Div method = Parts.stack();
    result.method().forEach(text -> method.add(Parts.prose(Words.of(text))));
    result.references().forEach(text -> method.add(Parts.quiet(Words.of(text))));
    return method;
  }

  private static Div section(String title, Component content) {
    Div section = Parts.section(title);
    section.add(content);
    return section;
  }
}
