package org.crecida.browser;

import com.github.mvysny.kaributesting.v10.GridKt;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.nodefeature.VirtualChildrenList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;

/**
 * What a browser would show of the server's components, as a document that selectors can search.
 */
final class VisibleTree {
  /** A browser, too, draws only a grid's first rows. */
  private static final int GRID_ROWS = 20;

  private final Document document = new Document("");
  private final IdentityHashMap<org.jsoup.nodes.Element, Element> sources = new IdentityHashMap<>();

  VisibleTree(UI ui) {
    copy(ui.getElement(), document);
  }

  List<String> texts(String selector) {
    return select(document, selector).map(one -> User.spaced(one.text())).toList();
  }

  /** The matching components that the user can reach: under an open dialog, none but its own. */
  List<Component> reachable(String selector) {
    org.jsoup.nodes.Element dialog = document.select("vaadin-dialog").last();
    return select(document, selector)
        .filter(
            one ->
                dialog == null
                    || one.parents().contains(dialog)
                    || one.closest("vaadin-notification") != null)
        .filter(sources::containsKey)
        .flatMap(one -> sources.get(one).getComponent().stream())
        .toList();
  }

  /** A component's words, or those that it gives a screen reader instead. */
  static String name(Component component) {
    Element element = component.getElement();
    return User.spaced(
        Optional.ofNullable(element.getAttribute("aria-label"))
            .or(() -> Optional.ofNullable(element.getProperty("accessibleName")))
            .or(() -> Optional.ofNullable(element.getProperty("label")))
            .orElseGet(element::getTextRecursively));
  }

  private static Stream<org.jsoup.nodes.Element> select(Document document, String selector) {
    return document
        .select(selector.replaceAll(":has-text\\(\"(.*?)\"\\)", ":contains($1)"))
        .stream();
  }

  private void copy(Element source, org.jsoup.nodes.Element parent) {
    if (source.isTextNode()) {
      parent.appendText(source.getText());
      return;
    }
    Component component = source.getComponent().orElse(null);
    if (!source.isVisible()
        || (component instanceof Dialog dialog && !dialog.isOpened())
        || (component instanceof Notification notification && !notification.isOpened())) {
      return;
    }
    org.jsoup.nodes.Element copy = parent.appendElement(source.getTag());
    sources.put(copy, source);
    source.getAttributeNames().forEach(name -> copy.attr(name, source.getAttribute(name)));
    Stream.of("headerTitle", "label", "text", "helperText", "errorMessage")
        .filter(source::hasProperty)
        .filter(name -> !name.equals("errorMessage") || source.getProperty("invalid", false))
        .forEach(name -> copy.appendText(" " + source.getProperty(name, "") + " "));
    if (component instanceof Grid<?> grid) {
      copyRows(grid, copy);
    } else if (source.hasProperty("innerHTML")) {
      copy.append(source.getProperty("innerHTML"));
    } else if (component instanceof Upload upload) {
      copy.appendText(upload.getI18n().getAddFiles().getOne());
    } else if (component instanceof Select<?> select) {
      copy.appendText(chosen(select));
    } else {
      children(source, component).forEach(child -> copy(child, copy));
    }
    if (source.getTag().contains("-") || source.getTag().equals("a")) {
      parent.appendText(" ");
    }
  }

  private static Stream<Element> children(Element source, Component component) {
    if (component instanceof Details fold && !fold.isOpened()) {
      return source.getChildren().filter(child -> "summary".equals(child.getAttribute("slot")));
    }
    if (component instanceof MenuBar menu) {
      return menu.getItems().stream().map(Component::getElement);
    }
    Stream.Builder<Element> children = Stream.builder();

    // A dialog's header and footer, and the page itself, are virtual children.
    if (component instanceof Dialog || component instanceof UI) {
      source
          .getNode()
          .getFeatureIfInitialized(VirtualChildrenList.class)
          .ifPresent(parts -> parts.forEachChild(part -> children.add(Element.get(part))));
    }
    source.getChildren().forEach(children);
    return children.build();
  }

  private <T> void copyRows(Grid<T> grid, org.jsoup.nodes.Element copy) {
    for (Grid.Column<T> column : grid.getColumns()) {
      Component header = column.getHeaderComponent();
      String words =
          header == null ? column.getHeaderText() : header.getElement().getTextRecursively();
      copy.appendElement("th").text(words == null ? "" : words);
    }
    for (T item : GridKt._fetch(grid, 0, GRID_ROWS)) {
      org.jsoup.nodes.Element row = copy.appendElement("tr");
      for (Grid.Column<T> column : grid.getColumns()) {
        if (column.getRenderer() instanceof ComponentRenderer<?, T> renderer) {
          copy(renderer.createComponent(item).getElement(), row.appendElement("td"));
        } else {
          row.appendElement("td").text(GridKt._getFormatted(column, item));
        }
      }
    }
  }

  private static <T> String chosen(Select<T> select) {
    return select.getOptionalValue().map(item -> label(select, item)).orElse("");
  }

  static <T> String label(Select<T> select, T item) {
    return select.getItemLabelGenerator() == null
        ? String.valueOf(item)
        : select.getItemLabelGenerator().apply(item);
  }
}
