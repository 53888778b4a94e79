package org.crecida.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crecida.result.Warning;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;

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

  /** Warnings that are only to be read. */
  public WarningsView(List<Warning> warnings) {
    this(warnings, warning -> List.of());
  }

  public WarningsView(List<Warning> warnings, Function<Warning, List<Link>> remedies) {
    addClassNames("stack", "warnings");
    setVisible(!warnings.isEmpty());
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
    List<Text> notes = said.stream().filter(Warning::isNote).map(Warning::message).toList();
    if (!notes.isEmpty()) {
      add(Parts.folded(Words.of("warnings.notes", notes.size()), () -> Parts.bullets(notes)));
    }
  }

  private static Component weighty(List<Warning> warnings, List<Link> links) {
    Div notice = Parts.box("notice");
    notice.addClassName("caution");
    notice.getElement().setAttribute("role", "note");
    notice.getElement().setAttribute("aria-label", Words.of("page.result.warnings"));
    warnings.forEach(warning -> notice.add(Parts.prose(Words.of(warning.message()))));
    if (!links.isEmpty()) {
      Div row = Parts.row();
      links.forEach(link -> row.add(link.labelled().apply(Words.of(link.label()))));
      notice.add(row);
    }
    return notice;
  }
}
