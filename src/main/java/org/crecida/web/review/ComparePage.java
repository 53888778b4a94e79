package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crecida.result.DesignValue;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.review.Comparisons;
import org.crecida.workspace.review.RunChanges;
import org.crecida.workspace.review.ValueChange;
import org.crecida.workspace.run.Run;

/** Two runs of a project, by what changed in data, settings and design values. */
@PermitAll
@Route(value = "projects/:project/runs/:run/compare/:other", layout = Shell.class)
public class ComparePage extends ProjectPage {
  private static final int MOST_UNFOLDED = 12;

  private final Comparisons comparisons;

  public ComparePage(Desk desk, Comparisons comparisons) {
    super(desk);
    this.comparisons = comparisons;
  }

  @Override
  protected Object shown() {
    return List.of(run("run").id(), run("other").id());
  }

  @Override
  protected void draw() {
    Run before = run("other");
    Run after = run("run");
    RunChanges changes = comparisons.ofRuns(person(), before.id(), after.id());
    heading(Words.of("compare.title"), "");
    add(
        Parts.box(
            "sides",
            side("compare.before", before, chosen -> ReviewAddresses.comparison(chosen, after)),
            side("compare.after", after, chosen -> ReviewAddresses.comparison(before, chosen))));
    if (changes.sameFingerprint()) {
      add(new Notice(Tone.GOOD, Words.of("compare.same")));
    }
    Div causes = Parts.section(Words.of("compare.causes"));
    causes.add(RunChangesView.causes(changes));
    Div values = Parts.section(Words.of("compare.values"));
    values.add(
        changes.values().isEmpty() ? Parts.quiet(Words.of("compare.no-values")) : values(changes));
    add(causes, values);
  }

  /** Of many values, those at the return period of the later run's answer come first. */
  private static Component values(RunChanges changes) {
    Function<List<ValueChange>, Component> table =
        rows ->
            RunChangesView.values(
                rows,
                Words.of("page.run.number", changes.before().number()),
                Words.of("page.run.number", changes.after().number()));
    List<ValueChange> all = changes.values();
    if (all.size() <= MOST_UNFOLDED || changes.after().designValues().isEmpty()) {
      return table.apply(all);
    }
    double headline = DesignValue.headlinePeriodOf(changes.after().designValues());
    return Parts.stack(
        table.apply(
            all.stream().filter(one -> one.after() != null && one.after().isAt(headline)).toList()),
        Parts.folded(Words.of("page.all", all.size()), () -> table.apply(all)));
  }

  private Component side(String label, Run run, Function<Run, String> address) {
    List<Run> offered =
        Stream.concat(
                Stream.of(run),
                desk().runs().done(person(), project()).stream()
                    .filter(one -> !one.id().equals(run.id())))
            .sorted(Comparator.comparingInt(Run::number).reversed())
            .toList();
    ComboBox<Run> choice = new ComboBox<>(Words.of(label), offered);
    choice.setItemLabelGenerator(
        one -> Words.of("page.run.number", one.number()) + " · " + one.name());
    choice.setValue(run);
    choice.addValueChangeListener(
        event -> choice.getOptionalValue().map(address).ifPresent(Actions::go));
    return Parts.stack(
        choice,
        Parts.row(
            Actions.link(Words.of("page.run.number", run.number()), addresses().run(run.id())),
            Parts.quiet(ReviewLists.signed(run.author(), run.createdAt()))),
        Parts.prose(Words.of(Text.join(" ", run.outline().answer()))));
  }

  private Run run(String parameter) {
    return desk().runs().getAll(person(), project(), List.of(idParameter(parameter))).stream()
        .filter(run -> run.status() == Run.Status.DONE)
        .findFirst()
        .orElseThrow(NotFound::new);
  }
}
