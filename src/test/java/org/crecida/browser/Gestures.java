package org.crecida.browser;

import com.github.mvysny.kaributesting.v10.HasValueUtilsKt;
import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.web.frame.Actions;

/** What a click or a choice in the browser does to a component. */
final class Gestures {
  private Gestures() {}

  static void click(Component target) {
    Component parent = target.getParent().orElse(null);
    if (target instanceof Anchor link) {
      Actions.go(link.getHref().replaceFirst("^\\./", ""));
    } else if (parent instanceof RadioButtonGroup<?> group) {
      pick(group, place(target, parent));
    } else if (parent instanceof CheckboxGroup<?> group) {
      toggle(group, place(target, parent));
    } else if (target instanceof Checkbox box) {
      set(box, !box.getValue());
    } else if (parent instanceof Details fold) {
      fold.setOpened(!fold.isOpened());
    } else {
      ComponentUtil.fireEvent(target, new ClickEvent<>((Button) target));
    }
  }

  @SuppressWarnings("unchecked") // a field of another type fails with a ClassCastException
  static void type(Component field, String words) {
    set((HasValue<?, String>) field, words);
  }

  static void choose(Component field, String option) {
    if (field instanceof MultiSelectComboBox<?> box) {
      chooseIn(box, option);
    } else if (field instanceof Select<?> select) {
      chooseIn(select, option);
    } else {
      chooseIn((ComboBox<?>) field, option);
    }
  }

  private static <T> void chooseIn(ComboBox<T> box, String option) {
    set(box, first(box.getListDataView().getItems(), box.getItemLabelGenerator(), option));
  }

  private static <T> void chooseIn(MultiSelectComboBox<T> box, String option) {
    flip(box, first(box.getListDataView().getItems(), box.getItemLabelGenerator(), option));
  }

  private static <T> void chooseIn(Select<T> select, String option) {
    set(
        select,
        first(
            select.getListDataView().getItems(), item -> VisibleTree.label(select, item), option));
  }

  private static <T> T first(Stream<T> items, Function<T, String> label, String option) {
    List<T> all = items.toList();
    return all.stream()
        .filter(item -> User.spaced(label.apply(item)).contains(User.spaced(option)))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("No “" + option + "” in " + all.stream().map(label).toList()));
  }

  private static int place(Component option, Component group) {
    String tag = option.getElement().getTag();
    return group
        .getChildren()
        .filter(one -> one.getElement().getTag().equals(tag))
        .toList()
        .indexOf(option);
  }

  private static <T> void pick(RadioButtonGroup<T> group, int place) {
    set(group, group.getListDataView().getItem(place));
  }

  private static <T> void toggle(CheckboxGroup<T> group, int place) {
    flip(group, group.getListDataView().getItem(place));
  }

  private static <T> void flip(HasValue<?, Set<T>> field, T item) {
    Set<T> chosen = new LinkedHashSet<>(field.getValue());
    if (!chosen.remove(item)) {
      chosen.add(item);
    }
    set(field, chosen);
  }

  private static <V> void set(HasValue<?, V> field, V value) {
    HasValueUtilsKt._setValue(field, value, true);
  }
}
