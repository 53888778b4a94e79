package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.crecida.analysis.Progress;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Screen;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.Failures;
import org.crecida.workspace.Person;
import org.crecida.workspace.run.Recomputation;
import org.crecida.workspace.run.Run;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Runs a run's stored inputs again in the background, and says whether the results agree. */
public final class RecomputeCheck extends Div {
  /** Two at a time, so that checks cannot crowd out the runs. */
  private static final ExecutorService THREADS = threads();

  private static final double SHOWN_STEP = 0.02;

  private final ProjectPage page;
  private final Run run;
  private final Button start = Actions.button(Words.of("deliverable.recompute"), this::start);
  private final Div outcome = Parts.stack();
  private AtomicBoolean cancelled = new AtomicBoolean();

  public RecomputeCheck(ProjectPage page, Run run) {
    this.page = page;
    this.run = run;
    start.addThemeVariants(ButtonVariant.LUMO_SMALL);
    outcome.getElement().setAttribute("aria-live", "polite");
    add(Parts.row(start, Parts.quiet(Words.of("deliverable.recompute.help"))), outcome);
    addDetachListener(event -> cancelled.set(true));
  }

  private void start() {
    AtomicBoolean stop = new AtomicBoolean();
    cancelled = stop;
    ProgressBar bar = new ProgressBar();
    bar.getElement().setAttribute("aria-label", Words.of("page.run.progress"));
    show(Parts.box("working", bar, Actions.quiet(Words.of("page.cancel"), this::cancel)), false);
    UI ui = UI.getCurrent();
    Person person = page.person();
    Progress progress = progress(ui, bar, stop);
    THREADS.execute(
        () -> {
          Supplier<Component> found = recompute(person, progress, stop);
          Screen.later(
              ui,
              this,
              () -> {
                if (!stop.get()) {
                  show(found.get(), true);
                }
              });
        });
  }

  /** What to show; it is worded later, on the thread that knows the user's language. */
  private Supplier<Component> recompute(Person person, Progress progress, AtomicBoolean stop) {
    try {
      progress.accept(0);
      Recomputation found = page.desk().runs().recompute(person, run.id(), progress);
      return () ->
          found.agrees()
              ? new Notice(Tone.GOOD, Words.of(found.verdict()))
              : new Notice(
                  Tone.ERROR,
                  Words.of(found.verdict()),
                  RunChangesView.listed(found.differences()));
    } catch (RuntimeException | OutOfMemoryError failure) {
      Text cause = stop.get() ? Text.literal("") : Failures.explain(failure);
      return () -> new Notice(Tone.ERROR, Words.of("deliverable.recompute.failed", cause));
    }
  }

  private static Progress progress(UI ui, ProgressBar bar, AtomicBoolean stop) {
    AtomicInteger shown = new AtomicInteger();
    return share -> {
      if (stop.get()) {
        throw new CancellationException();
      }
      int step = (int) (Math.min(1, share) / SHOWN_STEP);
      if (step > shown.getAndAccumulate(step, Math::max)) {
        Screen.later(ui, bar, () -> bar.setValue(Math.min(1, step * SHOWN_STEP)));
      }
    };
  }

  private void cancel() {
    cancelled.set(true);
    show(new Div(), true);
  }

  private void show(Component content, boolean ended) {
    outcome.removeAll();
    outcome.add(content);
    start.setEnabled(ended);
  }

  private static ExecutorService threads() {
    CustomizableThreadFactory factory = new CustomizableThreadFactory("recompute-");
    factory.setDaemon(true);
    return Executors.newFixedThreadPool(2, factory);
  }
}
