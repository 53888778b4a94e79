package org.crecida.web.review;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.Runs;

/** Picks a deliverable's runs: each analysis's latest, and on request the earlier ones too. */
final class RunChoice extends Div {
  private final CheckboxGroup<UUID> boxes = new CheckboxGroup<>(Words.of("deliverable.runs"));
  private final Map<UUID, Run> runs = new LinkedHashMap<>();
  private final List<UUID> held;
  private final List<UUID> latest;

  RunChoice(ProjectPage page, List<Run> current) {
    held = current.stream().map(Run::id).toList();
    Runs service = page.desk().runs();
    Map<String, Run> byAnalysis = service.latest(page.person(), page.project());
    List<Run> newest =
        page.study().analyses().stream()
            .flatMap(one -> Stream.ofNullable(byAnalysis.get(one.id())))
            .toList();
    latest = newest.stream().map(Run::id).toList();
    Stream.of(current, newest).flatMap(List::stream).forEach(run -> runs.put(run.id(), run));
    if (runs.isEmpty()) {
      add(Parts.empty(Words.of("deliverable.runs.none-done")));
      return;
    }
    boxes.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
    boxes.setItemLabelGenerator(this::label);
    offer(Set.copyOf(held));
    add(boxes);
    List<Run> earlier =
        service.done(page.person(), page.project()).stream()
            .filter(run -> !runs.containsKey(run.id()))
            .toList();
    if (!earlier.isEmpty()) {
      Div more = new Div();
      more.add(
          Actions.quiet(
              Words.of("deliverable.runs.earlier", earlier.size()),
              () -> {
                earlier.forEach(run -> runs.put(run.id(), run));
                offer(boxes.getValue());
                remove(more);
              }));
      add(more);
    }
  }

  void chooseLatest() {
    boxes.setValue(Set.copyOf(latest));
  }

  /** Those that were held keep their order, and the others follow in the project's. */
  List<UUID> chosen() {
    return runs.keySet().stream().filter(boxes.getValue()::contains).toList();
  }

  private void offer(Set<UUID> ticked) {
    boxes.setItems(List.copyOf(runs.keySet()));
    boxes.setValue(ticked);
  }

  private String label(UUID id) {
    Run run = Objects.requireNonNull(runs.get(id));
    return Words.of(Contents.name(run))
        + (run.outOfDate() ? " · " + Words.of("deliverable.changed-since") : "");
  }
}
