package org.crecida.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import java.util.Arrays;
import java.util.List;
import org.crecida.result.Sheet;
import org.crecida.text.Text;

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
    Element head = new Element("tr");
    for (Sheet.Heading heading : headings) {
      Element cell =
          heading.text().isEmpty()
              ? new Element("td")
              : new Element("th").setAttribute("scope", "col");
      cell.setText(heading.text()).getClassList().set("numeric", heading.numeric());
      head.appendChild(cell);
    }
    table.getClassList().add("sheet");
    getElement().appendChild(table.appendChild(new Element("thead").appendChild(head), body));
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
    Element row = new Element("tr");
    row.getClassList().set("highlighted", highlighted);
    for (int i = 0; i < cells.size(); i++) {
      Element cell = new Element("td");
      if (cells.get(i) instanceof Component component) {
        cell.appendChild(component.getElement());
      } else {
        String words = cells.get(i) instanceof Text text ? Words.of(text) : cells.get(i).toString();
        cell.setText(words).getClassList().set("short", words.length() <= SHORT);
      }
      cell.getClassList().set("numeric", headings.get(i).numeric());
      row.appendChild(cell);
    }
    body.appendChild(row);
  }
}
