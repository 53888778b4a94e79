package org.crecida.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import java.util.Arrays;
import java.util.List;
import org.crecida.result.Sheet;
import org.crecida.text.Text;
import org.springframework.web.util.HtmlUtils;

/** A plain table, which reads well, prints well and scrolls sideways if it must. */
public class HtmlTable extends Div {
  /** Cells up to this long, such as dates, are not broken across lines. */
  private static final int SHORT = 12;

  private final Element table = new Element("table");
  private final Element body = new Element("tbody");
  private final List<Sheet.Heading> headings;

  /** An empty table; {@code name} tells a screen reader what it is. */
  public HtmlTable(String name, List<Sheet.Heading> headings) {
    this.headings = headings;
    addClassName("table-scroll");
    getElement()
        .setAttribute("tabindex", "0")
        .setAttribute("role", "group")
        .setAttribute("aria-label", name);
    StringBuilder head = new StringBuilder();
    for (Sheet.Heading heading : headings) {
      String classes = heading.numeric() ? "numeric" : "";
      head.append(
          heading.text().isEmpty()
              ? markup("td", "", classes, "")
              : markup("th", " scope=\"col\"", classes, heading.text()));
    }
    table.getClassList().add("sheet");
    getElement()
        .appendChild(table.appendChild(new Element("thead").appendChild(plainRow(head)), body));
  }

  /** A list of things across the page, with columns of text or links. */
  public static HtmlTable listing(String name, String... headings) {
    HtmlTable listing =
        new HtmlTable(
            name, Arrays.stream(headings).map(text -> new Sheet.Heading(text, false)).toList());
    listing.table.getClassList().add("listing");
    listing.getElement().removeAttribute("tabindex");
    return listing;
  }

  /** Adds a row of components, texts or strings. */
  public void addRow(Object... cells) {
    addRow(List.of(cells), false);
  }

  public void addRow(List<?> cells, boolean highlighted) {
    Element row = cells.stream().anyMatch(Component.class::isInstance) ? row(cells) : plain(cells);
    if (highlighted) {
      row.getClassList().add("highlighted");
    }
    body.appendChild(row);
  }

  private Element row(List<?> cells) {
    Element row = new Element("tr");
    for (int i = 0; i < cells.size(); i++) {
      Element cell = new Element("td");
      if (cells.get(i) instanceof Component component) {
        cell.appendChild(component.getElement());
      } else {
        cell.setText(words(cells.get(i)));
      }
      row.appendChild(cell.setAttribute("class", classes(i, cells.get(i))));
    }
    return row;
  }

  private Element plain(List<?> cells) {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      String words = words(cells.get(i));
      row.append(markup("td", "", classes(i, words), words));
    }
    return plainRow(row);
  }

  private String classes(int column, Object cell) {
    boolean brief = !(cell instanceof Component) && words(cell).length() <= SHORT;
    return ((brief ? "short" : "") + (headings.get(column).numeric() ? " numeric" : "")).strip();
  }

  /** Vaadin's cost is by the node, and this row is one node however many cells it has. */
  private static Element plainRow(CharSequence cells) {
    return new Element("tr").setProperty("innerHTML", cells.toString());
  }

  private static String markup(String tag, String scope, String classes, String words) {
    String opening = tag + scope + (classes.isEmpty() ? "" : " class=\"" + classes + "\"");
    return "<" + opening + ">" + HtmlUtils.htmlEscape(words, "UTF-8") + "</" + tag + ">";
  }

  private static String words(Object cell) {
    return cell instanceof Text text ? Words.of(text) : cell.toString();
  }
}
