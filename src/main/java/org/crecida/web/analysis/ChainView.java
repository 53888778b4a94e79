package org.crecida.web.analysis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crecida.result.Chain;
import org.crecida.study.Analysis;
import org.crecida.study.Readers;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.run.Run;

/**
 * A run among the runs that it read and the analyses that read it, each with its answer and state.
 */
final class ChainView {
  private static final int MOST_IN_A_STAGE = 4;

  private final ProjectPage page;
  private final Run own;
  private final Map<String, Run> runs = new HashMap<>();
  private final Chain chain;

  private ChainView(ProjectPage page, Run own) {
    this.page = page;
    this.own = own;
    Map<Run, Chain.Link> above = page.desk().runs().chain(page.person(), own.id());
    above.keySet().forEach(run -> runs.put(run.analysis(), run));
    List<Chain.Link> links = new ArrayList<>(above.values());
    List<Analysis> below =
        Readers.ofAnalysis(page.study(), own.analysis()).stream()
            .filter(one -> !runs.containsKey(one.id()))
            .toList();
    Map<String, Run> latest =
        below.isEmpty() ? Map.of() : page.desk().runs().latest(page.person(), page.project());
    for (Analysis reader : below) {
      Set<String> reads = Readers.sourcesOf(page.study(), reader).analyses();
      Optional<Run> run = Optional.ofNullable(latest.get(reader.id()));
      run.ifPresent(found -> runs.put(reader.id(), found));
      links.add(
          new Chain.Link(
              reader.id(),
              reader.label(),
              run.flatMap(found -> found.outline().answer().stream().findFirst()),
              run.map(found -> found.outline().warnings()).orElse(0),
              reads));
    }
    chain = new Chain(links);
  }

  /** Nothing for an analysis that stands alone. */
  static Optional<Component> of(ProjectPage page, Run run) {
    ChainView view = new ChainView(page, run);
    return view.chain.worthShowing() ? Optional.of(view.draw()) : Optional.empty();
  }

  private Component draw() {
    OrderedList stages = new OrderedList();
    stages.addClassName("chain");
    stages.getElement().setAttribute("aria-label", Words.of("chain.title"));
    for (List<Chain.Link> stage : chain.stages()) {
      ListItem item = new ListItem();
      stage.stream().limit(MOST_IN_A_STAGE).forEach(link -> item.add(box(link)));
      if (stage.size() > MOST_IN_A_STAGE) {
        item.add(
            Parts.folded(
                Words.of("chain.more", stage.size() - MOST_IN_A_STAGE),
                () ->
                    Parts.stack(
                        stage.stream()
                            .skip(MOST_IN_A_STAGE)
                            .map(this::box)
                            .toArray(Component[]::new))));
      }
      stages.add(item);
    }
    return stages;
  }

  private Component box(Chain.Link link) {
    Run run = runs.get(link.analysis());
    boolean here = link.analysis().equals(own.analysis());
    Div state =
        Parts.row(
            run == null
                ? Parts.badge(Words.of("project.no-result"), Tone.PLAIN)
                : RunView.state(run));
    if (link.warnings() > 0) {
      state.add(Parts.badge(Words.of("project.warnings", link.warnings()), Tone.CAUTION));
    }
    if (run != null && !here) {
      state.add(
          Actions.link(Words.of("page.run.number", run.number()), page.addresses().run(run.id())));
    }
    boolean opens = !here && page.study().analysis(link.analysis()).isPresent();
    Div box =
        Parts.box(
            "chain-link",
            opens
                ? Actions.link(link.name(), page.addresses().analysis(link.analysis()))
                : new Span(link.name()),
            state);
    box.getElement().setAttribute("data-link", link.analysis());
    if (here) {
      box.getElement().setAttribute("aria-current", "step");
    }
    chain.sourcesOf(link).ifPresent(read -> box.add(Parts.quiet(Words.of(read))));
    link.answer().ifPresent(answer -> box.add(Parts.prose(Words.of(answer))));
    return box;
  }
}
