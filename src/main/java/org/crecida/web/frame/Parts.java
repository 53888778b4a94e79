package org.crecida.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import java.util.function.Supplier;
import org.crecida.text.Text;

/** The arrangements that pages are made of. Strings are words already in the user's language. */
public final class Parts {
  private Parts() {}

  /** A page's title with a line under it, and its actions on the right. */
  static Component heading(H1 title, String subtitle, Component... actions) {
    Div words = new Div(title);
    if (!subtitle.isBlank()) {
      words.add(quiet(subtitle));
    }
    return box("page-heading", words, row(actions));
  }

  /** A part of a page under a ruled heading; add its content to what is returned. */
  public static Div section(String title, Component... actions) {
    return box("section", box("section-heading", new H2(title), row(actions)));
  }

  /** Components one under another. */
  public static Div stack(Component... content) {
    return box("stack", content);
  }

  /** Components side by side, wrapping. */
  public static Div row(Component... content) {
    return box("row", content);
  }

  /** Fields in as many columns as fit; one with the class {@code whole-row} takes them all. */
  public static Div form(Component... fields) {
    return box("form", fields);
  }

  /** Running text, which keeps its line breaks. */
  public static Paragraph prose(String text) {
    Paragraph paragraph = new Paragraph(text);
    paragraph.addClassName("prose");
    return paragraph;
  }

  /** Secondary text. */
  public static Paragraph quiet(String text) {
    Paragraph paragraph = prose(text);
    paragraph.addClassName("quiet");
    return paragraph;
  }

  /** Text to be copied exactly, such as a fingerprint. */
  public static Span code(String text) {
    Span span = new Span(text);
    span.addClassName("code");
    return span;
  }

  public static UnorderedList bullets(List<Text> items) {
    return new UnorderedList(
        items.stream().map(item -> new ListItem(Words.of(item))).toArray(ListItem[]::new));
  }

  /** Stands where there is nothing yet, and says what to do next. */
  public static Div empty(String advice, Component... actions) {
    return box("empty", prose(advice), row(actions));
  }

  public static Span badge(String text, Tone tone) {
    Span badge = new Span(text);
    badge.addClassNames("badge", tone.className());
    return badge;
  }

  /** A fold whose content is made when it is first opened. */
  public static Details folded(String summary, Supplier<Component> content) {
    Details details = new Details(summary);
    details.addOpenedChangeListener(
        event -> {
          if (details.getContent().findAny().isEmpty()) {
            details.add(content.get());
          }
        });
    return details;
  }

  public static Div box(String className, Component... content) {
    Div box = new Div(content);
    box.addClassName(className);
    return box;
  }
}
