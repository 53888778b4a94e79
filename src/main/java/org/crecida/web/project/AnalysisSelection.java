package org.crecida.web.project;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.study.Readers;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.Permission;

/** Ticks for a project's analyses, and what can be done to the ticked ones at once. */
final class AnalysisSelection extends Div {
  private final ProjectPage page;
  private final Set<String> ticked;
  private final Map<String, Checkbox> boxes = new HashMap<>();
  private final Span count = new Span();
  private final Div actions;

  /** The page keeps {@code ticked}, so that a run's end, which draws it anew, unticks nothing. */
  AnalysisSelection(ProjectPage page, Set<String> ticked, Consumer<List<Analysis>> run) {
    this.page = page;
    this.ticked = ticked;
    addClassNames("row", "selection");
    count.addClassName("quiet");
    count.getElement().setAttribute("aria-live", "polite");
    actions =
        Parts.row(
            Actions.quiet(Words.of("selection.run"), () -> run.accept(selected())),
            Actions.quiet(
                Words.of("selection.change"),
                () -> new SettingsChangeForm(page, selected()).open()),
            page.onlyIf(Permission.MANAGE, Actions.quiet(Words.of("page.delete"), this::delete)));
    add(menu(), count, actions);
    showCount();
  }

  Component tick(Analysis analysis) {
    Checkbox box = new Checkbox(ticked.contains(analysis.id()));
    box.setAriaLabel(Words.of("selection.tick", analysis.label()));
    box.addValueChangeListener(
        event -> {
          if (event.getValue()) {
            ticked.add(analysis.id());
          } else {
            ticked.remove(analysis.id());
          }
          showCount();
        });
    boxes.put(analysis.id(), box);
    return box;
  }

  private Component menu() {
    MenuBar bar = new MenuBar();
    bar.addThemeVariants(
        MenuBarVariant.LUMO_TERTIARY,
        MenuBarVariant.LUMO_SMALL,
        MenuBarVariant.LUMO_DROPDOWN_INDICATORS);
    SubMenu items = bar.addItem(Words.of("selection.select")).getSubMenu();
    items.addItem(Words.of("selection.all"), click -> select(one -> true));
    List<String> types = page.study().analyses().stream().map(Analysis::type).distinct().toList();
    for (String type : types.size() > 1 ? types : List.<String>of()) {
      items.addItem(
          Words.of(AnalysisTypes.title(type)), click -> select(one -> one.type().equals(type)));
    }
    items.addItem(Words.of("selection.none"), click -> select(one -> false));
    return bar;
  }

  private void select(Predicate<Analysis> wanted) {
    for (Analysis analysis : page.study().analyses()) {
      Optional.ofNullable(boxes.get(analysis.id()))
          .ifPresent(box -> box.setValue(wanted.test(analysis)));
    }
  }

  private void showCount() {
    int selected = selected().size();
    count.setText(selected == 0 ? "" : Words.of("selection.count", selected));
    actions.setVisible(selected > 0);
  }

  private void delete() {
    Edit edit = page.edit();
    List<Analysis> doomed = selected();
    List<Analysis> readers =
        doomed.stream()
            .flatMap(one -> Readers.ofAnalysis(edit.seen(), one.id()).stream())
            .distinct()
            .filter(reader -> !doomed.contains(reader))
            .toList();
    Text question = Text.of("selection.delete", doomed.size(), names(doomed));
    Actions.confirm(
        Words.of("page.delete"),
        Words.of(
            readers.isEmpty()
                ? question
                : Text.of("selection.delete-in-use", question, names(readers))),
        () ->
            edit.save(
                study -> {
                  Study left = study;
                  for (Analysis analysis : doomed) {
                    left = left.withoutAnalysis(analysis.id());
                  }
                  return left;
                }));
  }

  static Text names(List<Analysis> analyses) {
    return Text.some(
        analyses.stream().map(one -> Text.of("difference.quoted", one.label())).toList());
  }

  private List<Analysis> selected() {
    List<Analysis> selected =
        page.study().analyses().stream().filter(one -> ticked.contains(one.id())).toList();
    ticked.retainAll(selected.stream().map(Analysis::id).toList());
    return selected;
  }
}
