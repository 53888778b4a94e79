package org.crecida.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.crecida.result.Warning;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.jspecify.annotations.Nullable;

/** Ranked warnings: the weighty ones in the open with their remedies, and the notes folded. */
public final class WarningsView extends Div {

  /** A link or button that does what a warning advises. Those with one label do the same. */
  public record Link(Text label, Function<String, Component> labelled) {

    public static Link to(Text label, String address) {
      return new Link(label, words -> Actions.link(words, address));
    }

    public static Link doing(Text label, Runnable action) {
      return new Link(label, words -> Actions.quiet(words, action));
    }
  }

  private final Function<Warning, List<Link>> remedies;
  private SentenceView.@Nullable Answerer answerer;

  /** Warnings that are only to be read. */
  public WarningsView(List<Warning> warnings) {
    this(warnings, warning -> List.of(), null);
  }

  /**
   * Warnings to be acted on.
   *
   * @param answering saves an answer, and gives the warnings as they then are; null if the reader
   *     cannot answer
   */
  public WarningsView(
      List<Warning> warnings,
      Function<Warning, List<Link>> remedies,
      @Nullable BiFunction<List<Text>, String, List<Warning>> answering) {
    this.remedies = remedies;
    addClassNames("stack", "warnings");
    setVisible(!warnings.isEmpty());
    if (answering != null) {
      answerer = (sentences, words) -> show(answering.apply(sentences, words));
    }
    show(warnings);
  }

  private void show(List<Warning> warnings) {
    boolean unfolded =
        getChildren().anyMatch(one -> one instanceof Details fold && fold.isOpened());
    removeAll();
    List<Warning> said = Warning.said(warnings);
    // Warnings with the same remedy stand together, above one link.
    Map<List<Text>, List<Warning>> byRemedy = new LinkedHashMap<>();
    for (Warning warning : said) {
      if (!warning.isNote()) {
        List<Text> labels = remedies.apply(warning).stream().map(Link::label).toList();
        byRemedy.computeIfAbsent(labels, key -> new ArrayList<>()).add(warning);
      }
    }
    byRemedy.values().forEach(alike -> add(weighty(alike, remedies.apply(alike.get(0)))));
    List<Warning> notes = said.stream().filter(Warning::isNote).toList();
    if (!notes.isEmpty()) {
      Details fold =
          Parts.folded(
              Words.of("warnings.notes", notes.size()), () -> Parts.stack(sentences(notes)));
      fold.setOpened(unfolded);
      add(fold);
    }
  }

  private Component weighty(List<Warning> warnings, List<Link> links) {
    Div notice =
        notice(
            warnings.stream()
                .flatMap(one -> one.sentences().stream())
                .anyMatch(part -> part.standing().isEmpty()),
            sentences(warnings));
    if (!links.isEmpty()) {
      Div row = Parts.row();
      links.forEach(link -> row.add(link.labelled().apply(Words.of(link.label()))));
      notice.add(row);
    }
    return notice;
  }

  /** The box of some warnings, which is amber while one of them is open. */
  public static Div notice(boolean open, Component... sentences) {
    Div notice = Parts.box("notice", sentences);
    notice.setClassName("caution", open);
    notice.getElement().setAttribute("role", "note");
    notice.getElement().setAttribute("aria-label", Words.of("page.result.warnings"));
    return notice;
  }

  private Component[] sentences(List<Warning> warnings) {
    List<Component> views = new ArrayList<>();
    for (Warning warning : warnings) {
      for (Warning.Part part : warning.sentences()) {
        views.add(
            new SentenceView(
                part,
                SentenceView.openBeside(part, warning.sentences()),
                warning.rank() == Warning.Weight.OUTDATED ? null : answerer));
      }
    }
    return views.toArray(Component[]::new);
  }
}
